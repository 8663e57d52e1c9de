//! Shows the results of one run: the receipts that have changed, and the errors.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;

use anyhow::Result;
use tearoff_files::path_as_typed;
use tearoff_project::{Captures, NamedCapture, Preview};

use super::{WatchError, WatchState};
use crate::log::LogEntry;
use crate::spooler::{Message, SpoolerHandle};
use crate::store::Store;
use crate::stored_job::WatchedJob;

pub(super) struct Receipts {
    spooler: SpoolerHandle,
    store: Store,
    state: WatchState,
    /// By the receipt's name.
    printed: HashMap<String, Printed>,
    hasher: RandomState,
}

/// Hashes of a receipt as it was last printed.
struct Printed {
    bytes: u64,
    /// The state of the files that can hold its settings.
    settings: u64,
    /// Its printers, dots and findings.
    result: u64,
}

impl Receipts {
    pub(super) fn new(folder: &Path, spooler: SpoolerHandle, store: Store) -> Self {
        let folder = Some(path_as_typed(folder));
        let state = WatchState { watching: true, folder, ..WatchState::default() };
        store.set_watch_state(state.clone());
        Self { spooler, store, state, printed: HashMap::new(), hasher: RandomState::new() }
    }

    /// `settings` is a number that changes whenever the settings of a receipt may have.
    pub(super) fn show(&mut self, captures: Result<Captures>, settings: u64) {
        let errors = match captures {
            Ok(captures) => self.print_all(&captures.receipts, settings),
            Err(error) => vec![WatchError { receipt: None, error: format!("{error:#}") }],
        };
        for new_error in errors.iter().filter(|error| !self.state.errors.contains(error)) {
            let line = match &new_error.receipt {
                Some(name) => format!("{name}: {}", new_error.error),
                None => new_error.error.clone(),
            };
            self.store.log(LogEntry::Error(line));
        }
        self.state.errors = errors;
        self.store.set_watch_state(self.state.clone());
    }

    fn print_all(&mut self, receipts: &[NamedCapture], settings: u64) -> Vec<WatchError> {
        self.state.receipts = receipts.iter().map(|receipt| receipt.name.clone()).collect();
        self.printed.retain(|name, _| self.state.receipts.contains(name));
        let mut errors = Vec::new();
        for receipt in receipts {
            if let Err(error) = self.print_if_changed(receipt, settings) {
                errors.push(WatchError { receipt: Some(receipt.name.clone()), error });
            }
        }
        errors
    }

    fn print_if_changed(&mut self, receipt: &NamedCapture, settings: u64) -> Result<(), String> {
        let bytes = receipt.bytes.as_ref().map_err(|error| format!("{error:#}"))?;
        let bytes_hash = self.hasher.hash_one(bytes);
        let with_same_bytes = self.printed.get(&receipt.name).filter(|printed| printed.bytes == bytes_hash);
        if with_same_bytes.is_some_and(|printed| printed.settings == settings) {
            return Ok(());
        }

        let previews = receipt.preview().map_err(|error| format!("{error:#}"))?;
        let result = self.hash_of(&previews);
        let is_unchanged = with_same_bytes.is_some_and(|printed| printed.result == result);
        self.printed.insert(receipt.name.clone(), Printed { bytes: bytes_hash, settings, result });
        if is_unchanged {
            return Ok(());
        }
        for Preview { job, bytes, findings } in previews {
            let watched = WatchedJob { receipt: receipt.name.clone(), job: job.with_findings(findings), bytes };
            self.spooler.send(Message::AddWatchedJob(Box::new(watched)));
        }
        Ok(())
    }

    fn hash_of(&self, previews: &[Preview]) -> u64 {
        let mut hash = 0;
        for Preview { job, findings, .. } in previews {
            hash = self.hasher.hash_one((hash, job.report().printer(), job.dots(), findings));
        }
        hash
    }
}
