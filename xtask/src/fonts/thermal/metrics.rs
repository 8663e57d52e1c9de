//! The size of thermal letters in each cell, and the drawn sheets that go with it.

use tearoff_glyphs::Face;

use crate::fonts::fit::{self, Guides};
use crate::fonts::glyph::Glyph;

/// The width and the height of the pen, in dots.
pub(super) const PEN: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Metrics {
    pub width: usize,
    pub height: usize,
    /// The first column of an H.
    pub left: usize,
    /// The columns of an H.
    pub letter_width: usize,
    /// The first row of capitals.
    pub capital_top: usize,
    /// The first row of small letters.
    pub small_top: usize,
    /// The first row under both. It is the classic one, so that the two typefaces can share a line.
    pub baseline: usize,
    /// The first sheet that has a character gives it.
    pub sheets: &'static [Sheet],
    pub accents: Sheet,
}

/// A file in `fonts/`, and the letters that it was drawn to match.
#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub file: &'static str,
    /// The first column of an H.
    left: usize,
    guides: Guides,
}

const TALL: Guides = Guides::new(1, 7, 21);
const SHORT: Guides = Guides::new(0, 4, 15);

const SIGNS_12: Sheet = Sheet { file: "drawn/thermal-12x24.txt", left: 1, guides: TALL };
const SIGNS_9: Sheet = Sheet { file: "drawn/thermal-9x17.txt", left: 1, guides: SHORT };
const SHORT_LETTERS: Sheet = Sheet { file: "drawn/thermal-short.txt", ..SIGNS_9 };
const SIGNS_8: Sheet = Sheet { file: "drawn/thermal-8x16.txt", left: 0, guides: Guides::new(0, 4, 14) };
const ACCENTS_12: Sheet = Sheet { file: "drawn/thermal-accents-12.txt", ..SIGNS_12 };
const ACCENTS_8: Sheet = Sheet { file: "drawn/thermal-accents-8.txt", ..SIGNS_8 };

impl Metrics {
    /// `None` for a face that has no thermal glyphs of its own.
    pub(super) fn of(face: Face) -> Option<Self> {
        let tall = Self {
            width: face.width() as usize,
            height: face.height() as usize,
            left: 1,
            letter_width: 7,
            capital_top: TALL.capital_top,
            small_top: TALL.small_top,
            baseline: TALL.baseline,
            sheets: &[SIGNS_9],
            accents: ACCENTS_8,
        };
        let short =
            Self { capital_top: SHORT.capital_top, small_top: SHORT.small_top, baseline: SHORT.baseline, ..tall };
        match face {
            Face::F12x24 => Some(Self { letter_width: 10, sheets: &[SIGNS_12], accents: ACCENTS_12, ..tall }),
            Face::F10x24 => Some(Self { letter_width: 8, ..tall }),
            Face::F9x24 => Some(tall),
            Face::F9x17 => Some(Self { sheets: &[SHORT_LETTERS, SIGNS_9], ..short }),
            Face::F8x16 => Some(Self { left: 0, baseline: 14, sheets: &[SIGNS_8, SHORT_LETTERS, SIGNS_9], ..short }),
            _ => None,
        }
    }

    /// The columns that ink may take. The last one of the cell stays blank for emphasis.
    pub(super) fn usable_width(&self) -> usize {
        self.width - 1
    }

    /// Moves a glyph of a sheet into this cell, and stretches it to the height of these letters.
    pub(super) fn fit(&self, glyph: &Glyph, sheet: &Sheet) -> Glyph {
        let guides = Guides::new(self.capital_top, self.small_top, self.baseline);
        let centred = self.centred(glyph, sheet);
        let ink = centred.ink_rows();
        let is_small = ink.len() <= (sheet.guides.baseline - sheet.guides.capital_top) / 2;
        if !is_small {
            return fit::rows(' ', &centred, sheet.guides, guides, self.height);
        }
        // A stop or a dash keeps its shape, and only moves.
        let stands_on_baseline = ink.end >= sheet.guides.baseline;
        let end = if stands_on_baseline {
            self.baseline + ink.end - sheet.guides.baseline
        } else {
            ((ink.start + ink.end) * self.baseline / sheet.guides.baseline + ink.len()).div_ceil(2)
        };
        let mut moved = Glyph::blank(self.width, self.height);
        moved.rows[end - ink.len()..end].copy_from_slice(&centred.rows[ink]);
        moved
    }

    /// Moves a glyph of a sheet across, to where these letters are. One that is too wide is squeezed.
    pub(super) fn centred(&self, glyph: &Glyph, sheet: &Sheet) -> Glyph {
        let ink = glyph.ink_columns();
        let span = ink.len().min(self.usable_width());
        let fills_cell = self.letter_width == span;
        let wanted = if fills_cell { self.left } else { (ink.start + self.left).saturating_sub(sheet.left) };
        let left = wanted.min(self.usable_width() - span);
        glyph.with_columns(ink, left..left + span, self.width)
    }
}
