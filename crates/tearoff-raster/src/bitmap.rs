//! The packed bitmap: storage, construction and single dots.

mod area;
mod blit;
mod scale;
mod smooth;
mod stamp;
mod turn;

use std::ops::Range;

use crate::Rect;

/// Dots packed row by row: the top bit of a byte is leftmost, 1 is ink, and the bits that pad a row are always 0.
///
/// A negative size counts as 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    width: i32,
    height: i32,
    data: Vec<u8>,
}

/// The bytes that hold this many dots.
#[inline]
pub(crate) fn bytes_for(dots: i32) -> usize {
    (dots.max(0) as usize).div_ceil(8)
}

/// The bytes that hold a whole bitmap. A size too large for a `usize` saturates, so it never looks small.
#[inline]
fn bytes_for_rows(width: i32, height: i32) -> usize {
    bytes_for(width).saturating_mul(height.max(0) as usize)
}

/// The bit of column `x` in its byte.
#[inline]
fn bit_of(x: i32) -> u8 {
    0x80 >> (x % 8)
}

/// A byte with its leftmost `count` dots set, for a count below 8.
#[inline]
fn leftmost_dots(count: usize) -> u8 {
    !(0xFF >> count)
}

impl Bitmap {
    /// A blank bitmap.
    pub fn new(width: i32, height: i32) -> Self {
        Self { width: width.max(0), height: height.max(0), data: vec![0; bytes_for_rows(width, height)] }
    }

    /// Reads rows of `ceil(width / 8)` bytes. What `data` lacks is blank.
    pub fn from_rows(width: i32, height: i32, data: &[u8]) -> Self {
        let size = bytes_for_rows(width, height).min(data.len());
        Self::from_vec(width, height, data[..size].to_vec())
    }

    /// As [`Self::from_rows`], without the copy.
    pub(crate) fn from_vec(width: i32, height: i32, data: Vec<u8>) -> Self {
        let mut bitmap = Self { width: width.max(0), height: 0, data };
        bitmap.set_height(height);
        bitmap.clear_padding();
        bitmap
    }

    /// Asks `is_ink(x, y)` for each dot, in reading order.
    pub fn from_fn(width: i32, height: i32, mut is_ink: impl FnMut(i32, i32) -> bool) -> Self {
        let mut bitmap = Self::new(width, height);
        for y in 0..height {
            let row = bitmap.row_mut(y);
            for x in 0..width {
                row[x as usize / 8] |= u8::from(is_ink(x, y)) << (7 - x % 8);
            }
        }
        bitmap
    }

    /// The width in dots.
    #[inline]
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The height in dots.
    #[inline]
    pub fn height(&self) -> i32 {
        self.height
    }

    /// The box of the whole bitmap.
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }

    /// The bytes in a row.
    #[inline]
    pub fn stride(&self) -> usize {
        bytes_for(self.width)
    }

    /// The bytes of one row; none if it is outside the bitmap.
    #[inline]
    pub fn row(&self, y: i32) -> &[u8] {
        self.rows(y..y.saturating_add(1))
    }

    /// The bytes of those of the rows that are inside the bitmap.
    #[inline]
    pub fn rows(&self, range: Range<i32>) -> &[u8] {
        let start = range.start.clamp(0, self.height);
        let end = range.end.clamp(start, self.height);
        &self.data[start as usize * self.stride()..end as usize * self.stride()]
    }

    /// The bytes of all rows.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.data
    }

    /// Whether a dot is ink. Outside the bitmap it is not.
    #[inline]
    pub fn get(&self, x: i32, y: i32) -> bool {
        if !self.holds(x, y) {
            return false;
        }
        let byte = self.data[y as usize * self.stride() + x as usize / 8];
        byte & bit_of(x) != 0
    }

    /// Inks a dot, if it is inside the bitmap.
    #[inline]
    pub fn set(&mut self, x: i32, y: i32) {
        if self.holds(x, y) {
            self.row_mut(y)[x as usize / 8] |= bit_of(x);
        }
    }

    /// Makes room for this many rows in all, which costs nothing until they are used.
    pub fn reserve(&mut self, height: i32) {
        let missing = bytes_for_rows(self.width, height).saturating_sub(self.data.len());
        self.data.reserve(missing);
    }

    /// Adds blank rows at the bottom, in amortised time, or drops rows there.
    pub fn set_height(&mut self, height: i32) {
        self.height = height.max(0);
        self.data.resize(bytes_for_rows(self.width, height), 0);
    }

    /// Blanks the bits past the width in the last byte of each row.
    fn clear_padding(&mut self) {
        let dots_in_last_byte = self.width as usize % 8;
        if dots_in_last_byte == 0 {
            return;
        }
        let stride = self.stride();
        for row in self.data.chunks_exact_mut(stride) {
            row[stride - 1] &= leftmost_dots(dots_in_last_byte);
        }
    }

    #[inline]
    fn holds(&self, x: i32, y: i32) -> bool {
        (0..self.width).contains(&x) && (0..self.height).contains(&y)
    }

    #[inline]
    fn row_mut(&mut self, y: i32) -> &mut [u8] {
        let stride = self.stride();
        &mut self.data[y as usize * stride..][..stride]
    }
}
