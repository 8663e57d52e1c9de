//! Characters that the host has drawn itself: `ESC &` and `FS 2`.

use std::collections::HashMap;
use std::sync::Arc;

use tearoff_escpos::command::Plane;
use tearoff_glyphs::Face;
use tearoff_raster::{Bitmap, Rect};

use super::planes::unpack;
use crate::Profile;

/// The width and the height of a Kanji's cell.
const KANJI_CELL: i32 = 24;

/// `ESC &` takes this many columns even in a narrower font.
const LEAST_MAX_WIDTH: u8 = 9;
/// The columns that it takes in any font, on models whose user-defined characters can be wider than the font.
const WIDE_MAX_WIDTH: u8 = 24;

#[derive(Default)]
pub(super) struct UserCharacters {
    /// By the name of their face, and their code.
    single_byte: HashMap<(&'static str, u8), Arc<Bitmap>>,
    kanji: HashMap<[u8; 2], Arc<Bitmap>>,
}

/// The widest character that `ESC &` may define for a face.
pub(super) fn max_width(face: Face, profile: &Profile) -> u8 {
    if profile.quirks().wide_user_characters { WIDE_MAX_WIDTH } else { LEAST_MAX_WIDTH.max(face.width() as u8) }
}

impl UserCharacters {
    pub(super) fn initialize(&mut self, profile: &Profile) {
        if !profile.quirks().keeps_downloads {
            self.reset();
        }
    }

    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }

    pub(super) fn has_single_byte(&self) -> bool {
        !self.single_byte.is_empty()
    }

    pub(super) fn single_byte(&self, face: Face, code: u8) -> Option<&Arc<Bitmap>> {
        self.single_byte.get(&(face.name(), code))
    }

    pub(super) fn define_single_byte(&mut self, face: Face, code: u8, glyph: Plane, profile: &Profile) {
        let mut width = face.width();
        if profile.quirks().wide_user_characters {
            width = width.max(glyph.width);
        }
        self.single_byte.insert((face.name(), code), fit_to_cell(glyph, width, face.height()));
    }

    pub(super) fn delete_single_byte(&mut self, face: Face, code: u8) {
        self.single_byte.remove(&(face.name(), code));
    }

    pub(super) fn delete_all_single_byte(&mut self) {
        self.single_byte.clear();
    }

    /// The Kanji that has these bytes as its code. Every such code has two bytes.
    pub(super) fn kanji(&self, code: &[u8]) -> Option<&Arc<Bitmap>> {
        let code: &[u8; 2] = code.as_array()?;
        self.kanji.get(code)
    }

    pub(super) fn define_kanji(&mut self, code: [u8; 2], glyph: Plane) {
        self.kanji.insert(code, fit_to_cell(glyph, KANJI_CELL, KANJI_CELL));
    }

    pub(super) fn delete_kanji(&mut self, code: [u8; 2]) {
        self.kanji.remove(&code);
    }
}

/// Cuts a glyph down to the size of its cell, or pads it with blank dots.
fn fit_to_cell(glyph: Plane, width: i32, height: i32) -> Arc<Bitmap> {
    let cell = Rect::new(0, 0, width, height);
    Arc::new(unpack(glyph).cropped(cell))
}
