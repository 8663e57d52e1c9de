//! Gives the masked symbols of an old picture the heights that they have in the new one.
//!
//! A symbol that grows pushes the paper below it down, unless it is in a page or an image of fixed size. This makes
//! the same move in the old picture, and loses none of its other dots. What a change of width may move is judged later,
//! as it is for masked text.

use std::ops::Range;

use tearoff_raster::{Bitmap, Rect};

use super::mask::Mask;

/// The old picture as it would be with symbols of the new heights.
pub(super) struct Resized {
    pub(super) dots: Bitmap,
    pub(super) masks: Vec<Mask>,
    pub(super) moves: Moves,
}

/// Where rows were added to the old picture or removed from it, from the top.
#[derive(Clone, Default)]
pub(super) struct Moves(Vec<Move>);

impl Moves {
    /// Where a row of the old picture has gone.
    pub(super) fn moved(&self, row: i32) -> i32 {
        row.saturating_add(self.shift_at(row))
    }

    fn shift_at(&self, row: i32) -> i32 {
        let passed = self.0.partition_point(|step| step.row <= row);
        self.0[..passed].last().map_or(0, |step| step.shift)
    }

    /// Each distance that a part of the paper has moved. Its top has moved by 0.
    pub(super) fn shifts(&self) -> impl Iterator<Item = i32> {
        self.0.iter().map(|step| step.shift).chain([0])
    }
}

/// One masked symbol in both pictures.
struct Pair {
    /// The index of its mask among the old ones.
    index: usize,
    old: Rect,
    new: Rect,
    is_sideways: bool,
}

/// Symbols that are side by side, and the rows that they take in each picture.
struct Group {
    pairs: Vec<Pair>,
    old: Range<i32>,
    new: Range<i32>,
}

/// From this row of the old picture on, all has moved down by `shift`.
#[derive(Clone, Copy)]
struct Move {
    row: i32,
    shift: i32,
}

/// `None` if no symbol has changed its size. Both pictures must have the same masked symbols.
pub(super) fn resize(old: &Bitmap, old_masks: &[Mask], new: &Bitmap, new_masks: &[Mask]) -> Option<Resized> {
    let pairs = pairs(old, old_masks, new, new_masks);
    if !pairs.iter().any(Pair::has_changed_size) {
        return None;
    }
    let mut plan = Plan {
        old_ink: InkRows::of(old, old_masks),
        new_ink: InkRows::of(new, new_masks),
        moves: Moves::default(),
        placed: Vec::new(),
    };
    let (sideways, level): (Vec<Pair>, Vec<Pair>) = pairs.into_iter().partition(|pair| pair.is_sideways);
    for group in groups(level) {
        plan.add(&group);
    }
    for pair in sideways {
        plan.add_sideways(&pair);
    }
    Some(plan.carry_out(old, old_masks))
}

fn pairs(old: &Bitmap, old_masks: &[Mask], new: &Bitmap, new_masks: &[Mask]) -> Vec<Pair> {
    let old_symbols = old_masks.iter().enumerate().filter(|(_, mask)| mask.is_symbol);
    let new_symbols = new_masks.iter().filter(|mask| mask.is_symbol);
    let mut pairs = Vec::new();
    for ((index, old_mask), new_mask) in old_symbols.zip(new_symbols) {
        let old = old_mask.area.intersection(old.bounds());
        let new = new_mask.area.intersection(new.bounds());
        if !old.is_empty() && !new.is_empty() && old_mask.is_sideways == new_mask.is_sideways {
            pairs.push(Pair { index, old, new, is_sideways: new_mask.is_sideways });
        }
    }
    pairs
}

impl Pair {
    fn has_changed_size(&self) -> bool {
        self.old.width != self.new.width || self.old.height != self.new.height
    }
}

fn groups(mut pairs: Vec<Pair>) -> Vec<Group> {
    pairs.sort_by_key(|pair| pair.old.y);
    let mut groups: Vec<Group> = Vec::new();
    for pair in pairs {
        match groups.last_mut() {
            Some(last) if pair.old.y < last.old.end || pair.new.y < last.new.end => {
                last.old.end = last.old.end.max(pair.old.bottom());
                last.new = last.new.start.min(pair.new.y)..last.new.end.max(pair.new.bottom());
                last.pairs.push(pair);
            }
            _ => groups.push(Group {
                old: pair.old.y..pair.old.bottom(),
                new: pair.new.y..pair.new.bottom(),
                pairs: vec![pair],
            }),
        }
    }
    groups
}

/// Whether the edges of a stretch have moved no further than its change of length explains.
fn stays_in_place(old: Range<i32>, new: Range<i32>) -> bool {
    let growth = (old.len() as i32 - new.len() as i32).abs();
    (new.start - old.start).abs() <= growth && (new.end - old.end).abs() <= growth
}

/// For each row of a picture, whether it has anything but masked symbols.
struct InkRows(Vec<bool>);

impl InkRows {
    fn of(dots: &Bitmap, masks: &[Mask]) -> Self {
        let mut rest = dots.clone();
        for mask in masks {
            if mask.is_symbol { rest.erase(mask.area) } else { rest.fill(mask.area) }
        }
        Self((0..rest.height()).map(|y| !rest.is_blank(Rect::new(0, y, rest.width(), 1))).collect())
    }

    fn has_ink(&self, row: i32) -> bool {
        usize::try_from(row).is_ok_and(|row| self.0.get(row) == Some(&true))
    }

    fn first_in(&self, mut rows: Range<i32>) -> Option<i32> {
        rows.find(|&row| self.has_ink(row))
    }

    /// The first row with ink from here on, or else the end of the paper.
    fn next_from(&self, row: i32) -> i32 {
        let end = self.0.len() as i32;
        self.first_in(row..end).unwrap_or(end)
    }
}

/// The changes to make to the old picture.
struct Plan {
    old_ink: InkRows,
    new_ink: InkRows,
    moves: Moves,
    /// The index of each resized mask, with its box after the moves.
    placed: Vec<(usize, Rect)>,
}

impl Plan {
    fn add(&mut self, group: &Group) {
        if !group.pairs.iter().any(Pair::has_changed_size) {
            return;
        }
        let shift = self.moves.shift_at(group.old.start);
        let top = if self.has_moved_nothing(group, shift) {
            group.new.start
        } else if self.add_moves(group, shift) {
            group.old.start + shift
        } else {
            return;
        };
        for pair in &group.pairs {
            let y = top + pair.new.y - group.new.start;
            self.placed.push((pair.index, Rect { y, height: pair.new.height, ..pair.old }));
        }
    }

    /// Whether the symbols have grown or shrunk where they were, and the next thing below them has kept its place.
    fn has_moved_nothing(&self, group: &Group, shift: i32) -> bool {
        let old = group.old.start + shift..group.old.end + shift;
        let bottom = old.end.max(group.new.end);
        let next_is_in_place = self.old_ink.next_from(bottom - shift) + shift == self.new_ink.next_from(bottom);
        let mut rows = old.start.min(group.new.start)..bottom;
        let has_same_rows = rows.all(|row| self.old_ink.has_ink(row - shift) == self.new_ink.has_ink(row));
        next_is_in_place && has_same_rows && stays_in_place(old, group.new.clone())
    }

    /// Adds or removes rows at the top and the bottom of a group. It refuses to remove a row that has ink.
    fn add_moves(&mut self, group: &Group, shift: i32) -> bool {
        let growth = group.new.len() as i32 - group.old.len() as i32;
        // What is beside a symbol may be lined up with its top, its middle or its bottom.
        let mut above = 0;
        if let Some(old_ink) = self.old_ink.first_in(group.old.clone())
            && let Some(new_ink) = self.new_ink.first_in(group.new.clone())
        {
            above = ((new_ink - group.new.start) - (old_ink - group.old.start)).clamp(growth.min(0), growth.max(0));
        }
        let kept = group.old.start - above.min(0)..group.old.end + (growth - above).min(0);
        let removed = [group.old.start..kept.start, kept.end..group.old.end];
        if removed.into_iter().any(|rows| self.old_ink.first_in(rows).is_some()) {
            return false;
        }
        self.moves.0.push(Move { row: kept.start, shift: shift + above });
        self.moves.0.push(Move { row: group.old.end, shift: shift + growth });
        true
    }

    /// A sideways symbol is in a page, and its height lies across the paper.
    fn add_sideways(&mut self, pair: &Pair) {
        if stays_in_place(pair.old.x..pair.old.right(), pair.new.x..pair.new.right()) {
            let y = self.moves.moved(pair.old.y);
            self.placed.push((pair.index, Rect { y, height: pair.old.height, ..pair.new }));
        }
    }

    fn carry_out(self, old: &Bitmap, old_masks: &[Mask]) -> Resized {
        let mut masks = old_masks.to_vec();
        for mask in &mut masks {
            mask.area.y = self.moves.moved(mask.area.y);
        }
        let mut rest = old.clone();
        for &(index, area) in &self.placed {
            rest.erase(old_masks[index].area);
            masks[index].area = area;
        }

        let end = Move { row: old.height(), shift: self.moves.shift_at(old.height()) };
        let mut dots = Bitmap::new(old.width(), end.row + end.shift);
        let mut start = Move { row: 0, shift: 0 };
        for &next in self.moves.0.iter().chain([&end]) {
            // The rows that are removed are blank, so it does no harm that the next part is laid over them.
            let part = rest.cropped(Rect::new(0, start.row, old.width(), next.row - start.row));
            dots.blit(&part, 0, start.row + start.shift);
            start = next;
        }
        Resized { dots, masks, moves: self.moves }
    }
}
