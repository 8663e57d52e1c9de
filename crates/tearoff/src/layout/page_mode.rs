//! The commands of page mode: things are laid into areas of a page in memory, and the page is printed at once.

use std::mem;

use tearoff_escpos::command::{MotionUnits, Page as Command};
use tearoff_raster::Rect;

use super::Layout;
use super::frame::{Frame, Point};
use super::mark::Mark;
use super::page::{Page, Place};
use super::transcript::{Position, USUAL_COLUMN_WIDTH};
use super::units::Subdots;
use crate::journal::Journal;

impl Layout {
    pub(crate) fn page(&mut self, command: Command, journal: &mut Journal) {
        match command {
            Command::SetArea { x, y, width, height } => {
                let asked = self.area_in_dots(x, y, width, height);
                self.set_area(asked, journal);
            }
            Command::SetDirection(turns) => self.set_direction(turns, journal),
            _ if self.in_page_mode() => self.obey_in_page_mode(command, journal),
            _ => self.obey_in_standard_mode(command, journal),
        }
    }

    fn obey_in_standard_mode(&mut self, command: Command, journal: &mut Journal) {
        match command {
            Command::SetPrintable { width, height, offset } => {
                let asked = Rect::new(self.across(offset), 0, self.across(width), self.down(height).whole());
                self.set_printable(asked, journal);
            }
            Command::Begin => self.begin_page(journal),
            Command::PrintAndEnd if self.profile.quirks().form_feed_feeds_line => self.line_feed(journal),
            // Hosts send these two to be sure of the mode, which is harmless unless they meant to drop text.
            Command::Abandon => {}
            Command::EraseArea if self.line.is_empty() => {}
            _ => self.warn_wrong_mode(journal),
        }
    }

    fn obey_in_page_mode(&mut self, command: Command, journal: &mut Journal) {
        match command {
            Command::Print => self.print_page(journal),
            Command::PrintAndEnd => {
                self.print_page(journal);
                self.end_page();
            }
            Command::Abandon => {
                self.warn_unprinted("ESC S discards it", journal);
                self.end_page();
            }
            Command::EraseArea => self.erase_area(journal),
            // The command names the last row above the baseline.
            Command::MoveTo(row) => self.move_baseline(self.down(row) + Subdots::dots(1), journal),
            Command::MoveBy(rows) => self.move_baseline(self.baseline() + self.down(rows), journal),
            _ => self.warn_wrong_mode(journal),
        }
    }

    /// The current area and direction.
    pub(super) fn frame(&self) -> Frame {
        let mut default_area = self.settings.printable;
        default_area.height = default_area.height.min(self.profile.keys().page_length);
        Frame { area: self.settings.area.unwrap_or(default_area), turns: self.settings.direction }
    }

    pub(super) fn baseline(&self) -> Subdots {
        self.page.as_ref().map_or(Subdots::ZERO, |page| page.baseline)
    }

    /// The baseline at which Font A touches the top of the area.
    fn first_baseline(&self) -> Subdots {
        Subdots::dots(self.first_ascent())
    }

    fn begin_page(&mut self, journal: &mut Journal) {
        if !self.line.is_at_start() {
            journal.warn_mid_line("the printer stays in standard mode");
            return;
        }
        let page = Page::new(self.profile.keys().width, self.first_baseline(), journal.span);
        self.page = Some(Box::new(page));
    }

    pub(super) fn end_page(&mut self) {
        self.page = None;
        self.line.clear();
        if !self.profile.quirks().keeps_page_area {
            self.settings.area = None;
        }
    }

    /// An area is measured on the paper, whatever the page's direction.
    fn area_in_dots(&self, x: MotionUnits, y: MotionUnits, width: MotionUnits, height: MotionUnits) -> Rect {
        Rect::new(
            self.settings.printable.x + self.across_paper(x),
            self.along_paper(y).whole(),
            self.across_paper(width),
            self.along_paper(height).whole(),
        )
    }

    fn set_area(&mut self, asked: Rect, journal: &mut Journal) {
        let Some(area) = trimmed(asked, self.settings.printable, journal) else { return };
        self.lay_line(journal);
        self.settings.area = Some(area);
        self.go_to_starting_corner();
    }

    fn set_direction(&mut self, turns: u8, journal: &mut Journal) {
        self.lay_line(journal);
        self.settings.direction = turns;
        self.go_to_starting_corner();
    }

    fn go_to_starting_corner(&mut self) {
        let baseline = self.first_baseline();
        if let Some(page) = &mut self.page {
            page.start_line_at(baseline);
            self.line.clear();
        }
    }

    fn set_printable(&mut self, asked: Rect, journal: &mut Journal) {
        let keys = self.profile.keys();
        let largest = Rect::new(0, 0, keys.width, keys.max_page_length);
        let Some(printable) = trimmed(asked, largest, journal) else { return };
        self.settings.printable = printable;
        self.settings.area = Some(printable);
    }

    fn move_baseline(&mut self, baseline: Subdots, journal: &mut Journal) {
        let row = baseline.whole() - 1;
        let height = self.frame().inside().height;
        if !(0..=height).contains(&row) {
            let help = || format!("stay within the area's {height} rows, or enlarge it with ESC W");
            journal.warn_out_of_range(format_args!("row {row}"), help);
            return;
        }
        self.lay_line(journal);
        if let Some(page) = &mut self.page {
            page.start_line_at(baseline);
        }
    }

    /// Moves the baseline as a feed does, which may take it out of the area.
    pub(super) fn shift_baseline(&mut self, distance: Subdots) {
        if let Some(page) = &mut self.page {
            page.baseline += distance;
        }
    }

    /// Lays the rest of the line into the page, and gives the height of the whole line.
    pub(super) fn end_page_line(&mut self, journal: &mut Journal) -> i32 {
        self.lay_line(journal);
        match &mut self.page {
            Some(page) => mem::take(&mut page.line_height),
            None => 0,
        }
    }

    /// Moves what the line buffer holds into the page. The print position stays.
    pub(super) fn lay_line(&mut self, journal: &mut Journal) {
        let usual_rise = self.first_ascent();
        let frame = self.frame();
        let Some(page) = &mut self.page else { return };
        // Tall text grows upward from the baseline, so its extra rise is not in the way of the next line.
        let size = self.line.size();
        page.line_height = page.line_height.max(size.rise.min(usual_rise) + size.fall);

        let baseline = page.baseline.whole();
        for placed in self.line.drain() {
            if journal.is_halted() {
                break;
            }
            let corner = Point { x: placed.x, y: baseline - placed.rise };
            let position = Position { x: placed.x, column_width: placed.column_width };
            page.lay(placed.mark, corner, Place { frame, baseline, position }, journal);
        }
    }

    /// Draws a mark that skips the line buffer. `baseline` places its text in the transcript.
    pub(super) fn lay(&mut self, mark: Mark, corner: Point, baseline: i32, journal: &mut Journal) {
        let position = Position { x: corner.x, column_width: USUAL_COLUMN_WIDTH };
        let place = Place { frame: self.frame(), baseline, position };
        if let Some(page) = &mut self.page {
            page.lay(mark, corner, place, journal);
        }
    }

    fn erase_area(&mut self, journal: &mut Journal) {
        self.lay_line(journal);
        let current_area = self.frame().area;
        let Some(page) = &mut self.page else { return };
        let erased = if self.profile.quirks().cancel_erases_page { page.bounds() } else { current_area };
        page.erase(erased, journal);
    }

    fn print_page(&mut self, journal: &mut Journal) {
        self.lay_line(journal);
        let least_length = self.frame().area.bottom();
        if let Some(page) = &mut self.page {
            page.print(&mut self.paper, least_length, self.settings.color, journal);
        }
    }
}

/// As much of an area as lies within bounds. If none does, that is reported.
fn trimmed(asked: Rect, bounds: Rect, journal: &mut Journal) -> Option<Rect> {
    let area = asked.intersection(bounds);
    if area.is_empty() {
        let what = format_args!("an area of {} x {} dots at {}, {}", asked.width, asked.height, asked.x, asked.y);
        let help = || format!("give it a size, and a corner within {} x {} dots", bounds.width, bounds.height);
        journal.warn_out_of_range(what, help);
        return None;
    }
    Some(area)
}
