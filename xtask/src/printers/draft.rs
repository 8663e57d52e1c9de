//! A profile while it is being derived, and the keys in it that are based on a source.

use std::collections::BTreeSet;

use anyhow::Result;
use toml::{Table, Value};

use super::catalogue::KIN;
use crate::profile_table::resolve;

/// The keys that describe hardware. Each is assumed until a source gives it.
#[rustfmt::skip]
const FIGURES: [&str; 20] = [
    "width", "paper-mm", "dpi", "motion-units", "fonts", "line-spacing", "page-length", "max-page-length", "cutter",
    "cutter-gap", "bar-width", "wide-bars", "nv-capacity", "macro-capacity", "multibyte", "commands", "code-pages",
    "ids", "ranges", "quirks",
];

pub(super) struct Draft {
    /// Every key, as `tearoff printers NAME` shows them.
    pub(super) table: Table,
    sourced: BTreeSet<String>,
}

impl Draft {
    /// `lineage` starts with a family that extends a profile, and each later one adds to it.
    pub(super) fn of_family(lineage: &[&Table]) -> Result<Self> {
        let mut draft = Self { table: resolve(lineage[0])?, sourced: BTreeSet::new() };
        for family in &lineage[1..] {
            for (key, value) in *family {
                if key != KIN {
                    draft.amend(key, value.clone());
                }
            }
        }
        Ok(draft)
    }

    /// Sets a key to a value that no source gives.
    pub(super) fn assume(&mut self, key: &str, value: impl Into<Value>) {
        self.table.insert(key.to_owned(), value.into());
        self.mark_assumed(key);
    }

    /// Sets a key to a source's figure.
    pub(super) fn state(&mut self, key: &str, value: impl Into<Value>) {
        self.table.insert(key.to_owned(), value.into());
        self.mark_sourced(key);
    }

    /// Takes a source's figure, or assumes one where there is none.
    pub(super) fn state_or_assume(&mut self, key: &str, stated: Option<i64>, otherwise: i64) {
        match stated {
            Some(figure) => self.state(key, figure),
            None => self.assume(key, otherwise),
        }
    }

    pub(super) fn mark_sourced(&mut self, key: &str) {
        self.sourced.insert(key.to_owned());
    }

    pub(super) fn mark_assumed(&mut self, key: &str) {
        self.sourced.remove(key);
    }

    /// Adds to `commands` or to a table, and replaces any other key.
    pub(super) fn amend(&mut self, key: &str, value: Value) {
        match (self.table.get_mut(key), value) {
            (Some(Value::Array(old)), Value::Array(new)) if key == "commands" => old.extend(new),
            (Some(Value::Table(old)), Value::Table(new)) => old.extend(new),
            (_, value) => self.assume(key, value),
        }
    }

    /// Sets one entry of a table, such as `ranges`.
    pub(super) fn put(&mut self, table: &str, key: &str, value: impl Into<Value>) {
        let mut addition = Table::new();
        addition.insert(key.to_owned(), value.into());
        self.amend(table, Value::Table(addition));
    }

    pub(super) fn remove_command(&mut self, name: &str) {
        let edit = Value::String(format!("-{name}"));
        self.amend("commands", Value::Array(vec![edit]));
    }

    pub(super) fn remove_commands(&mut self, names: &[&str]) {
        for name in names {
            self.remove_command(name);
        }
    }

    /// The whole profile, checked, with its list of assumed keys and names.
    pub(super) fn finish(mut self, assumed_names: &[String]) -> Result<Table> {
        let mut assumed: Vec<_> = FIGURES.into_iter().map(str::to_owned).collect();
        assumed.retain(|key| !self.sourced.contains(key));
        assumed.extend(assumed_names.iter().map(|name| format!("aliases.{name}")));
        self.assume("assumed", assumed);
        resolve(&self.table)
    }
}
