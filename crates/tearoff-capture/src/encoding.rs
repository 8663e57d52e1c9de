//! The text encodings that editors and shells save in.

use std::borrow::Cow;

use crate::{Error, evidence};

/// A file as text.
pub(crate) struct Source<'a> {
    pub(crate) text: Cow<'a, str>,
    /// The file is in some single-byte or legacy code page, so only its ASCII can be trusted.
    pub(crate) legacy: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    /// Bytes a code unit: 1 (UTF-8 or legacy), 2 (UTF-16) or 4 (UTF-32).
    unit: usize,
    big_endian: bool,
    mark_length: usize,
}

/// How many bytes are looked at to tell UTF-16 that has no byte-order mark.
const GLANCE: usize = 256;

impl Encoding {
    pub(crate) fn of(file: &[u8]) -> Self {
        let (unit, big_endian, mark_length) = match file {
            [0xEF, 0xBB, 0xBF, ..] => (1, false, 3),
            [0xFF, 0xFE, 0, 0, ..] => (4, false, 4),
            [0, 0, 0xFE, 0xFF, ..] => (4, true, 4),
            [0xFF, 0xFE, ..] => (2, false, 2),
            [0xFE, 0xFF, ..] => (2, true, 2),
            _ => match Self::unmarked_utf16(&file[..file.len().min(GLANCE)]) {
                Some(encoding) => return encoding,
                None => (1, false, 0),
            },
        };
        Self { unit, big_endian, mark_length }
    }

    /// Curly quotes and Cyrillic put FS, GS and DLE bytes into UTF-16, but not before a command's letter.
    fn unmarked_utf16(head: &[u8]) -> Option<Self> {
        if head.len() < 4 || evidence::commands(head).next().is_some() {
            return None;
        }
        let latin = |encoding: &Self| encoding.units(head).filter(|unit| (1..0x100).contains(unit)).count();
        let orders = [true, false].map(|big_endian| Self { unit: 2, big_endian, mark_length: 0 });
        let encoding = orders.into_iter().max_by_key(latin)?;
        let is_text = |unit| matches!(unit, 9 | 10 | 13 | 0x20..0xF00 | 0x2000..0x2600);
        // A command whose parameters are small 16-bit numbers is mostly Latin too, but its name is no character.
        let could_be_command =
            evidence::holds_introducer(head) && !encoding.units(head).all(|u| u < 0x100 || is_text(u));
        let mostly_latin = latin(&encoding) * 4 > head.len() && !could_be_command;
        (mostly_latin || (latin(&encoding) >= 2 && encoding.units(head).all(is_text))).then_some(encoding)
    }

    pub(crate) fn is_wide(self) -> bool {
        self.unit > 1
    }

    pub(crate) fn mark_length(self) -> usize {
        self.mark_length
    }

    fn units(self, bytes: &[u8]) -> impl Iterator<Item = u32> {
        let join = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
        bytes.chunks_exact(self.unit).map(move |unit| match self.big_endian {
            true => unit.iter().fold(0, join),
            false => unit.iter().rfold(0, join),
        })
    }

    pub(crate) fn decode(self, file: &[u8]) -> Result<Source<'_>, Error> {
        let body = &file[self.mark_length..];
        if !self.is_wide() {
            return Ok(match str::from_utf8(body) {
                Ok(text) => Source { text: text.into(), legacy: false },
                Err(_) => Source { text: body.iter().map(|&byte| legacy_character(byte)).collect(), legacy: true },
            });
        }
        // A tool that knows nothing of the encoding may have appended a line end or a Ctrl-Z.
        if !matches!(body.chunks_exact(self.unit).remainder(), [] | [b'\n' | 0x1A]) {
            return Err(Error::Corrupt(crate::Corruption::HalfACharacter { bits: self.unit * 8, at: file.len() }));
        }
        let or_replacement = |character: Option<char>| character.unwrap_or(char::REPLACEMENT_CHARACTER);
        let text = if self.unit == 2 {
            char::decode_utf16(self.units(body).map(|unit| unit as u16)).map(Result::ok).map(or_replacement).collect()
        } else {
            self.units(body).map(char::from_u32).map(or_replacement).collect()
        };
        Ok(Source { text, legacy: false })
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
