//! Measures the stream's distances by the current motion units and the direction of the page.

use tearoff_escpos::command::MotionUnits;

use super::Layout;
use super::units::Subdots;

const ESC: u8 = 0x1B;

/// A distance that is long enough for rounding not to matter.
const SAMPLE_UNITS: i32 = 60_000;

impl Layout {
    /// A distance across the paper in dots, whatever the page's direction.
    pub(super) fn across_paper(&self, distance: MotionUnits) -> i32 {
        self.settings.units.across(self.profile.keys(), distance).whole()
    }

    /// A distance along the paper, whatever the page's direction.
    pub(crate) fn along_paper(&self, distance: MotionUnits) -> Subdots {
        self.settings.units.along(self.profile.keys(), distance)
    }

    /// A distance along a line of text, in dots. It is rounded towards zero.
    pub(crate) fn across(&self, distance: MotionUnits) -> i32 {
        let size = MotionUnits(distance.0.abs());
        let dots = if self.lines_run_along_paper() { self.along_paper(size).whole() } else { self.across_paper(size) };
        dots * distance.0.signum()
    }

    /// The dots in an inch along a line of text.
    pub(crate) fn dpi_along_line(&self) -> i32 {
        let dpi = self.profile.keys().dpi;
        if self.lines_run_along_paper() { dpi.y } else { dpi.x }
    }

    /// A distance from one line of text towards the next.
    pub(super) fn down(&self, distance: MotionUnits) -> Subdots {
        if self.lines_run_along_paper() {
            Subdots::dots(self.across_paper(distance))
        } else {
            self.along_paper(distance)
        }
    }

    pub(super) fn line_spacing(&self) -> Subdots {
        self.settings.line_spacing.get(self.mode())
    }

    /// They do on a page that is turned by a quarter.
    /// The most motion units that stay within so many dots along the line.
    pub(super) fn units_across(&self, dots: i32) -> i64 {
        let dots_in_sample = self.across(MotionUnits(SAMPLE_UNITS)).max(1);
        i64::from(dots) * i64::from(SAMPLE_UNITS) / i64::from(dots_in_sample)
    }

    /// A command that feeds at least so many dots on this printer as it is set now, for the help of a finding.
    pub(crate) fn feed_command(&self, dots: i32) -> String {
        let is_enough = |units: &u8| self.along_paper(MotionUnits(i32::from(*units))).whole() >= dots;
        match (1..=u8::MAX).find(is_enough) {
            Some(units) if self.profile.obeys(&[ESC, b'J', units]) => format!("ESC J {units} (1B 4A {units:02X})"),
            _ => {
                let usual_spacing = self.profile.keys().line_spacing.max(1);
                let lines = (dots + usual_spacing - 1) / usual_spacing;
                format!("ESC 2 ESC d {lines} (1B 32 1B 64 {lines:02X})")
            }
        }
    }

    fn lines_run_along_paper(&self) -> bool {
        self.in_page_mode() && self.settings.direction % 2 == 1
    }
}
