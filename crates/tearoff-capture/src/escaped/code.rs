//! The code around string literals: `job = b'\x1b@' + chr(10)`.

use tearoff_escpos::text_input::{LINE_ENDS, TextFault, is_blank, line_length};

use super::cursor::Cursor;
use super::string::{LineEnds, StringReader};
use crate::text::{CUT_SHORT, DOUBLE_QUOTES, SINGLE_QUOTES, is_quote, starts_with_ellipsis};

/// Words between literals that add no byte.
const NOISE: [&str; 10] = ["b", "B", "u", "u8", "bytes", "bytearray", "byte", "encode", "getBytes", "to_vec"];
/// Operators and brackets between literals.
const PUNCTUATION: &str = "+.,&;\\()[]{}";
const CHARACTER_FUNCTIONS: [&str; 6] = ["chr(", "Chr(", "CHR(", "Chr$(", "CHR$(", "ChrW("];
/// Encodings that give one byte for each character, and so change nothing.
const ONE_BYTE_ENCODINGS: [&[u8]; 5] = [b"binary", b"latin1", b"latin-1", b"ascii", b"iso-8859-1"];
/// A statement of this many bytes or more is not looked for again.
const LONG_STATEMENT: usize = 200;

/// Where the first literal starts, if the text is code rather than a bare string.
pub(super) fn first_literal(text: &str) -> Option<usize> {
    let start = length_of_leading_comments(text);
    let code = &text[start..];
    let first_call = CHARACTER_FUNCTIONS.iter().filter_map(|name| code.find(name)).min();
    let first_escape = code.find('\\');
    let first_data = first_call.into_iter().chain(first_escape).min()?;

    let before_data = &code[..first_data];
    let is_json_object = before_data.trim_start().starts_with('{') && before_data.contains("\":");
    if is_json_object {
        // The strings before the one that holds the data are keys and other values.
        return Some(start + before_data.rfind('"')?);
    }
    if let Some(quote) = first_opening_quote(before_data) {
        return Some(start + quote);
    }
    if first_call == Some(first_data) { Some(start + first_data) } else { None }
}

/// A line with a backslash in it is no comment, but the start of a bare string.
fn length_of_leading_comments(text: &str) -> usize {
    let mut length = 0;
    loop {
        let rest = text[length..].trim_start_matches(is_blank);
        let is_comment = rest.starts_with("# ") || rest.starts_with("//");
        if !is_comment || rest[..line_length(rest)].contains('\\') {
            return length;
        }
        length = text.len() - rest.len() + line_length(rest);
    }
}

/// The apostrophe in "Joe's" opens nothing.
fn first_opening_quote(text: &str) -> Option<usize> {
    for (at, _) in text.match_indices(is_quote) {
        let word_start = text[..at].trim_end_matches(char::is_alphanumeric).len();
        let word_before = &text[word_start..at];
        if word_before.is_empty() || NOISE.contains(&word_before) {
            return Some(at);
        }
    }
    None
}

/// Reads literals and `chr(27)` calls from `start` on, joined by operators or given to the same call again and again.
pub(super) fn read(reader: &mut StringReader, start: usize) -> Result<(), TextFault> {
    reader.cursor.at = start;
    let before = reader.cursor.before();
    let line_start = before.rfind(LINE_ENDS).map_or(0, |end| end + 1);
    let statement = before[line_start..].trim_matches(is_blank);
    reader.conventions.is_echo = statement.contains("echo");

    // The literals are read even after a variable, since their bytes show whether this is a job at all.
    let outcome = read_literals(reader, statement);
    let before_string_prefix = statement.trim_end_matches(['b', 'B', 'u']).trim_end();
    if before_string_prefix.ends_with(['+', '.', '&']) {
        return Err(TextFault::new(line_start, "the string is joined to a variable; paste the value that is sent"));
    }
    outcome
}

/// `statement` is what is before the first literal on its line, such as `printer.write(`.
fn read_literals(reader: &mut StringReader, statement: &str) -> Result<(), TextFault> {
    let is_shell = reader.conventions.is_echo || statement.contains("printf ");
    while let Some(next) = reader.cursor.peek() {
        let rest = reader.cursor.rest();
        let starts_comment = next == '#' || rest.starts_with("//");
        let starts_redirection = is_shell && matches!(next, '>' | '|');
        if is_quote(next) {
            read_literal(reader, next)?;
        } else if let Some(name) = CHARACTER_FUNCTIONS.iter().find(|name| rest.starts_with(**name)) {
            read_character_call(reader, name)?;
        } else if starts_with_ellipsis(rest) {
            return Err(TextFault::new(reader.cursor.at, CUT_SHORT));
        } else if starts_comment || starts_redirection {
            reader.cursor.at += line_length(rest);
        } else if repeats_statement(&reader.cursor, statement) {
            reader.cursor.at += statement.len();
        } else if is_blank(next) || PUNCTUATION.contains(next) {
            reader.cursor.at += next.len_utf8();
        } else {
            skip_noise(&mut reader.cursor, next)?;
        }
    }
    Ok(())
}

fn repeats_statement(cursor: &Cursor, statement: &str) -> bool {
    (1..LONG_STATEMENT).contains(&statement.len())
        && cursor.before().ends_with(is_blank)
        && cursor.rest().starts_with(statement)
}

/// Reads `chr(27)`, `chr(0x1B)` or `Chr$(&H1B)`.
fn read_character_call(reader: &mut StringReader, name: &str) -> Result<(), TextFault> {
    let at = reader.cursor.at;
    let cursor = &mut reader.cursor;
    cursor.skip(name);
    let is_hex = cursor.skip("0x") || cursor.skip("&H");
    let value = cursor.take_digits(if is_hex { 16 } else { 10 }, 3);
    let is_closed = cursor.skip(")");
    match value.map(u8::try_from) {
        Some(Ok(byte)) if is_closed => reader.out.push(&[byte], at),
        _ => Err(TextFault::new(at, "this call needs a number from 0 to 255; write one")),
    }
}

/// Moves past a word that adds no byte, and refuses any other.
fn skip_noise(cursor: &mut Cursor, first: char) -> Result<(), TextFault> {
    let rest = cursor.rest();
    let word_end = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
    let (word, after) = rest.split_at(word_end.max(first.len_utf8()));
    // An encoding's name after the string is no data, but it would change the bytes.
    let names_an_encoding = matches!(word, "encode" | "getBytes") && !after.starts_with("()");
    if !NOISE.contains(&word) || names_an_encoding {
        let complaint = "is code, not a string; paste only the string, or the bytes that are sent";
        return Err(TextFault::quoting(cursor.at, word, complaint));
    }
    cursor.at += word.len();
    Ok(())
}

/// The quotes around a literal.
#[derive(Clone, Copy)]
enum Quotes {
    Single(char),
    Triple(&'static str),
}

impl Quotes {
    /// Moves past the opening quotes, of which `first` is the first.
    fn open(cursor: &mut Cursor, first: char) -> Self {
        for triple in ["\"\"\"", "'''"] {
            if cursor.skip(triple) {
                return Self::Triple(triple);
            }
        }
        cursor.at += first.len_utf8();
        Self::Single(first)
    }

    /// The length of the closing quotes, if the text starts with them.
    fn closing_length(self, text: &str) -> Option<usize> {
        let after = match self {
            Self::Triple(triple) => text.strip_prefix(triple),
            // Between straight quotes, curly ones are text.
            Self::Single(opening) if opening.is_ascii() => text.strip_prefix(|next| next == opening),
            Self::Single(opening) if DOUBLE_QUOTES.contains(&opening) => text.strip_prefix(DOUBLE_QUOTES),
            Self::Single(_) => text.strip_prefix(SINGLE_QUOTES),
        };
        Some(text.len() - after?.len())
    }
}

fn read_literal(reader: &mut StringReader, first: char) -> Result<(), TextFault> {
    let start = reader.cursor.at;
    let first_byte = reader.out.bytes.len();
    let quotes = Quotes::open(&mut reader.cursor, first);
    let line_ends = match quotes {
        Quotes::Single(_) => LineEnds::MayWrap,
        Quotes::Triple(_) => LineEnds::Kept,
    };
    while !reader.cursor.rest().is_empty() {
        if let Some(length) = quotes.closing_length(reader.cursor.rest()) {
            reader.cursor.at += length;
            return drop_encoding_name(reader, start, first_byte);
        }
        reader.read_character(line_ends)?;
    }
    Err(TextFault::new(start, "this string is never closed, so the paste may be cut short; copy all of it"))
}

/// In `Buffer.from("\x1b@", "binary")` the last literal names an encoding and is not printed.
///
/// The literal that was just read is at `start` in the text, and at `first_byte` in the output.
fn drop_encoding_name(reader: &mut StringReader, start: usize, first_byte: usize) -> Result<(), TextFault> {
    let cursor = &reader.cursor;
    let is_last_of_several_arguments = cursor.rest().starts_with(')') && cursor.text[..start].trim_end().ends_with(',');
    if !is_last_of_several_arguments {
        return Ok(());
    }
    let name = &reader.out.bytes[first_byte..];
    if !ONE_BYTE_ENCODINGS.contains(&name) {
        return Err(TextFault::new(start, "this is a second argument, not data; paste only the string"));
    }
    reader.out.bytes.truncate(first_byte);
    Ok(())
}
