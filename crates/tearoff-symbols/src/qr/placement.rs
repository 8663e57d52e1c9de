//! The order in which each model fills its free modules with the message.

use super::layout::{Layout, TIMING_LINE};
use crate::QrModel;
use crate::bits::Bits;
use crate::geometry::{Point, point};

/// Draws the bits of `message`. Modules that are left over stay light.
pub(super) fn place(layout: &mut Layout, message: &Bits) {
    let mut places = match layout.model {
        QrModel::One => model1_places(layout),
        QrModel::Two | QrModel::Micro => zigzag_places(layout),
    };
    places.truncate(message.len());
    for (at, Point { x, y }) in places.into_iter().enumerate() {
        if message.is_set(at) && !layout.fixed.get(x, y) {
            layout.dark.set(x, y, true);
        }
    }
}

/// The data modules of Model 2 and Micro QR: up and down columns two wide, from the right.
fn zigzag_places(layout: &Layout) -> Vec<Point> {
    let side = layout.side;
    let mut places = Vec::with_capacity(side * side);
    let mut upwards = true;
    for mut right in (2..side).rev().step_by(2) {
        // The columns step over the upright timing pattern.
        if !layout.is_micro() && right <= TIMING_LINE {
            right -= 1;
        }
        for step in 0..side {
            let y = if upwards { side - 1 - step } else { step };
            for x in [right, right - 1] {
                if !layout.fixed.get(x, y) {
                    places.push(point(x, y));
                }
            }
        }
        upwards = !upwards;
    }
    places
}

/// The data modules of Model 1. A codeword is a block, 2 by 4 at the sides and 4 by 2 between them, and every
/// column of blocks fills upwards. The first includes the corner pattern.
fn model1_places(layout: &Layout) -> Vec<Point> {
    const SIDE_BLOCK_WIDTH: usize = 2;
    const MIDDLE_BLOCK_WIDTH: usize = 4;
    /// The right edge of the leftmost column of wide blocks.
    const LAST_MIDDLE_COLUMN: usize = 12;
    /// The right edges of the columns between the two left finders, which step over the timing pattern.
    const LEFT_COLUMNS: [usize; 4] = [8, 5, 3, 1];

    let edge = layout.side - 1;
    let mut places = Vec::with_capacity(layout.side * layout.side);
    for right in [edge, edge - SIDE_BLOCK_WIDTH] {
        push_model1_column(&mut places, layout, right, SIDE_BLOCK_WIDTH);
    }
    let first_middle_column = edge - 2 * SIDE_BLOCK_WIDTH;
    for right in (LAST_MIDDLE_COLUMN..=first_middle_column).rev().step_by(MIDDLE_BLOCK_WIDTH) {
        push_model1_column(&mut places, layout, right, MIDDLE_BLOCK_WIDTH);
    }
    for right in LEFT_COLUMNS {
        push_model1_column(&mut places, layout, right, SIDE_BLOCK_WIDTH);
    }
    places
}

fn push_model1_column(places: &mut Vec<Point>, layout: &Layout, right: usize, width: usize) {
    let edge = layout.side - 1;
    for y in (0..=edge).rev() {
        let in_corner_pattern = right == edge && y >= edge - 1;
        if in_corner_pattern || !layout.fixed.get(right, y) {
            for step in 0..width {
                places.push(point(right - step, y));
            }
        }
    }
}
