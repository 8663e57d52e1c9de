//! Where finished jobs go: into the store, onto the disk if `--out` is given, and into the log.

use std::sync::Arc;

use tearoff::Job;

use crate::log::LogEntry;
use crate::saver::JobSaver;
use crate::store::Store;
use crate::stored_job::{StoredJob, WatchedJob};

/// A job with fewer bytes of dots than this is copied, which frees the spare room of a strip that grew by doubling.
const MAX_COPIED_DOT_BYTES: usize = 4 << 20;

pub(crate) struct JobOutput {
    store: Store,
    saver: Option<JobSaver>,
    last_id: u64,
}

impl JobOutput {
    pub(crate) fn new(store: Store, saver: Option<JobSaver>) -> Self {
        Self { store, saver, last_id: 0 }
    }

    /// Keeps a job with the bytes that printed it, and returns its id.
    pub(super) fn add(&mut self, mut job: Job, bytes: Vec<u8>, source: Arc<str>) -> u64 {
        job.rebase();
        if job.dots().len() < MAX_COPIED_DOT_BYTES {
            job = job.clone();
        }
        self.last_id += 1;
        self.keep(StoredJob::new(self.last_id, source, job, bytes));
        self.last_id
    }

    pub(super) fn add_watched(&mut self, watched: WatchedJob) {
        self.last_id += 1;
        self.keep(StoredJob::of_watched(self.last_id, watched));
    }

    fn keep(&self, job: StoredJob) {
        let stored = Arc::new(job);
        self.store.add_job(stored.clone());
        match &self.saver {
            // The saver logs the job once it knows the name of the file.
            Some(saver) => saver.save(stored),
            None => self.store.log(LogEntry::Job(stored.to_logged(None))),
        }
    }
}
