//! Turns and clips a mark as it is drawn on the page or the paper.

use tearoff_raster::Rect;

use super::imprint::{Imprint, Surface};
use super::mark::Mark;
use crate::item::Content;
use crate::journal::{Journal, excerpt, say};
use crate::{Color, Item, Rule};

/// Quarter turns that make something upside down.
const HALF_TURN: u8 = 2;

/// A place in a frame, in dots.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub(super) x: i32,
    pub(super) y: i32,
}

/// A box on a canvas, with its own coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Frame {
    /// In the canvas's coordinates.
    pub(super) area: Rect,
    /// Quarter turns counterclockwise.
    pub(super) turns: u8,
}

impl Frame {
    /// The frame of one line of standard mode.
    pub(super) fn on_paper(rows: Rect, upside_down: bool) -> Self {
        let turns = if upside_down { HALF_TURN } else { 0 };
        Self { area: rows, turns }
    }

    /// The box in its own coordinates. A quarter turn swaps its width and height.
    pub(super) fn inside(self) -> Rect {
        let Rect { width, height, .. } = self.area;
        if self.turns.is_multiple_of(2) { Rect::new(0, 0, width, height) } else { Rect::new(0, 0, height, width) }
    }

    /// From the frame's coordinates to the canvas's.
    fn to_canvas(self, rect: Rect) -> Rect {
        let inside = self.inside();
        let from_right = inside.width - rect.right();
        let from_bottom = inside.height - rect.bottom();
        let turned = match self.turns {
            0 => rect,
            1 => Rect::new(rect.y, from_right, rect.height, rect.width),
            2 => Rect::new(from_right, from_bottom, rect.width, rect.height),
            _ => Rect::new(from_bottom, rect.x, rect.height, rect.width),
        };
        turned.translated(self.area.x, self.area.y)
    }

    /// Draws a mark from its top left corner, keeping what lies within `clip`. Gives its item unless none of it shows.
    pub(super) fn draw(
        self,
        canvas: &mut impl Surface,
        mut mark: Mark,
        corner: Point,
        clip: Rect,
        journal: &mut Journal,
    ) -> Option<Item> {
        journal.charge_drawing(&mark.dots);
        let whole = Rect::new(corner.x, corner.y, mark.width(), mark.height());
        let mut drawn = mark.dots.bounds().translated(corner.x, corner.y);
        if !clip.contains(drawn) {
            warn_if_ink_is_lost(&mark, corner, clip, journal);
            drawn = drawn.intersection(clip);
            mark.dots = mark.dots.cropped(drawn.translated(-corner.x, -corner.y));
        }
        let visible = whole.intersection(clip);
        if visible.is_empty() {
            return None;
        }
        let target = self.to_canvas(drawn);
        let dots = mark.dots.turned(self.turns);
        if let Some(lettering) = mark.lettering {
            let part = drawn.translated(-corner.x, -corner.y);
            canvas.add_imprint(&dots, Imprint::of_text(lettering, part, self.turns, mark.color, target), journal);
        } else if mark.color == Color::Red {
            canvas.add_imprint(&dots, Imprint::of_dots(dots.clone(), mark.color, target), journal);
        } else {
            canvas.add_plain(&dots, target, journal);
        }

        let mut item = Item {
            span: mark.span,
            whole: self.to_canvas(whole),
            visible: self.to_canvas(visible),
            turns: self.turns,
            color: mark.color,
            content: mark.content,
        };
        if visible != whole {
            blank_out_hidden_characters(&mut item);
        }
        journal.charge_item(&item);
        Some(item)
    }
}

fn blank_out_hidden_characters(item: &mut Item) {
    let visible = item.visible;
    item.blank_out(|cell| cell.intersection(visible).is_empty());
}

/// What clipping takes from a mark.
struct Loss {
    edge: &'static str,
    dots: i32,
    help: String,
}

impl Loss {
    /// `left` is where the mark starts, with any blank margin.
    fn of(ink: Rect, left: i32, clip: Rect) -> Self {
        if ink.y < clip.y {
            let dots = clip.y - ink.y;
            let help =
                format!("its bottom edge is at the print position, so first move {dots} dots down with GS $ or LF");
            Self { edge: "top", dots, help }
        } else if ink.bottom() > clip.bottom() {
            let dots = ink.bottom() - clip.bottom();
            let help = format!("make the area at least {} dots tall with ESC W, or move it up", clip.height + dots);
            Self { edge: "bottom", dots, help }
        } else {
            let at_right = ink.right() - clip.right();
            let at_left = clip.x - ink.x;
            let room = clip.right() - left.max(clip.x);
            let help = if room > 0 {
                format!("make it at most {room} dots wide, or undo the margin, width or position that takes up room")
            } else {
                "it starts past the end of the line: end the line with LF (0A) before it".to_owned()
            };
            Self { edge: "side", dots: at_right.max(at_left), help }
        }
    }
}

/// Reports a mark that has ink outside `clip`. Losing a blank margin does no harm.
fn warn_if_ink_is_lost(mark: &Mark, corner: Point, clip: Rect, journal: &mut Journal) {
    let own_box = Rect::new(0, 0, mark.width(), mark.height());
    let ink = mark.dots.ink_box(own_box).unwrap_or_default().translated(corner.x, corner.y);
    if clip.contains(ink) {
        return;
    }
    let Loss { edge, dots, help } = Loss::of(ink, corner.x, clip);
    let width = clip.width;
    journal.warn_at(
        Rule::Clipped,
        mark.span,
        say!("{} loses {dots} dots at the {edge} of an area {width} dots wide", describe(&mark.content); "{help}"),
    );
}

fn describe(content: &Content) -> String {
    match content {
        Content::Text { text, .. } => format!("the text {}", excerpt(text)),
        Content::Image => "an image".to_owned(),
        Content::Symbol { format, .. } => format!("the {} symbol", format.title()),
    }
}
