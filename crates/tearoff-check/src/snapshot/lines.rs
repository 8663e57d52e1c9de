//! Runs of text put back together into the lines that a reader sees, with the cell of each character.

use std::ops::Range;

use tearoff::{Color, Item, ItemKind};
use tearoff_raster::Rect;

use crate::paper::rect;

#[derive(Default)]
pub(super) struct Line {
    pub(super) text: String,
    /// One for each printed character. The spaces that stand for a gap have none.
    pub(super) cells: Vec<Cell>,
    /// Whether it runs along the paper.
    pub(super) is_sideways: bool,
}

/// Where one character is, in its line's text and on the paper.
pub(super) struct Cell {
    pub(super) offset: usize,
    pub(super) area: Rect,
    pub(super) color: Color,
}

pub(super) fn lines(items: &[Item]) -> Vec<Line> {
    let mut runs: Vec<&Item> = items.iter().filter(|item| is_text(item)).collect();
    runs.sort_by_key(|run| (run.quarter_turns(), across_line(run).start));
    runs.chunk_by_mut(|one, next| share_a_line(one, next)).map(Line::of).collect()
}

/// What is written on the line of one run of text. `nearby` holds that run and the items around it.
pub fn line_of(run: &Item, nearby: &[Item]) -> String {
    let mut runs: Vec<&Item> = nearby.iter().filter(|other| is_text(other) && share_a_line(run, other)).collect();
    Line::of(&mut runs).text
}

impl Line {
    fn of(runs: &mut [&Item]) -> Self {
        let turns = runs.first().map_or(0, |run| run.quarter_turns());
        runs.sort_by_key(|run| along_line(rect(run.bounds()), turns).start);

        let mut line = Self { is_sideways: turns % 2 == 1, ..Self::default() };
        let mut previous_end = None;
        for run in runs {
            for (character, bounds) in run.characters() {
                let area = rect(bounds);
                let place = along_line(area, turns);
                if let Some(end) = previous_end {
                    line.add_gap(place.start - end, place.len().max(1) as i32);
                }
                line.cells.push(Cell { offset: line.text.len(), area, color: run.color() });
                line.text.push(character);
                previous_end = Some(place.end);
            }
        }
        line.trim_end();
        line
    }

    /// Adds as many spaces as would best fill a gap of so many dots.
    fn add_gap(&mut self, gap: i32, character_width: i32) {
        let spaces = (gap + character_width / 2) / character_width;
        for _ in 0..spaces {
            self.text.push(' ');
        }
    }

    fn trim_end(&mut self) {
        let length = self.text.trim_end_matches(' ').len();
        self.text.truncate(length);
        self.cells.retain(|cell| cell.offset < length);
    }
}

fn is_text(item: &Item) -> bool {
    matches!(item.kind(), ItemKind::Text(_))
}

/// Whether two runs read in the same direction, and overlap by more than half the height of the smaller one.
fn share_a_line(one: &Item, other: &Item) -> bool {
    let first = across_line(one);
    let second = across_line(other);
    let overlap = first.end.min(second.end) - first.start.max(second.start);
    let smaller_height = first.len().min(second.len()) as i32;
    one.quarter_turns() == other.quarter_turns() && overlap * 2 > smaller_height
}

/// Where a box lies along its line, counted in the direction of reading.
fn along_line(area: Rect, quarter_turns: u8) -> Range<i32> {
    match quarter_turns {
        0 => area.x..area.right(),
        1 => -area.bottom()..-area.y,
        2 => -area.right()..-area.x,
        _ => area.y..area.bottom(),
    }
}

/// The rows of the paper that a run takes, or its columns if it is sideways.
fn across_line(run: &Item) -> Range<i32> {
    let area = rect(run.bounds());
    if run.quarter_turns().is_multiple_of(2) { area.y..area.bottom() } else { area.x..area.right() }
}
