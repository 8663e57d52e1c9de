//! What Linux tells about the memory of a running process.

use std::fs;

pub(crate) const KIB_PER_MIB: u64 = 1024;

/// The memory that a process has now. `None` where there is no `/proc`, or if the process has ended.
pub(crate) fn resident_kib(process_id: u32) -> Option<u64> {
    status_kib(process_id, "VmRSS:")
}

/// The most memory that a process has had so far. `None` in the same cases.
pub(crate) fn peak_kib(process_id: u32) -> Option<u64> {
    status_kib(process_id, "VmHWM:")
}

/// Reads a line such as `VmRSS:    5120 kB`.
fn status_kib(process_id: u32, label: &str) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process_id}/status")).ok()?;
    let value = status.lines().find_map(|line| line.strip_prefix(label))?;
    let number = value.split_whitespace().next()?;
    number.parse().ok()
}
