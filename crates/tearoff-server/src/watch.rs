//! `--watch`: the thread that prints the receipts of tearoff.toml, and again when an edit changes what they send.
//!
//! Each receipt gets a fresh printer, as in `tearoff check`. So the live printer's state does not affect it.

mod receipts;
mod reruns;
mod snapshot;

use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use serde::Serialize;
use tearoff_project::{Options, capture_all, project_folder};

use crate::spooler::SpoolerHandle;
use crate::store::Store;
use receipts::Receipts;
use reruns::{ChangesInRun, Reruns};
use snapshot::{Scope, Snapshot};

const MIN_POLL_INTERVAL: Duration = Duration::from_millis(100);
/// In a large folder, each pause is this many times as long as one look at the files, which bounds the load.
const PAUSE_PER_LOOK: u32 = 10;
/// An editor may save in several steps, so the files must stay the same for this long before they are read.
const SETTLE_TIME: Duration = Duration::from_millis(25);
const MAX_SETTLE_STEPS: usize = 8;

/// What is watched and what is wrong with it, as the API shows it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub(crate) struct WatchState {
    watching: bool,
    folder: Option<String>,
    /// Their names, from the last tearoff.toml that could be read.
    receipts: Vec<String>,
    errors: Vec<WatchError>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
struct WatchError {
    /// `None` if the fault is in tearoff.toml.
    receipt: Option<String>,
    error: String,
}

pub(crate) struct Watcher {
    options: Options,
    scope: Scope,
    /// The files as they were after the last run.
    files: Snapshot,
    reruns: Reruns,
}

impl Watcher {
    /// Fails if there is no tearoff.toml. `out` is the folder that jobs are saved in.
    pub(crate) fn new(options: Options, out: Option<&Path>) -> Result<Self> {
        let folder = project_folder().context("--watch needs a project")?;
        // Paths are compared, so they must all be written without links.
        let folder = folder.canonicalize().unwrap_or(folder);
        let mut own_output = own_output(out);
        // With `--out .`, the folder also holds the project.
        own_output.retain(|path| !folder.starts_with(path));
        let scope = Scope { folder, inputs: Vec::new(), own_output };
        Ok(Self { options, scope, files: Snapshot::default(), reruns: Reruns::default() })
    }

    /// Runs in the background for as long as the process does.
    pub(crate) fn start(mut self, spooler: SpoolerHandle, store: Store) {
        let mut receipts = Receipts::new(&self.scope.folder, spooler, store);
        thread::spawn(move || {
            self.files = self.scope.snapshot();
            loop {
                let must_run_again = self.run(&mut receipts);
                if !must_run_again {
                    self.wait_for_edit();
                }
                self.wait_until_settled();
            }
        });
    }

    /// Runs the templates and shows the results. Returns whether a file may have been edited meanwhile.
    fn run(&mut self, receipts: &mut Receipts) -> bool {
        let captures = capture_all(&self.options);
        let mut template_outputs = Vec::new();
        if let Ok(captures) = &captures {
            self.scope.inputs = captures.receipts.iter().filter_map(|receipt| receipt.input.clone()).collect();
            template_outputs = captures.receipts.iter().filter_map(|receipt| receipt.output.clone()).collect();
        }
        // The files are looked at before anything is shown, so an edit that answers the result is seen as one.
        let before = std::mem::replace(&mut self.files, self.scope.snapshot());
        let mut changes = ChangesInRun::default();
        for file in self.files.changes_since(&before) {
            if template_outputs.contains(&file) {
                continue;
            }
            if before.has(&file) || self.may_be_input(&file) {
                changes.old_files.insert(file);
            } else {
                changes.new_files.insert(file);
            }
        }
        receipts.show(captures, before.hash_of_settings());
        self.reruns.is_needed_after(changes)
    }

    /// Whether a new file is beside a capture and has the same ending, so that a pattern may match it.
    fn may_be_input(&self, file: &Path) -> bool {
        let is_alike = |input: &PathBuf| input.parent() == file.parent() && input.extension() == file.extension();
        self.scope.inputs.iter().any(is_alike)
    }

    fn wait_for_edit(&mut self) {
        let mut pause = MIN_POLL_INTERVAL;
        loop {
            thread::sleep(pause);
            let start = Instant::now();
            let files = self.scope.snapshot();
            if files != self.files {
                self.reruns.note_edit(&files.changes_since(&self.files));
                self.files = files;
                return;
            }
            pause = MIN_POLL_INTERVAL.max(start.elapsed() * PAUSE_PER_LOOK);
        }
    }

    fn wait_until_settled(&mut self) {
        for _ in 0..MAX_SETTLE_STEPS {
            thread::sleep(SETTLE_TIME);
            let before = std::mem::replace(&mut self.files, self.scope.snapshot());
            if self.files == before {
                return;
            }
        }
    }
}

/// What the server writes for each job. Taking that for an edit could print for ever.
fn own_output(out: Option<&Path>) -> Vec<PathBuf> {
    let mut written = vec![Path::new("/dev/stdout"), Path::new("/dev/stderr")];
    written.extend(out);
    written.into_iter().filter_map(|path| path.canonicalize().ok()).collect()
}
