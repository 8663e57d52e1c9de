//! Tells from the look of a dump what its columns hold.

use tearoff_escpos::text_input::{is_blank, parse_digits};

use super::rows::{Lines, Row};
use crate::text::words;

/// What the columns after the offset hold.
#[derive(Clone, Copy)]
pub(super) enum Layout {
    /// Groups of hex digits, in the order of the bytes, perhaps with the same bytes as text after them.
    Groups { digits: usize },
    /// Little-endian numbers of `size` bytes, as od and plain hexdump print them.
    Numbers { radix: u32, size: usize },
    /// `od -c`: a character, an escape or three octal digits in every four columns.
    Characters,
    /// `xxd -b`, which would pass for groups of four bytes.
    Bits,
}

impl Layout {
    pub(super) fn of(first: &Row, lines: Lines) -> Self {
        if holds_bits(first) {
            return Self::Bits;
        }
        let digits = words(first.body).next().map_or(2, str::len);
        let has_od_offset = !first.has_colon && matches!(first.offset.len(), 6 | 7);
        if !has_od_offset || holds_hex_pairs(first) {
            return Self::Groups { digits };
        }
        match digits {
            4 => Self::Numbers { radix: 16, size: 2 },
            5 => Self::Numbers { radix: 10, size: 2 },
            6 => Self::Numbers { radix: 8, size: 2 },
            8 => Self::Numbers { radix: 16, size: 4 },
            _ => Self::of_single_bytes(first, lines),
        }
    }

    /// Octal, decimal and characters can look alike for many rows, so this may look at all of them.
    fn of_single_bytes(first: &Row, lines: Lines) -> Self {
        let mut is_octal = true;
        for row in lines.filter_map(Row::of) {
            for cell in words(row.body) {
                let opens_text_column = cell.len() > 1 && cell.starts_with('>');
                if opens_text_column {
                    break;
                }
                if parse_digits(cell.trim_start_matches('-'), 10).is_none() {
                    return Self::Characters;
                }
                if cell.len() != 3 || parse_digits(cell, 8).is_none() {
                    is_octal = false;
                }
            }
        }
        if is_octal {
            return Self::Numbers { radix: 8, size: 1 };
        }
        // Decimal has no leading zeros, so these are octal escapes among digits.
        if words(first.body).any(|cell| cell.len() == 3 && cell.starts_with('0')) {
            return Self::Characters;
        }
        Self::Numbers { radix: 10, size: 1 }
    }
}

/// Whether the row is a full one of `xxd -b`, or has ESC or GS in bits.
fn holds_bits(row: &Row) -> bool {
    const FULL_ROW: usize = 6;
    const ESC_AND_GS: [&str; 2] = ["00011011", "00011101"];
    let mut count = 0;
    for cell in words(row.body) {
        if cell.len() != 8 || parse_digits(cell, 2).is_none() {
            break;
        }
        if ESC_AND_GS.contains(&cell) {
            return true;
        }
        count += 1;
    }
    count == FULL_ROW
}

/// Decimal bytes and escapes such as `\n` can have two characters too, but od sets them further apart.
fn holds_hex_pairs(row: &Row) -> bool {
    let has_pairs = words(row.body).take(2).all(|cell| cell.len() == 2);
    let fourth_character = row.body.trim_start_matches(is_blank).chars().nth(3);
    let has_wide_gap = fourth_character.is_some_and(is_blank);
    has_pairs && !has_wide_gap && !row.body.trim_start().starts_with('\\')
}
