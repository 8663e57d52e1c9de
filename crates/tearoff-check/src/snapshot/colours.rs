//! What is printed in red, in words. A snapshot's picture has one bit a dot, and so shows no colour.
//!
//! The words hold no positions, since masked text and symbols may move what is around them.

use std::collections::{HashMap, HashSet};

use tearoff::{Color, Item, ItemKind, Job, Report};
use tearoff_raster::Rect;

use super::ignore::{HIDDEN, Ignore};
use super::lines::{Line, lines};
use crate::paper::{dots_of, rect};

/// One for each line that has red text, as in `text Soup {NO ONION}`, and then one for each red picture.
pub(super) fn red_parts(job: &Job, ignore: &Ignore) -> Vec<String> {
    let items = job.report().items();
    if !items.iter().any(|item| item.color() == Color::Red) {
        return Vec::new();
    }
    let mut repeats = HashMap::new();
    let mut parts = Vec::new();
    for line in lines(items) {
        let described = Described::of(&line, ignore);
        let part = described.part(&mut repeats);
        if described.has_red {
            parts.push(part);
        }
    }
    parts.extend(red_pictures(job, ignore));
    parts
}

/// The first item of the first line that one of the changed parts is about, or else the first picture.
pub(super) fn recoloured_item<'a>(report: &'a Report, ignore: &Ignore, changed: &[String]) -> Option<&'a Item> {
    let without_braces = |part: &str| part.replace(['{', '}'], "");
    let changed: HashSet<String> = changed.iter().map(|part| without_braces(part)).collect();
    let mut repeats = HashMap::new();
    for line in lines(report.items()) {
        let part = Described::of(&line, ignore).part(&mut repeats);
        if changed.contains(&without_braces(&part)) {
            let start = line.cells.first()?.area;
            return report.items().iter().find(|item| !rect(item.bounds()).intersection(start).is_empty());
        }
    }
    report.items().iter().find(|item| !matches!(item.kind(), ItemKind::Text(_)))
}

/// A line with single spaces and without its masked text.
#[derive(Default)]
struct Described {
    plain: String,
    /// The same, with braces around what is red.
    marked: String,
    has_red: bool,
    color: Color,
}

impl Described {
    fn of(line: &Line, ignore: &Ignore) -> Self {
        let masked = ignore.masked_ranges(&line.text);
        let mut described = Self::default();
        let mut end = 0;
        for cell in &line.cells {
            let Some(character) = line.text[cell.offset..].chars().next() else { continue };
            if cell.offset < end || character == ' ' {
                continue;
            }
            let mask = masked.iter().find(|range| range.contains(&cell.offset));
            let range = mask.cloned().unwrap_or(cell.offset..cell.offset + character.len_utf8());
            let space = if end > 0 && range.start > end { " " } else { "" };
            end = range.end;
            described.add(space, if mask.is_some() { HIDDEN } else { &line.text[range] }, cell.color);
        }
        // This closes the last brace.
        described.add("", "", Color::Black);
        described
    }

    fn add(&mut self, space: &str, text: &str, color: Color) {
        let was_red = self.color == Color::Red;
        let is_red = color == Color::Red;
        let close = if was_red && !is_red { "}" } else { "" };
        let open = if is_red && !was_red { "{" } else { "" };
        self.plain.extend([space, text]);
        self.marked.extend([close, space, open, text]);
        self.color = color;
        self.has_red |= is_red;
    }

    /// Lines that say the same are told apart by a number. `repeats` counts those so far.
    fn part(&self, repeats: &mut HashMap<String, usize>) -> String {
        let repeat = repeats.entry(self.plain.clone()).or_insert(0);
        *repeat += 1;
        if *repeat == 1 { format!("text {}", self.marked) } else { format!("text {} ({repeat})", self.marked) }
    }
}

/// Images and symbols that touch are one picture, so it does not matter in how many bands it is sent.
fn red_pictures(job: &Job, ignore: &Ignore) -> Vec<String> {
    let mut items: Vec<&Item> = job.report().items().iter().collect();
    items.retain(|item| !matches!(item.kind(), ItemKind::Text(_)));
    items.sort_by_key(|item| item.bounds().y);
    let mut pictures: Vec<(Color, Rect)> = Vec::new();
    for item in items {
        let area = rect(item.bounds());
        match pictures.last_mut() {
            Some((color, last)) if *color == item.color() && area.y <= last.bottom() => *last = last.union(area),
            _ => pictures.push((item.color(), area)),
        }
    }

    let dots = dots_of(job);
    let mut parts = Vec::new();
    for (number, (color, area)) in (1..).zip(pictures) {
        if color == Color::Red
            && let Some(ink) = dots.ink_box(area)
        {
            // A masked symbol may change its size.
            let size = if ignore.symbols.is_empty() { format!(", {} rows", ink.height) } else { String::new() };
            parts.push(format!("picture {number}{size}"));
        }
    }
    parts
}
