//! Playing a whole capture through a printer, with the operator's actions at their offsets.

use anyhow::Result;
use tearoff::{Job, LimitError, Printer};

use crate::change::Change;
use crate::limits::explain;

/// Bytes fed between looks for finished jobs, which bounds how many wait.
const SLICE: usize = 4096;

/// The jobs that a capture makes: one, unless the printer ends a job at each cut. An error is the last item.
#[derive(Debug)]
pub struct Run<'a> {
    printer: &'a mut Printer,
    bytes: &'a [u8],
    /// How many of the bytes the printer has had.
    fed: usize,
    /// Those that are still to happen, with the next one at the end.
    changes: Vec<Change>,
    needs_flush: bool,
    is_finished: bool,
}

impl<'a> Run<'a> {
    /// With `flush`, what is left in the print buffer at the end is printed.
    pub fn new(printer: &'a mut Printer, bytes: &'a [u8], changes: &[Change], flush: bool) -> Self {
        Self { needs_flush: flush, ..Self::without_flush(printer, bytes, changes) }
    }

    /// What is left in the print buffer at the end stays there, as on a real printer.
    pub fn without_flush(printer: &'a mut Printer, bytes: &'a [u8], changes: &[Change]) -> Self {
        let mut changes = changes.to_vec();
        changes.sort_by_key(|change| change.offset);
        changes.reverse();
        Self { printer, bytes, fed: 0, changes, needs_flush: false, is_finished: false }
    }

    fn next_job(&mut self) -> Result<Job, LimitError> {
        loop {
            if let Some(job) = self.printer.next_job() {
                return Ok(job);
            }
            let is_all_fed = self.fed == self.bytes.len();
            if let Some(change) = self.changes.pop_if(|change| change.offset <= self.fed || is_all_fed) {
                self.printer.set(change.condition, change.on)?;
            } else if !is_all_fed {
                self.feed_slice()?;
            } else if self.needs_flush {
                self.needs_flush = false;
                self.printer.flush()?;
            } else {
                self.is_finished = true;
                return Ok(self.printer.finish());
            }
        }
    }

    /// Feeds some more bytes, and stops before the next change.
    fn feed_slice(&mut self) -> Result<(), LimitError> {
        let mut end = self.bytes.len().min(self.fed + SLICE);
        if let Some(next) = self.changes.last() {
            end = end.min(next.offset);
        }
        let slice = &self.bytes[self.fed..end];
        self.fed = end;
        self.printer.feed(slice)?;
        // A capture has nobody to read the replies.
        self.printer.take_replies();
        Ok(())
    }
}

impl Iterator for Run<'_> {
    type Item = Result<Job>;

    fn next(&mut self) -> Option<Result<Job>> {
        if self.is_finished {
            return None;
        }
        let job = self.next_job();
        if job.is_err() {
            self.is_finished = true;
        }
        Some(job.map_err(explain))
    }
}
