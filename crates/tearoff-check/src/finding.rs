//! What a run found, in the shape that every report format is written from.

use std::ops::Range;
use std::path::PathBuf;

use tearoff::{Diagnostic, Severity};

use crate::excerpt::Excerpt;

/// Findings that are about files rather than bytes, and so have no [`tearoff::Rule`]: each name with its summary.
pub(crate) const CHANGED: (&str, &str) = ("snapshot-changed", "The paper or the events differ from the snapshot.");
pub(crate) const MISSING: (&str, &str) = ("snapshot-missing", "A receipt has no snapshot that can be read.");
pub(crate) const STALE: (&str, &str) = ("snapshot-stale", "A snapshot file no longer describes any receipt.");
pub(crate) const BROKEN: (&str, &str) = ("not-run", "A receipt could not be read, made or printed.");

/// One thing to tell the user, for all the printers that it holds on.
pub(crate) struct Finding {
    pub(crate) rule: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) help: String,
    pub(crate) printers: Vec<String>,
    pub(crate) span: Option<Range<usize>>,
    /// The line of the outcome's file to point at.
    pub(crate) line: Option<usize>,
    /// Lines that start with `-`, `+`, `|` or a space: a text diff, or what a template wrote to standard error.
    pub(crate) quoted: Vec<String>,
    pub(crate) excerpt: Excerpt,
    pub(crate) notes: Vec<String>,
}

impl Finding {
    pub(crate) fn new((rule, summary): (&'static str, &'static str), message: String, help: &str) -> Self {
        Self {
            rule,
            summary,
            severity: Severity::Error,
            message,
            help: help.to_owned(),
            printers: Vec::new(),
            span: None,
            line: None,
            quoted: Vec::new(),
            excerpt: Excerpt::default(),
            notes: Vec::new(),
        }
    }

    /// The first line of an error is the message, and the others are quoted.
    pub(crate) fn broken(error: &anyhow::Error) -> Self {
        let text = format!("{error:#}");
        let mut lines = text.lines();
        let finding = Self::new(BROKEN, lines.next().unwrap_or_default().to_owned(), "");
        Self { quoted: lines.map(|line| format!("| {line}")).collect(), ..finding }
    }

    pub(crate) fn holds_on(&self, printer: &str) -> bool {
        self.printers.is_empty() || self.printers.iter().any(|name| name == printer)
    }
}

/// How a receipt stood with its snapshot.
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

pub(crate) struct Verdict {
    pub(crate) status: Status,
    pub(crate) path: PathBuf,
    /// For the review page: a PNG file of the difference, or of the paper if there is none.
    pub(crate) picture: Option<Vec<u8>>,
}

/// One receipt on one printer.
#[derive(Default)]
pub(crate) struct Trial {
    pub(crate) printer: String,
    /// Each with the severity that `allow` and `deny` leave it.
    pub(crate) diagnostics: Vec<(Severity, Diagnostic)>,
    pub(crate) omitted: usize,
    pub(crate) snapshot: Option<Verdict>,
}

/// One receipt on all its printers.
#[derive(Default)]
pub(crate) struct Outcome {
    /// The capture's path, or the name of a receipt that a command makes.
    pub(crate) input: String,
    /// The file to annotate: the capture, or the tearoff.toml that names the command.
    pub(crate) file: Option<PathBuf>,
    /// Whether offsets in the stream are offsets in that file.
    pub(crate) is_raw: bool,
    pub(crate) trials: Vec<Trial>,
    pub(crate) findings: Vec<Finding>,
    /// How the capture was read.
    pub(crate) remarks: Vec<String>,
}

/// Everything that `check`, `test` or `diff` found.
#[derive(Default)]
pub struct Results {
    /// The command's name.
    pub(crate) command: &'static str,
    pub(crate) outcomes: Vec<Outcome>,
    /// One for each snapshot that belongs to no receipt, and is still there.
    pub(crate) stale: Vec<Outcome>,
    pub(crate) removed: Vec<PathBuf>,
}

impl Results {
    pub(crate) fn findings(&self) -> impl Iterator<Item = (&Outcome, &Finding)> {
        let outcomes = self.outcomes.iter().chain(&self.stale);
        outcomes.flat_map(|outcome| outcome.findings.iter().map(move |finding| (outcome, finding)))
    }

    pub(crate) fn trials(&self) -> impl Iterator<Item = &Trial> {
        self.outcomes.iter().flat_map(|outcome| &outcome.trials)
    }

    /// A line for each receipt that could not be read, made or printed.
    pub fn failures(&self) -> impl Iterator<Item = String> {
        let broken = self.findings().filter(|(_, finding)| finding.rule == BROKEN.0);
        broken
            .map(|(outcome, finding)| crate::report::escape_for_log(&format!("{}: {}", outcome.input, finding.message)))
    }

    /// Whether there is any such receipt.
    pub fn is_incomplete(&self) -> bool {
        self.failures().next().is_some()
    }

    /// Whether there is an error.
    pub fn has_errors(&self) -> bool {
        self.findings().any(|(_, finding)| finding.severity == Severity::Error)
    }

    /// What there is to say of how the captures were read: each input with its remark.
    pub fn remarks(&self) -> impl Iterator<Item = (&str, &str)> {
        self.outcomes.iter().flat_map(|outcome| outcome.remarks.iter().map(|remark| (&*outcome.input, &**remark)))
    }
}
