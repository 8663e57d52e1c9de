//! Turns a file's contents into the printer's bytes, and words what the user should know of that.

use std::mem;
use std::path::Path;

use anyhow::{Result, anyhow};
use tearoff::{Diagnostic, Limits, Profile};
use tearoff_capture::{Capture, Error, Form, Options, Remedy, earned_limits};

use crate::forms::form_by_ending;
use crate::limits::input_too_large;

/// A capture's bytes.
#[derive(Clone, Debug)]
pub struct Loaded {
    /// What the printer is to be fed.
    pub bytes: Vec<u8>,
    /// What the user should be told of how the file was read.
    pub notes: Vec<String>,
    /// The form that the first note names, if that note says nothing else.
    noted_form: Option<Form>,
    file_size: usize,
    /// All that is known of the capture, except its bytes.
    origin: Capture,
    max_bytes: usize,
}

impl Loaded {
    /// The limits to print it under. A capture that was unpacked from a much smaller file gets tighter ones.
    pub fn limits(&self, limits: Limits) -> Limits {
        earned_limits(limits, self.file_size, self.bytes.len())
    }

    /// Whether the bytes depend on the printer, as those of ePOS-Print XML do.
    pub fn is_translated(&self) -> bool {
        self.origin.form == Form::Epos
    }

    /// The capture for one printer. Until this is called, XML is translated for the default printer.
    pub fn for_printer(self, profile: &Profile) -> Result<Self> {
        if !self.is_translated() {
            return Ok(self);
        }
        let mut origin =
            self.origin.for_printer(profile, self.max_bytes).map_err(|_| input_too_large(self.max_bytes))?;
        Ok(Self { bytes: mem::take(&mut origin.bytes), origin, ..self })
    }

    /// What an XML document asks for and the printer cannot do.
    pub fn losses(&self) -> &[Diagnostic] {
        &self.origin.losses
    }

    /// The line of an XML document that a byte comes from.
    pub fn line_of(&self, offset: usize) -> Option<usize> {
        self.origin.lines.line_of(offset)
    }

    /// The notes, without the one that only says that the file was read in the form that was expected.
    pub fn notes_unless_read_as(&self, expected: Option<Form>) -> &[String] {
        if expected.is_some() && self.noted_form == expected { &self.notes[1..] } else { &self.notes }
    }
}

/// The bytes that a file stands for. Its name hints at its form. Messages tell the user to name a form with `--from`.
pub fn decode(file: Vec<u8>, name: &Path, form: Option<Form>, max_bytes: usize) -> Result<Loaded> {
    decode_with_hints(file, name, form, max_bytes, flag_hint)
}

/// As [`decode()`], for a caller whose users name a form in another way. `hint` says how.
pub fn decode_with_hints(
    file: Vec<u8>,
    name: &Path,
    form: Option<Form>,
    max_bytes: usize,
    hint: fn(Remedy) -> &'static str,
) -> Result<Loaded> {
    let file_size = file.len();
    let options = Options { form, likely: form_by_ending(name), max_bytes };
    let mut capture = match tearoff_capture::decode(file, &options) {
        Ok(capture) => capture,
        Err(Error::TooLarge { limit }) => return Err(input_too_large(limit)),
        Err(error) => return Err(anyhow!(error.with_hint(hint))),
    };

    let is_guessed = form.is_none();
    let notes = capture.notes(is_guessed, hint);
    let is_form_noted = is_guessed && !capture.gzipped && capture.form != Form::Binary;
    let noted_form = if is_form_noted { Some(capture.form) } else { None };
    Ok(Loaded { bytes: mem::take(&mut capture.bytes), notes, noted_form, file_size, origin: capture, max_bytes })
}

/// How the command line chooses the form that gets past a refusal or a doubt.
fn flag_hint(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::PrintFileAsItIs => "--from bin prints the file as it is",
        Remedy::PrintTextAsItIs => "pass --from bin to print the text as it is",
        Remedy::NameTheRadix => "pass --from hex or --from decimal",
        Remedy::NameTheForm => "name its form with --from",
    }
}
