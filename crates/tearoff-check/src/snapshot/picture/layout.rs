//! Which rows of the two papers are beside each other in the diff picture.

use std::ops::Range;

use crate::snapshot::rows::Change;

/// Unchanged paper is shown this far from each change, and a longer stretch is folded.
const CONTEXT: i32 = 600;
const FOLD_HEIGHT: i32 = 24;
/// A picture stops growing at this height.
const MOST_ROWS: usize = 8000;

/// One row of the picture: the row that it shows of each paper. A fold shows neither.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub(super) old: Option<i32>,
    pub(super) new: Option<i32>,
    pub(super) is_changed: bool,
}

impl Row {
    const FOLD: Self = Self { old: None, new: None, is_changed: false };
}

pub(super) fn lay_out(changes: &[Change], old_height: i32) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut old_row = 0;
    let mut shift = 0;
    for change in changes {
        add_unchanged(&mut rows, old_row..change.old.start, shift);
        add_changed(&mut rows, change);
        rows.truncate(MOST_ROWS);
        old_row = change.old.end;
        shift = change.shift_below();
    }
    add_unchanged(&mut rows, old_row..old_height, shift);
    rows.truncate(MOST_ROWS);
    rows
}

/// `shift` is how much further down the same rows are on the new paper.
fn add_unchanged(rows: &mut Vec<Row>, old: Range<i32>, shift: i32) {
    let on_both = |y| Row { old: Some(y), new: Some(y + shift), is_changed: false };
    if old.len() as i32 <= 2 * CONTEXT + FOLD_HEIGHT {
        rows.extend(old.map(on_both));
        return;
    }
    rows.extend((old.start..old.start + CONTEXT).map(on_both));
    rows.extend([Row::FOLD; FOLD_HEIGHT as usize]);
    rows.extend((old.end - CONTEXT..old.end).map(on_both));
}

fn add_changed(rows: &mut Vec<Row>, change: &Change) {
    let old_rows = change.old.clone().take(MOST_ROWS);
    let new_rows = change.new.clone().take(MOST_ROWS);
    // Only rows that are changed in place can be laid over each other.
    if change.is_in_place() {
        for (old, new) in old_rows.zip(new_rows) {
            rows.push(Row { old: Some(old), new: Some(new), is_changed: true });
        }
        return;
    }
    for old in old_rows {
        rows.push(Row { old: Some(old), new: None, is_changed: true });
    }
    for new in new_rows {
        rows.push(Row { old: None, new: Some(new), is_changed: true });
    }
}
