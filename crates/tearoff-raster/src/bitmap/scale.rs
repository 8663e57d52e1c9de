//! Enlarging by whole factors.

use super::Bitmap;
use crate::Rect;

/// The largest factor at which the dots of one byte still fit a `u64`.
const MAX_TABLE_FACTOR: usize = 8;

/// For each factor from 1 up, the value of [`widened`] for every byte.
static WIDENED: [[u64; 256]; MAX_TABLE_FACTOR] = {
    let mut tables = [[0; 256]; MAX_TABLE_FACTOR];
    let mut factor = 1;
    while factor <= MAX_TABLE_FACTOR {
        let mut byte = 0;
        while byte < 256 {
            tables[factor - 1][byte] = widened(byte as u8, factor);
            byte += 1;
        }
        factor += 1;
    }
    tables
};

/// A byte with every dot repeated `factor` times, at the top of a word.
const fn widened(byte: u8, factor: usize) -> u64 {
    let first_wide_dot = !(u64::MAX >> factor);
    let mut word = 0;
    let mut dot = 0;
    while dot < 8 {
        if byte & (0x80 >> dot) != 0 {
            word |= first_wide_dot >> (dot * factor);
        }
        dot += 1;
    }
    word
}

impl Bitmap {
    /// Makes each dot `x` dots wide and `y` tall. A factor below 1 counts as 1.
    #[must_use]
    pub fn scaled(self, x: i32, y: i32) -> Bitmap {
        if x <= 1 && y <= 1 { self } else { self.enlarged(x.max(1), y.max(1)) }
    }

    /// An enlarged copy. Both factors are at least 1.
    pub(super) fn enlarged(&self, x_factor: i32, y_factor: i32) -> Bitmap {
        let mut large = Self::new(self.width.saturating_mul(x_factor), self.height.saturating_mul(y_factor));
        let mut scratch = Vec::new();
        for y in 0..self.height {
            let top = y * y_factor;
            if x_factor == 1 {
                large.row_mut(top).copy_from_slice(self.row(y));
            } else if x_factor as usize <= MAX_TABLE_FACTOR {
                widen_by_table(self.row(y), x_factor as usize, &mut scratch, large.row_mut(top));
            } else {
                for x in 0..self.width {
                    if self.get(x, y) {
                        large.fill(Rect::new(x * x_factor, top, x_factor, 1));
                    }
                }
            }
            large.repeat_row(top, y_factor);
        }
        large
    }

    /// Copies row `y` downwards until there are `count` of it.
    #[inline]
    fn repeat_row(&mut self, y: i32, count: i32) {
        let stride = self.stride();
        let start = y as usize * stride;
        for copy in 1..count as usize {
            self.data.copy_within(start..start + stride, start + copy * stride);
        }
    }
}

/// Fills `wide_row` with the dots of `row`, each repeated `factor` times.
#[inline]
fn widen_by_table(row: &[u8], factor: usize, scratch: &mut Vec<u8>, wide_row: &mut [u8]) {
    // Whole words are written, each over the spare bytes of the one before. The last needs room past the row's end.
    const WORD_BYTES: usize = size_of::<u64>();
    scratch.resize(row.len() * factor + WORD_BYTES, 0);
    let scratch = scratch.as_mut_slice();
    let table = &WIDENED[factor - 1];
    for (index, &byte) in row.iter().enumerate() {
        let word = table[usize::from(byte)];
        scratch[index * factor..][..WORD_BYTES].copy_from_slice(&word.to_be_bytes());
    }
    wide_row.copy_from_slice(&scratch[..wide_row.len()]);
}
