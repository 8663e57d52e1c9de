//! Showing the results of `check`, `test` and `diff`, and choosing the exit status.

use std::collections::HashSet;
use std::io::{self, IsTerminal};

use anstream::{AutoStream, ColorChoice};
use anyhow::{Result, anyhow};
use clap::ValueEnum;
use same_file::Handle;
use tearoff_files::escape_for_terminal;
use tearoff_project::{Format, Results, refusals};

use crate::Outcome;
use crate::terminal::{self, note, print, print_coloured, say};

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
    fn format(self, without_refusals: bool) -> Format {
        match self {
            Self::Human => {
                Format::Human { colour: AutoStream::choice(&io::stdout()) != ColorChoice::Never, without_refusals }
            }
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
    // What went unchecked must be seen, and only once. A report in a file is not seen, so there it is said twice.
    let goes_to_own_file = report_goes_to_own_file();
    match name {
        FormatName::Human => say(&refusals(results)),
        FormatName::Github if !goes_to_own_file => {}
        _ if io::stdout().is_terminal() => {}
        _ => {
            for failure in results.failures() {
                say(&terminal::error(&anyhow!(failure)));
            }
        }
    }
    let format = name.format(!goes_to_own_file);
    let report = format.write(results);
    if matches!(format, Format::Human { colour: true, .. }) { print_coloured(&report) } else { print(report) }
}

/// Whether standard output is a file, and standard error goes somewhere else.
fn report_goes_to_own_file() -> bool {
    let Ok(output) = Handle::stdout() else { return false };
    let is_file = output.as_file().metadata().is_ok_and(|found| found.is_file());
    is_file && !Handle::stderr().is_ok_and(|errors| errors == output)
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
