//! Faults that no printer notices: the stream is obeyed to the letter, and the receipt still comes out wrong.

mod double_byte;
mod encoding;
mod legibility;
mod mangling;
mod paper;
mod short_count;
#[cfg(test)]
mod tests;

use tearoff_escpos::command::Fault;
use tearoff_escpos::{Command, Frame};
use tearoff_glyphs::{CodePage, Multibyte};

pub(crate) use paper::{Bands, overprint, quiet_zones};

use crate::diagnostic::Span;
use crate::journal::{Journal, say};
use crate::{Rule, Severity};
use encoding::TextWatch;
use mangling::Mangling;
use short_count::ShortCount;

/// Watches a stream for habits and accidents.
#[derive(Default)]
pub(crate) struct Watch {
    text: TextWatch,
    mangling: Mangling,
    short_count: ShortCount,
    /// `ESC @` has been seen, or its absence reported.
    initialized: bool,
    warned_of_code_page: bool,
    /// The parameters of a dropped command are being read as data.
    spilling: bool,
    /// An earlier job of this input printed something.
    has_printed: bool,
    /// Where this input began.
    start: Option<usize>,
}

impl Watch {
    /// Sees each command that arrives, but not those that a macro replays.
    pub(crate) fn bytes(&mut self, frame: &Frame, journal: &mut Journal) {
        self.start.get_or_insert(journal.span.offset);
        self.initialized |= matches!(frame.command, Command::Initialize);
        if let [0x1B, b'p', _, 0x1B, b'p'] = frame.bytes {
            journal.warn(
                Rule::BadParameter,
                say!("ESC p comes without its times, so it swallows the next ESC p and the pulse lasts only 54 ms";
                     "send the pin and then two times, as in 1B 70 00 19 FA"),
            );
        }
        self.short_count.watch(frame, journal);
        self.mangling.watch(frame, journal);
    }

    pub(crate) fn unfinished(&mut self, bytes: &[u8], span: Span, journal: &mut Journal) {
        self.start.get_or_insert(span.offset);
        self.mangling.inspect(bytes, span, journal);
        self.mangling.blame_suspect(journal);
    }

    /// Whether a command is only a stray NUL, or a control byte left over from a command already reported.
    pub(crate) fn is_echo(&mut self, command: &Command, bytes: &[u8]) -> bool {
        let is_stray = matches!((command, bytes), (Command::Fault(Fault::Unknown), [_]));
        let is_echo = is_stray && (self.spilling || bytes == [0]);
        match command {
            Command::Fault(_) => self.spilling |= !is_stray,
            Command::Text(_) => {}
            _ => self.spilling &= bytes.len() == 1 && bytes != b"\n",
        }
        is_echo
    }

    pub(crate) fn printing(&mut self, journal: &mut Journal) {
        if !std::mem::replace(&mut self.initialized, true) {
            journal.warn_at(
                Rule::NoInit,
                Span { offset: self.start.unwrap_or_default(), length: 0 },
                say!("printing starts without ESC @, so the last job's settings still apply"; "begin with ESC @ (1B 40)"),
            );
        }
    }

    pub(crate) fn text(
        &mut self,
        text: &[u8],
        page: CodePage,
        chosen: bool,
        encoding: Option<Multibyte>,
        journal: &mut Journal,
    ) {
        if !self.text.is_watching() && text.is_ascii() || encoding == Some(Multibyte::Utf8) {
            return;
        }
        let offset = journal.span.offset;
        if let Some(at) = text.iter().position(|byte| !byte.is_ascii())
            && encoding.is_none()
            && !chosen
            && !std::mem::replace(&mut self.warned_of_code_page, true)
        {
            journal.warn_at(
                Rule::NoCodePage,
                Span { offset: offset + at, length: 1 },
                say!("byte {:02X} prints by the code page that the printer starts in, here {}", text[at], page.name();
                     "select the page with ESC t (1B 74 00 for cp437), since a printer can be set to start in another"),
            );
        }
        if !self.spilling {
            self.text.add(text, offset, page, chosen, encoding);
        }
    }

    pub(crate) fn end_text(&mut self, journal: &mut Journal) {
        self.text.judge(journal);
    }

    pub(crate) fn end_job(&mut self, nv_write: Option<Span>, journal: &mut Journal) {
        let prints = !journal.report.items.is_empty();
        self.has_printed |= prints && self.start.is_some();
        if let Some(span) = nv_write.filter(|_| prints) {
            journal.warn_at(
                Rule::NvWrite,
                span,
                say!("this job prints and also writes flash memory, which wears out at more than about 10 writes a day";
                     "store logos once, in a job of their own, and only print them here"),
            );
        }
    }

    pub(crate) fn end_input(&mut self, deselected: bool, has_ink: bool, journal: &mut Journal) {
        self.short_count.judge(journal);
        let start = self.start.take();
        if std::mem::take(&mut self.has_printed) || has_ink {
            return;
        }
        let error = journal.report.diagnostics.iter().find(|found| found.severity() == Severity::Error);
        let (reason, help) = match error {
            Some(error) => (format!("see the {} at byte {}", error.rule(), error.span.offset), "mend that first"),
            None if start.is_none() => ("the input is empty".to_owned(), "check how the capture was made"),
            None if deselected => ("ESC = has deselected the printer".to_owned(), "select it with ESC = 1 (1B 3D 01)"),
            None => (
                "the stream sends no text, image or symbol".to_owned(),
                "if it only sets the printer up, allow this rule",
            ),
        };
        let span = Span { offset: start.unwrap_or_default(), length: 0 };
        journal.warn_at(Rule::NothingPrinted, span, say!("the paper is blank: {reason}"; "{help}"));
    }
}
