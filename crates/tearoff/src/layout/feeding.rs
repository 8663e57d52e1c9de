//! Ends a line: draws what the line buffer holds, and moves the paper or the page's baseline.

use tearoff_raster::Rect;

use super::frame::{Frame, Point};
use super::transcript::{self, Position};
use super::units::Subdots;
use super::{Layout, Reductions, justify};
use crate::journal::{Journal, say};
use crate::limits::cost;
use crate::{Color, Rule, lint};

/// No one command feeds more than 1016 mm.
const MAX_FEED_INCHES: i32 = 40;

/// How far a command asks to feed.
#[derive(Clone, Copy)]
pub(super) struct Feed {
    /// For the line that is printed, which takes its own height if that is more.
    first_line: Subdots,
    /// For the blank lines after it.
    rest: Subdots,
    /// The lines that the feed counts as in the transcript.
    lines: u8,
}

impl Feed {
    pub(super) fn by_distance(distance: Subdots) -> Self {
        Self { first_line: distance, rest: Subdots::ZERO, lines: 0 }
    }

    pub(super) fn by_lines(lines: u8, spacing: Subdots) -> Self {
        if lines == 0 {
            return Self::by_distance(Subdots::ZERO);
        }
        Self { first_line: spacing, rest: spacing * (lines - 1), lines }
    }

    /// The whole distance, when the printed line is `line_height` dots high.
    fn distance(self, line_height: i32) -> Subdots {
        self.first_line.max(Subdots::dots(line_height)) + self.rest
    }

    /// Only feeds by lines are shortened.
    fn reduced(self, reductions: Reductions, line_height: i32) -> Self {
        if self.lines == 0 {
            return self;
        }
        let first_reduction = if line_height > 0 { reductions.line_spacing } else { reductions.blank_lines };
        Self {
            first_line: self.first_line.less_quarters(first_reduction),
            rest: self.rest.less_quarters(reductions.blank_lines),
            lines: self.lines,
        }
    }

    /// The lines that are left blank. A printed line takes the place of the first.
    fn blank_lines(self, line_height: i32) -> u8 {
        if line_height > 0 { self.lines.saturating_sub(1) } else { self.lines }
    }
}

impl Layout {
    pub(crate) fn line_feed(&mut self, journal: &mut Journal) {
        self.print_line(Feed::by_lines(1, self.line_spacing()), journal);
    }

    /// Prints the line, and feeds.
    pub(super) fn print_line(&mut self, feed: Feed, journal: &mut Journal) {
        let most = self.most_feed(feed.first_line + feed.rest, journal);
        if self.in_page_mode() {
            let height = self.end_page_line(journal);
            self.shift_baseline(feed.distance(height).min(most));
        } else if self.lines_to_drop > 0 && feed.lines > 0 {
            self.lines_to_drop -= 1;
        } else {
            let height = self.draw_line(journal);
            write_blank_lines(feed.blank_lines(height), journal);
            let distance = feed.reduced(self.reductions, height).distance(height);
            self.paper.feed(distance.min(most), journal);
        }
        self.line.clear();
    }

    /// The most that one command feeds. Asking for more is reported.
    pub(crate) fn most_feed(&self, asked: Subdots, journal: &mut Journal) -> Subdots {
        let most = MAX_FEED_INCHES * self.profile.keys().dpi.y;
        journal.at_most("the feed", asked.whole(), most);
        Subdots::dots(most)
    }

    /// Prints the line, and feeds backward.
    pub(super) fn feed_back(&mut self, distance: Subdots, journal: &mut Journal) {
        if self.in_page_mode() {
            self.end_page_line(journal);
            self.shift_baseline(-distance);
        } else {
            self.draw_line(journal);
            self.paper.feed_back(distance);
        }
        self.line.clear();
    }

    /// Prints the line and leaves the paper where it is, on a model whose `CR` does that.
    pub(super) fn carriage_return(&mut self, journal: &mut Journal) {
        if self.profile.quirks().carriage_return_prints && !self.in_page_mode() {
            self.draw_line(journal);
            self.line.clear();
        }
    }

    /// Reports a backward feed that is too long. The line is still printed.
    pub(super) fn refuse_feed_back(&mut self, journal: &mut Journal) {
        journal.warn(
            Rule::BadParameter,
            say!("the paper cannot go back so far, and stays where it is"; "feed back at most 48 units or 2 lines"),
        );
        self.feed_back(Subdots::ZERO, journal);
    }

    /// Draws the line under the head, and gives its height.
    fn draw_line(&mut self, journal: &mut Journal) -> i32 {
        let size = self.line.size();
        let area = self.print_area();
        let start = area.left + justify(self.settings.justification, area.width - self.line.extent());
        let frame = Frame::on_paper(self.paper.make_room(size.height(), journal), self.settings.upside_down);
        let clip = Rect::new(area.left, 0, area.width, size.height());

        let mut items = Vec::new();
        let mut positions = Vec::new();
        let mut drawn_to = 0;
        for mut placed in self.line.drain() {
            if self.settings.color == Color::Red {
                placed.mark.color = Color::Red;
            }
            let goes_back = placed.x < drawn_to;
            drawn_to = drawn_to.max(placed.x + placed.mark.width());
            let corner = Point { x: start + placed.x, y: size.rise - placed.rise };
            if let Some(item) = frame.draw(&mut self.paper, placed.mark, corner, clip, journal) {
                if goes_back {
                    lint::overprint(&item, &items, journal);
                }
                items.push(item);
                positions.push(Position { x: corner.x, column_width: placed.column_width });
            }
            if journal.is_halted() {
                break;
            }
        }

        if self.profile.quirks().carriage_return_prints {
            self.paper.passes.add(&items, &positions, size.height(), journal);
        } else {
            transcript::write_items(&mut journal.report.text, &items, &positions);
        }
        for item in items {
            self.record(item, lint::Placement::InLine, journal);
        }
        size.height().max(self.paper.passes.height)
    }
}

fn write_blank_lines(count: u8, journal: &mut Journal) {
    journal.charge(i64::from(count) * cost::KEPT_BYTE);
    for _ in 0..count {
        journal.report.text.push('\n');
    }
}
