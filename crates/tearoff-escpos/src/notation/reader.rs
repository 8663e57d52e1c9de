//! Notation to bytes.

use super::byte_named;
use super::fault::{Fault, Output, is_blank, line_length, shown};

/// Chat programs and word processors put these in place of `"`.
const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];
const APOSTROPHES: [char; 3] = ['\'', '‘', '’'];

fn is_separator(character: char) -> bool {
    character == ',' || is_blank(character)
}

fn is_quote(character: char) -> bool {
    character == '"' || CURLY_QUOTES.contains(&character)
}

fn starts_comment(text: &str) -> bool {
    text.starts_with('#') || text.starts_with(APOSTROPHES) || text.starts_with("//")
}

/// After a fault, the fields tell what was read up to it.
pub struct Reader<'a> {
    text: &'a str,
    at: usize,
    /// The bytes read so far.
    pub out: Output,
    /// The text came from a file in an unknown code page, so only its ASCII can be trusted.
    pub ascii_only: bool,
    /// Whether the text named a control character.
    pub has_names: bool,
    /// Whether the text had a quoted string.
    pub has_strings: bool,
}

impl<'a> Reader<'a> {
    /// A reader that gives at most `limit` bytes.
    pub fn new(text: &'a str, limit: usize) -> Self {
        Self { text, at: 0, out: Output::new(limit), ascii_only: false, has_names: false, has_strings: false }
    }

    /// Reads the whole text.
    pub fn read(&mut self) -> Result<(), Fault> {
        while let Some(next) = self.rest().chars().next() {
            if is_separator(next) {
                self.at += next.len_utf8();
            } else if starts_comment(self.rest()) {
                self.at += line_length(self.rest());
            } else {
                let start = self.out.bytes.len();
                if is_quote(next) { self.string(next) } else { self.word() }?;
                self.repeat(start)?;
            }
        }
        Ok(())
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn string(&mut self, opening: char) -> Result<(), Fault> {
        let start = self.at;
        let inside = &self.rest()[opening.len_utf8()..];
        // Between straight quotes, curly ones are text.
        let ends = |c: char| matches!(c, '"' | '\n' | '\r') || (opening != '"' && is_quote(c));
        let Some((length, closing)) = inside.char_indices().find(|&(_, c)| ends(c)).filter(|&(_, c)| is_quote(c))
        else {
            return Err(Fault::new(start, "this string is not closed; end it with \" on the same line"));
        };
        self.at += opening.len_utf8() + length + closing.len_utf8();
        if self.rest().starts_with(is_quote) {
            return Err(Fault::new(self.at, "two strings touch; put a space between them, or 0x22 for a double quote"));
        }
        self.has_strings = true;
        if self.ascii_only && !inside[..length].is_ascii() {
            return Err(Fault::unknown_code_page(start));
        }
        self.out.push(&inside.as_bytes()[..length], start)
    }

    fn word(&mut self) -> Result<(), Fault> {
        let start = self.at;
        let word = self.take_word();
        let byte = byte_of(word).map_err(|cause| Fault::new(start, cause))?;
        self.has_names |= word.starts_with(char::is_alphabetic);
        self.out.push(&[byte], start)?;
        if matches!(word, "ESC" | "GS" | "FS") { self.refuse_single_quotes() } else { Ok(()) }
    }

    /// Takes at least one character, unless the text has ended.
    fn take_word(&mut self) -> &'a str {
        let rest = self.rest();
        let ends = |&(at, c): &(usize, char)| {
            !c.is_ascii_alphanumeric() && (is_separator(c) || is_quote(c) || c == '*' || starts_comment(&rest[at..]))
        };
        let length = rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(at, _)| at);
        self.at += length;
        &rest[..length]
    }

    /// In `ESC 'a' 1` the apostrophe would start a comment and silently drop the rest of the command.
    fn refuse_single_quotes(&self) -> Result<(), Fault> {
        let rest = self.rest().trim_start_matches(' ');
        let Some(inside) = rest.strip_prefix(APOSTROPHES) else { return Ok(()) };
        let length = inside.bytes().take(3).take_while(|&byte| byte.is_ascii_graphic() && byte != b'\'').count();
        if length > 0 && inside[length..].starts_with(APOSTROPHES) {
            let cause = format!("' starts a comment; write \"{}\" in double quotes", &inside[..length]);
            return Err(Fault::new(self.text.len() - rest.len(), cause));
        }
        Ok(())
    }

    /// Applies a `*n`, if one follows, to the bytes from `start` on.
    fn repeat(&mut self, start: usize) -> Result<(), Fault> {
        let Some(after) = self.rest().trim_start_matches(' ').strip_prefix('*') else { return Ok(()) };
        let star = self.text.len() - after.len() - 1;
        self.at = self.text.len() - after.trim_start_matches(' ').len();
        match number(self.take_word(), 10) {
            Some(times @ 1..) => self.out.repeat(start, times - 1, star),
            _ => Err(Fault::new(star, "a repeat needs a decimal count of 1 or more, as in 0xFF*72")),
        }
    }
}

/// The value of a run of digits, or `usize::MAX` if it is larger.
pub fn number(digits: &str, radix: u32) -> Option<usize> {
    if digits.is_empty() {
        return None;
    }
    digits.bytes().try_fold(0usize, |value, digit| {
        Some(value.saturating_mul(radix as usize).saturating_add(char::from(digit).to_digit(radix)? as usize))
    })
}

fn byte_of(word: &str) -> Result<u8, String> {
    let value = match word.strip_prefix("0x").or_else(|| word.strip_prefix("0X")) {
        Some(digits) => number(digits, 16),
        None => number(word, 10),
    };
    match value {
        Some(value) => u8::try_from(value).map_err(|_| too_large(word, value)),
        None => byte_named(word).ok_or_else(|| unknown(word)),
    }
}

fn too_large(word: &str, value: usize) -> String {
    let word = shown(word);
    match u16::try_from(value).map(u16::to_le_bytes) {
        Ok([low, high]) => format!("`{word}` is more than 255; as nL nH, write {low} {high}"),
        Err(_) => format!("`{word}` is more than 255; write each byte as a number of its own"),
    }
}

fn unknown(word: &str) -> String {
    let shown = shown(word);
    let capitals = shown.to_ascii_uppercase();
    let advice = if byte_named(&capitals).is_some() {
        format!("write {capitals} in capitals")
    } else if word.len() == 2 && number(word, 16).is_some() {
        format!("write 0x{shown} for a byte in hex, or \"{shown}\" for text")
    } else {
        format!("write \"{shown}\" for text, or start a comment with #")
    };
    format!("`{shown}` is not a control name, a number or a string; {advice}")
}
