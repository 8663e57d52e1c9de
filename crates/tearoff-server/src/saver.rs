//! `--out`: the thread that saves each job to disk while the printer goes on.

mod folder;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread::{self, JoinHandle};

use anyhow::{Context, Result, bail};
use tearoff_files::display_path;

use crate::log::LogEntry;
use crate::store::Store;
use crate::stored_job::StoredJob;
use folder::JobFolder;

/// The jobs that may wait for the disk before the printer has to. It is just one, since that may be a whole roll.
const MAX_QUEUED_JOBS: usize = 1;

pub(crate) struct SaverThread {
    saver: JobSaver,
    /// Returns the number of jobs that it could not save.
    thread: JoinHandle<usize>,
}

/// Sends jobs to the [`SaverThread`].
#[derive(Clone)]
pub(crate) struct JobSaver {
    queue: SyncSender<Arc<StoredJob>>,
}

impl SaverThread {
    /// Fails at once if the folder cannot be written to.
    pub(crate) fn start(path: PathBuf, store: Store) -> Result<Self> {
        let advice = format!("cannot save jobs in {}; give --out a folder that you can write to", display_path(&path));
        let folder = JobFolder::open(path).context(advice)?;
        let (queue, jobs) = mpsc::sync_channel(MAX_QUEUED_JOBS);
        let thread = thread::spawn(move || save_jobs(jobs, folder, &store));
        Ok(Self { saver: JobSaver { queue }, thread })
    }

    pub(crate) fn saver(&self) -> JobSaver {
        self.saver.clone()
    }

    /// Waits for the last files. Every [`JobSaver`] that it has given out must be dropped first.
    pub(crate) fn finish(self) -> Result<()> {
        drop(self.saver);
        match self.thread.join() {
            Ok(0) => Ok(()),
            Ok(unsaved_count) => bail!("{unsaved_count} of the jobs could not be saved"),
            Err(_) => bail!("saving jobs has crashed; please report this"),
        }
    }
}

impl JobSaver {
    pub(crate) fn save(&self, job: Arc<StoredJob>) {
        // This fails only if the thread has panicked, which `SaverThread::finish` reports.
        let _ = self.queue.send(job);
    }
}

/// Saves and logs each job that comes. Returns how many could not be saved.
fn save_jobs(jobs: Receiver<Arc<StoredJob>>, mut folder: JobFolder, store: &Store) -> usize {
    let mut unsaved_count = 0;
    for job in jobs {
        let file = match folder.save(&job) {
            Ok(path) => Some(path.to_string_lossy().into_owned()),
            Err(error) => {
                let id = job.summary.id;
                let path = display_path(folder.path());
                store.report_error(format!("cannot save job {id} in {path}: {error}; download it from the viewer"));
                unsaved_count += 1;
                None
            }
        };
        store.log(LogEntry::Job(job.to_logged(file)));
    }
    unsaved_count
}
