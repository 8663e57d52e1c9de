//! Results in the forms that people and CI systems read. What came from a user's file stays text in each.

mod brief;
mod github;
mod human;
mod json;
mod junit;
mod page;
mod pen;
mod priority;
mod repository;
mod sarif;
mod summary;

use crate::results::Results;
pub use brief::Findings;
pub use human::refusals;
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
        /// Whether to leave out the receipts that could not be run, because [`refusals`] shows them in the same place.
        without_refusals: bool,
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
            Self::Human { colour, without_refusals } => {
                let pen = if colour { Pen::Coloured } else { Pen::Plain };
                human::report(results, pen, without_refusals)
            }
            Self::Json => format!("{}\n", json::report(results)),
            Self::Github => github::report(results),
            Self::Junit => junit::report(results),
            Self::Sarif => format!("{:#}\n", sarif::report(results)),
        }
    }
}
