//! Finding the captures in a folder, and in the folders that it links to.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::{DirEntry, WalkDir};

use crate::escape::display_path;
use crate::forms::has_capture_ending;

/// The paths below a folder that have the ending of a capture, in the order of their names.
pub(crate) fn capture_paths_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut covered = Covered(Vec::from_iter(fs::canonicalize(folder)));
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    let mut paths = Vec::new();
    for entry in walk.into_iter().filter_entry(|entry| covered.admit(entry)) {
        let path = match entry {
            Ok(entry) if entry.file_type().is_dir() => continue,
            Ok(entry) => entry.into_path(),
            Err(error) if error.loop_ancestor().is_some() => continue,
            Err(error) => match error.path() {
                // A broken link is kept, so that reading it says what is wrong.
                Some(path) if path.is_symlink() && !path.exists() => path.to_owned(),
                _ => return Err(error).with_context(|| format!("cannot list {}", display_path(folder))),
            },
        };
        if has_capture_ending(&path) {
            paths.push(path);
        }
    }
    Ok(paths)
}

/// The real paths of the folders that a walk goes through: its start, and those that it has followed a link to.
struct Covered(Vec<PathBuf>);

impl Covered {
    /// Refuses a link to a folder that the walk covers anyway, or that leads back above its start.
    fn admit(&mut self, entry: &DirEntry) -> bool {
        let is_linked_folder = entry.depth() > 0 && entry.path_is_symlink() && entry.file_type().is_dir();
        if !is_linked_folder {
            return true;
        }
        let Ok(target) = fs::canonicalize(entry.path()) else { return true };
        let leads_up = self.0.first().is_some_and(|start| start.starts_with(&target));
        if leads_up || self.0.iter().any(|folder| target.starts_with(folder)) {
            return false;
        }
        self.0.push(target);
        true
    }
}
