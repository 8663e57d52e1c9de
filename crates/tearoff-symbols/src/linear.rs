//! Bar codes of one row.

pub(crate) mod code128;
mod code128_auto;
mod code93;
mod retail;
pub(crate) mod two_width;

use tearoff_raster::Bitmap;

use crate::symbol::{drawable, latin1};
use crate::{Doubt, Error, Format, Symbol, databar};

/// Stands among widths in modules for the wide element of Code 39, ITF and Codabar.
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

type Encoder = fn(Format, &[u8], Bars) -> Result<Pattern, Error>;

/// Encodes `data`, as `GS k` carries it.
pub fn linear(kind: Linear, data: &[u8], bars: Bars) -> Result<Symbol, Error> {
    let (format, least_height, encode): (Format, i32, Encoder) = match kind {
        Linear::UpcA => (Format::UpcA, 0, |format, data, _| retail::ean(format, data, 12)),
        Linear::UpcE => (Format::UpcE, 0, |_, data, _| retail::upc_e(data)),
        Linear::Ean13 => (Format::Ean13, 0, |format, data, _| retail::ean(format, data, 13)),
        Linear::Ean8 => (Format::Ean8, 0, |format, data, _| retail::ean(format, data, 8)),
        Linear::Code39 => (Format::Code39, 0, |_, data, _| two_width::code39(data)),
        Linear::Itf => (Format::Itf, 0, |_, data, _| two_width::itf(data)),
        Linear::Codabar => (Format::Codabar, 0, |_, data, _| two_width::codabar(data)),
        Linear::Code93 => (Format::Code93, 0, |_, data, _| code93::encode(data)),
        Linear::Code128 => (Format::Code128, 0, |_, data, bars| code128::explicit(data, bars)),
        Linear::Code128Auto => (Format::Code128, 0, |_, data, bars| Ok(code128_auto::bytes(data, bars))),
        Linear::Gs1_128 => (Format::Gs1_128, 0, |_, data, bars| code128_auto::gs1(data, bars)),
        Linear::DataBar => (Format::DataBar, 33, |format, data, _| databar::omnidirectional(format, data)),
        Linear::DataBarTruncated => {
            (Format::DataBarTruncated, 13, |format, data, _| databar::omnidirectional(format, data))
        }
        Linear::DataBarLimited => (Format::DataBarLimited, 10, |_, data, _| databar::limited(data)),
        Linear::DataBarExpanded => (Format::DataBarExpanded, 34, |_, data, _| databar::expanded(data)),
    };
    if data.is_empty() {
        return Err(Error::empty(format));
    }
    if data.len() > MOST_BYTES {
        return Err(Error::too_long(format, data, "in one row", "shorten the data, or use a 2D symbol"));
    }
    let Pattern { widths, data, hri, doubt } = encode(format, data, bars)?;
    let dots = |&width: &u8| if width == WIDE { bars.wide.into() } else { i64::from(width) * i64::from(bars.narrow) };
    let height = bars.height.max(least_height.saturating_mul(bars.narrow));
    drawable(format, bars.narrow.into(), height.into())?;
    if widths.contains(&WIDE) {
        drawable(format, bars.wide.into(), height.into())?;
    }
    drawable(format, widths.iter().map(dots).sum(), height.into())?;
    let row = stripes(widths.iter().map(|width| dots(width) as usize));
    let dots = Bitmap::from_fn(row.len() as i32, 1, |x, _| row[x as usize]).scaled(1, height);
    Ok(Symbol { hri, doubt, ..Symbol::new(format, dots, bars.narrow, data) })
}

/// Dark and light stretches of these widths in turn, starting with a dark one.
pub(crate) fn stripes(widths: impl IntoIterator<Item = usize>) -> Vec<bool> {
    widths.into_iter().enumerate().flat_map(|(at, width)| std::iter::repeat_n(at % 2 == 0, width)).collect()
}

/// The widths in a pattern written as a decimal number, one digit an element.
pub(crate) fn elements(pattern: u64) -> impl DoubleEndedIterator<Item = u8> {
    (0..=pattern.ilog10()).rev().map(move |place| (pattern / 10_u64.pow(place) % 10) as u8)
}
