//! Finds the command that caused the first difference between two snapshots.

use std::ops::Range;

use tearoff::{Item, Report};
use tearoff_raster::Rect;

use super::colours::recoloured_item;
use super::compare::Comparison;
use super::rows::Change;
use crate::paper::rect;

impl Comparison<'_> {
    /// The bytes behind the first change. `report` is that of the new side, and must list its commands.
    ///
    /// `None` stands for the end of the stream, where something is missing.
    pub fn cause(&self, report: &Report) -> Option<Range<usize>> {
        let Some(change) = self.changes.first() else { return self.cause_in_record(report) };
        let changed_items = report.items().iter().filter(|item| self.is_part_of(change, item));
        match changed_items.min_by_key(|item| item.span().start) {
            Some(item) => Some(item.span()),
            None => command_at_blank_row(report, change.new.start),
        }
    }

    /// The bytes behind a change that leaves the dots as they were.
    fn cause_in_record(&self, report: &Report) -> Option<Range<usize>> {
        if !self.records.red.is_empty() {
            let changed: Vec<String> = self.records.red.lines().cloned().collect();
            return recoloured_item(report, &self.records.ignore, &changed).map(Item::span);
        }
        let event = report.events().get(self.records.first_event?)?;
        Some(event.offset()..event.offset() + 1)
    }

    /// Whether an item of the new side has dots that a change made different.
    fn is_part_of(&self, change: &Change, item: &Item) -> bool {
        let changed_rows = Rect::new(0, change.new.start, self.new.compared.width(), change.new.len() as i32);
        let new_part = rect(item.bounds()).intersection(changed_rows);
        if new_part.is_empty() {
            return false;
        }
        if !change.is_in_place() {
            return true;
        }
        let old_part = new_part.translated(0, change.old.start - change.new.start);
        self.old.compared.cropped(old_part) != self.new.compared.cropped(new_part)
    }
}

/// The command that follows the last thing printed above a row, and the LF that ends that thing's line.
fn command_at_blank_row(report: &Report, row: i32) -> Option<Range<usize>> {
    let items_above = report.items().iter().filter(|item| item.bounds().y <= row);
    let end_of_items = items_above.map(|item| item.span().end).max().unwrap_or(0);
    let commands = report.steps().iter().map(|step| step.span());
    let mut following = commands.skip_while(|span| span.start < end_of_items);
    let first = following.next()?;
    let is_line_end = first.len() == 1;
    if is_line_end { following.next() } else { Some(first) }
}
