//! One job inside an e-mail or a bug report.

use std::borrow::Cow;

use tearoff_escpos::text_input::{TextFault, is_blank};

use crate::attempt::Attempt;
use crate::detect::Input;
use crate::surroundings::{Found, Skipped, is_surely_a_job};
use crate::text::{Line, is_hex_pair, is_hex_run, is_quote, lines, offset_in, starts_with_ellipsis, words};
use crate::{Error, Form};

/// A block that reads as this many bytes is no telephone number or date.
const FEWEST_BYTES_OF_A_PIECE: usize = 12;
/// The widths at which programs wrap base64.
const BASE64_WIDTHS: [usize; 4] = [60, 64, 72, 76];

/// A line without the `> ` that a reply puts before it.
pub(crate) fn after_quote_marks(line: &str) -> &str {
    let mut rest = line;
    while let Some(after_mark) = rest.trim_start_matches(is_blank).strip_prefix('>') {
        rest = after_mark.strip_prefix(' ').unwrap_or(after_mark);
    }
    rest
}

/// The text with spaces in place of those marks, so that all else keeps its place.
pub(crate) fn without_quote_marks(text: &str) -> Cow<'_, str> {
    let mut kept = String::new();
    for line in lines(text) {
        let marks = line.text.len() - after_quote_marks(line.text).len();
        if marks > 0 {
            kept.push_str(&text[kept.len()..line.at]);
            kept.push_str(&" ".repeat(marks));
        }
    }
    if kept.is_empty() {
        return Cow::Borrowed(text);
    }
    kept.push_str(&text[kept.len()..]);
    Cow::Owned(kept)
}

/// Lines of data with no words between them.
#[derive(Clone, Copy)]
struct Block<'a> {
    first: Line<'a>,
    last: Line<'a>,
    /// The last line above its last blank line. What follows that may be a signature.
    before_last_gap: Option<Line<'a>>,
    /// The words above it end in bytes, so it may be only the rest of a job.
    continues_words: bool,
}

/// The job in a text that has no quote marks. `None` if no part of it is surely one.
pub(crate) fn read(input: &Input) -> Result<Option<Found>, Error> {
    let mut blocks = blocks_in(input.text);
    let mut job = first_job(input, &blocks);
    if job.is_none() {
        blocks = inline_code_in(input.text);
        job = first_job(input, &blocks);
    }
    let Some((block, attempt)) = job else { return Ok(None) };
    if block.continues_words || runs_into_words(input.text, &block) {
        return Ok(None);
    }
    if attempt.is_whole() {
        refuse_other_pieces(input, &blocks, &block, &attempt)?;
    }
    let skipped = Skipped::around(input.text, block.first.number..=block.last.number);
    Ok(Some(Found { attempt, skipped }))
}

fn first_job<'a>(input: &Input, blocks: &[Block<'a>]) -> Option<(Block<'a>, Attempt)> {
    for block in blocks {
        let Some(attempt) = text_of(input, block).convincing_attempt() else { continue };
        if !is_surely_a_job(&attempt) {
            continue;
        }
        if !attempt.is_whole()
            && let Some(shorter) = without_signature(input, block)
        {
            return Some(shorter);
        }
        return Some((*block, moved_by(attempt, block.first.at)));
    }
    None
}

/// The block without a last line such as a telephone number, if that is separate and is the only fault.
fn without_signature<'a>(input: &Input, block: &Block<'a>) -> Option<(Block<'a>, Attempt)> {
    let last = block.before_last_gap?;
    let dropped = &input.text[last.end()..block.last.end()];
    if dropped.chars().any(char::is_alphabetic) || dropped.contains("...") || words(dropped).all(is_hex_pair) {
        return None;
    }
    let shorter = Block { last, ..*block };
    let attempt = text_of(input, &shorter).convincing_attempt().filter(Attempt::is_whole)?;
    Some((shorter, attempt))
}

/// A job that opens the text and goes straight on into words is more likely damaged than surrounded.
fn runs_into_words(text: &str, block: &Block) -> bool {
    let opens_text = text[..block.first.at].chars().all(is_blank);
    opens_text && lines(text).nth(block.last.number).is_some_and(|below| !below.is_blank())
}

/// Another job, or more of this one, must not be dropped. A reply that quotes the same bytes again is harmless.
fn refuse_other_pieces(input: &Input, blocks: &[Block], job: &Block, attempt: &Attempt) -> Result<(), Error> {
    for block in blocks {
        if block.first.at == job.first.at {
            continue;
        }
        let text = text_of(input, block);
        let other_job = text.convincing_attempt().filter(is_surely_a_job);
        let is_piece = |other: &Attempt| other.is_whole() && other.bytes.len() >= FEWEST_BYTES_OF_A_PIECE;
        // Any long word or link reads as base64, and any line as an escaped string.
        let is_numbers = matches!(attempt.form, Form::Hex | Form::Decimal);
        let piece = if is_numbers { text.read_as(attempt.form).filter(is_piece) } else { None };
        if other_job.or(piece).is_some_and(|other| other.bytes != attempt.bytes) {
            let first = job.first.number.min(block.first.number);
            return Err(Error::SeveralJobs { first, second: job.first.number.max(block.first.number) });
        }
    }
    Ok(())
}

fn text_of<'a>(input: &Input<'a>, block: &Block) -> Input<'a> {
    Input { text: &input.text[block.first.at..block.last.end()], ..*input }
}

fn moved_by(mut attempt: Attempt, offset: usize) -> Attempt {
    if let Err(TextFault::Invalid { at, .. }) = &mut attempt.outcome {
        *at += offset;
    }
    attempt
}

fn blocks_in(text: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    let mut open: Option<Block> = None;
    let mut above = "";
    for line in lines(text) {
        if line.is_blank() {
            above = "";
            continue;
        }
        if !looks_like_data(line.text, above) {
            blocks.extend(open.take());
        } else if let Some(block) = &mut open {
            if above.is_empty() {
                block.before_last_gap = Some(block.last);
            }
            block.last = line;
        } else {
            let continues_words = above.rsplit(is_blank).take(2).all(is_hex_pair);
            open = Some(Block { first: line, last: line, before_last_gap: None, continues_words });
        }
        above = line.text.trim_matches(is_blank);
    }
    blocks.extend(open);
    blocks
}

/// What is between backticks inside a sentence.
fn inline_code_in(text: &str) -> Vec<Block<'_>> {
    let mut blocks = Vec::new();
    for line in lines(text) {
        for code in line.text.split('`').skip(1).step_by(2) {
            let span = Line { text: code, at: offset_in(text, code), ..line };
            blocks.push(Block { first: span, last: span, before_last_gap: None, continues_words: false });
        }
    }
    blocks
}

/// This leans towards data: a damaged row must stay in its block, where it gives an error.
fn looks_like_data(line: &str, above: &str) -> bool {
    let line = line.trim_matches(is_blank);
    let Some(first) = words(line).next() else { return false };
    let has_inline_code = line.matches('`').count() == 2 && !is_number(first);
    if has_inline_code && !is_literal(line) {
        return false;
    }
    let count = words(line).count();
    let numbers = words(line).filter(|word| is_number(word)).count();
    let opens_with_numbers = count > 2 && words(line).take(2).all(is_number);
    let is_punctuation = line.chars().all(|character| "[](){};,*".contains(character));
    opens_with_numbers
        || numbers * 2 > count
        || (count == 2 && words(line).all(|word| word.len() <= 2) && numbers > 0)
        || is_punctuation
        || starts_with_ellipsis(line)
        || line.ends_with(['[', '{'])
        || is_literal(line)
        || matches!(first, "ESC" | "GS" | "FS" | "DLE" | "LF" | "HT" | "FF" | "CR" | "NUL")
        || (count == 1 && is_base64_line(line, above))
}

/// One or more bytes in hex or decimal, or the offset of a dump, with any punctuation of a list.
fn is_number(word: &str) -> bool {
    let is_digits = |part: &str| {
        let digits = part.strip_prefix("0x").unwrap_or(part);
        let has_digit = digits.bytes().any(|byte| byte.is_ascii_digit());
        digits.bytes().all(|byte| byte.is_ascii_hexdigit()) && (has_digit || digits.len() == 2)
    };
    let mut parts =
        word.split(|character| "[](){}<>,;:-".contains(character)).filter(|part| !part.is_empty()).peekable();
    parts.peek().is_some() && parts.all(is_digits)
}

/// A string with escapes, perhaps after `name =`, or a line of notation that opens with a string.
fn is_literal(line: &str) -> bool {
    let value = line.split_once(" = ").map_or(line, |(_, value)| value);
    let opens_string = |text: &str| text.trim_start_matches(['b', '+', '.', ' ']).starts_with(is_quote);
    let is_whole_string = line.trim_end_matches([',', ';', '+', '.', ' ']).ends_with(is_quote) || line.contains(" LF");
    value.starts_with('\\') || (opens_string(value) && line.contains('\\')) || (opens_string(line) && is_whole_string)
}

fn is_base64_line(word: &str, above: &str) -> bool {
    const SHORTEST_LINE: usize = 16;
    let is_base64 = |text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=-_".contains(&byte));
    let continues_above = BASE64_WIDTHS.contains(&above.len()) && is_base64(above) && !above.ends_with('=');
    let has_letters = word.chars().any(char::is_alphanumeric);
    let is_telling = word.len() >= SHORTEST_LINE || word.ends_with('=') || (continues_above && !is_hex_run(above));
    word.contains("base64,") || (is_base64(word) && has_letters && is_telling)
}
