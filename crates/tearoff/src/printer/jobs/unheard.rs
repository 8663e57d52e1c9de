//! Reports the data that a deselected printer ignores. On a shared printer, one client's `ESC =` can lose another's job.

use std::mem;

use tearoff_escpos::command::Status;
use tearoff_escpos::{Command, Frame};

use crate::diagnostic::Span;
use crate::journal::{Journal, say};
use crate::{Diagnostic, Rule};

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;
/// The bit of `ESC =` that selects a customer display on the same cable.
const DISPLAY_BIT: u8 = 2;

/// What the current job has sent since the printer was deselected.
#[derive(Default)]
pub(super) struct Unheard {
    /// The offset of its first byte of data.
    start: Option<usize>,
    /// The job itself has selected a customer display.
    is_for_display: bool,
    /// The last byte that was ignored.
    previous: u8,
}

impl Unheard {
    /// Sees each command of a capture before it is obeyed. No other job follows, so it may end on a customer display.
    ///
    /// It goes byte by byte, so that the finding is the same in any chunks.
    pub(super) fn watch_capture(&mut self, frame: &Frame, span: Span, journal: &mut Journal) {
        match frame.command {
            Command::Unheard if self.start.is_none() => {
                if let Some(at) = frame.bytes.iter().position(|byte| self.shows_loss(*byte)) {
                    self.report(Span { offset: span.offset + at, length: 1 }, journal);
                }
            }
            Command::Status(Status::Select(false)) => self.is_for_display = selects_display(frame),
            Command::Unheard | Command::RealTime(_) => {}
            _ => *self = Self::default(),
        }
    }

    /// Whether the next ignored byte was meant for the paper. A display takes text, but it has nothing to cut.
    fn shows_loss(&mut self, byte: u8) -> bool {
        let pair = [mem::replace(&mut self.previous, byte), byte];
        if self.is_for_display { pair == [GS, b'V'] } else { holds_data(&[byte]) && pair != [ESC, b'@'] }
    }

    /// Sees each command that the server gets, before it is obeyed.
    pub(super) fn watch(&mut self, frame: &Frame, span: Span, journal: &mut Journal) {
        match frame.command {
            Command::Unheard if holds_data(frame.bytes) => self.report(span, journal),
            Command::Unheard => {}
            Command::Status(Status::Select(false)) => self.is_for_display = selects_display(frame),
            _ => self.end(journal),
        }
    }

    fn report(&mut self, span: Span, journal: &mut Journal) {
        if self.start.is_some() {
            if let Some(finding) = self.finding(journal) {
                finding.span = finding.span.through(span);
            }
            return;
        }
        self.start = Some(span.offset);
        journal.warn_at(
            Rule::UnprintedData,
            span,
            say!("this data is never printed, because ESC = has deselected the printer";
                 "select it with ESC = 1 (1B 3D 01) first; it stays deselected from one connection to the next"),
        );
    }

    /// The printer is selected again. A job that wrote to a display and came back has lost nothing.
    fn end(&mut self, journal: &mut Journal) {
        if self.is_for_display
            && let Some(finding) = self.finding(journal)
        {
            *finding = Diagnostic::new(
                Rule::NoEffect,
                finding.span(),
                "the printer ignores this data, because ESC = has selected a customer display",
                "if it is meant for the paper, send it after ESC = 1 (1B 3D 01)",
            );
        }
        *self = Self::default();
    }

    /// It is missing if the job has more findings than are kept.
    fn finding<'a>(&self, journal: &'a mut Journal) -> Option<&'a mut Diagnostic> {
        let start = self.start?;
        let mut findings = journal.report.diagnostics.iter_mut();
        findings.rfind(|finding| finding.rule() == Rule::UnprintedData && finding.span.offset == start)
    }
}

fn selects_display(select: &Frame) -> bool {
    select.bytes.last().is_some_and(|devices| devices & DISPLAY_BIT != 0)
}

/// Whether ignored bytes are more than `ESC @`, real-time requests and keep-alives.
fn holds_data(bytes: &[u8]) -> bool {
    let after_reset = bytes.strip_prefix(&[ESC, b'@']).unwrap_or(bytes);
    after_reset.iter().any(|byte| *byte >= b' ')
}
