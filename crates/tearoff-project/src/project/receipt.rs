//! One receipt of a project, and where its bytes come from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use tearoff_files::Input;

use super::capture::Capture;
use super::settings::Settings;
use super::template::Template;

pub(crate) struct Receipt {
    /// The path of its snapshots in their folder, without the printer and the ending.
    pub(crate) name: String,
    /// That folder.
    pub(crate) snapshots: PathBuf,
    /// The capture that the user named, or the tearoff.toml.
    pub(crate) origin: PathBuf,
    pub(super) source: Source,
    pub(crate) settings: Arc<Settings>,
}

pub(super) enum Source {
    File(Input),
    Command {
        template: Template,
        /// The line of its table in tearoff.toml.
        line: usize,
    },
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::File(input) => input.fmt(f),
            Self::Command { line, .. } => write!(f, "the command of the receipt at line {line}"),
        }
    }
}

impl Receipt {
    /// What reports call it.
    pub(crate) fn label(&self) -> String {
        match &self.source {
            Source::File(input) if input.is_stdin() => input.to_string(),
            Source::File(input) => input.path.to_string_lossy().into_owned(),
            Source::Command { .. } => self.name.clone(),
        }
    }

    /// Whether this is its name, or the name of a group that it is in.
    pub(super) fn answers_to(&self, name: &str) -> bool {
        Path::new(&self.name).starts_with(name)
    }

    /// The file to annotate. Standard input has none.
    pub(crate) fn file(&self) -> Option<PathBuf> {
        match &self.source {
            Source::File(input) if input.is_stdin() => None,
            Source::File(input) => Some(input.path.clone()),
            Source::Command { .. } => Some(self.origin.clone()),
        }
    }

    /// The line of that file that stands for the whole receipt.
    pub(crate) fn line(&self) -> Option<usize> {
        match self.source {
            Source::File(_) => None,
            Source::Command { line, .. } => Some(line),
        }
    }

    /// Reads its file, or runs its command.
    pub(crate) fn capture(&self) -> Result<Capture> {
        let max_bytes = self.settings.limits.input_bytes;
        match &self.source {
            Source::File(input) => Capture::of_file(input.read(max_bytes)?, &input.path, &self.settings),
            Source::Command { template, .. } => Capture::of_output(template.run(max_bytes)?, &self.settings),
        }
    }
}
