//! Distances, feeds, pages, cuts, pulses and sounds.

use tearoff::Rule;

use super::images::rows_per_dot;
use super::output::accepts;
use super::{Mode, Translator};
use crate::action::{Cut, CutPlace, Distance, ESC, GS, Measured};

const FORM_FEED: u8 = 0x0C;

impl Translator<'_> {
    /// Makes the motion units one dot each, if the printer can do that. Otherwise distances are converted.
    fn measure_in_dots(&mut self) {
        let dpi = self.profile.dpi();
        if self.measures_in_dots || dpi == self.profile.default_motion_units() {
            return;
        }
        if let Ok(across) = u8::try_from(dpi.0)
            && let Ok(along) = u8::try_from(dpi.1)
        {
            self.measures_in_dots = self.out.send_if_known(&[GS, b'P', across, along]);
        }
    }

    pub(super) fn restore_motion_units(&mut self) {
        if self.measures_in_dots {
            self.out.push(&[GS, b'P', 0, 0]);
            self.measures_in_dots = false;
        }
    }

    /// A distance on the paper in the motion units that are in force. It is rounded up, so that it loses no dot.
    fn units(&mut self, distance: Distance) -> u16 {
        self.measure_in_dots();
        let dpi = self.profile.dpi();
        let per_inch = if self.measures_in_dots { dpi } else { self.profile.default_motion_units() };
        let units = match distance {
            Distance::Across(dots) => (u32::from(dots) * per_inch.0).div_ceil(dpi.0),
            Distance::Down(dots) => (u32::from(dots) * rows_per_dot(self.profile) * per_inch.1).div_ceil(dpi.1),
        };
        u16::try_from(units).unwrap_or(u16::MAX)
    }

    /// The same for a distance as the text sees it, which may be turned in a page.
    fn writing_units(&mut self, distance: Distance) -> u16 {
        if self.mode != (Mode::Page { is_sideways: true }) {
            return self.units(distance);
        }
        match distance {
            Distance::Across(dots) => self.units(Distance::Down(dots)),
            Distance::Down(dots) => self.units(Distance::Across(dots)),
        }
    }

    pub(super) fn send_measured(&mut self, measured: &Measured) {
        let mut command = measured.opening.clone();
        for &distance in &measured.distances {
            command.extend(self.units(distance).to_le_bytes());
        }
        command.extend(&measured.closing);
        self.out.send(&command);
    }

    pub(super) fn move_across(&mut self, dots: u16) {
        if dots == 0 && self.mode == Mode::Standard && !self.has_open_line {
            return;
        }
        let [low, high] = self.writing_units(Distance::Across(dots)).to_le_bytes();
        if self.out.send_if_known(&[ESC, b'$', low, high]) {
            self.has_open_line = self.mode == Mode::Standard;
        } else {
            self.out.lose_as_unsupported("prints without its `x`");
        }
    }

    /// Only a page has rows to move to.
    pub(super) fn move_down(&mut self, dots: u16) {
        if self.mode != Mode::Standard {
            let [low, high] = self.writing_units(Distance::Down(dots)).to_le_bytes();
            self.out.send(&[GS, b'$', low, high]);
        }
    }

    pub(super) fn set_line_spacing(&mut self, dots: u8) {
        if self.mode == Mode::Standard {
            self.line_spacing = Some(dots);
        }
        let units = self.writing_units(Distance::Down(dots.into()));
        self.out.send(&[ESC, b'3', u8::try_from(units).unwrap_or(u8::MAX)]);
    }

    pub(super) fn feed_dots(&mut self, dots: u32) {
        let mut left = self.writing_units(Distance::Down(u16::try_from(dots).unwrap_or(u16::MAX)));
        loop {
            let step = u8::try_from(left).unwrap_or(u8::MAX);
            self.feed_units(step);
            left -= u16::from(step);
            if left == 0 {
                return;
            }
        }
    }

    /// A printer without `ESC J` feeds one line of that height.
    fn feed_units(&mut self, units: u8) {
        if accepts(self.profile, &[ESC, b'J', units]) {
            self.feed(&[ESC, b'J', units]);
            return;
        }
        self.out.send(&[ESC, b'3', units]);
        self.feed(b"\n");
        match self.line_spacing {
            Some(dots) => self.set_line_spacing(dots),
            None => self.out.send(&[ESC, b'2']),
        }
    }

    pub(super) fn feed(&mut self, command: &[u8]) {
        match *command {
            [ESC, b'd', lines] if !accepts(self.profile, command) => self.out.push(&b"\n".repeat(lines.into())),
            _ => self.out.send(command),
        }
        self.has_open_line = false;
    }

    pub(super) fn start_line(&mut self) {
        if self.has_open_line {
            self.feed(b"\n");
        }
    }

    pub(super) fn begin_page(&mut self) {
        if self.out.send_if_known(&[ESC, b'L']) {
            self.set_direction(0);
        } else {
            self.out.lose_as_unsupported("is left out with all that it holds");
            self.mode = Mode::LostPage;
        }
    }

    pub(super) fn set_direction(&mut self, turns: u8) {
        self.out.send(&[ESC, b'T', turns]);
        self.mode = Mode::Page { is_sideways: turns % 2 == 1 };
    }

    pub(super) fn end_page(&mut self) {
        if self.mode != Mode::LostPage {
            self.out.push(&[FORM_FEED]);
        }
        self.mode = Mode::Standard;
    }

    /// A printer that lacks this kind of cut makes the nearest that it has.
    pub(super) fn cut(&mut self, cut: Cut) {
        let partial = u8::from(!cut.is_full);
        if cut.place == CutPlace::Reserved && self.out.send_if_known(&[GS, b'V', 103 + partial, 0]) {
            return;
        }
        if cut.place != CutPlace::Here {
            if !self.profile.ignores_feeding_cut() && self.out.send_if_known(&[GS, b'V', 65 + partial, 0]) {
                return;
            }
            if let Some(gap) = self.profile.distance_to_cutter() {
                self.feed_dots(gap.div_ceil(rows_per_dot(self.profile)));
            }
        }
        let commands: [&[u8]; 3] = [&[GS, b'V', partial], &[GS, b'V', 1], &[ESC, b'm']];
        match commands.iter().find(|command| accepts(self.profile, command)) {
            Some(command) => self.out.push(command),
            None => {
                self.out.lose(Rule::NoEffect, "does nothing, because this printer cannot cut", "tear the paper off")
            }
        }
    }

    pub(super) fn pulse(&mut self, command: &[u8]) {
        if !self.out.send_if_known(command) {
            let complaint = "opens no drawer, because this printer has no command for it";
            self.out.lose(Rule::UnsupportedCommand, complaint, "connect the drawer to another printer");
        }
    }

    pub(super) fn sound(&mut self, commands: &[Vec<u8>]) {
        match commands.iter().find(|command| accepts(self.profile, command)) {
            Some(command) => self.out.push(command),
            None => self.out.lose(Rule::NoEffect, "is silent, because this printer has no buzzer", "it can be removed"),
        }
    }
}
