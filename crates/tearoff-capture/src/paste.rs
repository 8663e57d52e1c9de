//! Removes what a chat, a terminal or a bug report puts around a capture.

use std::borrow::Cow;

use tearoff_escpos::text_input::{LINE_ENDS, is_blank, line_length};

use crate::ascii::{CTRL_Z, ESC};

const FENCE: &str = "```";

/// A text without what surrounds the capture. Every line keeps its number.
pub(crate) struct Paste<'a> {
    pub(crate) text: Cow<'a, str>,
    /// How many Markdown code blocks it had.
    pub(crate) code_blocks: usize,
    /// How many lines of words were outside them.
    pub(crate) skipped_lines: usize,
}

/// Drops a final Ctrl-Z, all that is outside Markdown fences, and a first line with the command that was typed.
pub(crate) fn clean(text: &str) -> Paste<'_> {
    let text = text.trim_end_matches([char::from(CTRL_Z), '\0']);
    let fences = count_fences(text);
    if fences == 0 && !starts_with_prompt(text) {
        return Paste { text: without_backticks(text).into(), code_blocks: 0, skipped_lines: 0 };
    }

    let mut kept = String::with_capacity(text.len());
    let mut is_in_code = fences == 0;
    let mut has_data = false;
    let mut skipped_lines = 0;
    for line in text.split_inclusive(LINE_ENDS) {
        if is_fence(line) {
            is_in_code = !is_in_code;
            push_emptied(&mut kept, line);
        } else if !is_in_code || (!has_data && starts_with_prompt(line)) {
            skipped_lines += usize::from(!is_in_code && !line.chars().all(is_blank));
            push_emptied(&mut kept, line);
        } else {
            kept.push_str(line);
            has_data = has_data || !line.chars().all(is_blank);
        }
    }
    Paste { text: kept.into(), code_blocks: fences.div_ceil(2), skipped_lines }
}

/// Keeps only the end of a line.
fn push_emptied(kept: &mut String, line: &str) {
    let (content, line_end) = line.split_at(line_length(line));
    if !content.is_empty() {
        // The space keeps the previous line's CR and this line's LF from counting as one line end.
        kept.push(' ');
    }
    kept.push_str(line_end);
}

fn count_fences(text: &str) -> usize {
    // Most texts have none, and this search is much faster than splitting them into lines.
    if !text.contains(FENCE) {
        return 0;
    }
    text.split_inclusive(LINE_ENDS).filter(|line| is_fence(line)).count()
}

/// A line that has more backticks further on is inline code.
pub(crate) fn is_fence(line: &str) -> bool {
    let line = line.trim_matches(is_blank);
    line.starts_with(FENCE) && !line.trim_start_matches('`').contains('`')
}

/// A shell or Python prompt with a command that prints a capture, rather than one that holds it.
fn starts_with_prompt(text: &str) -> bool {
    let line = &text[..line_length(text)];
    if let Some(path) = line.strip_prefix("PS ") {
        // PowerShell's prompt has backslashes of its own.
        return path.starts_with(char::is_alphabetic);
    }
    let Some(command) = line.strip_prefix("$ ").or(line.strip_prefix(">>> ")) else { return false };
    command.starts_with(char::is_alphabetic) && !command.contains('\\')
}

/// Inline code: the whole text between backticks.
fn without_backticks(text: &str) -> &str {
    let code = text.trim_end_matches(is_blank);
    let inside = code.trim_matches('`');
    if code.starts_with('`') && code.ends_with('`') && !inside.contains('`') { inside } else { text }
}

/// The input without a terminal's colour codes, if it has some and they account for every ESC in it.
pub(crate) fn without_colours(input: &[u8]) -> Option<Vec<u8>> {
    let mut kept = Vec::new();
    let mut after_last_code = 0;
    for at in memchr::memchr_iter(ESC, input) {
        let length = colour_code_length(&input[at..])?;
        kept.extend_from_slice(&input[after_last_code..at]);
        after_last_code = at + length;
    }
    if after_last_code == 0 {
        return None;
    }
    kept.extend_from_slice(&input[after_last_code..]);
    Some(kept)
}

/// The length of a code such as `ESC [ 1 ; 3 3 m` at the start of some bytes.
fn colour_code_length(bytes: &[u8]) -> Option<usize> {
    let inside = bytes.strip_prefix(&[ESC, b'['])?;
    let numbers = inside.iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b';').count();
    let rest = inside[numbers..].strip_prefix(b"m")?;
    Some(bytes.len() - rest.len())
}
