//! Profiles as TOML tables with every key filled in, which is how the tasks look inside them.

use anyhow::Result;
use tearoff::Profile;
use tearoff_escpos::{Dialect, Habits};
use toml::{Table, Value};

/// Every key of a profile, as `tearoff printers NAME` shows them.
pub(crate) fn of(profile: &Profile) -> Result<Table> {
    Ok(profile.to_toml().parse()?)
}

/// Every key of a built-in profile.
pub(crate) fn named(name: &str) -> Result<Table> {
    of(&Profile::named(name)?)
}

/// Fills in all that a profile inherits. Reading it also checks it.
pub(crate) fn resolve(own_keys: &Table) -> Result<Table> {
    of(&Profile::from_toml(&own_keys.to_string())?)
}

/// The commands that a profile knows.
pub(crate) fn dialect(profile: &Table) -> Result<Dialect> {
    let mut dialect = Dialect::new(Habits::default());
    let Some(edits) = profile["commands"].as_array() else { return Ok(dialect) };
    for edit in edits.iter().filter_map(Value::as_str) {
        let command = edit.trim_start_matches(['+', '-']);
        let is_known = !edit.starts_with('-');
        dialect.set_known(command, is_known)?;
    }
    Ok(dialect)
}
