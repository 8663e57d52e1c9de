//! The numbers of the customized values of `GS ( E` that mean the same on every model that has them.

pub(crate) const CODE_PAGE: u8 = 8;
pub(crate) const INTERNATIONAL_SET: u8 = 9;
pub(crate) const CUTS_WHEN_COVER_SHUTS: u8 = 100;
pub(crate) const TRIMS_TOP_MARGIN: u8 = 101;
pub(crate) const TRIMS_BOTTOM_MARGIN: u8 = 102;

// Each of these three takes off a quarter for each step, from 0 to 3.
pub(crate) const LINE_SPACING_REDUCTION: u8 = 103;
pub(crate) const BLANK_LINE_REDUCTION: u8 = 104;
pub(crate) const BAR_HEIGHT_REDUCTION: u8 = 105;

// The index of the font that stands for each.
pub(crate) const FONT_A: u8 = 111;
pub(crate) const FONT_B: u8 = 112;

pub(crate) const HAS_BUZZER: u8 = 119;
pub(crate) const BEEPS_ON_ERROR: u8 = 120;

// The buzzer's pattern, of which 0 is silence. The value after each of these is the count of beeps.
pub(crate) const CUT_PATTERN: u8 = 121;
pub(crate) const PIN_2_PATTERN: u8 = 123;
pub(crate) const PIN_5_PATTERN: u8 = 125;
