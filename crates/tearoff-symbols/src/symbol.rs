//! What encoding gives: a symbol, or the reason why there is none.

use tearoff_raster::Bitmap;

use crate::Format;

/// More than any printer's settings give, and little enough to allocate without thought.
const MOST_DOTS: i64 = 1 << 26;

/// An encoded bar code or 2D symbol.
#[derive(Clone, Debug)]
pub struct Symbol {
    /// The symbology.
    pub format: Format,
    /// The dots, without quiet zone or HRI.
    pub dots: Bitmap,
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
        let (sides, ends) = format.quiet_modules();
        Self { format, dots, data, hri: String::new(), quiet_zone: (sides * module, ends * module), doubt: None }
    }

    /// Draws each of `modules` as a square of `module` dots.
    pub(crate) fn of_modules(format: Format, modules: Bitmap, module: i32, data: Vec<u8>) -> Result<Self, Error> {
        Ok(Self::new(format, enlarged(format, modules, module, module)?, module, data))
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

/// Why data cannot be made into a symbol, in words for users.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct Error {
    /// What is wrong.
    pub problem: String,
    /// What to send instead.
    pub help: String,
}

impl Error {
    /// `problem` is the rest of a sentence that opens with the format's title.
    pub(crate) fn new(format: Format, problem: impl AsRef<str>, help: impl Into<String>) -> Self {
        Self { problem: format!("{} {}", format.title(), problem.as_ref()), help: help.into() }
    }

    pub(crate) fn empty(format: Format) -> Self {
        Self::new(format, "has no data", "send at least one character")
    }

    pub(crate) fn bad_byte(format: Format, byte: u8, help: impl Into<String>) -> Self {
        Self::new(format, format!("cannot hold {}", byte_for_message(byte)), help)
    }

    /// `limit` names the settings that bound the capacity, as in "at level H".
    pub(crate) fn too_long(format: Format, data: &[u8], limit: &str, help: impl Into<String>) -> Self {
        Self::new(format, format!("cannot hold these {} bytes {limit}", data.len()), help)
    }
}

/// A byte as a message quotes it.
pub(crate) fn byte_for_message(byte: u8) -> String {
    match byte {
        b' '..=b'~' => format!("'{}'", char::from(byte)),
        _ => format!("byte 0x{byte:02X}"),
    }
}

/// Refuses data with a byte that is not `allowed`.
pub(crate) fn only(format: Format, data: &[u8], allowed: impl Fn(&u8) -> bool, help: &str) -> Result<(), Error> {
    data.iter().find(|byte| !allowed(byte)).map_or(Ok(()), |&byte| Err(Error::bad_byte(format, byte, help)))
}

/// Refuses anything but digits.
pub(crate) fn only_digits(format: Format, data: &[u8]) -> Result<(), Error> {
    only(format, data, u8::is_ascii_digit, "send only the ASCII digits 0 to 9")
}

/// Refuses a size that is empty or absurd, before anything is allocated for it.
pub(crate) fn drawable(format: Format, width: i64, height: i64) -> Result<(), Error> {
    if width > 0 && height > 0 && width.saturating_mul(height) <= MOST_DOTS {
        return Ok(());
    }
    Err(Error::new(format, format!("cannot be drawn {width} by {height} dots"), "choose another module size or height"))
}

/// Draws each of `modules` `x` dots wide and `y` dots tall.
pub(crate) fn enlarged(format: Format, modules: Bitmap, x: i32, y: i32) -> Result<Bitmap, Error> {
    drawable(format, i64::from(modules.width()) * i64::from(x), i64::from(modules.height()) * i64::from(y))?;
    Ok(modules.scaled(x, y))
}

/// Each byte as the character of that number, which is how rxing takes binary data.
pub(crate) fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}
