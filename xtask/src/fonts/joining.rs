//! Compiles the few glyphs of a face that sets another face's letters with a wider or narrower gap.

use tearoff_glyphs::Face;

use super::glyph::Glyph;
use super::{Font, graphics, repertoire};

/// The glyphs that must reach the edge of this face's cell. `base` is the face that has all the others.
pub(super) fn compile(face: Face, base: &Font) -> Font {
    let width = face.width() as usize;
    let mut font = Font::new();
    for (&c, glyph) in base {
        if let Some(graphic) = graphics::draw(c, face) {
            if graphic.rows != glyph.rows {
                font.insert(c, graphic);
            }
        } else if c == '_' || repertoire::joins_across(c) {
            let joined = with_last_column_at(glyph, width);
            if joined.rows != glyph.rows {
                font.insert(c, joined);
            }
        }
    }
    font
}

/// Repeats the last column to fill a wider cell, or drops what a narrower one has no room for.
fn with_last_column_at(glyph: &Glyph, width: usize) -> Glyph {
    Glyph::from_fn(width, glyph.rows.len(), |x, y| glyph.is_ink(x.min(glyph.width - 1), y))
}
