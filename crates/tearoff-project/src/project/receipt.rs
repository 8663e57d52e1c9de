//! One receipt of a project, and where its bytes come from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use tearoff::Diagnostic;
use tearoff_files::Input;

use super::capture::Capture;
use super::portable::without_devices;
use super::settings::Settings;
use super::stray_messages;
use super::template::Template;

pub(crate) struct Receipt {
    /// The path of its snapshots in their folder, without the printer and the ending.
    pub(crate) name: String,
    /// That folder.
    pub(crate) snapshots: PathBuf,
    pub(crate) origin: Origin,
    pub(super) source: Source,
    pub(crate) settings: Arc<Settings>,
}

/// What a receipt's snapshots are made for. They are stale when that no longer has the receipt.
pub(crate) enum Origin {
    /// The capture that the user named, or the tearoff.toml.
    File(PathBuf),
    /// A test in another program. Only that program knows whether the test still exists.
    Test(NamedTest),
}

/// A test in another program, such as pytest.
#[derive(Clone)]
pub struct NamedTest {
    /// Any text.
    pub name: String,
    /// How that program's user records a snapshot, as in "run pytest with --update-receipts".
    pub update_hint: Option<String>,
}

pub(super) enum Source {
    File(Input),
    Command {
        template: Template,
        /// The tearoff.toml that names it.
        config: PathBuf,
        /// The line of its table there.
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
        if let Origin::Test(test) = &self.origin {
            return test.name.clone();
        }
        match &self.source {
            Source::File(input) if input.is_stdin() => input.to_string(),
            Source::File(input) => input.path.to_string_lossy().into_owned(),
            Source::Command { .. } => self.name.clone(),
        }
    }

    /// The path of its snapshots, without the printer and the ending.
    pub(crate) fn snapshot_path(&self) -> PathBuf {
        self.snapshots.join(without_devices(&self.name))
    }

    /// The file that it is read from, if it has one.
    pub(crate) fn input(&self) -> Option<&Path> {
        match &self.source {
            Source::File(input) => Some(&input.path),
            Source::Command { .. } => None,
        }
    }

    /// The file that its template writes, if it has one.
    pub(crate) fn output(&self) -> Option<&Path> {
        match &self.source {
            Source::File(_) => None,
            Source::Command { template, .. } => template.output.as_deref(),
        }
    }

    /// Whether its capture is what a program wrote to standard output, where its messages go too.
    fn is_piped(&self) -> bool {
        match &self.source {
            Source::File(input) => input.is_stdin(),
            Source::Command { template, .. } => template.output.is_none(),
        }
    }

    /// A diagnostic if a library's message has got into its capture.
    pub(crate) fn stray_message(&self, stream: &[u8]) -> Option<Diagnostic> {
        if self.is_piped() { stray_messages::known_message(stream) } else { None }
    }

    /// How the user records its snapshots.
    pub(crate) fn update_hint(&self) -> &str {
        match &self.origin {
            Origin::Test(NamedTest { update_hint: Some(hint), .. }) => hint,
            _ => "run the same command with --update",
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
            Source::Command { config, .. } => Some(config.clone()),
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
        let mut capture = match &self.source {
            Source::File(input) => Capture::of_file(input.read(max_bytes)?, &input.path, &self.settings)?,
            Source::Command { template, .. } => Capture::of_output(template.run(max_bytes)?, &self.settings)?,
        };
        if self.is_piped() {
            let suspicion = stray_messages::suspicion(&capture.for_printer(self.settings.first_printer())?.bytes);
            capture.remarks.extend(suspicion);
        }
        Ok(capture)
    }
}
