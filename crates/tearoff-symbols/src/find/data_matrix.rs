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
/// Smoothing and dithering leave this much of an edge ragged.
const RAGGED_DOTS: i32 = 1;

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
                let corner = Corner { is_left, is_top };
                if let Some(area) = area_from(side, edge, corner, search) {
                    read(area, corner, search);
                }
            }
        }
    }
}

/// The top or bottom row of the solid side that this row lies in, if blank paper lies beyond it.
fn outer_edge(side: Rect, is_top: bool, search: &mut Search) -> Option<i32> {
    let outwards = if is_top { -1 } else { 1 };
    let thickest = side.width / LEAST_SIDE + 1;
    let rows = search.stretch((side.x + side.width / 2, side.y), (0, outwards), thickest);
    search.budget.charge_bytes(side.width as usize / 8);
    let beyond = side.translated(0, (rows + RAGGED_DOTS) * outwards);
    if search.picture.is_blank(beyond) { Some(side.y + (rows - 1) * outwards) } else { None }
}

/// The box that a solid side makes with a second one at this corner. `edge` is the outer row of the first.
fn area_from(side: Rect, edge: i32, corner: Corner, search: &mut Search) -> Option<Rect> {
    let x = if corner.is_left { side.x + RAGGED_DOTS } else { side.right() - 1 - RAGGED_DOTS };
    let inwards = if corner.is_top { 1 } else { -1 };
    let far_end = side.y + (search.stretch((x, side.y), (0, inwards), side.width * MOST_ASPECT) - 1) * inwards;
    let height = (far_end - edge).abs() + 1;
    if height < LEAST_SIDE * LEAST_MODULE { None } else { Some(Rect { y: edge.min(far_end), height, ..side }) }
}

fn read(area: Rect, corner: Corner, search: &mut Search) {
    search.budget.charge((area.width + area.height) as usize, cost::DOT);
    let picture = search.picture;
    let dotted_row = if corner.is_top { area.bottom() - 1 - RAGGED_DOTS } else { area.y + RAGGED_DOTS };
    let dotted_column = if corner.is_left { area.right() - 1 - RAGGED_DOTS } else { area.x + RAGGED_DOTS };
    let across = (area.x + RAGGED_DOTS..area.right() - RAGGED_DOTS).map(|x| picture.get(x, dotted_row));
    let down = (area.y + RAGGED_DOTS..area.bottom() - RAGGED_DOTS).map(|y| picture.get(dotted_column, y));
    let Some(columns) = dotted_modules(across) else { return };
    let Some(rows) = dotted_modules(down) else { return };
    if search.is_taken(area.x + area.width / 2, area.y + area.height / 2) {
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
