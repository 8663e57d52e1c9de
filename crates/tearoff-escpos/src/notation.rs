//! The text notation, in the style of Epson's sample programs: `ESC "@" "Hello" LF GS "V" 66 0`.
//!
//! A token is a control character's name, a number (decimal or `0x`) or a string, and `*n` after it repeats it.
//! Strings have no escapes, so a backslash is a backslash and a double quote is written `0x22`. A comment runs from
//! `#`, `'` or `//` to the end of the line.

mod reader;
mod writer;

pub use reader::{Trial, try_reading};
pub use writer::{write_command, write_text};

use crate::ascii::DEL;
use crate::text_input::{Place, TextFault};

/// The first line of a listing. It marks the text as notation even if no command follows.
pub const HEADER: &str = "# tearoff notation";

/// How much repeats may add to what [`read`] returns.
const REPEAT_LIMIT_MIB: usize = 64;
const MIB: usize = 1 << 20;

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
    let limit = text.len().saturating_add(REPEAT_LIMIT_MIB * MIB);
    let trial = try_reading(text, limit, false);
    let Err(fault) = trial.outcome else { return Ok(trial.bytes) };
    let place = Place::of(text, fault.at());
    let cause = match fault {
        TextFault::Invalid { cause, .. } => cause,
        TextFault::Full { .. } => format!("repeats pass the limit of {REPEAT_LIMIT_MIB} MiB; repeat less"),
    };
    Err(NotationError { place, cause })
}

/// The ASCII name of a byte that has no visible character.
fn name_of(byte: u8) -> Option<&'static str> {
    if byte == DEL { Some("DEL") } else { NAMES.get(usize::from(byte)).copied() }
}

/// The byte that has this ASCII name.
fn byte_named(name: &str) -> Option<u8> {
    if name == "DEL" {
        return Some(DEL);
    }
    let index = NAMES.iter().position(|known| *known == name)?;
    Some(index as u8)
}
