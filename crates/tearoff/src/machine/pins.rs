//! How the nine pins of an impact head print the bits of an image or of a user-defined character.
//!
//! The paper counts in half dots, so a pin's dot is two columns wide and two rows tall.

use tearoff_escpos::command::Scale;
use tearoff_raster::Bitmap;

pub(super) const PINS: i32 = 9;

/// The width and the height of a pin's dot.
pub(super) const DOT: i32 = 2;

/// The ink of an image. At a width factor of 1 its columns are half a dot apart, and at 2 a whole dot.
pub(super) fn strike(bits: Bitmap, scale: Scale) -> Bitmap {
    let across = if scale.x == 1 { at_half_dots(&bits) } else { bits };
    across.scaled(scale.x, scale.y * DOT)
}

/// A pin that has just struck is not ready for the next column, so it skips it.
fn at_half_dots(bits: &Bitmap) -> Bitmap {
    let mut has_just_struck = false;
    Bitmap::from_fn(bits.width(), bits.height(), |x, y| {
        let is_covered = has_just_struck && x > 0;
        has_just_struck = bits.get(x, y) && !is_covered;
        is_covered || has_just_struck
    })
}
