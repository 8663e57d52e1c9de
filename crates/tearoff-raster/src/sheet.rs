//! A stretch of printed paper, and the three pictures of it.

mod exact;
mod paper;

use std::ops::Range;

use crate::{Bitmap, Dpi};

/// The colour of red ink.
const RED_INK: [u8; 4] = [200, 36, 44, 255];

/// A place where the paper was cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cut {
    /// The bitmap row just below the blade. It may be the end of the sheet's rows.
    pub row: i32,
    /// Whether the blade left a bridge of paper.
    pub partial: bool,
}

/// A stretch of printed paper.
#[derive(Clone, Debug)]
pub struct Sheet<'a> {
    /// The printable area.
    pub dots: &'a Bitmap,
    /// The rows to show. Those outside the bitmap are blank, and an empty range gives one blank row.
    pub rows: Range<i32>,
    /// The head's resolution.
    pub dpi: Dpi,
    /// The paper's width in dots, margins included.
    pub paper_width: i32,
    /// The cuts, in any order. Those outside the rows are not shown.
    pub cuts: &'a [Cut],
}

impl Sheet<'_> {
    /// A 1-bit PNG file of the printable area, one pixel a dot.
    pub fn dots_png(&self) -> Vec<u8> {
        exact::dots_png(self)
    }

    /// A 1-bit PNG file of the paper's whole width, one pixel a dot, with the cuts marked in the side margins.
    ///
    /// A full cut is a solid line behind a solid arrowhead; a partial cut is a dashed line behind a hollow one.
    pub fn strip_png(&self) -> Vec<u8> {
        exact::strip_png(self)
    }

    /// A PNG file for people: tinted paper with soft dots and torn or cut edges, in true proportions.
    ///
    /// `red` holds the dots of red ink, if there are any. Where both bitmaps have a dot, it is black.
    pub fn paper_png(&self, red: Option<&Bitmap>) -> Vec<u8> {
        let red_sheet = red.map(|dots| Sheet { dots, ..self.clone() });
        paper::png(self, red_sheet.as_ref())
    }

    /// As [`dots_png`](Self::dots_png), in colour, with the dots of `red` where the sheet has none.
    pub fn two_color_dots_png(&self, red: &Bitmap) -> Vec<u8> {
        exact::two_color_dots_png(self, red)
    }

    fn width(&self) -> i32 {
        self.paper_width.max(self.dots.width()).max(1)
    }

    fn height(&self) -> i32 {
        self.rows.end.saturating_sub(self.rows.start).max(1)
    }

    /// The blank dots on the left of the printable area.
    fn margin(&self) -> usize {
        (self.width() - self.dots.width()) as usize / 2
    }

    /// The dots of a row, counted from the top of the sheet; none if it is outside.
    fn row(&self, y: usize) -> &[u8] {
        if y < self.rows.len() { self.dots.row(self.rows.start + y as i32) } else { &[] }
    }

    /// The cuts in order, with rows counted from the top of the sheet. Of two in one place, a full one counts.
    fn visible_cuts(&self) -> Vec<Cut> {
        let mut cuts = Vec::new();
        for &cut in self.cuts {
            if (self.rows.start..=self.rows.end).contains(&cut.row) {
                cuts.push(Cut { row: cut.row - self.rows.start, ..cut });
            }
        }
        cuts.sort_unstable_by_key(|cut| (cut.row, cut.partial));
        cuts.dedup_by_key(|cut| cut.row);
        cuts
    }
}
