//! Reading PDF417, standard or truncated.

use rxing::pdf417::decoder::{decoded_bit_stream_parser, ec::error_correction};
use rxing::pdf417::pdf_417_common::getCodeword;
use tearoff_raster::Bitmap;

use super::{distinct_rows, latin1_bytes};
use crate::pdf417::rows::{CLUSTERS, FACT_VALUES, START};
use crate::pdf417::shape::Grid;
use crate::pdf417::{HIGHEST_LEVEL, MOST_CODEWORDS, WORD_MODULES, check_words_at};

/// The ECI for plain bytes, which keeps rxing from guessing at a character set.
const AS_BINARY: [u32; 2] = [927, 899];
/// The modules in the first bar of the start pattern.
const START_BAR_MODULES: i32 = 8;
/// The start pattern, the left indicator and 30 columns.
const MOST_PATTERNS: i32 = 32;

/// What one row of dots holds.
struct Line {
    cluster: usize,
    /// The number of the symbol's row, from the left indicator.
    row: usize,
    /// What else the indicator holds: one of three facts about the symbol, depending on the cluster.
    fact: usize,
    /// The codewords after the indicator. A damaged one is `None`.
    words: Vec<Option<u32>>,
}

/// What the indicators say about the symbol.
struct Facts {
    grid: Grid,
    level: usize,
}

pub(super) fn read(dots: &Bitmap) -> Option<Vec<u8>> {
    let lines: Vec<Line> = distinct_rows(dots).filter_map(|y| read_line(dots, y)).collect();
    let Facts { grid, level } = facts(&lines)?;
    if level > HIGHEST_LEVEL || grid.codewords() > MOST_CODEWORDS {
        return None;
    }
    let check_words = check_words_at(level);
    let length = grid.codewords().checked_sub(check_words)?;
    let codewords = corrected(&gather(&lines, grid), check_words)?;

    // The first codeword is the length, which grows by the ECI.
    let mut message = vec![(length + AS_BINARY.len()) as u32];
    message.extend(AS_BINARY);
    message.extend(codewords.get(1..length)?);
    let found = decoded_bit_stream_parser::decode(&message, "").ok()?;
    latin1_bytes(found.getText())
}

/// Takes each fact from the first line that states it.
fn facts(lines: &[Line]) -> Option<Facts> {
    let row_groups = first_fact(lines, 0)?;
    let level_and_extra_rows = first_fact(lines, 1)?;
    let last_column = first_fact(lines, 2)?;
    let last_row = row_groups * CLUSTERS + level_and_extra_rows % CLUSTERS;
    let grid = Grid { columns: last_column + 1, rows: last_row + 1 };
    Some(Facts { grid, level: level_and_extra_rows / CLUSTERS })
}

fn first_fact(lines: &[Line], cluster: usize) -> Option<usize> {
    let line = lines.iter().find(|line| line.cluster == cluster)?;
    Some(line.fact)
}

/// All codewords in order, each from the first line in which it is whole.
fn gather(lines: &[Line], grid: Grid) -> Vec<Option<u32>> {
    let mut rows = vec![vec![None; grid.columns]; grid.rows];
    for line in lines {
        let Some(row) = rows.get_mut(line.row) else { continue };
        for (known, &word) in row.iter_mut().zip(&line.words) {
            if known.is_none() {
                *known = word;
            }
        }
    }
    rows.concat()
}

fn corrected(found: &[Option<u32>], check_words: usize) -> Option<Vec<u32>> {
    // rxing corrects a missing codeword as it would a wrong one, at the price of two check words.
    let missing = found.iter().filter(|word| word.is_none()).count();
    if 2 * missing >= check_words {
        return None;
    }
    let mut codewords: Vec<u32> = found.iter().map(|word| word.unwrap_or(0)).collect();
    error_correction::decode(&mut codewords, check_words as u32, &mut []).ok()?;
    Some(codewords)
}

/// `None` unless the row of dots has a whole start pattern and left indicator.
fn read_line(dots: &Bitmap, y: i32) -> Option<Line> {
    let patterns = sample_patterns(dots, y);
    let [START, indicator, ref rest @ ..] = patterns[..] else { return None };
    let value = codeword(indicator)? as usize;
    let cluster = cluster(indicator);
    Some(Line {
        cluster,
        row: value / FACT_VALUES * CLUSTERS + cluster,
        fact: value % FACT_VALUES,
        words: rest.iter().copied().map(codeword).collect(),
    })
}

/// The modules of a row of dots, 17 to a number. The first bar gives the width of a module.
fn sample_patterns(dots: &Bitmap, y: i32) -> Vec<u32> {
    let first_bar = (0..dots.width()).take_while(|&x| dots.get(x, y)).count();
    let module = first_bar as i32 / START_BAR_MODULES;
    if module == 0 {
        return Vec::new();
    }
    let count = dots.width() / module / WORD_MODULES as i32;
    let mut patterns = Vec::new();
    let mut x = module / 2;
    for _ in 0..count.min(MOST_PATTERNS) {
        let mut pattern = 0;
        for _ in 0..WORD_MODULES {
            pattern = (pattern << 1) | u32::from(dots.get(x, y));
            x += module;
        }
        patterns.push(pattern);
    }
    patterns
}

fn codeword(pattern: u32) -> Option<u32> {
    // rxing gives -1 for a pattern that is no codeword.
    u32::try_from(getCodeword(pattern)).ok()
}

/// Which of the three clusters a codeword's pattern is from. The standard's formula on the widths of its four bars
/// gives 0, 3 or 6.
fn cluster(mut pattern: u32) -> usize {
    let mut bars = [0; 4];
    for bar in bars.iter_mut().rev() {
        pattern >>= pattern.trailing_zeros();
        *bar = pattern.trailing_ones() as i32;
        pattern >>= *bar;
    }
    let cluster_number = (bars[0] - bars[1] + bars[2] - bars[3]).rem_euclid(9);
    cluster_number as usize / 3
}
