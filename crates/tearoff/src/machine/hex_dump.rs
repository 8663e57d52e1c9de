//! Hexadecimal dump mode, in which every byte is printed and none is obeyed.

use super::test_prints::{PRINTABLE_ASCII, columns, print_line};
use crate::Profile;
use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::layout::Layout;

/// Presses of FEED that end the mode.
const PRESSES_TO_END: u8 = 3;

/// The columns that a byte takes: two digits and a space on the left, and one character on the right.
const HEX_COLUMNS: usize = 3;
const TEXT_COLUMNS: usize = 1;
const MAX_BYTES_PER_LINE: usize = 10;

#[derive(Default)]
pub(super) struct HexDump {
    /// Bytes that do not yet fill a line.
    bytes: Vec<u8>,
    /// Where those bytes are in the stream.
    span: Span,
    presses: u8,
}

impl HexDump {
    /// Adds bytes, and prints each line as it fills.
    pub(super) fn take(&mut self, bytes: &[u8], profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        let start = journal.span.offset;
        let line_length = bytes_per_line(profile, layout);
        for (index, &byte) in bytes.iter().enumerate() {
            let span = Span { offset: start + index, length: 1 };
            self.span = if self.bytes.is_empty() { span } else { self.span.through(span) };
            self.bytes.push(byte);
            if self.bytes.len() == line_length {
                self.flush(profile, layout, journal);
            }
        }
    }

    /// Prints the bytes that wait, even if they do not fill a line.
    pub(super) fn flush(&mut self, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        if !self.bytes.is_empty() && !journal.is_halted() {
            let line = self.line(bytes_per_line(profile, layout));
            print_line(&line, self.span, profile, layout, journal);
        }
        self.bytes.clear();
    }

    fn line(&self, bytes_per_line: usize) -> String {
        let mut hex = String::new();
        let mut text = String::new();
        for &byte in &self.bytes {
            hex.push_str(&format!("{byte:02X} "));
            let character = char::from(byte);
            text.push(if PRINTABLE_ASCII.contains(&character) { character } else { '.' });
        }
        let width = HEX_COLUMNS * bytes_per_line;
        format!("{hex:width$}{text}")
    }

    pub(super) fn press_button(&mut self, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        self.flush(profile, layout, journal);
        self.presses += 1;
    }

    /// Whether FEED has been pressed often enough to end the mode.
    pub(super) fn is_over(&self) -> bool {
        self.presses == PRESSES_TO_END
    }
}

fn bytes_per_line(profile: &Profile, layout: &Layout) -> usize {
    let fitting = columns(profile, layout) / (HEX_COLUMNS + TEXT_COLUMNS);
    fitting.clamp(1, MAX_BYTES_PER_LINE)
}
