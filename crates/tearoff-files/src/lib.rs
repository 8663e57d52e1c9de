//! Where the pure printer meets the disk: captures, profiles and NV files, and writing without ever leaving half a file.
//!
//! Internal to tearoff: any release may change this API. Errors are worded for the user, and name the next step.

mod input;
mod nv;
mod run;
mod settings;
mod write;

pub use input::{FORMS, Input, Loaded, captures, decode, form_by_ending, form_named, has_capture_ending};
pub use nv::{NvFile, read_nv};
pub use run::{Change, Run, afford_paper_style, explain};
pub use settings::{load_profile, read_settings};
pub use tearoff_capture::Form;
pub use write::{write, write_durably};

/// A user's text made safe for a terminal: control characters and direction overrides are shown as escapes.
pub fn escape_for_terminal(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            true => safe.extend(character.escape_default()),
            false => safe.push(character),
        }
    }
    safe
}

/// A path as messages show it.
pub fn display_path(path: &std::path::Path) -> String {
    escape_for_terminal(&path.to_string_lossy())
}
