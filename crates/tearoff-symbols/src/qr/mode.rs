//! QR Code's four modes: which characters each holds, and how it writes them.

use crate::bits::Bits;
use crate::digits::decimal;

/// The alphanumeric characters after the digits and capitals.
const ALPHANUMERIC_SIGNS: &[u8] = b" $%*+-./:";
const ALPHANUMERIC_COUNT: u64 = 45;
/// The highest Shift JIS character that Kanji mode holds.
const LAST_KANJI: [u8; 2] = [0xEB, 0xBF];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Numeric,
    Alphanumeric,
    Byte,
    Kanji,
}

impl Mode {
    pub(super) const ALL: [Self; 4] = [Self::Numeric, Self::Alphanumeric, Self::Byte, Self::Kanji];

    /// Its place in [`Self::ALL`], and in any other table by mode.
    pub(super) fn index(self) -> usize {
        self as usize
    }

    pub(super) fn bytes_per_character(self) -> usize {
        if self == Self::Kanji { 2 } else { 1 }
    }

    /// The cost of a character, in sixths of a bit. A segment's total rounds up to its true length.
    pub(super) fn sixths_per_character(self) -> usize {
        match self {
            Self::Numeric => 20,
            Self::Alphanumeric => 33,
            Self::Byte => 48,
            Self::Kanji => 78,
        }
    }

    pub(super) fn write_characters(self, bytes: &[u8], bits: &mut Bits) {
        match self {
            Self::Numeric => {
                // One, two or three digits take 4, 7 or 10 bits.
                for group in bytes.chunks(3) {
                    bits.push(decimal(group), group.len() * 3 + 1);
                }
            }
            Self::Alphanumeric => {
                // One or two characters take 6 or 11 bits.
                for pair in bytes.chunks(2) {
                    bits.push(alphanumeric_pair(pair), pair.len() * 5 + 1);
                }
            }
            Self::Byte => {
                for &byte in bytes {
                    bits.push(byte.into(), 8);
                }
            }
            Self::Kanji => {
                for pair in bytes.chunks(2) {
                    bits.push(kanji_value(pair[0], pair[1]), 13);
                }
            }
        }
    }
}

pub(super) fn alphanumeric_value(byte: u8) -> Option<u64> {
    match byte {
        b'0'..=b'9' => Some(u64::from(byte - b'0')),
        b'A'..=b'Z' => Some(10 + u64::from(byte - b'A')),
        b' '..=b':' => {
            let place = ALPHANUMERIC_SIGNS.iter().position(|&sign| sign == byte)?;
            Some(36 + place as u64)
        }
        _ => None,
    }
}

fn alphanumeric_pair(pair: &[u8]) -> u64 {
    let mut number = 0;
    for value in pair.iter().copied().filter_map(alphanumeric_value) {
        number = number * ALPHANUMERIC_COUNT + value;
    }
    number
}

/// Numbers the characters of Shift JIS straight through, by closing the gap between its two ranges of lead bytes.
fn kanji_value(lead: u8, trail: u8) -> u64 {
    const ROW_LENGTH: u64 = 0xC0;
    let row = if lead < 0xE0 { lead - 0x81 } else { lead - 0xC1 };
    let column = trail - 0x40;
    u64::from(row) * ROW_LENGTH + u64::from(column)
}

/// Which bytes start a character that Kanji mode holds. Scanners take any Kanji segment as Shift JIS, so this is `None`
/// unless all the data is Shift JIS and cannot be UTF-8.
pub(super) fn kanji_starts(data: &[u8]) -> Option<Vec<bool>> {
    if str::from_utf8(data).is_ok() {
        return None;
    }
    let mut starts = vec![false; data.len()];
    let mut at = 0;
    while at < data.len() {
        match data[at..] {
            // ASCII, or half-width katakana.
            [0..=0x7F | 0xA1..=0xDF, ..] => at += 1,
            [lead @ (0x81..=0x9F | 0xE0..=0xFC), trail @ (0x40..=0x7E | 0x80..=0xFC), ..] => {
                starts[at] = [lead, trail] <= LAST_KANJI;
                at += 2;
            }
            _ => return None,
        }
    }
    Some(starts)
}
