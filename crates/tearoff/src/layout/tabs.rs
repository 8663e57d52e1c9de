//! Tab stops: `ESC D` and `HT`.

use super::Layout;
use super::settings::{PerMode, TabStops};
use crate::Rule;
use crate::journal::{Journal, say};

/// The columns of the default font between the tab stops at power-on.
const DEFAULT_STOP_COLUMNS: i32 = 8;
const DEFAULT_STOP_COUNT: i32 = 31;

impl Layout {
    /// `sound` is false if the command had columns that the printer did not keep.
    pub(super) fn set_tabs(
        &mut self,
        columns: Vec<u8>,
        sound: bool,
        column_width: PerMode<i32>,
        journal: &mut Journal,
    ) {
        if !sound {
            let kept = columns.len();
            journal.warn(
                Rule::BadParameter,
                say!("ESC D sets only {kept} of its tab stops";
                     "send at most 32 columns, in ascending order, and then NUL (00)"),
            );
        }
        self.settings.tabs = TabStops::Set { columns, column_width };
    }

    pub(super) fn tab(&mut self, journal: &mut Journal) {
        if !self.has_tab_stops() {
            self.warn_of_missing_stop(journal);
            return;
        }
        let width = self.print_area().width;
        let last_tab_feeds = self.profile.quirks().last_tab_feeds;

        // On a full line, the tab moves along the next line.
        let is_line_full = self.line.x >= width && !self.line.is_at_start();
        if is_line_full && (last_tab_feeds || self.next_tab_stop().is_some()) {
            self.wrap(journal.span, journal);
        }

        let stop = self.next_tab_stop();
        let is_stop_on_line = stop.is_some_and(|stop| stop < width);
        if last_tab_feeds && !is_stop_on_line {
            self.wrap(journal.span, journal);
        } else if let Some(stop) = stop {
            self.line.move_to(stop.min(width));
        } else {
            self.warn_of_missing_stop(journal);
        }
    }

    fn warn_of_missing_stop(&self, journal: &mut Journal) {
        let column_width = match &self.settings.tabs {
            TabStops::Set { column_width, .. } => column_width.get(self.mode()),
            TabStops::Default => self.first_face().width(),
        };
        let column = self.line.x / column_width.max(1);
        journal.warn(
            Rule::WrongMode,
            say!("HT does nothing, because there is no tab stop after column {column}";
                 "shorten the text before it, or set a later stop with ESC D (1B 44 n 00)"),
        );
    }

    fn has_tab_stops(&self) -> bool {
        match &self.settings.tabs {
            TabStops::Default => true,
            TabStops::Set { columns, .. } => !columns.is_empty(),
        }
    }

    /// The first stop to the right of the print position, in dots.
    fn next_tab_stop(&self) -> Option<i32> {
        match &self.settings.tabs {
            TabStops::Default => {
                let interval = DEFAULT_STOP_COLUMNS * self.default_face().width();
                let number = self.line.x / interval + 1;
                if number <= DEFAULT_STOP_COUNT { Some(number * interval) } else { None }
            }
            TabStops::Set { columns, column_width } => {
                let column_width = column_width.get(self.mode());
                let mut stops = columns.iter().map(|&column| i32::from(column) * column_width);
                stops.find(|&stop| stop > self.line.x)
            }
        }
    }
}
