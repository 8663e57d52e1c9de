//! The postal fields of MaxiCode's modes 2 and 3, which make up the primary message.

use super::code_sets::Set;
use super::{FORMAT, PRIMARY_WORDS, WORD_BITS, word_of};
use crate::Error;
use crate::digits::{all_digits, decimal};

/// Ends each postal field.
const GS: u8 = 0x1D;
/// The opening of a transport message, which the digits of a year follow.
const HEADER: &[u8] = b"[)>\x1E01\x1D";
const YEAR_DIGITS: usize = 2;
const NUMERIC_POSTCODE_MODE: u8 = 2;

// Where each field starts among the 60 bits of the primary message. The mode has the lowest bits.
const POSTCODE_SHIFT: u32 = 4;
const COUNTRY_SHIFT: u32 = 40;
const CLASS_SHIFT: u32 = 50;

/// The data of mode 2 or 3, split between the primary and the secondary message.
pub(super) struct Carrier {
    pub(super) primary_words: Vec<u8>,
    pub(super) secondary_text: Vec<u8>,
    /// The data as a scanner gives it back, with each postal field at its full length.
    pub(super) scanned: Vec<u8>,
}

impl Carrier {
    pub(super) fn parse(data: &[u8], mode: u8) -> Result<Self, Error> {
        let header = header(data);
        let mut fields = data[header.len()..].splitn(4, |&byte| byte == GS);
        let postcode = fields.next().unwrap_or_default();
        let country = fields.next().unwrap_or_default();
        let class = fields.next().unwrap_or_default();
        let message = fields.next().unwrap_or_default();

        let postcode = if mode == NUMERIC_POSTCODE_MODE {
            Postcode::numeric(postcode).ok_or_else(|| missing(mode, "a postcode of 1 to 9 digits"))?
        } else {
            Postcode::alphanumeric(postcode).ok_or_else(|| missing(mode, "a postcode of 1 to 6 digits and capitals"))?
        };
        let country = number(country, 3).ok_or_else(|| missing(mode, "a country code of 1 to 3 digits"))?;
        let class = number(class, 3).ok_or_else(|| missing(mode, "a service class of 1 to 3 digits"))?;

        let primary =
            (class << CLASS_SHIFT) | (country << COUNTRY_SHIFT) | (postcode.packed << POSTCODE_SHIFT) | u64::from(mode);
        let country_and_class = format!("\x1D{country:03}\x1D{class:03}\x1D");
        Ok(Self {
            primary_words: (0..PRIMARY_WORDS).map(|place| word_of(primary, place)).collect(),
            secondary_text: [header, message].concat(),
            scanned: [header, &postcode.scanned, country_and_class.as_bytes(), message].concat(),
        })
    }
}

struct Postcode {
    packed: u64,
    scanned: Vec<u8>,
}

impl Postcode {
    /// The number of digits is packed above their value, so that leading zeros are kept.
    fn numeric(digits: &[u8]) -> Option<Self> {
        const VALUE_BITS: u32 = 30;
        let value = number(digits, 9)?;
        let length = digits.len() as u64;
        Some(Self { packed: (length << VALUE_BITS) | value, scanned: digits.to_vec() })
    }

    /// Printable characters of set A, filled up with spaces.
    fn alphanumeric(text: &[u8]) -> Option<Self> {
        const LENGTH: usize = 6;
        if text.is_empty() || text.len() > LENGTH || text.iter().any(u8::is_ascii_control) {
            return None;
        }
        let mut scanned = text.to_vec();
        scanned.resize(LENGTH, b' ');
        let mut packed = 0;
        for &byte in &scanned {
            packed = (packed << WORD_BITS) | u64::from(Set::A.value(byte)?);
        }
        Some(Self { packed, scanned })
    }
}

/// The header and year that open `data`, or nothing.
fn header(data: &[u8]) -> &[u8] {
    if !data.starts_with(HEADER) {
        return &[];
    }
    let length = data.len().min(HEADER.len() + YEAR_DIGITS);
    &data[..length]
}

/// The value of a field, if it has from one to `most_digits` digits and nothing else.
fn number(field: &[u8], most_digits: usize) -> Option<u64> {
    if field.is_empty() || field.len() > most_digits || !all_digits(field) {
        return None;
    }
    Some(decimal(field))
}

fn missing(mode: u8, field: &str) -> Error {
    let help = "start with the postcode, country code and service class, each ended by GS (0x1D), or use mode 4";
    Error::new(FORMAT, format!("mode {mode} needs {field}"), help)
}
