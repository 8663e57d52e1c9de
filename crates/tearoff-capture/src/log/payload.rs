//! The bytes at the end of a log's line.

use tearoff_escpos::text_input::is_blank;

use crate::detect::Input;
use crate::evidence::Evidence;
use crate::list::{self, Radix};
use crate::text::{hex_pairs, is_hex_pair, is_hex_run, is_quote, offset_in, words};
use crate::{Form, base64, column, escaped};

/// The bytes must start within this many words.
const MOST_WORDS_IN_A_PREFIX: usize = 24;
/// Fewer numbers than this in a row could be counts or codes.
const SURE_RUN: usize = 3;
/// The length of a network address such as `00:11:22:AA:BB:CC`.
const ADDRESS_BYTES: usize = 6;

pub(super) struct Payload {
    /// Where it starts in its line.
    pub(super) start: usize,
    pub(super) bytes: Vec<u8>,
    pub(super) form: Form,
    /// A name for the way that it is written, to tell lines of one kind.
    pub(super) spelling: &'static str,
    /// It could hardly be anything but bytes.
    pub(super) is_sure: bool,
}

impl Payload {
    fn new(bytes: Vec<u8>, form: Form, spelling: &'static str, is_sure: bool) -> Option<Self> {
        if bytes.is_empty() { None } else { Some(Self { start: 0, bytes, form, spelling, is_sure }) }
    }
}

/// The longest end of a line that reads as bytes. `radix` is for numbers that do not show their own.
pub(super) fn find(line: &str, radix: Radix, input: &Input) -> Option<Payload> {
    let line = without_count(line.trim_end_matches(is_blank));
    for word in words(line).take(MOST_WORDS_IN_A_PREFIX) {
        let word_start = offset_in(line, word);
        for start in [Some(word_start), label_length(word).map(|length| word_start + length)].into_iter().flatten() {
            if let Some(payload) = read(&line[start..], radix, input) {
                return Some(Payload { start, ..payload });
            }
        }
    }
    None
}

/// The length of a label that has no space after it, as in `TX:1B` or `data=[27,`.
fn label_length(word: &str) -> Option<usize> {
    let end = word.find([':', '=', ']', '>'])?;
    let is_label = !word[..end].bytes().all(|byte| byte.is_ascii_hexdigit()) && end + 1 < word.len();
    let is_time = word[..end].ends_with(|character: char| character.is_ascii_digit()) && word[end..].starts_with(':');
    if is_label && !is_time { Some(end + 1) } else { None }
}

/// Drops a last remark such as `(16 bytes)`.
fn without_count(line: &str) -> &str {
    if !line.ends_with("bytes)") && !line.ends_with("byte)") {
        return line;
    }
    line.rsplit_once('(').map_or(line, |(before, _)| before.trim_end_matches(is_blank))
}

fn read(text: &str, radix: Radix, input: &Input) -> Option<Payload> {
    if text.starts_with(['[', '{']) || text.starts_with("<Buffer ") {
        return bracketed_list(text, radix, input.limit);
    }
    let literal = text.strip_prefix("bytearray(").unwrap_or(text);
    if literal.strip_prefix('b').unwrap_or(literal).starts_with(is_quote) || text.starts_with('\\') {
        let attempt = escaped::read(text, input.ascii_only, input.limit);
        let is_sure = text.contains('\\') || text.starts_with('b');
        return if attempt.is_whole() { Payload::new(attempt.bytes, Form::Escaped, "string", is_sure) } else { None };
    }
    let numbers = if radix == Radix::Hex { hex(text) } else { decimal(text) };
    numbers.or_else(|| base64_word(text, input.limit))
}

fn bracketed_list(text: &str, radix: Radix, limit: usize) -> Option<Payload> {
    // A time or a tag in brackets is part of the prefix.
    let inside = text.get(1..)?.strip_suffix([']', '}', '>'])?;
    if inside.contains(':') || (inside.contains(['[', ']']) && !inside.contains("] [") && !inside.contains("][")) {
        return None;
    }
    let mut items = inside.split(|character: char| is_blank(character) || ",[]".contains(character));
    if inside.contains(']') && !items.all(|item| item.is_empty() || is_hex_pair(item)) {
        return None;
    }
    let attempt = list::read(text, radix, limit);
    let is_sure = attempt.bytes.len() > 1;
    if attempt.is_whole() { Payload::new(attempt.bytes, attempt.form, "list", is_sure) } else { None }
}

fn hex(text: &str) -> Option<Payload> {
    if let Some(row) = column::split(text) {
        return Payload::new(row.bytes, Form::Hex, "hex", true);
    }
    let is_one_word = words(text).nth(1).is_none();
    let mut bytes = Vec::new();
    for item in text
        .split(|character: char| is_blank(character) || character == ',' || (is_one_word && "-:".contains(character)))
    {
        let digits = item.strip_prefix("0x").unwrap_or(item);
        if is_hex_pair(digits) || (is_hex_run(digits) && item == text) {
            bytes.extend(hex_pairs(digits));
        } else if !item.is_empty() {
            return None;
        }
    }
    let has_digit = text.contains(|character: char| character.is_ascii_digit());
    let has_letter = text.contains(|character: char| character.is_ascii_alphabetic());
    let is_address = text.contains(':') && bytes.len() == ADDRESS_BYTES;
    let is_sure = if is_one_word {
        // A handle or a hash is one word too, so only a command makes it sure.
        has_letter && !is_address && crate::evidence::weigh(&bytes) >= Evidence::Plausible
    } else {
        bytes.len() >= SURE_RUN || (has_digit && has_letter)
    };
    Payload::new(bytes, Form::Hex, "hex", is_sure || bytes_are_reset(text))
}

/// `1b40` alone is too short to weigh, but is no handle.
fn bytes_are_reset(text: &str) -> bool {
    ["1b40", "1b-40", "1b:40"].iter().any(|reset| text.eq_ignore_ascii_case(reset))
}

fn decimal(text: &str) -> Option<Payload> {
    let mut bytes = Vec::new();
    for item in text.split(|character: char| is_blank(character) || character == ',').filter(|item| !item.is_empty()) {
        let signed = item.parse::<i8>().map(i8::cast_unsigned);
        bytes.push(item.parse::<u8>().or(signed).ok()?);
    }
    let is_sure = bytes.len() > 1;
    Payload::new(bytes, Form::Decimal, "decimal", is_sure)
}

fn base64_word(text: &str, limit: usize) -> Option<Payload> {
    const LONGER_THAN_A_WORD: usize = 16;
    let is_alphabet = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte));
    let could_be_a_word = text.len() < LONGER_THAN_A_WORD && text.bytes().skip(1).all(|byte| byte.is_ascii_lowercase());
    if !is_alphabet || could_be_a_word || !text.len().is_multiple_of(4) {
        return None;
    }
    let attempt = base64::read(text, limit);
    let is_sure = attempt.evidence() >= Evidence::Opens;
    if attempt.is_whole() { Payload::new(attempt.bytes, Form::Base64, "base64", is_sure) } else { None }
}

/// Whether a line ends in one byte that no count could be, as in `feed: 0A`.
pub(super) fn is_lone_byte(line: &str, payload: &Option<Payload>) -> bool {
    let Some(payload) = payload else { return false };
    let follows_label = line[..payload.start].trim_end_matches(is_blank).ends_with(':');
    follows_label && payload.spelling == "hex" && payload.bytes == b"\n"
}

/// Where a prefix holds what looks like more bytes, after its last label. `has_payload` says that bytes follow it.
pub(super) fn unread_bytes(prefix: &str, has_payload: bool) -> Option<usize> {
    let label_end =
        words(prefix).filter(|word| is_label(word)).last().map_or(0, |label| offset_in(prefix, label) + label.len());
    let rest = prefix[label_end..].trim_start_matches(is_blank);
    let is_like_a_byte = |word: &str| word.len() <= 2 && word.contains(|character: char| character.is_ascii_digit());
    let is_damaged = if has_payload {
        !rest.is_empty()
            && words(rest).all(|word| is_like_a_byte(word) || is_hex_pair(word))
            && words(rest).any(|word| word.len() == 2)
    } else {
        let opens_with_pairs = words(rest).take(2).filter(|word| is_hex_pair(word)).count() == 2;
        let opens_value = rest.starts_with(['[', '{', '<', 'b', '"', '\'']) && label_end > 0;
        let is_cut_short = rest.contains("...") || rest.contains('…');
        let has_data = rest.contains('\\') || rest.starts_with("<Buffer") || rest.split(',').count() > SURE_RUN;
        opens_with_pairs
            || (opens_value && has_data && (is_cut_short || !rest.ends_with([']', '}', '>', '"', '\'', ')'])))
    };
    if is_damaged { Some(offset_in(prefix, rest)) } else { None }
}

/// `TX:`, `[Printer]` or `->`, but not the end of a list.
fn is_label(word: &str) -> bool {
    let is_tag = word.ends_with(']') && word.contains('[');
    let is_arrow = word.ends_with('>') && !word.contains(char::is_alphanumeric);
    !word.starts_with(is_quote) && (word.ends_with(':') || is_tag || is_arrow)
}
