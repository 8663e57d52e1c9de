//! The recent jobs, the printer's status and the latest error, in memory, for any thread to read or wait on.

use std::collections::VecDeque;
use std::sync::Arc;

use tokio::sync::watch;

use crate::log::{LogEntry, Logger};
use crate::status::{BusyState, Conditions};
use crate::stored_job::StoredJob;
use crate::watch::WatchState;

/// The memory that past jobs may take. The oldest are forgotten first, and the newest never.
const MAX_HISTORY_BYTES: usize = 64 << 20;

/// All clones share the same contents.
#[derive(Clone)]
pub(crate) struct Store {
    contents: watch::Sender<StoreContents>,
    logger: Logger,
}

#[derive(Default)]
pub(crate) struct StoreContents {
    /// The oldest comes first.
    jobs: VecDeque<Arc<StoredJob>>,
    /// The memory that the jobs take.
    history_bytes: usize,
    pub(crate) last_job_id: u64,
    /// The last id at the time when jobs were last deleted.
    pub(crate) deleted_through: u64,
    pub(crate) conditions: Conditions,
    pub(crate) busy_state: BusyState,
    pub(crate) watch_state: WatchState,
    pub(crate) error_count: u64,
    pub(crate) last_error: String,
}

impl Store {
    pub(crate) fn new(logger: Logger) -> Self {
        Self { contents: watch::Sender::default(), logger }
    }

    /// The contents at this moment. Nobody can change them until the result is dropped.
    pub(crate) fn read(&self) -> watch::Ref<'_, StoreContents> {
        self.contents.borrow()
    }

    /// A way to wait for changes.
    pub(crate) fn watch(&self) -> watch::Receiver<StoreContents> {
        self.contents.subscribe()
    }

    pub(crate) fn add_job(&self, job: Arc<StoredJob>) {
        self.contents.send_modify(|contents| contents.add_job(job));
    }

    pub(crate) fn delete_jobs(&self) {
        self.contents.send_modify(|contents| {
            contents.jobs = VecDeque::new();
            contents.history_bytes = 0;
            contents.deleted_through = contents.last_job_id;
        });
    }

    /// Wakes those that wait only if something has changed.
    pub(crate) fn set_status(&self, conditions: Conditions, busy_state: BusyState) {
        self.contents.send_if_modified(|contents| {
            let has_changed = contents.conditions != conditions || contents.busy_state != busy_state;
            contents.conditions = conditions;
            contents.busy_state = busy_state;
            has_changed
        });
    }

    pub(crate) fn set_watch_state(&self, state: WatchState) {
        self.contents.send_modify(|contents| contents.watch_state = state);
    }

    pub(crate) fn log(&self, entry: LogEntry) {
        self.logger.log(entry);
    }

    /// Says what went wrong, on the terminal and in the viewer.
    pub(crate) fn report_error(&self, message: String) {
        self.contents.send_modify(|contents| {
            contents.error_count += 1;
            contents.last_error = message.clone();
        });
        self.log(LogEntry::Error(message));
    }
}

impl StoreContents {
    pub(crate) fn job(&self, id: u64) -> Option<Arc<StoredJob>> {
        let index = self.jobs.binary_search_by_key(&id, |job| job.summary.id).ok()?;
        Some(self.jobs[index].clone())
    }

    /// The jobs still kept whose ids are above this one, oldest first.
    pub(crate) fn jobs_after(&self, id: u64) -> impl Iterator<Item = &Arc<StoredJob>> {
        let first = self.jobs.partition_point(|job| job.summary.id <= id);
        self.jobs.range(first..)
    }

    fn add_job(&mut self, job: Arc<StoredJob>) {
        self.last_job_id = job.summary.id;
        self.history_bytes += job.memory_size();
        while self.history_bytes > MAX_HISTORY_BYTES
            && let Some(oldest) = self.jobs.pop_front()
        {
            self.history_bytes -= oldest.memory_size();
        }
        self.jobs.push_back(job);
    }
}
