//! The commands that feed, move the print position, and set up the line.

use tearoff_escpos::command::{Justification, Layout as Command, MotionUnits};

use super::Layout;
use super::feeding::Feed;
use super::settings::PerMode;
use super::units::{Subdots, Units};
use crate::Rule;
use crate::journal::{Journal, say};

/// How far one command may feed backward.
const MAX_UNITS_BACK: i32 = 48;
const MAX_LINES_BACK: u8 = 2;

/// The dots in a column of the left blank.
const BLANK_COLUMN_WIDTH: i32 = 12;

impl Layout {
    /// `column_widths` gives the advance of a character in standard mode and in page mode, by which `ESC D` measures.
    pub(crate) fn execute(
        &mut self,
        command: Command,
        column_widths: impl FnOnce(&Self) -> [i32; 2],
        journal: &mut Journal,
    ) {
        let paper_width = self.profile.keys().width;
        match command {
            Command::LineFeed => self.line_feed(journal),
            Command::CarriageReturn if self.profile.keys().auto_line_feed => self.line_feed(journal),
            Command::CarriageReturn => self.carriage_return(journal),
            Command::Feed(distance) => self.feed_by(distance, journal),
            Command::FeedLines(lines) => self.print_line(Feed::by_lines(lines, self.line_spacing()), journal),
            Command::FeedBack(distance) if distance.0 > MAX_UNITS_BACK => self.refuse_feed_back(journal),
            Command::FeedBack(distance) => self.feed_back(self.down(distance), journal),
            Command::FeedLinesBack(lines) if lines > MAX_LINES_BACK => self.refuse_feed_back(journal),
            Command::FeedLinesBack(lines) => self.feed_back(self.line_spacing() * lines, journal),

            Command::Tab => self.tab(journal),
            Command::MoveTo(x) => self.move_to(self.across(x), journal),
            Command::MoveBy(distance) => self.move_by(self.across(distance), journal),
            Command::GoToLineStart { print } => self.go_to_line_start(print, journal),

            Command::SetLineSpacing(spacing) => self.set_line_spacing(spacing),
            Command::SetTabs { columns, sound } => {
                let [standard, page] = column_widths(self);
                self.set_tabs(columns, sound, PerMode { standard, page }, journal);
            }
            Command::Justify(justification) => self.set_justification(justification, journal),
            Command::SetRed(red) => self.set_line_color(red, journal),
            Command::SetUpsideDown(on) => self.set_upside_down(on, journal),
            Command::SetLeftMargin(x) => {
                let margin = journal.at_most("the left margin", self.across_paper(x), paper_width);
                self.set_left_margin(margin, journal);
            }
            Command::SetLeftBlank(columns) => {
                let margin = i32::from(columns) * BLANK_COLUMN_WIDTH;
                self.set_left_margin(margin.min(paper_width), journal);
            }
            Command::SetPrintWidth(width) => self.set_print_width(self.across_paper(width).min(paper_width), journal),
            Command::SetMotionUnits { x, y } => self.settings.units = Units::new(self.profile.keys(), x, y),
        }
    }

    /// `ESC J`. On some models it counts the rows of a raster band just before it, as it does those of a line of text.
    fn feed_by(&mut self, units: MotionUnits, journal: &mut Journal) {
        let mut distance = self.down(units);
        if !self.in_page_mode()
            && self.line.is_empty()
            && let Some(band_rows) = self.bands.watch_feed(units.0, self.paper.row())
            && self.profile.quirks().feed_counts_band
        {
            distance = (distance - Subdots::dots(band_rows)).max(Subdots::ZERO);
        }
        self.print_line(Feed::by_distance(distance), journal);
    }

    fn move_to(&mut self, x: i32, journal: &mut Journal) {
        let quirks = self.profile.quirks();
        if quirks.ignores_moves_after_text && !self.line.is_empty() {
            self.warn_move_is_ignored(journal);
        } else if self.is_in_print_area(x) {
            self.line.move_to(x);
        } else if quirks.position_past_edge_feeds {
            self.wrap(journal.span, journal);
        } else {
            self.warn_outside_print_area(x, journal);
        }
    }

    fn move_by(&mut self, distance: i32, journal: &mut Journal) {
        let x = self.line.x + distance;
        if self.profile.quirks().ignores_moves_after_text && distance < 0 {
            self.warn_move_is_ignored(journal);
        } else if self.is_in_print_area(x) {
            self.line.move_to(x);
        } else {
            self.warn_outside_print_area(x, journal);
        }
    }

    fn is_in_print_area(&self, x: i32) -> bool {
        (0..=self.print_area().width).contains(&x)
    }

    fn warn_move_is_ignored(&self, journal: &mut Journal) {
        let printer = self.profile.name();
        let command = journal.command();
        journal.warn(
            Rule::UnsupportedCommand,
            say!("{printer} ignores {command} after text, or to the left"; "pad the line with spaces"),
        );
    }

    fn warn_outside_print_area(&self, x: i32, journal: &mut Journal) {
        let width = self.print_area().width;
        let help = || {
            let last = self.units_across(width);
            format!("the print area is {width} dots wide: stay within ESC $ {last}, with the low byte first")
        };
        journal.warn_out_of_range(format_args!("position {x}"), help);
    }

    /// Prints or drops what the line holds.
    fn go_to_line_start(&mut self, print: bool, journal: &mut Journal) {
        if self.in_page_mode() {
            self.warn_wrong_mode(journal);
        } else if print && !self.line.is_at_start() {
            self.line_feed(journal);
        } else {
            self.line.clear();
        }
    }

    /// `None` is the model's own spacing.
    fn set_line_spacing(&mut self, spacing: Option<MotionUnits>) {
        let spacing = match spacing {
            Some(distance) => self.down(distance),
            None => Subdots::dots(self.profile.keys().line_spacing),
        };
        self.settings.line_spacing.set(self.mode(), spacing);
        self.paper.line_spacing = self.settings.line_spacing.standard.whole();
    }

    fn set_justification(&mut self, justification: Justification, journal: &mut Journal) {
        if justification != self.settings.justification && self.accepts_line_setting(journal) {
            self.settings.justification = justification;
        }
    }

    fn set_upside_down(&mut self, on: bool, journal: &mut Journal) {
        if on != self.settings.upside_down && self.accepts_line_setting(journal) {
            self.settings.upside_down = on;
        }
    }

    fn set_left_margin(&mut self, margin: i32, journal: &mut Journal) {
        if margin != self.settings.left_margin && self.accepts_line_setting(journal) {
            self.settings.left_margin = margin;
        }
    }

    fn set_print_width(&mut self, width: i32, journal: &mut Journal) {
        if width != self.settings.print_width && self.accepts_line_setting(journal) {
            self.settings.print_width = width;
        }
    }

    /// Whether a setting for whole lines of standard mode may change. A change that will not show at once is reported.
    fn accepts_line_setting(&self, journal: &mut Journal) -> bool {
        if self.in_page_mode() {
            // The printer keeps it for when the page has ended.
            self.warn_wrong_mode(journal);
            return true;
        }
        self.is_at_rest(journal, "the printer ignores it, for this line and the next ones")
    }
}
