//! Files that people type: profiles and tearoff.toml.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::Profile;

use crate::escape::{display_path, escape_for_terminal};
use crate::forms::has_ending;
use crate::toml_text::{TomlMistake, check_toml, line_at};

const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// Ctrl-Z, with which some Windows tools end a file.
const END_OF_FILE: char = '\x1A';
/// The name of a profile whose file gives it none.
const UNNAMED: &str = "custom";

/// Reads a text file in UTF-8, or in UTF-16 as Windows tools save it, with any line ends.
pub fn read_settings(path: &Path) -> Result<String> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", display_path(path)))?;
    // UTF-16 shows by its byte order mark, or by the zero byte of a first character that is ASCII.
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => from_utf16(&bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => from_utf16(&bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes).ok(),
    };
    let Some(text) = text else { bail!("{} is not UTF-8 or UTF-16 text; save it as UTF-8", display_path(path)) };
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches(END_OF_FILE);
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn from_utf16(bytes: &[u8], read_unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, _odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(read_unit).collect();
    String::from_utf16(&units).ok()
}

/// A printer by its name or from a TOML file, which is looked for from `folder`, with `KEY=VALUE` overrides.
pub fn load_profile(printer: &str, overrides: &[String], folder: &Path) -> Result<Profile> {
    let printer = shared_queue(printer).unwrap_or(printer);
    let path = folder.join(printer);
    let is_file = has_ending(&path, "toml") || printer.contains(['/', '\\']);
    let mut profile = if is_file { read_profile(&path)? } else { Profile::named(printer.trim())? };
    for setting in overrides {
        let shown = escape_for_terminal(setting);
        let Some((key, value)) = setting.split_once('=') else {
            bail!("--set {shown} has no value; write KEY=VALUE, for instance width=512");
        };
        profile = profile.with(key.trim(), value.trim()).with_context(|| format!("--set {shown}"))?;
    }
    Ok(profile)
}

/// The queue in the name of a shared Windows printer, `\\computer\queue`. The path of a file has more parts.
fn shared_queue(printer: &str) -> Option<&str> {
    let (_computer, queue) = printer.trim().strip_prefix(r"\\")?.split_once('\\')?;
    if queue.contains(['/', '\\']) { None } else { Some(queue) }
}

fn read_profile(path: &Path) -> Result<Profile> {
    let text = read_settings(path)?;
    if text.trim().is_empty() {
        bail!("{} is empty; `tearoff printers NAME` prints a profile to start from", display_path(path));
    }
    if let Err(TomlMistake { offset, problem }) = check_toml(&text) {
        bail!("{}, line {}: {}", display_path(path), line_at(&text, offset), escape_for_terminal(&problem));
    }
    let profile = Profile::from_toml(&text).with_context(|| display_path(path))?;
    // A profile without a name is called after its file, so that two such have snapshots of their own.
    if profile.name() == UNNAMED
        && let Some(stem) = path.file_stem()
    {
        let quoted = format!("{:?}", stem.to_string_lossy());
        return Ok(profile.with("name", &quoted).unwrap_or(profile));
    }
    Ok(profile)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shared_windows_queue_names_its_model() {
        let profile = load_profile(r"\\TILL-2\EPSON TM-T20II Receipt5", &[], Path::new("")).unwrap();
        assert_eq!(profile.name(), "epson-tm-t20ii");
        assert_eq!(shared_queue(r"\\server\share\TM-T20II.toml"), None);
    }
}
