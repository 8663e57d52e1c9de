//! DataBar Expanded: from `GS k` data to pairs of symbol characters.

use super::character::{EXPANDED, checksum};
use super::{compaction, general_field};
use crate::error::check_bytes;
use crate::linear::elements;
use crate::{Error, Format, gs1};

const CHECK_MODULUS: usize = 211;
const ELEMENTS_PER_CHARACTER: usize = 8;
pub(super) const MOST_PAIRS: usize = 11;
/// The finders A to F. Each is backwards in every second pair.
const FINDERS: [u64; 6] = [18411, 36411, 34611, 32811, 26511, 22911];
/// The finders of a symbol of 2 to 11 pairs.
const SEQUENCES: [&[u8]; 10] =
    [b"AA", b"ABB", b"ACBD", b"AEBDC", b"AEBDDF", b"AEBDEFF", b"AABBCCDD", b"AABBCCDEE", b"AABBCCDEFF", b"AABBCDDEEFF"];

pub(super) struct Expanded {
    /// The widths of a character, a finder and, except perhaps at the end, another character.
    pub(super) pairs: Vec<Vec<u8>>,
    pub(super) data: Vec<u8>,
    pub(super) hri: Vec<u8>,
}

pub(super) fn encode(format: Format, data: &[u8], pairs_in_row: usize) -> Result<Expanded, Error> {
    let Parsed { fields, hri } = parse(format, data)?;
    let values = compaction::compact(&fields, 2 * pairs_in_row);
    // One more character, the check character, comes before these.
    let pair_count = (values.len() + 1).div_ceil(2);
    let Some(sequence) = SEQUENCES.get(pair_count - 2) else {
        return Err(Error::too_long(format, data, "at any size", "it holds at most 74 digits or 41 letters"));
    };
    let finders: Vec<usize> = sequence.iter().map(|letter| usize::from(letter - b'A')).collect();
    let mut characters: Vec<Vec<u8>> = values.iter().map(|&value| EXPANDED.widths(value)).collect();
    let check = check_value(&characters, &finders);
    characters.insert(0, EXPANDED.widths(check));
    Ok(Expanded { pairs: pairs(&characters, &finders), data: gs1::bracketed(&fields), hri })
}

/// The value of the check character, which also tells the length of the symbol.
fn check_value(data_characters: &[Vec<u8>], finders: &[usize]) -> u64 {
    let mut sum = 0;
    for (at, widths) in data_characters.iter().enumerate() {
        // The check character has place 0.
        let place = at + 1;
        // Each finder has four rows of weights: for its left and right character, forwards and then backwards.
        // The check character's own row is left out.
        let weight_row = 4 * finders[place / 2] + place % 4 - 1;
        sum += checksum(widths, ELEMENTS_PER_CHARACTER * weight_row, CHECK_MODULUS);
    }
    let extra_characters = data_characters.len() - compaction::FEWEST_CHARACTERS;
    (CHECK_MODULUS * extra_characters + sum % CHECK_MODULUS) as u64
}

/// Puts a finder between each two characters. Both run towards it.
fn pairs(characters: &[Vec<u8>], finders: &[usize]) -> Vec<Vec<u8>> {
    let mut pairs = Vec::new();
    for (at, pair) in characters.chunks(2).enumerate() {
        let mut widths = pair[0].clone();
        let finder = elements(FINDERS[finders[at]]);
        if at % 2 == 0 {
            widths.extend(finder);
        } else {
            widths.extend(finder.rev());
        }
        if let Some(right) = pair.get(1) {
            widths.extend(right.iter().rev());
        }
        pairs.push(widths);
    }
    pairs
}

#[derive(Default)]
struct Parsed {
    /// The elements, with single separators between them.
    fields: Vec<u8>,
    hri: Vec<u8>,
}

impl Parsed {
    fn add_character(&mut self, byte: u8) {
        self.fields.push(byte);
        self.hri.push(byte);
    }

    fn end_field(&mut self) {
        if !self.fields.is_empty() && !self.fields.ends_with(&[gs1::SEPARATOR]) {
            self.fields.push(gs1::SEPARATOR);
        }
    }
}

fn parse(format: Format, data: &[u8]) -> Result<Parsed, Error> {
    let help = "send only digits, letters, space and ! \" % & ' * + , - . / : ; < = > ? _";
    check_bytes(format, data, |&byte| byte == b'{' || general_field::holds(byte), help)?;
    let mut parsed = Parsed::default();
    let mut bytes = data.iter().copied();
    while let Some(byte) = bytes.next() {
        match byte {
            b'(' | b')' => parsed.hri.push(byte),
            b'{' => match bytes.next() {
                Some(b'1') => parsed.end_field(),
                Some(literal @ (b'(' | b')')) => parsed.add_character(literal),
                other => return Err(Error::bad_escape(format, other, "the escapes are {1, {( and {)")),
            },
            _ => parsed.add_character(byte),
        }
    }
    if parsed.fields.ends_with(&[gs1::SEPARATOR]) {
        parsed.fields.pop();
    }
    if parsed.fields.is_empty() {
        return Err(Error::empty(format));
    }
    Ok(parsed)
}
