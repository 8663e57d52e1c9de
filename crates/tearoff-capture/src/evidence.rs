//! How much some bytes look like a print job.
//!
//! This does not frame commands as the parser does: a wrong reading gives random bytes, and all that matters is how
//! unlikely it is that chance made these.

use crate::{foreign, gzip};

pub(crate) const DLE: u8 = 0x10;
pub(crate) const ESC: u8 = 0x1B;
pub(crate) const FS: u8 = 0x1C;
pub(crate) const GS: u8 = 0x1D;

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

pub(crate) fn holds_introducer(bytes: &[u8]) -> bool {
    memchr::memchr3(ESC, GS, FS, bytes).or_else(|| memchr::memchr(DLE, bytes)).is_some()
}

/// The offsets at which ESC, GS or FS stands before the letter of a common command.
pub(crate) fn commands(bytes: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr3_iter(ESC, GS, FS, bytes).filter(|&at| {
        let letters: &[u8] = match bytes[at] {
            ESC => b"\x0C !$%&(*-23=?@BDEGJLMRSTUVWZ\\acdeimprtuv{",
            GS => b"!$(*/8:BDHILPQTVWZ\\^abfghkrvw",
            _ => b"!&(-.2?CSWpq",
        };
        bytes.get(at + 1).is_some_and(|letter| letters.contains(letter))
    })
}

pub(crate) fn weigh(bytes: &[u8]) -> Evidence {
    if gzip::is_gzip(bytes) || foreign::screen(bytes).is_err() {
        return Evidence::Unmistakable;
    }
    let Some(first) = commands(bytes).next() else { return weigh_without_commands(bytes) };
    let (before, from) = bytes.split_at(first);
    let after_text = before.iter().all(|&byte| byte == 0 || is_ascii_text(byte))
        || (before.ends_with(b"\n") && before.iter().all(|&byte| is_text(byte)));
    // Random bytes have one command in about 800.
    let is_dense = || commands(bytes).nth(1 + bytes.len() / 128).is_some();
    match from {
        [ESC, b'@', ..] if after_text => Evidence::Unmistakable,
        [_, _, _, ..] if first == 0 => Evidence::Opens,
        _ if bytes.len() > 2 && (after_text || is_dense()) => Evidence::Plausible,
        _ => Evidence::Stray,
    }
}

fn weigh_without_commands(bytes: &[u8]) -> Evidence {
    let has_word = || bytes.windows(4).any(|word| word.iter().all(u8::is_ascii_alphabetic));
    match bytes {
        [DLE, 4, 1..=4, ..] | [DLE, 5, 0..=2, ..] | [DLE, 0x14, 1..=8, _, _, ..] => Evidence::Weak,
        [_, _, _, _, _, .., b'\n'] if bytes.iter().all(|&byte| is_ascii_text(byte)) && has_word() => {
            Evidence::Plausible
        }
        [_, _, ..] if bytes.contains(&b'\n') && bytes.iter().all(|&byte| is_text(byte)) => Evidence::Weak,
        _ => Evidence::Nothing,
    }
}

fn is_ascii_text(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

fn is_text(byte: u8) -> bool {
    is_ascii_text(byte) || !byte.is_ascii()
}
