//! `cargo xtask bench`: prints the tables of docs/performance.md.

mod batches;
mod deflate;
mod growth;
mod runner;
mod single_jobs;
mod workloads;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use runner::Runner;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Measure only this part [default: all]
    part: Option<Part>,
    /// The binary to time [default: a fresh release build]
    #[arg(long)]
    tearoff: Option<PathBuf>,
    /// The peer, from `cargo install escpost@0.3.0`. Its columns are left empty if it is not found
    #[arg(long, default_value = "escpost")]
    escpost: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Part {
    /// Whole processes beside escpost and a file copy, growth, and batches
    Processes,
    /// Our deflate beside zlib-rs. This builds only tearoff-raster for release
    Deflate,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    match options.part {
        Some(Part::Processes) => time_processes(options),
        Some(Part::Deflate) => deflate::print_table(),
        None => {
            time_processes(options)?;
            println!();
            deflate::print_table()
        }
    }
}

fn time_processes(options: &Options) -> Result<()> {
    let tearoff = match &options.tearoff {
        Some(path) => fs::canonicalize(path).with_context(|| format!("cannot find {}", path.display()))?,
        None => build_release()?,
    };
    let escpost = find_escpost(&options.escpost);
    let runner = Runner::new(tearoff)?;
    single_jobs::print_table(&runner, escpost.as_deref())?;
    println!();
    growth::print_table(&runner)?;
    println!();
    batches::print_table(&runner)
}

/// Builds tearoff, and gives the path of the binary.
fn build_release() -> Result<PathBuf> {
    let status = cargo().args(["build", "--release", "-p", "tearoff-cli"]).status()?;
    ensure!(status.success(), "the release build failed");
    Ok(crate::release_binary())
}

fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(crate::root());
    command
}

/// A name for escpost that works from any folder. `None` if it does not run.
fn find_escpost(given: &Path) -> Option<PathBuf> {
    // A name that is no file here is left for the search along `PATH`.
    let program = fs::canonicalize(given).unwrap_or_else(|_| given.to_owned());
    match Command::new(&program).arg("--version").output() {
        Ok(_) => Some(program),
        Err(_) => None,
    }
}
