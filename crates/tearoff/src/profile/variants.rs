//! The variants that a profile describes of itself: its regional versions, and what user setup changes in it.

use std::collections::BTreeMap;

use toml::Table;

use super::{Profile, ProfileError, table};

impl Profile {
    /// The model with the `setup-changes` that these customized values call for, and then with `more`.
    pub(crate) fn customized(&self, values: &BTreeMap<u8, u16>, more: &[Table]) -> Result<Self, ProfileError> {
        let mut chosen = Vec::new();
        for (choice, changes) in &self.keys().setup_changes {
            if choice.0.iter().all(|(number, value)| values.get(number) == Some(value)) {
                chosen.push((choice.0.len(), changes));
            }
        }
        // The entries that need most values come last, and so win.
        chosen.sort_by_key(|&(count, _)| count);

        let mut table = self.table();
        for (_, changes) in chosen {
            table::overlay(&mut table, changes)?;
        }
        for changes in more {
            table::overlay(&mut table, changes)?;
        }
        Self::resolve(table)
    }

    /// Refuses a wrong key or value in a variant now, since the printer cannot refuse it in the middle of a job.
    pub(super) fn with_sound_variants(self) -> Result<Self, ProfileError> {
        for changes in self.keys().setup_changes.values() {
            self.check_variant("setup-changes", changes)?;
        }
        for changes in self.keys().regional_versions.values() {
            self.check_variant("regional-versions", changes)?;
        }
        Ok(self)
    }

    fn check_variant(&self, key: &str, changes: &Table) -> Result<(), ProfileError> {
        let in_key = |error| ProfileError(format!("in `{key}`: {error}"));
        let mut table = self.table();
        table::overlay(&mut table, changes).map_err(in_key)?;
        Self::resolve(table).map_err(in_key)?;
        Ok(())
    }
}
