//! Concentric squares, by which QR codes and Aztec codes are found.

use tearoff_raster::Rect;

use super::runs::{Runs, has_ratios};
use super::{Search, cost};

/// The most that a module may be taller than it is wide, or wider than tall. Low-density images stretch their dots.
const MOST_STRETCH: i32 = 3;
/// One of so many places where the runs across and down meet may be wrong.
const WRONG_ONE_IN: usize = 20;

/// Squares around a dark centre, which are light and dark in turn.
pub(super) struct Rings {
    /// The modules in each run of a line through the centre.
    pub(super) runs: &'static [i32],
}

impl Rings {
    pub(super) fn side(&self) -> i32 {
        self.runs.iter().sum()
    }

    /// The box of the rings, if the run of ink with this number is their centre.
    pub(super) fn around(&self, runs: &Runs, centre: usize, search: &mut Search) -> Option<Rect> {
        let reach = self.runs.len() / 2;
        let first = centre.checked_sub(reach)?;
        let across = runs.widths().get(first..=centre + reach)?;
        if !has_ratios(across, self.runs) {
            return None;
        }
        let width: i32 = across.iter().sum();
        let (top, down) = self.measure_down(runs.middle(centre), runs.y, width * MOST_STRETCH, search);
        let height: i32 = down.iter().sum();
        if !has_ratios(&down, self.runs) || height > width * MOST_STRETCH || width > height * MOST_STRETCH {
            return None;
        }
        let area = Rect::new(runs.left(first), top, width, height);
        if fills(&middles(area.x, across), &middles(area.y, &down), search) { Some(area) } else { None }
    }

    /// The top row of the rings and the heights of their runs, along the column through the dot (`x`, `y`).
    fn measure_down(&self, x: i32, y: i32, longest: i32, search: &mut Search) -> (i32, Vec<i32>) {
        let mut top = y + 1 - search.stretch((x, y), (0, -1), longest);
        let mut bottom = y + search.stretch((x, y), (0, 1), longest);
        let centre = self.runs.len() / 2;
        let mut heights = vec![0; self.runs.len()];
        heights[centre] = bottom - top;
        for ring in 1..=centre {
            heights[centre - ring] = search.stretch((x, top - 1), (0, -1), longest);
            heights[centre + ring] = search.stretch((x, bottom), (0, 1), longest);
            top -= heights[centre - ring];
            bottom += heights[centre + ring];
        }
        (top, heights)
    }
}

fn middles(mut start: i32, lengths: &[i32]) -> Vec<i32> {
    let mut middles = Vec::new();
    for length in lengths {
        middles.push(start + length / 2);
        start += length;
    }
    middles
}

/// Whether the rings go all the way round, and are not only two lines through a centre.
fn fills(columns: &[i32], rows: &[i32], search: &mut Search) -> bool {
    let places = columns.len() * rows.len();
    search.budget.charge(places, cost::RUN);
    let centre = columns.len() / 2;
    let mut wrong = 0;
    for (row, &y) in rows.iter().enumerate() {
        for (column, &x) in columns.iter().enumerate() {
            let ring = column.abs_diff(centre).max(row.abs_diff(centre));
            if search.picture.get(x, y) != (ring % 2 == 0) {
                wrong += 1;
            }
        }
    }
    wrong * WRONG_ONE_IN <= places
}
