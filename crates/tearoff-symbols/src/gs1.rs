//! GS1 element strings: application identifiers (AIs), their fields and check digits.

use crate::digits::{all_digits, decimal};

/// How a scanner reports the FNC1 that ends a field.
pub(crate) const SEPARATOR: u8 = 0x1D;

/// The modulo 10 check digit of ASCII digits, in ASCII.
pub(crate) fn check_digit(digits: &[u8]) -> u8 {
    let mut sum = 0;
    for (from_right, digit) in digits.iter().rev().enumerate() {
        let weight = if from_right % 2 == 0 { 3 } else { 1 };
        sum += usize::from(digit - b'0') * weight;
    }
    let up_to_next_ten = sum.next_multiple_of(10) - sum;
    b'0' + up_to_next_ten as u8
}

/// The shape of an element, which the first two digits of its AI decide.
pub(crate) struct Identifier {
    /// The length of the AI.
    pub(crate) digits: usize,
    /// `None` if the field runs up to the next separator.
    field_length: Option<usize>,
}

impl Identifier {
    fn fixed(digits: usize, field_length: usize) -> Self {
        Self { digits, field_length: Some(field_length) }
    }

    fn variable(digits: usize) -> Self {
        Self { digits, field_length: None }
    }
}

/// The AI that opens `element`, if it is a known one.
pub(crate) fn identifier(element: &[u8]) -> Option<Identifier> {
    let prefix = element.get(..2)?;
    if !all_digits(prefix) {
        return None;
    }
    let identifier = match decimal(prefix) {
        0 => Identifier::fixed(2, 18),
        1..=3 => Identifier::fixed(2, 14),
        4 => Identifier::fixed(2, 16),
        11..=19 => Identifier::fixed(2, 6),
        20 => Identifier::fixed(2, 2),
        31..=36 => Identifier::fixed(4, 6),
        41 => Identifier::fixed(3, 13),
        10 | 21 | 22 | 30 | 37 | 90..=99 => Identifier::variable(2),
        23..=25 | 40 | 42 | 71 => Identifier::variable(3),
        39 | 43 | 70 | 72 | 80..=82 => Identifier::variable(4),
        _ => return None,
    };
    let digits = element.get(..identifier.digits)?;
    if all_digits(digits) { Some(identifier) } else { None }
}

/// The elements with each AI in parentheses and no separators, or unchanged if they do not parse.
pub(crate) fn bracketed(elements: &[u8]) -> Vec<u8> {
    try_bracketing(elements).unwrap_or_else(|| elements.to_vec())
}

fn try_bracketing(elements: &[u8]) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    for mut rest in elements.split(|&byte| byte == SEPARATOR) {
        while !rest.is_empty() {
            let identifier = identifier(rest)?;
            let end = match identifier.field_length {
                Some(length) => identifier.digits + length,
                None => rest.len(),
            };
            let field = rest.get(identifier.digits..end)?;
            text.push(b'(');
            text.extend(&rest[..identifier.digits]);
            text.push(b')');
            text.extend(field);
            rest = &rest[end..];
        }
    }
    Some(text)
}
