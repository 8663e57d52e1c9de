//! The tokens of a list of numbers, as consoles print it and programming languages spell it.

use crate::reading::starts_with_ellipsis;
use tearoff_escpos::notation::fault::{is_blank, line_length};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Token<'a> {
    /// Hex digits with no sign of their radix. A long run may have a slip in it.
    Bare(&'a str),
    /// The digits of `0x1B`, `&H1B` or `1Bh`.
    Hex(&'a str),
    /// The digits after a minus sign.
    Negative(&'a str),
    /// `'@'`
    Character(u8),
    Open,
    Close,
    Quote,
    /// The `-` or `:` in `1B-40` and `1b:40`.
    Joint,
    Ellipsis,
    Other,
}

impl Token<'_> {
    pub(crate) fn is_item(self) -> bool {
        matches!(self, Self::Bare(_) | Self::Hex(_) | Self::Negative(_) | Self::Character(_))
    }
}

/// Casts, constructors and arguments, which spell no byte.
const NOISE: [&str; 16] = [
    "byte", "sbyte", "Byte", "char", "unsigned", "uint8_t", "uint8", "UInt8", "u8", "as", "toByte", "Buffer", "buffer",
    "bytes", "hex", "chr",
];

/// What surrounds the numbers when Node turns a Buffer to JSON.
const BUFFER_FIELDS: [&str; 3] = ["\"type\":", "\"Buffer\"", "\"data\":"];

/// Yields each token with its text and offset, and skips separators, comments and noise.
#[derive(Clone)]
pub(crate) struct Tokens<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    /// Moves past separators and comments, and returns the offset reached.
    pub(crate) fn skip_gaps(&mut self) -> usize {
        while let length @ 1.. = self.gap_length() {
            self.at += length;
        }
        self.at
    }

    fn follows(&self, test: impl Fn(&u8) -> bool) -> bool {
        self.text.as_bytes()[..self.at].last().is_some_and(test)
    }

    fn gap_length(&self) -> usize {
        let rest = &self.text[self.at..];
        match rest.as_bytes() {
            [] => 0,
            [b' ' | b',' | b'\n', ..] => 1,
            [b';', ..] if self.follows(|byte| b")]}".contains(byte)) || self.is_list_semicolon(&rest[1..]) => 1,
            [b'#' | b';', ..] | [b'/', b'/', ..] => line_length(rest),
            [b'/', b'*', ..] => rest.find("*/").map_or(rest.len(), |end| end + 2),
            [b'.', b'a'..=b'z', ..] => 1,
            // The length that `xxd -i` declares after the array.
            [b'u', ..] if rest.starts_with("unsigned int ") && self.follows(u8::is_ascii_whitespace) && self.at > 0 => {
                line_length(rest)
            }
            [b'"' | b'[', b'0'..=b'9', ..] => index_length(rest),
            [b'"', ..] => BUFFER_FIELDS.iter().find(|field| rest.starts_with(**field)).map_or(0, |field| field.len()),
            _ => rest.chars().next().filter(|&next| is_blank(next)).map_or(0, char::len_utf8),
        }
    }

    /// In `27;64;10` and `27; 64; 10` it separates numbers and starts no comment.
    fn is_list_semicolon(&self, after: &str) -> bool {
        let after = after.strip_prefix(' ').unwrap_or(after);
        let (word, rest) = after.split_at(word_length(after));
        self.follows(u8::is_ascii_alphanumeric)
            && classify(word).is_item()
            && word.len() <= 4
            && (line_length(&rest[..rest.floor_char_boundary(1)]) == 0 || rest.starts_with(';'))
    }

    fn token(&self, rest: &'a str) -> Option<(Token<'a>, usize)> {
        let next = rest.chars().next()?;
        Some(match rest.as_bytes() {
            [b'\'', byte @ (b' '..=b'[' | b']'..=b'~'), b'\'', ..] => (Token::Character(*byte), 3),
            [b'\'', b'\\', b'n', b'\'', ..] => (Token::Character(b'\n'), 4),
            [b'[' | b'{' | b'(' | b'<', ..] => (Token::Open, 1),
            [b']' | b'}' | b')' | b'>', ..] => (Token::Close, 1),
            [b'-' | b':', ..] if self.follows(u8::is_ascii_alphanumeric) => (Token::Joint, 1),
            [b'-', b'0'..=b'9', ..] => {
                let length = 1 + word_length(&rest[1..]);
                (Token::Negative(&rest[1..length]), length)
            }
            [b'&', b'H' | b'h', ..] => {
                let length = 2 + word_length(&rest[2..]);
                (hex(&rest[2..length]), length)
            }
            [b'0', b'x', high, low, b'0', b'x', ..] if high.is_ascii() && low.is_ascii() => (hex(&rest[2..4]), 4),
            _ if next.is_ascii_alphanumeric() => {
                let length = word_length(rest);
                (classify(&rest[..length]), length)
            }
            _ if starts_with_ellipsis(rest) => {
                (Token::Ellipsis, rest.len() - rest.trim_start_matches(['.', '…']).len())
            }
            _ if "\"'“”‘’".contains(next) => (Token::Quote, next.len_utf8()),
            _ => (Token::Other, next.len_utf8()),
        })
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (Token<'a>, &'a str, usize);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let at = self.skip_gaps();
            let rest = &self.text[at..];
            let (token, length) = self.token(rest)?;
            self.at += length;
            if token != Token::Other || !NOISE.contains(&&rest[..length]) {
                return Some((token, &rest[..length], at));
            }
        }
    }
}

fn word_length(text: &str) -> usize {
    text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
}

/// The length of the `"0":` in a typed array turned to JSON, or of the `[0] =>` that PHP prints.
fn index_length(text: &str) -> usize {
    let after = text[1..].trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = ["\":", "] =>"].iter().find_map(|end| after.strip_prefix(end));
    rest.map_or(0, |rest| text.len() - rest.len())
}

fn is_hex(digits: &str) -> bool {
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn hex(digits: &str) -> Token<'_> {
    if is_hex(digits) { Token::Hex(digits) } else { Token::Other }
}

fn classify(word: &str) -> Token<'_> {
    let slips = word.bytes().filter(|byte| !byte.is_ascii_hexdigit()).count();
    if is_hex(word) || (word.len() >= 8 && slips <= word.len() / 8 && !word.starts_with("0x")) {
        return Token::Bare(word);
    }
    let word = ["_u8", "u8", "u", "U"].iter().find_map(|suffix| word.strip_suffix(suffix)).unwrap_or(word);
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => hex(&word[2..]),
        [b'0'..=b'9', .., b'h' | b'H'] => hex(&word[..word.len() - 1]),
        [b'0'..=b'9', ..] if is_hex(word) => Token::Bare(word),
        _ => Token::Other,
    }
}
