//! GS1-128: from `GS k` data, with its punctuation and escapes, to the items of a Code 128.

use super::code128::{FNC1, FNC3};
use super::code128_auto::{Item, fewest_values};
use super::code128_bars::pattern;
use super::{Bars, Pattern};
use crate::digits::all_digits;
use crate::error::check_bytes;
use crate::{Error, Format, gs1};

const FORMAT: Format = Format::Gs1_128;

pub(super) fn encode(data: &[u8], bars: Bars) -> Result<Pattern, Error> {
    check_bytes(FORMAT, data, u8::is_ascii, "send only bytes up to 0x7F")?;
    let mut items = Vec::new();
    let mut hri = String::new();
    let mut element = Element::default();
    let mut bytes = data.iter().copied();
    while let Some(byte) = bytes.next() {
        // Punctuation goes into the HRI only.
        if matches!(byte, b'(' | b')' | b' ') {
            element.note_punctuation(byte);
            hri.push(byte.into());
            continue;
        }
        let item = match byte {
            b'*' => Item::Byte(element.check_digit()?),
            b'{' => escape(bytes.next())?,
            _ => Item::Byte(byte),
        };
        items.push(item);
        match item {
            Item::Byte(byte) => {
                element.bytes.push(byte);
                bars.add_character_to_hri(&mut hri, byte);
            }
            Item::Function(_) => {
                element = Element::default();
                bars.add_function_to_hri(&mut hri);
            }
        }
    }
    if items.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    // An opening FNC1 marks the data as GS1.
    items.insert(0, Item::Function(FNC1));
    Ok(pattern(&fewest_values(&items), hri))
}

/// What a `{` means with this byte after it.
fn escape(after: Option<u8>) -> Result<Item, Error> {
    match after {
        Some(b'1') => Ok(Item::Function(FNC1)),
        Some(b'3') => Ok(Item::Function(FNC3)),
        Some(literal @ (b'(' | b')' | b'*' | b'{')) => Ok(Item::Byte(literal)),
        _ => {
            let help = "the printer picks the code sets, so leave out {A, {B and {C; \
                        the escapes are {1, {3, {(, {), {* and {{";
            Err(Error::bad_escape(FORMAT, after, help))
        }
    }
}

/// The element so far, which is kept in case a `*` asks for its check digit.
#[derive(Default)]
struct Element {
    bytes: Vec<u8>,
    /// Where the sender ended the AI with `)` or a space.
    marked_field_start: Option<usize>,
}

impl Element {
    fn note_punctuation(&mut self, byte: u8) {
        if byte == b'(' {
            *self = Self::default();
        } else if !self.bytes.is_empty() && self.marked_field_start.is_none() {
            self.marked_field_start = Some(self.bytes.len());
        }
    }

    fn field_start(&self) -> usize {
        if let Some(start) = self.marked_field_start {
            return start;
        }
        gs1::identifier(&self.bytes).map_or(0, |identifier| identifier.digits)
    }

    fn check_digit(&self) -> Result<u8, Error> {
        let field = &self.bytes[self.field_start()..];
        if field.is_empty() || !all_digits(field) {
            let help = "put * only after a field of digits, or send {* for a star";
            return Err(Error::new(FORMAT, "has a '*' with no number to make a check digit of", help));
        }
        Ok(gs1::check_digit(field))
    }
}
