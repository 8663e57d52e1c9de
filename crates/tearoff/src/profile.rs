//! Printer models as data: finding, extending and overriding profiles.

mod built_in;
mod checks;
mod dialect;
mod error;
#[cfg(feature = "internal")]
mod hooks;
pub(crate) mod keys;
mod table;
mod values;
mod variants;

use std::sync::Arc;

use tearoff_escpos::Dialect;
use toml::Table;

use built_in::BASE;
pub use error::ProfileError;
use keys::Keys;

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

impl Default for Profile {
    /// `generic-80`.
    fn default() -> Self {
        Self::named(BASE).expect("the tests load every built-in profile")
    }
}

impl Profile {
    /// A built-in model by its name or an alias, in any letter case and with any punctuation.
    pub fn named(name: &str) -> Result<Self, ProfileError> {
        if name == BASE {
            // Most runs use this profile as it is, so they skip building its table.
            let text = built_in::find(BASE)?.text;
            return Self::assemble(toml::from_str(text), None);
        }
        Self::resolve(table::named(name)?)
    }

    /// Every built-in model, by name.
    pub fn all() -> impl Iterator<Item = Self> {
        built_in::ALL.iter().filter_map(|profile| Self::named(profile.name).ok())
    }

    /// Reads a profile. Keys that it leaves out come from the model that it `extends`, or from `generic-80`.
    pub fn from_toml(text: &str) -> Result<Self, ProfileError> {
        Self::resolve(table::read(text)?)?.with_sound_variants()
    }

    /// The same model with one key changed. The value is TOML, where a string needs no quotes.
    pub fn with(&self, key: &str, value: &str) -> Result<Self, ProfileError> {
        let mut table = self.table();
        table::set(&mut table, key, value)?;
        Self::resolve(table)?.with_sound_variants()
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

    /// What its figures are based on, such as `manual` or `database`.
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
        self.0.table.clone().unwrap_or_else(|| table::named(BASE).expect("the tests load every built-in profile"))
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
