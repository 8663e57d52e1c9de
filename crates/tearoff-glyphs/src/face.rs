//! The printer's fonts.

mod atlases;

use unicode_width::UnicodeWidthChar;

use crate::marks::{fills_first_level, is_stacking_mark};

/// A font, named for its cell in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// Font A.
    F12x24,
    /// Font B of most printers.
    F9x17,
    /// Font C, and Font B of some printers.
    F9x24,
    /// A smaller Font B.
    F8x16,
    /// A larger Font B.
    F10x24,
    /// Double-byte characters.
    F24x24,
    /// Font A in a 42-column mode.
    F13x24,
    /// Font A of an impact printer. In these four, each pin's dot is two columns wide and two rows tall.
    F12x18,
    /// Font B of an impact printer.
    F10x18,
    /// Font A of an impact printer, set closer.
    F11x18,
    /// Font B of an impact printer, set closer.
    F9x18,
}

/// The shapes of the letters. Cells and positions are the same in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typeface {
    /// The glyphs that never change.
    Classic,
    /// Tall letters with strokes of two dots, as on real paper. What it lacks comes from `Classic`.
    Thermal,
}

/// The places of the placeholder and of the space in a face's main atlas. The rest of printable ASCII follows.
const PLACEHOLDER_INDEX: usize = 0;
const SPACE_INDEX: usize = 1;

/// Used as the placeholder of a large atlas that has not been loaded.
static BLANK_WIDE_GLYPH: [u8; 72] = [0; 72];

impl Face {
    /// Every face.
    pub const ALL: [Self; 11] = [
        Self::F12x24,
        Self::F9x17,
        Self::F9x24,
        Self::F8x16,
        Self::F10x24,
        Self::F24x24,
        Self::F13x24,
        Self::F12x18,
        Self::F10x18,
        Self::F11x18,
        Self::F9x18,
    ];

    /// The cell size as text, such as `12x24`.
    pub fn name(self) -> &'static str {
        match self {
            Self::F12x24 => "12x24",
            Self::F9x17 => "9x17",
            Self::F9x24 => "9x24",
            Self::F8x16 => "8x16",
            Self::F10x24 => "10x24",
            Self::F24x24 => "24x24",
            Self::F13x24 => "13x24",
            Self::F12x18 => "12x18",
            Self::F10x18 => "10x18",
            Self::F11x18 => "11x18",
            Self::F9x18 => "9x18",
        }
    }

    /// Dots across a cell.
    pub const fn width(self) -> i32 {
        match self {
            Self::F8x16 => 8,
            Self::F9x17 | Self::F9x18 | Self::F9x24 => 9,
            Self::F10x18 | Self::F10x24 => 10,
            Self::F11x18 => 11,
            Self::F12x18 | Self::F12x24 => 12,
            Self::F13x24 => 13,
            Self::F24x24 => 24,
        }
    }

    /// Dots down a cell.
    pub const fn height(self) -> i32 {
        match self {
            Self::F8x16 => 16,
            Self::F9x17 => 17,
            Self::F9x18 | Self::F10x18 | Self::F11x18 | Self::F12x18 => 18,
            Self::F9x24 | Self::F10x24 | Self::F12x24 | Self::F13x24 | Self::F24x24 => 24,
        }
    }

    /// Rows of a cell above the baseline that the items of a line share. An impact printer lines up whole cells.
    pub const fn ascent(self) -> i32 {
        match self {
            Self::F8x16 => 15,
            Self::F9x17 => 16,
            Self::F9x18 | Self::F10x18 | Self::F11x18 | Self::F12x18 => 18,
            Self::F9x24 | Self::F10x24 | Self::F12x24 | Self::F13x24 | Self::F24x24 => 21,
        }
    }

    /// Bytes in a row of a glyph.
    pub const fn stride(self) -> usize {
        (self.width() as usize).div_ceil(8)
    }

    /// The face that this one takes its letters from, to set them with another gap. Most faces give themselves.
    pub const fn base(self) -> Self {
        match self {
            Self::F13x24 => Self::F12x24,
            Self::F11x18 => Self::F12x18,
            Self::F9x18 => Self::F10x18,
            _ => self,
        }
    }

    /// The classic glyph of `c`: `height` rows of `stride` bytes, the leftmost dot in the highest bit, the padding
    /// clear. Spaces and format characters are blank. `None` if the face cannot draw it.
    #[inline]
    pub fn glyph(self, c: char) -> Option<&'static [u8]> {
        if let Some(joining) = self.joining_glyph(c) {
            return Some(joining);
        }
        let atlas = atlases::main(self)?;
        match c {
            '\0' => None,
            ' '..='~' => Some(atlas.nth(SPACE_INDEX + (c as usize - ' ' as usize))),
            _ => atlas.find(c),
        }
    }

    /// The glyph of `c` in a typeface. Every typeface has the same characters.
    pub fn glyph_in(self, typeface: Typeface, c: char) -> Option<&'static [u8]> {
        match typeface {
            Typeface::Classic => self.glyph(c),
            Typeface::Thermal => self.thermal_glyph(c).or_else(|| self.glyph(c)),
        }
    }

    fn thermal_glyph(self, c: char) -> Option<&'static [u8]> {
        let own = atlases::thermal(self)?.find(c);
        if own.is_some() || self.base() == self { own } else { self.base().thermal_glyph(c) }
    }

    /// Whether its glyphs differ from one typeface to another.
    pub fn has_typefaces(self) -> bool {
        atlases::thermal(self).is_some()
    }

    /// A glyph that reaches the edge of its cell, and so cannot come from the [`base`](Self::base) face.
    #[inline]
    fn joining_glyph(self, c: char) -> Option<&'static [u8]> {
        atlases::joining(self)?.find(c)
    }

    /// The box that replaces a character with no glyph.
    pub fn missing(self) -> &'static [u8] {
        match atlases::main(self) {
            Some(atlas) => atlas.nth(PLACEHOLDER_INDEX),
            None => &BLANK_WIDE_GLYPH[..self.stride() * self.height() as usize],
        }
    }

    /// The glyph of a stacking mark, to be ORed over the cell that holds `under`: a consonant, then any earlier marks.
    /// `None` if `c` is no stacking mark.
    pub fn mark(self, c: char, under: &[char]) -> Option<&'static [u8]> {
        if !is_stacking_mark(c) {
            return None;
        }
        let must_rise = under.iter().copied().any(fills_first_level);
        if must_rise && let Some(raised) = atlases::raised_marks(self).find(c) {
            return Some(raised);
        }
        self.glyph(c)
    }
}

/// Whether `c` is East Asian wide or fullwidth, and so takes a 24x24 cell in UTF-8 mode.
pub fn is_wide(c: char) -> bool {
    // A terminal gives two columns to one Khmer letter as well, which is no East Asian width.
    c.width() == Some(2) && c != '\u{17a4}'
}
