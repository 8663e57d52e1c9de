//! Red ink: whether the model has it, and the colour that `ESC r` gives to whole lines.

use super::Layout;
use crate::journal::{Journal, say};
use crate::{Color, Rule};

impl Layout {
    /// The colour that a request for red or for black comes to. A request that changes nothing here is reported.
    pub(crate) fn color_for(&self, red: bool, journal: &mut Journal) -> Color {
        if self.profile.keys().red_ink {
            return if red { Color::Red } else { Color::Black };
        }
        let printer = self.profile.name();
        let command = journal.command();
        if red {
            journal.warn(
                Rule::UnsupportedCommand,
                say!("{printer} prints in one colour, so what {command} makes red comes out black";
                     "make it stand out with bold, ESC E 1 (1B 45 01), or with a larger size"),
            );
        } else {
            journal.warn(
                Rule::NoEffect,
                say!("{command} selects black, which is the only colour of {printer}"; "it can be left out"),
            );
        }
        Color::Black
    }

    /// A line has one colour, so it can change only at the start of one. A page has the colour that it is printed in.
    pub(super) fn set_line_color(&mut self, red: bool, journal: &mut Journal) {
        let color = self.color_for(red, journal);
        if color == self.settings.color {
            return;
        }
        if self.is_at_line_start() {
            self.settings.color = color;
        } else if red {
            journal.warn_mid_line("this line and the next ones stay black");
        } else {
            journal.warn_mid_line("this line and the next ones stay red");
        }
    }
}
