//! Keeps what came from a user's file as plain text, in logs and in markup.

use tearoff_files::escape_for_terminal;

/// Text for one line of a terminal or a log. CI runners obey `##[...]` and `##vso[...]` anywhere in a line.
pub(crate) fn escape_for_log(text: &str) -> String {
    escape_for_terminal(text).replace("##[", "##\\[").replace("##vso[", "##vso\\[")
}

/// Text for an element of XML or HTML. Its line ends are kept.
pub(crate) fn escape_for_xml(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(escape_for_terminal).collect();
    let mut escaped = String::with_capacity(text.len());
    for character in lines.join("\n").chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML does not allow these two.
            '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Text for an attribute of XML or HTML, or for any other place there that takes a single line.
pub(crate) fn escape_for_xml_line(text: &str) -> String {
    escape_for_xml(&escape_for_log(text))
}
