//! Finding Aztec codes by the bullseye in their middle.

use tearoff_raster::Rect;

use super::Search;
use super::rings::Rings;
use super::runs::Runs;
use super::sampling::{grown, samplings};
use crate::Format;

/// The bullseye without its outer dark ring, which may run into the modules around it.
const BULLSEYE: Rings = Rings { runs: &[1; 7] };
/// With one dot to a module, any grey of a photo would look like a line through a bullseye.
const LEAST_MODULE: i32 = 2;
const LEAST_SIDE: i32 = 15;
const MOST_SIDE: i32 = 151;

pub(super) fn search_row(runs: &Runs, search: &mut Search) {
    let widths = runs.widths();
    for centre in (4..widths.len().saturating_sub(4)).step_by(2) {
        if widths[centre - 3..=centre + 3].iter().any(|&width| width < LEAST_MODULE) {
            continue;
        }
        if let Some(bullseye) = BULLSEYE.around(runs, centre, search)
            && !search.is_taken(runs.middle(centre), runs.y)
        {
            read_around(bullseye, search);
        }
    }
}

fn read_around(bullseye: Rect, search: &mut Search) {
    let Some(area) = grown(search, bullseye, BULLSEYE.side(), MOST_SIDE) else { return };
    for side in (LEAST_SIDE..=MOST_SIDE).step_by(2) {
        // The bullseye's width is known to a dot.
        if (area.width * BULLSEYE.side() - bullseye.width * side).abs() > side {
            continue;
        }
        for modules in samplings(search, area, side, side) {
            if let Some(data) = search.decode(&modules, Format::Aztec) {
                search.add(Format::Aztec, data, area, side);
                return;
            }
        }
    }
}
