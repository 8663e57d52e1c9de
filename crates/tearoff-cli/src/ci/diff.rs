//! `tearoff diff`: two captures or pictures against each other.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tearoff_project::{Format, diff};

use super::output::{FormatName, outcome, print_report, say_remarks};
use super::{Masks, ensure_not_input, with_printers};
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
    /// The new capture or PNG file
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
        if let Some(output) = &self.output {
            ensure_not_input(output, &[self.a.clone(), self.b.clone()])?;
        }
        let options = with_printers(self.masks.options(), vec![self.printer], &self.setup);
        let wants_picture = self.output.is_some();
        let (results, picture) = diff([&self.a, &self.b], &options, wants_picture)?;

        if let Some(path) = &self.output
            && let Some(picture) = picture
        {
            if is_stdout(path) {
                // The picture takes standard output, so the report goes to standard error.
                terminal::say(&Format::Human { colour: true, without_refusals: false }.write(&results));
                terminal::print(picture)?;
                say_remarks(&results);
                return Ok(outcome(&results));
            }
            tearoff_files::write(path, &picture)?;
        }
        print_report(&results, FormatName::Human)?;
        Ok(outcome(&results))
    }
}
