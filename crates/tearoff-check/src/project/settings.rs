//! How a receipt is printed and judged.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use tearoff::{Limits, NvMemory, Printer, Profile};
use tearoff_files::{Change, Form, display_path, escape_for_terminal, load_profile, read_nv};

use super::expectations::Expectations;
use super::levels::Levels;
use crate::snapshot::Ignore;

/// Settings as the user gives them: on the command line, or in one table of tearoff.toml.
#[derive(Clone, Default)]
pub struct Options {
    /// The folder that the paths here start from.
    pub folder: PathBuf,
    /// Names or TOML files.
    pub printers: Vec<String>,
    /// Profile keys, as `KEY=VALUE`.
    pub overrides: Vec<String>,
    /// The NV file, which is only read.
    pub nv: Option<PathBuf>,
    /// What the operator does.
    pub changes: Vec<Change>,
    /// The captures' form, unless it is to be guessed.
    pub form: Option<Form>,
    /// Rules to keep quiet about.
    pub allow: Vec<String>,
    /// Rules that are errors, or `warnings`.
    pub deny: Vec<String>,
    /// Patterns of text to mask.
    pub ignore: Vec<String>,
    /// Patterns of data whose symbols to mask.
    pub ignore_symbols: Vec<String>,
    /// The limits. Only those of the command line count.
    pub limits: Limits,
}

pub(crate) struct Settings {
    /// At least one.
    pub(crate) printers: Vec<Profile>,
    nv: NvMemory,
    pub(crate) changes: Vec<Change>,
    pub(crate) form: Option<Form>,
    pub(crate) limits: Limits,
    pub(crate) levels: Levels,
    pub(crate) ignore: Ignore,
    pub(crate) expected: Expectations,
    /// What to say of each capture that is printed with these.
    pub(super) remark: Option<String>,
}

impl Settings {
    pub(crate) fn of(options: &Options) -> Result<Self> {
        Self::layered(&[options], Expectations::default())
    }

    /// Later layers add to the lists of earlier ones, and replace their printers and single values.
    pub(super) fn layered(layers: &[&Options], expected: Expectations) -> Result<Self> {
        let all =
            |list: fn(&Options) -> &Vec<String>| layers.iter().flat_map(|it| list(it)).cloned().collect::<Vec<_>>();
        let mut levels = Levels::default();
        layers.iter().try_for_each(|layer| levels.add(&layer.allow, &layer.deny))?;
        let printers = match layers.iter().rfind(|layer| !layer.printers.is_empty()) {
            Some(layer) => printers(&layer.printers, &all(|it| &it.overrides), &layer.folder)?,
            None => printers(&[Profile::default().name().to_owned()], &all(|it| &it.overrides), Path::new(""))?,
        };
        let nv_file = layers.iter().rev().find_map(|layer| Some(layer.folder.join(layer.nv.as_ref()?)));
        let nv = nv_file.as_deref().map(read_nv).transpose()?.flatten();
        let absent = nv_file.filter(|_| nv.is_none());
        Ok(Self {
            printers,
            nv: nv.unwrap_or_default(),
            changes: layers.iter().flat_map(|layer| &layer.changes).copied().collect(),
            form: layers.iter().rev().find_map(|layer| layer.form),
            limits: layers.last().map(|layer| layer.limits).unwrap_or_default(),
            levels,
            ignore: Ignore::new(&all(|it| &it.ignore), &all(|it| &it.ignore_symbols))?,
            expected,
            remark: absent.map(|file| format!("there is no {}, so NV memory starts empty", display_path(&file))),
        })
    }

    pub(crate) fn switch_on(&self, profile: &Profile, limits: Limits) -> Printer {
        Printer::new(profile.clone()).with_nv(self.nv.clone()).with_limits(limits).with_listing()
    }
}

/// Each printer once.
fn printers(names: &[String], overrides: &[String], folder: &Path) -> Result<Vec<Profile>> {
    let mut printers: Vec<Profile> = Vec::new();
    for name in names {
        let profile = load_profile(name, overrides, folder)?;
        match printers.iter().find(|other| other.name().eq_ignore_ascii_case(profile.name())) {
            None => printers.push(profile),
            Some(other) if other.to_toml() == profile.to_toml() => {}
            Some(other) => {
                bail!(
                    "two printers are named `{}`; give each profile its own `name`",
                    escape_for_terminal(other.name())
                )
            }
        }
    }
    Ok(printers)
}
