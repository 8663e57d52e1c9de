//! The lines that differ between two records, counted, or marked with `-` and `+`.

use similar::{DiffTag, group_diff_ops};

use super::ignore::HIDDEN;
use super::sequence::diff_steps;
use crate::words::counted;

/// The unchanged lines that are shown around a changed one.
const CONTEXT: usize = 2;
const MOST_LINES: usize = 60;

/// The lines that only one of two lists has at their place.
#[derive(Default)]
pub(super) struct Difference {
    pub(super) removed: Vec<String>,
    pub(super) added: Vec<String>,
}

impl Difference {
    pub(super) fn between(old: &[String], new: &[String]) -> Self {
        let mut difference = Self::default();
        for step in diff_steps(old, new) {
            if step.tag() != DiffTag::Equal {
                difference.removed.extend_from_slice(&old[step.old_range()]);
                difference.added.extend_from_slice(&new[step.new_range()]);
            }
        }
        difference
    }

    pub(super) fn is_empty(&self) -> bool {
        self.removed.is_empty() && self.added.is_empty()
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = &String> {
        self.removed.iter().chain(&self.added)
    }
}

/// How many lines of text differ.
#[derive(Default)]
pub(super) struct LineCounts {
    pub(super) changed: usize,
    pub(super) added: usize,
    pub(super) removed: usize,
}

impl LineCounts {
    pub(super) fn between(old: &[String], new: &[String]) -> Self {
        let mut counts = Self::default();
        for step in diff_steps(&comparable(old), &comparable(new)) {
            if step.tag() != DiffTag::Equal {
                let changed = step.old_range().len().min(step.new_range().len());
                counts.changed += changed;
                counts.removed += step.old_range().len() - changed;
                counts.added += step.new_range().len() - changed;
            }
        }
        counts
    }
}

pub(super) fn text_diff(old: &[String], new: &[String]) -> Vec<String> {
    let steps = diff_steps(&comparable(old), &comparable(new));
    let mut lines = Vec::new();
    for group in group_diff_ops(steps, CONTEXT) {
        if !lines.is_empty() {
            lines.push("  ...".to_owned());
        }
        for step in group {
            if step.tag() == DiffTag::Equal {
                add_marked(&mut lines, ' ', &new[step.new_range()]);
            } else {
                add_marked(&mut lines, '-', &old[step.old_range()]);
                add_marked(&mut lines, '+', &new[step.new_range()]);
            }
        }
    }
    if lines.len() > MOST_LINES {
        let more = lines.len() - MOST_LINES;
        lines.truncate(MOST_LINES);
        lines.push(format!("  ... and {}", counted(more, "more line")));
    }
    lines
}

/// Takes the spaces out of the lines with masked text, since their padding follows the width of that text.
fn comparable(lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| if line.contains(HIDDEN) { line.replace(' ', "") } else { line.clone() }).collect()
}

fn add_marked(diff: &mut Vec<String>, mark: char, lines: &[String]) {
    for line in lines {
        diff.push(format!("{mark} {line}"));
    }
}
