//! Finding PDF417 symbols by their start pattern.

use tearoff_raster::Rect;

use super::runs::{Runs, has_ratios};
use super::sampling::sampled;
use super::{Search, cost};
use crate::Format;

const START: [i32; 8] = [8, 1, 1, 1, 1, 1, 1, 3];
const WORD_MODULES: i32 = 17;
const WORD_RUNS: usize = START.len();
/// The start pattern, the left indicator and one column; or those with 30 columns, the right indicator and the stop.
const LEAST_WORDS: usize = 3;
const MOST_WORDS: usize = 34;
const LEAST_ROWS: i32 = 3;
/// 90 rows of 8 modules, in words of 17.
const MOST_HEIGHT_IN_WORDS: i32 = 43;
const HALF_TURN: u8 = 2;

pub(super) fn search_row(runs: &Runs, search: &mut Search) {
    for (run, &width) in runs.widths().iter().enumerate().step_by(2) {
        if width < START[0] {
            continue;
        }
        if let Some(words) = count_words(runs.widths()[run..].iter().copied()) {
            read(runs, run, run + words * WORD_RUNS, search);
        }
        // Upside down, the symbol lies to the left of its start pattern.
        if let Some(words) = count_words(runs.widths()[..=run].iter().rev().copied()) {
            read(runs, run, run - words * WORD_RUNS, search);
        }
    }
}

/// How many words there are, if the runs open with the start pattern. One more bar follows the last word.
fn count_words(mut widths: impl ExactSizeIterator<Item = i32>) -> Option<usize> {
    let start = next_word(&mut widths)?;
    if !has_ratios(&start, &START) {
        return None;
    }
    let word_width: i32 = start.iter().sum();
    let tolerance = word_width / WORD_MODULES + 1;
    let mut words = 1;
    while words < MOST_WORDS
        && let Some(word) = next_word(&mut widths)
        && (word.iter().sum::<i32>() - word_width).abs() <= tolerance
    {
        words += 1;
    }
    if words >= LEAST_WORDS { Some(words) } else { None }
}

/// The next eight runs, if a bar follows them.
fn next_word(widths: &mut impl ExactSizeIterator<Item = i32>) -> Option<[i32; WORD_RUNS]> {
    if widths.len() <= WORD_RUNS {
        return None;
    }
    let mut word = [0; WORD_RUNS];
    for width in &mut word {
        *width = widths.next()?;
    }
    Some(word)
}

/// Reads the symbol that goes from the run `start`, its widest bar, to the run `end`.
fn read(runs: &Runs, start: usize, end: usize, search: &mut Search) {
    let x = runs.middle(start);
    if search.is_taken(x, runs.y) {
        return;
    }
    let words = (start.abs_diff(end) / WORD_RUNS) as i32;
    let left = runs.left(start.min(end));
    let width = runs.left(start.max(end) + 1) - left;
    let tallest = width / words * MOST_HEIGHT_IN_WORDS;
    let top = runs.y + 1 - search.stretch((x, runs.y), (0, -1), tallest);
    let bottom = runs.y + search.stretch((x, runs.y), (0, 1), tallest);
    let area = Rect::new(left, top, width, bottom - top);
    if area.height < LEAST_ROWS {
        return;
    }

    let columns = words * WORD_MODULES + 1;
    search.budget.charge(columns as usize * area.height as usize, cost::DOT);
    let turns = if start < end { 0 } else { HALF_TURN };
    let modules = sampled(search.picture, area, columns, area.height).turned(turns);
    if let Some(data) = search.decode(&modules, Format::Pdf417) {
        search.add(Format::Pdf417, data, area, columns);
    }
}
