//! The forms in which people pass a capture around, and how to tell them apart.
//!
//! A file is unzipped, screened for other formats and, unless it is binary, decoded to text. Each form's reader then
//! tries the text, and `detect` weighs how distinctive the syntax was against how much the bytes look like a job.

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
mod list_tokens;
mod paste;
mod reading;

use std::fmt;

use encoding::Encoding;
pub use error::{Corruption, Doubt, Error, GuessedEncoding, Remedy};

/// How a file spells the bytes that were sent to the printer.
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
    /// The form that the file was read as.
    pub form: Form,
    /// Whether the file was compressed.
    pub gzipped: bool,
    /// A doubt about the reading that the user should see.
    pub doubt: Option<Doubt>,
    /// The doubt in words, until its users have moved.
    pub warning: Option<String>,
}

/// How to read a file.
#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The form that the user named, or `None` to detect it. [`Form::Binary`] bypasses every check.
    pub form: Option<Form>,
    /// The form that the file's extension suggests. If the text starts out as that form, its faults are errors.
    pub likely: Option<Form>,
    /// The most bytes that a capture may have, after gunzip and decoding.
    pub max_bytes: usize,
}

/// Turns the content of a file into the bytes for the printer. A binary capture is returned without a copy.
pub fn decode(file: Vec<u8>, options: &Options) -> Result<Capture, Error> {
    let limit = options.max_bytes;
    let unzipped = match gzip::unzip(&file, limit) {
        Err(Error::Corrupt { .. }) if options.form == Some(Form::Binary) => None,
        unzipped => unzipped?,
    };
    let gzipped = unzipped.is_some();
    let mut capture = read(unzipped.unwrap_or(file), options)?;
    capture.gzipped |= gzipped;
    capture.warning = capture.doubt.as_ref().map(Doubt::to_string);
    if capture.bytes.len() > limit {
        return Err(Error::TooLarge { limit });
    }
    Ok(capture)
}

impl Capture {
    fn new(bytes: Vec<u8>, form: Form, doubt: Option<Doubt>) -> Self {
        Self { bytes, form, gzipped: false, doubt, warning: None }
    }
}

fn read(file: Vec<u8>, options: &Options) -> Result<Capture, Error> {
    if options.form == Some(Form::Binary) {
        return Ok(Capture::new(file, Form::Binary, None));
    }
    foreign::screen(&file)?;
    if let Some(uncoloured) = paste::without_colours(&file).filter(|text| !is_binary(text)) {
        match read(uncoloured, options)? {
            Capture { form: Form::PlainText, .. } => {}
            capture => return Ok(capture),
        }
    }
    let encoding = Encoding::of(&file);
    if options.form.is_none() && !encoding.is_wide() && is_binary(&file[encoding.mark_length()..]) {
        return Ok(Capture::new(file, Form::Binary, (encoding.mark_length() > 0).then_some(Doubt::ByteOrderMark)));
    }

    let source = encoding.decode(&file)?;
    if encoding.is_wide() && !source.text.is_empty() && is_binary(source.text.as_bytes()) {
        return Err(Error::Reencoded);
    }
    foreign::screen(source.text.as_bytes())?;
    match detect::read(&source, options)? {
        detect::Verdict::Form(capture) => unwrap(capture, options.max_bytes),
        detect::Verdict::PlainText { warning } => {
            let bytes = if encoding.is_wide() {
                source.text.into_owned().into_bytes()
            } else {
                let mut file = file;
                file.drain(..encoding.mark_length());
                file
            };
            Ok(Capture::new(bytes, Form::PlainText, warning))
        }
    }
}

/// A listing is never binary, whatever its comments hold.
fn is_binary(bytes: &[u8]) -> bool {
    bytes.is_empty() || (!detect::is_listing(bytes) && evidence::holds_introducer(bytes))
}

/// What a text form spells may itself be gzip data or a foreign file. Notation is exempt: it means what it says.
fn unwrap(mut capture: Capture, limit: usize) -> Result<Capture, Error> {
    if capture.form != Form::Notation {
        if let Some(bytes) = gzip::unzip(&capture.bytes, limit)? {
            capture = Capture { bytes, gzipped: true, ..capture };
        }
        foreign::screen(&capture.bytes)?;
    }
    Ok(capture)
}
