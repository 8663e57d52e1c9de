//! Base64, in either alphabet, wrapped or not, padded or not.

use std::ops::Range;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use tearoff_escpos::text_input::{BoundedBytes, TextFault, is_blank};

use crate::Form;
use crate::attempt::{Attempt, Clarity};
use crate::text::{CUT_SHORT, is_quote, starts_with_ellipsis};

/// This many characters make three bytes.
const GROUP: usize = 4;
/// How many characters are decoded at once.
const BATCH: usize = 1024 * GROUP;

/// How JSON strings and URLs spell base64's own characters.
const SPELLINGS: [(&str, char); 8] = [
    ("\\/", '/'),
    ("\\n", '\n'),
    ("\\r", '\r'),
    ("\\u003d", '='),
    ("\\u002B", '+'),
    ("%2F", '/'),
    ("%2B", '+'),
    ("%3D", '='),
];

pub(crate) fn read(text: &str, limit: usize) -> Attempt {
    let range = unquoted(text);
    let data = &text[range.clone()];
    let scheme = scheme_length(data);
    let mut decoder = Decoder { out: BoundedBytes::new(limit), pending: Vec::new() };
    let outcome = decoder.read(&text[..range.end], range.start + scheme);
    if outcome.is_err() {
        // The bytes before the fault show whether this was base64 at all.
        decoder.flush_whole_groups();
    }
    let clarity = if scheme > 0 { Clarity::Certain } else { clarity_of(data, outcome.is_ok()) };
    Attempt { form: Form::Base64, clarity, bytes: decoder.out.bytes, outcome, doubt: None }
}

/// Most short words are valid base64, so the first word must not look like one.
fn clarity_of(data: &str, is_whole: bool) -> Clarity {
    const LONGER_THAN_A_WORD: usize = 24;
    let first_word = data.split(|c| is_blank(c) || c == '\\').next().unwrap_or_default();
    if first_word.len() >= LONGER_THAN_A_WORD || first_word.contains(['+', '/', '=']) {
        return Clarity::Bare;
    }
    let after_initial = first_word.as_bytes().get(1..).unwrap_or_default();
    let is_lower_case = after_initial.iter().all(u8::is_ascii_lowercase);
    let is_upper_case = after_initial.iter().all(u8::is_ascii_uppercase);
    if is_lower_case || is_upper_case || !is_whole { Clarity::Doubtful } else { Clarity::Bare }
}

/// The range of the text without blanks and a string's quotes around it. Python puts a `b` before the quotes.
fn unquoted(text: &str) -> Range<usize> {
    let rest = text.trim_start_matches(is_blank);
    let Some(inside) = rest.strip_prefix('b').unwrap_or(rest).strip_prefix(is_quote) else {
        return text.len() - rest.len()..text.len();
    };
    let start = text.len() - inside.len();
    let content = inside.trim_end_matches(is_blank).strip_suffix(is_quote).unwrap_or(inside);
    start..start + content.len()
}

/// The length of `data:application/octet-stream;base64,`, `rawbt:base64,` and the like, or 0.
fn scheme_length(text: &str) -> usize {
    const MARK: &str = "base64,";
    const LONGEST: usize = 128;
    let head = &text[..text.floor_char_boundary(LONGEST)];
    let Some((before, _)) = head.split_once(MARK) else { return 0 };
    let is_scheme = before.is_empty() || (before.ends_with([':', ';']) && !before.contains(is_blank));
    if is_scheme { before.len() + MARK.len() } else { 0 }
}

/// The character that a text starts with, and the length of its spelling.
fn next_character(text: &str) -> Option<(char, usize)> {
    let first = text.chars().next()?;
    if matches!(first, '\\' | '%') {
        for (spelling, character) in SPELLINGS {
            if text.starts_with(spelling) {
                return Some((character, spelling.len()));
            }
        }
    }
    Some((first, first.len_utf8()))
}

struct Decoder {
    out: BoundedBytes,
    /// Characters not yet decoded, in the standard alphabet.
    pending: Vec<u8>,
}

impl Decoder {
    /// Reads the text from offset `at` on.
    fn read(&mut self, text: &str, mut at: usize) -> Result<(), TextFault> {
        let mut last_visible = at;
        while let Some((character, length)) = next_character(&text[at..]) {
            let rest = &text[at..];
            match character {
                'A'..='Z' | 'a'..='z' | '0'..='9' | '+' | '/' => self.pending.push(character as u8),
                '-' => self.pending.push(b'+'),
                '_' => self.pending.push(b'/'),
                // Padding ends a piece, and another may follow: programs log each write by itself.
                '=' => self.flush(last_visible)?,
                ' ' if at == last_visible + 1 && self.space_splits_a_group(rest) => {
                    let cause = "a space splits the data; if a URL turned + into it, put the + back";
                    return Err(TextFault::new(at, cause));
                }
                _ if is_blank(character) => {}
                // An Android intent URL goes on after its data.
                _ if rest.starts_with("#Intent;") => break,
                _ if starts_with_ellipsis(rest) => return Err(TextFault::new(at, CUT_SHORT)),
                _ => {
                    let complaint = "is not a base64 character; remove what is not part of the data";
                    return Err(TextFault::quoting(at, &rest[..length], complaint));
                }
            }
            if !is_blank(character) {
                last_visible = at;
            }
            if self.pending.len() == BATCH {
                self.flush(at)?;
            }
            at += length;
        }
        self.flush(last_visible)
    }

    fn space_splits_a_group(&self, from_space: &str) -> bool {
        !self.pending.len().is_multiple_of(GROUP) && from_space[1..].starts_with(char::is_alphanumeric)
    }

    /// Decodes the pending characters. A fault points to offset `at`.
    fn flush(&mut self, at: usize) -> Result<(), TextFault> {
        let cause = "the data ends inside a byte, so characters are missing; copy it again";
        let bytes = STANDARD_NO_PAD.decode(&self.pending).map_err(|_| TextFault::new(at, cause))?;
        self.pending.clear();
        self.out.push(&bytes, at)
    }

    /// Decodes what it can after a fault. A second fault would add nothing to the first.
    fn flush_whole_groups(&mut self) {
        let left_over = self.pending.len() % GROUP;
        self.pending.truncate(self.pending.len() - left_over);
        let _ = self.flush(0);
    }
}
