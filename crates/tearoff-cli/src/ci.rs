//! `tearoff check`, `tearoff test` and `tearoff diff`.

mod check;
mod diff;
mod test;

use std::collections::HashSet;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use tearoff_files::{display_path, escape_for_terminal};
use tearoff_project::{Format, Options, Project, Results, Selection, Task};

pub(crate) use check::Check;
pub(crate) use diff::Diff;
pub(crate) use test::Test;

use crate::Outcome;
use crate::options::Setup;
use crate::terminal::{self, Progress};

// The receipts, printers and report of `check` and `test`.
#[derive(Args)]
struct Batch {
    /// Captures or folders of them [default: the receipts of the nearest tearoff.toml]
    #[arg(value_name = "INPUT|DIR")]
    inputs: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, default_value = "human")]
    format: FormatName,
    /// Use this file as tearoff.toml
    #[arg(long, value_name = "FILE", conflicts_with = "inputs")]
    config: Option<PathBuf>,
    /// Run only this receipt or group of tearoff.toml
    #[arg(long = "receipt", value_name = "NAME", conflicts_with = "inputs")]
    receipts: Vec<String>,
    /// Models or profiles, separated by commas [default: those of tearoff.toml, or generic-80]
    #[arg(short, long = "printer", value_name = "NAME|FILE.toml", value_delimiter = ',', help_heading = "Printer")]
    printers: Vec<String>,
    #[command(flatten)]
    setup: Setup,
}

// What `test` and `diff` leave out of the comparison.
#[derive(Args)]
struct Masks {
    /// Mask the printed text that matches, such as dates
    #[arg(long, value_name = "REGEX")]
    ignore: Vec<String>,
    /// Mask the bar codes and 2D symbols whose data matches
    #[arg(long, value_name = "REGEX")]
    ignore_symbols: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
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

impl Batch {
    fn run(&self, task: Task, snapshots: Option<PathBuf>, own: Options) -> Result<Results> {
        let (inputs, config, receipts) = (self.inputs.clone(), self.config.clone(), self.receipts.clone());
        let options = with_printers(own, self.printers.clone(), &self.setup);
        let project = Project::load(&Selection { inputs, config, receipts, snapshots }, &options)?;
        let progress = Progress::new("receipts", Some(project.count()));
        tearoff_project::run(&project, task, &|| progress.tick())
    }
}

impl Masks {
    fn options(self) -> Options {
        Options { ignore: self.ignore, ignore_symbols: self.ignore_symbols, ..Options::default() }
    }
}

fn with_printers(own: Options, printers: Vec<String>, setup: &Setup) -> Options {
    let (overrides, nv, changes) = (setup.overrides.clone(), setup.nv.clone(), setup.changes.clone());
    Options { printers, overrides, nv, changes, form: setup.reading.form(), limits: setup.limits(), ..own }
}

/// Says how the captures were read, each thing once, and gives the exit status.
fn conclude(results: &Results) -> Outcome {
    let mut said = HashSet::new();
    for (input, remark) in results.remarks().filter(|(_, remark)| said.insert(*remark)) {
        let others = results.remarks().filter(|(_, other)| *other == remark).count() - 1;
        let more = if others > 0 { format!(" and {others} more") } else { String::new() };
        terminal::say(&terminal::note(escape_for_terminal(input) + &more, &escape_for_terminal(remark)));
    }
    match results {
        _ if results.is_incomplete() => Outcome::Failed,
        _ if results.has_errors() => Outcome::Found,
        _ => Outcome::Done,
    }
}

fn report(results: &Results, name: FormatName) -> Result<Outcome> {
    let outcome = conclude(results);
    let colour = anstream::AutoStream::choice(&std::io::stdout()) != anstream::ColorChoice::Never;
    let format = match name {
        FormatName::Human => Format::Human { colour },
        FormatName::Json => Format::Json,
        FormatName::Github => Format::Github,
        FormatName::Junit => Format::Junit,
        FormatName::Sarif => Format::Sarif,
    };
    // What went unchecked is a message too, so that it is seen when the report goes to a file.
    if !std::io::stdout().is_terminal() {
        results.failures().for_each(|failure| terminal::say(&terminal::error(&anyhow::anyhow!(failure))));
    }
    terminal::print(format.write(results))?;
    Ok(outcome)
}

fn ensure_not_input(output: &Path, inputs: &[PathBuf]) -> Result<()> {
    let Ok(target) = output.canonicalize() else { return Ok(()) };
    let is_input = inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == target));
    ensure!(!is_input, "{} is an input, and would be overwritten; name another file", display_path(output));
    Ok(())
}
