//! Finds ink in the blank margin that a scanner needs around a symbol.

use std::mem;

use tearoff_raster::Rect;

use crate::diagnostic::Span;
use crate::item::Content;
use crate::job::Strip;
use crate::journal::{Journal, say};
use crate::{Item, Rule};

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
    Top,
    Bottom,
}

impl Side {
    /// The margin of `depth` dots on this side of a symbol.
    fn margin(self, symbol: Rect, depth: i32) -> Rect {
        match self {
            Self::Left => Rect { x: symbol.x - depth, width: depth, ..symbol },
            Self::Right => Rect { x: symbol.right(), width: depth, ..symbol },
            Self::Top => Rect { y: symbol.y - depth, height: depth, ..symbol },
            Self::Bottom => Rect { y: symbol.bottom(), height: depth, ..symbol },
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::Left => "left of",
            Self::Right => "right of",
            Self::Top => "above",
            Self::Bottom => "below",
        }
    }

    /// `feed` is the command that feeds the depth of the margin.
    fn how_to_leave_margin(self, feed: &str) -> String {
        match self {
            Self::Left | Self::Right => "by moving it or its neighbour aside".to_owned(),
            Self::Top => format!("with {feed} before it"),
            Self::Bottom => format!("with {feed} after it"),
        }
    }
}

/// A symbol with ink too close to it.
struct Crowded {
    span: Span,
    title: &'static str,
    side: Side,
    /// The blank dots that it needs on that side.
    needed: i32,
}

/// Reports each symbol of a finished job that has ink too close to it on its own piece of paper.
/// `feed_command` names the command that feeds so many dots.
pub(crate) fn quiet_zones(strip: &Strip, feed_command: impl Fn(i32) -> String, journal: &mut Journal) {
    let items = &journal.report.items;
    let crowded: Vec<Crowded> = items.iter().filter_map(|item| find_crowding(item, strip)).collect();
    for Crowded { span, title, side, needed } in crowded {
        journal.warn_at(
            Rule::QuietZone,
            span,
            say!("there is ink within {needed} dots {} the {title} symbol, which can stop it scanning", side.words();
                 "the printer adds no margin to a symbol: leave one, {}", side.how_to_leave_margin(&feed_command(needed))),
        );
    }
}

/// The first side that lacks its margin, if the item is a symbol.
fn find_crowding(item: &Item, strip: &Strip) -> Option<Crowded> {
    let Content::Symbol { format, quiet_zone, .. } = item.content else { return None };
    let (mut beside, mut above_and_below) = quiet_zone;
    if !item.turns.is_multiple_of(2) {
        mem::swap(&mut beside, &mut above_and_below);
    }
    let symbol = item.visible.translated(0, strip.leader);
    let piece = piece_at(symbol.y, strip);
    for side in [Side::Left, Side::Right, Side::Top, Side::Bottom] {
        let needed = match side {
            Side::Left | Side::Right => beside,
            Side::Top | Side::Bottom => above_and_below,
        };
        let margin = side.margin(symbol, needed).intersection(piece);
        if !strip.dots.is_blank(margin) {
            return Some(Crowded { span: item.span, title: format.title(), side, needed });
        }
    }
    None
}

/// The piece of paper, from cut to cut, that holds a row.
fn piece_at(row: i32, strip: &Strip) -> Rect {
    let cuts_above = strip.cuts.partition_point(|cut| cut.row <= row);
    let top = strip.cuts[..cuts_above].last().map_or(0, |cut| cut.row);
    let bottom = strip.cuts.get(cuts_above).map_or(strip.dots.height(), |cut| cut.row);
    Rect::new(0, top, strip.dots.width(), bottom - top)
}
