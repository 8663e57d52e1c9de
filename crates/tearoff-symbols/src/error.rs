//! Why data cannot be made into a symbol, and the checks of data that several symbologies share.

use crate::Format;

/// Why data cannot be made into a symbol, in words for users.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct Error {
    /// What is wrong.
    pub problem: String,
    /// What to send instead.
    pub help: String,
}

impl Error {
    /// `problem` is the rest of a sentence that opens with the format's title.
    pub(crate) fn new(format: Format, problem: impl AsRef<str>, help: impl Into<String>) -> Self {
        Self { problem: format!("{} {}", format.title(), problem.as_ref()), help: help.into() }
    }

    pub(crate) fn empty(format: Format) -> Self {
        Self::new(format, "has no data", "send at least one character")
    }

    pub(crate) fn bad_byte(format: Format, byte: u8, help: impl Into<String>) -> Self {
        Self::new(format, format!("cannot hold {}", byte_for_message(byte)), help)
    }

    /// For a `{` followed by `after`, which is not among the escapes that `help` lists.
    pub(crate) fn bad_escape(format: Format, after: Option<u8>, help: &str) -> Self {
        match after {
            Some(byte) => Self::new(format, format!("has no escape of '{{' and {}", byte_for_message(byte)), help),
            None => Self::new(format, "data ends in a lone '{'", help),
        }
    }

    /// `limit` names the settings that bound the capacity, as in "at level H".
    pub(crate) fn too_long(format: Format, data: &[u8], limit: &str, help: impl Into<String>) -> Self {
        Self::new(format, format!("cannot hold these {} bytes {limit}", data.len()), help)
    }
}

/// A byte as a message quotes it.
pub(crate) fn byte_for_message(byte: u8) -> String {
    match byte {
        b' '..=b'~' => format!("'{}'", char::from(byte)),
        _ => format!("byte 0x{byte:02X}"),
    }
}

/// Refuses data with a byte that is not `allowed`.
pub(crate) fn check_bytes(format: Format, data: &[u8], allowed: impl Fn(&u8) -> bool, help: &str) -> Result<(), Error> {
    for byte in data {
        if !allowed(byte) {
            return Err(Error::bad_byte(format, *byte, help));
        }
    }
    Ok(())
}

/// Refuses anything but digits.
pub(crate) fn check_digits_only(format: Format, data: &[u8]) -> Result<(), Error> {
    check_bytes(format, data, u8::is_ascii_digit, "send only the ASCII digits 0 to 9")
}
