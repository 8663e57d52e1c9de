//! Traces of a stream having been handled as text: re-encoded as UTF-8, or given Windows line ends.
//!
//! One such accident damages many commands, so only the first trace is reported.

use tearoff_escpos::command::{BarCode, Memory, Symbol};
use tearoff_escpos::{Command, Frame};

use super::line_ends::LineEnds;
use super::reencoding::{Reencoded, Reencoding};
use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::{Diagnostic, Rule};

/// A command no longer than this is only a name, with no parameter to damage.
const NAME_LENGTH: usize = 2;

#[derive(Default)]
pub(super) struct Mangling {
    reencoding: Reencoding,
    line_ends: LineEnds,
    reported: bool,
}

impl Mangling {
    pub(super) fn watch(&mut self, frame: &Frame, journal: &mut Journal) {
        if self.reported {
            return;
        }
        if let Some(found) = self.reencoding.continue_sequence(frame.bytes) {
            self.report_reencoding(&found, journal);
            return;
        }
        if let Some(span) = self.line_ends.watch(frame, journal.span) {
            self.report_line_ends(span, journal);
            return;
        }
        if matches!(frame.command, Command::Text(_) | Command::Unheard | Command::Dump(_)) {
            return;
        }

        // What a symbol or a record holds may well be UTF-8 text with any line ends.
        let mut binary = frame.bytes;
        if let Some(text) = text_held_by(&frame.command) {
            self.line_ends.note_command_with_text(frame.bytes, journal.span);
            // One byte more is left out, since a NUL may follow the text.
            binary = &binary[..binary.len().saturating_sub(text.len() + 1)];
        }
        if frame.bytes.len() > NAME_LENGTH {
            self.inspect(binary, journal.span, journal);
        }
    }

    /// Sees a command that the input ended in, which is itself a sign of shifted bytes.
    pub(super) fn unfinished(&mut self, bytes: &[u8], span: Span, journal: &mut Journal) {
        if !self.reported {
            self.inspect(bytes, span, journal);
        }
        if !self.reported
            && let Some(suspect) = self.line_ends.confirm_suspect()
        {
            self.report_line_ends(suspect, journal);
        }
    }

    /// Looks through bytes of a command that are not text.
    fn inspect(&mut self, bytes: &[u8], span: Span, journal: &mut Journal) {
        if let Some(found) = self.reencoding.inspect(bytes, span) {
            self.report_reencoding(&found, journal);
        } else if let Some(span) = self.line_ends.inspect(bytes, span) {
            self.report_line_ends(span, journal);
        }
    }

    fn report_line_ends(&mut self, command: Span, journal: &mut Journal) {
        let message = "this command holds 0D 0A where 0A was meant, so its bytes are shifted: line ends were converted";
        let help = "write the stream in binary mode (\"wb\"), and mark captures as binary for Git";
        self.report(Diagnostic::new(Rule::MangledBytes, command.range(), message, help), journal);
    }

    fn report_reencoding(&mut self, found: &Reencoded, journal: &mut Journal) {
        let sent = found.hex();
        let meant = found.meant();
        let message =
            format!("this command holds {sent} where {meant} was meant: the stream went through a UTF-8 string");
        let help = "keep it as bytes from the library to the printer, or encode the string as Latin-1";
        self.report(Diagnostic::new(Rule::MangledBytes, found.command.range(), message, help), journal);
    }

    /// The same accident has hit all the rest of the input, so nothing more is reported there.
    fn report(&mut self, finding: Diagnostic, journal: &mut Journal) {
        let start = finding.span.offset;
        if !journal.is_silenced(start) {
            self.reported = true;
            journal.report_cause(finding, start..usize::MAX);
        }
    }
}

/// The user's own text, if the command ends in some.
fn text_held_by<'a>(command: &'a Command) -> Option<&'a [u8]> {
    match command {
        Command::Symbol(Symbol::Store(_, data) | Symbol::PrintClone { data, .. })
        | Command::BarCode(BarCode::Print { data, .. })
        | Command::Memory(Memory::WriteUser { data, .. } | Memory::StoreRecord(_, data)) => Some(data),
        _ => None,
    }
}
