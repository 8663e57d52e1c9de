//! `tearoff text`: what the paper says.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use tearoff::ItemKind;
use tearoff_files::Run;
use tearoff_project::Findings;

use crate::Outcome;
use crate::options::OnePrinter;
use crate::terminal::{note, print, say};

const EXAMPLES: &str = "\
Examples:
  tearoff text receipt.bin
  tearoff text chinese.bin --set multibyte-at-start=true | grep 合计";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Text {
    /// A capture, or - for standard input
    input: PathBuf,
    /// Print a line or page that still waits for its LF or FF at the end
    #[arg(long)]
    flush: bool,
    #[command(flatten)]
    printer: OnePrinter,
}

impl Text {
    pub(crate) fn run(self) -> Result<Outcome> {
        let setup = &self.printer.setup;
        let (input, capture) = setup.reading.load_one(&self.input, &self.printer.profile()?)?;
        let mut printer = self.printer.read_only(&capture)?.with_job_per_cut();

        let mut findings = Findings::default();
        let mut has_text = false;
        let mut has_pictures = false;
        for job in Run::new(&mut printer, &capture.bytes, &setup.changes, self.flush) {
            let report = job.with_context(|| input.to_string())?.into_report();
            findings.add(&report);
            has_text |= !report.text().trim().is_empty();
            has_pictures |= report.items().iter().any(|item| !matches!(item.kind(), ItemKind::Text(_)));
            print(report.text())?;
        }

        say(&findings.describe(&input, &capture.bytes));
        if has_pictures && !has_text {
            say(&note(&input, "the job is only pictures, with no text as characters; see it with `tearoff render`"));
        }
        Ok(Outcome::Done)
    }
}
