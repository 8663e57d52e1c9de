//! How a diagnostic looks in a terminal: its colours and its headline. The full and the brief form both write with it.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use tearoff::Severity;

pub(super) const BOLD: Style = Style::new().bold();
pub(super) const FAINT: Style = Style::new().dimmed();

/// The colour of a severity's label.
pub fn severity_style(severity: Severity) -> Style {
    let colour = match severity {
        Severity::Error => AnsiColor::Red,
        Severity::Warning => AnsiColor::Yellow,
        _ => AnsiColor::Cyan,
    };
    colour.on_default().bold()
}

/// The line `note: SUBJECT: TEXT`, in colour. Both parts must already be safe for a terminal.
pub fn note_line(subject: impl Display, text: &str) -> String {
    let label = Pen::Coloured.paint(severity_style(Severity::Note), "note");
    format!("{label}: {subject}: {text}\n")
}

/// Writes text with or without ANSI colours.
#[derive(Clone, Copy)]
pub(super) enum Pen {
    Plain,
    Coloured,
}

impl Pen {
    pub(super) fn paint(self, style: Style, text: &str) -> String {
        match self {
            Self::Plain => text.to_owned(),
            Self::Coloured => format!("{style}{text}{style:#}"),
        }
    }

    /// `error[rule]: message`. The message must already be safe for where it is shown.
    pub(super) fn headline(self, severity: Severity, rule: &str, message: &str) -> String {
        let label = self.paint(severity_style(severity), &format!("{severity}[{rule}]"));
        format!("{label}: {}", self.paint(BOLD, message))
    }
}
