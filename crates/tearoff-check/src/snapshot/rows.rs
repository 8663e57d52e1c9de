//! Lining up the rows of two pictures, so that an inserted line does not make everything below it a change.

use std::ops::Range;

use similar::DiffTag;
use tearoff_raster::{Bitmap, Rect};

use super::sequence::diff_steps;

/// Fewer rows than this between two changes match by chance, or are the gap between two changed lines.
const LEAST_MATCH: i32 = 16;

/// Rows of the old picture, and the rows that are in their place in the new. Either may be empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Change {
    pub(super) old: Range<i32>,
    pub(super) new: Range<i32>,
}

/// The changes between two pictures of one width, from the top.
pub(super) fn changes(old: &Bitmap, new: &Bitmap) -> Vec<Change> {
    let mut changes: Vec<Change> = Vec::new();
    let mut old_row = 0;
    let mut new_row = 0;
    for step in diff_steps(&rows_of(old), &rows_of(new)) {
        let old_rows = old_row..old_row + step.old_range().len() as i32;
        let new_rows = new_row..new_row + step.new_range().len() as i32;
        old_row = old_rows.end;
        new_row = new_rows.end;
        if step.tag() == DiffTag::Equal {
            continue;
        }
        match changes.last_mut() {
            Some(last) if old_rows.start - last.old.end < LEAST_MATCH => {
                last.old.end = old_rows.end;
                last.new.end = new_rows.end;
            }
            _ => changes.push(Change { old: old_rows, new: new_rows }),
        }
    }
    let mut previous_end = 0;
    for change in &mut changes {
        change.slide_up(previous_end, old, new);
        previous_end = change.old.end;
    }
    changes
}

fn rows_of(dots: &Bitmap) -> Vec<&[u8]> {
    (0..dots.height()).map(|y| dots.row(y)).collect()
}

impl Change {
    /// Whether it has as many rows as before.
    pub(super) fn is_in_place(&self) -> bool {
        self.old.len() == self.new.len()
    }

    /// How far the paper below it has moved down.
    pub(super) fn shift_below(&self) -> i32 {
        self.new.end - self.old.end
    }

    /// Moves inserted or removed rows up to the gap above their line, but not above `top_row` of the old picture.
    ///
    /// When two lines begin with the same rows, the diff may have started the change in the middle of a line.
    fn slide_up(&mut self, top_row: i32, old: &Bitmap, new: &Bitmap) {
        let room = self.old.start - top_row;
        let distance = if self.old.is_empty() {
            distance_to_gap(new, &self.new, room)
        } else if self.new.is_empty() {
            distance_to_gap(old, &self.old, room)
        } else {
            return;
        };
        self.old = self.old.start - distance..self.old.end - distance;
        self.new = self.new.start - distance..self.new.end - distance;
    }
}

/// How far some rows must move up to start below a blank row. It is 0 if they would then be a different change.
fn distance_to_gap(dots: &Bitmap, rows: &Range<i32>, room: i32) -> i32 {
    for distance in 0..=room {
        let top = rows.start - distance;
        if distance > 0 && dots.row(top) != dots.row(rows.end - distance) {
            break;
        }
        if dots.is_blank(Rect::new(0, top - 1, dots.width(), 1)) {
            return distance;
        }
    }
    0
}
