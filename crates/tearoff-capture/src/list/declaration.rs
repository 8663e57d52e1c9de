//! Finds the list behind a declaration, such as `byte[] job = new byte[3]`, `Uint8Array(3)` or the label `sent:`.

use tearoff_escpos::text_input::{line_length, parse_digits};

use super::tokens::{Kind, Token, Tokens};

/// The longest declaration before a list, in bytes.
const LONGEST: usize = 200;
/// How many bytes are looked at to tell whether a list opens.
const GLANCE: usize = 800;

/// Where the list starts, in a text whose first token is at `first`.
pub(super) fn list_start(text: &str, first: usize) -> usize {
    let head = &text[first..text.floor_char_boundary(first + LONGEST)];
    // What is skipped must not be data: a damaged first item is no declaration.
    if head.starts_with(|c: char| c.is_ascii_digit()) || opens_list(text, first) {
        return first;
    }
    let first_line_length = line_length(head);
    for (at, character) in head.char_indices() {
        let candidate = match character {
            '[' | '{' | '(' | '<' => first + at,
            '=' | ':' if at < first_line_length => first + at + 1,
            _ => continue,
        };
        if opens_list(text, candidate) {
            return candidate;
        }
    }
    first
}

/// Two items in a row open a list, where one alone may be a size or a name.
fn opens_list(text: &str, at: usize) -> bool {
    let near = &text[..text.floor_char_boundary(at + GLANCE)];
    let mut tokens = Tokens::new(near, at).filter(|token| !matches!(token.kind, Kind::Quote | Kind::Joint));
    let Some(first) = tokens.find(|token| !is_opening_or_cast(token)) else { return false };
    if !first.kind.is_item() {
        return false;
    }
    let Some(second) = tokens.next() else { return true };

    match second.kind {
        Kind::Close if is_run(&first) && parse_digits(first.spelling, 10).is_none() => true,
        // `[3]` is a size, but `[27], [64]` is a list of lists.
        Kind::Close => near[second.at + 1..].starts_with(','),
        Kind::Open => true,
        kind if kind.is_item() => true,
        _ => matches!(first.kind, Kind::Hex(_)) || (is_run(&first) && second.spelling != "="),
    }
}

/// A cast such as `(byte)` leaves its brackets behind.
fn is_opening_or_cast(token: &Token) -> bool {
    token.kind == Kind::Open || token.spelling == ")"
}

/// Whether an item is long enough for several bytes, and is not a word such as `face`.
fn is_run(item: &Token) -> bool {
    item.spelling.len() >= 4 && !item.spelling.bytes().all(|byte| byte.is_ascii_alphabetic())
}
