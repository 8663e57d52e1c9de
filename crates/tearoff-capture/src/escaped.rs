//! Strings with backslash escapes: bare, or as literals that code joins together. Also percent-encoding.

mod code;
mod conventions;
mod cursor;
mod string;

use tearoff_escpos::text_input::{LINE_ENDS, TextFault, is_blank};

use crate::ascii::ESC;
use crate::attempt::{Attempt, Clarity};
use crate::text::contains_any;
use crate::{Doubt, Form};
use conventions::{Conventions, backslashes_per_escape};
use cursor::Cursor;
use string::{LineEnds, StringReader};

pub(crate) fn read(text: &str, ascii_only: bool, limit: usize) -> Attempt {
    let backslashes = backslashes_per_escape(text);
    if backslashes > 1
        && let Some(attempt) = read_quoted_twice(text, ascii_only, limit)
    {
        return attempt;
    }
    read_once(text, backslashes, ascii_only, limit)
}

/// A logger may have quoted a whole literal, quotes and all: `"b'\\x1b@'"`. `None` if the text is not like that.
fn read_quoted_twice(text: &str, ascii_only: bool, limit: usize) -> Option<Attempt> {
    const OPENINGS: [&str; 5] = ["\"", "'", "b\"", "b'", "bytearray("];
    let start = code::first_literal(text)?;
    let outer = read_once(text, 1, ascii_only, text.len());
    let inner = str::from_utf8(&outer.bytes).ok()?;
    let is_literal = OPENINGS.iter().any(|opening| inner.starts_with(opening)) && inner.ends_with(['"', '\'', ')']);
    if !outer.is_whole() || !is_literal {
        return None;
    }
    let mut attempt = read_once(inner, backslashes_per_escape(inner), ascii_only, limit);
    // An offset into the inner text would mean nothing to the user.
    if let Err(TextFault::Invalid { at, .. }) = &mut attempt.outcome {
        *at = start;
    }
    Some(attempt)
}

fn read_once(text: &str, backslashes: usize, ascii_only: bool, limit: usize) -> Attempt {
    let conventions = Conventions::of(text, backslashes, ascii_only);
    let is_url = conventions.is_url;
    let first_literal = if is_url { None } else { code::first_literal(text) };
    let mut reader = StringReader::new(text, conventions, limit);
    let outcome = match first_literal {
        Some(start) => code::read(&mut reader, start),
        None => read_bare(&mut reader),
    };

    let bytes = reader.out.bytes;
    let clarity = if first_literal.is_some() || contains_any(text, &["\\x1", "\\u001", "\\033", "\\035"]) {
        Clarity::Marked
    } else if is_url || (bytes.first() == Some(&ESC) && text.contains("\\e")) {
        Clarity::Bare
    } else {
        // `\n` and `\e` are also how Windows paths go on.
        Clarity::Doubtful
    };
    let doubt = reader.guessed_encoding.map(Doubt::GuessedEncoding);
    Attempt { form: Form::Escaped, clarity, bytes, outcome, doubt }
}

/// Reads a string that has no quotes around it. Blank lines around it are not part of it.
fn read_bare(reader: &mut StringReader) -> Result<(), TextFault> {
    let text = without_bottom_margin(reader.cursor.text);
    reader.cursor = Cursor { text, at: length_of_blank_lines(text.split_inclusive(LINE_ENDS)) };
    if reader.conventions.is_url {
        reader.cursor.skip("rawbt:");
    }
    while !reader.cursor.rest().is_empty() {
        reader.read_character(LineEnds::MayWrap)?;
    }
    Ok(())
}

/// Drops the last line end, the blank lines after it, and any spaces after a final `\n`.
fn without_bottom_margin(text: &str) -> &str {
    let margin = length_of_blank_lines(text.split_inclusive(LINE_ENDS).rev());
    let text = text[..text.len() - margin].trim_end_matches(LINE_ENDS);
    let without_spaces = text.trim_end_matches(is_blank);
    if without_spaces.ends_with("\\n") { without_spaces } else { text }
}

/// The length of the lines up to the first that is not blank.
fn length_of_blank_lines<'a>(lines: impl Iterator<Item = &'a str>) -> usize {
    lines.take_while(|line| line.chars().all(is_blank)).map(str::len).sum()
}
