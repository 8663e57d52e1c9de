//! Finding bar codes: many bars in a row that all go straight down.

mod shapes;

use std::collections::HashSet;
use std::ops::Range;

use tearoff_raster::{Bitmap, Rect};

use super::runs::Runs;
use super::{Found, Search, cost};
use crate::Format;
use shapes::{Shape, shapes_with};

/// The rows below a searched one in which each bar and space must go on. Their distances suit no dither pattern.
const ROWS_BELOW: [i32; 3] = [1, 6, 11];
/// The bars and spaces in the shortest bar code that is looked for, an ITF of four digits, and in the longest.
const LEAST_RUNS: usize = 27;
const MOST_RUNS: usize = 1200;
/// No space inside a bar code is wider than so many narrow bars.
const WIDEST_SPACE: f32 = 5.5;
/// The same for GS1 DataBar.
const WIDEST_DATABAR_SPACE: f32 = 9.5;
/// A row belongs to a bar code unless more than one in so many of its bars and spaces are missing.
const MISSING_ONE_IN: usize = 8;
/// Where between two dots a program may have put the first edge, as parts of a dot.
const PHASES: [f32; 5] = [0.0, -0.2, 0.2, -0.4, 0.4];

#[derive(Default)]
pub(super) struct BarSearch {
    /// Bars that did not decode, which the rows below would only show again.
    failed: HashSet<Vec<i32>>,
}

impl BarSearch {
    pub(super) fn search_row(&mut self, runs: &Runs, search: &mut Search) {
        let count = runs.widths().len();
        let mut start = 0;
        while start + LEAST_RUNS <= count {
            // From the far end back, so that one run which stops rules out all before it.
            let shortest = start..start + LEAST_RUNS;
            if let Some(stopped) = shortest.rev().find(|&run| !goes_down(runs, run, search.picture)) {
                start = (stopped + 1).next_multiple_of(2);
                continue;
            }
            let end = (start + LEAST_RUNS..count).find(|&run| !goes_down(runs, run, search.picture)).unwrap_or(count);
            // The group ends with a bar.
            let end = if end % 2 == 0 { end - 1 } else { end };
            self.search_group(runs, start..end, search);
            start = end + 1;
        }
    }

    /// Parts a group of bars at its quiet zones, since a frame or another bar code may be beside a bar code.
    fn search_group(&mut self, runs: &Runs, group: Range<usize>, search: &mut Search) {
        let mut groups = vec![group];
        while let Some(group) = groups.pop() {
            if group.len() < LEAST_RUNS || search.budget.is_spent() {
                continue;
            }
            search.budget.charge(group.len(), 2 * cost::RUN);
            let widths = &runs.widths()[group.clone()];
            let spaces = group.clone().skip(1).step_by(2);
            let Some(widest) = spaces.max_by_key(|&run| runs.widths()[run]) else { continue };
            let widest_in_bars = (runs.widths()[widest] - 1) as f32 / narrow_width(widths);
            let may_be_databar = widths.len() == shapes::DATABAR_RUNS && widest_in_bars <= WIDEST_DATABAR_SPACE;
            if widest_in_bars <= WIDEST_SPACE || may_be_databar {
                self.read(runs, group, search);
            } else {
                groups.push(group.start..widest);
                groups.push(widest + 1..group.end);
            }
        }
    }

    fn read(&mut self, runs: &Runs, group: Range<usize>, search: &mut Search) {
        let widths = &runs.widths()[group.clone()];
        if widths.len() > MOST_RUNS || search.is_taken(runs.middle(group.start), runs.y) || self.failed.contains(widths)
        {
            return;
        }
        let backwards: Vec<i32> = widths.iter().rev().copied().collect();
        for shape in shapes_with(widths.len()) {
            let Some(data) = decode(widths, shape, search).or_else(|| decode(&backwards, shape, search)) else {
                continue;
            };
            let area = extent(runs, group, search);
            let found = Found { format: shape.format, data: Some(data), area, module: narrow_width(widths) };
            search.found.push(as_upc_a_if_it_is(found));
            return;
        }
        self.failed.insert(widths.to_vec());
    }
}

fn goes_down(runs: &Runs, run: usize, picture: &Bitmap) -> bool {
    ROWS_BELOW.iter().all(|rows| is_in_row(runs, run, runs.y + rows, picture))
}

fn is_in_row(runs: &Runs, run: usize, y: i32, picture: &Bitmap) -> bool {
    picture.get(runs.middle(run), y) == run.is_multiple_of(2)
}

/// The mean of the narrowest third of the widths. In any bar code, about that many are one module wide.
fn narrow_width(widths: &[i32]) -> f32 {
    let mut sorted = widths.to_vec();
    sorted.sort_unstable();
    let narrowest = &sorted[..widths.len() / 3];
    narrowest.iter().sum::<i32>() as f32 / narrowest.len() as f32
}

/// The box of the rows that show these bars.
fn extent(runs: &Runs, group: Range<usize>, search: &mut Search) -> Rect {
    let picture = search.picture;
    let shows_bars = |&y: &i32| {
        let missing = group.clone().filter(|&run| !is_in_row(runs, run, y, picture)).count();
        missing * MISSING_ONE_IN <= group.len()
    };
    let above = (0..runs.y).rev().take_while(shows_bars).count();
    let below = (runs.y..picture.height()).take_while(shows_bars).count();
    search.budget.charge((above + below) * group.len(), cost::DOT);
    let left = runs.left(group.start);
    Rect::new(left, runs.y - above as i32, runs.left(group.end) - left, (above + below) as i32)
}

fn decode(widths: &[i32], shape: Shape, search: &mut Search) -> Option<Vec<u8>> {
    let mut tried = Vec::new();
    for phase in PHASES {
        search.budget.charge(widths.len(), cost::RUN);
        let Some(modules) = shape.in_modules(widths, phase) else { continue };
        if tried.contains(&modules) {
            continue;
        }
        if let Some(data) = search.decode(&drawn(&modules), shape.format)
            && shape.accounts_for(&data)
        {
            return Some(data);
        }
        tried.push(modules);
    }
    None
}

/// One row of bars and spaces of these widths.
fn drawn(widths: &[i32]) -> Bitmap {
    let mut row = Bitmap::new(widths.iter().sum(), 1);
    let mut left = 0;
    for (run, &width) in widths.iter().enumerate() {
        if run % 2 == 0 {
            row.fill(Rect::new(left, 0, width, 1));
        }
        left += width;
    }
    row
}

/// An EAN-13 that starts with 0 has the same bars as the UPC-A of its other digits.
fn as_upc_a_if_it_is(found: Found) -> Found {
    match found.data.as_deref() {
        Some([b'0', digits @ ..]) if found.format == Format::Ean13 => {
            Found { format: Format::UpcA, data: Some(digits.to_vec()), ..found }
        }
        _ => found,
    }
}
