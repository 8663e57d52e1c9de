//! Soft dots: the heat of each dot spreads a little into the pixels around it.

use crate::Sheet;

/// Distances along the paper are counted in this fraction of a row of dots.
const SUBROWS: u64 = 256;
/// How far a dot's heat spreads into the rows above and below, in subrows.
const BLEED: u64 = 32;
/// The heat of a pixel among dots that all burn. It fits a byte.
const FULL_HEAT: u64 = 248;
/// Across the paper, a pixel's own heat counts this many times as much as each neighbour's.
const OWN_WEIGHT: u16 = 6;
/// The weighted heat for each shade of ink. Full heat gives shade 31, the darkest in the palette.
const HEAT_A_SHADE: u16 = 64;
/// No head has dots over this many times as tall as wide, or the reverse. A mistaken profile must not fill memory.
const MAX_STRETCH: u64 = 8;
/// The heat of eight columns is added up in one word.
const WORD_BYTES: usize = size_of::<u64>();

/// A sheet's dots as rows of square pixels, with no gaps at the cuts.
pub(super) struct Print<'a> {
    sheet: &'a Sheet<'a>,
    dot_rows_an_inch: u64,
    pixel_rows_an_inch: u64,
}

impl<'a> Print<'a> {
    pub(super) fn new(sheet: &'a Sheet) -> Self {
        let across = u64::from(sheet.dpi.x.max(1));
        let along = u64::from(sheet.dpi.y).clamp(across.div_ceil(MAX_STRETCH), across * MAX_STRETCH);
        Self { sheet, dot_rows_an_inch: along, pixel_rows_an_inch: across }
    }

    /// The first row of pixels that starts at or below the top of a row of dots.
    pub(super) fn pixel_row(&self, dot_row: i32) -> usize {
        (dot_row as u64 * self.pixel_rows_an_inch).div_ceil(self.dot_rows_an_inch) as usize
    }

    /// Gives each pixel of row `y` its shade of ink.
    pub(super) fn draw(&self, y: usize, row: &mut [u8]) {
        let heat = self.heat_of_columns(y, row.len());
        // Three slices side by side compile to vector operations.
        let neighbourhoods = heat.iter().zip(&heat[1..]).zip(&heat[2..]);
        for (pixel, ((&left, &own), &right)) in row.iter_mut().zip(neighbourhoods) {
            let weighted = u16::from(left) + OWN_WEIGHT * u16::from(own) + u16::from(right);
            *pixel = (weighted / HEAT_A_SHADE) as u8;
        }
    }

    /// The heat that pixel row `y` gets from the dots on, above and below it.
    ///
    /// One cold column lies before the paper, and enough after it for a whole last word.
    fn heat_of_columns(&self, y: usize, width: usize) -> Vec<u8> {
        let from = self.subrow(y) - BLEED;
        let to = self.subrow(y + 1) + BLEED;
        // Each row of dots gives heat in proportion to its part of `from..to`.
        let heat_above = |dot_row: u64| {
            let subrows_above = (dot_row * SUBROWS).clamp(from, to) - from;
            subrows_above * FULL_HEAT / (to - from)
        };

        let mut heat = vec![0; 1 + width + WORD_BYTES];
        let (words, _) = heat[1 + self.sheet.margin()..].as_chunks_mut::<WORD_BYTES>();
        // These rows are counted like subrows, so the sheet starts at 1.
        let dot_rows = (from / SUBROWS).max(1)..to.div_ceil(SUBROWS);
        for dot_row in dot_rows {
            let share = heat_above(dot_row + 1) - heat_above(dot_row);
            for (word, &dots) in words.iter_mut().zip(self.sheet.row(dot_row as usize - 1)) {
                let sum = u64::from_le_bytes(*word) + one_byte_a_dot(dots) * share;
                *word = sum.to_le_bytes();
            }
        }
        heat
    }

    /// The top of pixel row `y`. Subrows are counted from one row above the sheet, so that none is negative.
    fn subrow(&self, y: usize) -> u64 {
        let subrows_an_inch = u128::from(SUBROWS * self.dot_rows_an_inch);
        let from_top = y as u128 * subrows_an_inch / u128::from(self.pixel_rows_an_inch);
        from_top as u64 + SUBROWS
    }
}

/// Eight dots as eight bytes of 0 or 1, the leftmost lowest.
const fn one_byte_a_dot(dots: u8) -> u64 {
    // The product holds eight copies, nine bits apart, which puts a different dot at the top of each byte.
    let copies = (dots as u64).wrapping_mul(0x8040_2010_0804_0201);
    (copies >> 7) & 0x0101_0101_0101_0101
}
