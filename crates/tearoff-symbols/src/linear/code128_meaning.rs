//! The data that a scanner makes of Code 128's symbol values.

use super::code128::{FNC1, FNC2, FNC3, HIGH_BIT, SHIFT, Set};
use crate::gs1;

/// What a scanner makes of `values`: the start character and all up to the check character.
pub(crate) fn meaning(values: &[u8]) -> Vec<u8> {
    let mut scanner =
        Scanner { data: Vec::new(), latched: Set::B, shifted: None, first_fnc1: None, high: HighBit::default() };
    for &value in values {
        scanner.take(value);
    }
    if scanner.first_fnc1 == Some(Fnc1::MarksGs1) { gs1::bracketed(&scanner.data) } else { scanner.data }
}

struct Scanner {
    data: Vec<u8>,
    latched: Set,
    /// The set of the next value only, after SHIFT.
    shifted: Option<Set>,
    first_fnc1: Option<Fnc1>,
    high: HighBit,
}

/// What an FNC1 means, which depends on where it is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fnc1 {
    /// At the very start.
    MarksGs1,
    /// After one letter or one pair of digits.
    MarksApplication,
    Separates,
}

/// One FNC4 flips the top bit of the next character, and two flip it until further notice.
#[derive(Default)]
struct HighBit {
    latched: bool,
    flipped_once: bool,
}

impl HighBit {
    fn take_fnc4(&mut self) {
        if self.flipped_once {
            self.latched = !self.latched;
        }
        self.flipped_once = !self.flipped_once;
    }

    fn apply(&mut self, character: u8) -> u8 {
        let is_high = self.latched != self.flipped_once;
        self.flipped_once = false;
        if is_high { character | HIGH_BIT } else { character }
    }
}

impl Scanner {
    fn take(&mut self, value: u8) {
        let set = self.shifted.take().unwrap_or(self.latched);
        match value {
            0..100 if set == Set::C => self.data.extend([b'0' + value / 10, b'0' + value % 10]),
            0..FNC3 => self.data.push(self.high.apply(set.character(value))),
            FNC1 => self.take_fnc1(set),
            FNC2 | FNC3 => {}
            SHIFT => self.shifted = Some(self.latched.shifted()),
            _ if value == set.fnc4() => self.high.take_fnc4(),
            _ => self.latched = set_selected_by(value).unwrap_or(set),
        }
    }

    fn take_fnc1(&mut self, set: Set) {
        let role = match self.data[..] {
            _ if self.first_fnc1.is_some() => Fnc1::Separates,
            [] => Fnc1::MarksGs1,
            [b'A'..=b'Z' | b'a'..=b'z'] if set != Set::C => Fnc1::MarksApplication,
            [b'0'..=b'9', b'0'..=b'9'] if set == Set::C => Fnc1::MarksApplication,
            _ => Fnc1::Separates,
        };
        if role == Fnc1::Separates {
            self.data.push(gs1::SEPARATOR);
        }
        self.first_fnc1.get_or_insert(role);
    }
}

fn set_selected_by(value: u8) -> Option<Set> {
    Set::ALL.into_iter().find(|set| value == set.latch() || value == set.start())
}
