//! Laying a glyph over a bitmap, which is most of the work of printing text.
//!
//! It works in words of 64 dots, counted from the left edge. Neighbouring glyphs then load exactly the words that were
//! last stored, which the processor forwards without a stall, and most glyphs touch one word a row.

use super::Bitmap;
use super::blit::or_bytes;
use crate::Rect;

const WORD_BYTES: usize = 8;
const WORD_DOTS: usize = 64;

impl Bitmap {
    /// Adds the ink of a glyph whose `rows` are `stride` bytes each. What falls outside is lost.
    ///
    /// Strides of 1 to 4 take the fast path.
    #[inline]
    pub fn stamp(&mut self, rows: &[u8], stride: usize, x: i32, y: i32) {
        match stride {
            0 => {}
            1 => self.stamp_rows::<1>(rows, x, y),
            2 => self.stamp_rows::<2>(rows, x, y),
            3 => self.stamp_rows::<3>(rows, x, y),
            4 => self.stamp_rows::<4>(rows, x, y),
            _ => {
                let glyph = Self::from_rows(stride as i32 * 8, (rows.len() / stride) as i32, rows);
                self.blit(&glyph, x, y);
            }
        }
    }

    /// Stamps a glyph whose rows are `N` bytes each.
    fn stamp_rows<const N: usize>(&mut self, glyph: &[u8], x: i32, y: i32) {
        let (glyph_rows, _) = glyph.as_chunks::<N>();
        let area = Rect::new(x, y, N as i32 * 8, glyph_rows.len() as i32).intersection(self.bounds());
        if area.is_empty() {
            return;
        }
        let visible_rows = &glyph_rows[(area.y - y) as usize..][..area.height as usize];
        let stride = self.stride();
        let target = &mut self.data[area.y as usize * stride..];

        let words = area.x as usize / WORD_DOTS..(area.right() as usize).div_ceil(WORD_DOTS);
        for word in words {
            // A last word that would overhang the row moves left. Inking a dot twice does no harm.
            let first_byte = (word * WORD_BYTES).min(stride.saturating_sub(WORD_BYTES));
            let word_x = first_byte as i32 * 8;
            let placement = Placement::<N>::new(x - word_x, self.width - word_x);

            let row_pairs = target.chunks_exact_mut(stride).zip(visible_rows);
            if stride < WORD_BYTES {
                for (row, glyph_row) in row_pairs {
                    or_bytes(row, &placement.word(glyph_row).to_be_bytes());
                }
            } else {
                for (row, glyph_row) in row_pairs {
                    or_word(&mut row[first_byte..], placement.word(glyph_row));
                }
            }
        }
    }
}

/// How a glyph row of `N` bytes gets to its place in a word, whose highest bit is the leftmost dot.
struct Placement<const N: usize> {
    /// How far the row is rotated to the right, from the low end of the word.
    rotation: u32,
    /// The dots to keep. The rotation wraps the dots that belong to the neighbouring word around, and this drops them.
    mask: u64,
}

impl<const N: usize> Placement<N> {
    /// The glyph starts `offset` dots right of the word's start, and the bitmap ends `room` dots right of it.
    #[inline]
    fn new(offset: i32, room: i32) -> Self {
        let glyph_dots = N * 8;
        let in_bitmap = u64::MAX << (WORD_DOTS - WORD_DOTS.min(room as usize));
        let in_glyph = if offset < 0 {
            let whole_glyph = u64::MAX << (WORD_DOTS - glyph_dots);
            whole_glyph << -offset
        } else {
            u64::MAX >> offset
        };
        Self { rotation: (offset + glyph_dots as i32) as u32, mask: in_bitmap & in_glyph }
    }

    #[inline]
    fn word(&self, glyph_row: &[u8; N]) -> u64 {
        let mut dots = 0;
        for &byte in glyph_row {
            dots = (dots << 8) | u64::from(byte);
        }
        dots.rotate_right(self.rotation) & self.mask
    }
}

/// Adds a word's ink to the first eight of `bytes`.
#[inline]
fn or_word(bytes: &mut [u8], dots: u64) {
    let word = bytes.first_chunk_mut().expect("the word lies within the row");
    *word = (u64::from_ne_bytes(*word) | dots.to_be()).to_ne_bytes();
}
