//! A profile as a TOML table: reading it, laying it over the one that it extends, and changing a key.

use toml::{Table, Value};

use super::built_in::{self, BASE};
use super::error::{ProfileError, suggestion};

const VERSION: i64 = 1;

/// A built-in profile's table, with all that it inherits.
pub(super) fn named(name: &str) -> Result<Table, ProfileError> {
    let profile = built_in::find(name)?;
    if profile.name == BASE { parse(profile.text) } else { read(profile.text) }
}

/// Lays a profile over the one that it extends. What describes a model, rather than its behaviour, is not inherited.
pub(super) fn read(text: &str) -> Result<Table, ProfileError> {
    let mut own = parse(text)?;
    let mut table = match own.remove("extends") {
        None => base_for(&own)?,
        Some(Value::String(parent)) => named(&parent).map_err(|error| ProfileError(format!("`extends`: {error}")))?,
        Some(other) => return Err(ProfileError(format!("`extends` must be a printer's name, not {other}"))),
    };
    table["name"] = "custom".into();
    table["description"] = "".into();
    table["basis"] = "custom".into();
    table["aliases"] = Value::Array(Vec::new());
    merge(&mut table, own)?;
    Ok(table)
}

/// What a profile starts from if it extends no model.
///
/// The first release had no key for the drawer. The printers that it described by their manuals have kept their level,
/// and so must the copies of them that users have saved.
fn base_for(own: &Table) -> Result<Table, ProfileError> {
    let mut table = named(BASE)?;
    if own.get("basis").and_then(Value::as_str) == Some("manual") {
        table["quirks"]["open-drawer-reads-high"] = true.into();
    }
    Ok(table)
}

/// Changes one key, such as `width` or `quirks.max-tabs`. The value is TOML, where a string needs no quotes.
pub(super) fn set(table: &mut Table, key: &str, value: &str) -> Result<(), ProfileError> {
    let as_string = Value::String(value.to_owned());
    let as_toml = value.parse().unwrap_or_else(|_| as_string.clone());
    let Some((outer, inner)) = key.split_once('.') else {
        return merge(table, one_key(key, as_toml));
    };
    if outer == "quirks" {
        let quirks = one_key(inner, as_toml);
        return merge(table, one_key(outer, quirks.into()));
    }
    check_key(table, outer, "")?;
    let Some(entries) = table[outer].as_table_mut() else {
        return Err(ProfileError(format!("`{outer}` is not a table, so it has no `{inner}`")));
    };
    // A range is a string even when it is a single number.
    let value = if outer == "ranges" { as_string } else { as_toml };
    entries.insert(inner.trim_matches('"').to_owned(), value);
    Ok(())
}

fn one_key(key: &str, value: Value) -> Table {
    Table::from_iter([(key.to_owned(), value)])
}

fn parse(text: &str) -> Result<Table, ProfileError> {
    text.parse().map_err(|error| syntax_error(text, &error))
}

fn syntax_error(text: &str, error: &toml::de::Error) -> ProfileError {
    let offset = error.span().map_or(0, |span| span.start);
    let lines_before = text.get(..offset).unwrap_or_default().matches('\n').count();
    let line = text.lines().nth(lines_before).unwrap_or_default().trim();
    ProfileError(format!("line {} is not valid TOML ({}): {line:?}", lines_before + 1, error.message()))
}

/// Puts the changes in the table. Quirks, ranges and an edit of the command list add to what is there.
fn merge(table: &mut Table, changes: Table) -> Result<(), ProfileError> {
    if let Some(version) = changes.get("version")
        && version.as_integer() != Some(VERSION)
    {
        return Err(ProfileError(format!("`version` is {version}, but this tearoff reads {VERSION}; upgrade tearoff")));
    }
    if let Some(version) = regional_version(table, &changes) {
        overlay(table, &version)?;
    }
    for (key, value) in changes {
        check_key(table, &key, "")?;
        match (&mut table[&key], value) {
            (Value::Table(old), Value::Table(new)) if key == "quirks" => {
                for quirk in new.keys() {
                    check_key(old, quirk, "quirks.")?;
                }
                old.extend(new);
            }
            (Value::Table(old), Value::Table(new)) if key == "ranges" => old.extend(new),
            (Value::Array(old), Value::Array(new)) if key == "commands" && is_edit(&new) => old.extend(new),
            (old, new) => *old = new,
        }
    }
    Ok(())
}

/// The other keys of the regional version that the changes choose, if they choose a new one.
fn regional_version(table: &Table, changes: &Table) -> Option<Table> {
    let region = changes.get("multibyte")?;
    if *region == table["multibyte"] {
        return None;
    }
    let version = table["regional-versions"].get(region.as_str()?)?;
    version.as_table().cloned()
}

/// Puts in the keys of a regional version or of a customized value. Here every table adds to what is there.
pub(super) fn overlay(table: &mut Table, changes: &Table) -> Result<(), ProfileError> {
    for (key, value) in changes {
        check_key(table, key, "")?;
        match (&mut table[key], value.clone()) {
            (Value::Table(old), Value::Table(new)) => old.extend(new),
            (Value::Array(old), Value::Array(new)) if key == "commands" && is_edit(&new) => old.extend(new),
            (old, new) => *old = new,
        }
    }
    Ok(())
}

/// Whether a list of commands begins with `+` or `-`, and so changes the inherited list instead of replacing it.
fn is_edit(commands: &[Value]) -> bool {
    let first = commands.first().and_then(Value::as_str).unwrap_or_default();
    first.starts_with(['+', '-'])
}

fn check_key(table: &Table, key: &str, prefix: &str) -> Result<(), ProfileError> {
    if table.contains_key(key) {
        return Ok(());
    }
    let hint = suggestion(key, table.keys().map(String::as_str));
    let key = key.escape_debug();
    Err(ProfileError(format!("profiles have no key `{prefix}{key}`{hint}; `tearoff printers {BASE}` shows every key")))
}
