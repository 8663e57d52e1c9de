//! Draws placed centre lines with the pen.

use std::collections::BTreeMap;

use super::grid::Placed;
use super::metrics::Metrics;
use super::thinning::{Dot, Shape};
use crate::fonts::glyph::Glyph;

/// A dot that a line passes closer than this is kept even if it is spare, as the corner of an L is.
const ON_THE_LINE: f32 = 0.2;

pub(super) fn draw(placed: &Placed, metrics: &Metrics) -> Glyph {
    let path = path(placed, metrics);
    let mut glyph = Glyph::blank(metrics.width, metrics.height);
    for (x, y) in path {
        glyph.rows[y] |= 1 << x;
        glyph.rows[y + 1] |= 1 << x;
    }
    if placed.is_crowded {
        return Glyph { width: metrics.width, ..glyph.emboldened() };
    }
    for row in &mut glyph.rows {
        *row |= *row << 1;
    }
    glyph
}

/// The dots that the pen visits: lines of one dot, as close to the centre lines as can be.
fn path(placed: &Placed, metrics: &Metrics) -> Vec<Dot> {
    let mut misses: BTreeMap<Dot, f32> = BTreeMap::new();
    for point in &placed.points {
        let x = point.x.round();
        let y = point.y.round();
        let miss = (point.x - x).abs() + (point.y - y).abs();
        let least = misses.entry((x as usize, y as usize)).or_insert(miss);
        *least = least.min(miss);
    }

    let mut dots: Vec<Dot> = misses.keys().copied().collect();
    dots.sort_by(|one, other| misses[other].total_cmp(&misses[one]));
    let mut shape = Shape::new(metrics.width, metrics.height, &dots);
    for &dot in &dots {
        // The tip of a V looks spare, but the letter would be a row short without it.
        let (_, row) = dot;
        let is_last_in_row = (0..metrics.width).filter(|&x| shape.has((x, row))).count() == 1;
        if misses[&dot] > ON_THE_LINE && !is_last_in_row {
            shape.remove_if_spare(dot);
        }
    }
    dots.retain(|&dot| shape.has(dot));
    dots
}
