//! The modules of PDF417's rows: a start pattern, an indicator, codewords, another indicator and a stop pattern.

use rxing::pdf417::pdf_417_common::{CODEWORD_TABLE, SYMBOL_TABLE};
use tearoff_raster::Bitmap;

use super::WORD_MODULES;
use super::shape::{Grid, Shape};
use crate::bits::has_bit;

pub(crate) const START: u32 = 0b1_1111_1110_1010_1000;
/// The stop pattern up to its closing bar, which is all of it that a truncated symbol keeps.
const STOP: u32 = 0b1_1111_1101_0001_0100;
/// The rows take turns among this many sets of patterns.
pub(crate) const CLUSTERS: usize = 3;
/// A row indicator holds a fact about the symbol, which is below this, and above it the number of its three rows.
pub(crate) const FACT_VALUES: usize = 30;
const CODEWORD_VALUES: usize = 929;

/// The modules of each codeword in each of the three clusters: the inverse of the table by which rxing reads.
static PATTERNS: [[u32; CODEWORD_VALUES]; CLUSTERS] = {
    let mut patterns = [[0; CODEWORD_VALUES]; CLUSTERS];
    let mut at = 0;
    while at < SYMBOL_TABLE.len() {
        let place = CODEWORD_TABLE[at] as usize - 1;
        patterns[place / CODEWORD_VALUES][place % CODEWORD_VALUES] = SYMBOL_TABLE[at];
        at += 1;
    }
    patterns
};

/// The symbol, with one line of modules for each row.
pub(super) fn draw(codewords: &[usize], grid: Grid, level: usize, shape: &Shape) -> Bitmap {
    // The indicators state these by turns, so that a scanner learns the rows, the level and the columns.
    let last_row = grid.rows - 1;
    let facts = [last_row / CLUSTERS, level * CLUSTERS + last_row % CLUSTERS, grid.columns - 1];

    let mut lines = Vec::with_capacity(grid.rows);
    for (row, words) in codewords.chunks(grid.columns).enumerate() {
        let cluster = row % CLUSTERS;
        let patterns = &PATTERNS[cluster];
        let row_group = row / CLUSTERS * FACT_VALUES;
        let left_indicator = row_group + facts[cluster];
        let right_indicator = row_group + facts[(cluster + 2) % CLUSTERS];

        let mut line = vec![START, patterns[left_indicator]];
        line.extend(words.iter().map(|&word| patterns[word]));
        if !shape.truncated {
            line.extend([patterns[right_indicator], STOP]);
        }
        lines.push(line);
    }
    let width = shape.modules_across(grid) as i32;
    Bitmap::from_fn(width, grid.rows as i32, |x, y| is_dark(&lines[y as usize], x as usize))
}

fn is_dark(line: &[u32], x: usize) -> bool {
    match line.get(x / WORD_MODULES) {
        Some(&pattern) => has_bit(pattern, WORD_MODULES - 1 - x % WORD_MODULES),
        // The closing bar follows the last pattern.
        None => true,
    }
}
