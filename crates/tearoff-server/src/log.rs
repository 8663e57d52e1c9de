//! The log: what the server tells whoever started it. A thread of its own writes it, so a slow reader delays nothing.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;
use std::time::Duration;

use serde::Serialize;
use tearoff::Rule;

use crate::stored_job::JobSummary;

/// Entries that may wait for a slow reader. Any more are dropped: a pipe that nobody reads must not stop the printer.
const MAX_QUEUED_ENTRIES: usize = 8192;
/// How long the last entries may take to be written when the server stops.
const FLUSH_TIMEOUT: Duration = Duration::from_secs(1);

/// Something to tell the user.
#[derive(Debug)]
pub enum LogEntry {
    /// The server takes connections. This comes first.
    Ready(ServerInfo),
    /// A job has ended.
    Job(LoggedJob),
    /// Something went wrong, and the server carries on.
    Error(String),
}

/// Which printer is served, and where.
#[derive(Clone, Debug)]
pub struct ServerInfo {
    /// The name of its profile.
    pub model: String,
    /// Its resolution across and along the paper.
    pub dpi: (u32, u32),
    /// The raw port.
    pub printer: SocketAddr,
    /// The API and the viewer.
    pub web: SocketAddr,
    /// The link to the serial port.
    pub pty: Option<PathBuf>,
}

/// A job in brief. It serializes as a line of `--format json`.
#[derive(Debug, Serialize)]
pub struct LoggedJob {
    /// As the API lists it.
    #[serde(flatten)]
    pub summary: JobSummary,
    /// What the paper says.
    pub text: String,
    /// The rules of the printer's errors and warnings, each once.
    pub rules: Vec<Rule>,
    /// Where its bytes were saved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
}

/// The thread that writes the log.
pub(crate) struct LogThread {
    logger: Logger,
    /// Closes when the thread ends.
    ended: Receiver<()>,
}

/// Sends entries to the [`LogThread`], and never waits.
#[derive(Clone)]
pub(crate) struct Logger {
    queue: SyncSender<Queued>,
    /// The entries that did not fit in the queue, since that was last reported.
    dropped_count: Arc<AtomicUsize>,
}

enum Queued {
    Entry(Box<LogEntry>),
    End,
}

impl LogThread {
    pub(crate) fn start(write: impl FnMut(LogEntry) + Send + 'static) -> Self {
        let (queue, queued) = mpsc::sync_channel(MAX_QUEUED_ENTRIES);
        let (close_on_drop, ended) = mpsc::channel();
        let dropped_count = Arc::new(AtomicUsize::new(0));
        let logger = Logger { queue, dropped_count: dropped_count.clone() };
        thread::spawn(move || {
            let _close_on_drop = close_on_drop;
            write_entries(&queued, &dropped_count, write);
        });
        Self { logger, ended }
    }

    pub(crate) fn logger(&self) -> Logger {
        self.logger.clone()
    }

    /// Waits a short while for the last entries to be written.
    pub(crate) fn finish(self) {
        let _ = self.logger.queue.try_send(Queued::End);
        let _ = self.ended.recv_timeout(FLUSH_TIMEOUT);
    }
}

fn write_entries(queued: &Receiver<Queued>, dropped_count: &AtomicUsize, mut write: impl FnMut(LogEntry)) {
    while let Ok(Queued::Entry(entry)) = queued.recv() {
        write(*entry);
        let dropped = dropped_count.swap(0, Ordering::Relaxed);
        if dropped > 0 {
            write(LogEntry::Error(format!("{dropped} lines are left out, because the output is read too slowly")));
        }
    }
}

impl Logger {
    pub(crate) fn log(&self, entry: LogEntry) {
        if self.queue.try_send(Queued::Entry(Box::new(entry))).is_err() {
            self.dropped_count.fetch_add(1, Ordering::Relaxed);
        }
    }
}
