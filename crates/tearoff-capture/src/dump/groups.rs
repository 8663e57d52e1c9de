//! Rows of hex groups, where the hard part is the text column: it can look like more hex.
//!
//! A wide gap or a full row ends the groups. Failing that, they end where the rest of the line is their text.

use tearoff_escpos::text_input::{BoundedBytes, TextFault, is_blank, parse_digits};

use super::cells::bad_cell;
use super::rows::Row;
use crate::text::{hex_pairs, words};

/// hexdump and others leave two spaces after this many bytes.
const HALF_ROW: usize = 8;
/// The most groups that may turn out to be part of the text column.
const MOST_FALSE_GROUPS: usize = 8;

/// What the rows so far have shown about the dump.
#[derive(Default)]
pub(super) struct GroupReader {
    /// The bytes in the first row, which no row exceeds.
    row_length: Option<usize>,
    pub(super) has_text_column: bool,
}

/// All that looks like groups at the start of a row.
struct Scan<'a> {
    bytes: Vec<u8>,
    /// Each place where the groups could end.
    ends: Vec<End<'a>>,
    /// How many blanks follow the last group.
    gap: usize,
    /// What follows those, without blanks at its end.
    rest: &'a str,
}

struct End<'a> {
    byte_count: usize,
    rest_of_line: &'a str,
}

impl GroupReader {
    /// The bytes of a row whose groups have `digits` digits.
    ///
    /// The bytes before a bad group go straight to `out`, since they help to show that this is a dump.
    pub(super) fn read(&mut self, row: &Row, digits: usize, out: &mut BoundedBytes) -> Result<Vec<u8>, TextFault> {
        let mut scan = self.scan(row.body, digits);
        let length = self.count_true_bytes(&scan, row, digits, out)?;
        if self.row_length.is_none() && length > 0 {
            self.row_length = Some(length);
        }
        scan.bytes.truncate(length);
        Ok(scan.bytes)
    }

    fn scan<'a>(&self, body: &'a str, digits: usize) -> Scan<'a> {
        let mut bytes = Vec::new();
        let mut ends = Vec::new();
        let mut rest = body;
        loop {
            let next = rest.trim_start_matches(is_blank);
            let gap = rest[..rest.len() - next.len()].chars().count();
            let group = words(next).next().unwrap_or_default();
            if !is_group(group, digits) || self.groups_end_at(bytes.len(), gap, digits) {
                return Scan { bytes, ends, gap, rest: next.trim_end_matches(is_blank) };
            }
            bytes.extend(hex_pairs(group));
            rest = &next[group.len()..];
            ends.push(End { byte_count: bytes.len(), rest_of_line: rest });
        }
    }

    /// Whether no group can follow this many bytes and this many blanks.
    fn groups_end_at(&self, byte_count: usize, gap: usize, digits: usize) -> bool {
        if byte_count == 0 {
            return false;
        }
        // In the first row, a gap after 16 bytes may as well lead to the text column.
        let is_after_half_row =
            byte_count == HALF_ROW || (self.row_length.is_some() && byte_count.is_multiple_of(HALF_ROW));
        let is_middle_gap = gap == 2 && digits == 2 && is_after_half_row;
        self.row_length == Some(byte_count) || (gap > 1 && !is_middle_gap)
    }

    /// How many of the scanned bytes are data, and not part of the text column.
    fn count_true_bytes(
        &mut self,
        scan: &Scan,
        row: &Row,
        digits: usize,
        out: &mut BoundedBytes,
    ) -> Result<usize, TextFault> {
        let all = scan.bytes.len();
        let expects_text = self.has_text_column && all > 0;
        if self.row_length == Some(all) || (scan.rest.is_empty() && !expects_text) {
            return Ok(all);
        }
        for end in scan.ends.iter().rev().take(MOST_FALSE_GROUPS) {
            if is_text_of(end.rest_of_line, &scan.bytes[..end.byte_count]) {
                self.has_text_column = true;
                return Ok(end.byte_count);
            }
        }
        if digits > 2 && all > 0 && is_text_of(scan.rest, &reverse_groups(&scan.bytes, digits)) {
            self.has_text_column = true;
            return Err(TextFault::new(row.body_at, "the bytes in each group are reversed; run xxd without -e"));
        }
        if scan.rest.is_empty() || scan.rest_is_clearly_text() {
            return Ok(all);
        }

        let at = row.body_at + row.body.trim_end_matches(is_blank).len() - scan.rest.len();
        out.push(&scan.bytes, at)?;
        Err(bad_cell(words(scan.rest).next().unwrap_or(scan.rest), at))
    }
}

impl Scan<'_> {
    /// A text column that was edited or is in another code page is harmless, if it is clearly that column.
    fn rest_is_clearly_text(&self) -> bool {
        if self.bytes.is_empty() {
            return false;
        }
        let is_short_enough = self.rest.chars().count() <= self.bytes.len();
        self.gap > 2 || self.rest.starts_with('|') || (self.gap == 2 && is_short_enough)
    }
}

/// The last group of a dump may be short.
fn is_group(word: &str, digits: usize) -> bool {
    word.len() <= digits && word.len().is_multiple_of(2) && parse_digits(word, 16).is_some()
}

fn reverse_groups(bytes: &[u8], digits: usize) -> Vec<u8> {
    let mut reversed = bytes.to_vec();
    for group in reversed.chunks_mut(digits.div_ceil(2)) {
        group.reverse();
    }
    reversed
}

/// Tools differ in how they show other bytes, but not letters and digits.
fn is_text_of(text: &str, bytes: &[u8]) -> bool {
    let in_text = text.bytes().filter(u8::is_ascii_alphanumeric);
    let in_bytes = bytes.iter().copied().filter(u8::is_ascii_alphanumeric);
    in_text.eq(in_bytes)
}
