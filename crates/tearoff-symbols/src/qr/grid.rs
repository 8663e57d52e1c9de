//! A square of modules packed into words, so that masking and scoring handle 64 at a time.

use std::slice::{Chunks, ChunksMut};

use tearoff_raster::Bitmap;

use crate::bits::has_bit;

/// The modules in a word.
pub(super) const STRIP_WIDTH: usize = 64;

/// The modules, kept twice: once with the rows as lines, and once with the columns as lines.
#[derive(Clone)]
pub(super) struct Grid {
    pub(super) rows: Plane,
    pub(super) columns: Plane,
}

impl Grid {
    pub(super) fn new(side: usize) -> Self {
        Self { rows: Plane::new(side), columns: Plane::new(side) }
    }

    pub(super) fn side(&self) -> usize {
        self.rows.side
    }

    pub(super) fn get(&self, x: usize, y: usize) -> bool {
        self.rows.get(y, x)
    }

    pub(super) fn set(&mut self, x: usize, y: usize, dark: bool) {
        self.rows.set(y, x, dark);
        self.columns.set(x, y, dark);
    }

    pub(super) fn to_bitmap(&self) -> Bitmap {
        let side = self.side() as i32;
        Bitmap::from_fn(side, side, |x, y| self.get(x as usize, y as usize))
    }
}

/// Lines of modules, cut into strips 64 modules wide. A strip has one word for each line, with its first module in the
/// lowest bit. So a pattern that runs across the lines is found in a whole strip at once, and without shifts.
#[derive(Clone)]
pub(super) struct Plane {
    side: usize,
    /// One strip after another.
    words: Vec<u64>,
}

impl Plane {
    fn new(side: usize) -> Self {
        Self { side, words: vec![0; side * side.div_ceil(STRIP_WIDTH)] }
    }

    /// The 64 modules of a line that lie in a strip. Beyond the last strip they are all light.
    pub(super) fn word(&self, strip: usize, line: usize) -> u64 {
        self.words.get(strip * self.side + line).copied().unwrap_or(0)
    }

    pub(super) fn strips(&self) -> Chunks<'_, u64> {
        self.words.chunks(self.side)
    }

    pub(super) fn strips_mut(&mut self) -> ChunksMut<'_, u64> {
        self.words.chunks_mut(self.side)
    }

    pub(super) fn count_dark(&self) -> u32 {
        self.words.iter().map(|word| word.count_ones()).sum()
    }

    fn get(&self, line: usize, along: usize) -> bool {
        has_bit(self.word(along / STRIP_WIDTH, line), along % STRIP_WIDTH)
    }

    fn set(&mut self, line: usize, along: usize, dark: bool) {
        let strip = along / STRIP_WIDTH;
        let bit = 1 << (along % STRIP_WIDTH);
        let word = &mut self.words[strip * self.side + line];
        if dark {
            *word |= bit;
        } else {
            *word &= !bit;
        }
    }
}

/// The bits of a strip's word that lie within the first `modules` of a line.
pub(super) fn bits_within(modules: usize, strip: usize) -> u64 {
    let in_strip = modules - strip * STRIP_WIDTH;
    if in_strip >= STRIP_WIDTH { u64::MAX } else { (1 << in_strip) - 1 }
}
