//! Quarter turns, and images that arrive column by column.

use super::{Bitmap, bytes_for};
use crate::Rect;

impl Bitmap {
    /// Reads columns of `ceil(height / 8)` bytes, the top bit uppermost. What `data` lacks is blank.
    pub fn from_columns(width: i32, height: i32, data: &[u8]) -> Self {
        let mut bitmap = Self::new(width, height);
        let stride = bitmap.stride();
        let column_bytes = bytes_for(height);
        let size = column_bytes.saturating_mul(bitmap.width as usize).min(data.len());
        if size == 0 {
            return bitmap;
        }
        // Eight columns and eight rows meet in a block of eight bytes, which is turned in one step.
        for (block_x, columns) in data[..size].chunks(column_bytes * 8).enumerate() {
            for (block_y, rows) in bitmap.data.chunks_mut(stride * 8).enumerate() {
                let byte_of = |column: usize| columns.get(column * column_bytes + block_y).copied().unwrap_or(0);
                let block = transposed_block(std::array::from_fn(byte_of));
                for (row, byte) in rows.chunks_mut(stride).zip(block) {
                    row[block_x] = byte;
                }
            }
        }
        bitmap
    }

    /// Turns the bitmap counterclockwise.
    #[must_use]
    pub fn turned(self, quarter_turns_counterclockwise: u8) -> Bitmap {
        match quarter_turns_counterclockwise % 4 {
            0 => self,
            1 => self.transposed().flipped(),
            2 => self.upside_down(),
            _ => self.flipped().transposed(),
        }
    }

    /// The rows as columns.
    fn transposed(&self) -> Bitmap {
        Self::from_columns(self.height, self.width, &self.data)
    }

    /// The rows in reverse order.
    fn flipped(mut self) -> Bitmap {
        let stride = self.stride().max(1);
        let half = self.data.len() / 2;
        let (top, bottom) = self.data.split_at_mut(half);
        for (upper, lower) in top.chunks_exact_mut(stride).zip(bottom.rchunks_exact_mut(stride)) {
            upper.swap_with_slice(lower);
        }
        self
    }

    fn upside_down(mut self) -> Bitmap {
        self.data.reverse();
        for byte in &mut self.data {
            *byte = byte.reverse_bits();
        }
        // The padding has moved to the left, so it is counted as dots and then cropped away.
        let padding = (8 - self.width % 8) % 8;
        let dots = Rect::new(padding, 0, self.width, self.height);
        self.width += padding;
        if padding == 0 { self } else { self.cropped(dots) }
    }
}

/// Mirrors 8x8 dots in their diagonal, by swapping the off-diagonal quarters of blocks of 2, then 4, then 8.
fn transposed_block(block: [u8; 8]) -> [u8; 8] {
    let mut dots = u64::from_be_bytes(block);
    dots = swap_bits(dots, 0x00AA_00AA_00AA_00AA, 7);
    dots = swap_bits(dots, 0x0000_CCCC_0000_CCCC, 14);
    dots = swap_bits(dots, 0x0000_0000_F0F0_F0F0, 28);
    dots.to_be_bytes()
}

/// Swaps each bit of `mask` with the bit that is `distance` places higher.
#[inline]
fn swap_bits(bits: u64, mask: u64, distance: u32) -> u64 {
    let differing = (bits ^ (bits >> distance)) & mask;
    bits ^ differing ^ (differing << distance)
}
