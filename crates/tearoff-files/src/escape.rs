//! Shows users' text and paths in messages without letting them control the terminal.

use std::path::Path;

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
    escape_for_terminal(&path.to_string_lossy())
}
