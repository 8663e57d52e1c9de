//! Hex with the same bytes as text beside it, and no offsets to show where a row ends.

use tearoff_escpos::text_input::is_blank;

use crate::text::{hex_pairs, is_hex_run, lines, offset_in, words};

/// No tool writes wider rows.
const MOST_BYTES_IN_A_ROW: usize = 128;
/// Tools show these in place of other bytes, or put them around the column, so they prove nothing.
const FILLERS: &[u8] = b".?_|<>;[]";

/// A row of hex that has its text beside it.
pub(crate) struct Row {
    pub(crate) bytes: Vec<u8>,
    /// Where the hex ends.
    pub(crate) hex_end: usize,
}

/// Splits a row where the rest of it shows the bytes before it. `CAFE` may be in either half, so only that can tell.
pub(crate) fn split(row: &str) -> Option<Row> {
    let mut bytes = Vec::new();
    let mut best = None;
    let first_width = words(row).next()?.len();
    for word in words(row) {
        // Some tools draw a dash in the middle of the row.
        let digits = word.replace('-', "");
        if word != "-" && (!is_hex_run(&digits) || bytes.len() >= MOST_BYTES_IN_A_ROW) {
            break;
        }
        bytes.extend(hex_pairs(&digits));
        let hex_end = offset_in(row, word) + word.len();
        // An offset is wider than the bytes after it, and the column does not show it.
        let could_follow_offset = word.len() < first_width;
        let column = &row[hex_end..];
        if !bytes.is_empty()
            && is_column_of(column, &bytes)
            && (!could_follow_offset || shows_every_byte(column, &bytes))
        {
            best = Some(Row { bytes: bytes.clone(), hex_end });
        }
    }
    best
}

fn shows_every_byte(column: &str, bytes: &[u8]) -> bool {
    let shown = column.chars().filter(|&character| !is_blank(character) && character != '|').count();
    shown == bytes.iter().filter(|byte| !b" |".contains(byte)).count()
}

fn is_column_of(rest: &str, bytes: &[u8]) -> bool {
    let column = rest.trim_matches(is_blank);
    let is_set_apart = rest.starts_with('\t') || rest.chars().take(2).all(is_blank);
    if column.is_empty() || (!is_set_apart && words(column).all(is_hex_run)) {
        return false;
    }
    // One character stands for each byte, and a few more may frame them. A longer run of dots means "and so on".
    const MOST_FRAME_CHARACTERS: usize = 3;
    let is_frame = |character: char| "|<>;[]".contains(character);
    let shown = column.chars().filter(|&character| !is_blank(character) && !is_frame(character)).count();
    if shown > bytes.len() || column.chars().count() > bytes.len() + MOST_FRAME_CHARACTERS {
        return false;
    }
    let hidden_bytes = bytes.iter().filter(|byte| byte.is_ascii_control()).count();
    let is_ellipsis = column == "..." && !is_set_apart && hidden_bytes != column.len();
    let is_telling = |byte: &u8| byte.is_ascii_graphic() && !FILLERS.contains(byte);
    !is_ellipsis && column.bytes().filter(is_telling).eq(bytes.iter().copied().filter(is_telling))
}

/// The text with spaces in place of each column, so that all else keeps its place. `None` if it has no column.
pub(crate) fn blank_out(text: &str) -> Option<String> {
    let mut kept = String::new();
    for line in lines(text) {
        let Some(row) = split(line.text) else { continue };
        kept.push_str(&text[kept.len()..line.at]);
        kept.push_str(&line.text[..row.hex_end].replace('-', " "));
        kept.push_str(&" ".repeat(line.text.len() - row.hex_end));
    }
    if kept.is_empty() {
        return None;
    }
    kept.push_str(&text[kept.len()..]);
    Some(kept)
}
