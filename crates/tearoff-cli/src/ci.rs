//! `tearoff check`, `test`, `diff` and `init`, and the options that they share.

mod check;
mod diff;
mod init;
mod output;
mod test;

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;
use tearoff_files::{display_path, expand_wildcards};
use tearoff_project::{Options, Project, Results, Selection, Task};

pub(crate) use check::Check;
pub(crate) use diff::Diff;
pub(crate) use init::Init;
pub(crate) use test::Test;

use crate::options::Setup;
use crate::terminal::Progress;
use output::FormatName;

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
    /// Models or profiles, separated by commas, or `all` [default: those of tearoff.toml, or generic-80]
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

impl Batch {
    fn selection(&self) -> Selection {
        Selection {
            inputs: self.inputs.clone(),
            config: self.config.clone(),
            receipts: self.receipts.clone(),
            ..Selection::default()
        }
    }

    /// Runs a task on every receipt. `command_options` are those that only `check` or only `test` has.
    fn run(&self, task: Task, selection: &Selection, command_options: Options) -> Result<Results> {
        let options = with_printers(command_options, self.printers.clone(), &self.setup);
        let project = Project::load(selection, &options)?;
        let progress = Progress::new("receipts", Some(project.count()));
        tearoff_project::run(&project, task, &|| progress.tick())
    }
}

impl Masks {
    fn options(self) -> Options {
        Options { ignore: self.ignore, ignore_symbols: self.ignore_symbols, ..Options::default() }
    }
}

/// Completes a command's options with the printers and how they start.
fn with_printers(command_options: Options, printers: Vec<String>, setup: &Setup) -> Options {
    Options {
        printers,
        overrides: setup.overrides.clone(),
        nv: setup.nv.clone(),
        changes: setup.changes.clone(),
        form: setup.reading.form(),
        limits: setup.limits(),
        ..command_options
    }
}

fn ensure_not_input(output: &Path, inputs: &[PathBuf]) -> Result<()> {
    // A file that does not exist yet cannot be an input.
    let Ok(target) = output.canonicalize() else { return Ok(()) };
    for input in expand_wildcards(inputs)? {
        if input.canonicalize().is_ok_and(|input| input == target) {
            bail!("{} is an input, and would be overwritten; name another file", display_path(output));
        }
    }
    Ok(())
}
