//! From text to MaxiCode's data codewords, in its five code sets.

use super::word_of;
use crate::digits::{all_digits, decimal};
use crate::shortest::{Place, Step, shortest};

/// In the sets below, stands for a value that is not a character. Only set D has this byte as a character.
const NONE: u8 = 0xFF;
const VALUE_OF_FF_IN_SET_D: u8 = 36;
/// The characters of sets A to E, by value.
const SETS: [&[u8]; 5] = [
    b"\rABCDEFGHIJKLMNOPQRSTUVWXYZ\xFF\x1C\x1D\x1E\xFF \xFF\"#$%&'()*+,-./0123456789:",
    b"`abcdefghijklmnopqrstuvwxyz\xFF\x1C\x1D\x1E\xFF{\xFF}~\x7F;<=>?[\\]^_ ,./:@!|",
    b"\xC0\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\xCA\xCB\xCC\xCD\xCE\xCF\xD0\xD1\xD2\xD3\xD4\xD5\xD6\xD7\xD8\xD9\xDA\
      \xFF\x1C\x1D\x1E\xFF\xDB\xDC\xDD\xDE\xDF\xAA\xAC\xB1\xB2\xB3\xB5\xB9\xBA\xBC\xBD\xBE\
      \x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\xFF ",
    b"\xE0\xE1\xE2\xE3\xE4\xE5\xE6\xE7\xE8\xE9\xEA\xEB\xEC\xED\xEE\xEF\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7\xF8\xF9\xFA\
      \xFF\x1C\x1D\x1E\xFF\xFB\xFC\xFD\xFE\xFF\xA1\xA8\xAB\xAF\xB0\xB4\xB7\xB8\xBB\xBF\
      \x8A\x8B\x8C\x8D\x8E\x8F\x90\x91\x92\x93\x94\xFF ",
    b"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\
      \xFF\xFF\xFF\x1B\xFF\x1C\x1D\x1E\x1F\x9F\xA0\xA2\xA3\xA4\xA5\xA6\xA7\xA9\xAD\xAE\xB6\
      \x95\x96\x97\x98\x99\x9A\x9B\x9C\x9D\x9E\xFF ",
];
/// Opens nine digits in five codewords, in any set.
const NUMERIC_SHIFT: u8 = 31;
const PAD: u8 = 33;
/// In set B, these take the next two or three characters from set A.
const TWO_FROM_A: u8 = 56;
const THREE_FROM_A: u8 = 57;
/// In sets C, D and E.
const LATCH_TO_A: u8 = 58;
/// In set A this takes one character from set B, and in set B one from set A.
const SHIFT_TO_A_OR_B: u8 = 59;
const SHIFT_TO_C: u8 = 60;
const SHIFT_TO_D: u8 = 61;
const SHIFT_TO_E: u8 = 62;
/// In set B this changes to set A, and in every other set to set B.
const LATCH_TO_A_OR_B: u8 = 63;
/// The digits after a numeric shift, and the codewords that they take.
const NUMERIC_DIGITS: usize = 9;
const NUMERIC_WORDS: usize = 5;
/// All digits, in mode 4.
const MOST_BYTES: usize = 138;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Set {
    A,
    B,
    C,
    D,
    E,
}

impl Set {
    /// A state of the search is an index of this.
    const ALL: [Self; 5] = [Self::A, Self::B, Self::C, Self::D, Self::E];

    fn is_a_or_b(self) -> bool {
        matches!(self, Self::A | Self::B)
    }

    pub(super) fn value(self, byte: u8) -> Option<u8> {
        if byte == NONE {
            return if self == Self::D { Some(VALUE_OF_FF_IN_SET_D) } else { None };
        }
        let value = SETS[self as usize].iter().position(|&character| character == byte)?;
        Some(value as u8)
    }

    /// The codeword that takes one character from another set, if there is one.
    fn shift_to(self, to: Self) -> Option<u8> {
        match to {
            _ if to == self => None,
            Self::A | Self::B if self.is_a_or_b() => Some(SHIFT_TO_A_OR_B),
            Self::A | Self::B => None,
            Self::C => Some(SHIFT_TO_C),
            Self::D => Some(SHIFT_TO_D),
            Self::E => Some(SHIFT_TO_E),
        }
    }

    /// The codewords that change to a set until further notice. For set C, D or E, that is its shift sent twice.
    fn latch_to(self, to: Self) -> &'static [u8] {
        match to {
            _ if to == self => &[],
            Self::A if self != Self::B => &[LATCH_TO_A],
            Self::A | Self::B => &[LATCH_TO_A_OR_B],
            Self::C => &[SHIFT_TO_C, SHIFT_TO_C],
            Self::D => &[SHIFT_TO_D, SHIFT_TO_D],
            Self::E => &[SHIFT_TO_E, SHIFT_TO_E],
        }
    }
}

/// The fewest codewords for `text`, padded to `capacity`, if they fit.
pub(super) fn codewords(text: &[u8], capacity: usize) -> Option<Vec<u8>> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let encoding = shortest(text.len(), Set::ALL.len(), |from, steps| add_steps(text, from, steps))?;
    let mut words = encoding.words;
    if words.len() > capacity {
        return None;
    }
    // The pad is a codeword of sets A and B.
    let last_set = Set::ALL[encoding.end_state];
    if !last_set.is_a_or_b() {
        words.push(LATCH_TO_A);
    }
    words.resize(capacity, PAD);
    Some(words)
}

/// Lists every way to encode the next characters.
fn add_steps(text: &[u8], from: Place, steps: &mut Vec<Step<u8>>) {
    let rest = &text[from.at..];
    let set = Set::ALL[from.state];
    if let Some(words) = numeric_words(rest) {
        steps.push(Step { covered: NUMERIC_DIGITS, end_state: from.state, words });
    }
    for (state, other) in Set::ALL.into_iter().enumerate() {
        let Some(value) = other.value(rest[0]) else { continue };
        let latched = [set.latch_to(other), &[value]].concat();
        steps.push(Step { covered: 1, end_state: state, words: latched });
        if let Some(shift) = set.shift_to(other) {
            steps.push(Step { covered: 1, end_state: from.state, words: vec![shift, value] });
        }
    }
    if set == Set::B {
        let in_set_a: Vec<u8> = rest.iter().take(3).map_while(|&byte| Set::A.value(byte)).collect();
        if let [first, second, ..] = in_set_a[..] {
            steps.push(Step { covered: 2, end_state: from.state, words: vec![TWO_FROM_A, first, second] });
        }
        if let [first, second, third] = in_set_a[..] {
            steps.push(Step { covered: 3, end_state: from.state, words: vec![THREE_FROM_A, first, second, third] });
        }
    }
}

/// A numeric shift and its number, if `rest` starts with enough digits.
fn numeric_words(rest: &[u8]) -> Option<Vec<u8>> {
    let digits = rest.get(..NUMERIC_DIGITS)?;
    if !all_digits(digits) {
        return None;
    }
    let number = decimal(digits);
    let mut words = vec![NUMERIC_SHIFT];
    for place in (0..NUMERIC_WORDS).rev() {
        words.push(word_of(number, place));
    }
    Some(words)
}
