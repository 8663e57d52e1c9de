//! Small pieces of text reading that several forms share.

use tearoff_escpos::text_input::{is_blank, line_length};

/// Straight quotes, and the curly ones that chat programs put in their place.
pub(crate) const DOUBLE_QUOTES: [char; 3] = ['"', '“', '”'];
pub(crate) const SINGLE_QUOTES: [char; 3] = ['\'', '‘', '’'];

/// The cause of a fault where a paste ends too soon.
pub(crate) const CUT_SHORT: &str = "the paste is cut short here; copy all of it, or save the bytes to a file";

pub(crate) fn is_quote(character: char) -> bool {
    DOUBLE_QUOTES.contains(&character) || SINGLE_QUOTES.contains(&character)
}

/// Whether the text starts with the dots that a console prints in place of what it left out.
pub(crate) fn starts_with_ellipsis(text: &str) -> bool {
    text.starts_with("...") || text.starts_with('…')
}

pub(crate) fn contains_any(text: &str, pieces: &[&str]) -> bool {
    pieces.iter().any(|piece| text.contains(piece))
}

/// The pieces of a text between its blanks.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

/// The byte of each whole pair of hex digits.
pub(crate) fn hex_pairs(digits: &str) -> impl Iterator<Item = u8> {
    digits.as_bytes().chunks_exact(2).map(|pair| hex_value(pair[0]) * 16 + hex_value(pair[1]))
}

fn hex_value(digit: u8) -> u8 {
    char::from(digit).to_digit(16).unwrap_or(0) as u8
}

/// The control byte that C writes as a backslash and this letter.
pub(crate) fn control_escape(letter: char) -> Option<u8> {
    match letter {
        'a' => Some(0x07),
        'b' => Some(0x08),
        't' => Some(b'\t'),
        'n' => Some(b'\n'),
        'v' => Some(0x0B),
        'f' => Some(0x0C),
        'r' => Some(b'\r'),
        _ => None,
    }
}

/// One line of a text, without its line end.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub(crate) text: &'a str,
    /// Where it starts in the whole text.
    pub(crate) at: usize,
    /// Counted from 1.
    pub(crate) number: usize,
}

impl Line<'_> {
    pub(crate) fn is_blank(&self) -> bool {
        self.text.chars().all(is_blank)
    }

    pub(crate) fn end(&self) -> usize {
        self.at + self.text.len()
    }
}

pub(crate) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut at = 0;
    (1..).map_while(move |number| {
        let rest = text.get(at..).filter(|rest| !rest.is_empty())?;
        let line = Line { text: &rest[..line_length(rest)], at, number };
        at = line.end() + if text[line.end()..].starts_with("\r\n") { 2 } else { 1 };
        Some(line)
    })
}

/// Where a piece that was cut from a text starts in it.
pub(crate) fn offset_in(text: &str, piece: &str) -> usize {
    piece.as_ptr().addr() - text.as_ptr().addr()
}

/// Whether a word is one or more whole bytes in hex.
pub(crate) fn is_hex_run(word: &str) -> bool {
    !word.is_empty() && word.len().is_multiple_of(2) && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub(crate) fn is_hex_pair(word: &str) -> bool {
    word.len() == 2 && is_hex_run(word)
}
