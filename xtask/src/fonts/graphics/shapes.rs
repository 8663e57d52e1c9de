//! Draws blocks, shades, diagonals and triangles.

use super::cell::Cell;
use crate::fonts::glyph::Glyph;

// Each of these lists the characters that fill one quarter of the cell.
const UPPER_LEFT: &str = "▘▙▚▛▜";
const UPPER_RIGHT: &str = "▛▜▝▞▟";
const LOWER_LEFT: &str = "▖▙▛▞▟";
const LOWER_RIGHT: &str = "▗▙▚▜▟";

/// `None` if `c` is none of these shapes.
pub(super) fn draw(c: char, cell: Cell) -> Option<Glyph> {
    let width = cell.width;
    let height = cell.height;
    let mirrored = |x: usize| width - 1 - x;
    let glyph = match c {
        '╱' => cell.fill(|x, y| on_diagonal(cell, mirrored(x), y)),
        '╲' => cell.fill(|x, y| on_diagonal(cell, x, y)),
        '╳' => cell.fill(|x, y| on_diagonal(cell, x, y) || on_diagonal(cell, mirrored(x), y)),
        '▀' => cell.fill(|_, y| y < height / 2),
        '▁'..='█' => {
            // Each is an eighth taller than the one before it.
            let filled = eighths(1 + (c as usize - '▁' as usize), height);
            cell.fill(|_, y| y >= height - filled)
        }
        '▉'..='▏' => {
            // Each is an eighth wider than the one after it.
            let filled = eighths(1 + ('▏' as usize - c as usize), width);
            cell.fill(|x, _| x < filled)
        }
        '▐' => cell.fill(|x, _| x >= eighths(4, width)),
        '░' => cell.fill(|x, y| on_light_shade(cell, x, y)),
        '▒' => cell.fill(|x, y| on_medium_shade(cell, x, y)),
        '▓' => cell.fill(|x, y| !on_light_shade(cell, x, y)),
        '▔' => cell.fill(|_, y| y < eighths(1, height)),
        '▕' => cell.fill(|x, _| x >= width - eighths(1, width)),
        '▖'..='▟' => cell.fill(|x, y| fillers_of_quarter(cell, x, y).contains(c)),
        '◢' => cell.fill(|x, y| past_diagonal(cell, mirrored(x), y) <= 0),
        '◣' => cell.fill(|x, y| past_diagonal(cell, x, y) <= 0),
        '◤' => cell.fill(|x, y| past_diagonal(cell, mirrored(x), y) >= 0),
        '◥' => cell.fill(|x, y| past_diagonal(cell, x, y) >= 0),
        _ => return None,
    };
    Some(glyph)
}

/// So many eighths of `size`, to the nearest dot.
fn eighths(count: usize, size: usize) -> usize {
    (count * size + 4) / 8
}

/// The characters that fill the quarter in which a dot is.
fn fillers_of_quarter(cell: Cell, x: usize, y: usize) -> &'static str {
    let is_left = x < eighths(4, cell.width);
    if y < cell.height / 2 {
        return if is_left { UPPER_LEFT } else { UPPER_RIGHT };
    }
    if is_left { LOWER_LEFT } else { LOWER_RIGHT }
}

/// How far right of the falling diagonal a dot is, in 1 / (2 * height) of a dot.
fn past_diagonal(cell: Cell, x: usize, y: usize) -> i32 {
    let middle_of_dot = (2 * x + 1) * cell.height;
    let diagonal_in_this_row = (2 * y + 1) * cell.width;
    middle_of_dot as i32 - diagonal_in_this_row as i32
}

fn on_diagonal(cell: Cell, x: usize, y: usize) -> bool {
    let distance = past_diagonal(cell, x, y).unsigned_abs() as usize;
    let half_a_stroke = cell.stroke * cell.height;
    distance <= half_a_stroke
}

/// The pattern's period divides the width, so that no seam shows between cells.
fn on_light_shade(cell: Cell, x: usize, y: usize) -> bool {
    const PERIODS_BEST_FIRST: [usize; 3] = [4, 3, 5];
    let seamless = PERIODS_BEST_FIRST.into_iter().find(|&period| cell.width.is_multiple_of(period));
    let period = seamless.unwrap_or(PERIODS_BEST_FIRST[0]);
    (x + 2 * y).is_multiple_of(period)
}

fn on_medium_shade(cell: Cell, x: usize, y: usize) -> bool {
    if cell.width.is_multiple_of(2) {
        return (x + y).is_multiple_of(2);
    }
    // A chequerboard would show a seam between cells of odd width, so the rows are `.#.` and `#.#` in turn.
    let is_middle_of_three = x % 3 == 1;
    if y.is_multiple_of(2) { is_middle_of_three } else { !is_middle_of_three }
}
