//! The forms in which people pass a capture around, and how to tell them apart. Internal to tearoff: any release may
//! change this API.
//!
//! [`decode`] takes bytes in memory and gives the ESC/POS that they stand for. It opens no file, and its messages name
//! no flag: see [`Remedy`]. It works in these steps:
//!
//! 1. `gzip` unpacks the input, and `foreign` refuses other kinds of file and other printer languages.
//! 2. Binary ESC/POS is returned as it is. Anything else is text, which `encoding` decodes and `paste` cleans.
//! 3. The reader of each form makes an `attempt`: `dump`, `list`, `base64`, `escaped` and `notation`.
//! 4. `detect` picks one. It weighs how clearly the text showed that form against the `evidence` that the bytes are a
//!    print job.
//! 5. If none convinces, the text prints as it stands, unless `mangled` finds the remains of a job in it.

mod ascii;
mod attempt;
mod base64;
mod detect;
mod dump;
mod encoding;
mod error;
mod escaped;
mod evidence;
mod foreign;
mod gzip;
mod list;
mod mangled;
mod notation;
mod paste;
mod text;

use std::fmt;

use detect::Verdict;
use encoding::Encoding;
pub use error::{Corruption, Doubt, Error, GuessedEncoding, Remedy};

/// How an input spells the bytes that were sent to the printer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The bytes themselves.
    Binary,
    /// Hex digits, as a list or as a dump with offsets.
    Hex,
    /// A list of decimal numbers, signed or not.
    Decimal,
    /// Base64 in the standard or the URL-safe alphabet.
    Base64,
    /// A string literal with backslash escapes.
    Escaped,
    /// The text notation of [`tearoff_escpos::notation`].
    Notation,
    /// Text with no command in it, printed as it stands.
    PlainText,
}

/// A phrase to follow "read as".
impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Binary => "binary",
            Self::Hex => "hex",
            Self::Decimal => "decimal numbers",
            Self::Base64 => "base64",
            Self::Escaped => "an escaped string",
            Self::Notation => "text notation",
            Self::PlainText => "plain text",
        })
    }
}

/// A decoded capture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Capture {
    /// What the printer receives.
    pub bytes: Vec<u8>,
    /// The form that the input was read as.
    pub form: Form,
    /// Whether the input was compressed.
    pub gzipped: bool,
    /// A doubt about the reading that the user should see.
    pub doubt: Option<Doubt>,
}

/// How to read an input.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The form that the user named, or `None` to detect it. [`Form::Binary`] bypasses every check.
    pub form: Option<Form>,
    /// The form that the caller expects. If the text starts out as that form, its faults are errors.
    pub likely: Option<Form>,
    /// The most bytes that a capture may have, after gunzip and decoding.
    pub max_bytes: usize,
}

impl Capture {
    fn new(bytes: Vec<u8>, form: Form, doubt: Option<Doubt>) -> Self {
        Self { bytes, form, gzipped: false, doubt }
    }
}

/// Turns an input in any form into the bytes for the printer. A binary capture is returned without a copy.
pub fn decode(input: Vec<u8>, options: &Options) -> Result<Capture, Error> {
    let limit = options.max_bytes;
    let capture = match gzip::unzip(&input, limit) {
        Ok(Some(content)) => Capture { gzipped: true, ..read_unzipped(content, options)? },
        Ok(None) => read_unzipped(input, options)?,
        // A binary capture may start like gzip by chance.
        Err(Error::Corrupt(_)) if options.form == Some(Form::Binary) => read_unzipped(input, options)?,
        Err(error) => return Err(error),
    };
    if capture.bytes.len() > limit {
        return Err(Error::TooLarge { limit });
    }
    Ok(capture)
}

fn read_unzipped(input: Vec<u8>, options: &Options) -> Result<Capture, Error> {
    if options.form == Some(Form::Binary) {
        return Ok(Capture::new(input, Form::Binary, None));
    }
    foreign::refuse(&input)?;

    // A terminal's colour codes start with ESC, so they would make a pasted list pass for binary.
    if let Some(uncoloured) = paste::without_colours(&input)
        && !is_binary(&uncoloured)
    {
        let capture = read_unzipped(uncoloured, options)?;
        if capture.form != Form::PlainText {
            return Ok(capture);
        }
    }

    let encoding = Encoding::of(&input);
    if options.form.is_none() && !encoding.is_wide() && is_binary(&input[encoding.mark_length..]) {
        let doubt = if encoding.mark_length > 0 { Some(Doubt::ByteOrderMark) } else { None };
        return Ok(Capture::new(input, Form::Binary, doubt));
    }
    read_text(input, encoding, options)
}

fn read_text(mut input: Vec<u8>, encoding: Encoding, options: &Options) -> Result<Capture, Error> {
    let decoded = encoding.decode(&input)?;
    if encoding.is_wide() && !decoded.text.is_empty() && is_binary(decoded.text.as_bytes()) {
        return Err(Error::Reencoded);
    }
    foreign::refuse(decoded.text.as_bytes())?;

    match detect::read(&decoded, options)? {
        // Notation means what it says, whatever its bytes look like.
        Verdict::Spells(capture) if capture.form == Form::Notation => Ok(capture),
        Verdict::Spells(capture) => look_inside(capture, options.max_bytes),
        Verdict::PlainText(doubt) if encoding.is_wide() => {
            let utf8 = decoded.text.into_owned().into_bytes();
            Ok(Capture::new(utf8, Form::PlainText, doubt))
        }
        Verdict::PlainText(doubt) => {
            // The bytes may be in a legacy code page, so only the byte-order mark goes.
            input.drain(..encoding.mark_length);
            Ok(Capture::new(input, Form::PlainText, doubt))
        }
    }
}

/// A listing is never binary, whatever its comments hold.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.is_empty() || (!notation::is_listing(bytes) && evidence::holds_introducer(bytes))
}

/// What a text form spells may itself be gzip data or a foreign file.
fn look_inside(mut capture: Capture, limit: usize) -> Result<Capture, Error> {
    if let Some(content) = gzip::unzip(&capture.bytes, limit)? {
        capture.bytes = content;
        capture.gzipped = true;
    }
    foreign::refuse(&capture.bytes)?;
    Ok(capture)
}
