//! The text notation as one form among the others. The parser's crate reads it.

use tearoff_escpos::notation::{HEADER, try_reading};

use crate::Form;
use crate::attempt::{Attempt, Clarity};
use crate::text::words;

/// Whether the text is what `tearoff dump` writes.
pub(crate) fn is_listing(text: &[u8]) -> bool {
    text.trim_ascii_start().starts_with(HEADER.as_bytes())
}

pub(crate) fn read(text: &str, ascii_only: bool, limit: usize) -> Attempt {
    let trial = try_reading(text, limit, ascii_only);
    let is_marked = (trial.has_names && trial.has_strings) || starts_as_in_a_manual(text);
    let clarity = if is_marked { Clarity::Marked } else { Clarity::Bare };
    Attempt { form: Form::Notation, clarity, bytes: trial.bytes, outcome: trial.outcome, doubt: None }
}

/// `ESC @`, as the manuals print it, is meant as notation, while `ESC to cancel` is not.
fn starts_as_in_a_manual(text: &str) -> bool {
    let mut words = words(text);
    if !matches!(words.next(), Some("ESC" | "GS")) {
        return false;
    }
    let Some(second) = words.next() else { return false };
    second.len() == 1 || second.starts_with(['"', '\''])
}
