//! Moves a glyph from its own font's cell into a printer's.

use std::ops::Range;

use super::glyph::Glyph;
use super::lines::{fit_margin, fit_top_margin, resize};
use super::repertoire::{is_letter, joins_across, joins_down};

/// The rows that the letters of a font line up on, counted from the top of the cell.
#[derive(Clone, Copy)]
pub(super) struct Guides {
    /// The first row of capitals.
    pub capital_top: usize,
    /// The first row of small letters.
    pub small_top: usize,
    /// The first row under both.
    pub baseline: usize,
}

impl Guides {
    /// The rows are given from the top down.
    pub(super) const fn new(capital_top: usize, small_top: usize, baseline: usize) -> Self {
        Self { capital_top, small_top, baseline }
    }

    /// For a script whose letters have one height, and fill these rows.
    pub(super) const fn body(rows: Range<usize>) -> Self {
        Self::new(rows.start, rows.start, rows.end)
    }

    /// Moves a glyph to the baseline and stretches nothing.
    pub(super) const fn baseline_only(row: usize) -> Self {
        Self::new(row, row, row)
    }
}

/// The weight of a source's strokes, beside those of the face.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strokes {
    Keep,
    /// They are a dot too thin.
    Embolden,
}

/// Fits each band between two guides by itself, so that all letters come out the same height.
pub(super) fn rows(c: char, glyph: &Glyph, from: Guides, to: Guides, height: usize) -> Glyph {
    if joins_down(c) {
        return Glyph { width: glyph.width, rows: resize(&glyph.rows, height) };
    }
    let above_capitals = &glyph.rows[..from.capital_top];
    let above_small_letters = &glyph.rows[from.capital_top..from.small_top];
    let body = &glyph.rows[from.small_top..from.baseline];
    let descender = &glyph.rows[from.baseline..];

    let mut rows = fit_top_margin(above_capitals, to.capital_top);
    rows.extend(resize(above_small_letters, to.small_top - to.capital_top));
    rows.extend(resize(body, to.baseline - to.small_top));
    rows.extend(fit_margin(descender, height - to.baseline));
    Glyph { width: glyph.width, rows }
}

/// Fits a glyph to a narrow cell. Unless it joins its neighbours, the last column stays blank for emphasis to fill.
pub(super) fn columns(c: char, glyph: &Glyph, width: usize, strokes: Strokes) -> Glyph {
    let ink = glyph.ink_columns();
    if c == '_' {
        return glyph.with_columns(ink, 0..width, width);
    }
    if joins_across(c) {
        return glyph.with_columns(0..glyph.width, 0..width, width);
    }
    let usable_width = width - 1;
    let added_by_bold = if strokes == Strokes::Embolden { 1 } else { 0 };
    let span = wanted_span(c, glyph, width).min(usable_width - added_by_bold);
    let final_span = span + added_by_bold;
    let centred_left = twice_the_middle(glyph, width).saturating_sub(final_span) / 2;
    let left = centred_left.min(usable_width - final_span);

    let fitted = glyph.with_columns(ink, left..left + span, width - added_by_bold);
    match strokes {
        Strokes::Keep => fitted,
        Strokes::Embolden => fitted.emboldened(),
    }
}

/// How many columns the ink would take in a cell of `width`, if there were room.
///
/// A symbol keeps its proportions, and a letter from a wider cell is squeezed no more than it must be.
fn wanted_span(c: char, glyph: &Glyph, width: usize) -> usize {
    let span = glyph.ink_columns().len();
    if is_letter(c) && glyph.width < width {
        let rounding = glyph.width / 2;
        return (span * width + rounding) / glyph.width;
    }
    span
}

/// Where the middle of the ink goes in a cell of `width`, in half dots.
///
/// The ink keeps its place in the cell, since Hebrew points differ only in that. A wide glyph is centred.
fn twice_the_middle(glyph: &Glyph, width: usize) -> usize {
    if is_much_wider(glyph.width, width) {
        return width;
    }
    let ink = glyph.ink_columns();
    (ink.start + ink.end) * width / glyph.width
}

/// Whether so many columns lose their shape when they are squeezed into a cell.
pub(super) fn is_much_wider(columns: usize, cell_width: usize) -> bool {
    const HARMLESS_SQUEEZE: usize = 2;
    columns > cell_width + HARMLESS_SQUEEZE
}
