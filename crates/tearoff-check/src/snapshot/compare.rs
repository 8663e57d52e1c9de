//! Whether two snapshots differ, and how, in words.

use tearoff_raster::{Bitmap, Rect};

use super::Snapshot;
use super::ignore::Ignore;
use super::mask::{Mask, apply_masks};
use super::record::{Record, pattern_lines};
use super::rows::{Change, changes};
use super::sequence::common_start;
use super::text_diff::text_diff;
use crate::words::counted;

/// One of the two pictures.
pub(super) struct Side<'a> {
    pub(super) dots: &'a Bitmap,
    pub(super) masks: &'a [Mask],
    /// What is compared: the dots, made as wide as the other side's, with the masks applied.
    pub(super) compared: Bitmap,
}

impl<'a> Side<'a> {
    fn new(dots: &'a Bitmap, masks: &'a [Mask], width: i32) -> Self {
        Self { dots, masks, compared: dots.cropped(Rect { width, ..dots.bounds() }) }
    }
}

/// An old and a new snapshot, with what differs between them.
pub struct Comparison<'a> {
    pub(super) old: Side<'a>,
    pub(super) new: Side<'a>,
    pub(super) changes: Vec<Change>,
    /// The index of the first event that differs by more than the changes above it explain.
    pub(super) changed_event: Option<usize>,
    has_same_text: bool,
    text_diff: Vec<String>,
}

impl<'a> Comparison<'a> {
    /// `None` if they have the same dots outside the masks, and the same events.
    pub fn of(old: &'a Snapshot, new: &'a Snapshot, ignore: &Ignore) -> Option<Self> {
        let records = old.record.as_ref().zip(new.record.as_ref());
        let has_same_events = records.is_none_or(|(old, new)| old.events == new.events);
        if has_same_events && old.dots == new.dots {
            return None;
        }

        // A side whose masks are unknown, or were found by other patterns, borrows those of the other.
        let patterns = pattern_lines(ignore);
        let old_own = masks_found_by(old, &patterns);
        let new_own = masks_found_by(new, &patterns);
        let old_masks = old_own.or(new_own).unwrap_or_default();
        let new_masks = new_own.or(old_own).unwrap_or_default();

        let mut comparison = Self::unchanged(old, old_masks, new, new_masks);
        apply_masks(&mut comparison.old.compared, old_masks, &mut comparison.new.compared, new_masks);
        if comparison.old.compared != comparison.new.compared {
            comparison.changes = changes(&comparison.old.compared, &comparison.new.compared);
        } else if has_same_events && old.dots.width() == new.dots.width() {
            return None;
        }
        if let Some((old, new)) = records {
            comparison.compare_records(old, new, ignore);
        }
        Some(comparison)
    }

    /// For a picture of two snapshots that do not differ.
    pub fn of_equals(old: &'a Snapshot, new: &'a Snapshot) -> Self {
        Self::unchanged(old, recorded_masks(old), new, recorded_masks(new))
    }

    fn unchanged(old: &'a Snapshot, old_masks: &'a [Mask], new: &'a Snapshot, new_masks: &'a [Mask]) -> Self {
        let width = old.dots.width().max(new.dots.width());
        Self {
            old: Side::new(&old.dots, old_masks, width),
            new: Side::new(&new.dots, new_masks, width),
            changes: Vec::new(),
            changed_event: None,
            has_same_text: false,
            text_diff: Vec::new(),
        }
    }

    fn compare_records(&mut self, old: &Record, new: &Record, ignore: &Ignore) {
        let mut old = old.clone();
        if old.patterns != new.patterns {
            for line in &mut old.text {
                *line = ignore.hide(line);
            }
        }
        self.forgive_moved_cuts(&mut old.events, &new.events);
        if old.events != new.events {
            self.changed_event = Some(common_start(&old.events, &new.events));
        }
        self.text_diff = text_diff(&old.body(), &new.body());
        self.has_same_text = self.text_diff.is_empty();
    }

    /// Gives an old cut its new row if it has only moved with the paper above it, which is no change of its own.
    fn forgive_moved_cuts(&self, old_events: &mut [String], new_events: &[String]) {
        let shifts: Vec<i32> = self.changes.iter().map(Change::shift_below).collect();
        let old_cuts = old_events.iter_mut().filter(|event| Cut::parse(event).is_some());
        let new_cuts = new_events.iter().filter(|event| Cut::parse(event).is_some());
        for (old_event, new_event) in old_cuts.zip(new_cuts) {
            if let Some(old) = Cut::parse(old_event)
                && let Some(new) = Cut::parse(new_event)
                && old.kind == new.kind
                && shifts.contains(&new.row.wrapping_sub(old.row))
            {
                old_event.clone_from(new_event);
            }
        }
    }

    /// The lines of the records that differ, each starting with `-`, `+` or a space.
    pub fn text_diff(&self) -> &[String] {
        &self.text_diff
    }

    /// Whether both sides have a record, and the two say the same.
    pub fn has_same_text(&self) -> bool {
        self.has_same_text
    }

    /// The difference in one line.
    pub fn summary(&self) -> String {
        let old_width = self.old.dots.width();
        let new_width = self.new.dots.width();
        if old_width != new_width {
            return format!("the paper is {new_width} dots wide, and was {old_width}");
        }
        match &self.changes[..] {
            [] => "the dots are the same, but the events differ".to_owned(),
            [only] => format!("the paper differs: {}", describe(only)),
            [first, rest @ ..] => {
                format!("the paper differs: {}, and {} further down", describe(first), counted(rest.len(), "change"))
            }
        }
    }
}

fn recorded_masks(snapshot: &Snapshot) -> &[Mask] {
    match &snapshot.record {
        Some(record) => &record.masks,
        None => &[],
    }
}

/// A snapshot's masks, if it was made with these patterns.
fn masks_found_by<'a>(snapshot: &'a Snapshot, patterns: &[String]) -> Option<&'a [Mask]> {
    let record = snapshot.record.as_ref()?;
    if record.patterns == patterns { Some(&record.masks) } else { None }
}

fn describe(change: &Change) -> String {
    let old_rows = counted(change.old.len(), "row");
    let new_rows = counted(change.new.len(), "row");
    let row = change.new.start;
    if change.old.is_empty() {
        format!("{new_rows} inserted at row {row}")
    } else if change.new.is_empty() {
        format!("{old_rows} removed at row {row}")
    } else if change.is_in_place() {
        format!("{new_rows} changed from row {row}")
    } else {
        format!("{old_rows} replaced by {} at row {row}", change.new.len())
    }
}

/// A cut as a record stores it, as in `partial cut at row 60`.
struct Cut<'a> {
    kind: &'a str,
    row: i32,
}

impl<'a> Cut<'a> {
    fn parse(event: &'a str) -> Option<Self> {
        let (kind, row) = event.split_once(" at row ")?;
        Some(Self { kind, row: row.parse().ok()? })
    }
}
