//! How much some bytes look like a print job.
//!
//! This does not frame commands as the parser does: a wrong reading gives random bytes, and all that matters is how
//! unlikely it is that chance made these.

use crate::ascii::{DC4, DLE, ENQ, EOT, ESC, FS, GS};
use crate::{foreign, gzip};

/// Random bytes have one command in about 800. One in this many is more than chance.
const BYTES_PER_COMMAND: usize = 128;

/// From the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    Nothing,
    /// Text with a line feed, or a real-time command at the start.
    Weak,
    /// A command somewhere, as any few hundred random bytes have.
    Stray,
    /// Text that leads to a command, more commands than chance gives, or a line of words.
    Plausible,
    /// A command at the very start.
    Opens,
    /// ESC @ first, or the signature of a file that is named later.
    Unmistakable,
}

/// Whether the bytes hold one that opens commands.
pub(crate) fn holds_introducer(bytes: &[u8]) -> bool {
    memchr::memchr3(ESC, GS, FS, bytes).is_some() || memchr::memchr(DLE, bytes).is_some()
}

/// The offsets at which ESC, GS or FS comes before the letter of a common command.
pub(crate) fn commands(bytes: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr3_iter(ESC, GS, FS, bytes).filter(|&at| starts_with_command(&bytes[at..]))
}

fn starts_with_command(bytes: &[u8]) -> bool {
    match bytes {
        [ESC, letter, ..] => b"\x0C !$%&(*-23=?@BDEGJLMRSTUVWZ\\acdeimprtuv{".contains(letter),
        [GS, letter, ..] => b"!$(*/8:BDHILPQTVWZ\\^abfghkrvw".contains(letter),
        [FS, letter, ..] => b"!&(-.2?CSWpq".contains(letter),
        _ => false,
    }
}

pub(crate) fn weigh(bytes: &[u8]) -> Evidence {
    if gzip::is_gzip(bytes) || foreign::refuse(bytes).is_err() {
        return Evidence::Unmistakable;
    }
    let Some(first_command) = commands(bytes).next() else { return weigh_without_commands(bytes) };
    let (before, from_command) = bytes.split_at(first_command);
    let follows_only_text = is_leading_text(before);
    // Two bytes alone look like a command too easily.
    let is_long_enough = bytes.len() > 2;

    if follows_only_text && from_command.starts_with(&[ESC, b'@']) {
        Evidence::Unmistakable
    } else if is_long_enough && before.is_empty() {
        Evidence::Opens
    } else if is_long_enough && (follows_only_text || has_more_commands_than_chance(bytes)) {
        Evidence::Plausible
    } else {
        Evidence::Stray
    }
}

/// Whether the bytes before the first command are ASCII text and NULs, or else whole lines in any code page.
fn is_leading_text(before: &[u8]) -> bool {
    let is_ascii = before.iter().all(|&byte| byte == 0 || is_ascii_text(byte));
    is_ascii || (before.ends_with(b"\n") && before.iter().copied().all(is_text))
}

pub(crate) fn has_more_commands_than_chance(bytes: &[u8]) -> bool {
    let needed = 2 + bytes.len() / BYTES_PER_COMMAND;
    commands(bytes).take(needed).count() == needed
}

fn weigh_without_commands(bytes: &[u8]) -> Evidence {
    if starts_with_real_time_command(bytes) {
        Evidence::Weak
    } else if is_line_of_words(bytes) {
        Evidence::Plausible
    } else if bytes.len() >= 2 && bytes.contains(&b'\n') && bytes.iter().copied().all(is_text) {
        Evidence::Weak
    } else {
        Evidence::Nothing
    }
}

fn starts_with_real_time_command(bytes: &[u8]) -> bool {
    matches!(bytes, [DLE, EOT, 1..=4, ..] | [DLE, ENQ, 0..=2, ..] | [DLE, DC4, 1..=8, _, _, ..])
}

/// ASCII text that has a word in it and ends with a line feed.
fn is_line_of_words(bytes: &[u8]) -> bool {
    const SHORTEST_LINE: usize = 6;
    const SHORTEST_WORD: usize = 4;
    if bytes.len() < SHORTEST_LINE || !bytes.ends_with(b"\n") || !bytes.iter().copied().all(is_ascii_text) {
        return false;
    }
    bytes.windows(SHORTEST_WORD).any(|word| word.iter().all(u8::is_ascii_alphabetic))
}

fn is_ascii_text(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

fn is_text(byte: u8) -> bool {
    is_ascii_text(byte) || !byte.is_ascii()
}
