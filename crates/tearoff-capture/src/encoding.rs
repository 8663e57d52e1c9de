//! The text encodings that editors and shells save in.

use std::borrow::Cow;

use crate::ascii::CTRL_Z;
use crate::{Corruption, Error, evidence};

/// How many bytes are looked at to tell UTF-16 that has no byte-order mark.
const GLANCE: usize = 256;
const LAST_OF_LATIN_1: u32 = 0xFF;

/// Some bytes as text.
pub(crate) struct Decoded<'a> {
    pub(crate) text: Cow<'a, str>,
    /// The bytes are in some single-byte or legacy code page, so only their ASCII can be trusted.
    pub(crate) ascii_only: bool,
}

/// The size of a code unit. Each variant's value is its number of bytes.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    /// UTF-8, or a legacy code page.
    Byte = 1,
    Utf16 = 2,
    Utf32 = 4,
}

#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    unit: Unit,
    order: ByteOrder,
    /// The length of the byte-order mark, or 0.
    pub(crate) mark_length: usize,
}

impl Encoding {
    const UNMARKED_BYTES: Self = Self { unit: Unit::Byte, order: ByteOrder::Little, mark_length: 0 };

    pub(crate) fn of(input: &[u8]) -> Self {
        match input {
            [0xEF, 0xBB, 0xBF, ..] => Self { mark_length: 3, ..Self::UNMARKED_BYTES },
            [0xFF, 0xFE, 0, 0, ..] => Self { unit: Unit::Utf32, order: ByteOrder::Little, mark_length: 4 },
            [0, 0, 0xFE, 0xFF, ..] => Self { unit: Unit::Utf32, order: ByteOrder::Big, mark_length: 4 },
            [0xFF, 0xFE, ..] => Self { unit: Unit::Utf16, order: ByteOrder::Little, mark_length: 2 },
            [0xFE, 0xFF, ..] => Self { unit: Unit::Utf16, order: ByteOrder::Big, mark_length: 2 },
            _ => Self::unmarked_utf16(&input[..input.len().min(GLANCE)]).unwrap_or(Self::UNMARKED_BYTES),
        }
    }

    fn unmarked_utf16(head: &[u8]) -> Option<Self> {
        // Curly quotes and Cyrillic put FS, GS and DLE bytes into UTF-16, but not before a command's letter.
        if head.len() < 4 || evidence::commands(head).next().is_some() {
            return None;
        }
        let little = Self { unit: Unit::Utf16, order: ByteOrder::Little, mark_length: 0 };
        let big = Self { order: ByteOrder::Big, ..little };
        let encoding = if big.count_latin(head) > little.count_latin(head) { big } else { little };

        let latin = encoding.count_latin(head);
        if latin >= 2 && encoding.units(head).all(is_common_in_text) {
            return Some(encoding);
        }
        // More than half of the units, which have two bytes each.
        let is_mostly_latin = latin * 4 > head.len();
        // A command whose parameters are small 16-bit numbers is mostly Latin too, but its name is no character.
        let has_odd_unit = encoding.units(head).any(|unit| unit > LAST_OF_LATIN_1 && !is_common_in_text(unit));
        let could_be_command = has_odd_unit && evidence::holds_introducer(head);
        if is_mostly_latin && !could_be_command { Some(encoding) } else { None }
    }

    fn count_latin(self, bytes: &[u8]) -> usize {
        self.units(bytes).filter(|unit| (1..=LAST_OF_LATIN_1).contains(unit)).count()
    }

    /// Whether it is UTF-16 or UTF-32.
    pub(crate) fn is_wide(self) -> bool {
        self.unit != Unit::Byte
    }

    fn units(self, bytes: &[u8]) -> impl Iterator<Item = u32> {
        let append = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit as usize).map(move |unit| match self.order {
            ByteOrder::Big => unit.iter().fold(0, append),
            ByteOrder::Little => unit.iter().rev().fold(0, append),
        })
    }

    pub(crate) fn decode(self, input: &[u8]) -> Result<Decoded<'_>, Error> {
        let body = &input[self.mark_length..];
        if !self.is_wide() {
            return Ok(decode_bytes(body));
        }
        // A tool that knows nothing of the encoding may have appended a line end or a Ctrl-Z.
        let unit_length = self.unit as usize;
        if !matches!(body.chunks_exact(unit_length).remainder(), [] | [b'\n' | CTRL_Z]) {
            return Err(Error::Corrupt(Corruption::HalfACharacter { bits: unit_length * 8, at: input.len() }));
        }
        let text = if self.unit == Unit::Utf16 {
            let characters = char::decode_utf16(self.units(body).map(|unit| unit as u16));
            characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        } else {
            self.units(body).map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
        };
        Ok(Decoded { text, ascii_only: false })
    }
}

/// Tabs and line ends, the scripts from Latin to Lao, and punctuation and symbols.
fn is_common_in_text(unit: u32) -> bool {
    matches!(unit, 0x09 | 0x0A | 0x0D | 0x20..0xF00 | 0x2000..0x2600)
}

fn decode_bytes(body: &[u8]) -> Decoded<'_> {
    match str::from_utf8(body) {
        Ok(text) => Decoded { text: text.into(), ascii_only: false },
        Err(_) => Decoded { text: body.iter().copied().map(legacy_character).collect(), ascii_only: true },
    }
}

/// Only punctuation matters to the readers, and the Windows code pages agree on it.
fn legacy_character(byte: u8) -> char {
    match byte {
        0x84 => '„',
        0x85 => '…',
        0x91 => '‘',
        0x92 => '’',
        0x93 => '“',
        0x94 => '”',
        _ => char::from(byte),
    }
}
