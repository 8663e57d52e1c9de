//! Finding QR codes by their three finder patterns, and Micro QR codes by their one.

use tearoff_raster::{Bitmap, Rect};

use super::rings::Rings;
use super::runs::Runs;
use super::sampling::{grown, sampled, samplings};
use super::{Found, Search, cost};
use crate::Format;

const FINDER: Rings = Rings { runs: &[1, 1, 3, 1, 1] };
const FINDER_SIDE: i32 = 7;
const LEAST_SIDE: i32 = 21;
const MOST_SIDE: i32 = 177;
const SIDE_STEP: usize = 4;
const MICRO_SIDES: [i32; 4] = [11, 13, 15, 17];
/// The row and the column of the timing patterns, and the modules that a finder takes from each of their ends.
const TIMING_LINE: i32 = 6;
const TIMING_MARGIN: i32 = 8;
/// One module of the timing patterns in so many may be wrong.
const WRONG_ONE_IN: usize = 8;
/// How many of the nearest finders are tried. Another code may be nearer, and data may look like a finder by chance.
const MOST_PARTNERS: usize = 6;

/// The boxes of a picture's finder patterns, from the top.
#[derive(Default)]
pub(super) struct Finders(Vec<Rect>);

/// Where a code may be.
struct Candidate {
    area: Rect,
    /// The finder that has one of the others on each side.
    corner: Rect,
}

impl Finders {
    pub(super) fn search_row(&mut self, runs: &Runs, search: &mut Search) {
        let widths = runs.widths();
        for centre in (2..widths.len().saturating_sub(2)).step_by(2) {
            let stands_out = widths[centre] >= 3 && widths[centre] > widths[centre - 1].max(widths[centre + 1]);
            if !stands_out {
                continue;
            }
            let Some(finder) = FINDER.around(runs, centre, search) else { continue };
            search.budget.charge(self.0.len(), cost::DOT);
            if self.0.iter().all(|known| known.intersection(finder).is_empty()) {
                self.0.push(finder);
            }
        }
    }

    pub(super) fn read_codes(&self, search: &mut Search) {
        for &corner in &self.0 {
            if search.budget.is_spent() {
                return;
            }
            if !search.is_taken(corner.x + corner.width / 2, corner.y + corner.height / 2) {
                self.read_code_at(corner, search);
            }
        }
        for &finder in &self.0 {
            if !search.budget.is_spent() && !search.is_taken(finder.x + finder.width / 2, finder.y + finder.height / 2)
            {
                read_micro(finder, search);
            }
        }
    }

    fn read_code_at(&self, corner: Rect, search: &mut Search) {
        search.budget.charge(self.0.len(), cost::RUN);
        let mut beside = Vec::new();
        let mut above_or_below = Vec::new();
        for &other in &self.0 {
            let is_in_line =
                is_near(other.y, corner.y, corner.height) && is_near(other.bottom(), corner.bottom(), corner.height);
            let is_in_column =
                is_near(other.x, corner.x, corner.width) && is_near(other.right(), corner.right(), corner.width);
            if is_in_line && !is_in_column {
                beside.push(other);
            } else if is_in_column && !is_in_line {
                above_or_below.push(other);
            }
        }
        beside.sort_by_key(|other| other.x.abs_diff(corner.x));
        above_or_below.sort_by_key(|other| other.y.abs_diff(corner.y));
        for &first in beside.iter().take(MOST_PARTNERS) {
            for &second in above_or_below.iter().take(MOST_PARTNERS) {
                let candidate = Candidate { area: corner.union(first).union(second), corner };
                if let Some(found) = candidate.read(search) {
                    search.found.push(found);
                    return;
                }
            }
        }
    }
}

/// Whether two edges of finders of this size are less than about a module apart.
fn is_near(edge: i32, other: i32, size: i32) -> bool {
    (edge - other).abs() <= size / FINDER_SIDE
}

impl Candidate {
    /// The code, if its timing patterns are there. It has no data if it does not decode.
    fn read(&self, search: &mut Search) -> Option<Found> {
        let mut undecoded = None;
        for side in self.sides() {
            for modules in samplings(search, self.area, side, side) {
                let modules = modules.turned(self.turns_to_upright());
                if !has_timing_patterns(&modules) {
                    continue;
                }
                let module = self.area.width.min(self.area.height) as f32 / side as f32;
                let data = search.decode(&modules, Format::Qr);
                let found = Found { format: Format::Qr, data, area: self.area, module };
                if found.data.is_some() {
                    return Some(found);
                }
                undecoded.get_or_insert(found);
            }
        }
        undecoded
    }

    /// The numbers of modules across that agree with the size of the finder, which may be off by a dot and a half.
    fn sides(&self) -> impl Iterator<Item = i32> {
        let Self { area, corner } = *self;
        let agrees = |side: i32, whole: i32, finder: i32| 2 * (whole * FINDER_SIDE - finder * side).abs() <= 3 * side;
        let all = (LEAST_SIDE..=MOST_SIDE).step_by(SIDE_STEP);
        all.filter(move |&side| agrees(side, area.width, corner.width) && agrees(side, area.height, corner.height))
    }

    /// The quarter turns counterclockwise that bring the corner to the top left.
    fn turns_to_upright(&self) -> u8 {
        let is_left = self.corner.x - self.area.x < self.area.right() - self.corner.right();
        let is_top = self.corner.y - self.area.y < self.area.bottom() - self.corner.bottom();
        match (is_left, is_top) {
            (true, true) => 0,
            (false, true) => 1,
            (false, false) => 2,
            (true, false) => 3,
        }
    }
}

fn has_timing_patterns(modules: &Bitmap) -> bool {
    let places = TIMING_MARGIN..modules.width() - TIMING_MARGIN;
    let wrong_across = places.clone().filter(|&x| modules.get(x, TIMING_LINE) != (x % 2 == 0)).count();
    let wrong_down = places.clone().filter(|&y| modules.get(TIMING_LINE, y) != (y % 2 == 0)).count();
    (wrong_across + wrong_down) * WRONG_ONE_IN <= 2 * places.len()
}

fn read_micro(finder: Rect, search: &mut Search) {
    let Some(area) = grown(search, finder, FINDER_SIDE, MICRO_SIDES[MICRO_SIDES.len() - 1]) else { return };
    let turns = Candidate { area, corner: finder }.turns_to_upright();
    for side in MICRO_SIDES {
        let modules = sampled(search.picture, area, side, side).turned(turns);
        // Its timing patterns run along the top and the left edge.
        let is_timed = |at: i32| modules.get(at, 0) == (at % 2 == 0) && modules.get(0, at) == (at % 2 == 0);
        if (FINDER_SIDE..side).all(is_timed)
            && let Some(data) = search.decode(&modules, Format::MicroQr)
        {
            search.add(Format::MicroQr, data, area, side);
            return;
        }
    }
}
