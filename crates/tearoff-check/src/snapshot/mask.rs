//! Masks: the boxes of text and symbols that are expected to change, such as dates.
//!
//! Masked text may change its width, and so push the rest of its line along. That much is forgiven, and no more: the
//! rest must keep its dots, and either stay where it was or move with an edge of a mask.

use std::ops::Range;

use anyhow::{Result, anyhow};
use regex::Regex;
use tearoff::{Item, ItemKind};
use tearoff_files::escape_for_terminal;
use tearoff_raster::{Bitmap, Rect};

use super::lines::lines;

/// What a record says in place of masked text.
pub(super) const HIDDEN: &str = "[ignored]";

/// How many lines with masks may have been removed before the ones after them are no longer paired up.
const LOOK_AHEAD: usize = 8;

/// The patterns of what to mask.
#[derive(Clone, Default)]
pub(crate) struct Ignore {
    pub(super) text: Vec<Regex>,
    pub(super) symbols: Vec<Regex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mask {
    pub(super) area: Rect,
    /// Whether its line runs along the paper.
    pub(super) is_sideways: bool,
}

fn compile(patterns: &[String]) -> Result<Vec<Regex>> {
    let mut patterns: Vec<_> = patterns.iter().collect();
    patterns.sort();
    patterns.dedup();
    let explain = |pattern: &str, error: regex::Error| {
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default().trim_start_matches("error: ");
        anyhow!("`{}` is no regular expression: {cause}", escape_for_terminal(pattern))
    };
    patterns.into_iter().map(|pattern| Regex::new(pattern).map_err(|error| explain(pattern, error))).collect()
}

impl Ignore {
    pub(crate) fn new(text: &[String], symbols: &[String]) -> Result<Self> {
        Ok(Self { text: compile(text)?, symbols: compile(symbols)? })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty() && self.symbols.is_empty()
    }

    /// The stretches of a line to mask, in order and apart. A group named `mask` narrows a match to itself.
    fn matches(&self, line: &str) -> Vec<Range<usize>> {
        let all = self.text.iter().flat_map(|pattern| pattern.captures_iter(line));
        let all = all.filter_map(|found| found.name("mask").or(found.get(0))).filter(|found| !found.is_empty());
        let mut ranges: Vec<_> = all.map(|found| found.range()).collect();
        ranges.sort_by_key(|range| range.start);
        ranges.dedup_by(|next, kept| (next.start <= kept.end).then(|| kept.end = kept.end.max(next.end)).is_some());
        ranges
    }

    /// A line of text with its masked stretches replaced. As on paper, the indent is not part of it.
    pub(super) fn hide(&self, line: &str) -> String {
        let (mut hidden, indent) = (line.to_owned(), line.len() - line.trim_start_matches(' ').len());
        for range in self.matches(&line[indent..]).into_iter().rev() {
            hidden.replace_range(indent + range.start..indent + range.end, HIDDEN);
        }
        hidden
    }

    pub(super) fn hides_symbol(&self, data: &[u8]) -> bool {
        self.symbols.iter().any(|pattern| pattern.is_match(&String::from_utf8_lossy(data)))
    }

    pub(super) fn masks(&self, items: &[Item]) -> Vec<Mask> {
        let is_hidden = |item: &&Item| matches!(item.kind(), ItemKind::Symbol { data, .. } if self.hides_symbol(data));
        let whole = |item: &Item| Mask { area: crate::rect(item.bounds()), is_sideways: item.quarter_turns() % 2 == 1 };
        let mut masks: Vec<Mask> = items.iter().filter(is_hidden).map(whole).collect();
        for line in if self.text.is_empty() { Vec::new() } else { lines(items) } {
            let text = line.text.trim_start_matches(' ');
            let indent = line.text.len() - text.len();
            for range in self.matches(text) {
                let [from, to] = [range.start, range.end].map(|at| line.cells.partition_point(|it| it.0 < indent + at));
                // A gap inside a match stays out of the mask, since an image may stand there.
                for run in line.cells[from..to].chunk_by(|a, b| line.text[a.0..b.0].chars().count() == 1) {
                    let area = run.iter().fold(Rect::default(), |area, (_, cell)| area.union(*cell));
                    masks.push(Mask { area, is_sideways: line.is_sideways });
                }
            }
        }
        masks
    }
}

impl Mask {
    /// Its box, with x along its line.
    fn level(self) -> Rect {
        if self.is_sideways { transposed(self.area) } else { self.area }
    }
}

fn transposed(area: Rect) -> Rect {
    Rect::new(area.y, area.x, area.height, area.width)
}

/// A line that holds masks, from edge to edge of the paper.
struct Band {
    area: Rect,
    is_sideways: bool,
    /// In order, with x along the band and y counted from its edge.
    masks: Vec<Rect>,
}

fn bands(masks: &[Mask], paper: Rect) -> Vec<Band> {
    let on_paper = masks.iter().map(|mask| Mask { area: mask.area.intersection(paper), ..*mask });
    let mut masks: Vec<_> = on_paper.filter(|mask| !mask.area.is_empty()).collect();
    masks.sort_by_key(|mask| (mask.is_sideways, mask.level().y));
    let band = |masks: &[Mask]| {
        let (is_sideways, all) = (masks[0].is_sideways, masks.iter().fold(Rect::default(), |a, b| a.union(b.level())));
        let mut masks: Vec<_> = masks.iter().map(|mask| mask.level().translated(0, -all.y)).collect();
        masks.sort_by_key(|mask| mask.x);
        let area = match is_sideways {
            true => transposed(Rect { x: 0, width: paper.height, ..all }),
            false => Rect { x: 0, width: paper.width, ..all },
        };
        Band { area, is_sideways, masks }
    };
    masks.chunk_by(|a, b| a.is_sideways == b.is_sideways && b.level().y < a.level().bottom()).map(band).collect()
}

impl Band {
    /// The band with a row for each place along it.
    fn slices(&self, dots: &Bitmap) -> Bitmap {
        dots.cropped(self.area).turned(if self.is_sideways { 0 } else { 3 })
    }

    /// Whether another band is this one, but for what the widths of the masks explain.
    fn flows_into(&self, dots: &Bitmap, other: &Self, other_dots: &Bitmap) -> bool {
        let pairs = || self.masks.iter().zip(&other.masks);
        let growth: i32 = pairs().map(|(a, b)| (a.width - b.width).abs()).sum();
        let shifts: Vec<i32> = pairs().flat_map(|(a, b)| [b.x - a.x, b.right() - a.right()]).chain([0]).collect();
        let is_explained = (self.is_sideways, self.masks.len()) == (other.is_sideways, other.masks.len())
            && pairs().all(|(a, b)| (a.y, a.height) == (b.y, b.height))
            && shifts.iter().all(|shift| shift.abs() <= growth);
        if growth == 0 || !is_explained {
            return false;
        }
        let (before, after) = (edges(&self.slices(dots)), edges(&other.slices(other_dots)));
        before.len() == after.len()
            && before.iter().zip(&after).all(|(a, b)| a.1 == b.1 && shifts.contains(&(b.0 - a.0)))
    }
}

/// The places where a band's pattern changes, and what to. Between them it may stretch, as padding does.
fn edges(slices: &Bitmap) -> Vec<(i32, Vec<u8>)> {
    let blank = vec![0; slices.stride()];
    let slice = |at: i32| if (0..slices.height()).contains(&at) { slices.row(at) } else { &blank };
    (0..=slices.height()).filter(|&at| slice(at) != slice(at - 1)).map(|at| (at, slice(at).to_vec())).collect()
}

/// Paints over the masks of two pictures, and undoes in the second what only the masks' widths have moved.
pub(super) fn settle(old: &mut Bitmap, old_masks: &[Mask], new: &mut Bitmap, new_masks: &[Mask]) {
    old_masks.iter().for_each(|mask| old.fill(mask.area));
    new_masks.iter().for_each(|mask| new.fill(mask.area));
    let (before, mut next) = (bands(old_masks, old.bounds()), 0);
    for band in bands(new_masks, new.bounds()) {
        let is_same = |other: &Band| other.masks == band.masks && old.cropped(other.area) == new.cropped(band.area);
        let mut candidates = before.iter().enumerate().skip(next).take(LOOK_AHEAD);
        if let Some((index, other)) = candidates.find(|(_, it)| is_same(it) || it.flows_into(old, &band, new)) {
            new.erase(band.area);
            new.blit(&old.cropped(other.area), band.area.x, band.area.y);
            next = index + 1;
        }
    }
}
