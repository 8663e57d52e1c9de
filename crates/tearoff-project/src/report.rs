//! Results in the forms that people and CI systems read. What came from a user's file stays text in each.

mod brief;
mod github;
mod human;
mod json;
mod junit;
mod page;
mod pen;
mod repository;
mod sarif;
mod summary;

use crate::results::Results;
pub use brief::Findings;
pub use page::html;
use pen::Pen;
pub use pen::{note_line, severity_style};

/// A form of report.
#[derive(Clone, Copy)]
pub enum Format {
    /// For a terminal or a log.
    Human {
        /// Whether to use ANSI colours.
        colour: bool,
    },
    /// One result for each input and printer.
    Json,
    /// Workflow commands that GitHub Actions shows as annotations.
    Github,
    /// JUnit XML.
    Junit,
    /// SARIF 2.1.0.
    Sarif,
}

impl Format {
    /// The whole report.
    pub fn write(self, results: &Results) -> String {
        match self {
            Self::Human { colour: true } => human::report(results, Pen::Coloured),
            Self::Human { colour: false } => human::report(results, Pen::Plain),
            Self::Json => format!("{}\n", json::report(results)),
            Self::Github => github::report(results),
            Self::Junit => junit::report(results),
            Self::Sarif => format!("{:#}\n", sarif::report(results)),
        }
    }
}
