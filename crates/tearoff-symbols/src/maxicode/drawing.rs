//! MaxiCode's hexagons and bullseye, which have a fixed size on paper. Lengths are in micrometres.

use tearoff_raster::Bitmap;

use super::FORMAT;
use super::placement::{COLUMNS, Modules, ROWS};
use crate::Error;
use crate::geometry::{Point, point};
use crate::symbol::check_size;

const INCH: i64 = 25_400;
const PITCH: i64 = 880;
const ROW_PITCH: i64 = 762;
/// From the top of the symbol to the centres of its first row.
const TOP: i64 = 508;
pub(crate) const WIDTH: i64 = COLUMNS as i64 * PITCH;
pub(crate) const HEIGHT: i64 = (ROWS as i64 - 1) * ROW_PITCH + 2 * TOP;
/// Across the flats of a dark hexagon, which is a little smaller than its place.
const HEXAGON: i64 = 780;
/// The bullseye turns dark and light in turn at these radii.
const RINGS: [i64; 6] = [510, 1180, 1860, 2530, 3200, 3870];
const BULLSEYE_CENTRE: Point<i64> = centre(14, 16);
/// The square root of three, in thousandths.
const ROOT_OF_THREE: i64 = 1732;

pub(super) fn draw(modules: &Modules, dpi: Point<i64>) -> Result<Bitmap, Error> {
    let width = to_dots(WIDTH, dpi.x);
    let height = to_dots(HEIGHT, dpi.y);
    check_size(FORMAT, width, height)?;
    let across = dot_centres(width, WIDTH);
    let down = dot_centres(height, HEIGHT);
    Ok(Bitmap::from_fn(width as i32, height as i32, |x, y| {
        is_dark(modules, point(across[x as usize], down[y as usize]))
    }))
}

/// The dots from one module to the next, across and down.
pub(super) fn module_pitch(dpi: Point<i64>) -> Point<i32> {
    point(to_dots(PITCH, dpi.x) as i32, to_dots(ROW_PITCH, dpi.y) as i32)
}

/// The centre of a module.
pub(crate) const fn centre(column: i64, row: i64) -> Point<i64> {
    point(indent(row) + column * PITCH + PITCH / 2, TOP + row * ROW_PITCH)
}

/// Odd rows lie half a module to the right.
const fn indent(row: i64) -> i64 {
    row % 2 * PITCH / 2
}

/// The nearest whole number of dots.
fn to_dots(length: i64, dpi: i64) -> i64 {
    (length * dpi + INCH / 2) / INCH
}

/// Where the centre of each dot lies, when so many `dots` span `length`.
fn dot_centres(dots: i64, length: i64) -> Vec<i64> {
    (0..dots).map(|dot| (2 * dot + 1) * length / (2 * dots)).collect()
}

fn is_dark(modules: &Modules, spot: Point<i64>) -> bool {
    if let Some(ring) = bullseye_ring(spot) {
        return ring % 2 == 1;
    }
    // The points of the hexagons reach in between those of the next row, so two rows may cover a spot.
    let row_above = ((spot.y - TOP) / ROW_PITCH).min(ROWS as i64 - 2);
    is_in_dark_hexagon(modules, row_above, spot) || is_in_dark_hexagon(modules, row_above + 1, spot)
}

/// The ring that a spot lies in, if the bullseye reaches there. Its light centre is ring 0.
fn bullseye_ring(spot: Point<i64>) -> Option<usize> {
    let distance_squared = (spot.x - BULLSEYE_CENTRE.x).pow(2) + (spot.y - BULLSEYE_CENTRE.y).pow(2);
    RINGS.iter().position(|radius| distance_squared < radius * radius)
}

fn is_in_dark_hexagon(modules: &Modules, row: i64, spot: Point<i64>) -> bool {
    let column = (spot.x - indent(row)) / PITCH;
    if !modules[row as usize][column as usize] {
        return false;
    }
    let middle = centre(column, row);
    let dx = (spot.x - middle.x).abs();
    let dy = (spot.y - middle.y).abs();
    // The hexagon stands on a point, and its slanting sides lie at 30 degrees.
    let within_upright_sides = 2 * dx <= HEXAGON;
    let within_slanting_sides = dx + dy * ROOT_OF_THREE / 1000 <= HEXAGON;
    within_upright_sides && within_slanting_sides
}
