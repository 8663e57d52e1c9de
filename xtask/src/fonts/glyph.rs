//! A small bitmap, as the font compiler handles it.

use std::ops::Range;

use super::lines::{Line, inked, resize};

/// At most 64 dots each way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Glyph {
    pub width: usize,
    /// Column x is bit x.
    pub rows: Vec<Line>,
}

impl Glyph {
    /// A glyph with ink wherever `is_ink(x, y)` says so.
    pub(super) fn from_fn(width: usize, height: usize, is_ink: impl Fn(usize, usize) -> bool) -> Self {
        let mut glyph = Self::blank(width, height);
        for y in 0..height {
            for x in 0..width {
                if is_ink(x, y) {
                    glyph.rows[y] |= 1 << x;
                }
            }
        }
        glyph
    }

    pub(super) fn blank(width: usize, height: usize) -> Self {
        Self { width, rows: vec![0; height] }
    }

    /// The rows from the first dot to the last.
    pub(super) fn ink_rows(&self) -> Range<usize> {
        inked(&self.rows)
    }

    /// The columns from the first dot to the last.
    pub(super) fn ink_columns(&self) -> Range<usize> {
        let mut inked_columns: Line = 0;
        for row in &self.rows {
            inked_columns |= row;
        }
        if inked_columns == 0 {
            return 0..0;
        }
        let first = inked_columns.trailing_zeros() as usize;
        let last = inked_columns.ilog2() as usize;
        first..last + 1
    }

    /// Stretches or squeezes the columns `from` to fill the columns `to` of a new cell.
    pub(super) fn with_columns(&self, from: Range<usize>, to: Range<usize>, width: usize) -> Self {
        let rows = self.rows.iter().map(|row| row >> from.start).collect();
        let mut cropped = Self { width: from.len(), rows };
        if from.len() != to.len() {
            cropped = cropped.resized_across(to.len());
        }
        let rows = cropped.rows.iter().map(|row| row << to.start).collect();
        Self { width, rows }
    }

    fn resized_across(&self, width: usize) -> Self {
        let mut on_its_side = self.transposed();
        on_its_side.rows = resize(&on_its_side.rows, width);
        on_its_side.transposed()
    }

    /// Moves the ink up or down so that it ends above row `end`, squeezing it if there is no room.
    pub(super) fn ending_at(&self, end: usize) -> Self {
        let ink = &self.rows[self.ink_rows()];
        let ink = resize(ink, ink.len().min(end));
        let mut moved = Self::blank(self.width, self.rows.len());
        moved.rows[end - ink.len()..end].copy_from_slice(&ink);
        moved
    }

    /// Squeezes the ink down, if it starts above the row `top`.
    pub(super) fn starting_no_higher(&self, top: usize) -> Self {
        let ink = self.ink_rows();
        let start = ink.start.max(top);
        let mut squeezed = Self::blank(self.width, self.rows.len());
        squeezed.rows[start..ink.end].copy_from_slice(&resize(&self.rows[ink.clone()], ink.end - start));
        squeezed
    }

    /// Widens strokes by a dot, wherever that closes no gap.
    pub(super) fn emboldened(&self) -> Self {
        let mut rows = Vec::new();
        for row in &self.rows {
            let just_after_ink = row << 1;
            let just_before_ink = row >> 1;
            rows.push(row | (just_after_ink & !just_before_ink));
        }
        Self { width: self.width + 1, rows }
    }

    /// Adds the ink of `other`.
    pub(super) fn overlay(&mut self, other: &Self) {
        for (row, added) in self.rows.iter_mut().zip(&other.rows) {
            *row |= added;
        }
    }

    /// Rows of whole bytes, the leftmost dot in the highest bit.
    pub(super) fn packed(&self) -> Vec<u8> {
        let bytes_per_row = self.width.div_ceil(8);
        let mut packed = Vec::new();
        for row in &self.rows {
            let bytes = row.reverse_bits().to_be_bytes();
            packed.extend(&bytes[..bytes_per_row]);
        }
        packed
    }

    pub(super) fn is_ink(&self, x: usize, y: usize) -> bool {
        self.rows[y] & (1 << x) != 0
    }

    /// Rows become columns.
    fn transposed(&self) -> Self {
        Self::from_fn(self.rows.len(), self.width, |x, y| self.is_ink(y, x))
    }
}
