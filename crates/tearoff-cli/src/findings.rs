//! The errors and warnings of one capture for the terminal, with repeats of a fault folded.

use std::collections::BTreeMap;
use std::fmt::{Display, Write};

use tearoff::{Diagnostic, Report, Rule, Severity};
use tearoff_files::escape_for_terminal;

use crate::terminal::{STRONG, colour, note};

/// Different messages shown for one rule, and bytes shown of one command.
const MESSAGES: usize = 3;
const BYTES: usize = 12;

#[derive(Default)]
pub(crate) struct Findings {
    by_rule: BTreeMap<Rule, Fold>,
    omitted: usize,
}

#[derive(Default)]
struct Fold {
    /// The first of each message, and how often it came.
    shown: Vec<(Diagnostic, usize)>,
    others: usize,
}

impl Findings {
    pub(crate) fn add(&mut self, report: &Report) {
        self.omitted += report.omitted_diagnostics();
        for found in report.diagnostics().iter().filter(|found| found.severity() > Severity::Note) {
            let fold = self.by_rule.entry(found.rule()).or_default();
            if let Some((_, count)) = fold.shown.iter_mut().find(|(first, _)| first.message() == found.message()) {
                *count += 1;
            } else if fold.shown.len() < MESSAGES {
                fold.shown.push((found.clone(), 1));
            } else {
                fold.others += 1;
            }
        }
    }

    pub(crate) fn describe(&self, input: impl Display, stream: &[u8]) -> String {
        let mut shown = Vec::new();
        for fold in self.by_rule.values() {
            let last = fold.shown.len() - 1;
            shown.extend(
                fold.shown
                    .iter()
                    .enumerate()
                    .map(|(n, (found, count))| (found, *count, if n == last { fold.others } else { 0 })),
            );
        }
        shown.sort_by_key(|(found, ..)| found.span().start);
        let mut out = String::new();
        for (found, count, others) in shown {
            let (style, severity, rule) = (colour(found.severity()), found.severity(), found.rule());
            let bytes = stream.get(found.span()).unwrap_or_default();
            let hex: String = bytes.iter().take(BYTES).map(|byte| format!(" {byte:02X}")).collect();
            let _ = writeln!(
                out,
                "{style}{severity}[{rule}]{style:#}: {STRONG}{}{STRONG:#}",
                escape_for_terminal(found.message())
            );
            let _ =
                write!(out, "  --> {input}, byte {}{}{hex}", found.span().start, if hex.is_empty() { "" } else { ":" });
            out += if bytes.len() > BYTES { " ..." } else { "" };
            if count > 1 {
                let _ = write!(out, " ({count} times)");
            }
            let _ = writeln!(out, "\n  help: {}", escape_for_terminal(found.help()));
            if others > 0 {
                let _ = writeln!(out, "  and {others} more of this kind, which `tearoff check` lists");
            }
        }
        if self.omitted > 0 {
            out += &note(
                input,
                &format!("{} more diagnostics are past the limit; raise it with --max-diagnostics", self.omitted),
            );
        }
        out
    }
}
