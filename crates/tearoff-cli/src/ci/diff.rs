//! `tearoff diff`: two captures or pictures against each other.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tearoff_project::{Format, diff};

use super::{FormatName, Masks, conclude, ensure_not_input, report, with_printers};
use crate::Outcome;
use crate::destinations::is_stdout;
use crate::options::Setup;
use crate::terminal;

const EXAMPLES: &str = r"Examples:
  tearoff diff old.bin new.bin -o diff.png
  tearoff diff approved.png new.bin --ignore '\d{4}-\d\d-\d\d'

Exit status: 0 the same paper and events; 1 they differ; 2 they could not be compared.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Diff {
    /// The old capture, or a PNG file in the strip or dots style
    a: PathBuf,
    /// The new one
    b: PathBuf,
    /// Write a picture of the old, the new and the changes
    #[arg(short, long, value_name = "FILE|-")]
    output: Option<PathBuf>,
    #[command(flatten)]
    masks: Masks,
    /// A model that `tearoff printers` lists, or a profile of your own
    #[arg(short, long, value_name = "NAME|FILE.toml", default_value = "generic-80", help_heading = "Printer")]
    printer: String,
    #[command(flatten)]
    setup: Setup,
}

impl Diff {
    pub(crate) fn run(self) -> Result<Outcome> {
        let files = [self.a, self.b];
        self.output.iter().try_for_each(|output| ensure_not_input(output, &files))?;
        let options = with_printers(self.masks.options(), vec![self.printer], &self.setup);
        let (results, picture) = diff([&files[0], &files[1]], &options, self.output.is_some())?;
        match self.output.zip(picture) {
            Some((path, picture)) if is_stdout(&path) => {
                terminal::say(&Format::Human { colour: true }.write(&results));
                terminal::print(picture)?;
                return Ok(conclude(&results));
            }
            Some((path, picture)) => tearoff_files::write(&path, &picture)?,
            None => {}
        }
        report(&results, FormatName::Human)
    }
}
