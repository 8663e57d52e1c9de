//! How characters look: font, size, emphasis and the rest.

use tearoff_escpos::command::{MotionUnits, Scale, StyleChange as Command};
use tearoff_glyphs::Face;

use super::pins;
use crate::journal::Journal;
use crate::layout::{Layout, Pen};
use crate::profile::keys::Font;
use crate::{Color, Profile};

/// No spacing is wider than 255/180 of an inch.
const MAX_SPACING_UNITS: i32 = 255;
const SPACING_UNITS_PER_INCH: i32 = 180;

const QUADRUPLE_SIZE: Scale = Scale { x: 2, y: 2 };

pub(super) struct TextStyle {
    /// What `ESC M` last selected.
    pub(super) font: Font,
    /// The face of single-byte characters. Selecting a font that is no face leaves it as it was.
    pub(super) face: Face,
    single_byte: ScriptStyle,
    kanji: ScriptStyle,
    emphasis: bool,
    double_strike: bool,
    reverse: bool,
    rotated: bool,
    smooth: bool,
    color: Color,
}

/// The settings that single-byte characters and Kanji each have of their own.
struct ScriptStyle {
    scale: Scale,
    underline: bool,
    /// Remembered while the underline is off.
    underline_thickness: i32,
    standard_mode_spacing: Spacing,
    page_mode_spacing: Spacing,
}

/// Blank dots on each side of a character.
#[derive(Clone, Copy)]
struct Spacing {
    left: i32,
    right: i32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Standard,
    Page,
}

impl TextStyle {
    pub(super) fn new(layout: &Layout) -> Self {
        Self {
            font: Font::Face(layout.default_face()),
            face: layout.default_face(),
            single_byte: ScriptStyle::PLAIN,
            kanji: ScriptStyle::PLAIN,
            emphasis: false,
            double_strike: false,
            reverse: false,
            rotated: false,
            smooth: false,
            color: Color::Black,
        }
    }

    pub(super) fn initialize(&mut self, layout: &Layout) {
        *self = Self::new(layout);
    }

    pub(super) fn execute(&mut self, command: Command, profile: &Profile, layout: &Layout, journal: &mut Journal) {
        match command {
            Command::SelectPrintMode { font, emphasis, scale, underline } => {
                let last_font = profile.keys().fonts.len() - 1;
                self.select_font(usize::from(font).min(last_font), profile, journal);
                self.emphasis = emphasis;
                self.single_byte.scale = scale;
                self.single_byte.underline = underline;
                if profile.quirks().print_mode_reaches_kanji {
                    self.kanji.scale = scale;
                    self.kanji.underline = underline;
                }
            }
            Command::SelectFont(number) => self.select_font(number.into(), profile, journal),
            Command::SetSize(scale) => {
                self.single_byte.scale = scale;
                self.kanji.scale = scale;
            }
            Command::SetDoubleWidth(on) => self.single_byte.scale.x = if on { 2 } else { 1 },
            Command::SetSpacing(right) => {
                let right = spacing_in_dots(right, layout, journal);
                self.single_byte.set_spacing(Mode::of(layout), Spacing { left: 0, right });
            }
            Command::SetEmphasis(on) => self.emphasis = on,
            Command::SetDoubleStrike(on) => self.double_strike = on,
            Command::SetUnderline(thickness) => {
                self.single_byte.set_underline(thickness);
                if profile.quirks().print_mode_reaches_kanji {
                    self.kanji.set_underline(thickness);
                }
            }
            Command::SetRed(red) => self.color = layout.color_for(red, journal),
            Command::SetReverse(on) => self.reverse = on,
            Command::SetRotation(on) => {
                if layout.in_page_mode() && on != self.rotated {
                    journal.warn_wrong_mode(true);
                }
                self.rotated = on;
            }
            Command::SetSmoothing(on) => self.smooth = on,
            Command::SelectKanjiMode { scale, underline } => {
                self.kanji.scale = scale;
                self.kanji.underline = underline;
            }
            Command::SetKanjiQuadruple(on) => self.kanji.scale = if on { QUADRUPLE_SIZE } else { Scale::NORMAL },
            Command::SetKanjiUnderline(thickness) => self.kanji.set_underline(thickness),
            Command::SetKanjiSpacing { left, right } => {
                let left = spacing_in_dots(left, layout, journal);
                let right = spacing_in_dots(right, layout, journal);
                self.kanji.set_spacing(Mode::of(layout), Spacing { left, right });
            }
        }
    }

    fn select_font(&mut self, number: usize, profile: &Profile, journal: &mut Journal) {
        let fonts = &profile.keys().fonts;
        let Some(&font) = fonts.get(number) else {
            let help = || format!("{} has fonts 0 to {}", profile.name(), fonts.len() - 1);
            journal.warn_out_of_range(format_args!("font {number}"), help);
            return;
        };
        self.font = font;
        if let Font::Face(face) = font {
            self.face = face;
        }
    }

    /// The pen for single-byte characters.
    pub(super) fn pen(&self, layout: &Layout) -> Pen {
        self.pen_for(self.face, &self.single_byte, Mode::of(layout), layout)
    }

    pub(super) fn kanji_pen(&self, profile: &Profile, layout: &Layout) -> Pen {
        let mut pen = self.pen_for(Face::F24x24, &self.kanji, Mode::of(layout), layout);
        if profile.quirks().reverse_skips_kanji {
            pen.reverse = false;
        }
        pen
    }

    /// The advance of a single-byte character in standard mode and in page mode.
    pub(super) fn column_widths(&self, layout: &Layout) -> [i32; 2] {
        let standard = self.pen_for(self.face, &self.single_byte, Mode::Standard, layout);
        let page = self.pen_for(self.face, &self.single_byte, Mode::Page, layout);
        [standard.advance(), page.advance()]
    }

    fn pen_for(&self, face: Face, script: &ScriptStyle, mode: Mode, layout: &Layout) -> Pen {
        let spacing = script.spacing(mode);
        let thickness = if layout.has_impact_head() { pins::DOT } else { script.underline_thickness };
        Pen {
            scale: script.scale,
            left_space: spacing.left,
            right_space: spacing.right,
            emphasis: self.emphasis || self.double_strike,
            underline: if script.underline { thickness } else { 0 },
            reverse: self.reverse,
            rotated: self.rotated && mode == Mode::Standard,
            smooth: self.smooth,
            color: self.color,
            ..Pen::plain(face, layout.ascent(face))
        }
    }
}

impl ScriptStyle {
    const PLAIN: Self = Self {
        scale: Scale::NORMAL,
        underline: false,
        underline_thickness: 1,
        standard_mode_spacing: Spacing { left: 0, right: 0 },
        page_mode_spacing: Spacing { left: 0, right: 0 },
    };

    /// A thickness of 0 switches the underline off.
    fn set_underline(&mut self, thickness: u8) {
        self.underline = thickness > 0;
        if self.underline {
            self.underline_thickness = thickness.into();
        }
    }

    fn spacing(&self, mode: Mode) -> Spacing {
        match mode {
            Mode::Standard => self.standard_mode_spacing,
            Mode::Page => self.page_mode_spacing,
        }
    }

    fn set_spacing(&mut self, mode: Mode, spacing: Spacing) {
        match mode {
            Mode::Standard => self.standard_mode_spacing = spacing,
            Mode::Page => self.page_mode_spacing = spacing,
        }
    }
}

impl Mode {
    fn of(layout: &Layout) -> Self {
        if layout.in_page_mode() { Self::Page } else { Self::Standard }
    }
}

/// A spacing that is too wide is reported and cut down.
fn spacing_in_dots(distance: MotionUnits, layout: &Layout, journal: &mut Journal) -> i32 {
    let rounding = SPACING_UNITS_PER_INCH / 2;
    let widest = (layout.dpi_along_line() * MAX_SPACING_UNITS + rounding) / SPACING_UNITS_PER_INCH;
    journal.at_most("the spacing", layout.across(distance), widest)
}
