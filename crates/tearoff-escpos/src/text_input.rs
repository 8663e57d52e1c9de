//! What every reader of bytes that are written as text needs: the notation here, and the capture forms elsewhere.

mod bounded;
mod fault;

pub use bounded::BoundedBytes;
pub use fault::{Place, TextFault, safe_excerpt};

/// The characters that end a line.
pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The length of the first line of `text`, without its line end.
pub fn line_length(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(text.len())
}

/// White space, with the invisible characters that editors and chat programs leave behind.
#[inline]
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}')
}

/// The value of a run of digits, or `u64::MAX` if it is larger. `None` if there is no digit, or anything else.
///
/// It is no `usize`, so that a large count or offset means the same on a 32-bit target.
#[inline]
pub fn parse_digits(digits: &str, radix: u32) -> Option<u64> {
    if digits.is_empty() {
        return None;
    }
    let mut value = 0u64;
    for byte in digits.bytes() {
        let digit = char::from(byte).to_digit(radix)?;
        value = value.saturating_mul(radix.into()).saturating_add(digit.into());
    }
    Some(value)
}
