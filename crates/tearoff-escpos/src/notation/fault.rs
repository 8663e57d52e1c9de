//! What every reader of text shares: a bounded output, and faults that point into the text.

use std::fmt;

/// Why a reader stopped. `at` is a byte offset into the text.
#[derive(Debug)]
pub enum Fault {
    /// The text is not valid in this form.
    Invalid {
        /// Where the fault is.
        at: usize,
        /// What is wrong and what to do.
        cause: String,
    },
    /// The bytes would pass their limit.
    Full {
        /// Where the reader had got to.
        at: usize,
    },
}

impl Fault {
    /// The text is not valid at this offset.
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self::Invalid { at, cause: cause.into() }
    }

    /// The text has a character whose byte cannot be known.
    pub fn unknown_code_page(at: usize) -> Self {
        let cause = "this text is not ASCII and the file is not UTF-8, so its code page is unknown; save the file as \
                     UTF-8, or write these bytes in hex";
        Self::new(at, cause)
    }
}

/// Decoded bytes, which never take more memory than their limit.
#[derive(Debug)]
pub struct Output {
    /// What has been decoded so far.
    pub bytes: Vec<u8>,
    limit: usize,
}

impl Output {
    /// An empty output that holds at most `limit` bytes.
    pub fn new(limit: usize) -> Self {
        Self { bytes: Vec::new(), limit }
    }

    /// Appends the bytes that the text spells at offset `at`.
    pub fn push(&mut self, bytes: &[u8], at: usize) -> Result<(), Fault> {
        self.reserve(bytes.len(), at)?;
        self.bytes.extend_from_slice(bytes);
        Ok(())
    }

    /// Appends `times` more copies of the bytes from `start` on.
    pub fn repeat(&mut self, start: usize, times: usize, at: usize) -> Result<(), Fault> {
        let more = (self.bytes.len() - start).saturating_mul(times);
        self.reserve(more, at)?;
        let end = self.bytes.len() + more;
        while self.bytes.len() < end {
            let length = (self.bytes.len() - start).min(end - self.bytes.len());
            self.bytes.extend_from_within(start..start + length);
        }
        Ok(())
    }

    fn reserve(&mut self, more: usize, at: usize) -> Result<(), Fault> {
        let length = self.bytes.len();
        if more > self.limit - length {
            return Err(Fault::Full { at });
        }
        if more > self.bytes.capacity() - length {
            let growth = more.max(length).min(self.limit - length);
            self.bytes.try_reserve_exact(growth).map_err(|_| Fault::Full { at })?;
        }
        Ok(())
    }
}

/// A line and a column, both counted from 1 as an editor does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    line: usize,
    column: usize,
}

impl Place {
    /// The place of a byte offset in a text.
    pub fn of(text: &str, at: usize) -> Self {
        let before = &text[..text.floor_char_boundary(at)];
        let line_start = before.rfind(LINE_ENDS).map_or(0, |end| end + 1);
        let line_ends = before.matches(LINE_ENDS).count() - before.matches("\r\n").count();
        Self { line: line_ends + 1, column: before[line_start..].chars().count() + 1 }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

/// The characters that end a line.
pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The length of the first line of `text`, without its line end.
pub fn line_length(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len())
}

/// White space, with the invisible characters that editors and chat programs leave behind.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}')
}

/// A piece of the user's text, made short and safe for a terminal.
pub fn shown(piece: &str) -> String {
    const LONGEST: usize = 24;
    let mut shown = String::new();
    for character in piece.chars().take(LONGEST) {
        if character.is_ascii_graphic() || character == ' ' || character.is_alphanumeric() {
            shown.push(character);
        } else {
            shown.push_str(&format!("<U+{:04X}>", u32::from(character)));
        }
    }
    if piece.chars().nth(LONGEST).is_some() {
        shown.push_str("...");
    }
    shown
}
