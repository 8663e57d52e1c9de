//! Our own list of the printers to derive, `xtask/data/printers.toml`.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use toml::{Table, Value};

/// The key by which a family names the one that it adds to.
pub(super) const KIN: &str = "kin";

/// The comment that opens the file describes its keys.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(super) struct Catalogue {
    pub(super) left_out: Vec<String>,
    pub(super) families: BTreeMap<String, Table>,
    pub(super) printers: Vec<Model>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Model {
    pub(super) vendor: String,
    pub(super) model: String,
    pub(super) aliases: Vec<String>,
    pub(super) relatives: Vec<String>,
    pub(super) family: String,
    pub(super) like: Option<String>,
    pub(super) borrows: Option<String>,
    pub(super) note: Option<String>,
    pub(super) set: Table,
    pub(super) pages: Option<String>,
    pub(super) distrusts: bool,
    pub(super) assumed: Vec<String>,
    pub(super) documented: Vec<String>,
}

impl Catalogue {
    /// A family, after the families that it adds to.
    pub(super) fn lineage(&self, name: &str) -> Result<Vec<&Table>> {
        let mut lineage = Vec::new();
        let mut next = Some(name);
        while let Some(name) = next {
            let family = self.families.get(name).with_context(|| format!("there is no family {name}"))?;
            ensure!(lineage.len() < self.families.len(), "the family {name} is its own kin");
            lineage.insert(0, family);
            next = family.get(KIN).and_then(Value::as_str);
        }
        Ok(lineage)
    }

    /// Whether the printer that a source files under `key` is listed or left out.
    pub(super) fn mentions(&self, key: &str) -> bool {
        self.left_out.iter().any(|name| name == key) || self.printers.iter().any(|model| model.is_called(key))
    }

    /// The model whose entries are used for those that `model` lacks.
    pub(super) fn sister_of(&self, model: &Model) -> Option<&Model> {
        let sister = model.borrows.as_ref()?;
        self.printers.iter().find(|other| other.model == *sister)
    }
}

impl Model {
    /// Such as `Epson TM-T88III`.
    pub(super) fn title(&self) -> String {
        format!("{} {}", self.vendor, self.model).trim().to_owned()
    }

    /// The name of its profile, such as `epson-tm-t88iii`.
    pub(super) fn name(&self) -> String {
        self.title().to_lowercase().replace(' ', "-")
    }

    /// Its other names. The first is the model without its vendor.
    pub(super) fn aliases(&self) -> Vec<String> {
        let mut aliases = Vec::new();
        if !self.vendor.is_empty() {
            aliases.push(self.model.clone());
        }
        aliases.extend_from_slice(&self.aliases);
        aliases
    }

    pub(super) fn is_epson(&self) -> bool {
        self.vendor == "Epson"
    }

    /// The number that `set` gives for a key.
    pub(super) fn corrected(&self, key: &str) -> Option<i64> {
        self.set.get(key)?.as_integer()
    }

    /// Whether `key` is one of its names. Case, hyphens and spaces do not count.
    pub(super) fn is_called(&self, key: &str) -> bool {
        let key = simplified(key);
        simplified(&self.title()) == key || self.aliases().iter().any(|alias| simplified(alias) == key)
    }
}

fn simplified(name: &str) -> String {
    name.to_lowercase().replace(['-', ' '], "")
}
