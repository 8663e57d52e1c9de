//! Characters that the host has drawn itself: `ESC &` and `FS 2`.

use std::collections::HashMap;
use std::sync::Arc;

use tearoff_escpos::command::{Plane, Scale};
use tearoff_glyphs::Face;
use tearoff_raster::{Bitmap, Rect};

use super::pins;
use super::planes::unpack;
use crate::journal::{Journal, say};
use crate::{Profile, Rule};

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
    if profile.quirks().wide_user_characters {
        return WIDE_MAX_WIDTH;
    }
    LEAST_MAX_WIDTH.max(face.base().width() as u8)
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

    pub(super) fn define_single_byte(
        &mut self,
        face: Face,
        code: u8,
        glyph: Plane,
        profile: &Profile,
        journal: &mut Journal,
    ) {
        let key = (face.name(), code);
        let most = profile.quirks().max_user_characters;
        if is_full(self.single_byte.len(), most) && !self.single_byte.contains_key(&key) {
            warn_full(most, "ESC ? (1B 3F)", profile, journal);
            return;
        }
        let mut width = face.width();
        if profile.quirks().wide_user_characters {
            width = width.max(glyph.width);
        }
        let mut dots = unpack(glyph);
        if profile.quirks().impact_head {
            dots = pins::strike(dots.cropped(Rect::new(0, 0, width, pins::PINS)), Scale::NORMAL);
        }
        self.single_byte.insert(key, fit_to_cell(&dots, width, face.height()));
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

    pub(super) fn define_kanji(&mut self, code: [u8; 2], glyph: Plane, profile: &Profile, journal: &mut Journal) {
        let most = profile.quirks().max_user_kanji;
        if is_full(self.kanji.len(), most) && !self.kanji.contains_key(&code) {
            warn_full(most, "FS ? (1C 3F)", profile, journal);
            return;
        }
        self.kanji.insert(code, fit_to_cell(&unpack(glyph), KANJI_CELL, KANJI_CELL));
    }

    pub(super) fn delete_kanji(&mut self, code: [u8; 2]) {
        self.kanji.remove(&code);
    }
}

/// A limit of 0 is no limit.
fn is_full(count: usize, most: usize) -> bool {
    most > 0 && count >= most
}

fn warn_full(most: usize, deleting_command: &str, profile: &Profile, journal: &mut Journal) {
    journal.warn(
        Rule::MemoryFull,
        say!("a character is not defined, because {} holds only {most} of these", profile.name();
             "delete one that is no longer needed with {deleting_command}"),
    );
}

/// Cuts a glyph down to the size of its cell, or pads it with blank dots.
fn fit_to_cell(glyph: &Bitmap, width: i32, height: i32) -> Arc<Bitmap> {
    let cell = Rect::new(0, 0, width, height);
    Arc::new(glyph.cropped(cell))
}
