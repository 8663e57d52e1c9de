//! Faults that point into a text, and how a message shows that text.

use std::fmt;

use super::LINE_ENDS;

/// Why a reader stopped. `at` is a byte offset into the text.
#[derive(Debug)]
pub enum TextFault {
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

impl TextFault {
    /// The text is not valid at this offset.
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self::Invalid { at, cause: cause.into() }
    }

    /// The `piece` of text at this offset is not valid. The message quotes it, and goes on with `complaint`.
    pub fn quoting(at: usize, piece: &str, complaint: &str) -> Self {
        Self::new(at, format!("`{}` {complaint}", safe_excerpt(piece)))
    }

    /// The text has a character whose byte cannot be known.
    pub fn unknown_code_page(at: usize) -> Self {
        let cause = "this text is not ASCII and the file is not UTF-8, so its code page is unknown; save the file as \
                     UTF-8, or write these bytes in hex";
        Self::new(at, cause)
    }

    /// The offset at which the reader stopped.
    pub fn at(&self) -> usize {
        match self {
            Self::Invalid { at, .. } | Self::Full { at } => *at,
        }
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
        // CR LF is two of the characters that end a line, but one line end.
        let lines_above = before.matches(LINE_ENDS).count() - before.matches("\r\n").count();
        let line_start = before.rfind(LINE_ENDS).map_or(0, |end| end + 1);
        Self { line: lines_above + 1, column: before[line_start..].chars().count() + 1 }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

/// A piece of the user's text, made short and safe for a terminal.
pub fn safe_excerpt(piece: &str) -> String {
    const LONGEST: usize = 24;
    let mut excerpt = String::new();
    for (index, character) in piece.chars().enumerate() {
        if index == LONGEST {
            excerpt.push_str("...");
            break;
        }
        if character.is_ascii_graphic() || character == ' ' || character.is_alphanumeric() {
            excerpt.push(character);
        } else {
            excerpt.push_str(&format!("<U+{:04X}>", u32::from(character)));
        }
    }
    excerpt
}
