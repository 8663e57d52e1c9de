//! From compacted words to the exact codewords of one size of Data Matrix.

use super::compaction::{Compacted, Word};

const PAD: u8 = 129;
const UNLATCH: u8 = 254;
/// A Base 256 field of this many bytes or more has a length of two codewords.
const LONG_FIELD: usize = 250;
/// As the length of a Base 256 field, says that it runs to the end of the symbol.
const TO_THE_END: usize = 0;
/// The factor in the standard's two formulas for scrambling a codeword by its position.
const SCRAMBLE_FACTOR: usize = 149;

/// Exactly `capacity` codewords, if the words fit in so many.
pub(super) fn codewords(compacted: &Compacted, capacity: usize) -> Option<Vec<u8>> {
    let words = &compacted.words;
    // At most one word can be left out, which is a last unlatch.
    if words.len() > capacity + 1 {
        return None;
    }
    let mut out = Vec::with_capacity(capacity);
    for (at, &word) in words.iter().enumerate() {
        let after = &words[at + 1..];
        match word {
            Word::Plain(word) => out.push(word),
            // A symbol's last codeword is in ASCII without being told.
            Word::Unlatch if after.len() == 1 && out.len() + 1 == capacity => {}
            Word::Unlatch => out.push(UNLATCH),
            Word::Length => push_field_length(&mut out, after, capacity),
            Word::Byte(byte) => push_scrambled(&mut out, byte.into()),
        }
    }
    if out.len() > capacity {
        return None;
    }
    if compacted.last_scheme.needs_unlatch() {
        out.push(UNLATCH);
    }
    out.push(PAD);
    while out.len() < capacity {
        out.push(scrambled_pad(out.len() + 1));
    }
    // A full symbol needs neither the unlatch nor the first pad.
    out.truncate(capacity);
    Some(out)
}

/// Adds the length of the Base 256 field that opens `after`.
fn push_field_length(out: &mut Vec<u8>, after: &[Word], capacity: usize) {
    let length = after.iter().take_while(|word| matches!(word, Word::Byte(_))).count();
    let fills_the_symbol = length == after.len() && out.len() + 1 + length == capacity;
    if length < LONG_FIELD {
        push_scrambled(out, length);
    } else if fills_the_symbol {
        push_scrambled(out, TO_THE_END);
    } else {
        push_scrambled(out, length / LONG_FIELD + (LONG_FIELD - 1));
        push_scrambled(out, length % LONG_FIELD);
    }
}

/// Adds a codeword of Base 256, by the standard's 255-state formula.
fn push_scrambled(out: &mut Vec<u8>, value: usize) {
    let position = out.len() + 1;
    let noise = SCRAMBLE_FACTOR * position % 255 + 1;
    out.push(((value + noise) % 256) as u8);
}

/// A pad after the first, by the standard's 253-state formula. Positions count from 1.
fn scrambled_pad(position: usize) -> u8 {
    let noise = SCRAMBLE_FACTOR * position % 253;
    ((usize::from(PAD) + noise) % 254 + 1) as u8
}
