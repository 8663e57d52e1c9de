//! How likely each letter is after another, in each language.

#[rustfmt::skip]
mod tables;

pub(crate) use tables::{ARABIC_FORMS, LANGUAGES};

use crate::Bits;
use crate::cell::{Cell, Script};

/// The cost of a letter that a language lacks, and of the letter after that, in half bits.
const FOREIGN_LETTER: u32 = 32;
const AFTER_FOREIGN_LETTER: u32 = 9;

/// The row and the column that stand for the start and the end of a word.
const EDGE: usize = 0;

/// The order in which the letters of a word are sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    Reading,
    /// Last letter first, which a printer needs for Hebrew and Arabic.
    Reversed,
}

pub(crate) struct Language {
    pub(crate) script: Script,
    pub(crate) order: Order,
    /// In ascending order. A Latin alphabet starts with all of `a` to `z`.
    letters: &'static [char],
    /// A row for the edge and for each letter, with the cost of what follows it: `0` plus the number of half bits.
    costs: &'static [u8],
}

impl Language {
    /// The cost of a word in this language's script.
    pub(crate) fn cost(&self, word: &[Cell]) -> Bits {
        let mut half_bits = 0;
        let mut previous = Some(EDGE);
        for cell in word {
            if cell.is_letter() {
                let place = self.place(cell.folded);
                half_bits += self.pair(previous, place);
                previous = place;
            }
        }
        half_bits += self.pair(previous, Some(EDGE));
        half_bits as Bits / 2.0
    }

    fn place(&self, letter: char) -> Option<usize> {
        if letter.is_ascii_lowercase() {
            return Some(usize::from(letter as u8 - b'a') + 1);
        }
        Some(self.letters.binary_search(&letter).ok()? + 1)
    }

    fn pair(&self, first: Option<usize>, second: Option<usize>) -> u32 {
        let Some(column) = second else { return FOREIGN_LETTER };
        let Some(row) = first else { return AFTER_FOREIGN_LETTER };
        u32::from(self.costs[row * (self.letters.len() + 1) + column] - b'0')
    }
}
