//! What to check: receipts from the command line or from tearoff.toml, each with its settings.

mod config;
mod expectations;
mod levels;
mod names;
mod settings;
mod source;
mod template;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, bail};
use tearoff_files::{captures, display_path, escape_for_terminal};

pub use settings::Options;
pub(crate) use settings::Settings;
pub(crate) use source::Capture;
use source::Source;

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
}

pub(crate) struct Receipt {
    /// The path of its snapshots in their folder, less the printer and the ending.
    pub(crate) name: String,
    pub(crate) snapshots: PathBuf,
    /// The capture that the user named, or the tearoff.toml.
    pub(crate) origin: PathBuf,
    source: Source,
    pub(crate) settings: Arc<Settings>,
}

/// The receipts of one run.
#[derive(Default)]
pub struct Project {
    pub(crate) receipts: Vec<Receipt>,
    /// The receipts of tearoff.toml that were not asked for.
    pub(crate) left_out: Vec<Receipt>,
    /// The folders of snapshots all of whose receipts are known.
    pub(crate) swept: Vec<PathBuf>,
    /// Whether it has every receipt on every printer, so that any other snapshot is stale.
    pub(crate) is_whole: bool,
}

impl Project {
    /// Finds the receipts. Nothing is read or run yet.
    pub fn load(selection: &Selection, options: &Options) -> Result<Self> {
        if selection.inputs.is_empty() {
            let mut project = config::load(selection, options)?;
            project.ensure_distinct_snapshots()?;
            project.keep(&selection.receipts)?;
            return Ok(project);
        }
        let (settings, mut project) = (Arc::new(Settings::of(options)?), Self::default());
        let (mut namer, mut seen) = (names::Namer::default(), std::collections::HashSet::new());
        for path in &selection.inputs {
            if path.extension().is_some_and(|ending| ending == "toml") {
                bail!("{0} is no capture; to use it as tearoff.toml, write --config {0}", display_path(path));
            }
            let folder = if path.is_dir() { path } else { path.parent().unwrap_or(Path::new("")) };
            let snapshots = selection.snapshots.clone().unwrap_or_else(|| names::snapshots_of(folder));
            project.swept.extend(path.is_dir().then(|| snapshots.clone()));
            for input in captures(std::slice::from_ref(path))?.into_iter().filter(|it| seen.insert(it.path.clone())) {
                let (name, snapshots, origin) = (namer.name(&input), snapshots.clone(), input.path.clone());
                let (source, settings) = (Source::File(input), settings.clone());
                project.receipts.push(Receipt { name, snapshots, origin, source, settings });
            }
        }
        Ok(project)
    }

    /// How many receipts it has.
    pub fn count(&self) -> usize {
        self.receipts.len()
    }

    /// Leaves out the receipts that have none of these names, and are in no group of such a name.
    fn keep(&mut self, names: &[String]) -> Result<()> {
        let is_named = |receipt: &Receipt, name: &String| Path::new(&receipt.name).starts_with(name);
        if let Some(name) = names.iter().find(|name| !self.receipts.iter().any(|receipt| is_named(receipt, name))) {
            let known = self.receipts.iter().map(|receipt| receipt.name.as_str());
            bail!("there is no receipt `{}`{}", escape_for_terminal(name), suggestion(name, known));
        }
        if !names.is_empty() {
            let is_wanted = |receipt: &Receipt| names.iter().any(|name| is_named(receipt, name));
            (self.receipts, self.left_out) = std::mem::take(&mut self.receipts).into_iter().partition(is_wanted);
            self.is_whole = false;
        }
        Ok(())
    }

    /// Letter case does not tell snapshots apart, since it does not on every disk.
    pub(crate) fn ensure_distinct_snapshots(&self) -> Result<()> {
        let mut taken = HashMap::new();
        for receipt in &self.receipts {
            if receipt.file().is_none() {
                bail!(
                    "standard input has no name for its snapshot; save it as a file, or use a command in tearoff.toml"
                );
            }
            let path = receipt.snapshots.join(&receipt.name);
            if let Some(other) = taken.insert(path.to_string_lossy().to_lowercase(), receipt) {
                let [a, b] = [other, receipt].map(|receipt| escape_for_terminal(&receipt.source.to_string()));
                let name = escape_for_terminal(&receipt.name);
                bail!("{a} and {b} are both named `{name}`; rename one, or give it a `name` in tearoff.toml");
            }
        }
        Ok(())
    }
}

/// " (did you mean `x`?)" for the known name that is closest to a mistaken one, if any is close.
fn suggestion<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let given = crate::shortened(&given.to_lowercase(), 64);
    let best = closest(known, |name| strsim::jaro_winkler(&given, name)).filter(|(score, _)| *score > 0.75);
    best.map(|(_, name)| format!(" (did you mean `{}`?)", escape_for_terminal(name))).unwrap_or_default()
}

fn closest<'a>(all: impl IntoIterator<Item = &'a str>, score: impl Fn(&str) -> f64) -> Option<(f64, &'a str)> {
    all.into_iter().map(|one| (score(one), one)).min_by(|a, b| b.0.total_cmp(&a.0))
}
