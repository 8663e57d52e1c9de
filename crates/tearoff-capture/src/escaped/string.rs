//! The characters and escapes inside a string.

use tearoff_escpos::text_input::{BoundedBytes, TextFault};

use super::conventions::{Conventions, NonAscii};
use super::cursor::Cursor;
use crate::GuessedEncoding;
use crate::ascii::ESC;
use crate::text::{CUT_SHORT, control_escape, is_quote};

/// What a line end in the text stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LineEnds {
    /// Nothing, if the text writes its line feeds as escapes.
    MayWrap,
    /// Always a line feed, as between Python's triple quotes.
    Kept,
}

pub(super) struct StringReader<'a> {
    pub(super) cursor: Cursor<'a>,
    pub(super) conventions: Conventions,
    pub(super) out: BoundedBytes,
    /// The encoding that was last given to a character outside ASCII.
    pub(super) guessed_encoding: Option<GuessedEncoding>,
}

impl<'a> StringReader<'a> {
    pub(super) fn new(text: &'a str, conventions: Conventions, limit: usize) -> Self {
        Self { cursor: Cursor { text, at: 0 }, conventions, out: BoundedBytes::new(limit), guessed_encoding: None }
    }

    /// Reads one character or one escape.
    pub(super) fn read_character(&mut self, line_ends: LineEnds) -> Result<(), TextFault> {
        let at = self.cursor.at;
        let Some(next) = self.cursor.take() else { return Ok(()) };
        match next {
            '\\' => {
                self.skip_repeated_backslashes();
                self.read_escape(at)
            }
            '%' if self.conventions.is_url => match self.cursor.take_hex_digits(2) {
                Some(value) => self.push_escaped(value, at),
                None => Err(TextFault::new(at, "% needs two hex digits; write %25 for a percent sign")),
            },
            '\r' if self.cursor.peek() == Some('\n') => Ok(()),
            '\r' | '\n' if line_ends == LineEnds::MayWrap && self.conventions.escapes_line_feeds => Ok(()),
            '\r' => self.out.push(b"\n", at),
            _ if next.is_ascii() => self.out.push(&[next as u8], at),
            _ => self.push_non_ascii(next, at),
        }
    }

    /// After one backslash, moves past the others that together mean a single one.
    fn skip_repeated_backslashes(&mut self) {
        self.cursor.skip(&self.conventions.backslash[1..]);
    }

    /// Reads what follows the backslash at `at`.
    fn read_escape(&mut self, at: usize) -> Result<(), TextFault> {
        if let Some(value) = self.take_octal() {
            return self.push_escaped(value, at);
        }
        let Some(letter) = self.cursor.take() else { return Err(TextFault::new(at, CUT_SHORT)) };
        match letter {
            'x' if self.cursor.peek() != Some('{') => match self.take_hex_byte() {
                Some(value) => self.push_escaped(value, at),
                None => Err(self.lacks_digits(at)),
            },
            'x' | 'u' => self.read_code_point(4, at),
            'U' => self.read_code_point(8, at),
            'e' | 'E' => self.out.push(&[ESC], at),
            '\\' => {
                self.skip_repeated_backslashes();
                self.out.push(b"\\", at)
            }
            '"' | '\'' | '/' | '$' | '?' | '`' => self.out.push(&[letter as u8], at),
            // A backslash at the end of a line joins it to the next.
            '\n' => Ok(()),
            '\r' => {
                self.cursor.skip("\n");
                Ok(())
            }
            _ => match control_escape(letter) {
                Some(byte) => self.out.push(&[byte], at),
                None => Err(self.bad_escape(at, "is not an escape; write \\\\ for a backslash")),
            },
        }
    }

    fn take_octal(&mut self) -> Option<u32> {
        let most_digits = match self.cursor.peek()? {
            '0' if self.conventions.is_echo => 4,
            '0'..='7' => 3,
            _ => return None,
        };
        self.cursor.take_digits(8, most_digits)
    }

    /// Takes the digits after `\x`. C and PHP allow one digit. Elsewhere it is what remains of a byte.
    fn take_hex_byte(&mut self) -> Option<u32> {
        let start = self.cursor.at;
        let value = self.cursor.take_digits(16, 2)?;
        if self.cursor.at - start == 2 {
            return Some(value);
        }
        let ends_clearly = self.cursor.peek().is_some_and(|next| next == '\\' || is_quote(next));
        if ends_clearly && !self.conventions.is_python { Some(value) } else { None }
    }

    /// A code point up to 255 is one byte, and any other is UTF-8.
    fn read_code_point(&mut self, digits: usize, at: usize) -> Result<(), TextFault> {
        let Some(character) = self.take_code_point(digits) else { return Err(self.lacks_digits(at)) };
        match u8::try_from(character) {
            Ok(byte) => self.out.push(&[byte], at),
            Err(_) => self.push_utf8(character, at),
        }
    }

    /// Takes `{1b}`, or exactly so many hex `digits` and, where they need it, the second half of a surrogate pair.
    fn take_code_point(&mut self, digits: usize) -> Option<char> {
        const MOST_DIGITS_IN_BRACES: usize = 6;
        if self.cursor.skip("{") {
            let value = self.cursor.take_digits(16, MOST_DIGITS_IN_BRACES)?;
            return if self.cursor.skip("}") { char::from_u32(value) } else { None };
        }
        let value = self.cursor.take_hex_digits(digits)?;
        char::from_u32(value).or_else(|| self.take_second_surrogate(value))
    }

    fn take_second_surrogate(&mut self, first: u32) -> Option<char> {
        if !self.cursor.skip(&format!("{}u", self.conventions.backslash)) {
            return None;
        }
        let second = self.cursor.take_digits(16, 4)?;
        let pair = [u16::try_from(first).ok()?, u16::try_from(second).ok()?];
        char::decode_utf16(pair).next()?.ok()
    }

    fn push_escaped(&mut self, value: u32, at: usize) -> Result<(), TextFault> {
        match u8::try_from(value) {
            Ok(byte) => self.out.push(&[byte], at),
            Err(_) => Err(self.bad_escape(at, "is more than 255; correct it")),
        }
    }

    fn push_non_ascii(&mut self, character: char, at: usize) -> Result<(), TextFault> {
        match (self.conventions.non_ascii, u8::try_from(character)) {
            (NonAscii::Unknown, _) => Err(TextFault::unknown_code_page(at)),
            (NonAscii::Latin1, Ok(byte)) => {
                self.guessed_encoding = Some(GuessedEncoding::Latin1);
                self.out.push(&[byte], at)
            }
            _ => self.push_utf8(character, at),
        }
    }

    fn push_utf8(&mut self, character: char, at: usize) -> Result<(), TextFault> {
        self.guessed_encoding = Some(GuessedEncoding::Utf8);
        self.out.push(character.encode_utf8(&mut [0; 4]).as_bytes(), at)
    }

    fn lacks_digits(&self, at: usize) -> TextFault {
        self.bad_escape(at, "lacks hex digits or is half a character; copy it again")
    }

    /// A fault that quotes the escape from `at` up to the cursor.
    fn bad_escape(&self, at: usize, complaint: &str) -> TextFault {
        TextFault::quoting(at, &self.cursor.before()[at..], complaint)
    }
}
