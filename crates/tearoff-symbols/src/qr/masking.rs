//! The eight masks, and the choice of the one that scans best.

use super::grid::{Grid, Plane, STRIP_WIDTH, bits_within};
use super::layout::{Layout, with_bch};
use super::penalty::{micro_penalty, penalty};
use crate::QrModel;
use crate::bits::has_bit;

const ALL_MASKS: [usize; 8] = [0, 1, 2, 3, 4, 5, 6, 7];
/// The masks that Micro QR numbers 0 to 3.
const MICRO_MASKS: [usize; 4] = [1, 4, 6, 7];
/// The polynomial for the check bits of the format information.
const FORMAT_GENERATOR: u32 = 0x537;
/// Strips across the largest symbol.
const STRIPS: usize = 3;
/// Every mask repeats after this many modules, both ways.
const PERIOD: usize = 12;

/// A mask in the form of a [`Plane`]: a word for each strip, and for each line of one period.
type PackedMask = [[u64; PERIOD]; STRIPS];

static MASKS_BY_ROWS: [PackedMask; 8] = pack_masks(Lines::Rows);
static MASKS_BY_COLUMNS: [PackedMask; 8] = pack_masks(Lines::Columns);

/// The modules of the symbol, under the mask that the standard's scoring prefers. Ties go to the lower number.
pub(super) fn best_masked(layout: &Layout, level_indicator: usize) -> Grid {
    let masks: &[usize] = if layout.is_micro() { &MICRO_MASKS } else { &ALL_MASKS };
    let score = if layout.is_micro() { micro_penalty } else { penalty };
    let mut candidates = Vec::with_capacity(masks.len());
    for (number, &mask) in masks.iter().enumerate() {
        let mut grid = layout.dark.clone();
        apply(&MASKS_BY_ROWS[mask], &mut grid.rows, &layout.fixed.rows);
        apply(&MASKS_BY_COLUMNS[mask], &mut grid.columns, &layout.fixed.columns);
        let level_and_mask = level_indicator * masks.len() + number;
        write_format(&mut grid, layout, level_and_mask as u32);
        candidates.push(grid);
    }
    candidates.into_iter().min_by_key(score).unwrap_or_else(|| layout.dark.clone())
}

/// Inverts the modules that `mask` marks, except for the `fixed` ones.
fn apply(mask: &PackedMask, plane: &mut Plane, fixed: &Plane) {
    for (strip, lines) in plane.strips_mut().enumerate() {
        let in_symbol = bits_within(lines.len(), strip);
        for (line, word) in lines.iter_mut().enumerate() {
            let free = in_symbol & !fixed.word(strip, line);
            *word ^= mask[strip][line % PERIOD] & free;
        }
    }
}

fn write_format(grid: &mut Grid, layout: &Layout, level_and_mask: u32) {
    // A scanner tells the models apart by the bits that they invert here.
    let inverted = match layout.model {
        QrModel::One => 0x2825,
        QrModel::Two => 0x5412,
        QrModel::Micro => 0x4445,
    };
    let format = with_bch(level_and_mask, FORMAT_GENERATOR) ^ inverted;
    for copy in &layout.format_copies {
        for (bit, place) in copy.iter().enumerate() {
            grid.set(place.x, place.y, has_bit(format, bit));
        }
    }
}

/// The standard's formula for each mask.
const fn inverts(mask: usize, x: usize, y: usize) -> bool {
    let remainder = match mask {
        0 => (x + y) % 2,
        1 => y % 2,
        2 => x % 3,
        3 => (x + y) % 3,
        4 => (y / 2 + x / 3) % 2,
        5 => x * y % 2 + x * y % 3,
        6 => (x * y % 2 + x * y % 3) % 2,
        _ => ((x + y) % 2 + x * y % 3) % 2,
    };
    remainder == 0
}

/// Which of the two planes of a [`Grid`] is meant.
#[derive(Clone, Copy)]
enum Lines {
    Rows,
    Columns,
}

/// This runs in the compiler, which allows no `for` loop.
const fn pack_masks(lines: Lines) -> [PackedMask; 8] {
    let mut masks = [[[0; PERIOD]; STRIPS]; 8];
    let mut mask = 0;
    while mask < masks.len() {
        let mut strip = 0;
        while strip < STRIPS {
            let mut line = 0;
            while line < PERIOD {
                masks[mask][strip][line] = pack_word(lines, mask, strip, line);
                line += 1;
            }
            strip += 1;
        }
        mask += 1;
    }
    masks
}

const fn pack_word(lines: Lines, mask: usize, strip: usize, line: usize) -> u64 {
    let mut word = 0;
    let mut bit = 0;
    while bit < STRIP_WIDTH {
        let along = strip * STRIP_WIDTH + bit;
        let is_inverted = match lines {
            Lines::Rows => inverts(mask, along, line),
            Lines::Columns => inverts(mask, line, along),
        };
        if is_inverted {
            word |= 1 << bit;
        }
        bit += 1;
    }
    word
}
