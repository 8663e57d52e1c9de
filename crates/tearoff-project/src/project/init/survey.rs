//! Looks for the user's own captures. Firmware and many other files end in .bin or .hex too.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use tearoff::{Limits, Rule};
use tearoff_files::{Input, has_capture_ending};
use walkdir::{DirEntry, WalkDir};

use crate::project::names::SNAPSHOTS;

/// Folders that hold other people's files, or files that are made.
const SKIPPED: [&str; 8] = ["node_modules", "vendor", "site-packages", "target", "build", "dist", "obj", SNAPSHOTS];
/// A file is judged by printing this much of it.
const SAMPLE_BYTES: usize = 4096;
/// Random bytes give dozens of unknown commands in a sample. A real capture may have a few.
const MOST_UNKNOWN_COMMANDS: usize = 8;
/// DLE, ESC, FS and GS, which start commands.
const PREFIXES: [u8; 4] = [0x10, 0x1B, 0x1C, 0x1D];
/// The control characters that plain text may have, and padding.
const TEXT_CONTROLS: &[u8] = b"\0\t\n\r\x0c\x18";

/// A folder, and the names of its files that have the ending of a capture.
#[derive(Default)]
pub(super) struct Folder {
    /// From the current folder. It is empty for that one.
    pub(super) path: PathBuf,
    pub(super) captures: Vec<PathBuf>,
    pub(super) others: Vec<PathBuf>,
}

/// The folders that have such files, in the order of their names. Links to folders are not followed.
pub(super) fn survey() -> Vec<Folder> {
    let mut folders: BTreeMap<PathBuf, Folder> = BTreeMap::new();
    let walk = WalkDir::new(".").min_depth(1).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| !is_skipped(entry)).flatten() {
        let file = entry.path().strip_prefix(".").unwrap_or(entry.path());
        if !has_capture_ending(file) || !file.is_file() {
            continue;
        }
        let path = file.parent().unwrap_or(Path::new("")).to_owned();
        let folder = folders.entry(path.clone()).or_insert_with(|| Folder { path, ..Folder::default() });
        let list = if is_capture(file) { &mut folder.captures } else { &mut folder.others };
        list.push(entry.file_name().into());
    }
    folders.into_values().collect()
}

fn is_skipped(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    name.starts_with('.') || SKIPPED.contains(&name.as_ref())
}

fn is_capture(file: &Path) -> bool {
    let Ok(loaded) = Input::file(file).load(None, Limits::default().input_bytes) else { return false };
    let sample = &loaded.bytes[..loaded.bytes.len().min(SAMPLE_BYTES)];
    let first_control = sample.iter().find(|byte| byte.is_ascii_control() && !TEXT_CONTROLS.contains(byte));
    match first_control {
        Some(byte) => PREFIXES.contains(byte) && has_few_unknown_commands(sample),
        // Plain text is a capture too.
        None => sample.contains(&b'\n') && !sample.contains(&0),
    }
}

fn has_few_unknown_commands(sample: &[u8]) -> bool {
    let Ok(job) = tearoff::render(sample) else { return false };
    let unknown = job.report().diagnostics().iter().filter(|found| found.rule() == Rule::UnknownCommand);
    unknown.count() <= MOST_UNKNOWN_COMMANDS
}
