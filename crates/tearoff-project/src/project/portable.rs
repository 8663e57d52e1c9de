//! Names that every system can give to a file.

use anyhow::{Result, bail};
use tearoff_files::escape_for_terminal;

use crate::digest::digest;

/// Windows takes these for devices, in any letter case and whatever follows the first dot.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];
/// These are devices too, when a digit follows.
const NUMBERED_DEVICES: [&str; 2] = ["com", "lpt"];
const DEVICE_DIGITS: &str = "0123456789¹²³";
/// The most bytes of a test's name that are kept in the name of a file. Windows limits the length of a whole path.
const LONGEST_NAME: usize = 80;

/// Refuses a name that would leave the folder of snapshots, or that some systems cannot give a file.
pub(super) fn ensure_portable(name: &str) -> Result<()> {
    let has_odd_character = name.contains(|character: char| character.is_control() || "\\:*?\"<>|".contains(character));
    let has_odd_part = name.split('/').any(|part| matches!(part, "" | "." | ".."));
    if has_odd_character || has_odd_part {
        bail!(
            "`{}` cannot name a file inside the folder of snapshots; use a name such as `refund` or `kitchen/order`",
            escape_for_terminal(name)
        );
    }
    Ok(())
}

/// The file name for a test of any name.
///
/// A plain name stays as it is. Any other is simplified, and gets `~` and a digest of the whole name. So two names
/// stay apart, even on a disk that ignores letter case.
pub(super) fn file_name_for_test(name: &str) -> String {
    if is_plain(name) {
        return name.to_owned();
    }
    let words: Vec<&str> = name.split(|character: char| !is_part_of_word(character)).collect();
    let mut readable = String::new();
    for word in words.into_iter().filter(|word| !word.is_empty()) {
        if !readable.is_empty() {
            readable.push('_');
        }
        readable += word;
    }
    readable.truncate(readable.floor_char_boundary(LONGEST_NAME));
    // A leading dot would hide the file.
    without_devices(&format!("{}~{}", readable.trim_start_matches('.'), digest(name)))
}

/// A path with slashes, with `_` added to each part that Windows takes for a device: `bar/aux` gives `bar/aux_`.
pub(super) fn without_devices(path: &str) -> String {
    let mut parts = Vec::new();
    for part in path.split('/') {
        let mut part = part.to_owned();
        if is_device(&part) {
            part.insert(part.find('.').unwrap_or(part.len()), '_');
        }
        parts.push(part);
    }
    parts.join("/")
}

fn is_part_of_word(character: char) -> bool {
    character.is_alphanumeric() || character == '-' || character == '.'
}

fn is_plain(name: &str) -> bool {
    let is_plain_byte = |byte: u8| byte.is_ascii_lowercase() || byte.is_ascii_digit() || b"_-.".contains(&byte);
    let has_plain_start = name.starts_with(|first: char| first != '.' && first != '-');
    has_plain_start && name.len() <= LONGEST_NAME && name.bytes().all(is_plain_byte) && !is_device(name)
}

fn is_device(file_name: &str) -> bool {
    let before_dot = file_name.split('.').next().unwrap_or_default();
    let base = before_dot.trim_end_matches(' ').to_ascii_lowercase();
    match base.strip_suffix(|last| DEVICE_DIGITS.contains(last)) {
        Some(without_digit) => NUMBERED_DEVICES.contains(&without_digit),
        None => DEVICES.contains(&base.as_str()),
    }
}
