//! The variants that a profile describes of itself: its regional versions, and what user setup changes in it.

use std::collections::BTreeMap;

use toml::Table;

use super::keys::setup_value;
use super::{Profile, ProfileError, table};

impl Profile {
    /// The model as it starts with these customized values of `GS ( E`.
    pub(crate) fn customized(&self, values: &BTreeMap<u8, u16>) -> Result<Self, ProfileError> {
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
        if let Some(&page) = values.get(&setup_value::CODE_PAGE) {
            table["code-page"] = i64::from(page).into();
        }
        if let Some(&set) = values.get(&setup_value::INTERNATIONAL_SET) {
            table["international-set"] = i64::from(set).into();
        }
        replace_fonts(&mut table, values);
        Self::resolve(table)
    }

    /// The values of this number whose effects `setup-changes` gives.
    pub(crate) fn described_setup_values(&self, number: u8) -> Vec<u16> {
        let choices = self.keys().setup_changes.keys();
        choices.filter_map(|choice| choice.0.get(&number).copied()).collect()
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

/// Puts in the fonts that stand for Font A and Font B.
fn replace_fonts(table: &mut Table, values: &BTreeMap<u8, u16>) {
    let Some(fonts) = table["fonts"].as_array_mut() else { return };
    let originals = fonts.clone();
    for (font, number) in fonts.iter_mut().zip([setup_value::FONT_A, setup_value::FONT_B]) {
        if let Some(&index) = values.get(&number)
            && let Some(replacement) = originals.get(usize::from(index))
        {
            *font = replacement.clone();
        }
    }
}
