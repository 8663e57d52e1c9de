//! tearoff.toml: finding it, and making receipts of its tables.

mod inputs;
mod parse;
mod table;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use tearoff_files::{TomlMistake, display_path, escape_for_terminal, line_at, read_settings};

use super::names::{Namer, SNAPSHOTS};
use super::portable::ensure_portable;
use super::receipt::{Origin, Receipt, Source};
use super::settings::{Options, Settings};
use super::template::Template;
use inputs::Search;
use parse::parse;
use table::{Strings, Table};

pub(super) const FILE: &str = "tearoff.toml";
const DEFAULT_TIMEOUT_SECONDS: f64 = 60.0;

/// The file, with what its receipts share.
pub(super) struct Config<'a> {
    path: PathBuf,
    text: String,
    folder: PathBuf,
    pub(super) snapshots: PathBuf,
    top: Table,
    /// The options at the top of the file.
    shared: Options,
    command_line: &'a Options,
}

impl<'a> Config<'a> {
    /// Reads the given file, or else the nearest. `snapshots` replaces the folder that the file names.
    pub(super) fn read(path: Option<&Path>, snapshots: Option<&Path>, command_line: &'a Options) -> Result<Self> {
        let path = match path {
            Some(path) => path.to_owned(),
            None => find_nearest_config()?,
        };
        let text = read_settings(&path)?;
        let top = match parse(&text) {
            Ok(top) => top,
            Err(TomlMistake { offset, problem }) => {
                bail!("{}, line {}: {}", display_path(&path), line_at(&text, offset), escape_for_terminal(&problem))
            }
        };
        if top.receipt.is_empty() {
            bail!("{} names no receipt; add a [[receipt]] with an `input` or a `command`", display_path(&path));
        }
        let folder = path.parent().unwrap_or(Path::new("")).to_owned();
        let snapshots = match snapshots {
            Some(given) => given.to_owned(),
            None => folder.join(top.snapshots.as_deref().unwrap_or(Path::new(SNAPSHOTS))),
        };
        // Each layer is tried by itself first, so that a mistake is reported at the place where it was made.
        Settings::of(command_line)?;
        let shared = top.options(&folder).with_context(|| display_path(&path))?;
        Settings::of(&shared).with_context(|| display_path(&path))?;
        Ok(Self { path, text, folder, snapshots, top, shared, command_line })
    }

    pub(super) fn receipts(&self) -> Result<Vec<Receipt>> {
        let mut namer = Namer::default();
        let mut receipts = Vec::new();
        for table in &self.top.receipt {
            let line = line_at(&self.text, table.span().start);
            let place = || format!("{}, in the receipt at line {line}", display_path(&self.path));
            receipts.extend(self.receipts_of(table.get_ref(), line, &mut namer).with_context(place)?);
        }
        self.ensure_distinct_outputs()?;
        Ok(receipts)
    }

    /// Commands run at the same time, so two that write one file would overwrite each other's capture.
    fn ensure_distinct_outputs(&self) -> Result<()> {
        let mut taken = HashSet::new();
        for table in &self.top.receipt {
            if let Some(output) = &table.get_ref().output
                && !taken.insert(Path::new(".").join(output))
            {
                let config = display_path(&self.path);
                bail!("{config}: two receipts have the `output` {}; give each its own file", display_path(output));
            }
        }
        Ok(())
    }

    /// The receipts of one `[[receipt]]`: one for a command, and one for each capture of an input.
    fn receipts_of(&self, table: &Table, line: usize, namer: &mut Namer) -> Result<Vec<Receipt>> {
        let own = table.options(&self.folder)?;
        let layers = [&self.shared, &own, self.command_line];
        let settings = Arc::new(Settings::layered(&layers, table.expectations(&self.top))?);
        if let Some(name) = &table.name {
            ensure_portable(name)?;
        }
        if table.output.is_some() && table.command.is_none() {
            bail!("`output` is the file that a `command` writes; a capture that is already there is an `input`");
        }
        match (&table.input, &table.command) {
            (Some(patterns), None) => self.file_receipts(patterns.list(), table.name.as_deref(), &settings, namer),
            (None, Some(Strings::Many(words))) if !words.is_empty() => {
                let name = table.name.clone().context("a `command` needs a `name` for its reports and snapshots")?;
                let source = Source::Command { template: self.template(words, table), config: self.path.clone(), line };
                Ok(vec![self.receipt(name, source, &settings)])
            }
            (None, Some(_)) => bail!(r#"no shell reads `command`, so list its words, as in ["node", "receipt.js"]"#),
            _ => bail!("give it either an `input` or a `command`"),
        }
    }

    /// A `name` is that of the receipt if the input is a single file, and otherwise that of a group.
    fn file_receipts(
        &self,
        patterns: &[String],
        name: Option<&str>,
        settings: &Arc<Settings>,
        namer: &mut Namer,
    ) -> Result<Vec<Receipt>> {
        let is_single_file = matches!(patterns, [only] if self.folder.join(only).is_file());
        let search = Search { folder: &self.folder, config_file: &self.path, snapshots: &self.snapshots };
        let mut receipts = Vec::new();
        for input in search.find(patterns)? {
            let name = match name {
                Some(name) if is_single_file => name.to_owned(),
                Some(group) => format!("{group}/{}", namer.name(&input)),
                None => namer.name(&input),
            };
            receipts.push(self.receipt(name, Source::File(input), settings));
        }
        Ok(receipts)
    }

    fn template(&self, words: &[String], table: &Table) -> Template {
        let seconds = table.timeout.or(self.top.timeout).unwrap_or(DEFAULT_TIMEOUT_SECONDS);
        let timeout = Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX);
        let output = table.output.as_ref().map(|file| self.folder.join(file));
        Template { words: words.to_vec(), folder: self.folder.clone(), output, timeout }
    }

    fn receipt(&self, name: String, source: Source, settings: &Arc<Settings>) -> Receipt {
        Receipt {
            name,
            snapshots: self.snapshots.clone(),
            origin: Origin::File(self.path.clone()),
            source,
            settings: Arc::clone(settings),
        }
    }
}

/// The nearest tearoff.toml, as a path from the current folder.
pub(crate) fn find_nearest_config() -> Result<PathBuf> {
    let current = std::env::current_dir().context("cannot tell the current folder")?;
    let mut way_up = PathBuf::new();
    for folder in current.ancestors() {
        if folder.join(FILE).is_file() {
            return Ok(way_up.join(FILE));
        }
        way_up.push("..");
    }
    bail!("there is no {FILE} in this folder or above it; name the captures or their folder, or run `tearoff init`")
}
