//! Bytes to notation.
//!
//! Each function appends to a line. It starts with a space only where the line ends in a token, so calls can follow
//! one another.

use super::name_of;
use crate::ascii::is_control;

/// Fewer printable bytes in a row than this are more likely parameters than text.
const SHORTEST_STRING: usize = 4;

/// Appends printable ASCII in quotes and other bytes in hex: `"Caf" 0xE9`.
pub fn write_text(bytes: &[u8], out: &mut String) {
    write_tokens(bytes, out, |rest| run_length(rest, is_quotable), write_hex);
}

/// Appends a command whose first `name_length` bytes are its name: `GS "V" 66 0`.
///
/// Parameters are decimal. Unless they look like image data, stretches of four or more printable bytes are quoted.
pub fn write_command(bytes: &[u8], name_length: usize, out: &mut String) {
    let (name, parameters) = bytes.split_at(name_length.min(bytes.len()));
    write_tokens(name, out, |rest| run_length(rest, is_quotable_in_name), write_name);
    if holds_text(parameters) {
        write_tokens(parameters, out, text_length, write_decimal);
    } else {
        // An image can be large, and a byte takes about three characters.
        out.reserve(parameters.len().saturating_mul(3));
        write_tokens(parameters, out, |_| 0, write_decimal);
    }
}

fn is_quotable(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && byte != b'"'
}

/// The manuals write a space in a name as `SP`.
fn is_quotable_in_name(byte: u8) -> bool {
    byte != b' ' && is_quotable(byte)
}

fn run_length(bytes: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    bytes.iter().take_while(|&&byte| belongs(byte)).count()
}

/// The length of the text at the start of some parameters, or 0.
fn text_length(parameters: &[u8]) -> usize {
    let length = run_length(parameters, is_quotable);
    if length >= SHORTEST_STRING { length } else { 0 }
}

/// Past a command's header, text has next to no control bytes, while images are full of them and of 0xFF.
fn holds_text(parameters: &[u8]) -> bool {
    const HEADER: usize = 5;
    let data = parameters.get(HEADER..).unwrap_or_default();
    let tolerated = 1 + data.len() / 16;
    let binary = data.iter().filter(|&&byte| looks_binary(byte));
    binary.take(tolerated + 1).count() <= tolerated
}

fn looks_binary(byte: u8) -> bool {
    (is_control(byte) && !byte.is_ascii_whitespace()) || byte == 0xFF
}

/// Writes bytes as strings and single bytes, with spaces between them.
///
/// `string_length` says how many of the bytes that are left go into a string. Where that is 0, `write_byte` writes one.
fn write_tokens(
    bytes: &[u8],
    out: &mut String,
    string_length: impl Fn(&[u8]) -> usize,
    write_byte: impl Fn(u8, &mut String),
) {
    let mut needs_space = out.ends_with(|last: char| last == '"' || last.is_ascii_alphanumeric());
    let mut rest = bytes;
    while let Some(&first) = rest.first() {
        if needs_space {
            out.push(' ');
        }
        needs_space = true;

        let length = string_length(rest);
        if length > 0 {
            write_string(&rest[..length], out);
            rest = &rest[length..];
        } else {
            write_byte(first, out);
            rest = &rest[1..];
        }
    }
}

fn write_string(ascii: &[u8], out: &mut String) {
    out.push('"');
    out.extend(ascii.iter().copied().map(char::from));
    out.push('"');
}

fn write_name(byte: u8, out: &mut String) {
    match name_of(byte) {
        Some(name) => out.push_str(name),
        None => write_hex(byte, out),
    }
}

fn write_hex(byte: u8, out: &mut String) {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    out.push_str("0x");
    out.push(char::from(DIGITS[usize::from(byte / 16)]));
    out.push(char::from(DIGITS[usize::from(byte % 16)]));
}

fn write_decimal(byte: u8, out: &mut String) {
    if byte >= 100 {
        out.push(char::from(b'0' + byte / 100));
    }
    if byte >= 10 {
        out.push(char::from(b'0' + byte / 10 % 10));
    }
    out.push(char::from(b'0' + byte % 10));
}
