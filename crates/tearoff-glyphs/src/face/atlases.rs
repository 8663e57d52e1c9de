//! The atlases that make up each face.

use super::Face;
use crate::atlas::{Atlas, atlas};
use crate::large::LargeAtlas;

/// A reference to the atlas of that name, which is embedded once however often the code around it is inlined.
macro_rules! embedded {
    ($name:literal) => {{
        static ATLAS: Atlas = atlas!($name);
        &ATLAS
    }};
}

/// The classic glyphs. `None` for a large atlas that has not been loaded.
#[inline]
pub(super) fn main(face: Face) -> Option<&'static Atlas> {
    match face {
        Face::F12x24 | Face::F13x24 => Some(embedded!("12x24")),
        Face::F9x17 => LargeAtlas::Narrow9x17.get(),
        Face::F9x24 => LargeAtlas::Narrow9x24.get(),
        Face::F8x16 => LargeAtlas::Narrow8x16.get(),
        Face::F10x24 => LargeAtlas::Narrow10x24.get(),
        Face::F12x18 | Face::F11x18 => LargeAtlas::Narrow12x18.get(),
        Face::F10x18 | Face::F9x18 => LargeAtlas::Narrow10x18.get(),
        Face::F24x24 => LargeAtlas::Simplified.get(),
    }
}

/// The marks that move up when a vowel or an ascender is under them.
pub(super) fn raised_marks(face: Face) -> &'static Atlas {
    match face {
        Face::F12x24 | Face::F13x24 => embedded!("12x24-raised"),
        Face::F9x17 => embedded!("9x17-raised"),
        Face::F9x24 => embedded!("9x24-raised"),
        Face::F8x16 => embedded!("8x16-raised"),
        Face::F10x24 => embedded!("10x24-raised"),
        Face::F12x18 | Face::F11x18 => embedded!("12x18-raised"),
        Face::F10x18 | Face::F9x18 => embedded!("10x18-raised"),
        Face::F24x24 => embedded!("24x24-raised"),
    }
}

/// The glyphs that reach the edge of the cell, for a face that takes the others from a face of another width.
#[inline]
pub(super) fn joining(face: Face) -> Option<&'static Atlas> {
    match face {
        Face::F13x24 => Some(embedded!("13x24-joining")),
        Face::F11x18 => Some(embedded!("11x18-joining")),
        Face::F9x18 => Some(embedded!("9x18-joining")),
        _ => None,
    }
}

/// The thermal glyphs that differ from the classic ones. Kanji and the faces of impact printers have none.
///
/// A face that takes its letters from another has here only those that reach the edge of the cell.
pub(super) fn thermal(face: Face) -> Option<&'static Atlas> {
    match face {
        Face::F12x24 => Some(embedded!("12x24-thermal")),
        Face::F13x24 => Some(embedded!("13x24-joining-thermal")),
        Face::F9x17 => Some(embedded!("9x17-thermal")),
        Face::F9x24 => Some(embedded!("9x24-thermal")),
        Face::F8x16 => Some(embedded!("8x16-thermal")),
        Face::F10x24 => Some(embedded!("10x24-thermal")),
        _ => None,
    }
}
