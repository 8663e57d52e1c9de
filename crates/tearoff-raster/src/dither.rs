//! Shades of grey on a head that knows only black.

/// Whether the dot at (`x`, `y`) is ink in an even shade: exactly `darkness` (0 to 256) dots of every 16x16 are.
pub fn dither(x: i32, y: i32, darkness: u16) -> bool {
    bayer_rank(x, y) < i32::from(darkness)
}

/// The number, from 0 to 255, at this place in Bayer's 16x16 matrix.
///
/// It interleaves the four low bits of `x ^ y` and of `y`, in reverse order.
fn bayer_rank(x: i32, y: i32) -> i32 {
    let mut rank = 0;
    for bit in 0..4 {
        let high = ((x ^ y) >> bit) & 1;
        let low = (y >> bit) & 1;
        rank = (rank << 2) | (high << 1) | low;
    }
    rank
}
