//! How much room the records of `GS ( C` take in NV memory.

use tearoff_escpos::command::Key;

use crate::journal::{Journal, say};
use crate::{NvMemory, Rule};

const CAPACITY: usize = 1024;
/// Bytes that memory holds beside the data of each record.
const HEADER: usize = 3;

fn size(data: &[u8]) -> usize {
    data.len() + HEADER
}

pub(super) fn bytes_used(nv: &NvMemory) -> usize {
    nv.records.values().map(|data| size(data)).sum()
}

pub(super) fn bytes_free(nv: &NvMemory) -> usize {
    CAPACITY.saturating_sub(bytes_used(nv))
}

/// Whether a record fits, in place of any that has its key. If it does not, that is reported.
pub(super) fn fits_or_warn(key: Key, data: &[u8], nv: &NvMemory, journal: &mut Journal) -> bool {
    let mut used_by_others = bytes_used(nv);
    if let Some(replaced) = nv.records.get(&key) {
        used_by_others -= size(replaced);
    }
    let free = CAPACITY.saturating_sub(used_by_others);
    let needed = size(data);
    if needed > free {
        journal.warn(
            Rule::MemoryFull,
            say!("the record needs {needed} bytes and {free} are free, so it is not stored";
                 "shorten it, or delete other records first with GS ( C function 0 or 6"),
        );
        return false;
    }
    true
}
