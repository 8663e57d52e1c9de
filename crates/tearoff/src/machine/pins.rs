//! How the nine pins of an impact head print the bits of an image or of a user-defined character.
//!
//! The paper counts in half dots, so a pin's dot is two columns wide and two rows tall.

use tearoff_escpos::command::Scale;
use tearoff_raster::{Bitmap, Rect};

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
    let mut ink = Bitmap::new(bits.width(), bits.height());
    for y in 0..bits.height() {
        let mut x = 0;
        while x < bits.width() {
            if bits.get(x, y) {
                ink.fill(Rect::new(x, y, DOT, 1));
                x += DOT;
            } else {
                x += 1;
            }
        }
    }
    ink
}
