//! What a whole run found: an outcome for each receipt, and in it a trial for each printer.

use std::path::PathBuf;

use tearoff::{Diagnostic, Severity};

use crate::escape::escape_for_log;
use crate::finding::{Finding, Kind};

/// The command that a run was made by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Command {
    Check,
    Test,
    Diff,
}

impl Command {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Check => "check",
            Self::Test => "test",
            Self::Diff => "diff",
        }
    }
}

/// Everything that `check`, `test` or `diff` found.
pub struct Results {
    pub(crate) command: Command,
    pub(crate) outcomes: Vec<Outcome>,
    /// One for each snapshot that belongs to no receipt, and is still there.
    pub(crate) stale: Vec<Outcome>,
    /// The stale snapshots that were removed.
    pub(crate) removed: Vec<PathBuf>,
}

/// One receipt on all its printers.
#[derive(Default)]
pub(crate) struct Outcome {
    /// The capture's path, or the name of a receipt that a command makes.
    pub(crate) input: String,
    /// The name of the receipt's snapshots.
    pub(crate) name: String,
    /// Whether another receipt has the same input, so that only their names tell them apart.
    pub(crate) shares_input: bool,
    /// The file to annotate: the capture, or the tearoff.toml that names the command.
    pub(crate) file: Option<PathBuf>,
    /// Whether offsets in the stream are offsets in that file.
    pub(crate) is_raw: bool,
    pub(crate) trials: Vec<Trial>,
    pub(crate) findings: Vec<Finding>,
    /// How the capture was read.
    pub(crate) remarks: Vec<String>,
    /// The same for the two files of a diff: each name with its remark.
    pub(crate) remarks_by_file: Vec<(String, String)>,
}

/// One receipt on one printer.
#[derive(Default)]
pub(crate) struct Trial {
    pub(crate) printer: String,
    pub(crate) diagnostics: Vec<Graded>,
    /// How many diagnostics were past the limit.
    pub(crate) omitted: usize,
    pub(crate) snapshot: Option<Verdict>,
}

/// A diagnostic with the severity that `allow` and `deny` give it.
pub(crate) struct Graded {
    pub(crate) severity: Severity,
    pub(crate) diagnostic: Diagnostic,
}

/// The result of testing one snapshot.
pub(crate) struct Verdict {
    pub(crate) status: Status,
    pub(crate) path: PathBuf,
    /// For the review page: a PNG file of the difference, or of the paper if there is none.
    pub(crate) picture: Option<Vec<u8>>,
}

/// How a receipt compares with its snapshot.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Same,
    Changed,
    Missing,
    Written,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Same => "same",
            Self::Changed => "changed",
            Self::Missing => "missing",
            Self::Written => "written",
        }
    }
}

impl Outcome {
    /// What reports call it. No other receipt has the same title.
    pub(crate) fn title(&self) -> String {
        if self.shares_input { format!("{} ({})", self.input, self.name) } else { self.input.clone() }
    }

    /// Adds a finding that holds on one printer. The same refusal on several printers is one finding.
    pub(crate) fn add_finding(&mut self, finding: Finding, printer: &str) {
        let is_same_refusal = |other: &&mut Finding| other.kind == Kind::NotRun && other.message == finding.message;
        match self.findings.iter_mut().find(is_same_refusal) {
            Some(earlier) => earlier.printers.push(printer.to_owned()),
            None => self.findings.push(Finding { printers: vec![printer.to_owned()], ..finding }),
        }
    }

    pub(crate) fn findings_on(&self, printer: &str) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(move |finding| finding.holds_on(printer))
    }
}

impl Results {
    pub(crate) fn new(command: Command, outcomes: Vec<Outcome>) -> Self {
        Self { command, outcomes, stale: Vec::new(), removed: Vec::new() }
    }

    /// The outcomes of the receipts, and then those of the stale snapshots.
    pub(crate) fn all_outcomes(&self) -> impl Iterator<Item = &Outcome> {
        self.outcomes.iter().chain(&self.stale)
    }

    pub(crate) fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.all_outcomes().flat_map(|outcome| &outcome.findings)
    }

    pub(crate) fn trials(&self) -> impl Iterator<Item = &Trial> {
        self.outcomes.iter().flat_map(|outcome| &outcome.trials)
    }

    pub(crate) fn verdicts(&self) -> impl Iterator<Item = &Verdict> {
        self.trials().filter_map(|trial| trial.snapshot.as_ref())
    }

    /// A line for each receipt that could not be read, made or printed.
    pub fn failures(&self) -> impl Iterator<Item = String> {
        let mut lines = Vec::new();
        for outcome in &self.outcomes {
            for finding in &outcome.findings {
                if finding.kind == Kind::NotRun {
                    lines.push(escape_for_log(&format!("{}: {}", outcome.title(), finding.message)));
                }
            }
        }
        lines.into_iter()
    }

    /// Whether some receipt could not be read, made or printed.
    pub fn is_incomplete(&self) -> bool {
        self.findings().any(|finding| finding.kind == Kind::NotRun)
    }

    /// Whether any finding is an error.
    pub fn has_errors(&self) -> bool {
        self.findings().any(Finding::is_error)
    }

    /// What there is to say of how the captures were read: each input with its remark.
    pub fn remarks(&self) -> impl Iterator<Item = (&str, &str)> {
        let mut remarks = Vec::new();
        for outcome in &self.outcomes {
            for remark in &outcome.remarks {
                remarks.push((outcome.input.as_str(), remark.as_str()));
            }
            for (file, remark) in &outcome.remarks_by_file {
                remarks.push((file.as_str(), remark.as_str()));
            }
        }
        remarks.into_iter()
    }
}
