//! Which module of a MaxiCode holds each bit of its codewords.

use super::WORD_BITS;
use crate::bits::has_bit;
use crate::geometry::{Point, point};

pub(crate) const COLUMNS: usize = 30;
pub(crate) const ROWS: usize = 33;
// Most codewords fill a cell of two modules by three.
const CELL_WIDTH: usize = 2;
const CELL_HEIGHT: usize = 3;
const CELLS_ACROSS: usize = 14;
const CELLS_DOWN: usize = 11;

/// Whether each module is dark, by row and column.
pub(super) type Modules = [[bool; COLUMNS]; ROWS];

/// The column and row of each bit of the first nine codewords, which are spread around the bullseye.
#[rustfmt::skip]
const INNER_BITS: [Point; 54] = [
    point(19, 15), point(19, 17), point(16, 9), point(16, 10), point(17, 11), point(16, 11),
    point(13, 22), point(12, 22), point(13, 23), point(12, 23), point(17, 21), point(16, 22),
    point(13, 9), point(12, 9), point(13, 10), point(12, 10), point(10, 12), point(10, 20),
    point(18, 20), point(19, 12), point(18, 12), point(19, 13), point(18, 13), point(19, 14),
    point(15, 23), point(14, 23), point(19, 18), point(19, 19), point(18, 19), point(19, 20),
    point(8, 15), point(8, 17), point(10, 21), point(11, 23), point(15, 22), point(14, 22),
    point(15, 9), point(14, 9), point(15, 10), point(14, 10), point(10, 10), point(10, 11),
    point(21, 17), point(19, 9), point(18, 9), point(19, 10), point(19, 11), point(18, 11),
    point(6, 15), point(6, 16), point(7, 17), point(6, 17), point(21, 15), point(20, 15),
];
/// The cells, two modules by three, of the other eleven codewords of the primary message.
const INNER_CELLS: [Point; 11] = [
    point(4, 4),
    point(4, 6),
    point(9, 7),
    point(4, 7),
    point(4, 3),
    point(10, 4),
    point(10, 6),
    point(3, 6),
    point(3, 4),
    point(10, 3),
    point(10, 7),
];
/// The modules that are always dark: the top right corner, and those that give the orientation.
#[rustfmt::skip]
const ALWAYS_DARK: [Point; 13] = [
    point(28, 0), point(29, 0), point(10, 9), point(11, 9), point(11, 10), point(7, 15), point(8, 16),
    point(20, 16), point(20, 17), point(10, 22), point(17, 22), point(10, 23), point(17, 23),
];

pub(super) fn place(codewords: &[u8]) -> Modules {
    let mut modules = [[false; COLUMNS]; ROWS];
    for (&word, places) in codewords.iter().zip(bit_places().chunks(WORD_BITS)) {
        for (at, place) in places.iter().enumerate() {
            modules[place.y][place.x] = has_bit(word, WORD_BITS - 1 - at);
        }
    }
    for place in ALWAYS_DARK {
        modules[place.y][place.x] = true;
    }
    modules
}

/// The column and row of every bit. After the primary message the cells snake down the symbol, skipping its middle,
/// and the last codewords run down the right edge.
fn bit_places() -> Vec<Point> {
    let mut places = INNER_BITS.to_vec();
    for cell in INNER_CELLS {
        push_cell(&mut places, cell);
    }
    for y in 0..CELLS_DOWN {
        for step in 0..CELLS_ACROSS {
            let x = if y % 2 == 0 { step } else { CELLS_ACROSS - 1 - step };
            if !is_in_middle(point(x, y)) {
                push_cell(&mut places, point(x, y));
            }
        }
    }
    for y in 1..ROWS {
        // Odd rows are one module shorter.
        if y % 2 == 0 {
            places.push(point(COLUMNS - 1, y));
        }
        places.push(point(COLUMNS - 2, y));
    }
    places
}

/// Whether the bullseye or the primary message takes up this cell.
fn is_in_middle(cell: Point) -> bool {
    match cell.x {
        3 => (4..=6).contains(&cell.y),
        4..=10 => (3..=7).contains(&cell.y),
        _ => false,
    }
}

/// A cell fills from the top, and each of its rows from the right.
fn push_cell(places: &mut Vec<Point>, cell: Point) {
    let left = cell.x * CELL_WIDTH;
    let top = cell.y * CELL_HEIGHT;
    for y in top..top + CELL_HEIGHT {
        places.push(point(left + 1, y));
        places.push(point(left, y));
    }
}
