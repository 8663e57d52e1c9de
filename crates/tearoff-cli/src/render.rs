//! `tearoff render`: captures to pictures.

mod batch;
mod tally;

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};
use tearoff::Style;
use tearoff_files::captures;

use crate::Outcome;
use crate::destinations::{Writer, is_stdout, picture_paths};
use crate::options::OnePrinter;
use crate::terminal::say;
use batch::{Rendered, render_all};

const EXAMPLES: &str = "\
Examples:
  tearoff render receipt.bin                       write receipt.png beside it
  tearoff render receipt.bin --style paper -o look.png
  tearoff render day.bin --split -o out/r.png      write out/r-1.png, out/r-2.png, ...
  tearoff render captures/ -p TM-T88V -o pictures/
  python receipt.py | tearoff render - -o receipt.png --report -";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Render {
    /// Captures, folders of them, or - for standard input
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Where to write [default: beside each capture]
    #[arg(short, long, value_name = "FILE|DIR/|-")]
    output: Option<PathBuf>,
    /// How the picture shows the paper
    #[arg(long, default_value = "strip")]
    style: StyleName,
    /// Write a picture for each cut piece, numbered from 1
    #[arg(long)]
    split: bool,
    /// Write the text, items, events and diagnostics as JSON, one line for each capture
    #[arg(long, value_name = "FILE|-")]
    report: Option<PathBuf>,
    /// Print a line or page that still waits for its LF or FF at the end
    #[arg(long)]
    flush: bool,
    #[command(flatten)]
    printer: OnePrinter,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum StyleName {
    /// One pixel a dot, the paper's whole width, with cuts marked in the margins
    Strip,
    /// One pixel a dot, the printable area only, in the report's coordinates
    Dots,
    /// For people: tinted paper, soft dots, torn and cut edges
    Paper,
}

impl Render {
    pub(crate) fn run(self) -> Result<Outcome> {
        let profile = self.printer.profile()?;
        let inputs = captures(&self.inputs)?;
        let paths = picture_paths(&inputs, self.output.as_deref())?;
        self.check_destinations(&paths)?;

        let input_paths = inputs.iter().map(|input| &input.path);
        let writer = Writer::protecting(input_paths.chain(&self.printer.setup.nv));
        let results = render_all(&self, profile, &writer, &inputs, &paths)?;

        for result in &results {
            say(&result.messages);
        }
        self.write_report(&results, &writer)?;
        if results.iter().any(|result| result.failed) { Ok(Outcome::Failed) } else { Ok(Outcome::Done) }
    }

    fn check_destinations(&self, pictures: &[PathBuf]) -> Result<()> {
        if self.split && is_stdout(&pictures[0]) {
            bail!("--split makes several pictures, so it needs a file name: add -o out.png");
        }
        if let Some(report) = &self.report
            && pictures.contains(report)
        {
            bail!("the picture and the report cannot go to the same place; give -o or --report another file");
        }
        Ok(())
    }

    /// Writes the file of `--report`, unless every capture failed.
    fn write_report(&self, results: &[Rendered], writer: &Writer) -> Result<()> {
        let Some(path) = &self.report else { return Ok(()) };
        if results.iter().all(|result| result.failed) {
            return Ok(());
        }
        let lines: Vec<&str> = results.iter().map(|result| result.json.as_str()).collect();
        writer.write(path, lines.concat().as_bytes())
    }

    fn style(&self) -> Style {
        match self.style {
            StyleName::Strip => Style::Strip,
            StyleName::Dots => Style::Dots,
            StyleName::Paper => Style::Paper,
        }
    }
}
