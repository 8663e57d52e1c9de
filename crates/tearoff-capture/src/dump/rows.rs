//! The lines of a dump, and the offset that each starts with.

use tearoff_escpos::text_input::{is_blank, line_length, parse_digits};

use crate::text::words;

/// The most lines that may be above the first offset: a path, column headings, a ruler.
const MOST_HEADING_LINES: usize = 6;
const FEWEST_OFFSET_DIGITS: usize = 4;
const RULER: [&str; 8] = ["00", "01", "02", "03", "04", "05", "06", "07"];

/// A line without its indentation and its line end.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) text: &'a str,
    /// Where it starts in the whole text.
    pub(super) at: usize,
}

/// The lines that are neither blank nor comments.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lines<'a> {
    pub(super) fn below_heading(text: &'a str) -> Self {
        let mut lines = Self { text, at: 0 };
        for _ in 0..MOST_HEADING_LINES {
            let mut ahead = lines.clone();
            match ahead.next() {
                Some(line) if is_heading(line.text) => lines = ahead,
                _ => break,
            }
        }
        lines
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        loop {
            // Line ends are blank too, so this also skips empty lines.
            let rest = self.text[self.at..].trim_start_matches(is_blank);
            if rest.is_empty() {
                return None;
            }
            let line = Line { text: &rest[..line_length(rest)], at: self.text.len() - rest.len() };
            self.at = line.at + line.text.len();
            let is_comment = line.text.starts_with(['#', ';']) || line.text.starts_with("//");
            if !is_comment {
                return Some(line);
            }
        }
    }
}

fn is_heading(line: &str) -> bool {
    if words(line).take(RULER.len()).eq(RULER) {
        return true;
    }
    let first = words(line).next().unwrap_or_default();
    let is_word_or_rule = first.starts_with(|c: char| c.is_alphabetic() || c == '-');
    is_word_or_rule && parse_digits(first, 16).is_none()
}

/// A line that starts with an offset.
pub(super) struct Row<'a> {
    /// The digits of the offset.
    pub(super) offset: &'a str,
    pub(super) has_colon: bool,
    /// All that follows the offset and its colon.
    pub(super) body: &'a str,
    /// Where the body starts in the whole text.
    pub(super) body_at: usize,
}

impl<'a> Row<'a> {
    /// The offset may be written `0010`, `0x0010`, `0010:` or `0010h:`.
    pub(super) fn of(line: Line<'a>) -> Option<Self> {
        let text = line.text.strip_prefix("0x").unwrap_or(line.text);
        let digits = text.bytes().take_while(u8::is_ascii_hexdigit).count();
        let (offset, rest) = text.split_at(digits);
        let after_colon = rest.strip_prefix("h:").or(rest.strip_prefix(':'));
        let body = after_colon.unwrap_or(rest);
        let offset_stands_alone = body.is_empty() || body.starts_with(is_blank);
        if digits < FEWEST_OFFSET_DIGITS || !offset_stands_alone {
            return None;
        }
        let body_at = line.at + line.text.len() - body.len();
        Some(Self { offset, has_colon: after_colon.is_some(), body, body_at })
    }

    /// Whether this can be the first row. `1B40 0A` and `0000 1b40` are lists.
    pub(super) fn opens_dump(&self) -> bool {
        let Some(first_cell) = words(self.body).next() else { return false };
        if self.has_colon && self.offset.starts_with('0') {
            return true;
        }
        let is_round = self.offset.starts_with("00") && self.offset.ends_with('0');
        is_round && first_cell.len() != self.offset.len()
    }
}
