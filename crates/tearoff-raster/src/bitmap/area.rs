//! Painting and searching boxes of dots.

use super::Bitmap;
use super::blit::or_bytes;
use crate::Rect;

/// The columns of a box, as bytes of a row. The two end bytes may be one byte, and then share a mask.
struct Span {
    first: usize,
    last: usize,
    /// The dots of the first byte that are in the box.
    first_mask: u8,
    /// The dots of the last byte that are in the box.
    last_mask: u8,
}

impl Span {
    /// `area` lies inside the bitmap.
    fn of(area: Rect) -> Self {
        let left = area.x as usize;
        let right = (area.right() - 1).max(0) as usize;
        let first = left / 8;
        let last = right / 8;
        let mut first_mask = 0xFF >> (left % 8);
        let mut last_mask = 0xFF << (7 - right % 8);
        if first == last {
            first_mask &= last_mask;
            last_mask = first_mask;
        }
        Self { first, last, first_mask, last_mask }
    }

    fn is_blank(&self, row: &[u8]) -> bool {
        let mut ink = (row[self.first] & self.first_mask) | (row[self.last] & self.last_mask);
        if self.first < self.last {
            // A loop with no early exit compiles to whole-word operations.
            for byte in &row[self.first + 1..self.last] {
                ink |= byte;
            }
        }
        ink == 0
    }

    /// Replaces each byte with `paint(byte, mask)`.
    fn paint(&self, row: &mut [u8], paint: impl Fn(u8, u8) -> u8) {
        row[self.first] = paint(row[self.first], self.first_mask);
        if self.first < self.last {
            for byte in &mut row[self.first + 1..self.last] {
                *byte = paint(*byte, 0xFF);
            }
            row[self.last] = paint(row[self.last], self.last_mask);
        }
    }
}

impl Bitmap {
    /// Inks the part of `area` that is inside the bitmap.
    pub fn fill(&mut self, area: Rect) {
        self.paint(area, |byte, mask| byte | mask);
    }

    /// Blanks the part of `area` that is inside the bitmap.
    pub fn erase(&mut self, area: Rect) {
        self.paint(area, |byte, mask| byte & !mask);
    }

    /// Swaps ink and blank in the part of `area` that is inside the bitmap.
    pub fn invert(&mut self, area: Rect) {
        self.paint(area, |byte, mask| byte ^ mask);
    }

    fn paint(&mut self, area: Rect, paint: impl Fn(u8, u8) -> u8) {
        let area = area.intersection(self.bounds());
        let span = Span::of(area);
        for y in area.y..area.bottom() {
            span.paint(self.row_mut(y), &paint);
        }
    }

    /// Whether `area` holds no ink.
    pub fn is_blank(&self, area: Rect) -> bool {
        let area = area.intersection(self.bounds());
        let span = Span::of(area);
        (area.y..area.bottom()).all(|y| span.is_blank(self.row(y)))
    }

    /// The smallest box around the ink in `area`, if there is any.
    pub fn ink_box(&self, area: Rect) -> Option<Rect> {
        let area = area.intersection(self.bounds());
        let span = Span::of(area);
        let is_inked = |y: &i32| !span.is_blank(self.row(*y));
        let top = (area.y..area.bottom()).find(is_inked)?;
        let bottom = (top..area.bottom()).rfind(is_inked)?;

        // With all the rows laid over each other, one row shows which columns have ink.
        let mut merged = Self::new(self.width, 1);
        for y in top..=bottom {
            or_bytes(&mut merged.data[span.first..=span.last], &self.row(y)[span.first..=span.last]);
        }
        let left = (area.x..area.right()).find(|&x| merged.get(x, 0))?;
        let right = (left..area.right()).rfind(|&x| merged.get(x, 0))?;
        Some(Rect::new(left, top, right + 1 - left, bottom + 1 - top))
    }
}
