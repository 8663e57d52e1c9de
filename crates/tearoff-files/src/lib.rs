//! Where the pure printer meets the disk: captures, profiles and NV files, and writing without ever leaving half a file.
//!
//! Internal to tearoff: any release may change this API. Errors are worded for the user, and name the next step.

mod change;
mod decode;
mod escape;
mod folder;
mod forms;
mod input;
mod limits;
mod nv;
mod run;
mod settings;
mod toml_text;
mod wildcard;
mod write;

pub use change::Change;
pub use decode::{Loaded, decode, decode_with_hints};
pub use escape::{display_path, escape_for_terminal, path_as_typed};
pub use forms::{FORMS, form_by_ending, form_named, has_capture_ending};
pub use input::{Input, captures};
pub use limits::{afford_paper_style, explain};
pub use nv::{NvFile, read_nv};
pub use run::Run;
pub use settings::{load_profile, read_settings};
pub use tearoff_capture::{Form, Remedy};
pub use toml_text::{TomlMistake, check_toml, line_at};
pub use wildcard::expand_wildcards;
pub use write::{write, write_durably};
