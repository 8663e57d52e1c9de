//! One thing to tell the user, in the shape that every report format is written from.

use std::ops::Range;

use tearoff::{Diagnostic, Report, Rule, Severity};
use tearoff_check::internal::{Comparison, counted};

use crate::excerpt::{Excerpt, Listing};

/// What a finding is about: one of the printer's rules, or a problem with files, which has no such rule.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Rule(Rule),
    SnapshotChanged,
    SnapshotMissing,
    SnapshotStale,
    SnapshotHasErrors,
    NotRun,
    Different,
}

impl Kind {
    /// The name that reports show as the rule's.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Rule(rule) => rule.name(),
            Self::SnapshotChanged => "snapshot-changed",
            Self::SnapshotMissing => "snapshot-missing",
            Self::SnapshotStale => "snapshot-stale",
            Self::SnapshotHasErrors => "snapshot-has-errors",
            Self::NotRun => "not-run",
            Self::Different => "different",
        }
    }

    pub(crate) fn summary(self) -> &'static str {
        match self {
            Self::Rule(rule) => rule.summary(),
            Self::SnapshotChanged => "The paper or the events differ from the snapshot.",
            Self::SnapshotMissing => "A receipt has no snapshot that can be read.",
            Self::SnapshotStale => "A snapshot file no longer describes any receipt.",
            Self::SnapshotHasErrors => "A receipt was recorded although it has errors.",
            Self::NotRun => "A receipt could not be read, made or printed.",
            Self::Different => "The paper or the events differ.",
        }
    }

    /// What to do about any finding of this kind. The finding's own help is more exact.
    pub(crate) fn help(self) -> String {
        let help = match self {
            Self::Rule(rule) => {
                return format!(
                    "Each result names the bytes and says how to fix them. tearoff's docs/rules.md has an example of \
                     `{rule}`. If the receipt is meant to be like this, add the rule to `allow` in tearoff.toml."
                );
            }
            Self::SnapshotChanged | Self::SnapshotMissing => {
                "Look at the new picture. If it is right, run `tearoff test --update` and commit the snapshot."
            }
            Self::SnapshotStale => "Run `tearoff test --update` and commit the change.",
            Self::SnapshotHasErrors => "Fix what `tearoff check` reports, and then record the receipt again.",
            Self::NotRun => "The result gives the cause. Fix it, because nothing of this receipt was checked.",
            Self::Different => "Run `tearoff diff` with `-o diff.png` for a picture of the changes.",
        };
        help.to_owned()
    }

    pub(crate) fn is_about_a_snapshot(self) -> bool {
        matches!(self, Self::SnapshotChanged | Self::SnapshotMissing | Self::SnapshotStale)
    }
}

pub(crate) struct Finding {
    pub(crate) kind: Kind,
    pub(crate) severity: Severity,
    pub(crate) message: String,
    pub(crate) help: String,
    /// The printers that it holds on. With none, it holds on all.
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
    pub(crate) fn error(kind: Kind, message: &str, help: &str) -> Self {
        Self {
            kind,
            severity: Severity::Error,
            message: message.to_owned(),
            help: help.to_owned(),
            printers: Vec::new(),
            span: None,
            line: None,
            quoted: Vec::new(),
            excerpt: Excerpt::default(),
            notes: Vec::new(),
        }
    }

    pub(crate) fn warning(kind: Kind, message: &str, help: &str) -> Self {
        Self { severity: Severity::Warning, ..Self::error(kind, message, help) }
    }

    /// The first line of the error is the message, and the others are quoted.
    pub(crate) fn not_run(error: &anyhow::Error) -> Self {
        let text = format!("{error:#}");
        let mut lines = text.lines();
        let mut finding = Self::error(Kind::NotRun, lines.next().unwrap_or_default(), "");
        finding.quoted = lines.map(|line| format!("| {line}")).collect();
        finding
    }

    pub(crate) fn of_diagnostic(found: &Diagnostic, severity: Severity, listing: &mut Listing) -> Self {
        let mut finding = Self::error(Kind::Rule(found.rule()), found.message(), found.help());
        finding.severity = severity;
        // What is missing from a receipt has no byte to point at.
        let is_missing = found.rule() == Rule::Expectation && found.span().is_empty();
        if !is_missing {
            finding.point_at(found.span(), listing);
        }
        finding
    }

    /// The warning for a receipt that has just been recorded. `None` if it has no errors.
    pub(crate) fn of_recorded_errors(errors: &[Diagnostic], listing: &mut Listing) -> Option<Self> {
        let first = errors.first()?;
        let message = format!("the snapshot records a receipt with {}", counted(errors.len(), "error"));
        let mut finding = Self::warning(Kind::SnapshotHasErrors, &message, first.help());
        finding.message += &format!(": {} [{}]", first.message(), first.rule());
        finding.notes.push("`tearoff check` shows every error; fix them, and record the receipt again".to_owned());
        finding.point_at(first.span(), listing);
        Some(finding)
    }

    pub(crate) fn of_comparison(kind: Kind, comparison: &Comparison, help: &str) -> Self {
        let mut finding = Self::error(kind, &comparison.summary(), help);
        finding.quoted = comparison.text_diff().to_vec();
        if comparison.has_same_text() {
            let note = "the text is the same, so look for a change of style, position, spacing or image";
            finding.notes.push(note.to_owned());
        }
        finding
    }

    /// Points at the command behind a difference. The report and the stream are those of the new side.
    pub(crate) fn point_at_cause(&mut self, comparison: &Comparison, report: &Report, stream: &[u8]) {
        let end_of_stream = stream.len()..stream.len();
        let span = comparison.cause(report).unwrap_or(end_of_stream);
        self.point_at(span, &mut Listing::new(stream, report));
    }

    fn point_at(&mut self, span: Range<usize>, listing: &mut Listing) {
        self.excerpt = listing.around(span.start);
        self.span = Some(span);
    }

    pub(crate) fn holds_on(&self, printer: &str) -> bool {
        self.printers.is_empty() || self.printers.iter().any(|name| name == printer)
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
