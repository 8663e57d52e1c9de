//! Code page 255, whose characters the host draws with `GS ( E` functions 7 to 10 and the printer keeps in NV memory.

use std::collections::BTreeMap;
use std::sync::Arc;

use tearoff_escpos::command::{Key, Plane};
use tearoff_glyphs::Face;
use tearoff_raster::{Bitmap, Rect};

use super::planes::unpack;
use crate::NvMemory;

pub(super) const PAGE_NUMBER: u8 = 255;

/// The function that stores a page, under which NV memory files it.
const FUNCTION: u8 = 7;

/// The fonts that have such a page, by Epson's numbers.
const FONTS: [(u8, Face); 4] = [(10, Face::F9x17), (12, Face::F12x24), (17, Face::F8x16), (18, Face::F10x24)];

/// NV memory holds each character as its code and then a cell of this size, which fits every font.
const CELL_WIDTH: i32 = 16;
const CELL_HEIGHT: i32 = 24;
const RECORD_BYTES: usize = 1 + (CELL_WIDTH / 8 * CELL_HEIGHT) as usize;

/// The page of one font, by code.
#[derive(Default)]
pub(super) struct WorkArea(BTreeMap<u8, Bitmap>);

impl WorkArea {
    pub(super) fn load(font: u8, nv: &NvMemory) -> Self {
        let mut characters = BTreeMap::new();
        if let Some(records) = nv.settings.get(&key(font)) {
            for [code, rows @ ..] in records.as_chunks::<RECORD_BYTES>().0 {
                characters.insert(*code, Bitmap::from_rows(CELL_WIDTH, CELL_HEIGHT, rows));
            }
        }
        Self(characters)
    }

    pub(super) fn store(&self, font: u8, nv: &mut NvMemory) {
        let mut records = Vec::new();
        for (&code, dots) in &self.0 {
            records.push(code);
            records.extend(dots.bytes());
        }
        nv.settings.insert(key(font), records);
    }

    pub(super) fn define(&mut self, code: u8, glyph: Plane) {
        self.0.insert(code, unpack(glyph).cropped(Rect::new(0, 0, CELL_WIDTH, CELL_HEIGHT)));
    }

    pub(super) fn blank(&mut self, code: u8) {
        self.0.remove(&code);
    }
}

fn key(font: u8) -> Key {
    [FUNCTION, font]
}

/// The characters that the printer started with, by the name of their face and their code.
#[derive(Default)]
pub(super) struct UserPage(BTreeMap<(&'static str, u8), Arc<Bitmap>>);

impl UserPage {
    pub(super) fn stored(nv: &NvMemory) -> Self {
        let mut characters = BTreeMap::new();
        for (font, face) in FONTS {
            let cell = Rect::new(0, 0, face.width(), face.height());
            for (code, dots) in WorkArea::load(font, nv).0 {
                characters.insert((face.name(), code), Arc::new(dots.cropped(cell)));
            }
        }
        Self(characters)
    }

    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub(super) fn character(&self, face: Face, code: u8) -> Option<&Arc<Bitmap>> {
        self.0.get(&(face.name(), code))
    }
}
