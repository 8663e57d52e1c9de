//! The record from which the paper is drawn again, in another typeface and with red apart from black.
//!
//! The printer always prints classic glyphs in one colour, so that dots and findings do not depend on the typeface.
//! Beside the dots it notes each [`Imprint`] and what lay under it. Undoing them from last to first leaves paper with
//! no text and no red, on which they are then drawn anew. Until a picture asks for that, a line costs only its text.

use std::ops::Range;

use tearoff_glyphs::Typeface;
use tearoff_raster::{Bitmap, Rect};

use super::imprint::Imprint;
use crate::Color;
use crate::journal::Journal;
use crate::limits::cost;

/// Plain dots that share their rows with more imprints than this are taken to lie over one, without a look at each.
const MOST_COMPARED: usize = 64;

/// The work for a byte of dots that stays in memory.
const KEPT_DOTS_COST: i64 = cost::PAPER_BYTE * 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct Imprints {
    /// In the order of printing.
    entries: Vec<Entry>,
    /// The row below the lowest plain dots. Further down, only imprints have ink.
    plain_bottom: i32,
    /// The most rows by which an entry starts above its own `reach`.
    greatest_lag: i32,
    has_red: bool,
}

#[derive(Clone, Debug)]
struct Entry {
    imprint: Imprint,
    /// What its box held before, unless that was blank or only other imprints.
    under: Option<Box<Bitmap>>,
    /// The row below the lowest of the entries so far. It never falls, so entries can be found by their rows.
    reach: i32,
}

/// Some rows of paper, with each colour apart.
pub(crate) struct Inks {
    pub(crate) black: Bitmap,
    /// `None` if nothing is red.
    pub(crate) red: Option<Bitmap>,
}

impl Imprints {
    pub(crate) fn has_red(&self) -> bool {
        self.has_red
    }

    /// Notes an imprint that is about to be drawn on `paper`.
    pub(super) fn note(&mut self, imprint: Imprint, paper: &Bitmap, journal: &mut Journal) {
        let target = imprint.target;
        let mut kept_bytes = imprint.kept_bytes();
        let mut under = None;
        if target.y < self.plain_bottom && !paper.is_blank(target) {
            let dots = paper.cropped(target);
            kept_bytes += dots.bytes().len();
            under = Some(Box::new(dots));
        }
        journal.charge(kept_bytes as i64 * KEPT_DOTS_COST);
        self.push(imprint, under);
    }

    /// Notes plain dots that are about to be drawn on `paper`. Undoing an imprint would erase those that lie over it,
    /// so these become an imprint too.
    pub(super) fn note_plain(&mut self, dots: &Bitmap, target: Rect, paper: &Bitmap, journal: &mut Journal) {
        let covered = self.covered_part(target);
        let part = covered.translated(-target.x, -target.y);
        if !covered.is_empty() && !dots.is_blank(part) {
            self.note(Imprint::of_dots(dots.cropped(part), Color::Black, covered), paper, journal);
        }
        self.plain_bottom = self.plain_bottom.max(target.bottom());
    }

    /// A box around the parts of `area` that imprints lie in.
    fn covered_part(&self, area: Rect) -> Rect {
        let near = self.near(area.y..area.bottom());
        if near.len() > MOST_COMPARED {
            return area;
        }
        let mut covered = Rect::default();
        for entry in near {
            covered = covered.union(entry.imprint.target.intersection(area));
        }
        covered
    }

    fn push(&mut self, imprint: Imprint, under: Option<Box<Bitmap>>) {
        let earlier_reach = self.entries.last().map_or(0, |entry| entry.reach);
        let reach = earlier_reach.max(imprint.target.bottom());
        self.greatest_lag = self.greatest_lag.max(reach - imprint.target.y);
        self.has_red |= imprint.color == Color::Red;
        self.entries.push(Entry { imprint, under, reach });
    }

    /// Every entry that touches these rows, and perhaps some others.
    fn near(&self, rows: Range<i32>) -> &[Entry] {
        let above = self.entries.partition_point(|entry| entry.reach <= rows.start);
        let rest = &self.entries[above..];
        &rest[..rest.partition_point(|entry| entry.reach - self.greatest_lag < rows.end)]
    }

    /// The record of the paper from this row down, with that row as its top.
    pub(super) fn below(&self, row: i32) -> Self {
        let mut below = Self { plain_bottom: self.plain_bottom - row, ..Self::default() };
        for entry in self.near(row..i32::MAX) {
            if entry.imprint.target.bottom() > row {
                let mut imprint = entry.imprint.clone();
                imprint.target.y -= row;
                below.push(imprint, entry.under.clone());
            }
        }
        below
    }

    /// Draws some rows of `paper` again. It makes no difference which typeface `paper` has.
    pub(crate) fn redraw(&self, paper: &Bitmap, rows: Range<i32>, typeface: Typeface) -> Inks {
        let window = Rect::new(0, rows.start, paper.width(), rows.end - rows.start);
        let mut entries: Vec<&Entry> = self.near(rows).iter().collect();
        entries.retain(|entry| !entry.imprint.target.intersection(window).is_empty());

        let mut black = paper.cropped(window);
        for entry in entries.iter().rev() {
            let target = entry.imprint.target.translated(0, -window.y);
            black.erase(target);
            if let Some(under) = &entry.under {
                black.blit(under, target.x, target.y);
            }
        }

        let mut red = None;
        for Entry { imprint, .. } in entries {
            let ink = match imprint.color {
                Color::Black => &mut black,
                Color::Red => red.get_or_insert_with(|| Bitmap::new(window.width, window.height)),
            };
            ink.blit(&imprint.draw(typeface), imprint.target.x, imprint.target.y - window.y);
        }
        Inks { black, red }
    }
}
