//! Laying one set of dots over another.

use super::{Bitmap, leftmost_dots};
use crate::Rect;

impl Bitmap {
    /// Adds the ink of `source`, with its top left corner at (`x`, `y`). What falls outside is lost.
    pub fn blit(&mut self, source: &Bitmap, x: i32, y: i32) {
        self.blit_clipped(source, x, y, self.bounds());
    }

    /// As [`Self::blit`], touching only the dots of this bitmap that are in `clip`.
    pub fn blit_clipped(&mut self, source: &Bitmap, x: i32, y: i32, clip: Rect) {
        let area = source.bounds().translated(x, y).intersection(self.bounds()).intersection(clip);
        if area.is_empty() {
            return;
        }
        let source_rows = source.rows(area.y - y..area.bottom() - y);
        let stride = self.stride();
        let target_rows = &mut self.data[area.y as usize * stride..area.bottom() as usize * stride];

        let copies_whole_rows = area.width == self.width && area.width == source.width;
        if copies_whole_rows {
            or_bytes(target_rows, source_rows);
            return;
        }
        let to_x = area.x as usize;
        let from_x = (area.x - x) as usize;
        for (to, from) in target_rows.chunks_exact_mut(stride).zip(source_rows.chunks_exact(source.stride())) {
            or_dots(to, to_x, from, from_x, area.width as usize);
        }
    }

    /// A copy of `area`. The parts of it that are outside the bitmap are blank.
    #[must_use]
    pub fn cropped(&self, area: Rect) -> Bitmap {
        let mut part = Self::new(area.width, area.height);
        part.blit(self, area.x.saturating_neg(), area.y.saturating_neg());
        part
    }

    /// The bitmap struck twice, one dot apart, and so one dot wider.
    #[must_use]
    pub fn emboldened(&self) -> Bitmap {
        let mut bold = self.cropped(Rect::new(0, 0, self.width + 1, self.height));
        bold.blit(self, 1, 0);
        bold
    }
}

/// Adds the ink of `from` to `to`, as far as the shorter one goes.
#[inline]
pub(super) fn or_bytes(to: &mut [u8], from: &[u8]) {
    for (to, from) in to.iter_mut().zip(from) {
        *to |= from;
    }
}

/// ORs `count` dots, starting at dot `from_x` of one row, into another at dot `to_x`.
///
/// It takes three steps: the dots up to the next byte border of `to`, then whole bytes, then the dots that are left.
fn or_dots(to: &mut [u8], to_x: usize, from: &[u8], from_x: usize, count: usize) {
    let dots_to_border = (8 - to_x % 8) % 8;
    let head_dots = dots_to_border.min(count);
    if head_dots > 0 {
        to[to_x / 8] |= few_dots(from, from_x, head_dots) >> (to_x % 8);
    }

    let to = &mut to[to_x.div_ceil(8)..];
    let from_x = from_x + head_dots;
    let whole_bytes = (count - head_dots) / 8;
    or_shifted_bytes(&mut to[..whole_bytes], &from[from_x / 8..], from_x % 8);

    let tail_dots = (count - head_dots) % 8;
    if tail_dots > 0 {
        to[whole_bytes] |= few_dots(from, from_x + whole_bytes * 8, tail_dots);
    }
}

/// As [`or_bytes`], without the first `shift` dots of `from`, which are fewer than eight.
#[inline]
fn or_shifted_bytes(to: &mut [u8], from: &[u8], shift: usize) {
    if shift == 0 {
        or_bytes(to, from);
        return;
    }
    // Pairs of bytes, with nothing carried between them, compile to vector operations.
    for ((to, left), right) in to.iter_mut().zip(from).zip(&from[1..]) {
        *to |= (left << shift) | (right >> (8 - shift));
    }
}

/// Fewer than eight dots of a row, starting at `x`, at the top of a byte.
#[inline]
fn few_dots(row: &[u8], x: usize, count: usize) -> u8 {
    let first = row[x / 8];
    let second = row.get(x / 8 + 1).copied().unwrap_or(0);
    let shifted = u16::from_be_bytes([first, second]) << (x % 8);
    let [eight_dots, _] = shifted.to_be_bytes();
    eight_dots & leftmost_dots(count)
}
