//! Bar codes of one row.

pub(crate) mod code128;
mod code128_auto;
pub(crate) mod code128_bars;
mod code128_explicit;
pub(crate) mod code128_meaning;
mod code93;
mod gs1_128;
mod retail;
pub(crate) mod two_width;

use tearoff_raster::Bitmap;

use crate::symbol::{check_size, latin1};
use crate::{Doubt, Error, Format, Symbol, databar};

/// Among widths in modules, this means the wide element of Code 39, ITF and Codabar.
const WIDE: u8 = u8::MAX;
const MOST_BYTES: usize = 255;

/// A bar code system, with its own rules for the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linear {
    /// 11 digits, or 12 with the check digit.
    UpcA,
    /// 6, 7 or 8 digits, or the 11 or 12 of a UPC-A number that can be compressed.
    UpcE,
    /// 12 digits, or 13 with the check digit.
    Ean13,
    /// 7 digits, or 8 with the check digit.
    Ean8,
    /// Digits, capitals, space and `$%+-./`, with or without the stars.
    Code39,
    /// Pairs of digits.
    Itf,
    /// Digits and `$+-./:` between two of the letters A to D.
    Codabar,
    /// ASCII.
    Code93,
    /// Code sets chosen by the sender, with the escapes `{A` `{B` `{C` `{S` `{1` to `{4` and `{{`.
    Code128,
    /// Any bytes, in the code sets that make the shortest symbol.
    Code128Auto,
    /// GS1 elements, with `*` for a check digit and the escapes `{1` `{3` `{(` `{)` `{*` and `{{`.
    Gs1_128,
    /// 13 digits.
    DataBar,
    /// 13 digits.
    DataBarTruncated,
    /// 13 digits, the first 0 or 1.
    DataBarLimited,
    /// GS1 elements, with the escapes `{1` `{(` and `{)`.
    DataBarExpanded,
}

/// How a bar code is drawn. Sizes are in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bars {
    /// A module, or a narrow element.
    pub narrow: i32,
    /// A wide element of Code 39, ITF or Codabar.
    pub wide: i32,
    /// The height of the bars. DataBar is never lower than its standard allows.
    pub height: i32,
    /// Whether Code 128's FNC1 to FNC4 show in the HRI as a space, rather than nothing.
    pub hri_blanks_functions: bool,
    /// Whether Code 128's control characters show in the HRI as a space, rather than nothing.
    pub hri_blanks_controls: bool,
}

/// A bar code before it has a size.
pub(crate) struct Pattern {
    /// Bars and spaces in turn, in modules, starting with a bar.
    pub(crate) widths: Vec<u8>,
    pub(crate) data: Vec<u8>,
    pub(crate) hri: String,
    pub(crate) doubt: Option<Doubt>,
}

impl Pattern {
    /// A pattern whose HRI is its data.
    pub(crate) fn plain(widths: Vec<u8>, data: Vec<u8>) -> Self {
        Self { widths, hri: latin1(&data), data, doubt: None }
    }
}

impl Linear {
    fn format(self) -> Format {
        match self {
            Self::UpcA => Format::UpcA,
            Self::UpcE => Format::UpcE,
            Self::Ean13 => Format::Ean13,
            Self::Ean8 => Format::Ean8,
            Self::Code39 => Format::Code39,
            Self::Itf => Format::Itf,
            Self::Codabar => Format::Codabar,
            Self::Code93 => Format::Code93,
            Self::Code128 | Self::Code128Auto => Format::Code128,
            Self::Gs1_128 => Format::Gs1_128,
            Self::DataBar => Format::DataBar,
            Self::DataBarTruncated => Format::DataBarTruncated,
            Self::DataBarLimited => Format::DataBarLimited,
            Self::DataBarExpanded => Format::DataBarExpanded,
        }
    }

    /// The lowest bars that the standard allows, in modules.
    fn least_height(self) -> i32 {
        match self {
            Self::DataBar => databar::OMNIDIRECTIONAL_HEIGHT,
            Self::DataBarTruncated => databar::TRUNCATED_HEIGHT,
            Self::DataBarLimited => databar::LIMITED_HEIGHT,
            Self::DataBarExpanded => databar::EXPANDED_HEIGHT,
            _ => 0,
        }
    }

    fn pattern(self, data: &[u8], bars: Bars) -> Result<Pattern, Error> {
        match self {
            Self::UpcA => retail::ean(Format::UpcA, data, 12),
            Self::UpcE => retail::upc_e(data),
            Self::Ean13 => retail::ean(Format::Ean13, data, 13),
            Self::Ean8 => retail::ean(Format::Ean8, data, 8),
            Self::Code39 => two_width::code39(data),
            Self::Itf => two_width::itf(data),
            Self::Codabar => two_width::codabar(data),
            Self::Code93 => code93::encode(data),
            Self::Code128 => code128_explicit::encode(data, bars),
            Self::Code128Auto => Ok(code128_auto::encode(data, bars)),
            Self::Gs1_128 => gs1_128::encode(data, bars),
            Self::DataBar | Self::DataBarTruncated => databar::omnidirectional(self.format(), data),
            Self::DataBarLimited => databar::limited(data),
            Self::DataBarExpanded => databar::expanded(data),
        }
    }
}

impl Bars {
    /// The dots across an element of a [`Pattern`].
    fn dots_across(self, width: u8) -> i64 {
        if width == WIDE { i64::from(self.wide) } else { i64::from(width) * i64::from(self.narrow) }
    }
}

/// Encodes `data`, as `GS k` carries it.
pub fn linear(kind: Linear, data: &[u8], bars: Bars) -> Result<Symbol, Error> {
    let format = kind.format();
    if data.is_empty() {
        return Err(Error::empty(format));
    }
    if data.len() > MOST_BYTES {
        return Err(Error::too_long(format, data, "in one row", "shorten the data, or use a 2D symbol"));
    }
    let pattern = kind.pattern(data, bars)?;
    let least_height = kind.least_height().saturating_mul(bars.narrow);
    let height = bars.height.max(least_height);
    let dots = draw(format, &pattern.widths, bars, height)?;

    let mut symbol = Symbol::new(format, dots, bars.narrow, pattern.data);
    symbol.hri = pattern.hri;
    symbol.doubt = pattern.doubt;
    Ok(symbol)
}

fn draw(format: Format, widths: &[u8], bars: Bars, height: i32) -> Result<Bitmap, Error> {
    check_size(format, bars.narrow.into(), height.into())?;
    if widths.contains(&WIDE) {
        check_size(format, bars.wide.into(), height.into())?;
    }
    let total_width = widths.iter().map(|&width| bars.dots_across(width)).sum();
    check_size(format, total_width, height.into())?;

    let mut row = Vec::new();
    let mut is_bar = true;
    for &width in widths {
        row.resize(row.len() + bars.dots_across(width) as usize, is_bar);
        is_bar = !is_bar;
    }
    let line = Bitmap::from_fn(row.len() as i32, 1, |x, _| row[x as usize]);
    Ok(line.scaled(1, height))
}

/// The widths in a pattern written as a decimal number, one digit an element: 3211 gives 3, 2, 1 and 1.
pub(crate) fn elements(pattern: u64) -> impl DoubleEndedIterator<Item = u8> {
    let places = (0..=pattern.ilog10()).rev();
    places.map(move |place| (pattern / 10_u64.pow(place) % 10) as u8)
}
