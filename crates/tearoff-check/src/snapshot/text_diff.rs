//! The lines that differ between two records, marked with `-` and `+`.

use similar::{DiffTag, group_diff_ops};

use super::ignore::HIDDEN;
use super::sequence::diff_steps;
use crate::words::counted;

/// The unchanged lines that are shown around a changed one.
const CONTEXT: usize = 2;
const MOST_LINES: usize = 60;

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
