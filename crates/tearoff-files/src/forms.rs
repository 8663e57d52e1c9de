//! The names that users give the forms of captures, and the file endings that go with them.

use std::path::Path;

use anyhow::Result;
use tearoff_capture::Form;

const CAPTURE_ENDINGS: [&str; 4] = ["bin", "prn", "escpos", "hex"];

/// Each name that a user may give a form.
pub const FORMS: [(&str, Option<Form>); Form::NAMES.len()] = Form::NAMES;

/// The form with one of the names in [`FORMS`].
pub fn form_named(name: &str) -> Result<Option<Form>> {
    Ok(Form::named(name)?)
}

/// The text form that a file's ending promises.
pub fn form_by_ending(path: &Path) -> Option<Form> {
    if has_ending(path, "escpos") {
        Some(Form::Notation)
    } else if has_ending(path, "hex") {
        Some(Form::Hex)
    } else if has_ending(path, "xml") {
        Some(Form::Epos)
    } else {
        None
    }
}

/// Whether a file in a folder is taken for a capture.
pub fn has_capture_ending(path: &Path) -> bool {
    CAPTURE_ENDINGS.iter().any(|ending| has_ending(path, ending))
}

pub(crate) fn has_ending(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case(wanted))
}
