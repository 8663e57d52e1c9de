//! Texts that are in no form, but are no plain text either: a job that lost its control bytes, or one among other text.

use tearoff_escpos::text_input::{LINE_ENDS, Place, line_length, safe_excerpt};

use crate::{Error, Form};

/// What programs show in place of ESC or GS, and prose does not have.
const SURE_SIGNS: [&str; 12] =
    ["␛", "␝", "^[", "<ESC>", "[ESC]", "{ESC}", "<GS>", "[GS]", "<0x1b>", "<0x1B>", "<1B>", "&#27;"];
/// What programs show in place of ESC or GS, and prose may have too.
const UNSURE_SIGNS: [&str; 4] = ["←", REPLACEMENT_CHARACTER, "□", "↔"];
const REPLACEMENT_CHARACTER: &str = "\u{FFFD}";

/// How each form spells the start of a job.
const JOB_STARTS: [(Form, &[&str]); 4] = [
    (Form::Hex, &["1b 40 1", "1B 40 1", "1b401", "1B401", "0x1b, 0x", "0x1B, 0x", "0x1b,0x", "0x1B,0x"]),
    (Form::Decimal, &["[27, 64,", "[27,64,", "{27, 64,", "{27,64,"]),
    (Form::Base64, &["\"G0A", "\"G0B", "\"G0C", "\"G0D", "'G0A", "'G0B", "'G0C", "'G0D"]),
    (Form::Escaped, &["\\x1b@", "\\x1B@", "\\u001b", "\\u001B", "\\033@"]),
];

/// Refuses a text that would otherwise be printed as it is.
pub(crate) fn refuse(text: &str) -> Result<(), Error> {
    refuse_replaced_controls(text)?;
    refuse_dropped_controls(text)?;
    refuse_embedded_job(text)
}

/// Looks for ESC or GS shown as a sign, before a command's letter.
fn refuse_replaced_controls(text: &str) -> Result<(), Error> {
    for sign in SURE_SIGNS {
        for (at, _) in text.match_indices(sign) {
            let after = &text[at + sign.len()..];
            if starts_with_command_letter(after.strip_prefix(' ').unwrap_or(after)) {
                return Err(shown_as(sign, Place::of(text, at)));
            }
        }
    }
    for sign in UNSURE_SIGNS {
        if let Some(at) = find_unsure_sign(text, sign) {
            return Err(shown_as(sign, Place::of(text, at)));
        }
    }
    Ok(())
}

/// The first place where the sign opens a command. It counts if that command is ESC @, or if a second one follows.
fn find_unsure_sign(text: &str, sign: &str) -> Option<usize> {
    let after = |at: usize| &text[at + sign.len()..];
    let mut commands = text.match_indices(sign).filter(|(at, _)| starts_with_command_letter(after(*at)));
    let (first, _) = commands.next()?;
    if after(first).starts_with('@') || commands.next().is_some() { Some(first) } else { None }
}

fn starts_with_command_letter(text: &str) -> bool {
    match text.as_bytes() {
        [b'@', ..] => true,
        // This is the start of a word.
        [_, b'a'..=b'z', ..] => false,
        [letter, ..] => b"!aEtdMVk".contains(letter),
        [] => false,
    }
}

fn shown_as(sign: &str, place: Place) -> Error {
    let name = if sign == REPLACEMENT_CHARACTER { "U+FFFD" } else { sign };
    Error::LostControls { place, sign: format!("a control byte is shown as {name}") }
}

fn refuse_dropped_controls(text: &str) -> Result<(), Error> {
    let text = text.trim_end();
    if !has_commands_without_escape(text) {
        return Ok(());
    }
    let first_line = safe_excerpt(&text[..line_length(text)]);
    let sign = format!("`{first_line}` starts with commands that have no ESC");
    Err(Error::LostControls { place: Place::of(text, 0), sign })
}

/// Looks for what is left of ESC @, ESC a 1, ESC ! 48 and the like at the start, or of ESC @ with a cut at the end.
fn has_commands_without_escape(text: &str) -> bool {
    let after_reset = text.trim_start_matches('@');
    // Of these commands only the letter is left, since their parameter is a control byte too.
    let after_letters = after_reset.trim_start_matches(['a', 't', 'E', 'M']);

    // ESC ! for large text, before a word, is enough by itself.
    if matches!(after_letters.as_bytes(), [b'!', b'0' | b'8', next, ..] if next.is_ascii_alphabetic()) {
        return true;
    }
    if !text.starts_with('@') {
        return false;
    }
    if let [b'!', next, ..] = after_letters.as_bytes() {
        return !next.is_ascii_whitespace();
    }
    let kept_a_parameter = matches!(after_letters.as_bytes(), [0..=8, ..]);
    let has_letter_before_capital =
        matches!(after_reset.as_bytes(), [b'a' | b't', b'A'..=b'Z', ..] | [b'a', b'0'..=b'2', b'A'..=b'Z', ..]);
    kept_a_parameter || has_letter_before_capital || ends_with_remains_of_cut(text)
}

/// What is left of GS V, perhaps after ESC d.
fn ends_with_remains_of_cut(text: &str) -> bool {
    let last_line = text.rsplit(LINE_ENDS).next().unwrap_or_default();
    let after_feeds = last_line.trim_matches(char::is_control).trim_start_matches('d');
    matches!(after_feeds, "V" | "VA" | "VB" | "V0" | "V1")
}

fn refuse_embedded_job(text: &str) -> Result<(), Error> {
    for (form, spellings) in JOB_STARTS {
        for spelling in spellings {
            let Some(at) = text.find(spelling) else { continue };
            let is_inside_a_word = text[..at].ends_with(char::is_alphanumeric);
            if !is_inside_a_word {
                return Err(Error::Embedded { form, place: Place::of(text, at) });
            }
        }
    }
    Ok(())
}
