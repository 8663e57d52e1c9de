//! Reads the files of `xtask/data`, and finds a model in them.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result};

use super::catalogue::{Catalogue, Model};
use super::entries::{DatabaseEntry, Encoder, Entries};

pub(super) struct Sources {
    pub(super) catalogue: Catalogue,
    pub(super) database: BTreeMap<String, DatabaseEntry>,
    pub(super) encoder: Encoder,
}

impl Sources {
    pub(super) fn read() -> Result<Self> {
        Ok(Self {
            catalogue: toml::from_str(&read_data("printers.toml")?)?,
            database: serde_json::from_str(&read_data("escpos-printer-db.json")?)?,
            encoder: serde_json::from_str(&read_data("receipt-printer-encoder.json")?)?,
        })
    }

    /// The model's own entries. Where it has none, those of the sister that it borrows from.
    pub(super) fn entries(&self, model: &Model) -> Entries<'_> {
        let mut database = find(&self.database, model);
        let mut encoder = find(&self.encoder.printers, model);
        if let Some(sister) = self.catalogue.sister_of(model) {
            database = database.or(find(&self.database, sister));
            encoder = encoder.or(find(&self.encoder.printers, sister));
        }
        Entries { database, encoder }
    }

    /// The ESC/POS printers of the sources that the catalogue neither lists nor leaves out.
    pub(super) fn unlisted(&self) -> Vec<&String> {
        let mut unlisted = Vec::new();
        for (key, entry) in &self.database {
            let speaks_star = entry.features.get("starCommands") == Some(&true);
            if !speaks_star && !self.catalogue.mentions(key) {
                unlisted.push(key);
            }
        }
        for (key, entry) in &self.encoder.printers {
            if entry.language == "esc-pos" && !self.catalogue.mentions(key) {
                unlisted.push(key);
            }
        }
        unlisted
    }
}

fn read_data(name: &'static str) -> Result<String> {
    let path = crate::root().join("xtask/data").join(name);
    fs::read_to_string(path).context(name)
}

fn find<'a, Entry>(source: &'a BTreeMap<String, Entry>, model: &Model) -> Option<&'a Entry> {
    let key = source.keys().find(|key| model.is_called(key))?;
    source.get(key)
}
