//! What to check: receipts from the command line or from tearoff.toml, each with its settings.

mod capture;
mod config;
mod expectations;
mod init;
mod levels;
mod names;
mod portable;
mod receipt;
mod settings;
mod stray_messages;
mod suggest;
mod template;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, bail};
use tearoff_files::{Input, captures, display_path, escape_for_terminal, expand_wildcards};

pub(crate) use capture::Capture;
use config::Config;
pub(crate) use config::find_nearest_config;
pub use init::{Initialised, init};
pub(crate) use names::with_slashes;
use names::{Namer, SNAPSHOTS, snapshot_folder_for};
use portable::file_name_for_test;

pub use receipt::NamedTest;
use receipt::Source;
pub(crate) use receipt::{Origin, Receipt};
pub use settings::Options;
pub(crate) use settings::Settings;
use suggest::did_you_mean;

/// Which receipts the command line asks for.
#[derive(Default)]
pub struct Selection {
    /// Captures and folders. With none, the receipts are those of tearoff.toml.
    pub inputs: Vec<PathBuf>,
    /// The tearoff.toml, if it is not to be looked for.
    pub config: Option<PathBuf>,
    /// Names in tearoff.toml. With none, all its receipts.
    pub receipts: Vec<String>,
    /// The folder of snapshots, if it is not the usual one.
    pub snapshots: Option<PathBuf>,
    /// The test, in another program, that the one input belongs to.
    pub test: Option<NamedTest>,
}

/// The receipts of one run.
#[derive(Default)]
pub struct Project {
    pub(crate) receipts: Vec<Receipt>,
    /// The receipts of tearoff.toml that were not asked for.
    pub(crate) left_out: Vec<Receipt>,
    /// The folders of snapshots all of whose receipts are known. They are searched for stale snapshots.
    pub(crate) swept: Vec<PathBuf>,
    /// Whether it has every receipt on every printer, so that any other snapshot is stale.
    pub(crate) is_whole: bool,
}

impl Project {
    /// Finds the receipts. Nothing is read or run yet.
    pub fn load(selection: &Selection, options: &Options) -> Result<Self> {
        if let Some(test) = &selection.test {
            Self::of_test(test, selection, options)
        } else if selection.inputs.is_empty() {
            Self::of_config(selection, options)
        } else {
            Self::of_inputs(selection, options)
        }
    }

    /// How many receipts it has.
    pub fn count(&self) -> usize {
        self.receipts.len()
    }

    /// The labels that several receipts have, as when two are made from one file.
    pub(crate) fn shared_labels(&self) -> HashSet<String> {
        let mut seen = HashSet::new();
        let mut shared = HashSet::new();
        for receipt in self.receipts.iter().chain(&self.left_out) {
            if let Some(label) = seen.replace(receipt.label()) {
                shared.insert(label);
            }
        }
        shared
    }

    fn of_config(selection: &Selection, options: &Options) -> Result<Self> {
        let config = Config::read(selection.config.as_deref(), selection.snapshots.as_deref(), options)?;
        let mut project = Self {
            receipts: config.receipts()?,
            left_out: Vec::new(),
            swept: vec![config.snapshots],
            is_whole: options.printers.is_empty(),
        };
        project.ensure_distinct_snapshots()?;
        if !selection.receipts.is_empty() {
            project.keep_only(&selection.receipts)?;
        }
        Ok(project)
    }

    /// A project of one capture, in which no snapshot is stale.
    fn of_test(test: &NamedTest, selection: &Selection, options: &Options) -> Result<Self> {
        let input = match &expand_wildcards(&selection.inputs)?[..] {
            [path] if path == "-" || !path.is_dir() => Input::file(path),
            _ => bail!("--name names one capture; give one file, or - for standard input"),
        };
        let receipt = Receipt {
            name: file_name_for_test(&test.name),
            snapshots: selection.snapshots.clone().unwrap_or_else(|| input.path.with_file_name(SNAPSHOTS)),
            origin: Origin::Test(test.clone()),
            source: Source::File(input),
            settings: Arc::new(Settings::of(options)?),
        };
        Ok(Self { receipts: vec![receipt], ..Self::default() })
    }

    fn of_inputs(selection: &Selection, options: &Options) -> Result<Self> {
        let settings = Arc::new(Settings::of(options)?);
        let mut project = Self::default();
        let mut namer = Namer::default();
        let mut seen = HashSet::new();
        for path in &expand_wildcards(&selection.inputs)? {
            if path.extension().is_some_and(|ending| ending == "toml") {
                bail!("{0} is no capture; to use it as tearoff.toml, write --config {0}", display_path(path));
            }
            let is_folder = path.is_dir();
            let folder = if is_folder { path } else { path.parent().unwrap_or(Path::new("")) };
            let snapshots = selection.snapshots.clone().unwrap_or_else(|| snapshot_folder_for(folder));
            if is_folder {
                project.swept.push(snapshots.clone());
            }
            for input in captures(std::slice::from_ref(path))? {
                let is_new = seen.insert(input.path.clone());
                if is_new {
                    project.receipts.push(Receipt {
                        name: namer.name(&input),
                        snapshots: snapshots.clone(),
                        origin: Origin::File(input.path.clone()),
                        source: Source::File(input),
                        settings: Arc::clone(&settings),
                    });
                }
            }
        }
        Ok(project)
    }

    /// Leaves out the receipts that have none of these names, and are in no group of such a name.
    fn keep_only(&mut self, names: &[String]) -> Result<()> {
        for name in names {
            if !self.receipts.iter().any(|receipt| receipt.answers_to(name)) {
                let known = self.receipts.iter().map(|receipt| receipt.name.as_str());
                bail!("there is no receipt `{}`{}", escape_for_terminal(name), did_you_mean(name, known));
            }
        }
        for receipt in std::mem::take(&mut self.receipts) {
            if names.iter().any(|name| receipt.answers_to(name)) {
                self.receipts.push(receipt);
            } else {
                self.left_out.push(receipt);
            }
        }
        self.is_whole = false;
        Ok(())
    }

    /// Refuses two receipts with the same snapshot. Letter case does not tell them apart, since it does not on every disk.
    pub(crate) fn ensure_distinct_snapshots(&self) -> Result<()> {
        let mut taken = HashMap::new();
        for receipt in &self.receipts {
            if receipt.file().is_none() && !matches!(receipt.origin, Origin::Test(_)) {
                bail!("standard input has no name for its snapshot; give it one with --name");
            }
            let path = receipt.snapshot_path();
            if let Some(earlier) = taken.insert(path.to_string_lossy().to_lowercase(), receipt) {
                let first = escape_for_terminal(&earlier.source.to_string());
                let second = escape_for_terminal(&receipt.source.to_string());
                let name = escape_for_terminal(&receipt.name);
                bail!("{first} and {second} are both named `{name}`; rename one, or give it a `name` in tearoff.toml");
            }
        }
        Ok(())
    }
}
