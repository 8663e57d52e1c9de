//! `tearoff text`, `dump` and `bytes`: one capture as something other than a picture.

use std::fmt::Write;
use std::io::{self, IsTerminal};
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::Args;
use tearoff::{ItemKind, Report, Severity};
use tearoff_escpos::notation;
use tearoff_files::{Input, Loaded, Run, captures, display_path};

use crate::Outcome;
use crate::destinations::{Writer, is_stdout};
use crate::findings::Findings;
use crate::options::{OnePrinter, Reading};
use crate::terminal::{note, print, say};

/// The column at which `dump` starts its comments, if the command is no longer.
const COMMENT_COLUMN: usize = 44;
/// A command of more bytes than this takes several lines, of this many bytes each.
const LONGEST_LINE: usize = 8 << 20;
const BYTES_A_LINE: usize = 64;
/// For bytes that the printer never came to, because it was offline, cleared its buffer or reached a limit.
const UNREAD: &str = "never read by the printer";

#[derive(Args)]
#[command(
    after_help = "Examples:\n  tearoff text receipt.bin\n  tearoff text chinese.bin --set multibyte-at-start=true | grep 合计"
)]
pub(crate) struct Text {
    /// A capture, or - for standard input
    input: PathBuf,
    /// Print a line or page that still waits for its LF or FF at the end
    #[arg(long)]
    flush: bool,
    #[command(flatten)]
    printer: OnePrinter,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  tearoff dump receipt.bin\n  tearoff dump receipt.bin > receipt.escpos   edit it, and render it like any capture"
)]
pub(crate) struct Dump {
    /// A capture, or - for standard input
    input: PathBuf,
    #[command(flatten)]
    printer: OnePrinter,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  tearoff bytes receipt.escpos -o receipt.bin\n  echo '1B 40 48 69 0A' | tearoff bytes - > hi.bin"
)]
pub(crate) struct Bytes {
    /// A capture, or - for standard input
    input: PathBuf,
    /// Where to write
    #[arg(short, long, value_name = "FILE|-", default_value = "-")]
    output: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

/// Reads the one capture that a path stands for.
fn load(path: &PathBuf, reading: &Reading) -> Result<(Input, Loaded)> {
    let Ok([input]) = <[Input; 1]>::try_from(captures(std::slice::from_ref(path))?) else {
        bail!("{} holds several captures, and this command takes one; name it", display_path(path));
    };
    let mut messages = String::new();
    let capture = reading.load(&input, &mut messages)?;
    say(&messages);
    Ok((input, capture))
}

impl Text {
    pub(crate) fn run(self) -> Result<Outcome> {
        let setup = &self.printer.setup;
        let (input, capture) = load(&self.input, &setup.reading)?;
        let (mut printer, bytes) = (self.printer.read_only(&capture)?.with_job_per_cut(), capture.bytes);
        let (mut findings, mut has_text, mut has_pictures) = (Findings::default(), false, false);
        for job in Run::new(&mut printer, &bytes, &setup.changes, self.flush) {
            let report = job.with_context(|| input.to_string())?.into_report();
            findings.add(&report);
            has_text |= !report.text().trim().is_empty();
            has_pictures |= report.items().iter().any(|item| !matches!(item.kind(), ItemKind::Text(_)));
            print(report.text())?;
        }
        say(&findings.describe(&input, &bytes));
        if has_pictures && !has_text {
            say(&note(&input, "the job is only pictures, with no text as characters; see it with `tearoff render`"));
        }
        Ok(Outcome::Done)
    }
}

impl Dump {
    pub(crate) fn run(self) -> Result<Outcome> {
        let setup = &self.printer.setup;
        let (input, capture) = load(&self.input, &setup.reading)?;
        let (mut printer, bytes) = (self.printer.read_only(&capture)?.with_job_per_cut().with_listing(), capture.bytes);
        print(format!("{}, as {} reads it\n", notation::HEADER, printer.profile().name()))?;
        let (mut listed, mut refusal) = (0, None);
        for job in Run::new(&mut printer, &bytes, &setup.changes, false) {
            match job {
                Ok(job) => list(job.report(), &bytes, &mut listed)?,
                Err(error) => refusal = Some(error),
            }
        }
        // Even past a limit every byte is listed, so that `bytes` gives the capture back.
        list(printer.take_job().report(), &bytes, &mut listed)?;
        let mut rest = String::new();
        list_bytes(&bytes, listed..bytes.len(), UNREAD, &mut rest)?;
        print(rest)?;
        refusal.map_or(Ok(Outcome::Done), |error| Err(error.context(input.to_string())))
    }
}

/// Prints a line for each command, with the rules that it breaks.
fn list(report: &Report, stream: &[u8], listed: &mut usize) -> Result<()> {
    let mut faults = report
        .diagnostics()
        .iter()
        .filter(|found| found.severity() > Severity::Note && !found.span().is_empty())
        .peekable();
    let mut out = String::new();
    for step in report.steps() {
        let span = step.span();
        list_bytes(stream, std::mem::replace(listed, span.end)..span.start, UNREAD, &mut out)?;
        if span.len() > LONGEST_LINE {
            list_bytes(stream, span, step.meaning(), &mut out)?;
            continue;
        }
        let _ = write!(out, "{:COMMENT_COLUMN$} # {}: {}", step.notation(stream), span.start, step.meaning());
        let mut rules: Vec<_> = std::iter::from_fn(|| faults.next_if(|found| found.span().start < span.end))
            .map(|found| found.rule())
            .collect();
        rules.dedup();
        out.extend(rules.iter().map(|rule| format!(" [{rule}]")));
        out.push('\n');
        pass_on(&mut out)?;
    }
    print(out)
}

/// Adds lines of plain bytes, each with its offset and a remark.
fn list_bytes(stream: &[u8], span: Range<usize>, remark: &str, out: &mut String) -> Result<()> {
    for (offset, bytes) in span.clone().step_by(BYTES_A_LINE).zip(stream[span].chunks(BYTES_A_LINE)) {
        notation::write_text(bytes, out);
        let _ = writeln!(out, " # {offset}: {remark}");
        pass_on(out)?;
    }
    Ok(())
}

/// Prints the lines so far, once they are many.
fn pass_on(out: &mut String) -> Result<()> {
    if out.len() > 1 << 16 { print(std::mem::take(out)) } else { Ok(()) }
}

impl Bytes {
    pub(crate) fn run(self) -> Result<Outcome> {
        if is_stdout(&self.output) && io::stdout().is_terminal() {
            bail!("raw bytes would garble the terminal; name a file with -o, or read them with `tearoff dump`");
        }
        let (input, capture) = load(&self.input, &self.reading)?;
        Writer::sparing([&input.path]).write(&self.output, &capture.bytes)?;
        Ok(Outcome::Done)
    }
}
