//! Results in the forms that people and CI systems read. What came from a user's file stays text in each.

mod github;
mod human;
mod json;
mod junit;
mod page;
mod sarif;

use std::path::Path;

use tearoff_files::escape_for_terminal;

use crate::finding::Results;
pub use page::html;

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
            Self::Human { colour } => human::report(results, colour),
            Self::Json => format!("{}\n", json::report(results)),
            Self::Github => github::report(results),
            Self::Junit => junit::report(results),
            Self::Sarif => format!("{:#}\n", sarif::report(results)),
        }
    }
}

/// Text for one line of a terminal or a log. CI runners obey `##[...]` and `##vso[...]` anywhere in a line.
pub(crate) fn escape_for_log(text: &str) -> String {
    escape_for_terminal(text).replace("##[", "##\\[").replace("##vso[", "##vso\\[")
}

/// Text for an element or an attribute of XML or HTML. Its line ends are kept.
fn markup(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.split('\n').map(escape_for_terminal).collect::<Vec<_>>().join("\n").chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// A file as code hosts name it: with slashes, and from the root of the checkout if a workflow says where that is.
fn in_repository(file: &Path) -> String {
    let from_root = || {
        let root = std::fs::canonicalize(std::env::var_os("GITHUB_WORKSPACE")?).ok()?;
        Some(std::fs::canonicalize(file).ok()?.strip_prefix(root).ok()?.to_owned())
    };
    let path = from_root().unwrap_or_else(|| file.strip_prefix(".").unwrap_or(file).to_owned());
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
