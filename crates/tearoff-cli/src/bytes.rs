//! `tearoff bytes`: a capture in any form as raw bytes.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::Args;
use tearoff_files::load_profile;

use crate::Outcome;
use crate::destinations::{Writer, is_stdout};
use crate::options::InputOptions;

const EXAMPLES: &str = "\
Examples:
  tearoff bytes receipt.escpos -o receipt.bin
  echo '1B 40 48 69 0A' | tearoff bytes - > hi.bin";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Bytes {
    /// A capture, or - for standard input
    input: PathBuf,
    /// Where to write
    #[arg(short, long, value_name = "FILE|-", default_value = "-")]
    output: PathBuf,
    /// The printer to translate ePOS-Print XML for; other forms give the same bytes on any
    #[arg(short, long, value_name = "NAME|FILE.toml", default_value = "generic-80", help_heading = "Printer")]
    printer: String,
    /// Override a key of that printer's profile
    #[arg(long = "set", value_name = "KEY=VALUE", help_heading = "Printer")]
    overrides: Vec<String>,
    #[command(flatten)]
    reading: InputOptions,
}

impl Bytes {
    pub(crate) fn run(self) -> Result<Outcome> {
        if is_stdout(&self.output) && io::stdout().is_terminal() {
            bail!("raw bytes would garble the terminal; name a file with -o, or read them with `tearoff dump`");
        }
        let profile = load_profile(&self.printer, &self.overrides, Path::new(""))?;
        let (input, capture) = self.reading.load_one(&self.input, &profile)?;
        Writer::protecting([&input.path]).write(&self.output, &capture.bytes)?;
        Ok(Outcome::Done)
    }
}
