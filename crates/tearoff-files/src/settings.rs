//! Files that people type: profiles and tearoff.toml.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::Profile;

use crate::{display_path, escape_for_terminal};

/// Reads a text file in UTF-8, or in UTF-16 as Windows tools save it, with any line ends.
pub fn read_settings(path: &Path) -> Result<String> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", display_path(path)))?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>()).ok()
    };
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => str::from_utf8(&bytes).ok().map(str::to_owned),
    };
    let Some(text) = text else { bail!("{} is not UTF-8 or UTF-16 text; save it as UTF-8", display_path(path)) };
    Ok(text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A').replace("\r\n", "\n").replace('\r', "\n"))
}

/// A printer by its name or from a TOML file, which is looked for from `folder`, with `KEY=VALUE` overrides.
pub fn load_profile(printer: &str, overrides: &[String], folder: &Path) -> Result<Profile> {
    let path = folder.join(printer);
    let mut profile = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("toml"))
        || printer.contains(['/', '\\'])
    {
        let text = read_settings(&path)?;
        if text.trim().is_empty() {
            bail!("{} is empty; `tearoff printers NAME` prints a profile to start from", display_path(&path));
        }
        let profile = Profile::from_toml(&text).with_context(|| display_path(&path))?;
        // A profile without a name is called after its file, so that two such have snapshots of their own.
        let stem =
            path.file_stem().filter(|_| profile.name() == "custom").map(|stem| format!("{:?}", stem.to_string_lossy()));
        stem.and_then(|stem| profile.with("name", &stem).ok()).unwrap_or(profile)
    } else {
        Profile::named(printer.trim())?
    };
    for setting in overrides {
        let Some((key, value)) = setting.split_once('=') else {
            bail!("--set {} has no value; write KEY=VALUE, for instance width=512", escape_for_terminal(setting));
        };
        profile = profile
            .with(key.trim(), value.trim())
            .with_context(|| format!("--set {}", escape_for_terminal(setting)))?;
    }
    Ok(profile)
}
