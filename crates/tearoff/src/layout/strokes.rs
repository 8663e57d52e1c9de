//! What the pens of `GS ( Q` draw. Pens 1 to 3 draw one stroke, and pens 4 to 6 draw two.

use tearoff_raster::{Bitmap, Rect};

/// The dots of a thin, a medium and a thick stroke. No source gives them.
const THICKNESSES: [i32; 3] = [1, 2, 4];

const LAST_SINGLE_PEN: u8 = 3;

/// The blank dots between the two strokes of a double line.
const GAP: i32 = 2;

pub(super) struct Stroke {
    /// From the outer edge of the line, in dots.
    pub(super) inset: i32,
    pub(super) thickness: i32,
}

pub(super) fn strokes(pen: u8) -> impl Iterator<Item = Stroke> {
    let thickness = THICKNESSES[usize::from(pen - 1) % THICKNESSES.len()];
    let count = if pen > LAST_SINGLE_PEN { 2 } else { 1 };
    (0..count).map(move |number| Stroke { inset: number * (thickness + GAP), thickness })
}

/// The dots across all the strokes of a pen.
pub(super) fn breadth(pen: u8) -> i32 {
    strokes(pen).last().map_or(0, |stroke| stroke.inset + stroke.thickness)
}

pub(super) fn horizontal_line(length: i32, pen: u8) -> Bitmap {
    let mut dots = Bitmap::new(length, breadth(pen));
    for stroke in strokes(pen) {
        dots.fill(Rect::new(0, stroke.inset, length, stroke.thickness));
    }
    dots
}

pub(super) fn vertical_line(length: i32, pen: u8) -> Bitmap {
    horizontal_line(length, pen).turned(1)
}

pub(super) fn rectangle(width: i32, height: i32, pen: u8) -> Bitmap {
    let mut dots = Bitmap::new(width, height);
    let inset_by = |inset| Rect::new(inset, inset, width - 2 * inset, height - 2 * inset);
    for stroke in strokes(pen) {
        dots.fill(inset_by(stroke.inset));
        dots.erase(inset_by(stroke.inset + stroke.thickness));
    }
    dots
}
