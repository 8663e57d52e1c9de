//! Builds accented letters from a face's own plain ones, so that Vietnamese matches the letters around it.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{canonical_combining_class, compose};

use super::Font;
use super::glyph::Glyph;

/// The combining class of the marks that go above a letter.
const CLASS_ABOVE: u8 = 230;
const HORN: char = '\u{31b}';
const DOTLESS_I: char = 'ı';

/// The drawn accents of one face.
pub(super) struct Accents {
    /// By the combining characters they show. Two accents that share the space above a letter are one drawing.
    drawings: BTreeMap<Vec<char>, Glyph>,
}

/// An accented letter, taken apart.
pub(super) struct Parts {
    /// The letter with no mark at all. Its ink decides where the accents go.
    plain: char,
    /// The letter that the accents are added to: `plain`, with its horn if it has one.
    pub base: char,
    pub above: Vec<char>,
    pub below: Vec<char>,
}

impl Parts {
    /// `None` if `c` is not a letter.
    pub(super) fn of(c: char) -> Option<Self> {
        let mut decomposed = c.nfd();
        let mut plain = decomposed.next()?;
        if !plain.is_alphabetic() {
            return None;
        }
        let mut has_horn = false;
        let mut above = Vec::new();
        let mut below = Vec::new();
        for mark in decomposed {
            if mark == HORN {
                has_horn = true;
            } else if canonical_combining_class(mark) == CLASS_ABOVE {
                above.push(mark);
            } else {
                below.push(mark);
            }
        }
        if plain == 'i' && !above.is_empty() {
            plain = DOTLESS_I;
        }
        let base = if has_horn { compose(plain, HORN)? } else { plain };
        Some(Self { plain, base, above, below })
    }
}

impl Accents {
    /// Each drawing in `sheet` is filed under some letter that has those accents.
    pub(super) fn new(sheet: Font) -> Self {
        let mut drawings = BTreeMap::new();
        for (letter, drawing) in sheet {
            let marks = letter.nfd().skip(1).collect();
            drawings.insert(marks, drawing);
        }
        Self { drawings }
    }

    /// The drawing of these combining characters together.
    pub(super) fn drawing(&self, marks: &[char]) -> Option<&Glyph> {
        self.drawings.get(marks)
    }

    /// `None` unless `c` is a letter of `font` with accents that are all drawn, and that all have room.
    pub(super) fn compose(&self, c: char, font: &Font) -> Option<Glyph> {
        let parts = Parts::of(c)?;
        let mut glyph = font.get(&parts.base)?.clone();
        let letter_rows = font.get(&parts.plain)?.ink_rows();
        if !parts.above.is_empty() {
            // The accent needs one row at least, and a blank row between itself and the letter.
            if letter_rows.start < 2 {
                return None;
            }
            let accent = self.drawing(&parts.above)?;
            glyph.overlay(&accent.ending_at(letter_rows.start - 1));
        }
        if !parts.below.is_empty() {
            let accent = self.drawing(&parts.below)?;
            let touches_letter = accent.ink_rows().start <= letter_rows.end;
            if touches_letter {
                return None;
            }
            glyph.overlay(accent);
        }
        Some(glyph)
    }
}
