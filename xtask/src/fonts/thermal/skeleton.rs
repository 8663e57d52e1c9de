//! The centre lines of a letter's strokes, in the font's units: 1000 to the em, with y upward from the baseline.

use std::collections::BTreeMap;

use super::thinning::{Dot, Shape};

const UNITS_AN_EM: f32 = 1000.0;
/// The font's strokes are then five pixels thick.
const UNITS_A_PIXEL: f32 = 4.0;
const HALF_COVERED: u8 = 128;

/// A line that keeps to one column or row for this many pixels is a stem or a bar.
const LEAST_STEM: usize = 24;
const LEAST_BAR: usize = 18;

/// Strokes that are side by side for fewer rows of pixels than this are only meeting or parting.
const LEAST_ROWS_SIDE_BY_SIDE: usize = 28;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Point {
    pub x: f32,
    pub y: f32,
}

pub(super) struct Skeleton {
    pub points: Vec<Point>,
    /// The x of each upright stroke.
    pub stems: Vec<f32>,
    /// The y of each level stroke.
    pub bars: Vec<f32>,
    /// The most strokes that are side by side, such as 3 in an m.
    pub strokes_across: usize,
}

impl Skeleton {
    /// `None` if the glyph is blank.
    pub(super) fn of(font: &fontdue::Font, c: char) -> Option<Self> {
        let (metrics, coverage) = font.rasterize(c, UNITS_AN_EM / UNITS_A_PIXEL);
        let mut ink = Vec::new();
        for (index, &level) in coverage.iter().enumerate() {
            if level >= HALF_COVERED {
                ink.push((index % metrics.width, index / metrics.width));
            }
        }
        if ink.is_empty() {
            return None;
        }
        let dots = Shape::new(metrics.width, metrics.height, &ink).thin(ink);

        let x_of = |column: usize| (metrics.xmin as f32 + column as f32 + 0.5) * UNITS_A_PIXEL;
        let y_of = |row: usize| (metrics.ymin as f32 + (metrics.height - row) as f32 - 0.5) * UNITS_A_PIXEL;
        let on_its_side: Vec<Dot> = dots.iter().map(|&(x, y)| (y, x)).collect();
        Some(Self {
            points: dots.iter().map(|&(x, y)| Point { x: x_of(x), y: y_of(y) }).collect(),
            stems: columns_with_run(&dots, LEAST_STEM).into_iter().map(x_of).collect(),
            bars: columns_with_run(&on_its_side, LEAST_BAR).into_iter().map(y_of).collect(),
            strokes_across: strokes_across(&on_its_side),
        })
    }
}

/// For each column that has dots, the length of each unbroken run of them.
fn runs_by_column(dots: &[Dot]) -> BTreeMap<usize, Vec<usize>> {
    let mut sorted = dots.to_vec();
    sorted.sort_unstable();
    let mut runs: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for run in sorted.chunk_by(|&(x, y), &next| next == (x, y + 1)) {
        let (column, _) = run[0];
        runs.entry(column).or_default().push(run.len());
    }
    runs
}

fn columns_with_run(dots: &[Dot], least: usize) -> Vec<usize> {
    let mut columns = Vec::new();
    for (column, runs) in runs_by_column(dots) {
        if runs.iter().any(|&length| length >= least) {
            columns.push(column);
        }
    }
    columns
}

/// Takes the dots with their rows first.
fn strokes_across(on_its_side: &[Dot]) -> usize {
    let mut counts: Vec<usize> = runs_by_column(on_its_side).values().map(Vec::len).collect();
    counts.sort_unstable();
    counts.into_iter().rev().nth(LEAST_ROWS_SIDE_BY_SIDE).unwrap_or(1)
}
