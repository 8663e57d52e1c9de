//! Base64, in either alphabet, wrapped or not, padded or not.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;

use crate::Form;
use crate::reading::{CUT_SHORT, Reading, Syntax, starts_with_ellipsis};
use tearoff_escpos::notation::fault::{Fault, Output, is_blank, shown};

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

pub(crate) fn read(text: &str, limit: usize) -> Reading {
    let (start, end) = unquoted(text);
    let prefix = prefix_length(&text[start..end]);
    let mut decoder = Decoder { out: Output::new(limit), pending: Vec::new() };
    let outcome = decoder.read(&text[..end], start + prefix);
    if outcome.is_err() {
        // The bytes before the fault show whether this was base64 at all.
        decoder.pending.truncate(decoder.pending.len() / 4 * 4);
        decoder.flush(0).ok();
    }
    let first_word = text[start..end].split(|c| is_blank(c) || c == '\\').next().unwrap_or_default();
    let could_be_a_word = first_word.len() < 24 && first_word.bytes().all(|byte| !b"+/=".contains(&byte));
    let is_all = |test: fn(&u8) -> bool| first_word.as_bytes().iter().skip(1).all(test);
    let is_cased_as_a_word = is_all(u8::is_ascii_lowercase) || is_all(u8::is_ascii_uppercase);
    let syntax = match (prefix, could_be_a_word) {
        (1.., _) => Syntax::Certain,
        (_, true) if outcome.is_err() || is_cased_as_a_word => Syntax::Doubtful,
        _ => Syntax::Bare,
    };
    Reading::new(Form::Base64, syntax, decoder.out, outcome)
}

/// The range of the text without blanks and a string's quotes around it.
fn unquoted(text: &str) -> (usize, usize) {
    const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];
    let rest = text.trim_start_matches(is_blank);
    let inside = rest.strip_prefix('b').unwrap_or(rest).strip_prefix(QUOTES);
    let closed = inside.and_then(|inside| inside.trim_end_matches(is_blank).strip_suffix(QUOTES));
    let start = text.len() - inside.unwrap_or(rest).len();
    (start, start + closed.or(inside).unwrap_or(rest).len())
}

/// `data:application/octet-stream;base64,`, `rawbt:base64,` and the like.
fn prefix_length(text: &str) -> usize {
    const MARK: &str = "base64,";
    let head = &text[..text.floor_char_boundary(128)];
    let is_scheme = |&at: &usize| at == 0 || (head[..at].ends_with([':', ';']) && !head[..at].contains(is_blank));
    head.find(MARK).filter(is_scheme).map_or(0, |at| at + MARK.len())
}

struct Decoder {
    out: Output,
    /// Characters not yet decoded, in the standard alphabet.
    pending: Vec<u8>,
}

impl Decoder {
    /// A multiple of four characters.
    const BATCH: usize = 4096;

    fn read(&mut self, text: &str, mut at: usize) -> Result<(), Fault> {
        let mut last = at;
        while let Some(first) = text[at..].chars().next() {
            let rest = &text[at..];
            let spelled = SPELLINGS.iter().filter(|_| matches!(first, '\\' | '%')).find(|it| rest.starts_with(it.0));
            let (character, length) = spelled.map_or((first, first.len_utf8()), |it| (it.1, it.0.len()));
            match character {
                'A'..='Z' | 'a'..='z' | '0'..='9' | '+' | '/' => self.pending.push(character as u8),
                '-' => self.pending.push(b'+'),
                '_' => self.pending.push(b'/'),
                // Padding ends a piece, and another may follow: programs log each write by itself.
                '=' => self.flush(last)?,
                ' ' if !self.pending.len().is_multiple_of(4)
                    && at == last + 1
                    && rest[1..].starts_with(char::is_alphanumeric) =>
                {
                    return Err(Fault::new(at, "a space splits the data; if a URL turned + into it, put the + back"));
                }
                _ if is_blank(character) => {}
                _ if rest.starts_with("#Intent;") => break,
                _ if starts_with_ellipsis(rest) => return Err(Fault::new(at, CUT_SHORT)),
                _ => {
                    let cause = "is not a base64 character; remove what is not part of the data";
                    return Err(Fault::new(at, format!("`{}` {cause}", shown(&rest[..length]))));
                }
            }
            if !is_blank(character) {
                last = at;
            }
            if self.pending.len() == Self::BATCH {
                self.flush(at)?;
            }
            at += length;
        }
        self.flush(last)
    }

    fn flush(&mut self, at: usize) -> Result<(), Fault> {
        let cause = "the data ends inside a byte, so characters are missing; copy it again";
        let bytes = STANDARD_NO_PAD.decode(&self.pending).map_err(|_| Fault::new(at, cause))?;
        self.pending.clear();
        self.out.push(&bytes, at)
    }
}
