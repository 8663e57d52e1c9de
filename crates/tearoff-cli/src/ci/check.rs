//! `tearoff check`: what would go wrong on paper.

use anyhow::Result;
use clap::Args;
use tearoff_project::{Options, Task};

use super::Batch;
use super::output::{outcome, print_report};
use crate::Outcome;

const EXAMPLES: &str = "\
Examples:
  tearoff check receipt.bin
  tearoff check receipts/ -p TM-T88V,generic-58 --deny warnings
  tearoff check --format github                 the receipts of tearoff.toml, as annotations
  node receipt.js | tearoff check - --allow no-init

Exit status: 0 no error; 1 an error was found; 2 a receipt could not be checked.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Check {
    /// Do not report this rule
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    allow: Vec<String>,
    /// Treat this rule, or all warnings, as an error
    #[arg(long, value_name = "RULE|warnings", value_delimiter = ',')]
    deny: Vec<String>,
    #[command(flatten)]
    batch: Batch,
}

impl Check {
    pub(crate) fn run(self) -> Result<Outcome> {
        let options = Options { allow: self.allow, deny: self.deny, ..Options::default() };
        let results = self.batch.run(Task::Check, &self.batch.selection(), options)?;
        print_report(&results, self.batch.format)?;
        Ok(outcome(&results))
    }
}
