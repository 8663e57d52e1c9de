//! The keys of tearoff.toml, and the options and expectations that they stand for.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use serde::Deserialize;
use tearoff_files::{Change, escape_for_terminal, form_named};
use toml::{Spanned, Value};

use crate::project::expectations::Expectations;
use crate::project::settings::Options;

pub(super) const TOP_KEYS: &[&str] = &["version", "snapshots", "receipt"];
pub(super) const RECEIPT_KEYS: &[&str] = &["name", "input", "command", "output"];
/// The keys that may be at the top, for all receipts, or in one receipt.
pub(super) const SHARED_KEYS: &[&str] = &[
    "printers",
    "set",
    "nv",
    "state",
    "from",
    "allow",
    "deny",
    "ignore",
    "ignore-symbols",
    "timeout",
    "contains",
    "lacks",
    "symbols",
    "cuts",
    "max-length-mm",
];

/// The top of the file, or one `[[receipt]]`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(super) struct Table {
    pub(super) snapshots: Option<PathBuf>,
    pub(super) receipt: Vec<Spanned<Table>>,
    pub(super) name: Option<String>,
    pub(super) input: Option<Strings>,
    pub(super) command: Option<Strings>,
    pub(super) output: Option<PathBuf>,
    printers: Option<Strings>,
    set: Option<Value>,
    nv: Option<PathBuf>,
    state: Strings,
    from: Option<String>,
    allow: Strings,
    deny: Strings,
    ignore: Strings,
    ignore_symbols: Strings,
    pub(super) timeout: Option<f64>,
    contains: Strings,
    lacks: Strings,
    symbols: Strings,
    cuts: Option<usize>,
    max_length_mm: Option<f64>,
}

/// The value of a key that takes one string or a list of them.
#[derive(Default, Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
pub(super) enum Strings {
    One(String),
    Many(Vec<String>),
    #[default]
    #[serde(skip)]
    None,
}

impl Strings {
    pub(super) fn list(&self) -> &[String] {
        match self {
            Self::One(one) => std::slice::from_ref(one),
            Self::Many(many) => many,
            Self::None => &[],
        }
    }
}

impl Table {
    /// `folder` is that of tearoff.toml, from which its paths start.
    pub(super) fn options(&self, folder: &Path) -> Result<Options> {
        self.check_values()?;
        let mut options = Options {
            folder: folder.to_owned(),
            nv: self.nv.clone(),
            allow: self.allow.list().to_vec(),
            deny: self.deny.list().to_vec(),
            ignore: self.ignore.list().to_vec(),
            ignore_symbols: self.ignore_symbols.list().to_vec(),
            ..Options::default()
        };
        if let Some(printers) = &self.printers {
            options.printers = printers.list().to_vec();
        }
        if let Some(set) = &self.set {
            options.overrides = overrides(set)?;
        }
        for state in self.state.list() {
            match state.parse::<Change>() {
                Ok(change) => options.changes.push(change),
                Err(problem) => bail!("state `{}`: {problem}", escape_for_terminal(state)),
            }
        }
        if let Some(name) = &self.from {
            options.form = form_named(name)?;
        }
        Ok(options)
    }

    /// The expectations of a receipt, together with those at the top of the file.
    pub(super) fn expectations(&self, top: &Self) -> Expectations {
        Expectations {
            contains: [top.contains.list(), self.contains.list()].concat(),
            lacks: [top.lacks.list(), self.lacks.list()].concat(),
            symbols: [top.symbols.list(), self.symbols.list()].concat(),
            cuts: self.cuts.or(top.cuts),
            max_length_mm: self.max_length_mm.or(top.max_length_mm),
        }
    }

    fn check_values(&self) -> Result<()> {
        if let Some(printers) = &self.printers {
            ensure!(!printers.list().is_empty(), "`printers` is empty; name at least one");
        }
        ensure_positive("timeout", self.timeout)?;
        ensure_positive("max-length-mm", self.max_length_mm)?;
        ensure_no_blank("contains", &self.contains)?;
        ensure_no_blank("lacks", &self.lacks)
    }
}

fn ensure_positive(key: &str, value: Option<f64>) -> Result<()> {
    ensure!(value.is_none_or(|value| value > 0.0), "`{key}` must be a number above 0");
    Ok(())
}

fn ensure_no_blank(key: &str, texts: &Strings) -> Result<()> {
    for text in texts.list() {
        ensure!(!text.trim().is_empty(), "`{key}` holds a blank text; remove it");
    }
    Ok(())
}

/// `set` as the command line would give it: a `KEY=VALUE` for each setting.
fn overrides(set: &Value) -> Result<Vec<String>> {
    let mut overrides = Vec::new();
    add_overrides(&mut overrides, "", set)?;
    Ok(overrides)
}

/// `path` is the dotted key of the value, which is empty for `set` itself.
fn add_overrides(overrides: &mut Vec<String>, path: &str, value: &Value) -> Result<()> {
    if let Value::Table(table) = value {
        for (key, inner) in table {
            let inner_path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            add_overrides(overrides, &inner_path, inner)?;
        }
    } else if !path.is_empty() {
        overrides.push(format!("{path}={value}"));
    } else if let Ok(already_written) = value.clone().try_into::<Strings>() {
        overrides.extend_from_slice(already_written.list());
    } else {
        bail!("`set` must be a table, as in set = {{ width = 512 }}");
    }
    Ok(())
}
