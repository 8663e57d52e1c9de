//! Shows users' text and paths in messages without letting them control the terminal.

use std::path::{Component, Path, Prefix};

/// A user's text made safe for a terminal: control characters and direction overrides are shown as escapes.
pub fn escape_for_terminal(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let changes_direction = matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || changes_direction {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// A path as messages show it.
pub fn display_path(path: &Path) -> String {
    escape_for_terminal(&path_as_typed(path))
}

/// A path as people type it. On Windows, `canonicalize` puts `\\?\` before a path, which few people know.
pub fn path_as_typed(path: &Path) -> String {
    let text = path.to_string_lossy();
    let Some(Component::Prefix(prefix)) = path.components().next() else { return text.into_owned() };
    match prefix.kind() {
        Prefix::VerbatimDisk(_) => text.replacen(r"\\?\", "", 1),
        Prefix::VerbatimUNC(..) => text.replacen(r"?\UNC\", "", 1),
        _ => text.into_owned(),
    }
}

#[cfg(all(test, windows))]
mod tests {
    use super::*;

    #[test]
    fn a_real_path_is_shown_as_people_type_it() {
        assert_eq!(display_path(Path::new(r"\\?\C:\shop\a.bin")), r"C:\shop\a.bin");
        assert_eq!(display_path(Path::new(r"\\?\UNC\till\shop\a.bin")), r"\\till\shop\a.bin");
        assert_eq!(display_path(Path::new(r"\\.\nul")), r"\\.\nul");
    }
}
