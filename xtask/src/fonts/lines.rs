//! Resizes a bitmap by whole rows or columns, choosing those that leave the weight of its strokes alone.

use std::cmp::Reverse;
use std::iter::repeat_n;
use std::ops::Range;

/// A row or a column, one bit a dot.
pub(super) type Line = u64;

/// The lines from the first with a dot to the last.
pub(super) fn inked(lines: &[Line]) -> Range<usize> {
    let Some(first) = lines.iter().position(|&line| line != 0) else { return 0..0 };
    let last = lines.iter().rposition(|&line| line != 0).unwrap_or(first);
    first..last + 1
}

/// Stretches or squeezes `lines` to `count` lines.
pub(super) fn resize(lines: &[Line], count: usize) -> Vec<Line> {
    if count > lines.len() { stretch(lines, count) } else { squeeze(lines, count) }
}

/// Fits the part of a glyph that lies beyond a guide line, such as a descender, given from the guide outwards.
/// Blank space at the far end goes first, and the ink is never stretched.
pub(super) fn fit_margin(lines: &[Line], count: usize) -> Vec<Line> {
    let mut fitted = squeeze(&lines[..inked(lines).end], count);
    fitted.resize(count, 0);
    fitted
}

/// The same for the part above a guide line, given from the top down.
pub(super) fn fit_top_margin(lines: &[Line], count: usize) -> Vec<Line> {
    let mut outwards = lines.to_vec();
    outwards.reverse();
    let mut fitted = fit_margin(&outwards, count);
    fitted.reverse();
    fitted
}

/// Merges the neighbours that differ least.
fn squeeze(lines: &[Line], count: usize) -> Vec<Line> {
    let mut lines = lines.to_vec();
    while lines.len() > count.max(1) {
        let candidates = 0..lines.len() - 1;
        let best = candidates.min_by_key(|&index| merge_cost(&lines, index)).expect("there are two lines");
        let next = lines.remove(best + 1);
        lines[best] |= next;
    }
    lines
}

/// The harm of merging a line with the next. Each field decides only where those before it are equal.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct MergeCost {
    changed_dots: u32,
    /// Two equal lines are often one bold stroke, so longer runs give way first.
    run_length: Reverse<usize>,
    distance_from_middle: usize,
}

fn merge_cost(lines: &[Line], index: usize) -> MergeCost {
    /// Losing a gap joins what was apart, which does more harm than its few dots suggest.
    const LOST_GAP_DOTS: u32 = 3;

    let line = lines[index];
    let next = lines[index + 1];
    let mut changed_dots = (line ^ next).count_ones();
    let only_one_is_blank = (line == 0) != (next == 0);
    if only_one_is_blank {
        changed_dots += LOST_GAP_DOTS;
    }
    let equal_before = lines[..index].iter().rev().take_while(|&&other| other == line).count();
    let equal_from_here = lines[index..].iter().take_while(|&&other| other == line).count();
    MergeCost {
        changed_dots,
        run_length: Reverse(equal_before + equal_from_here),
        distance_from_middle: (2 * (index + 1)).abs_diff(lines.len()),
    }
}

/// Repeats lines at even intervals, stepping aside from those that a stroke runs along.
fn stretch(lines: &[Line], count: usize) -> Vec<Line> {
    let mut plan = StretchPlan { lines, added: count - lines.len(), repeats: vec![0; lines.len()] };
    for nth in 0..plan.added {
        let best = (0..lines.len()).min_by_key(|&index| plan.cost(nth, index)).expect("there is a line to repeat");
        plan.repeats[best] += 1;
    }
    let mut stretched = Vec::new();
    for (&line, repeats) in lines.iter().zip(plan.repeats) {
        stretched.extend(repeat_n(line, 1 + repeats));
    }
    stretched
}

struct StretchPlan<'a> {
    lines: &'a [Line],
    /// How many lines are to be added in all.
    added: usize,
    /// How often each line has been chosen so far.
    repeats: Vec<usize>,
}

/// The harm of repeating a line.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RepeatCost {
    harm: usize,
    /// Ties go towards the middle, so that a symmetrical glyph stays so.
    distance_from_middle: usize,
}

impl StretchPlan<'_> {
    /// The cost of making the `nth` added line a copy of the line at `index`.
    fn cost(&self, nth: usize, index: usize) -> RepeatCost {
        // Each penalty counts like a distance of so many half lines.
        const STROKE_PENALTY: usize = 5;
        const REPEAT_PENALTY: usize = 6;
        let penalty = STROKE_PENALTY * stroke_along(self.lines[index]) + REPEAT_PENALTY * self.repeats[index];

        // Positions count in 1 / (2 * added) of a line, which keeps them whole.
        let half_a_line = self.added;
        let position = (2 * index + 1) * half_a_line;
        let ideal_position = (2 * nth + 1) * self.lines.len();
        RepeatCost {
            harm: position.abs_diff(ideal_position) + penalty * half_a_line,
            distance_from_middle: (2 * index + 1).abs_diff(self.lines.len()),
        }
    }
}

/// How clearly a stroke runs along the line: the number of places with three dots in a row, up to a limit.
fn stroke_along(line: Line) -> usize {
    const LIMIT: u32 = 3;
    let three_in_a_row = line & (line >> 1) & (line >> 2);
    three_in_a_row.count_ones().min(LIMIT) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    const BAR: Line = 0b11111;
    const STEM: Line = 0b00001;

    #[test]
    fn the_bars_of_an_e_stay_one_dot_thick() {
        let short = [BAR, STEM, BAR, STEM, BAR];
        let tall = [BAR, STEM, STEM, BAR, STEM, STEM, BAR];
        assert_eq!(resize(&short, 7), tall);
        assert_eq!(resize(&tall, 5), short);
    }

    #[test]
    fn a_margin_gives_up_blank_space_before_ink() {
        assert_eq!(fit_margin(&[0, BAR, 0, 0], 2), [0, BAR]);
        assert_eq!(fit_margin(&[STEM, STEM, BAR, 0], 2), [STEM, BAR]);
        assert_eq!(fit_margin(&[STEM], 3), [STEM, 0, 0]);
    }
}
