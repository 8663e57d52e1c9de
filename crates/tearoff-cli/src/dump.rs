//! `tearoff dump`: a capture's commands in the text notation.

use std::fmt::Write;
use std::ops::Range;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use tearoff::{Diagnostic, Report, Severity};
use tearoff_escpos::notation;
use tearoff_files::Run;

use crate::Outcome;
use crate::options::OnePrinter;
use crate::terminal::print;

/// The column at which comments start, if the command is no longer.
const COMMENT_COLUMN: usize = 44;
/// A command of more bytes than this takes several lines.
const LONGEST_LINE: usize = 8 << 20;
/// The bytes on each of those lines.
const BYTES_A_LINE: usize = 64;
/// Lines are gathered until they are longer than this, and then printed together.
const BUFFER_BYTES: usize = 64 << 10;
/// For bytes that the printer never came to, because it was offline, cleared its buffer or reached a limit.
const UNREAD: &str = "never read by the printer";

const EXAMPLES: &str = "\
Examples:
  tearoff dump receipt.bin
  tearoff dump receipt.bin > receipt.escpos   edit it, and render it like any capture";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Dump {
    /// A capture, or - for standard input
    input: PathBuf,
    #[command(flatten)]
    printer: OnePrinter,
}

impl Dump {
    pub(crate) fn run(self) -> Result<Outcome> {
        let setup = &self.printer.setup;
        let (input, capture) = setup.reading.load_one(&self.input, &self.printer.profile()?)?;
        let mut printer = self.printer.read_only(&capture)?.with_job_per_cut().with_listing();
        print(format!("{}, as {} reads it\n", notation::HEADER, printer.profile().name()))?;

        let mut listing = Listing::new(&capture.bytes);
        let mut limit_error = None;
        for job in Run::new(&mut printer, &capture.bytes, &setup.changes, false) {
            match job {
                Ok(job) => listing.print_job(job.report())?,
                Err(error) => limit_error = Some(error),
            }
        }
        // Even past a limit every byte is listed, so that `bytes` gives the capture back.
        listing.print_job(printer.take_job().report())?;
        listing.print_rest()?;

        match limit_error {
            Some(error) => Err(error.context(input.to_string())),
            None => Ok(Outcome::Done),
        }
    }
}

/// Prints every byte of a stream, in order.
struct Listing<'a> {
    stream: &'a [u8],
    /// The offset of the first byte that is not yet listed.
    next_offset: usize,
    /// Lines that are not yet printed.
    buffer: String,
}

impl<'a> Listing<'a> {
    fn new(stream: &'a [u8]) -> Self {
        Self { stream, next_offset: 0, buffer: String::new() }
    }

    /// Prints a line for each command, with the rules that it breaks.
    fn print_job(&mut self, report: &Report) -> Result<()> {
        let mut faults = report.diagnostics().iter().filter(|found| is_fault_in_bytes(found)).peekable();
        for step in report.steps() {
            let span = step.span();
            self.add_plain_bytes(self.next_offset..span.start, UNREAD)?;
            self.next_offset = span.end;
            let meaning = report.describe(step, self.stream);
            if span.len() > LONGEST_LINE {
                self.add_plain_bytes(span, &meaning)?;
                continue;
            }

            let command = step.notation(self.stream);
            write!(self.buffer, "{command:COMMENT_COLUMN$} # {}: {meaning}", span.start)?;
            let mut last_rule = None;
            while let Some(fault) = faults.next_if(|fault| fault.span().start < span.end) {
                if last_rule != Some(fault.rule()) {
                    write!(self.buffer, " [{}]", fault.rule())?;
                }
                last_rule = Some(fault.rule());
            }
            self.end_line()?;
        }
        self.flush()
    }

    /// Prints the bytes after the last command.
    fn print_rest(&mut self) -> Result<()> {
        self.add_plain_bytes(self.next_offset..self.stream.len(), UNREAD)?;
        self.flush()
    }

    /// Adds lines of plain bytes, each with its offset and a remark.
    fn add_plain_bytes(&mut self, span: Range<usize>, remark: &str) -> Result<()> {
        let mut offset = span.start;
        for bytes in self.stream[span].chunks(BYTES_A_LINE) {
            notation::write_text(bytes, &mut self.buffer);
            write!(self.buffer, " # {offset}: {remark}")?;
            self.end_line()?;
            offset += bytes.len();
        }
        Ok(())
    }

    fn end_line(&mut self) -> Result<()> {
        self.buffer.push('\n');
        if self.buffer.len() > BUFFER_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        print(&self.buffer)?;
        self.buffer.clear();
        Ok(())
    }
}

/// Whether a diagnostic is a warning or an error that points at one byte or more.
fn is_fault_in_bytes(diagnostic: &Diagnostic) -> bool {
    diagnostic.severity() > Severity::Note && !diagnostic.span().is_empty()
}
