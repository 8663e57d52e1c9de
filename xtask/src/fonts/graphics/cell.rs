//! The cell of a face, as a surface to draw on.

use tearoff_glyphs::Face;

use crate::fonts::glyph::Glyph;

/// A face at least this wide has stems of two dots.
const THICK_STEMS_FROM_WIDTH: i32 = 10;

pub(super) const THICK_STROKE: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub width: usize,
    pub height: usize,
    /// The thickness of a light line, which is that of the face's stems.
    pub stroke: usize,
}

impl Cell {
    pub(super) fn of(face: Face) -> Self {
        let width = face.width() as usize;
        let is_thick = face.base().width() >= THICK_STEMS_FROM_WIDTH;
        let stroke = if is_thick { THICK_STROKE } else { 1 };
        Self { width, height: face.height() as usize, stroke }
    }

    /// A glyph with ink wherever `is_ink(x, y)` says so.
    pub(super) fn fill(self, is_ink: impl Fn(usize, usize) -> bool) -> Glyph {
        Glyph::from_fn(self.width, self.height, is_ink)
    }
}
