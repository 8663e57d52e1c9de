//! Draws the characters that are pure geometry, so that they reach the edges of any cell and join up.

mod boxes;
mod cell;
mod shapes;

use tearoff_glyphs::Face;

use super::glyph::Glyph;
use super::repertoire::is_blank;
use cell::{Cell, THICK_STROKE};

/// `None` for a character that has to come from a font.
pub(super) fn draw(c: char, face: Face) -> Option<Glyph> {
    let cell = Cell::of(face);
    if is_blank(c) {
        return Some(Glyph::blank(cell.width, cell.height));
    }
    boxes::draw(c, cell).or_else(|| shapes::draw(c, cell))
}

/// Box drawing and the underscore with strokes of two dots, however narrow the cell is. `None` for other characters.
pub(super) fn draw_thick(c: char, face: Face) -> Option<Glyph> {
    let cell = Cell { stroke: THICK_STROKE, ..Cell::of(face) };
    if c == '_' {
        return Some(cell.fill(|_, y| y >= cell.height - cell.stroke));
    }
    boxes::draw(c, cell)
}

/// A thin box, taller than a capital and than U+25A1.
pub(super) fn placeholder(face: Face) -> Glyph {
    let cell = Cell::of(face);
    let left = 1;
    let right = cell.width - 2;
    let top = cell.height / 8;
    let bottom = face.ascent() as usize - 1;
    cell.fill(|x, y| {
        let is_inside = (left..=right).contains(&x) && (top..=bottom).contains(&y);
        let is_edge = x == left || x == right || y == top || y == bottom;
        is_inside && is_edge
    })
}
