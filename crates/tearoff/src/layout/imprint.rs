//! A mark that a picture for people shows differently from the dots: in another typeface, or in red.

use std::borrow::Cow;

use tearoff_glyphs::Typeface;
use tearoff_raster::{Bitmap, Rect};

use super::run::Lettering;
use crate::Color;
use crate::journal::Journal;

/// What marks are drawn on: the paper, or a page.
pub(super) trait Surface {
    /// Adds black dots that look the same in every picture.
    fn add_plain(&mut self, dots: &Bitmap, target: Rect, journal: &mut Journal);

    /// Adds an imprint, whose dots in the classic typeface are `dots`.
    fn add_imprint(&mut self, dots: &Bitmap, imprint: Imprint, journal: &mut Journal);
}

/// All that is needed to draw a mark again.
#[derive(Clone, Debug)]
pub(super) struct Imprint {
    source: Source,
    pub(super) color: Color,
    /// The box that it is drawn in.
    pub(super) target: Rect,
    /// The parts that were erased from a page, counted from the corner of `target`.
    erased: Vec<Rect>,
}

#[derive(Clone, Debug)]
enum Source {
    /// The `part` of the upright text that was not clipped off, given `turns` quarter turns counterclockwise.
    Text {
        lettering: Lettering,
        part: Rect,
        turns: u8,
    },
    Dots(Bitmap),
}

impl Imprint {
    pub(super) fn of_text(lettering: Lettering, part: Rect, turns: u8, color: Color, target: Rect) -> Self {
        Self { source: Source::Text { lettering, part, turns }, color, target, erased: Vec::new() }
    }

    pub(super) fn of_dots(dots: Bitmap, color: Color, target: Rect) -> Self {
        Self { source: Source::Dots(dots), color, target, erased: Vec::new() }
    }

    /// The bytes of dots that it holds.
    pub(super) fn kept_bytes(&self) -> usize {
        match &self.source {
            Source::Text { .. } => 0,
            Source::Dots(dots) => dots.bytes().len(),
        }
    }

    /// Takes an area out of it, and says whether anything is left.
    pub(super) fn erase(&mut self, area: Rect) -> bool {
        let lost = area.intersection(self.target);
        if lost == self.target {
            return false;
        }
        let lost = lost.translated(-self.target.x, -self.target.y);
        let is_new = !lost.is_empty() && self.erased.last() != Some(&lost);
        if is_new {
            self.erased.push(lost);
        }
        true
    }

    /// How many times a part of it has been erased.
    pub(super) fn erasures(&self) -> usize {
        self.erased.len()
    }

    /// The dots that fill `target`.
    pub(super) fn draw(&self, typeface: Typeface) -> Cow<'_, Bitmap> {
        let mut dots = match &self.source {
            Source::Text { lettering, part, turns } => {
                Cow::Owned(lettering.draw(typeface).cropped(*part).turned(*turns))
            }
            Source::Dots(dots) => Cow::Borrowed(dots),
        };
        for &area in &self.erased {
            dots.to_mut().erase(area);
        }
        dots
    }
}
