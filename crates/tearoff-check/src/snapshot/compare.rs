//! Whether two snapshots differ, and where.

use std::borrow::Cow;
use std::collections::HashSet;

use tearoff_raster::{Bitmap, Rect};

use super::Snapshot;
use super::ignore::Ignore;
use super::mask::{Mask, apply_masks};
use super::record::{Record, Version, pattern_lines};
use super::resize::{Moves, resize};
use super::rows::{Change, changes};
use super::sequence::common_start;
use super::text_diff::{Difference, LineCounts, text_diff};

/// One of the two pictures.
pub(super) struct Side<'a> {
    /// On the old side, masked symbols are given the heights of the new ones.
    pub(super) dots: Cow<'a, Bitmap>,
    /// What that has moved.
    pub(super) moves: Moves,
    pub(super) masks: Cow<'a, [Mask]>,
    /// What is compared: the dots, made as wide as the other side's, with the masks applied.
    pub(super) compared: Bitmap,
}

impl<'a> Side<'a> {
    fn new(dots: Cow<'a, Bitmap>, masks: Cow<'a, [Mask]>, width: i32) -> Self {
        Self { compared: dots.cropped(Rect { width, ..dots.bounds() }), dots, masks, moves: Moves::default() }
    }
}

/// An old and a new snapshot, with what differs between them.
pub struct Comparison<'a> {
    pub(super) old: Side<'a>,
    pub(super) new: Side<'a>,
    pub(super) changes: Vec<Change>,
    /// It is empty unless both sides have a record.
    pub(super) records: RecordChanges,
}

/// What differs between two records.
#[derive(Default)]
pub(super) struct RecordChanges {
    pub(super) old_version: Version,
    /// The index of the first event that differs by more than the changes above it explain.
    pub(super) first_event: Option<usize>,
    pub(super) events: Difference,
    pub(super) red: Difference,
    pub(super) lines: LineCounts,
    /// The patterns that the red parts were described with.
    pub(super) ignore: Ignore,
    has_same_text: bool,
    text_diff: Vec<String>,
}

impl<'a> Comparison<'a> {
    /// `None` if they have the same dots outside the masks, the same colours and the same events.
    pub fn of(old: &'a Snapshot, new: &'a Snapshot, ignore: &Ignore) -> Option<Self> {
        let old_record = comparable_record(old, new);
        let new_record = comparable_record(new, old);
        let records = old_record.zip(new_record);
        let has_same_records = records.is_none_or(|(old, new)| old.events == new.events && old.has_colours_of(new));
        if has_same_records && old.dots == new.dots {
            return None;
        }

        // A side whose masks are unknown, or were found by other patterns, borrows those of the other.
        let patterns = pattern_lines(ignore);
        let old_own = masks_found_by(old_record, &patterns);
        let new_own = masks_found_by(new_record, &patterns);
        let old_masks = old_own.or(new_own).unwrap_or_default();
        let new_masks = new_own.or(old_own).unwrap_or_default();

        let mut comparison = Self::unchanged(old, old_masks, new, new_masks);
        if records.is_some_and(|(old, new)| old.masked_symbols() == new.masked_symbols()) {
            comparison.resize_symbols();
        }
        comparison.compare_dots();
        if let Some((old, new)) = records {
            comparison.compare_records(old, new, ignore);
        }
        if comparison.has_differences() { Some(comparison) } else { None }
    }

    /// For a picture of two snapshots that do not differ.
    pub fn of_equals(old: &'a Snapshot, new: &'a Snapshot) -> Self {
        let mut comparison = Self::unchanged(old, recorded_masks(old), new, recorded_masks(new));
        comparison.resize_symbols();
        comparison
    }

    fn unchanged(old: &'a Snapshot, old_masks: &'a [Mask], new: &'a Snapshot, new_masks: &'a [Mask]) -> Self {
        let width = old.dots.width().max(new.dots.width());
        Self {
            old: Side::new(Cow::Borrowed(&old.dots), old_masks.into(), width),
            new: Side::new(Cow::Borrowed(&new.dots), new_masks.into(), width),
            changes: Vec::new(),
            records: RecordChanges::default(),
        }
    }

    /// Gives the old side's masked symbols their new heights.
    fn resize_symbols(&mut self) {
        if let Some(resized) = resize(&self.old.dots, &self.old.masks, &self.new.dots, &self.new.masks) {
            self.old = Side::new(Cow::Owned(resized.dots), resized.masks.into(), self.new.compared.width());
            self.old.moves = resized.moves;
        }
    }

    fn compare_dots(&mut self) {
        apply_masks(&mut self.old.compared, &self.old.masks, &mut self.new.compared, &self.new.masks);
        if self.old.compared != self.new.compared {
            self.changes = changes(&self.old.compared, &self.new.compared);
        }
    }

    fn has_differences(&self) -> bool {
        let has_same_paper = self.changes.is_empty() && self.old.dots.width() == self.new.dots.width();
        !has_same_paper || !self.records.events.is_empty() || !self.records.red.is_empty()
    }

    fn compare_records(&mut self, old: &Record, new: &Record, ignore: &Ignore) {
        let mut old = old.clone();
        if old.patterns != new.patterns {
            for line in &mut old.text {
                *line = ignore.hide(line);
            }
        }
        if old.has_colours_of(new) {
            old.red.clone_from(&new.red);
        }
        self.forgive_moved_cuts(&mut old.events, &new.events);
        let text_diff = text_diff(&old.body(), &new.body());
        self.records = RecordChanges {
            old_version: old.version,
            first_event: if old.events == new.events { None } else { Some(common_start(&old.events, &new.events)) },
            events: Difference::between(&old.events, &new.events),
            red: Difference::between(&old.red, &new.red),
            lines: LineCounts::between(&old.text, &new.text),
            ignore: ignore.clone(),
            has_same_text: text_diff.is_empty(),
            text_diff,
        };
    }

    /// Gives an old cut its new row if it has only moved with the paper above it, which is no change of its own.
    fn forgive_moved_cuts(&self, old_events: &mut [String], new_events: &[String]) {
        let change_shifts: HashSet<i32> = self.changes.iter().map(Change::shift_below).chain([0]).collect();
        let is_explained = |shift: i32| {
            let mut by_symbols = self.old.moves.shifts();
            by_symbols.any(|by_symbols| change_shifts.contains(&shift.wrapping_sub(by_symbols)))
        };
        let old_cuts = old_events.iter_mut().filter(|event| Cut::parse(event).is_some());
        let new_cuts = new_events.iter().filter(|event| Cut::parse(event).is_some());
        for (old_event, new_event) in old_cuts.zip(new_cuts) {
            if let Some(old) = Cut::parse(old_event)
                && let Some(new) = Cut::parse(new_event)
                && old.kind == new.kind
                && is_explained(new.row.wrapping_sub(old.row))
            {
                old_event.clone_from(new_event);
            }
        }
    }

    /// The lines of the records that differ, each starting with `-`, `+` or a space.
    pub fn text_diff(&self) -> &[String] {
        &self.records.text_diff
    }

    /// Whether both sides have a record, and the two say the same.
    pub fn has_same_text(&self) -> bool {
        self.records.has_same_text
    }
}

fn comparable_record<'a>(snapshot: &'a Snapshot, other: &Snapshot) -> Option<&'a Record> {
    let record = snapshot.record.as_ref()?;
    Some(other.record.as_ref().map_or(record, |other| record.comparable_with(other)))
}

fn recorded_masks(snapshot: &Snapshot) -> &[Mask] {
    match &snapshot.record {
        Some(record) => &record.masks,
        None => &[],
    }
}

/// A record's masks, if it was made with these patterns.
fn masks_found_by<'a>(record: Option<&'a Record>, patterns: &[String]) -> Option<&'a [Mask]> {
    let record = record?;
    if record.patterns == patterns { Some(&record.masks) } else { None }
}

/// A cut as a record stores it, as in `partial cut at row 60`.
pub(super) struct Cut<'a> {
    kind: &'a str,
    pub(super) row: i32,
}

impl<'a> Cut<'a> {
    pub(super) fn parse(event: &'a str) -> Option<Self> {
        let (kind, row) = event.split_once(" at row ")?;
        Some(Self { kind, row: row.parse().ok()? })
    }
}
