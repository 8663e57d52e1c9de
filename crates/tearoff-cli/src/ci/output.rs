//! Showing the results of `check`, `test` and `diff`, and choosing the exit status.

use std::collections::HashSet;
use std::io::{self, IsTerminal};

use anstream::{AutoStream, ColorChoice};
use anyhow::{Result, anyhow};
use clap::ValueEnum;
use tearoff_files::escape_for_terminal;
use tearoff_project::{Format, Results};

use crate::Outcome;
use crate::terminal::{self, note, print, say};

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum FormatName {
    /// For people
    Human,
    /// One result for each input and printer
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// JUnit XML, which most CI systems show as tests
    Junit,
    /// SARIF 2.1.0, for code scanning
    Sarif,
}

impl FormatName {
    fn format(self) -> Format {
        match self {
            Self::Human => Format::Human { colour: AutoStream::choice(&io::stdout()) != ColorChoice::Never },
            Self::Json => Format::Json,
            Self::Github => Format::Github,
            Self::Junit => Format::Junit,
            Self::Sarif => Format::Sarif,
        }
    }
}

/// Writes the report to standard output, and the messages that go with it to standard error.
pub(super) fn print_report(results: &Results, name: FormatName) -> Result<()> {
    say_remarks(results);
    // What went unchecked is a message too, so that it is seen when the report goes to a file.
    if !io::stdout().is_terminal() {
        for failure in results.failures() {
            say(&terminal::error(&anyhow!(failure)));
        }
    }
    print(name.format().write(results))
}

/// Says how the captures were read. A remark that holds for several captures is said once.
pub(super) fn say_remarks(results: &Results) {
    let mut said = HashSet::new();
    for (input, remark) in results.remarks() {
        let is_new = said.insert(remark);
        if !is_new {
            continue;
        }
        let mut subject = escape_for_terminal(input);
        let count = results.remarks().filter(|(_, other)| *other == remark).count();
        if count > 1 {
            subject += &format!(" and {} more", count - 1);
        }
        say(&note(subject, &escape_for_terminal(remark)));
    }
}

pub(super) fn outcome(results: &Results) -> Outcome {
    if results.is_incomplete() {
        Outcome::Failed
    } else if results.has_errors() {
        Outcome::Found
    } else {
        Outcome::Done
    }
}
