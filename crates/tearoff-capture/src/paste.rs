//! What a trip through a chat, a terminal or a bug report does to a capture.

use std::borrow::Cow;

use crate::evidence::ESC;
use crate::{Error, Form};
use tearoff_escpos::notation::Place;
use tearoff_escpos::notation::fault::{LINE_ENDS, is_blank, line_length, shown};

/// A text without what surrounds the capture. Every line keeps its number.
pub(crate) struct Paste<'a> {
    pub(crate) text: Cow<'a, str>,
    /// How many Markdown code blocks it had.
    pub(crate) blocks: usize,
}

/// Drops a final Ctrl-Z, all that is outside Markdown fences, and a first line with the command that was typed.
pub(crate) fn unwrap(text: &str) -> Paste<'_> {
    let text = text.trim_end_matches(['\x1A', '\0']);
    let lines = || text.split_inclusive(LINE_ENDS);
    let fences = if text.contains("```") { lines().filter(|line| is_fence(line)).count() } else { 0 };
    if fences == 0 && !is_prompt(text) {
        return Paste { text: without_backticks(text), blocks: 0 };
    }
    let mut kept = String::with_capacity(text.len());
    let (mut inside, mut has_started) = (fences == 0, false);
    for line in lines() {
        let is_fence = is_fence(line);
        inside ^= is_fence;
        if inside && !is_fence && (has_started || !is_prompt(line)) {
            has_started |= !line.chars().all(is_blank);
            kept.push_str(line);
        } else {
            // The space keeps a CR and the next line's LF from counting as one line end.
            kept.push_str(if line_length(line) > 0 { " " } else { "" });
            kept.push_str(&line[line_length(line)..]);
        }
    }
    Paste { text: kept.into(), blocks: fences.div_ceil(2) }
}

fn is_fence(line: &str) -> bool {
    line.trim_matches(is_blank).strip_prefix("```").is_some_and(|rest| !rest.trim_start_matches('`').contains('`'))
}

/// A shell or Python prompt with a command that prints a capture, rather than one that holds it.
fn is_prompt(text: &str) -> bool {
    let line = &text[..line_length(text)];
    let command = ["$ ", ">>> ", "PS "].iter().find_map(|prompt| line.strip_prefix(prompt));
    command.is_some_and(|command| command.starts_with(char::is_alphabetic))
        && (line.starts_with("PS ") || !line.contains('\\'))
}

/// Inline code: the whole text between backticks.
fn without_backticks(text: &str) -> Cow<'_, str> {
    let code = text.trim_end_matches(is_blank);
    let inside = code.trim_matches('`');
    if code.starts_with('`') && code.ends_with('`') && !inside.contains('`') { inside.into() } else { text.into() }
}

/// The file without a terminal's colour codes, if it has some and they account for every ESC in it.
pub(crate) fn without_colours(file: &[u8]) -> Option<Vec<u8>> {
    let code_length = |at: usize| {
        let numbers = file[at..].strip_prefix(b"\x1B[")?;
        let length = numbers.iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b';').count();
        (numbers.get(length) == Some(&b'm')).then_some(length + 3)
    };
    let (mut kept, mut end) = (Vec::new(), 0);
    for at in memchr::memchr_iter(ESC, file) {
        let length = code_length(at)?;
        kept.extend(&file[end..at]);
        end = at + length;
    }
    (end > 0).then(|| [&kept, &file[end..]].concat())
}

/// Refuses a text that is in no form, but is no plain text either.
pub(crate) fn screen(text: &str) -> Result<(), Error> {
    if let Some((at, sign)) = replaced_escape(text).or_else(|| dropped_escape(text)) {
        return Err(Error::LostControls { place: Place::of(text, at), sign });
    }
    const SPELLINGS: [(Form, &[&str]); 4] = [
        (Form::Hex, &["1b 40 1", "1B 40 1", "1b401", "1B401", "0x1b, 0x", "0x1B, 0x", "0x1b,0x", "0x1B,0x"]),
        (Form::Decimal, &["[27, 64,", "[27,64,", "{27, 64,", "{27,64,"]),
        (Form::Base64, &["\"G0A", "\"G0B", "\"G0C", "\"G0D", "'G0A", "'G0B", "'G0C", "'G0D"]),
        (Form::Escaped, &["\\x1b@", "\\x1B@", "\\u001b", "\\u001B", "\\033@"]),
    ];
    let starts_word = |&at: &usize| !text[..at].ends_with(char::is_alphanumeric);
    for (form, spellings) in SPELLINGS {
        if let Some(at) = spellings.iter().filter_map(|spelling| text.find(spelling)).find(starts_word) {
            return Err(Error::Embedded { form, place: Place::of(text, at) });
        }
    }
    Ok(())
}

/// Finds ESC or GS shown as a sign, before a command's letter. Signs that prose has too must occur twice.
fn replaced_escape(text: &str) -> Option<(usize, String)> {
    const SURE: [&str; 12] =
        ["␛", "␝", "^[", "<ESC>", "[ESC]", "{ESC}", "<GS>", "[GS]", "<0x1b>", "<0x1B>", "<1B>", "&#27;"];
    const UNSURE: [&str; 4] = ["←", "\u{FFFD}", "□", "↔"];
    let signs = SURE.iter().map(|sign| (*sign, 1)).chain(UNSURE.iter().map(|sign| (*sign, 2)));
    signs.into_iter().find_map(|(sign, needed)| {
        let mut commands = text.match_indices(sign).filter_map(|(at, _)| {
            let after = &text[at + sign.len()..];
            match after.strip_prefix(' ').filter(|_| needed == 1).unwrap_or(after).as_bytes() {
                [b'@', ..] => Some((at, true)),
                [_, b'a'..=b'z', ..] => None,
                [letter, ..] => b"!aEtdMVk".contains(letter).then_some((at, false)),
                [] => None,
            }
        });
        let (at, is_init) = commands.next()?;
        let sign = if sign == "\u{FFFD}" { "U+FFFD" } else { sign };
        (is_init || needed == 1 || commands.next().is_some())
            .then(|| (at, format!("a control byte is shown as {sign}")))
    })
}

/// Finds what is left of ESC @, ESC a 1, ESC ! 48 and the like at the start, or of ESC @ with a cut at the end.
fn dropped_escape(text: &str) -> Option<(usize, String)> {
    let text = text.trim_end();
    let after_init = text.trim_start_matches('@');
    let has_init = after_init.len() < text.len();
    let after_letters = after_init.trim_start_matches(['a', 't', 'E', 'M']);
    let last_line = text.rsplit(LINE_ENDS).next().unwrap_or_default().trim_matches(char::is_control);
    let is_remnant = match (after_init.as_bytes(), after_letters.as_bytes()) {
        (_, [b'!', b'0' | b'8', next, ..]) if next.is_ascii_alphabetic() => true,
        _ if !has_init => false,
        (_, [b'!', next, ..]) => !next.is_ascii_whitespace(),
        (_, [0..=8, ..]) | ([b'a' | b't', b'A'..=b'Z', ..] | [b'a', b'0'..=b'2', b'A'..=b'Z', ..], _) => true,
        _ => matches!(last_line.trim_start_matches('d'), "V" | "VA" | "VB" | "V0" | "V1"),
    };
    is_remnant.then(|| (0, format!("`{}` starts with commands that have no ESC", shown(&text[..line_length(text)]))))
}
