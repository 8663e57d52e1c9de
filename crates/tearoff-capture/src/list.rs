//! Lists of hex or decimal numbers, with the declaration that code puts around them.

mod declaration;
mod reader;
mod survey;
mod tokens;

use crate::Form;
use crate::attempt::{Attempt, Clarity};
pub(crate) use reader::Radix;
use reader::Reader;
use survey::Survey;
use tokens::Tokens;

pub(crate) fn read(text: &str, radix: Radix, limit: usize) -> Attempt {
    let text_start = Tokens::new(text, 0).skip_gaps();
    let list_start = declaration::list_start(text, text_start);
    let tokens = Tokens::new(text, list_start);
    let survey = Survey::of(tokens.clone());
    let mut reader = Reader::new(text, survey, radix, limit);
    let outcome = reader.read(tokens);
    let bytes = reader.out.bytes;

    let is_mostly_faults = reader.fault_count * 2 > survey.items.max(bytes.len()) + 1;
    let is_bracketed = text[list_start..].starts_with(['[', '{', '<']);
    let is_hex_pairs = radix == Radix::Hex && survey.is_mostly_pairs();
    let follows_other_text = list_start > text_start;
    let clarity = if is_node_buffer(text, text_start, radix) {
        Clarity::Certain
    } else if is_mostly_faults {
        Clarity::Doubtful
    } else if is_bracketed || survey.has_hex_marks || is_hex_pairs {
        Clarity::Marked
    } else if follows_other_text {
        Clarity::Doubtful
    } else {
        Clarity::Bare
    };
    let form = if radix == Radix::Hex || survey.has_hex_marks { Form::Hex } else { Form::Decimal };
    Attempt { form, clarity, bytes, outcome, doubt: None }
}

/// Node prints a Buffer in hex, and turns it to JSON in decimal.
fn is_node_buffer(text: &str, start: usize, radix: Radix) -> bool {
    match radix {
        Radix::Hex => text[start..].starts_with("<Buffer"),
        Radix::Decimal => text[start..].starts_with('{') && text.contains("\"Buffer\""),
    }
}
