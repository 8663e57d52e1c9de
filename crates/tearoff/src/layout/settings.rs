//! The settings that place things on a line or a page.

use tearoff_escpos::command::Justification;
use tearoff_raster::Rect;

use super::units::{Subdots, Units};
use crate::Color;
use crate::profile::keys::Keys;

#[derive(Clone, Copy)]
pub(super) enum Mode {
    Standard,
    Page,
}

/// A value that standard mode and page mode each have their own copy of.
#[derive(Clone, Copy)]
pub(super) struct PerMode<T> {
    pub(super) standard: T,
    pub(super) page: T,
}

impl<T> PerMode<T> {
    pub(super) fn get(self, mode: Mode) -> T {
        match mode {
            Mode::Standard => self.standard,
            Mode::Page => self.page,
        }
    }

    pub(super) fn set(&mut self, mode: Mode, value: T) {
        match mode {
            Mode::Standard => self.standard = value,
            Mode::Page => self.page = value,
        }
    }
}

pub(super) enum TabStops {
    /// As at power-on.
    Default,
    /// Set by `ESC D`, which measures a column by the font and spacing that are in use when it arrives.
    Set { columns: Vec<u8>, column_width: PerMode<i32> },
}

pub(super) struct Settings {
    pub(super) units: Units,
    pub(super) line_spacing: PerMode<Subdots>,
    pub(super) tabs: TabStops,
    pub(super) justification: Justification,
    pub(super) upside_down: bool,
    /// The colour of whole lines and pages.
    pub(super) color: Color,
    pub(super) left_margin: i32,
    pub(super) print_width: i32,
    /// Where on the paper a page may lie.
    pub(super) printable: Rect,
    /// The area of the page that is written in, if one has been set.
    pub(super) area: Option<Rect>,
    /// The direction of writing in page mode, in quarter turns counterclockwise.
    pub(super) direction: u8,
}

impl Settings {
    pub(super) fn new(keys: &Keys) -> Self {
        let line_spacing = Subdots::dots(keys.line_spacing);
        Self {
            units: Units::new(keys, 0, 0),
            line_spacing: PerMode { standard: line_spacing, page: line_spacing },
            tabs: TabStops::Default,
            justification: Justification::Left,
            upside_down: false,
            color: Color::Black,
            left_margin: 0,
            print_width: keys.width,
            printable: Rect::new(0, 0, keys.width, keys.max_page_length),
            area: None,
            direction: 0,
        }
    }
}
