//! DataBar Expanded's bit stream: a compressed opening for the common AIs, then a general field, then padding.

use super::character::EXPANDED_BITS;
use super::general_field;
use super::opening::{Opening, opening};

/// The data characters of the smallest symbol.
pub(super) const FEWEST_CHARACTERS: usize = 3;
/// A symbol of more characters than this, with its check character, says so in its length bits.
const MOST_IN_SHORT_SYMBOL: usize = 14;

/// The values of the data characters. `per_row` is the number of symbol characters in a row.
pub(super) fn compact(fields: &[u8], per_row: usize) -> Vec<u64> {
    let Opening { mut bits, rest, length_bits_at } = opening(fields, per_row);
    let spare_bits = |used: usize| characters_for(used, per_row) * EXPANDED_BITS - used;
    let last_mode = general_field::write(rest, &mut bits, spare_bits);
    let count = characters_for(bits.len(), per_row);
    general_field::pad(&mut bits, last_mode, count * EXPANDED_BITS);

    let mut values = Vec::with_capacity(count);
    for at in 0..count {
        values.push(bits.number(at * EXPANDED_BITS, EXPANDED_BITS));
    }
    if let Some(at) = length_bits_at {
        let bits_after = EXPANDED_BITS - at - 2;
        values[0] |= length_bits(count) << bits_after;
    }
    values
}

/// The data characters of a symbol that holds so many bits.
fn characters_for(bits: usize, per_row: usize) -> usize {
    let count = bits.div_ceil(EXPANDED_BITS).max(FEWEST_CHARACTERS);
    // No row may hold a single character. The check character would push one into a row of its own.
    if count.is_multiple_of(per_row) { count + 1 } else { count }
}

/// Two bits, which say whether the number of symbol characters is odd and whether it is large.
fn length_bits(data_characters: usize) -> u64 {
    let symbol_characters = data_characters + 1;
    let is_odd = symbol_characters % 2 == 1;
    let is_long = symbol_characters > MOST_IN_SHORT_SYMBOL;
    (u64::from(is_odd) << 1) | u64::from(is_long)
}
