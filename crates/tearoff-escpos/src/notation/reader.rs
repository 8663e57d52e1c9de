//! Notation to bytes.

use super::byte_named;
use crate::text_input::{BoundedBytes, LINE_ENDS, TextFault, is_blank, line_length, parse_digits, safe_excerpt};

/// Chat programs and word processors put these in place of `"`.
const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];
const APOSTROPHES: [char; 3] = ['\'', '‘', '’'];

/// What came of reading a text that may not be notation at all. After a fault, it tells what was read up to there.
#[derive(Debug)]
pub struct Trial {
    /// The bytes that were read.
    pub bytes: Vec<u8>,
    /// Whether the text was read to its end.
    pub outcome: Result<(), TextFault>,
    /// Whether the text named a control character.
    pub has_names: bool,
    /// Whether the text had a quoted string.
    pub has_strings: bool,
}

/// Reads as much of `text` as is notation, giving at most `limit` bytes.
///
/// `ascii_only` refuses other characters in strings. It is for a text that came in an unknown code page.
pub fn try_reading(text: &str, limit: usize, ascii_only: bool) -> Trial {
    let out = BoundedBytes::new(limit);
    let mut reader = Reader { text, at: 0, out, ascii_only, has_names: false, has_strings: false };
    let outcome = reader.read_all();
    Trial { bytes: reader.out.bytes, outcome, has_names: reader.has_names, has_strings: reader.has_strings }
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    out: BoundedBytes,
    ascii_only: bool,
    has_names: bool,
    has_strings: bool,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn read_all(&mut self) -> Result<(), TextFault> {
        while let Some(next) = self.rest().chars().next() {
            if is_separator(next) {
                self.at += next.len_utf8();
            } else if starts_comment(self.rest()) {
                self.at += line_length(self.rest());
            } else {
                self.read_token(next)?;
            }
        }
        Ok(())
    }

    fn read_token(&mut self, first: char) -> Result<(), TextFault> {
        let start = self.out.bytes.len();
        if is_quote(first) {
            self.read_string(first)?;
        } else {
            self.read_word()?;
        }
        self.read_repeat(start)
    }

    fn read_string(&mut self, opening: char) -> Result<(), TextFault> {
        let start = self.at;
        self.at += opening.len_utf8();
        let Some((length, closing)) = find_closing_quote(self.rest(), opening) else {
            return Err(TextFault::new(start, "this string is not closed; end it with \" on the same line"));
        };
        let content = &self.rest()[..length];
        self.at += length + closing.len_utf8();
        if self.rest().starts_with(is_quote) {
            let cause = "two strings touch; put a space between them, or 0x22 for a double quote";
            return Err(TextFault::new(self.at, cause));
        }
        self.has_strings = true;
        if self.ascii_only && !content.is_ascii() {
            return Err(TextFault::unknown_code_page(start));
        }
        self.out.push(content.as_bytes(), start)
    }

    /// Reads a name or a number.
    fn read_word(&mut self) -> Result<(), TextFault> {
        let start = self.at;
        let word = self.take_word();
        let byte = byte_of(word).map_err(|complaint| TextFault::quoting(start, word, &complaint))?;
        if word.starts_with(char::is_alphabetic) {
            self.has_names = true;
        }
        self.out.push(&[byte], start)?;
        if matches!(word, "ESC" | "GS" | "FS") {
            self.refuse_single_quotes()?;
        }
        Ok(())
    }

    fn take_word(&mut self) -> &'a str {
        let rest = self.rest();
        let length = word_length(rest);
        self.at += length;
        &rest[..length]
    }

    /// In `ESC 'a' 1` the apostrophe would start a comment and silently drop the rest of the command.
    fn refuse_single_quotes(&self) -> Result<(), TextFault> {
        const LONGEST_NAME: usize = 3;
        let rest = self.rest().trim_start_matches(' ');
        let Some(inside) = rest.strip_prefix(APOSTROPHES) else { return Ok(()) };
        let is_in_name = |byte: &u8| byte.is_ascii_graphic() && *byte != b'\'';
        let length = inside.bytes().take(LONGEST_NAME).take_while(is_in_name).count();
        if length > 0 && inside[length..].starts_with(APOSTROPHES) {
            let cause = format!("' starts a comment; write \"{}\" in double quotes", &inside[..length]);
            return Err(TextFault::new(self.offset_of(rest), cause));
        }
        Ok(())
    }

    /// Applies a `*n`, if one follows, to the bytes from `start` on.
    fn read_repeat(&mut self, start: usize) -> Result<(), TextFault> {
        let rest = self.rest().trim_start_matches(' ');
        let Some(after_star) = rest.strip_prefix('*') else { return Ok(()) };
        let star = self.offset_of(rest);
        self.at = self.offset_of(after_star.trim_start_matches(' '));
        match parse_digits(self.take_word(), 10) {
            Some(times @ 1..) => self.out.repeat(start, times - 1, star),
            _ => Err(TextFault::new(star, "a repeat needs a decimal count of 1 or more, as in 0xFF*72")),
        }
    }

    /// Where an end part of the text starts.
    fn offset_of(&self, tail: &str) -> usize {
        self.text.len() - tail.len()
    }
}

fn is_separator(character: char) -> bool {
    character == ',' || is_blank(character)
}

fn is_quote(character: char) -> bool {
    character == '"' || CURLY_QUOTES.contains(&character)
}

fn starts_comment(text: &str) -> bool {
    text.starts_with('#') || text.starts_with(APOSTROPHES) || text.starts_with("//")
}

/// The offset and the character of the quote that ends a string, if it is on this line.
fn find_closing_quote(inside: &str, opening: char) -> Option<(usize, char)> {
    for (at, character) in inside.char_indices() {
        if LINE_ENDS.contains(&character) {
            return None;
        }
        // Between straight quotes, curly ones are text.
        if character == '"' || (opening != '"' && is_quote(character)) {
            return Some((at, character));
        }
    }
    None
}

/// A word has at least one character, unless the text is empty.
fn word_length(text: &str) -> usize {
    for (at, character) in text.char_indices().skip(1) {
        if character.is_ascii_alphanumeric() {
            continue;
        }
        if is_separator(character) || is_quote(character) || character == '*' || starts_comment(&text[at..]) {
            return at;
        }
    }
    text.len()
}

/// The byte that a name or number stands for, or what is wrong with it.
fn byte_of(word: &str) -> Result<u8, String> {
    let value = match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => parse_digits(&word[2..], 16),
        _ => parse_digits(word, 10),
    };
    match value {
        Some(value) => u8::try_from(value).map_err(|_| too_large(value)),
        None => byte_named(word).ok_or_else(|| unknown_word(word)),
    }
}

fn too_large(value: u64) -> String {
    match u16::try_from(value).map(u16::to_le_bytes) {
        Ok([low, high]) => format!("is more than 255; as nL nH, write {low} {high}"),
        Err(_) => "is more than 255; write each byte as a number of its own".into(),
    }
}

fn unknown_word(word: &str) -> String {
    let excerpt = safe_excerpt(word);
    let capitals = excerpt.to_ascii_uppercase();
    let advice = if byte_named(&capitals).is_some() {
        format!("write {capitals} in capitals")
    } else if word.len() == 2 && parse_digits(word, 16).is_some() {
        format!("write 0x{excerpt} for a byte in hex, or \"{excerpt}\" for text")
    } else {
        format!("write \"{excerpt}\" for text, or start a comment with #")
    };
    format!("is not a control name, a number or a string; {advice}")
}
