//! Code 39, ITF and Codabar, whose elements are narrow or wide. In the tables a set bit is a wide element.

use super::{Pattern, WIDE};
use crate::bits::has_bit;
use crate::error::{check_bytes, check_digits_only};
use crate::symbol::latin1;
use crate::{Doubt, Error, Format};

/// Two wide elements in five, for each digit. ITF is made of these, and so are Code 39's bars.
const TWO_OF_FIVE: [u8; 10] =
    [0b00110, 0b10001, 0b01001, 0b11000, 0b00101, 0b10100, 0b01100, 0b00011, 0b10010, 0b01010];

const NARROW: u8 = 1;
const ITF_START: [u8; 4] = [NARROW; 4];
const ITF_STOP: [u8; 3] = [WIDE, NARROW, NARROW];

/// Ten characters of Code 39 that share their spaces. The place in the row picks the bars.
struct Code39Row {
    characters: &'static [u8; 10],
    spaces: u8,
}

const CODE39_ROWS: [Code39Row; 4] = [
    Code39Row { characters: b"0123456789", spaces: 0b0100 },
    Code39Row { characters: b"JABCDEFGHI", spaces: 0b0010 },
    Code39Row { characters: b"TKLMNOPQRS", spaces: 0b0001 },
    Code39Row { characters: b"*UVWXYZ-. ", spaces: 0b1000 },
];

pub(crate) const CODABAR_CHARACTERS: &[u8] = b"0123456789-$:/.+ABCD";
/// The seven elements of each of [`CODABAR_CHARACTERS`].
const CODABAR: [u8; 20] = [
    0b0000011, 0b0000110, 0b0001001, 0b1100000, 0b0010010, 0b1000010, 0b0100001, 0b0100100, 0b0110000, 0b1001000,
    0b0001100, 0b0011000, 0b1000101, 0b1010001, 0b1010100, 0b0010101, 0b0011010, 0b0101001, 0b0001011, 0b0001110,
];

fn element(pattern: u8, bit: usize) -> u8 {
    if has_bit(pattern, bit) { WIDE } else { NARROW }
}

/// Adds five bars, each followed by a space.
fn push_interleaved(widths: &mut Vec<u8>, bars: u8, spaces: u8) {
    for bit in (0..5).rev() {
        widths.push(element(bars, bit));
        widths.push(element(spaces, bit));
    }
}

/// Five bars, and the four spaces between them.
struct Code39Character {
    bars: u8,
    spaces: u8,
}

fn code39_character(byte: u8) -> Option<Code39Character> {
    for row in &CODE39_ROWS {
        if let Some(place) = row.characters.iter().position(|&character| character == byte) {
            return Some(Code39Character { bars: TWO_OF_FIVE[place], spaces: row.spaces });
        }
    }
    // These have three wide spaces and no wide bar.
    let spaces = match byte {
        b'$' => 0b1110,
        b'/' => 0b1101,
        b'+' => 0b1011,
        b'%' => 0b0111,
        _ => return None,
    };
    Some(Code39Character { bars: 0, spaces })
}

pub(super) fn code39(data: &[u8]) -> Result<Pattern, Error> {
    let data = data.strip_prefix(b"*").unwrap_or(data);
    let data = data.strip_suffix(b"*").unwrap_or(data);
    let help = "send only digits, capitals, space and $ % + - . /, or use Code 128";
    check_bytes(Format::Code39, data, |&byte| byte != b'*' && code39_character(byte).is_some(), help)?;
    if data.is_empty() {
        return Err(Error::empty(Format::Code39));
    }
    let starred = [b"*", data, b"*"].concat();
    let mut widths = Vec::new();
    for character in starred.iter().copied().filter_map(code39_character) {
        // The shift adds a fifth space, always narrow, which is the gap before the next character.
        push_interleaved(&mut widths, character.bars, character.spaces << 1);
    }
    // No gap follows the last character.
    widths.pop();
    Ok(Pattern { widths, data: data.to_vec(), hri: latin1(&starred), doubt: None })
}

pub(super) fn itf(data: &[u8]) -> Result<Pattern, Error> {
    check_digits_only(Format::Itf, data)?;
    if data.len() < 2 {
        return Err(Error::new(Format::Itf, "takes pairs of digits, not one digit", "put a 0 in front"));
    }
    let paired = &data[..data.len() - data.len() % 2];
    let mut widths = ITF_START.to_vec();
    for pair in paired.chunks(2) {
        let bars = TWO_OF_FIVE[usize::from(pair[0] - b'0')];
        let spaces = TWO_OF_FIVE[usize::from(pair[1] - b'0')];
        push_interleaved(&mut widths, bars, spaces);
    }
    widths.extend(ITF_STOP);

    let mut pattern = Pattern::plain(widths, paired.to_vec());
    if paired.len() < data.len() {
        pattern.doubt = Some(Doubt::OddDigitDropped);
    }
    Ok(pattern)
}

pub(super) fn codabar(data: &[u8]) -> Result<Pattern, Error> {
    let upper = data.to_ascii_uppercase();
    if !matches!(upper[..], [b'A'..=b'D', .., b'A'..=b'D']) {
        let help = "put one of the letters A to D at each end, as in A40156B";
        return Err(Error::new(Format::Codabar, "lacks its start or stop character", help));
    }
    let inner = &data[1..data.len() - 1];
    let help = "send only digits and $ + - . / : between the start and stop letters";
    check_bytes(Format::Codabar, inner, |byte| !byte.is_ascii_alphabetic() && CODABAR_CHARACTERS.contains(byte), help)?;

    let mut widths = Vec::new();
    for pattern in upper.iter().copied().filter_map(codabar_pattern) {
        for bit in (0..7).rev() {
            widths.push(element(pattern, bit));
        }
        // The gap before the next character.
        widths.push(NARROW);
    }
    // No gap follows the last character.
    widths.pop();
    Ok(Pattern { widths, data: upper, hri: latin1(data), doubt: None })
}

fn codabar_pattern(byte: u8) -> Option<u8> {
    let place = CODABAR_CHARACTERS.iter().position(|&character| character == byte)?;
    Some(CODABAR[place])
}
