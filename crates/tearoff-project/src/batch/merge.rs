//! Makes one finding of the diagnostics that several printers give for the same byte.

use std::collections::BTreeMap;

use tearoff::{Diagnostic, Rule};

use crate::excerpt::Listing;
use crate::finding::Finding;
use crate::results::{Graded, Trial};

/// The most wordings that one finding shows.
const MOST_WORDINGS: usize = 8;

/// The findings of one receipt, in the order of their bytes.
#[derive(Default)]
pub(super) struct MergedFindings {
    by_fault: BTreeMap<Fault, Merged>,
}

/// What the diagnostics of one finding have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fault {
    offset: usize,
    rule: Rule,
    /// Expectations share their place, and are told apart by their help. For other rules this is empty.
    expectation: String,
}

struct Merged {
    finding: Finding,
    /// Each message and help that the finding shows, without the printer's name.
    wordings: Vec<String>,
}

impl MergedFindings {
    pub(super) fn add(&mut self, trial: &Trial, listing: &mut Listing) {
        for Graded { severity, diagnostic } in &trial.diagnostics {
            let merged = self.by_fault.entry(Fault::of(diagnostic)).or_insert_with(|| Merged {
                finding: Finding::of_diagnostic(diagnostic, *severity, listing),
                wordings: Vec::new(),
            });
            merged.add(diagnostic, &trial.printer);
        }
    }

    pub(super) fn into_findings(self) -> impl Iterator<Item = Finding> {
        self.by_fault.into_values().map(|merged| merged.finding)
    }
}

impl Fault {
    fn of(diagnostic: &Diagnostic) -> Self {
        let rule = diagnostic.rule();
        let expectation = if rule == Rule::Expectation { diagnostic.help() } else { "" };
        Self { offset: diagnostic.span().start, rule, expectation: expectation.to_owned() }
    }
}

impl Merged {
    fn add(&mut self, diagnostic: &Diagnostic, printer: &str) {
        if self.finding.printers.last().is_none_or(|last| last != printer) {
            self.finding.printers.push(printer.to_owned());
        }
        let wording = format!("{} {}", diagnostic.message(), diagnostic.help()).replace(printer, "");
        if self.wordings.contains(&wording) || self.wordings.len() >= MOST_WORDINGS {
            return;
        }
        // The first wording is the finding's own, and each later one becomes a note.
        if !self.wordings.is_empty() {
            let note = format!("on {printer}: {}", self.what_differs(diagnostic));
            self.finding.notes.push(note);
        }
        self.wordings.push(wording);
    }

    fn what_differs(&self, diagnostic: &Diagnostic) -> String {
        let mut parts = Vec::new();
        if diagnostic.message() != self.finding.message {
            parts.push(diagnostic.message());
        }
        if diagnostic.help() != self.finding.help {
            parts.push(diagnostic.help());
        }
        parts.join("; ")
    }
}
