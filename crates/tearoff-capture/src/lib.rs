//! The forms in which people pass a capture around, and how to tell them apart. Internal to tearoff: any release may
//! change this API.
//!
//! [`decode`] takes bytes in memory and gives the ESC/POS that they stand for. It opens no file, and its messages name
//! no flag: see [`Remedy`]. It works in these steps:
//!
//! 1. `gzip` unpacks the input, and `foreign` refuses other kinds of file and other printer languages.
//! 2. Binary ESC/POS is returned as it is. Anything else is text, which `encoding` decodes and `paste` cleans.
//!    `epos` translates ePOS-Print XML, and needs none of the later steps.
//! 3. The reader of each form makes an `attempt`: `dump`, `list`, `base64`, `escaped` and `notation`.
//! 4. `detect` picks one. It weighs how clearly the text showed that form against the `evidence` that the bytes are a
//!    print job.
//! 5. If none reads the whole text, `surroundings` looks for a job in a `log`, beside a text `column` or in a `message`.
//! 6. If that finds none, the text prints as it is, unless `mangled` finds the remains of a job in it.

mod ascii;
mod attempt;
mod base64;
mod column;
mod detect;
mod dump;
mod encoding;
mod epos;
mod error;
mod escaped;
mod evidence;
mod foreign;
mod form;
mod gzip;
mod list;
mod log;
mod mangled;
mod message;
mod notation;
mod paste;
mod surroundings;
mod text;
mod work;

use std::sync::Arc;

use tearoff::{Diagnostic, Profile};
use tearoff_epos::{Document, Lines};

use detect::Verdict;
use encoding::Encoding;
pub use epos::read_epos;
pub use error::{Corruption, Doubt, Error, GuessedEncoding, Remedy};
pub use form::{Form, UnknownForm};
pub use surroundings::Skipped;
pub use work::earned_limits;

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
    /// What was left out of a log or a message, which the user should be told.
    pub skipped: Option<Skipped>,
    /// What an XML document asks for and the printer cannot do. These belong with the printer's own findings.
    pub losses: Vec<Diagnostic>,
    /// The line of an XML document that each byte comes from.
    pub lines: Lines,
    document: Option<Arc<Document>>,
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
        Self {
            bytes,
            form,
            gzipped: false,
            doubt,
            skipped: None,
            losses: Vec::new(),
            lines: Lines::default(),
            document: None,
        }
    }

    /// What the user should be told of how the input was read. If the form was guessed, the first note may name it.
    pub fn notes(&self, was_guessed: bool, hint: fn(Remedy) -> &'static str) -> Vec<String> {
        let mut notes = Vec::new();
        if was_guessed && self.gzipped {
            notes.push(format!("read as {}, gzipped", self.form));
        } else if was_guessed && self.form != Form::Binary {
            notes.push(format!("read as {}", self.form));
        }
        if let Some(skipped) = &self.skipped {
            notes.push(skipped.to_string());
        }
        if let Some(doubt) = &self.doubt {
            notes.push(doubt.with_hint(hint));
        }
        notes
    }

    /// The capture for one printer. Only XML changes, since its commands and code pages depend on the model.
    pub fn for_printer(self, profile: &Profile, max_bytes: usize) -> Result<Self, Error> {
        let Some(document) = &self.document else { return Ok(self) };
        let translation = document.translate(profile);
        if translation.bytes.len() > max_bytes {
            return Err(Error::TooLarge { limit: max_bytes });
        }
        Ok(Self { bytes: translation.bytes, losses: translation.losses, lines: translation.lines, ..self })
    }
}

/// Turns an input in any form into the bytes for the printer. A binary capture is returned without a copy.
///
/// XML is translated for the default printer. [`Capture::for_printer`] translates it for another.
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
    if let Some(capture) = epos::read(&input, &decoded, options)? {
        return Ok(capture);
    }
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
    if let Some(inner) = epos::read_spelled(&capture.bytes, limit)? {
        return Ok(Capture { gzipped: capture.gzipped, skipped: capture.skipped, ..inner });
    }
    Ok(capture)
}
