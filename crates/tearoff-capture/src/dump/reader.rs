//! Reads a dump line by line, and checks each offset against the bytes so far.

use tearoff_escpos::text_input::{BoundedBytes, TextFault, is_blank, parse_digits, safe_excerpt};

use super::cells::{read_characters, read_numbers};
use super::groups::GroupReader;
use super::layout::Layout;
use super::rows::{Line, Lines, Row};
use crate::text::{CUT_SHORT, starts_with_ellipsis, words};

pub(super) struct Reader {
    layout: Layout,
    offset_radix: u32,
    first_offset: u64,
    out: BoundedBytes,
    groups: GroupReader,
    /// Where the previous row starts in the output.
    last_row: usize,
    /// The place of a `*`, which says the previous row repeats up to the next offset.
    star_at: Option<usize>,
}

impl Reader {
    pub(super) fn new(layout: Layout, offset_radix: u32, first_offset: u64, limit: usize) -> Self {
        let out = BoundedBytes::new(limit);
        Self { layout, offset_radix, first_offset, out, groups: GroupReader::default(), last_row: 0, star_at: None }
    }

    pub(super) fn has_text_column(&self) -> bool {
        self.groups.has_text_column
    }

    pub(super) fn into_bytes(self) -> Vec<u8> {
        self.out.bytes
    }

    pub(super) fn read(&mut self, lines: Lines) -> Result<(), TextFault> {
        for line in lines {
            self.read_line(line)?;
        }
        match self.star_at {
            Some(at) => Err(TextFault::new(at, CUT_SHORT)),
            None => Ok(()),
        }
    }

    fn read_line(&mut self, line: Line) -> Result<(), TextFault> {
        if line.text.trim_end_matches(is_blank) == "*" {
            self.star_at = Some(line.at);
            return Ok(());
        }
        let Some(row) = Row::of(line) else { return Err(no_offset(line)) };
        self.go_to_offset(&row, line.at)?;
        self.last_row = self.out.bytes.len();
        let bytes = match self.layout {
            Layout::Groups { digits } => self.groups.read(&row, digits, &mut self.out)?,
            Layout::Numbers { radix, size } => read_numbers(&row, radix, size)?,
            Layout::Characters => read_characters(&row)?,
            Layout::Bits => return Err(TextFault::new(row.body_at, "the columns hold bits; run xxd without -b")),
        };
        self.out.push(&bytes, line.at)
    }

    /// Makes the output as long as the row's offset says, by repeating the last row or by dropping its padding.
    fn go_to_offset(&mut self, row: &Row, at: usize) -> Result<(), TextFault> {
        let length_before = self.length();
        let follows_star = self.star_at.take().is_some();
        let offset = parse_digits(row.offset, self.offset_radix);
        if let Some(wanted) = offset.and_then(|offset| offset.checked_sub(self.first_offset)) {
            if follows_star {
                self.repeat_last_row(wanted, at)?;
            } else {
                self.drop_padding(wanted, row);
            }
            let repeats_nothing = follows_star && self.last_row == self.out.bytes.len();
            if self.length() == wanted && !repeats_nothing {
                return Ok(());
            }
        }
        Err(self.wrong_offset(row, length_before, at))
    }

    /// The bytes so far. Offsets can be larger than a 32-bit `usize`.
    fn length(&self) -> u64 {
        self.out.bytes.len() as u64
    }

    /// Adds as many whole copies as fit in the `wanted` length.
    fn repeat_last_row(&mut self, wanted: u64, at: usize) -> Result<(), TextFault> {
        let row_length = self.length() - self.last_row as u64;
        let missing = wanted.saturating_sub(self.length());
        let times = missing.checked_div(row_length).unwrap_or(0);
        self.out.repeat(self.last_row, times, at)
    }

    /// od fills up its last cell or row, and then gives the true length as an offset that is alone.
    fn drop_padding(&mut self, wanted: u64, row: &Row) {
        if wanted >= self.length() || words(row.body).next().is_some() {
            return;
        }
        let last_row = &self.out.bytes[self.last_row..];
        let most_padding = match self.layout {
            Layout::Numbers { size, .. } => size - 1,
            Layout::Characters => last_row.iter().rev().take_while(|&&byte| byte == b' ').count(),
            Layout::Groups { .. } | Layout::Bits => 0,
        };
        if self.length() - wanted <= most_padding as u64 {
            self.out.bytes.truncate(wanted as usize);
        }
    }

    fn wrong_offset(&self, row: &Row, length: u64, at: usize) -> TextFault {
        const WIDEST: usize = 16;
        let expected = self.first_offset.saturating_add(length);
        let width = row.offset.len().min(WIDEST);
        let expected = match self.offset_radix {
            8 => format!("{expected:0width$o}"),
            10 => format!("{expected:0width$}"),
            _ => format!("{expected:0width$x}"),
        };
        let found = safe_excerpt(row.offset);
        let cause = format!(
            "the offset is {found} where {expected} should follow, so bytes are missing or repeated; copy the whole \
             dump again"
        );
        TextFault::new(at, cause)
    }
}

fn no_offset(line: Line) -> TextFault {
    if starts_with_ellipsis(line.text) {
        return TextFault::new(line.at, CUT_SHORT);
    }
    TextFault::quoting(line.at, line.text, "does not start with an offset; keep only the lines of the dump")
}
