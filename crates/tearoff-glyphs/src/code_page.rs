//! The tables that `ESC t` selects for the bytes from 0x80 up.

mod cells;
mod names;
mod tables;

use std::fmt;
use std::ops::RangeInclusive;

use encoding_rs::Encoding;

use crate::multibyte::decode_one;
use cells::Cells;
use names::PAGES;

/// A character code table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct CodePage(usize);

enum Table {
    Cells(&'static Cells),
    /// An encoding of the WHATWG standard, less the bytes that only that standard assigns.
    Web(&'static Encoding, Option<RangeInclusive<u8>>),
    /// Printers have the page, but its table is not public.
    Unknown,
}

impl CodePage {
    /// Finds a page by its name, or by the name that a client library gives it. Case and punctuation do not matter.
    pub fn named(name: &str) -> Option<Self> {
        // Every start-up looks up a whole profile's pages, which are nearly all spelled exactly.
        if let Some(page) = Self::all().find(|page| page.name() == name) {
            return Some(page);
        }
        let name = name.strip_prefix("windows").map_or(("", name), |number| ("cp", number));
        let is_wanted = |candidate: &&str| spelling(candidate).eq(spelling(name.0).chain(spelling(name.1)));
        PAGES.iter().position(|(names, _)| names.iter().any(is_wanted)).map(Self)
    }

    /// Every page, known or not.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..PAGES.len()).map(Self)
    }

    /// The page's own name, such as `cp437`.
    pub fn name(self) -> &'static str {
        PAGES[self.0].0[0]
    }

    /// False for a page whose table is not public. Such a page has no characters.
    pub fn is_known(self) -> bool {
        !matches!(PAGES[self.0].1, Table::Unknown)
    }

    /// The character at a byte from 0x80 up, which is never a control character. `None` for a hole or a lower byte.
    pub fn character(self, byte: u8) -> Option<char> {
        let index = byte.checked_sub(0x80)?;
        let c = match &PAGES[self.0].1 {
            Table::Cells(cells) => cells.get(index),
            Table::Web(_, Some(holes)) if holes.contains(&byte) => None,
            Table::Web(encoding, _) => decode_one(encoding, &[byte]),
            Table::Unknown => None,
        };
        c.filter(|c| !c.is_control())
    }

    /// The byte from 0x80 up that prints `c`.
    pub fn byte(self, c: char) -> Option<u8> {
        // Where a page has a character twice, the standard position is the later one.
        (0x80..=0xff).rfind(|&byte| self.character(byte) == Some(c))
    }
}

impl fmt::Debug for CodePage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("CodePage").field(&self.name()).finish()
    }
}

fn spelling(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| !c.is_ascii_punctuation()).map(|c| c.to_ascii_lowercase())
}
