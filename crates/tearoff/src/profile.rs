//! Printer models as data: finding, extending and overriding profiles.

pub(crate) mod keys;

use std::sync::Arc;

use tearoff_escpos::Dialect;
use toml::{Table, Value};

use keys::Keys;

/// Name, aliases and text of each file in `profiles/`.
const BUILT_IN: &[(&str, &[&str], &str)] = include!(concat!(env!("OUT_DIR"), "/profiles.rs"));
const BASE: &str = "generic-80";
const VERSION: i64 = 1;

/// A printer model: its geometry, fonts, code pages, commands and quirks. Cheap to clone.
///
/// ```
/// let profile = tearoff::Profile::named("TM-T88V")?.with("width", "360")?;
/// assert_eq!((profile.name(), profile.width(), profile.dpi()), ("epson-tm-t88v", 360, (180, 180)));
/// # Ok::<(), tearoff::ProfileError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Profile(Arc<Resolved>);

#[derive(Debug)]
struct Resolved {
    /// `None` for the base profile, which every default run loads and few runs change.
    table: Option<Table>,
    keys: Keys,
    dialect: Dialect,
}

/// A profile that does not exist, or a key or value in one that is wrong. The message names it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct ProfileError(String);

impl Default for Profile {
    /// `generic-80`.
    fn default() -> Self {
        Self::named(BASE).expect("the tests load every built-in profile")
    }
}

impl Profile {
    /// A built-in model by its name or an alias, in any letter case and with any punctuation.
    pub fn named(name: &str) -> Result<Self, ProfileError> {
        match BUILT_IN.iter().find(|row| row.0 == BASE && name == BASE) {
            Some((_, _, text)) => Self::assemble(toml::from_str(text), None),
            None => Self::resolve(built_in(name)?),
        }
    }

    /// Every built-in model, by name.
    pub fn all() -> impl Iterator<Item = Self> {
        BUILT_IN.iter().filter_map(|(name, ..)| Self::named(name).ok())
    }

    /// Reads a profile. Keys that it leaves out come from the model that it `extends`, or from `generic-80`.
    pub fn from_toml(text: &str) -> Result<Self, ProfileError> {
        Self::resolve(extend(parse(text)?)?)
    }

    /// The same model with one key changed. The value is TOML, where a string needs no quotes.
    pub fn with(&self, key: &str, value: &str) -> Result<Self, ProfileError> {
        let mut table = self.table();
        let text = || Value::String(value.to_owned());
        let typed = || value.parse().unwrap_or_else(|_| text());
        match key.split_once('.') {
            Some((outer, inner)) if outer != "quirks" => {
                check_key(&table, outer, "")?;
                let Some(entries) = table[outer].as_table_mut() else {
                    return Err(ProfileError(format!("`{outer}` is not a table, so it has no `{inner}`")));
                };
                entries.insert(inner.trim_matches('"').to_owned(), if outer == "ranges" { text() } else { typed() });
            }
            Some((outer, inner)) => merge(&mut table, entry(outer, entry(inner, typed()).into()))?,
            None => merge(&mut table, entry(key, typed()))?,
        }
        Self::resolve(table)
    }

    /// The whole profile, which [`from_toml`](Self::from_toml) reads back.
    pub fn to_toml(&self) -> String {
        self.table().to_string()
    }

    /// The name that reports and snapshots use.
    pub fn name(&self) -> &str {
        &self.keys().name
    }

    /// The maker and model, or what the profile is for.
    pub fn description(&self) -> &str {
        &self.keys().description
    }

    /// Other names that [`named`](Self::named) accepts.
    pub fn aliases(&self) -> impl Iterator<Item = &str> {
        self.keys().aliases.iter().map(String::as_str)
    }

    /// What its figures rest on, such as `manual` or `database`.
    pub fn basis(&self) -> &str {
        &self.keys().basis
    }

    /// The keys whose values no source gives.
    pub fn assumed(&self) -> impl Iterator<Item = &str> {
        self.keys().assumed.iter().map(String::as_str)
    }

    /// The printable width in dots.
    pub fn width(&self) -> u32 {
        self.keys().width as u32
    }

    /// Dots an inch across the paper and along it.
    pub fn dpi(&self) -> (u32, u32) {
        (self.keys().dpi.x as u32, self.keys().dpi.y as u32)
    }

    pub(crate) fn keys(&self) -> &Keys {
        &self.0.keys
    }

    pub(crate) fn quirks(&self) -> &keys::Quirks {
        &self.0.keys.quirks
    }

    pub(crate) fn dialect(&self) -> &Dialect {
        &self.0.dialect
    }

    fn table(&self) -> Table {
        self.0.table.clone().unwrap_or_else(|| built_in(BASE).expect("the tests load every built-in profile"))
    }

    fn resolve(table: Table) -> Result<Self, ProfileError> {
        Self::assemble(table.clone().try_into(), Some(table))
    }

    fn assemble(keys: Result<Keys, toml::de::Error>, table: Option<Table>) -> Result<Self, ProfileError> {
        let keys = keys.map_err(|error| ProfileError(error.to_string().trim_end().replace('\n', " ")))?;
        keys.check()?;
        let dialect = keys.dialect()?;
        Ok(Self(Arc::new(Resolved { table, keys, dialect })))
    }
}

fn entry(key: &str, value: Value) -> Table {
    Table::from_iter([(key.to_owned(), value)])
}

fn parse(text: &str) -> Result<Table, ProfileError> {
    text.parse().map_err(|error: toml::de::Error| {
        let before = error.span().and_then(|span| text.get(..span.start)).unwrap_or_default();
        let line = before.matches('\n').count();
        let shown = text.lines().nth(line).unwrap_or_default().trim();
        ProfileError(format!("line {} is not valid TOML ({}): {shown:?}", line + 1, error.message()))
    })
}

/// Letters and digits alone, in lower case. A plus at the end names another model.
fn plain(name: &str) -> impl Iterator<Item = char> {
    let plus = if name.ends_with('+') { "plus" } else { "" };
    name.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase()).chain(plus.chars())
}

/// A built-in profile's table, with all that it inherits.
fn built_in(name: &str) -> Result<Table, ProfileError> {
    let names = || BUILT_IN.iter().flat_map(|row| row.1.iter().chain([&row.0]).map(move |&known| (known, row)));
    let exact = names().find(|(known, _)| *known == name);
    match exact.or_else(|| names().find(|(known, _)| plain(known).eq(plain(name)))) {
        Some((_, &(BASE, _, text))) => parse(text),
        Some((_, (_, _, text))) => extend(parse(text)?),
        None => {
            let hint = suggestion(name, names().map(|(known, _)| known));
            Err(ProfileError(format!("there is no printer {name:?}{hint}; `tearoff printers` lists them all")))
        }
    }
}

/// Lays a profile over the one that it extends. What describes a model, rather than its behaviour, is not inherited.
fn extend(mut own: Table) -> Result<Table, ProfileError> {
    let mut table = match own.remove("extends") {
        None => built_in(BASE)?,
        Some(Value::String(parent)) => {
            built_in(&parent).map_err(|error| ProfileError(format!("`extends`: {error}")))?
        }
        Some(other) => return Err(ProfileError(format!("`extends` must be a printer's name, not {other}"))),
    };
    for (key, value) in [("name", "custom"), ("description", ""), ("basis", "custom")] {
        table[key] = value.into();
    }
    table["aliases"] = Value::Array(Vec::new());
    merge(&mut table, own)?;
    Ok(table)
}

fn merge(table: &mut Table, changes: Table) -> Result<(), ProfileError> {
    if let Some(version) = changes.get("version").filter(|version| version.as_integer() != Some(VERSION)) {
        return Err(ProfileError(format!("`version` is {version}, but this tearoff reads {VERSION}; upgrade tearoff")));
    }
    let is_edit = |entry: &Value| entry.as_str().is_some_and(|entry| entry.starts_with(['+', '-']));
    for (key, value) in changes {
        check_key(table, &key, "")?;
        match (key.as_str(), &mut table[&key], value) {
            ("quirks", Value::Table(old), Value::Table(new)) => {
                new.keys().try_for_each(|quirk| check_key(old, quirk, "quirks."))?;
                old.extend(new);
            }
            ("ranges", Value::Table(old), Value::Table(new)) => old.extend(new),
            ("commands", Value::Array(old), Value::Array(new)) if new.first().is_some_and(is_edit) => old.extend(new),
            (_, old, new) => *old = new,
        }
    }
    Ok(())
}

fn check_key(table: &Table, key: &str, prefix: &str) -> Result<(), ProfileError> {
    if table.contains_key(key) {
        return Ok(());
    }
    let hint = suggestion(key, table.keys().map(String::as_str));
    let key = key.escape_debug();
    Err(ProfileError(format!("profiles have no key `{prefix}{key}`{hint}; `tearoff printers {BASE}` shows every key")))
}

/// " (did you mean `x`?)" for the closest of some names, if one is close.
fn suggestion<'a>(given: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let given: String = plain(given).take(64).collect();
    let scored = names.into_iter().map(|name| (strsim::jaro_winkler(&given, &plain(name).collect::<String>()), name));
    let best = scored.filter(|(score, _)| *score > 0.75).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map(|(_, name)| format!(" (did you mean `{name}`?)")).unwrap_or_default()
}
