//! `tearoff init`: a first tearoff.toml.

use anyhow::Result;
use clap::Args;
use tearoff_files::display_path;
use tearoff_project::init;

use crate::Outcome;
use crate::terminal::{note, print, say};

const EXAMPLES: &str = "\
Examples:
  tearoff init
  tearoff init -p TM-T88V,generic-58

It also adds the pictures of failed tests to .gitignore. It never replaces a tearoff.toml.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Init {
    /// The models or profiles to test on, separated by commas
    #[arg(short, long = "printer", value_name = "NAME|FILE.toml", value_delimiter = ',', default_value = "generic-80")]
    printers: Vec<String>,
}

impl Init {
    pub(crate) fn run(self) -> Result<Outcome> {
        let done = init(&self.printers)?;
        for path in &done.left_out {
            say(&note(display_path(path), "left out, because it does not look like a capture"));
        }
        let mut text = match done.captures {
            0 => "wrote tearoff.toml, but found no capture (.bin, .prn, .escpos or .hex)\n".to_owned(),
            1 => "wrote tearoff.toml for 1 capture\n".to_owned(),
            count => format!("wrote tearoff.toml for {count} captures\n"),
        };
        if !done.ignored.is_empty() {
            text += &format!("added {} to .gitignore\n", done.ignored.join(" and "));
        }
        text += if done.captures == 0 {
            "next: name your captures or your template in tearoff.toml, and run `tearoff check`\n"
        } else {
            "next: run `tearoff check`, and then `tearoff test --update` to record the snapshots\n"
        };
        print(text)?;
        Ok(Outcome::Done)
    }
}
