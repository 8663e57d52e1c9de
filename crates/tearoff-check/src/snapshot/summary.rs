//! The difference between two snapshots, in one line.

use super::compare::{Comparison, Cut};
use super::rows::Change;
use super::text_diff::{Difference, LineCounts};
use crate::words::counted;

impl Comparison<'_> {
    /// The difference in one line.
    pub fn summary(&self) -> String {
        let old_width = self.old.dots.width();
        let new_width = self.new.dots.width();
        if old_width != new_width {
            return format!("the paper is {new_width} dots wide, and was {old_width}");
        }
        let mut others = Vec::new();
        if !self.records.red.is_empty() {
            others.push("the colours differ".to_owned());
        }
        if !self.records.events.is_empty() {
            others.push(format!("the events differ ({})", event_kinds(&self.records.events)));
        }
        let others = others.join(", and ");
        let Some(dots) = describe_dots(&self.changes) else { return format!("the dots are the same, but {others}") };
        let paper = match describe_lines(&self.records.lines) {
            Some(lines) => format!("the paper differs: {lines} ({dots})"),
            None => format!("the paper differs: {dots}"),
        };
        if others.is_empty() { paper } else { format!("{paper}; {others}") }
    }
}

/// As in `1 line of text changed, 2 added`.
fn describe_lines(counts: &LineCounts) -> Option<String> {
    let mut parts = Vec::new();
    for (count, verb) in [(counts.changed, "changed"), (counts.added, "added"), (counts.removed, "removed")] {
        if count > 0 && parts.is_empty() {
            parts.push(format!("{} of text {verb}", counted(count, "line")));
        } else if count > 0 {
            parts.push(format!("{count} {verb}"));
        }
    }
    if parts.is_empty() { None } else { Some(parts.join(", ")) }
}

fn describe_dots(changes: &[Change]) -> Option<String> {
    match changes {
        [] => None,
        [only] => Some(describe_change(only)),
        [first, rest @ ..] => {
            Some(format!("{}, and {} further down", describe_change(first), counted(rest.len(), "change")))
        }
    }
}

fn describe_change(change: &Change) -> String {
    let old_rows = counted(change.old.len(), "row");
    let new_rows = counted(change.new.len(), "row");
    let row = change.new.start;
    if change.old.is_empty() {
        format!("{new_rows} of dots added at row {row}")
    } else if change.new.is_empty() {
        format!("{old_rows} of dots removed at row {row}")
    } else if change.is_in_place() {
        format!("{new_rows} of dots changed from row {row}")
    } else {
        format!("{old_rows} of dots replaced by {} at row {row}", change.new.len())
    }
}

/// As in `cut, pulse`.
fn event_kinds(events: &Difference) -> String {
    let mut kinds = Vec::new();
    for event in events.lines() {
        let kind = if Cut::parse(event).is_some() { "cut" } else { event.split(' ').next().unwrap_or_default() };
        if !kinds.contains(&kind) {
            kinds.push(kind);
        }
    }
    kinds.join(", ")
}
