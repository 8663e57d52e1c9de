//! A finished job, as the server keeps it.

use std::sync::{Arc, OnceLock};
use std::time::SystemTime;

use serde::Serialize;
use tearoff::{Diagnostic, EventKind, Job, Report, Rule, Severity};

use crate::log::LoggedJob;

const MAX_TITLE_CHARACTERS: usize = 48;
/// Roughly the memory that one diagnostic takes, with its message and its help.
const BYTES_PER_DIAGNOSTIC: usize = 512;
/// Roughly the memory that the blank leader above a strip takes, for each dot of its width.
const LEADER_BYTES_PER_COLUMN: usize = 24;

/// A job as `GET /api/jobs` lists it.
#[derive(Clone, Debug, Serialize)]
pub struct JobSummary {
    /// Counted from 1, and never used twice by one server.
    pub id: u64,
    /// When it ended, in milliseconds since 1970.
    pub time: u64,
    /// The sender's address, `serial`, `api`, `epos` or `watch`.
    pub source: Arc<str>,
    /// How many bytes it has.
    pub bytes: usize,
    /// The first line of its text.
    pub title: String,
    /// For a job of `--watch`: the name of its receipt.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub receipt: Option<String>,
    /// For a job of `--watch`: its printer, which need not be the live one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub printer: Option<String>,
}

/// A receipt of tearoff.toml, printed on a printer of its own. Its report has all the findings of `tearoff check`.
pub(crate) struct WatchedJob {
    pub(crate) receipt: String,
    pub(crate) job: Job,
    pub(crate) bytes: Vec<u8>,
}

pub(crate) struct StoredJob {
    pub(crate) summary: JobSummary,
    /// Its offsets count from the first of `bytes`.
    pub(crate) job: Job,
    pub(crate) bytes: Vec<u8>,
    paper_faults: OnceLock<Vec<Diagnostic>>,
}

impl StoredJob {
    pub(crate) fn new(id: u64, source: Arc<str>, job: Job, bytes: Vec<u8>) -> Self {
        let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis() as u64;
        let summary = JobSummary {
            id,
            time,
            source,
            bytes: bytes.len(),
            title: title_of(job.report().text()),
            receipt: None,
            printer: None,
        };
        Self { summary, job, bytes, paper_faults: OnceLock::new() }
    }

    pub(crate) fn of_watched(id: u64, watched: WatchedJob) -> Self {
        let mut stored = Self::new(id, "watch".into(), watched.job, watched.bytes);
        stored.summary.receipt = Some(watched.receipt);
        stored.summary.printer = Some(stored.job.report().printer().to_owned());
        // Its symbols have been read back already.
        stored.paper_faults = OnceLock::from(Vec::new());
        stored
    }

    /// Roughly how many bytes of memory it takes.
    pub(crate) fn memory_size(&self) -> usize {
        let report = self.job.report();
        let lists = size_of_val(report.items()) + size_of_val(report.events()) + size_of_val(report.steps());
        // Whatever grows by doubling may have as much spare room again.
        let lists_and_text = 2 * (lists + report.text().len());
        let diagnostics = BYTES_PER_DIAGNOSTIC * report.diagnostics().len();
        let leader = LEADER_BYTES_PER_COLUMN * report.width() as usize;
        self.bytes.len() + self.job.dots().len() + lists_and_text + diagnostics + leader
    }

    /// What only shows when the paper is read back. That takes a while, so it is left until somebody asks.
    pub(crate) fn paper_faults(&self) -> &[Diagnostic] {
        self.paper_faults.get_or_init(|| tearoff_check::internal::paper_faults(&self.job))
    }

    /// Its report, with all that `tearoff check` finds.
    pub(crate) fn checked_report(&self) -> Report {
        self.job.report().clone().amended(self.paper_faults().to_vec())
    }

    /// Its entry in the log. `file` is where its bytes were saved.
    pub(crate) fn to_logged(&self, file: Option<String>) -> LoggedJob {
        let report = self.job.report();
        let mut rules: Vec<_> = faults(report).map(Diagnostic::rule).collect();
        rules.sort();
        rules.dedup();
        LoggedJob { summary: self.summary.clone(), text: report.text().to_owned(), rules, file }
    }
}

/// Whether there is anything to show: print, a cut, a pulse or a fault, rather than settings, feeds and status alone.
pub(crate) fn is_worth_keeping(report: &Report) -> bool {
    is_worth_keeping_before(usize::MAX, report)
}

/// The same for the bytes before an offset, after which nothing has been printed.
pub(crate) fn is_worth_keeping_before(offset: usize, report: &Report) -> bool {
    let mut events = report.events().iter().filter(|event| event.offset() < offset);
    !report.items().is_empty()
        || events.any(|event| !matches!(event.kind(), EventKind::Reply { .. }))
        || faults(report).any(|fault| fault.span().start < offset)
}

/// The errors and warnings. Printing nothing is no fault here, since polls and settings do that.
fn faults(report: &Report) -> impl Iterator<Item = &Diagnostic> {
    report
        .diagnostics()
        .iter()
        .filter(|found| found.severity() > Severity::Note && found.rule() != Rule::NothingPrinted)
}

/// The start of the first line that has a letter or a digit, with single spaces between its words.
fn title_of(text: &str) -> String {
    let line = text.lines().find(|line| line.chars().any(char::is_alphanumeric)).unwrap_or_default();
    let words: Vec<_> = line.split_whitespace().collect();
    words.join(" ").chars().take(MAX_TITLE_CHARACTERS).collect()
}
