//! The dots of a page, with what the paper will need to draw them again.

use tearoff_raster::{Bitmap, Rect};

use super::imprint::{Imprint, Surface};
use super::paper::Paper;
use crate::Color;
use crate::journal::Journal;
use crate::limits::cost;

pub(super) struct Canvas {
    dots: Bitmap,
    /// The dots that are no part of an imprint. It is only as long as they need.
    plain: Bitmap,
    imprints: Vec<Imprint>,
}

impl Canvas {
    pub(super) fn new(width: i32) -> Self {
        Self { dots: Bitmap::new(width, 0), plain: Bitmap::new(width, 0), imprints: Vec::new() }
    }

    pub(super) fn bounds(&self) -> Rect {
        self.dots.bounds()
    }

    /// Makes it at least this many rows long.
    pub(super) fn grow_to(&mut self, height: i32, journal: &mut Journal) {
        if self.dots.height() < height {
            self.dots.set_height(height);
            journal.charge_drawing(&self.dots);
        }
    }

    pub(super) fn erase(&mut self, area: Rect, journal: &mut Journal) {
        journal.charge_drawing(&self.dots);
        journal.charge(self.imprints.len() as i64 * cost::COMMAND);
        self.dots.erase(area);
        self.plain.erase(area);
        self.imprints.retain_mut(|imprint| imprint.erase(area));
    }

    /// Prints as much of it as fits in `rows`. On a red page everything is red.
    pub(super) fn print(&self, paper: &mut Paper, rows: Rect, color: Color, journal: &mut Journal) {
        let cut_off = Rect { y: rows.height, ..self.bounds() };
        let mut imprints = self.imprints.clone();
        if let Some(ink) = self.plain.ink_box(Rect { y: 0, ..rows }) {
            let dots = self.plain.cropped(ink);
            match color {
                Color::Black => paper.add_plain(&dots, ink.translated(0, rows.y), journal),
                Color::Red => imprints.push(Imprint::of_dots(dots, color, ink)),
            }
        }
        for mut imprint in imprints {
            journal.charge(redrawing_cost(&imprint));
            if journal.is_halted() {
                break;
            }
            if imprint.erase(cut_off) {
                imprint.target.y += rows.y;
                if color == Color::Red {
                    imprint.color = color;
                }
                paper.note(imprint, journal);
            }
        }
        paper.add_noted(&self.dots, rows);
    }
}

/// The work of drawing an imprint in a picture, which each printing of its page asks for again.
fn redrawing_cost(imprint: &Imprint) -> i64 {
    let bytes = i64::from(imprint.target.width) * i64::from(imprint.target.height) / 8;
    (bytes * cost::DRAWN_BYTE + cost::COMMAND) * (1 + imprint.erasures() as i64)
}

impl Surface for Canvas {
    fn add_plain(&mut self, dots: &Bitmap, target: Rect, _: &mut Journal) {
        self.dots.blit(dots, target.x, target.y);
        self.plain.set_height(self.plain.height().max(target.bottom()));
        self.plain.blit(dots, target.x, target.y);
    }

    fn add_imprint(&mut self, dots: &Bitmap, imprint: Imprint, journal: &mut Journal) {
        journal.charge(imprint.kept_bytes() as i64 * cost::PAPER_BYTE);
        self.dots.blit(dots, imprint.target.x, imprint.target.y);
        self.imprints.push(imprint);
    }
}
