//! The standard's scores for how hard a masked symbol is to scan. Lower is better.
//!
//! Each `u64` here is 64 modules side by side, as the `grid` module describes.

use super::grid::{Grid, Plane, STRIP_WIDTH, bits_within};

/// The shortest run of one colour that counts.
const RUN: usize = 5;
/// For such a run. Each further module adds 1.
const RUN_PENALTY: u32 = 3;
const BLOCK_PENALTY: u32 = 3;
/// The modules across a finder.
const FINDER: usize = 7;
/// The light modules on one side that make a look-alike of the finder count.
const FINDER_MARGIN: usize = 4;
const FINDER_PENALTY: u32 = 40;
/// For each 5% by which the share of dark modules differs from half.
const IMBALANCE_PENALTY: u32 = 10;
/// How much more Micro QR's lighter edge counts than the darker one.
const LIGHTER_EDGE_WEIGHT: u32 = 16;

/// For Models 1 and 2: long runs, look-alikes of the finder, 2 by 2 blocks, and imbalance.
pub(super) fn penalty(grid: &Grid) -> u32 {
    let side = grid.side();
    let mut penalty = 0;
    for plane in [&grid.rows, &grid.columns] {
        for (strip, lines) in plane.strips().enumerate() {
            penalty += run_penalty(lines, bits_within(side, strip));
            penalty += FINDER_PENALTY * count_false_finders(lines);
        }
    }
    penalty + BLOCK_PENALTY * count_blocks(&grid.rows, side) + imbalance_penalty(grid)
}

/// Micro QR wants dark modules along the two edges that have no timing pattern, above all on the lighter one.
pub(super) fn micro_penalty(grid: &Grid) -> u32 {
    let last = grid.side() - 1;
    // The shift leaves out the module that belongs to a timing pattern.
    let bottom = (grid.rows.word(0, last) >> 1).count_ones();
    let right = (grid.columns.word(0, last) >> 1).count_ones();
    let merit = LIGHTER_EDGE_WEIGHT * bottom.min(right) + bottom.max(right);
    u32::MAX - merit
}

/// For the runs of one colour across the lines of a strip.
fn run_penalty(lines: &[u64], in_symbol: u64) -> u32 {
    let mut penalty = 0;
    let mut earlier_runs = 0;
    for window in lines.windows(RUN) {
        let mut runs = in_symbol;
        for line in &window[1..] {
            runs &= !(line ^ window[0]);
        }
        let new_runs = runs & !earlier_runs;
        let longer_runs = runs & earlier_runs;
        penalty += RUN_PENALTY * new_runs.count_ones() + longer_runs.count_ones();
        earlier_runs = runs;
    }
    penalty
}

/// Counts the patterns `#.###.#` across the lines of a strip that have a light margin on at least one side.
fn count_false_finders(lines: &[u64]) -> u32 {
    let mut count = 0;
    for (start, line) in lines.windows(FINDER).enumerate() {
        let finders = line[0] & !line[1] & line[2] & line[3] & line[4] & !line[5] & line[6];
        if finders == 0 {
            continue;
        }
        let end = start + FINDER;
        let before = &lines[start.saturating_sub(FINDER_MARGIN)..start];
        let after = &lines[end..lines.len().min(end + FINDER_MARGIN)];
        let without_margin = dark_in_any(before) & dark_in_any(after);
        count += (finders & !without_margin).count_ones();
    }
    count
}

fn dark_in_any(lines: &[u64]) -> u64 {
    let mut dark = 0;
    for line in lines {
        dark |= line;
    }
    dark
}

/// Counts the squares of 2 by 2 modules that have one colour.
fn count_blocks(rows: &Plane, side: usize) -> u32 {
    let mut count = 0;
    for (strip, lines) in rows.strips().enumerate() {
        let has_right_neighbour = bits_within(side - 1, strip);
        let mut top_right = right_neighbours(rows, strip, 0);
        for y in 1..side {
            let top_left = lines[y - 1];
            let bottom_left = lines[y];
            let bottom_right = right_neighbours(rows, strip, y);
            let differs = (top_left ^ top_right) | (top_left ^ bottom_left) | (top_left ^ bottom_right);
            count += (!differs & has_right_neighbour).count_ones();
            top_right = bottom_right;
        }
    }
    count
}

/// For each module of a word, the one to its right. The last of those lies in the next strip.
fn right_neighbours(rows: &Plane, strip: usize, y: usize) -> u64 {
    (rows.word(strip, y) >> 1) | (rows.word(strip + 1, y) << (STRIP_WIDTH - 1))
}

fn imbalance_penalty(grid: &Grid) -> u32 {
    let all = grid.side().pow(2) as u32;
    let dark = grid.rows.count_dark();
    let light = all - dark;
    let steps_of_five_percent = dark.abs_diff(light) * 10 / all;
    IMBALANCE_PENALTY * steps_of_five_percent
}
