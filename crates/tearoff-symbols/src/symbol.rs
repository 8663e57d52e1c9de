//! What encoding gives: a symbol in dots, of a size that is safe to draw.

use tearoff_raster::Bitmap;

use crate::{Error, Format};

/// More than any printer's settings give, and little enough to allocate without thought.
const MOST_DOTS: i64 = 1 << 26;

/// An encoded bar code or 2D symbol.
#[derive(Clone, Debug)]
pub struct Symbol {
    /// The symbology.
    pub format: Format,
    /// The dots, without quiet zone or HRI.
    pub dots: Bitmap,
    /// The dots across a module or a narrow bar.
    pub module: i32,
    /// What a scanner should read: check digit included, Code 39 without stars, set C as digits, GS1 as `(01)...`.
    pub data: Vec<u8>,
    /// The human-readable line. Empty for 2D and stacked symbols.
    pub hri: String,
    /// The dots that the standard wants clear at the sides, and above and below.
    pub quiet_zone: (i32, i32),
    /// A sign that the symbol is not the one its sender meant.
    pub doubt: Option<Doubt>,
}

impl Symbol {
    pub(crate) fn new(format: Format, dots: Bitmap, module: i32, data: Vec<u8>) -> Self {
        let quiet = format.quiet_modules();
        let quiet_zone = (quiet.at_sides * module, quiet.above_and_below * module);
        Self { format, dots, module, data, hri: String::new(), quiet_zone, doubt: None }
    }

    /// Draws each of `modules` as a square of `module` dots.
    pub(crate) fn of_modules(format: Format, modules: Bitmap, module: i32, data: Vec<u8>) -> Result<Self, Error> {
        let dots = enlarged(format, modules, module, module)?;
        Ok(Self::new(format, dots, module, data))
    }
}

/// Why a symbol that prints may not be the one its sender meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The check digit is wrong, and printed as sent.
    CheckDigit {
        /// The digit in the data.
        sent: char,
        /// The digit that the others call for.
        right: char,
    },
    /// Every byte of a Code 128 set C stretch is an ASCII digit, so each prints as a pair from 48 to 57.
    AsciiInSetC {
        /// The stretch, read as text.
        meant: String,
    },
    /// ITF holds pairs of digits, so the last of an odd number was left out.
    OddDigitDropped,
}

/// Refuses a size that is empty or absurd, before anything is allocated for it.
pub(crate) fn check_size(format: Format, width: i64, height: i64) -> Result<(), Error> {
    if width > 0 && height > 0 && width.saturating_mul(height) <= MOST_DOTS {
        return Ok(());
    }
    Err(Error::new(format, format!("cannot be drawn {width} by {height} dots"), "choose another module size or height"))
}

/// Draws each of `modules` `wide` dots wide and `tall` dots tall.
pub(crate) fn enlarged(format: Format, modules: Bitmap, wide: i32, tall: i32) -> Result<Bitmap, Error> {
    let width = i64::from(modules.width()) * i64::from(wide);
    let height = i64::from(modules.height()) * i64::from(tall);
    check_size(format, width, height)?;
    Ok(modules.scaled(wide, tall))
}

/// Each byte as the character of that number, which is how rxing takes binary data.
pub(crate) fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}
