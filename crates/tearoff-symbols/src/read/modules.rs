//! Sampling the dots of a box as a grid of modules.

use rxing::common::BitMatrix;
use tearoff_raster::Bitmap;

use crate::geometry::Point;

/// The dots of a box, taken as so many modules across and down.
pub(super) struct Modules<'a> {
    dots: &'a Bitmap,
    pub(super) columns: i32,
    pub(super) rows: i32,
}

impl<'a> Modules<'a> {
    /// `None` unless the modules come to whole dots.
    pub(super) fn new(dots: &'a Bitmap, columns: i32, rows: i32) -> Option<Self> {
        if dots.width() % columns != 0 || dots.height() % rows != 0 {
            return None;
        }
        Some(Self { dots, columns, rows })
    }

    /// Whether the dot in the middle of a module is dark.
    pub(super) fn is_dark(&self, x: i32, y: i32) -> bool {
        let wide = self.dots.width() / self.columns;
        let tall = self.dots.height() / self.rows;
        self.dots.get(x * wide + wide / 2, y * tall + tall / 2)
    }

    /// Whether a scanner would find concentric squares. `dark_rings` says which are dark, from the centre outwards.
    pub(super) fn has_rings(&self, centre: Point<i32>, dark_rings: &[bool]) -> bool {
        let reach = dark_rings.len() as i32 - 1;
        let mut pattern = PatternMatch::default();
        for dy in -reach..=reach {
            for dx in -reach..=reach {
                let ring = dx.abs().max(dy.abs()) as usize;
                pattern.compare(self.is_dark(centre.x + dx, centre.y + dy), dark_rings[ring]);
            }
        }
        pattern.is_found()
    }

    /// The modules for rxing, one bit each.
    pub(super) fn bits(&self) -> Option<BitMatrix> {
        self.picture(1, 0)
    }

    /// The modules for rxing, each `scale` bits square, inside a light border of `border` modules.
    pub(super) fn picture(&self, scale: u32, border: u32) -> Option<BitMatrix> {
        let width = (self.columns as u32 + 2 * border) * scale;
        let height = (self.rows as u32 + 2 * border) * scale;
        let mut picture = BitMatrix::new(width, height).ok()?;
        for y in 0..self.rows {
            for x in 0..self.columns {
                if self.is_dark(x, y) {
                    let left = (x as u32 + border) * scale;
                    let top = (y as u32 + border) * scale;
                    picture.setRegion(left, top, scale, scale).ok()?;
                }
            }
        }
        Some(picture)
    }
}

/// Counts how well some modules agree with a pattern that a scanner looks for.
#[derive(Default)]
pub(super) struct PatternMatch {
    compared: u32,
    wrong: u32,
}

impl PatternMatch {
    pub(super) fn compare(&mut self, is_dark: bool, should_be_dark: bool) {
        self.compared += 1;
        if is_dark != should_be_dark {
            self.wrong += 1;
        }
    }

    /// A scanner finds a pattern if nine in ten of its modules are right.
    pub(super) fn is_found(&self) -> bool {
        self.wrong * 10 <= self.compared
    }
}
