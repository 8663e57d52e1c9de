//! Scales centre lines to a cell, so that each stem and bar runs along whole dots.
//!
//! A position here is that of the pen's top left dot.

use super::metrics::{Metrics, PEN};
use super::skeleton::{Point, Skeleton};

// Where the centre lines of the outline font run.
const LEFT_STEM: f32 = 82.0;
const MIDDLE: f32 = 250.0;
const RIGHT_STEM: f32 = 418.0;
const CAPITAL_TOP: f32 = 725.0;
const SMALL_TOP: f32 = 510.0;
const BASELINE: f32 = 10.0;
const DESCENDER: f32 = -205.0;

/// Round letters and the ends of stems pass those lines by up to this much, and are brought back to them.
const OVERSHOOT: f32 = 14.0;

/// The most that a pointed letter's centre lines stop short of its tip.
const LONGEST_TIP: f32 = 80.0;

/// A letter that goes this far above the capitals has a mark there.
const LEAST_MARK: f32 = 130.0;

/// Lines that are less than this many dots apart are moved as one.
const SAME_LINE: f32 = 0.6;

/// Strokes are not evenly spaced, so a letter needs this many columns more than the least to keep them apart.
const ROOM_TO_SPARE: usize = 1;

/// A letter in the cell.
pub(super) struct Placed {
    pub points: Vec<Point>,
    /// Its strokes might run together at the pen's full width.
    pub is_crowded: bool,
}

/// A scale that bends at some points, and is level beyond them.
struct Scale(Vec<Bend>);

#[derive(Clone, Copy)]
struct Bend {
    from: f32,
    to: f32,
}

impl Scale {
    /// The pairs are given in rising order of their first numbers.
    fn through(pairs: &[(f32, f32)]) -> Self {
        Self(pairs.iter().map(|&(from, to)| Bend { from, to }).collect())
    }

    fn apply(&self, value: f32) -> f32 {
        let passed = self.0.partition_point(|bend| bend.from <= value);
        let before = self.0[passed.saturating_sub(1)];
        let after = self.0[passed.min(self.0.len() - 1)];
        if after.from == before.from {
            return before.to;
        }
        before.to + (after.to - before.to) * (value - before.from) / (after.from - before.from)
    }
}

/// The least and the greatest of some values.
#[derive(Clone, Copy)]
struct Extent {
    least: f32,
    greatest: f32,
}

impl Extent {
    fn of(values: &[f32]) -> Self {
        let least = values.iter().copied().fold(f32::MAX, f32::min);
        let greatest = values.iter().copied().fold(f32::MIN, f32::max);
        Self { least, greatest }
    }
}

pub(super) fn place(c: char, skeleton: &Skeleton, metrics: &Metrics) -> Placed {
    let xs: Vec<f32> = skeleton.points.iter().map(|point| point.x).collect();
    let ys: Vec<f32> = skeleton.points.iter().map(|point| point.y).collect();
    let width = letter_width(skeleton, Extent::of(&xs), metrics);
    let columns = snapped(&xs, &skeleton.stems, &across(Extent::of(&xs), width, metrics));
    let rows = snapped(&ys, &skeleton.bars, &down(c, Extent::of(&ys), metrics));
    let points = columns.into_iter().zip(rows).map(|(x, y)| Point { x, y }).collect();
    Placed { points, is_crowded: width < width_needed(skeleton) + ROOM_TO_SPARE }
}

/// The columns for all its strokes, with one between each two.
fn width_needed(skeleton: &Skeleton) -> usize {
    skeleton.strokes_across * (PEN + 1) - 1
}

/// The columns that an H would take in this letter's scale.
fn letter_width(skeleton: &Skeleton, extent: Extent, metrics: &Metrics) -> usize {
    let usual = metrics.letter_width;
    let wider = (usual + 1).min(metrics.usable_width());
    if width_needed(skeleton) > usual {
        return wider;
    }
    // The pen can be in the middle of an even number of columns only.
    let has_middle_stem = skeleton.stems.iter().any(|stem| (stem - MIDDLE).abs() < OVERSHOOT);
    if has_middle_stem && !usual.is_multiple_of(2) {
        let is_full_width = extent.greatest - extent.least > RIGHT_STEM - LEFT_STEM - OVERSHOOT;
        return if is_full_width && wider > usual { wider } else { usual - 1 };
    }
    usual
}

/// A letter that is wider than an H is squeezed to its width.
fn across(extent: Extent, width: usize, metrics: &Metrics) -> Scale {
    let left = metrics.left.min(metrics.usable_width() - width);
    let right = left + width - PEN;
    Scale::through(&[(extent.least.min(LEFT_STEM), left as f32), (extent.greatest.max(RIGHT_STEM), right as f32)])
}

fn down(c: char, extent: Extent, metrics: &Metrics) -> Scale {
    let last_row = (metrics.height - PEN) as f32;
    let baseline = (metrics.baseline - PEN) as f32;
    let small_top = metrics.small_top as f32;
    let has_mark = c.is_alphabetic() && extent.greatest > CAPITAL_TOP + LEAST_MARK;
    let capital_top = if has_mark { metrics.small_top / 2 + 1 } else { metrics.capital_top } as f32;

    // What hangs below the baseline has few rows, so even a short tail takes them all.
    let lowest = extent.least.clamp(DESCENDER, BASELINE - 2.0 * OVERSHOOT);
    let has_tail = extent.least < lowest + OVERSHOOT && lowest < DESCENDER / 3.0;
    let mut pairs = vec![(if has_tail { lowest } else { DESCENDER }, last_row)];
    pairs.extend([(BASELINE - OVERSHOOT, baseline), (reached(BASELINE, extent.least), baseline)]);
    if c.is_lowercase() {
        pairs.extend([(SMALL_TOP, small_top), (SMALL_TOP + OVERSHOOT, small_top)]);
    }
    if extent.greatest <= CAPITAL_TOP + 2.0 * OVERSHOOT {
        pairs.push((reached(CAPITAL_TOP, extent.greatest), capital_top));
    } else if c.is_alphabetic() {
        pairs.extend([(CAPITAL_TOP, capital_top), (extent.greatest, 0.0)]);
    } else {
        pairs.push((extent.greatest, 0.0));
    }
    Scale::through(&pairs)
}

/// The guide, or the tip of a V or an A that stops just short of it because its centre lines meet early.
fn reached(guide: f32, end: f32) -> f32 {
    let is_short = (BASELINE..CAPITAL_TOP).contains(&end) && (end - guide).abs() < LONGEST_TIP;
    if is_short { end } else { guide }
}

/// Scales the values, and then bends the scale so that the `strokes` and the two ends land on whole dots.
fn snapped(values: &[f32], strokes: &[f32], scale: &Scale) -> Vec<f32> {
    let scaled: Vec<f32> = values.iter().map(|&value| scale.apply(value)).collect();
    let extent = Extent::of(&scaled);
    let mut lines: Vec<f32> = strokes.iter().map(|&stroke| scale.apply(stroke)).collect();
    lines.extend([extent.least, extent.greatest]);
    lines.sort_by(f32::total_cmp);

    let mut pairs = Vec::new();
    for group in lines.chunk_by(|line, next| next - line < SAME_LINE) {
        let Extent { least, greatest } = Extent::of(group);
        let dot = least.midpoint(greatest).round();
        pairs.extend([(least, dot), (greatest, dot)]);
    }
    let snapping = Scale::through(&pairs);
    scaled.into_iter().map(|value| snapping.apply(value)).collect()
}
