//! Turns a file's contents into the printer's bytes, and words what the user should know of that.

use std::path::Path;

use anyhow::{Result, anyhow};
use tearoff::Limits;
use tearoff_capture::{Error, Form, Options, Remedy};

use crate::forms::form_by_ending;
use crate::limits::input_too_large;

/// A capture earns work in full up to this many times the size of its file.
const FREE_EXPANSION: usize = 3;
/// For that, a smaller file counts as one of this size.
const SMALL_FILE: usize = 1 << 20;

/// A capture's bytes.
#[derive(Debug)]
pub struct Loaded {
    /// What the printer is to be fed.
    pub bytes: Vec<u8>,
    /// What the user should be told of how the file was read.
    pub notes: Vec<String>,
    /// The form that the first note names, if that note says nothing else.
    noted_form: Option<Form>,
    file_size: usize,
}

impl Loaded {
    /// The limits to print it under.
    ///
    /// Bytes that were unpacked from a much smaller file earn less work, so that compression does not buy a small file
    /// minutes of it.
    pub fn limits(&self, mut limits: Limits) -> Limits {
        let earning_bytes = self.file_size.max(SMALL_FILE).saturating_mul(FREE_EXPANSION) as u64;
        let all_bytes = self.bytes.len() as u64;
        if all_bytes > earning_bytes {
            limits.work_earned = (u64::from(limits.work_earned) * earning_bytes / all_bytes) as u32;
        }
        limits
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
    let capture = match tearoff_capture::decode(file, &options) {
        Ok(capture) => capture,
        Err(Error::TooLarge { limit }) => return Err(input_too_large(limit)),
        Err(error) => return Err(anyhow!(error.with_hint(hint))),
    };

    let mut notes = Vec::new();
    let mut noted_form = None;
    let is_guessed = form.is_none();
    if is_guessed && capture.gzipped {
        notes.push(format!("read as {}, gzipped", capture.form));
    } else if is_guessed && capture.form != Form::Binary {
        notes.push(format!("read as {}", capture.form));
        noted_form = Some(capture.form);
    }
    if let Some(doubt) = capture.doubt {
        notes.push(doubt.with_hint(hint));
    }
    Ok(Loaded { bytes: capture.bytes, notes, noted_form, file_size })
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
