//! Turns the outline of a Noto glyph into the dots of a 24x24 cell.

use fontdue::Metrics;

use super::{BASELINE, SIZE};
use crate::fonts::fit::{self, Guides};
use crate::fonts::glyph::Glyph;
use crate::fonts::repertoire;

/// The coverage, out of 255, from which a dot prints. Below a half, so that no thin stroke breaks.
const THRESHOLD: u8 = 110;

/// Room around the cell for ink that has to be squeezed into it.
const MARGIN: usize = 20;
const CANVAS_SIZE: usize = SIZE + 2 * MARGIN;

/// `None` if the font has no usable glyph for `c`.
pub(super) fn rasterise(font: &fontdue::Font, c: char) -> Option<Glyph> {
    if !font.has_glyph(c) || repertoire::joins_down(c) {
        return None;
    }
    let canvas = draw_on_canvas(font, c)?;
    let ink = canvas.ink_columns();
    if ink.is_empty() {
        return None;
    }
    let span = ink.len().min(SIZE);
    let left = ink.start.saturating_sub(MARGIN).min(SIZE - span);
    let right_width = canvas.with_columns(ink, left..left + span, SIZE);
    let from = Guides::baseline_only(baseline_on_canvas(&right_width));
    Some(fit::rows(c, &right_width, from, Guides::baseline_only(BASELINE), SIZE))
}

/// The glyph in a cell with a margin all round. `None` if its ink leaves even the margin.
fn draw_on_canvas(font: &fontdue::Font, c: char) -> Option<Glyph> {
    let (metrics, coverage) = font.rasterize(c, SIZE as f32);
    let left = MARGIN as i32 + left_in_cell(&metrics);
    let top = (MARGIN + BASELINE) as i32 - metrics.ymin - metrics.height as i32;
    let inside = 0..CANVAS_SIZE as i32;

    let mut canvas = Glyph::blank(CANVAS_SIZE, CANVAS_SIZE);
    for (index, &level) in coverage.iter().enumerate() {
        if level < THRESHOLD {
            continue;
        }
        let x = left + (index % metrics.width) as i32;
        let y = top + (index / metrics.width) as i32;
        if !inside.contains(&x) || !inside.contains(&y) {
            return None;
        }
        canvas.rows[y as usize] |= 1 << x;
    }
    Some(canvas)
}

/// The column at which the ink starts when the advance is centred. A mark with no advance has its ink centred.
fn left_in_cell(metrics: &Metrics) -> i32 {
    let advance = metrics.advance_width.round() as i32;
    if advance == 0 {
        return (SIZE as i32 - metrics.width as i32) / 2;
    }
    (SIZE as i32 - advance) / 2 + metrics.xmin
}

/// The row of the canvas that becomes the cell's baseline.
///
/// An ideograph that is a dot too low or too high moves. A deep descender is squeezed, to keep the baseline.
fn baseline_on_canvas(glyph: &Glyph) -> usize {
    let baseline = MARGIN + BASELINE;
    let ink = glyph.ink_rows();
    let rows_too_high = MARGIN.saturating_sub(ink.start);
    let rows_too_low = ink.end.saturating_sub(MARGIN + SIZE);
    let can_move = ink.len() <= SIZE && rows_too_low <= 1;
    if can_move { baseline + rows_too_low - rows_too_high } else { baseline }
}
