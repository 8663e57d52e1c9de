//! Code 128 in the code sets that make the shortest symbol.

use super::code128::{FNC1, HIGH_BIT, SHIFT, Set};
use super::code128_bars::pattern;
use super::{Bars, Pattern};
use crate::digits::digit_pair;
use crate::shortest::{Place, Step, shortest};

#[derive(Clone, Copy)]
pub(super) enum Item {
    Byte(u8),
    /// FNC1 or FNC3, by its symbol value.
    Function(u8),
}

pub(super) fn encode(data: &[u8], bars: Bars) -> Pattern {
    let mut items = Vec::with_capacity(data.len());
    let mut hri = String::new();
    for &byte in data {
        items.push(Item::Byte(byte));
        bars.add_character_to_hri(&mut hri, byte);
    }
    pattern(&fewest_values(&items), hri)
}

/// The fewest values that encode `items`, from the start character on.
pub(super) fn fewest_values(items: &[Item]) -> Vec<u8> {
    match shortest(items.len(), Set::ALL.len(), |from, steps| add_steps(items, from, steps)) {
        Some(encoding) => encoding.words,
        None => Vec::new(),
    }
}

/// Lists one step for each set that can hold the next item. A state is an index of [`Set::ALL`].
fn add_steps(items: &[Item], from: Place, steps: &mut Vec<Step<u8>>) {
    for (state, set) in Set::ALL.into_iter().enumerate() {
        let mut words = Vec::new();
        if from.at == 0 {
            words.push(set.start());
        } else if state != from.state {
            words.push(set.latch());
        }
        if let Some(covered) = push_next(set, &items[from.at..], &mut words) {
            steps.push(Step { covered, end_state: state, words });
        }
    }
}

/// Encodes the start of `items` without leaving `set`, if that can be done. Returns how many items it has covered.
fn push_next(set: Set, items: &[Item], values: &mut Vec<u8>) -> Option<usize> {
    match *items {
        [Item::Byte(tens @ b'0'..=b'9'), Item::Byte(ones @ b'0'..=b'9'), ..] if set == Set::C => {
            values.push(digit_pair(tens, ones));
            return Some(2);
        }
        [Item::Function(FNC1), ..] => values.push(FNC1),
        [Item::Function(value), ..] if set != Set::C => values.push(value),
        [Item::Byte(byte), ..] if set != Set::C => push_byte(set, byte, values),
        _ => return None,
    }
    Some(1)
}

/// Encodes any byte in set A or B.
fn push_byte(set: Set, byte: u8, values: &mut Vec<u8>) {
    if !byte.is_ascii() {
        values.push(set.fnc4());
    }
    let ascii = byte & !HIGH_BIT;
    if let Some(value) = set.value(ascii) {
        values.push(value);
    } else if let Some(value) = set.shifted().value(ascii) {
        values.extend([SHIFT, value]);
    }
}
