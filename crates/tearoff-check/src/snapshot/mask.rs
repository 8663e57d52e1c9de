//! Takes masked boxes out of two pictures before they are compared.
//!
//! Masked text may change its width, and so push the rest of its line along. That much is forgiven, and no more: the
//! rest must keep its dots, and either stay where it was or move with an edge of a mask.

use tearoff_raster::{Bitmap, Rect};

/// How many lines with masks may have been removed before the ones after them are no longer paired up.
const LOOK_AHEAD: usize = 8;

/// A box on the paper whose dots are not compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mask {
    pub(super) area: Rect,
    /// Whether its line runs along the paper.
    pub(super) is_sideways: bool,
    /// Whether it hides a symbol, which may also change its height. Text may not.
    pub(super) is_symbol: bool,
}

impl Mask {
    /// Its box, with x along its line.
    fn area_in_line(self) -> Rect {
        if self.is_sideways { transposed(self.area) } else { self.area }
    }
}

fn transposed(area: Rect) -> Rect {
    Rect::new(area.y, area.x, area.height, area.width)
}

/// Paints over the masks of two pictures, and undoes in the new one what only the masks' widths have moved.
pub(super) fn apply_masks(old: &mut Bitmap, old_masks: &[Mask], new: &mut Bitmap, new_masks: &[Mask]) {
    for mask in old_masks {
        old.fill(mask.area);
    }
    for mask in new_masks {
        new.fill(mask.area);
    }
    let old_bands = bands(old_masks, old.bounds());
    let mut unpaired = &old_bands[..];
    for band in bands(new_masks, new.bounds()) {
        let mut candidates = unpaired.iter().take(LOOK_AHEAD);
        let Some(index) = candidates.position(|old_band| old_band.matches(old, &band, new)) else { continue };
        new.erase(band.area);
        new.blit(&old.cropped(unpaired[index].area), band.area.x, band.area.y);
        unpaired = &unpaired[index + 1..];
    }
}

/// A line that holds masks, from edge to edge of the paper.
struct Band {
    area: Rect,
    is_sideways: bool,
    /// In order, with x along the band and y counted from its edge.
    masks: Vec<Rect>,
}

fn bands(masks: &[Mask], paper: Rect) -> Vec<Band> {
    let mut on_paper = Vec::new();
    for mask in masks {
        let area = mask.area.intersection(paper);
        if !area.is_empty() {
            on_paper.push(Mask { area, ..*mask });
        }
    }
    on_paper.sort_by_key(|mask| (mask.is_sideways, mask.area_in_line().y));
    on_paper.chunk_by(share_a_band).map(|masks| Band::around(masks, paper)).collect()
}

fn share_a_band(mask: &Mask, next: &Mask) -> bool {
    mask.is_sideways == next.is_sideways && next.area_in_line().y < mask.area_in_line().bottom()
}

/// A place along a band where its pattern changes. Between two edges the band may stretch, as padding does.
struct Edge {
    place: i32,
    /// The dots across the band from here on.
    dots: Vec<u8>,
}

impl Band {
    /// The band of one or more masks on the same line.
    fn around(masks: &[Mask], paper: Rect) -> Self {
        let mut all = Rect::default();
        for mask in masks {
            all = all.union(mask.area_in_line());
        }
        let is_sideways = masks[0].is_sideways;
        let area = if is_sideways {
            transposed(Rect { x: 0, width: paper.height, ..all })
        } else {
            Rect { x: 0, width: paper.width, ..all }
        };
        let mut masks: Vec<Rect> = masks.iter().map(|mask| mask.area_in_line().translated(0, -all.y)).collect();
        masks.sort_by_key(|mask| mask.x);
        Self { area, is_sideways, masks }
    }

    /// Whether another band is this one, except for what the widths of the masks explain.
    fn matches(&self, dots: &Bitmap, other: &Self, other_dots: &Bitmap) -> bool {
        if self.masks == other.masks && dots.cropped(self.area) == other_dots.cropped(other.area) {
            return true;
        }
        let Some(shifts) = self.allowed_shifts(other) else { return false };
        let before = self.edges(dots);
        let after = other.edges(other_dots);
        let has_only_moved = |old: &Edge, new: &Edge| old.dots == new.dots && shifts.contains(&(new.place - old.place));
        before.len() == after.len() && before.iter().zip(&after).all(|(old, new)| has_only_moved(old, new))
    }

    /// The distances that the rest of the line may have moved. `None` if the masks' widths explain no move.
    fn allowed_shifts(&self, other: &Self) -> Option<Vec<i32>> {
        if self.is_sideways != other.is_sideways || self.masks.len() != other.masks.len() {
            return None;
        }
        let mut growth = 0;
        let mut shifts = vec![0];
        for (old, new) in self.masks.iter().zip(&other.masks) {
            if old.y != new.y || old.height != new.height {
                return None;
            }
            growth += (old.width - new.width).abs();
            shifts.push(new.x - old.x);
            shifts.push(new.right() - old.right());
        }
        if growth == 0 || shifts.iter().any(|shift| shift.abs() > growth) {
            return None;
        }
        Some(shifts)
    }

    fn edges(&self, dots: &Bitmap) -> Vec<Edge> {
        // Turned so that each row is one place along the band.
        let quarter_turns = if self.is_sideways { 0 } else { 3 };
        let band = dots.cropped(self.area).turned(quarter_turns);
        let blank = vec![0; band.stride()];
        let mut edges = Vec::new();
        let mut previous = &blank[..];
        for place in 0..=band.height() {
            let here = if place < band.height() { band.row(place) } else { &blank };
            if here != previous {
                edges.push(Edge { place, dots: here.to_vec() });
            }
            previous = here;
        }
        edges
    }
}
