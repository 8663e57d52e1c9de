//! The rows of od and plain hexdump, which have a number or a character in each cell.

use tearoff_escpos::text_input::{TextFault, is_blank, parse_digits};

use super::rows::Row;
use crate::text::{control_escape, words};

pub(super) fn bad_cell(cell: &str, at: usize) -> TextFault {
    let complaint = "is not a whole byte in hex, octal or decimal; copy the dump again, or make it with xxd";
    TextFault::quoting(at, cell, complaint)
}

/// Reads little-endian numbers of `size` bytes, up to the `>` that opens od's text column.
pub(super) fn read_numbers(row: &Row, radix: u32, size: usize) -> Result<Vec<u8>, TextFault> {
    let mut bytes = Vec::new();
    let mut rest = row.body;
    loop {
        rest = rest.trim_start_matches(is_blank);
        let Some(cell) = words(rest).next() else { break };
        if cell.starts_with('>') {
            break;
        }
        let Some(value) = value_of(cell, radix, size) else {
            return Err(bad_cell(cell, row.body_at + row.body.len() - rest.len()));
        };
        bytes.extend_from_slice(&value.to_le_bytes()[..size]);
        rest = &rest[cell.len()..];
    }
    Ok(bytes)
}

/// `None` unless the cell is a number that fits in `size` bytes. A single byte may be signed.
fn value_of(cell: &str, radix: u32, size: usize) -> Option<u64> {
    if size == 1
        && let Some(digits) = cell.strip_prefix('-')
    {
        return match parse_digits(digits, radix)? {
            magnitude @ 1..=128 => Some(256 - magnitude),
            _ => None,
        };
    }
    if radix == 16 && cell.len() != size * 2 {
        return None;
    }
    let too_large = 1 << (8 * size);
    parse_digits(cell, radix).filter(|&value| value < too_large)
}

/// Reads a row of `od -c`. A space is an empty cell, so the cells are found by their columns.
pub(super) fn read_characters(row: &Row) -> Result<Vec<u8>, TextFault> {
    const CELL_WIDTH: usize = 4;
    let columns: Vec<char> = row.body.chars().collect();
    let mut bytes = Vec::new();
    for (index, cell) in columns.chunks_exact(CELL_WIDTH).enumerate() {
        let cell = String::from_iter(cell);
        let Some(byte) = byte_of(cell.trim_start_matches(is_blank)) else {
            return Err(bad_cell(cell.trim(), row.body_at + index * CELL_WIDTH));
        };
        bytes.push(byte);
    }
    Ok(bytes)
}

fn byte_of(cell: &str) -> Option<u8> {
    match *cell.as_bytes() {
        [] => Some(b' '),
        [byte] => Some(byte),
        [b'\\', b'0'] => Some(0),
        [b'\\', letter] => control_escape(letter.into()),
        [_, _, _] => u8::try_from(parse_digits(cell, 8)?).ok(),
        _ => None,
    }
}
