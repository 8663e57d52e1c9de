//! A receipt's bytes, and the way back from a byte to the line of its file.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::path::Path;

use anyhow::{Context, Result};
use tearoff::{Limits, Profile};
use tearoff_files::{Form, Loaded, decode, form_by_ending};

use super::settings::Settings;

pub(crate) struct Capture {
    loaded: Loaded,
    pub(crate) limits: Limits,
    /// What to say of how it was read.
    pub(crate) remarks: Vec<String>,
    /// Whether the bytes are those of a file, unchanged.
    pub(crate) is_raw: bool,
    text: Option<TextFile>,
}

impl Capture {
    pub(super) fn of_file(file: Vec<u8>, path: &Path, settings: &Settings) -> Result<Self> {
        let promised_form = form_by_ending(path);
        let text = promised_form.and_then(|form| TextFile::new(&file, form));
        let file_size = file.len();
        let loaded = decode(file, path, settings.form, settings.limits.input_bytes);
        let loaded = loaded.context("the capture cannot be read")?;

        // A form that the file's ending names is no guess worth a remark.
        let mut remarks = loaded.notes_unless_read_as(promised_form).to_vec();
        if let Some(remark) = &settings.remark {
            remarks.push(remark.clone());
        }
        let limits = loaded.limits(settings.limits);
        let is_raw = file_size == loaded.bytes.len() && !loaded.is_translated();
        Ok(Self { loaded, limits, remarks, is_raw, text })
    }

    /// The bytes that one printer gets. ePOS-Print XML is translated for each printer in turn.
    pub(crate) fn for_printer(&self, profile: &Profile) -> Result<Cow<'_, Loaded>> {
        if !self.loaded.is_translated() {
            return Ok(Cow::Borrowed(&self.loaded));
        }
        Ok(Cow::Owned(self.loaded.clone().for_printer(profile)?))
    }

    /// The capture that a command wrote. There is no file for its offsets to point into.
    pub(super) fn of_output(output: Vec<u8>, settings: &Settings) -> Result<Self> {
        let capture = Self::of_file(output, Path::new(""), settings)?;
        Ok(Self { is_raw: false, ..capture })
    }

    /// The number of the line that holds a byte of the stream, if each line of the file can be read by itself.
    pub(crate) fn line_of(&self, offset: usize) -> Option<usize> {
        let ends = self.text.as_ref()?.line_ends();
        if ends.last() != Some(&self.loaded.bytes.len()) {
            return None;
        }
        let offset = offset.min(self.loaded.bytes.len().saturating_sub(1));
        let lines_before = ends.partition_point(|&end| end <= offset);
        Some((lines_before + 1).min(ends.len()))
    }
}

/// A file in a form that people edit line by line.
struct TextFile {
    text: String,
    form: Form,
    line_ends: OnceCell<Vec<usize>>,
}

impl TextFile {
    fn new(file: &[u8], form: Form) -> Option<Self> {
        if form == Form::Epos {
            return None;
        }
        let text = str::from_utf8(file).ok()?;
        Some(Self { text: text.to_owned(), form, line_ends: OnceCell::new() })
    }

    /// The offset in the stream at which each line ends.
    fn line_ends(&self) -> &[usize] {
        self.line_ends.get_or_init(|| self.measure_lines())
    }

    fn measure_lines(&self) -> Vec<usize> {
        let mut ends = Vec::new();
        let mut end = 0;
        for line in self.text.lines() {
            if let Ok(decoded) = decode(line.into(), Path::new(""), Some(self.form), usize::MAX) {
                end += decoded.bytes.len();
            }
            ends.push(end);
        }
        ends
    }
}
