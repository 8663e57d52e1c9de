//! Whether the templates must run again, because a file has changed while they ran.
//!
//! The user may have saved it, and that edit must not be missed. Or a template has written it, and running again would
//! never end. A file is taken for a template's if a run has made it, or if it has changed during two runs in a row.

use std::collections::HashSet;
use std::path::PathBuf;

/// However the files change, the templates run again no more often than this for one edit.
const MAX_RERUNS: usize = 5;

#[derive(Default)]
pub(super) struct Reruns {
    changed_in_last_run: HashSet<PathBuf>,
    /// The files that the user was seen to edit before these runs.
    edited: HashSet<PathBuf>,
    count: usize,
}

/// The files that have changed while the templates ran.
#[derive(Default)]
pub(super) struct ChangesInRun {
    /// Those that were there before.
    pub(super) old_files: HashSet<PathBuf>,
    pub(super) new_files: HashSet<PathBuf>,
}

impl Reruns {
    /// These files have changed while no template was running.
    pub(super) fn note_edit(&mut self, files: &HashSet<PathBuf>) {
        // The user may also have run a template by hand.
        self.edited = files.difference(&self.changed_in_last_run).cloned().collect();
        self.count = 0;
    }

    pub(super) fn is_needed_after(&mut self, changes: ChangesInRun) -> bool {
        let may_be_edit = |file: &PathBuf| self.edited.contains(file) || !self.changed_in_last_run.contains(file);
        let is_needed = self.count < MAX_RERUNS && changes.old_files.iter().any(may_be_edit);
        self.count += 1;
        self.changed_in_last_run = changes.old_files;
        self.changed_in_last_run.extend(changes.new_files);
        is_needed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn files(names: &[&str]) -> HashSet<PathBuf> {
        names.iter().map(PathBuf::from).collect()
    }

    fn written(names: &[&str]) -> ChangesInRun {
        ChangesInRun { old_files: files(names), new_files: HashSet::new() }
    }

    #[test]
    fn a_file_that_a_template_writes_costs_one_more_run_at_most() {
        let mut reruns = Reruns::default();
        assert!(reruns.is_needed_after(written(&["counter"])));
        assert!(!reruns.is_needed_after(ChangesInRun { new_files: files(&["cache"]), ..written(&["counter"]) }));
        reruns.note_edit(&files(&["sale.py", "counter"]));
        assert!(!reruns.is_needed_after(written(&["counter", "cache"])));
    }

    #[test]
    fn a_file_that_is_saved_during_every_run_is_followed_up_to_a_limit() {
        let mut reruns = Reruns::default();
        reruns.note_edit(&files(&["sale.py"]));
        for _ in 0..MAX_RERUNS {
            assert!(reruns.is_needed_after(written(&["sale.py"])));
        }
        assert!(!reruns.is_needed_after(written(&["sale.py"])));
    }
}
