//! `tearoff test`: receipts against their snapshots.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tearoff_project::{Mode, NamedTest, Selection, Task, Writing, html};

use super::output::{outcome, print_report};
use super::{Batch, Masks, ensure_not_input};
use crate::Outcome;

const EXAMPLES: &str = r"Examples:
  tearoff test receipts/ --update               write receipts/snapshots/
  tearoff test receipts/ --ignore '\d\d:\d\d'   compare, whatever the time of day
  tearoff test --html review.html               the receipts of tearoff.toml, with a page to review
  node receipt.js | tearoff test - --name sale  one capture, against snapshots/sale.generic-80.png

Exit status: 0 all as recorded; 1 a snapshot differs or is missing; 2 a receipt could not be tested.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Test {
    /// Write the snapshots that are missing or differ, and remove the stale ones
    #[arg(long)]
    update: bool,
    /// Write no pictures of a failure beside the snapshots
    #[arg(long, conflicts_with = "update")]
    no_write: bool,
    /// Test one capture under this name, which may be any text. Its snapshot is never stale
    #[arg(long, value_name = "NAME", requires = "inputs", allow_hyphen_values = true)]
    name: Option<String>,
    /// How to record a snapshot, in the words of the test runner that calls tearoff
    #[arg(long, value_name = "TEXT", requires = "name", allow_hyphen_values = true, hide = true)]
    update_hint: Option<String>,
    /// Where the snapshots are [default: snapshots/ beside the captures or tearoff.toml]
    #[arg(long, value_name = "DIR")]
    snapshots: Option<PathBuf>,
    /// Also write a page with every picture and difference
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    masks: Masks,
    #[command(flatten)]
    batch: Batch,
}

impl Test {
    pub(crate) fn run(self) -> Result<Outcome> {
        if let Some(page) = &self.html {
            ensure_not_input(page, &self.batch.inputs)?;
        }
        let task = Task::Test(Mode { writing: self.writing(), pictures: self.html.is_some() });
        let test = self.name.map(|name| NamedTest { name, update_hint: self.update_hint });
        let selection = Selection { snapshots: self.snapshots, test, ..self.batch.selection() };
        let results = self.batch.run(task, &selection, self.masks.options())?;
        print_report(&results, self.batch.format)?;
        if let Some(page) = &self.html {
            tearoff_files::write(page, html(&results).as_bytes())?;
        }
        Ok(outcome(&results))
    }

    fn writing(&self) -> Writing {
        if self.update {
            Writing::Snapshots
        } else if self.no_write {
            Writing::Nothing
        } else {
            Writing::Failures
        }
    }
}
