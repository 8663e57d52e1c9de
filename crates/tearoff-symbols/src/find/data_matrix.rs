//! Finding Data Matrix symbols by their border, which is solid on two sides and dotted on the other two.

use tearoff_raster::Rect;

use super::runs::Runs;
use super::sampling::samplings;
use super::{Search, cost};
use crate::Format;

/// The modules along the sides of the smallest and the largest symbol.
const LEAST_SIDE: i32 = 8;
const MOST_SIDE: i32 = 144;
/// With one dot to a module, a search of every other row could miss the solid side.
const LEAST_MODULE: i32 = 2;
/// The longer side of a rectangular symbol is less than so many times the shorter.
const MOST_ASPECT: i32 = 5;

/// A corner where the two solid sides meet.
#[derive(Clone, Copy)]
struct Corner {
    is_left: bool,
    is_top: bool,
}

pub(super) fn search_row(runs: &Runs, search: &mut Search) {
    for (run, &width) in runs.widths().iter().enumerate().step_by(2) {
        if width < LEAST_SIDE * LEAST_MODULE {
            continue;
        }
        let side = Rect::new(runs.left(run), runs.y, width, 1);
        for is_top in [false, true] {
            let Some(edge) = outer_edge(side, is_top, search) else { continue };
            for is_left in [true, false] {
                read_from(edge, Corner { is_left, is_top }, search);
            }
        }
    }
}

/// The top or bottom row of a solid side, if that is this row or the next, and blank paper lies beyond it.
fn outer_edge(side: Rect, is_top: bool, search: &mut Search) -> Option<Rect> {
    let outwards = if is_top { -1 } else { 1 };
    search.budget.charge_bytes(side.width as usize / 4);
    for edge in [side, side.translated(0, outwards)] {
        if search.picture.is_blank(edge.translated(0, outwards)) {
            return Some(edge);
        }
    }
    None
}

fn read_from(edge: Rect, corner: Corner, search: &mut Search) {
    let x = if corner.is_left { edge.x } else { edge.right() - 1 };
    let inwards = if corner.is_top { 1 } else { -1 };
    if !search.picture.get(x, edge.y) {
        return;
    }
    let height = search.stretch((x, edge.y), (0, inwards), edge.width * MOST_ASPECT);
    if height < LEAST_SIDE * LEAST_MODULE {
        return;
    }
    let top = if corner.is_top { edge.y } else { edge.y + 1 - height };
    let area = Rect { y: top, height, ..edge };

    search.budget.charge((area.width + area.height) as usize, cost::DOT);
    let picture = search.picture;
    let dotted_row = if corner.is_top { area.bottom() - 1 } else { area.y };
    let dotted_column = if corner.is_left { area.right() - 1 } else { area.x };
    let Some(columns) = dotted_modules((area.x..area.right()).map(|x| picture.get(x, dotted_row))) else { return };
    let Some(rows) = dotted_modules((area.y..area.bottom()).map(|y| picture.get(dotted_column, y))) else { return };
    if search.is_taken(x, edge.y) {
        return;
    }
    for modules in samplings(search, area, columns, rows) {
        if let Some(data) = search.decode(&modules.turned(corner.turns_to_upright()), Format::DataMatrix) {
            search.add(Format::DataMatrix, data, area, columns);
            return;
        }
    }
}

/// The number of modules along a dotted side, if a symbol can have so many.
fn dotted_modules(dots: impl Iterator<Item = bool>) -> Option<i32> {
    let mut count = 0;
    let mut last = None;
    for dot in dots {
        if last.replace(dot) != Some(dot) {
            count += 1;
        }
    }
    if count % 2 == 0 && (LEAST_SIDE..=MOST_SIDE).contains(&count) { Some(count) } else { None }
}

impl Corner {
    /// The quarter turns counterclockwise that bring it to the bottom left.
    fn turns_to_upright(self) -> u8 {
        match (self.is_left, self.is_top) {
            (true, false) => 0,
            (true, true) => 1,
            (false, true) => 2,
            (false, false) => 3,
        }
    }
}
