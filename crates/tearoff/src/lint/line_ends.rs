//! Finds a command in which 0A has become 0D 0A, as when a stream is written in text mode on Windows.

use tearoff_escpos::{Command, Frame};

use crate::diagnostic::Span;

/// In fewer bytes than this, one 0D 0A is unlikely to be chance.
const SHORT_COMMAND: usize = 256;

#[derive(Default)]
pub(super) struct LineEnds {
    /// An 0A has come without its 0D, so the stream was not converted.
    has_bare_line_feed: bool,
    /// A line has been seen to end in CR LF.
    has_windows_lines: bool,
    /// The last frame, if its last byte is 0D.
    ends_in_carriage_return: Option<Span>,
    /// The last frame, if it holds the user's text and has 0D 0A in it.
    text_with_line_end: Option<Span>,
    /// A command that looks as if a 0D was put into it, but could be so by chance.
    suspect: Option<Span>,
}

impl LineEnds {
    /// Sees each frame. Gives an earlier command if this frame shows that it was damaged.
    pub(super) fn watch(&mut self, frame: &Frame, span: Span) -> Option<Span> {
        // Data that has grown past its length spills its last bytes as text.
        let is_spill = matches!(frame.command, Command::Text(_) | Command::Fault(_));
        if let Some(command) = self.text_with_line_end.take()
            && is_spill
        {
            self.suspect.get_or_insert(command);
        }

        if frame.bytes == b"\n" {
            self.note_line_feed();
        }
        self.ends_in_carriage_return = if frame.bytes.ends_with(b"\r") { Some(span) } else { None };

        // A parameter of 13 before an LF is no proof, until a line is seen to end in CR LF.
        if self.has_windows_lines { self.confirm_suspect() } else { None }
    }

    fn note_line_feed(&mut self) {
        match self.ends_in_carriage_return {
            None => self.has_bare_line_feed = true,
            Some(carriage_return) if carriage_return.length == 1 => self.has_windows_lines = true,
            Some(command) => {
                self.suspect.get_or_insert(command);
            }
        }
    }

    /// Sees a command that holds the user's text. There 0D 0A is suspect only if data spills after it.
    pub(super) fn note_command_with_text(&mut self, bytes: &[u8], span: Span) {
        if memchr::memmem::find(bytes, b"\r\n").is_some() {
            self.text_with_line_end = Some(span);
        }
    }

    /// Called when there is a second sign of converted line ends. Gives the suspect, unless a bare LF clears it.
    pub(super) fn confirm_suspect(&mut self) -> Option<Span> {
        let suspect = self.suspect.take();
        if self.has_bare_line_feed { None } else { suspect }
    }

    /// Looks through bytes of a command that are not text. Gives the command if it was damaged.
    pub(super) fn inspect(&mut self, bytes: &[u8], command: Span) -> Option<Span> {
        if self.has_bare_line_feed {
            return None;
        }
        let mut pairs = 0;
        for at in memchr::memchr_iter(b'\n', bytes) {
            if !bytes[..at].ends_with(b"\r") {
                self.has_bare_line_feed = true;
                return None;
            }
            pairs += 1;
        }
        if pairs == 0 {
            return None;
        }
        if pairs > 1 || self.has_windows_lines || bytes.len() < SHORT_COMMAND {
            return Some(command);
        }
        self.suspect.get_or_insert(command);
        None
    }
}
