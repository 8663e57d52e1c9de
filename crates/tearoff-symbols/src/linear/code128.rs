//! Code 128: its code sets, their symbol values, and what shows in the HRI.

use super::Bars;

pub(crate) const FNC3: u8 = 96;
pub(super) const FNC2: u8 = 97;
pub(super) const SHIFT: u8 = 98;
pub(super) const FNC1: u8 = 102;
/// Set A has the control characters from this value on, after its printable ones.
const FIRST_CONTROL: u8 = 64;
/// The bit of a byte that FNC4 flips.
pub(super) const HIGH_BIT: u8 = 0x80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Set {
    A,
    B,
    C,
}

impl Set {
    /// In the order of preference, where several make a symbol of the same length.
    pub(super) const ALL: [Self; 3] = [Self::B, Self::A, Self::C];

    pub(super) fn named(letter: u8) -> Option<Self> {
        match letter {
            b'A' => Some(Self::A),
            b'B' => Some(Self::B),
            b'C' => Some(Self::C),
            _ => None,
        }
    }

    /// The value that opens a symbol in this set.
    pub(super) fn start(self) -> u8 {
        match self {
            Self::A => 103,
            Self::B => 104,
            Self::C => 105,
        }
    }

    /// The value that changes to this set from another.
    pub(super) fn latch(self) -> u8 {
        match self {
            Self::A => 101,
            Self::B => 100,
            Self::C => 99,
        }
    }

    /// Within set A or B, its own latch means FNC4.
    pub(super) fn fnc4(self) -> u8 {
        self.latch()
    }

    /// The set that SHIFT reaches.
    pub(super) fn shifted(self) -> Self {
        if self == Self::A { Self::B } else { Self::A }
    }

    /// The value of a character, or in set C of a byte that stands for two digits.
    pub(super) fn value(self, byte: u8) -> Option<u8> {
        match (self, byte) {
            (Self::A, 0..b' ') => Some(byte + FIRST_CONTROL),
            (Self::A, b' '..=b'_') | (Self::B, b' '..=0x7F) => Some(byte - b' '),
            (Self::C, 0..100) => Some(byte),
            _ => None,
        }
    }

    /// The character that a value below FNC3 stands for in set A or B.
    pub(super) fn character(self, value: u8) -> u8 {
        if self == Self::A && value >= FIRST_CONTROL { value - FIRST_CONTROL } else { value + b' ' }
    }
}

impl Bars {
    pub(super) fn add_character_to_hri(self, hri: &mut String, byte: u8) {
        let character = char::from(byte);
        if !character.is_control() {
            hri.push(character);
        } else if self.hri_blanks_controls {
            hri.push(' ');
        }
    }

    pub(super) fn add_function_to_hri(self, hri: &mut String) {
        if self.hri_blanks_functions {
            hri.push(' ');
        }
    }
}
