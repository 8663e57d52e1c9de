//! The tokens of a list of numbers, as consoles print it and programming languages spell it.

use tearoff_escpos::text_input::{LINE_ENDS, TextFault, is_blank, line_length};

use crate::text::{is_quote, starts_with_ellipsis};

pub(super) struct Token<'a> {
    pub(super) kind: Kind<'a>,
    /// The token as it is written.
    pub(super) spelling: &'a str,
    /// Where it starts in the text.
    pub(super) at: usize,
}

impl Token<'_> {
    pub(super) fn fault(&self, complaint: &str) -> TextFault {
        TextFault::quoting(self.at, self.spelling, complaint)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind<'a> {
    /// Hex digits with no sign of their radix. A long run may have a typing mistake in it.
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

impl Kind<'_> {
    /// Whether it stands for one or more bytes.
    pub(super) fn is_item(self) -> bool {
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

/// The tokens of a text, without its separators, comments and noise.
#[derive(Clone)]
pub(super) struct Tokens<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, at: usize) -> Self {
        Self { text, at }
    }

    /// Moves past separators and comments, and returns the offset reached.
    pub(super) fn skip_gaps(&mut self) -> usize {
        loop {
            let length = self.gap_length();
            if length == 0 {
                return self.at;
            }
            self.at += length;
        }
    }

    /// Whether the byte before the next token passes a test.
    fn follows(&self, test: impl Fn(&u8) -> bool) -> bool {
        self.text.as_bytes()[..self.at].last().is_some_and(test)
    }

    /// The length of the separator or comment that comes next, or 0.
    fn gap_length(&self) -> usize {
        let rest = &self.text[self.at..];
        match rest.as_bytes() {
            [b' ' | b',' | b'\n', ..] => 1,
            [b';', ..] if self.ends_statement() || self.separates_numbers(&rest[1..]) => 1,
            [b'#' | b';', ..] | [b'/', b'/', ..] => line_length(rest),
            [b'/', b'*', ..] => rest.find("*/").map_or(rest.len(), |end| end + "*/".len()),
            // The dot of a call such as `.toByte()`.
            [b'.', b'a'..=b'z', ..] => 1,
            // The length that `xxd -i` declares after the array.
            [b'u', ..] if rest.starts_with("unsigned int ") && self.follows(u8::is_ascii_whitespace) => {
                line_length(rest)
            }
            [b'"' | b'[', b'0'..=b'9', ..] => index_length(rest),
            [b'"', ..] => buffer_field_length(rest),
            _ => match rest.chars().next() {
                Some(next) if is_blank(next) => next.len_utf8(),
                _ => 0,
            },
        }
    }

    /// After a closing bracket, a semicolon starts no comment.
    fn ends_statement(&self) -> bool {
        self.follows(|byte| b")]}".contains(byte))
    }

    /// Nor does it in `27;64;10` and `27; 64; 10`.
    fn separates_numbers(&self, after_semicolon: &str) -> bool {
        const LONGEST_ITEM: usize = "0x1B".len();
        let after = after_semicolon.strip_prefix(' ').unwrap_or(after_semicolon);
        let (word, rest) = after.split_at(word_length(after));
        let is_one_byte = word.len() <= LONGEST_ITEM && classify(word).is_item();
        let stands_alone = !rest.starts_with(|next: char| next.is_ascii() && next != ';' && !LINE_ENDS.contains(&next));
        self.follows(u8::is_ascii_alphanumeric) && is_one_byte && stands_alone
    }

    /// The token that comes next, once the gaps have been skipped.
    fn peek(&self) -> Option<Token<'a>> {
        let rest = &self.text[self.at..];
        let next = rest.chars().next()?;
        let token = |kind, length: usize| Token { kind, spelling: &rest[..length], at: self.at };
        Some(match rest.as_bytes() {
            [b'\'', byte @ b' '..=b'~', b'\'', ..] if *byte != b'\\' => token(Kind::Character(*byte), 3),
            [b'\'', b'\\', b'n', b'\'', ..] => token(Kind::Character(b'\n'), 4),
            [b'[' | b'{' | b'(' | b'<', ..] => token(Kind::Open, 1),
            [b']' | b'}' | b')' | b'>', ..] => token(Kind::Close, 1),
            [b'-' | b':', ..] if self.follows(u8::is_ascii_alphanumeric) => token(Kind::Joint, 1),
            [b'-', b'0'..=b'9', ..] => {
                let length = 1 + word_length(&rest[1..]);
                token(Kind::Negative(&rest[1..length]), length)
            }
            [b'&', b'H' | b'h', ..] => {
                let length = 2 + word_length(&rest[2..]);
                token(marked_hex(&rest[2..length]), length)
            }
            // `0x1b0x40`, with nothing between the items.
            [b'0', b'x', high, low, b'0', b'x', ..] if high.is_ascii() && low.is_ascii() => {
                token(marked_hex(&rest[2..4]), 4)
            }
            _ if next.is_ascii_alphanumeric() => {
                let length = word_length(rest);
                token(classify(&rest[..length]), length)
            }
            _ if starts_with_ellipsis(rest) => {
                let after_dots = rest.trim_start_matches(['.', '…']);
                token(Kind::Ellipsis, rest.len() - after_dots.len())
            }
            _ if is_quote(next) => token(Kind::Quote, next.len_utf8()),
            _ => token(Kind::Other, next.len_utf8()),
        })
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            self.skip_gaps();
            let token = self.peek()?;
            self.at += token.spelling.len();
            let is_noise = token.kind == Kind::Other && NOISE.contains(&token.spelling);
            if !is_noise {
                return Some(token);
            }
        }
    }
}

fn word_length(text: &str) -> usize {
    text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
}

/// The length of the `"0":` in a typed array turned to JSON, or of the `[0] =>` that PHP prints. Otherwise 0.
fn index_length(text: &str) -> usize {
    let after_digits = text[1..].trim_start_matches(|c: char| c.is_ascii_digit());
    match after_digits.strip_prefix("\":").or(after_digits.strip_prefix("] =>")) {
        Some(rest) => text.len() - rest.len(),
        None => 0,
    }
}

fn buffer_field_length(text: &str) -> usize {
    for field in BUFFER_FIELDS {
        if text.starts_with(field) {
            return field.len();
        }
    }
    0
}

fn classify(word: &str) -> Kind<'_> {
    if is_hex(word) || is_run_with_mistakes(word) {
        return Kind::Bare(word);
    }
    let word = without_type_suffix(word);
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => marked_hex(&word[2..]),
        [b'0'..=b'9', .., b'h' | b'H'] => marked_hex(&word[..word.len() - 1]),
        [b'0'..=b'9', ..] if is_hex(word) => Kind::Bare(word),
        _ => Kind::Other,
    }
}

fn marked_hex(digits: &str) -> Kind<'_> {
    if is_hex(digits) { Kind::Hex(digits) } else { Kind::Other }
}

fn is_hex(digits: &str) -> bool {
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// A long word that is nearly all hex is a run with typing mistakes, which the reader can point to.
fn is_run_with_mistakes(word: &str) -> bool {
    const CHARACTERS_PER_MISTAKE: usize = 8;
    if word.len() < CHARACTERS_PER_MISTAKE || word.starts_with("0x") {
        return false;
    }
    let mistakes = word.bytes().filter(|byte| !byte.is_ascii_hexdigit()).count();
    mistakes <= word.len() / CHARACTERS_PER_MISTAKE
}

/// Rust writes `27u8`, and C writes `27U`.
fn without_type_suffix(word: &str) -> &str {
    for suffix in ["_u8", "u8", "u", "U"] {
        if let Some(number) = word.strip_suffix(suffix) {
            return number;
        }
    }
    word
}
