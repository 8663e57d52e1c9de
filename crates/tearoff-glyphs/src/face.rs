//! The printer's fonts.

use unicode_width::UnicodeWidthChar;

use crate::atlas::{Atlas, atlas};
use crate::marks::{fills_first_level, is_stacking_mark};
use crate::wide::WideAtlas;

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
}

/// In the order of [`Face`]. Each starts with the placeholder, filed under U+0000, and the whole of printable ASCII.
static GLYPHS: [Atlas; 5] = [atlas!("12x24"), atlas!("9x17"), atlas!("9x24"), atlas!("8x16"), atlas!("10x24")];

/// Stands in for the placeholder of a large atlas that has not been loaded.
static BLANK_WIDE_GLYPH: [u8; 72] = [0; 72];

/// The places of the placeholder and of the space in each of [`GLYPHS`].
const PLACEHOLDER_INDEX: usize = 0;
const SPACE_INDEX: usize = 1;

/// The marks that move up when a vowel or an ascender is under them, in the order of [`Face`].
static RAISED_MARKS: [Atlas; 6] = [
    atlas!("12x24-raised"),
    atlas!("9x17-raised"),
    atlas!("9x24-raised"),
    atlas!("8x16-raised"),
    atlas!("10x24-raised"),
    atlas!("24x24-raised"),
];

impl Face {
    /// Every face.
    pub const ALL: [Self; 6] = [Self::F12x24, Self::F9x17, Self::F9x24, Self::F8x16, Self::F10x24, Self::F24x24];

    /// The cell size as text, such as `12x24`.
    pub fn name(self) -> &'static str {
        match self {
            Self::F12x24 => "12x24",
            Self::F9x17 => "9x17",
            Self::F9x24 => "9x24",
            Self::F8x16 => "8x16",
            Self::F10x24 => "10x24",
            Self::F24x24 => "24x24",
        }
    }

    /// Dots across a cell.
    pub const fn width(self) -> i32 {
        match self {
            Self::F8x16 => 8,
            Self::F9x17 | Self::F9x24 => 9,
            Self::F10x24 => 10,
            Self::F12x24 => 12,
            Self::F24x24 => 24,
        }
    }

    /// Dots down a cell.
    pub const fn height(self) -> i32 {
        match self {
            Self::F8x16 => 16,
            Self::F9x17 => 17,
            Self::F9x24 | Self::F10x24 | Self::F12x24 | Self::F24x24 => 24,
        }
    }

    /// Rows of a cell above the baseline that the items of a line share.
    pub const fn ascent(self) -> i32 {
        match self {
            Self::F8x16 => 15,
            Self::F9x17 => 16,
            Self::F9x24 | Self::F10x24 | Self::F12x24 | Self::F24x24 => 21,
        }
    }

    /// Bytes in a row of a glyph.
    pub const fn stride(self) -> usize {
        (self.width() as usize).div_ceil(8)
    }

    /// The glyph of `c`: `height` rows of `stride` bytes, the leftmost dot in the highest bit, the padding clear.
    /// Spaces and format characters are blank. `None` if the face cannot draw it.
    #[inline]
    pub fn glyph(self, c: char) -> Option<&'static [u8]> {
        let atlas = self.atlas()?;
        match c {
            '\0' => None,
            ' '..='~' => Some(atlas.nth(SPACE_INDEX + (c as usize - ' ' as usize))),
            _ => atlas.find(c),
        }
    }

    /// The box that stands in for a character with no glyph.
    pub fn missing(self) -> &'static [u8] {
        self.atlas().map_or(&BLANK_WIDE_GLYPH, |atlas| atlas.nth(PLACEHOLDER_INDEX))
    }

    #[inline]
    fn atlas(self) -> Option<&'static Atlas> {
        if self == Self::F24x24 { WideAtlas::Simplified.get() } else { Some(&GLYPHS[self as usize]) }
    }

    /// The glyph of a stacking mark, to be ORed over the cell that holds `under`: a consonant, then any earlier marks.
    /// `None` if `c` is no stacking mark.
    pub fn mark(self, c: char, under: &[char]) -> Option<&'static [u8]> {
        if !is_stacking_mark(c) {
            return None;
        }
        let must_rise = under.iter().copied().any(fills_first_level);
        if must_rise && let Some(raised) = RAISED_MARKS[self as usize].find(c) {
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
