//! What a capture's snapshots are called, and where they are kept.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use tearoff_files::{Input, has_capture_ending};

/// The usual name of the folder of snapshots.
pub(super) const SNAPSHOTS: &str = "snapshots";

/// How many captures of one folder have each stem.
type StemCounts = HashMap<OsString, usize>;

/// Names captures by what lies beside them, so that a name is the same however few of them are run.
#[derive(Default)]
pub(super) struct Namer {
    folders: HashMap<PathBuf, StemCounts>,
}

impl Namer {
    /// The capture's path below its folder. It keeps its ending only if another capture has the same stem.
    pub(super) fn name(&mut self, input: &Input) -> String {
        if self.has_twin(&input.path) {
            with_slashes(&input.relative)
        } else {
            with_slashes(&input.relative.with_extension(""))
        }
    }

    fn has_twin(&mut self, capture: &Path) -> bool {
        let folder = capture.with_file_name(".");
        let counts = self.folders.entry(folder).or_insert_with_key(|folder| count_stems(folder));
        let count = counts.get(&lowercase_stem(capture)).copied().unwrap_or(0);
        // A capture with an unusual ending has not been counted itself.
        if has_capture_ending(capture) { count > 1 } else { count > 0 }
    }
}

fn count_stems(folder: &Path) -> StemCounts {
    let mut counts = StemCounts::new();
    let Ok(entries) = fs::read_dir(folder) else { return counts };
    for entry in entries.flatten() {
        let path = entry.path();
        if has_capture_ending(&path) {
            *counts.entry(lowercase_stem(&path)).or_default() += 1;
        }
    }
    counts
}

fn lowercase_stem(path: &Path) -> OsString {
    path.file_stem().unwrap_or_default().to_ascii_lowercase()
}

/// A relative path as it is written on every system.
pub(crate) fn with_slashes(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
    parts.join("/")
}

/// The folder for the snapshots of a folder's captures: its own, unless a folder above it already keeps them.
pub(super) fn snapshot_folder_for(folder: &Path) -> PathBuf {
    let own = folder.join(SNAPSHOTS);
    if own.is_dir() {
        return own;
    }
    snapshot_folder_above(folder).unwrap_or(own)
}

/// For `a/b/c`, the first of `a/b/snapshots/c`, `a/snapshots/b/c` and so on that exists.
fn snapshot_folder_above(folder: &Path) -> Option<PathBuf> {
    let current = fs::canonicalize(".").ok()?;
    let folder = fs::canonicalize(folder.join(".")).ok()?;
    for above in folder.ancestors().skip(1) {
        let below = folder.strip_prefix(above).ok()?;
        let candidate = above.join(SNAPSHOTS).join(below);
        if candidate.is_dir() {
            return pathdiff::diff_paths(candidate, current);
        }
    }
    None
}
