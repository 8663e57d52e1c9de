//! Lines and boxes: `GS ( Q`.

use tearoff_escpos::command::{MotionUnits, Rule};
use tearoff_raster::{Bitmap, Rect};

use super::Layout;
use super::block::{Anchor, Block};
use super::frame::Point;
use super::mark::Mark;
use super::strokes;
use super::units::Subdots;
use crate::item::Content;
use crate::journal::Journal;

/// A point is moved in to this many dots outside the area. That bounds the drawing, and it is still seen to be clipped.
const MAX_OVERHANG: i32 = 16;

impl Layout {
    pub(crate) fn rule(&mut self, rule: Rule, journal: &mut Journal) {
        let in_page = self.in_page_mode();
        match rule {
            Rule::Line { from, to, pen } if in_page => self.lay_straight_line(self.between(from, to), pen, journal),
            Rule::Rectangle { from, to, pen } if in_page => {
                let bounds = self.between(from, to);
                self.lay_drawing(strokes::rectangle(bounds.width, bounds.height, pen), bounds, journal);
            }
            Rule::Horizontal { from, to, feed, pen } if !in_page => {
                let bounds = self.between([from, feed], [to, feed]);
                self.print_horizontal_rule(bounds, self.down(feed), pen, journal);
            }
            Rule::Vertical { x, start, pen } if !in_page => {
                let x = self.settings.left_margin + self.across(x);
                if start {
                    self.paper.overlay.start_rule(x, pen, journal);
                } else {
                    self.paper.overlay.stop_rule(x);
                }
            }
            _ => self.warn_wrong_mode(journal),
        }
    }

    fn lay_straight_line(&mut self, bounds: Rect, pen: u8, journal: &mut Journal) {
        if bounds.height == 1 {
            self.lay_drawing(strokes::horizontal_line(bounds.width, pen), bounds, journal);
        } else if bounds.width == 1 {
            self.lay_drawing(strokes::vertical_line(bounds.height, pen), bounds, journal);
        } else {
            journal.warn_out_of_range("a slanting line", || "give both ends the same x or the same y".into());
        }
    }

    fn lay_drawing(&mut self, dots: Bitmap, bounds: Rect, journal: &mut Journal) {
        let mark = Mark::new(dots, Content::Image, journal.span);
        self.lay(mark, Point { x: bounds.x, y: bounds.y }, bounds.y, journal);
    }

    /// Prints a rule under the head. The rule's own rows count as part of `feed`.
    fn print_horizontal_rule(&mut self, bounds: Rect, feed: Subdots, pen: u8, journal: &mut Journal) {
        if self.refuses_mid_line(journal, "the rule is not drawn") {
            return;
        }
        let mark = Mark::new(strokes::horizontal_line(bounds.width, pen), Content::Image, journal.span);
        self.line.x = bounds.x;
        self.print_block(Block { justified: false, ..Block::of(mark, Anchor::Stands) }, journal);
        let rest = feed - Subdots::dots(strokes::breadth(pen));
        self.paper.feed(rest.max(Subdots::ZERO), journal);
    }

    /// The box that has two points as its corner dots.
    fn between(&self, from: [MotionUnits; 2], to: [MotionUnits; 2]) -> Rect {
        self.dot_at(from).union(self.dot_at(to))
    }

    fn dot_at(&self, [x, y]: [MotionUnits; 2]) -> Rect {
        let area =
            if self.in_page_mode() { self.frame().inside() } else { Rect::new(0, 0, self.profile.keys().width, 0) };
        let x = self.across(x).min(area.width + MAX_OVERHANG);
        let y = self.down(y).whole().min(area.height + MAX_OVERHANG);
        Rect::new(x, y, 1, 1)
    }
}
