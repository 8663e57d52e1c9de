//! The page that page mode builds in memory: its dots, its items, and the baseline that the next item stands on.

use std::collections::BTreeMap;
use std::mem;

use tearoff_raster::Rect;

use super::canvas::Canvas;
use super::frame::{Frame, Point};
use super::mark::Mark;
use super::paper::Paper;
use super::transcript::{self, Fragment, Position};
use super::units::Subdots;
use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::limits::cost;
use crate::{Color, Item, lint};

pub(super) struct Page {
    canvas: Canvas,
    /// The first row below the baseline, in the frame's coordinates.
    pub(super) baseline: Subdots,
    /// The least that the line so far feeds. Part of it may have left the line buffer.
    pub(super) line_height: i32,
    items: Vec<Item>,
    /// Where each of `items` was written.
    places: Vec<Place>,
    /// The command that opened the page.
    pub(super) opened: Span,
    /// Something was laid since the page was last printed.
    changed: bool,
}

/// Where an item was written.
pub(super) struct Place {
    pub(super) frame: Frame,
    /// Items with the same frame and baseline make one line of the transcript.
    pub(super) baseline: i32,
    pub(super) position: Position,
}

/// A frame, in a form that can be the key of a sorted map.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct FrameKey {
    area: [i32; 4],
    turns: u8,
}

impl FrameKey {
    fn of(frame: Frame) -> Self {
        let Rect { x, y, width, height } = frame.area;
        Self { area: [x, y, width, height], turns: frame.turns }
    }
}

/// Sorts the lines of the transcript: frame by frame in the order of first use, and within each from the top down.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct LineKey {
    frame_number: usize,
    baseline: i32,
}

impl Page {
    pub(super) fn new(width: i32, baseline: Subdots, opened: Span) -> Self {
        Self {
            canvas: Canvas::new(width),
            baseline,
            line_height: 0,
            items: Vec::new(),
            places: Vec::new(),
            opened,
            changed: false,
        }
    }

    pub(super) fn bounds(&self) -> Rect {
        self.canvas.bounds()
    }

    pub(super) fn has_unprinted_items(&self) -> bool {
        self.changed && !self.items.is_empty()
    }

    pub(super) fn start_line_at(&mut self, baseline: Subdots) {
        self.baseline = baseline;
        self.line_height = 0;
    }

    /// Draws a mark from its top left corner, in the frame of `place`.
    pub(super) fn lay(&mut self, mark: Mark, corner: Point, place: Place, journal: &mut Journal) {
        let frame = place.frame;
        self.canvas.grow_to(frame.area.bottom(), journal);
        let is_text = mark.is_text();
        let Some(item) = frame.draw(&mut self.canvas, mark, corner, frame.inside(), journal) else { return };
        if is_text {
            lint::overprint(&item, &self.items, journal);
        }
        self.items.push(item);
        self.places.push(place);
        self.changed = true;
    }

    /// Clears the dots of an area, and forgets the items and characters that lay in it.
    pub(super) fn erase(&mut self, area: Rect, journal: &mut Journal) {
        self.canvas.erase(area, journal);
        let items = mem::take(&mut self.items);
        let places = mem::take(&mut self.places);
        for (mut item, place) in items.into_iter().zip(places) {
            let is_left = erase_from_item(&mut item, area, journal);
            if is_left {
                self.items.push(item);
                self.places.push(place);
            }
        }
    }

    /// Prints the page down to the lowest area that holds an item, and at least `least_length` rows of it.
    pub(super) fn print(&mut self, paper: &mut Paper, least_length: i32, color: Color, journal: &mut Journal) {
        let mut length = least_length;
        for place in &self.places {
            length = length.max(place.frame.area.bottom());
        }
        let rows = paper.make_room(length, journal);
        self.canvas.print(paper, rows, color, journal);
        for mut item in self.items.iter().cloned() {
            journal.charge_item(&item);
            item.move_down(rows.y);
            if color == Color::Red {
                item.color = color;
            }
            paper.record(item, journal);
        }
        self.transcribe(&mut journal.report.text);
        self.changed = false;
        paper.feed_blank(Subdots::dots(length), journal);
    }

    /// Appends the page's text.
    fn transcribe(&self, out: &mut String) {
        let mut frame_numbers = BTreeMap::new();
        let mut lines: BTreeMap<LineKey, Vec<Fragment>> = BTreeMap::new();
        for (item, place) in self.items.iter().zip(&self.places) {
            let next_number = frame_numbers.len();
            let frame_number = *frame_numbers.entry(FrameKey::of(place.frame)).or_insert(next_number);
            if let Some(fragment) = Fragment::of(item, place.position) {
                let line = LineKey { frame_number, baseline: place.baseline };
                lines.entry(line).or_default().push(fragment);
            }
        }
        for fragments in lines.values_mut() {
            transcript::write_line(out, fragments);
        }
    }
}

/// Turns an item's characters within an area into spaces, and says whether any of the item lies outside the area.
fn erase_from_item(item: &mut Item, area: Rect, journal: &mut Journal) -> bool {
    journal.charge(cost::COMMAND);
    let visible = item.visible;
    if visible.intersection(area).is_empty() {
        return true;
    }
    journal.charge_item(item);
    item.blank_out(|cell| area.contains(cell.intersection(visible)))
}
