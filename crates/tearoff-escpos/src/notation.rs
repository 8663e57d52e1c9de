//! The text notation, in the style of Epson's sample programs: `ESC "@" "Hello" LF GS "V" 66 0`.
//!
//! A token is a control character's name, a number (decimal or `0x`) or a string, and `*n` after it repeats it.
//! Strings have no escapes, so a backslash is a backslash and a double quote is written `0x22`. A comment runs from
//! `#`, `'` or `//` to the end of the line.

pub mod fault;
pub mod reader;
mod writer;

use fault::Fault;
pub use fault::Place;
pub use writer::{write_command, write_text};

/// The first line of a listing. It marks the text as notation even if no command follows.
pub const HEADER: &str = "# tearoff notation";

/// How many bytes repeats may add to what [`read`] returns.
const REPEAT_LIMIT: usize = 64 << 20;

/// The ASCII names of the bytes 0 to 32.
const NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP",
];

/// Why a text is not valid notation, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct NotationError {
    place: Place,
    cause: String,
}

/// Returns the bytes that `text` spells. Repeats may make them up to 64 MiB longer than the text.
pub fn read(text: &str) -> Result<Vec<u8>, NotationError> {
    let mut reader = reader::Reader::new(text, text.len() + REPEAT_LIMIT);
    reader.read().map(|()| reader.out.bytes).map_err(|fault| {
        let (at, cause) = match fault {
            Fault::Invalid { at, cause } => (at, cause),
            Fault::Full { at } => (at, format!("repeats pass the limit of {} MiB; repeat less", REPEAT_LIMIT >> 20)),
        };
        NotationError { place: Place::of(text, at), cause }
    })
}

fn name_of(byte: u8) -> Option<&'static str> {
    if byte == 0x7F { Some("DEL") } else { NAMES.get(usize::from(byte)).copied() }
}

/// The byte that has this ASCII name.
fn byte_named(name: &str) -> Option<u8> {
    (0..=32).chain([0x7F]).find(|&byte| name_of(byte) == Some(name))
}
