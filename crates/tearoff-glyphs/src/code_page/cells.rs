//! Turns tables written as text into arrays, at compile time.

use super::FIRST_BYTE;

/// Marks a byte that has no character.
const HOLE: char = char::REPLACEMENT_CHARACTER;

/// The characters of the bytes 0x80 to 0xFF.
pub(super) struct Cells([char; 128]);

impl Cells {
    pub(super) const EMPTY: Self = Self([HOLE; 128]);

    pub(super) const fn full(characters: &[char; 128]) -> Self {
        Self(*characters)
    }

    pub(super) const fn sparse(characters: &[Option<char>; 128]) -> Self {
        let mut cells = Self::EMPTY;
        let mut index = 0;
        while index < characters.len() {
            if let Some(c) = characters[index] {
                cells.0[index] = c;
            }
            index += 1;
        }
        cells
    }

    /// Puts `count` consecutive characters, starting with `first`, at the bytes from `byte` up.
    pub(super) const fn with_run(mut self, byte: u8, first: char, count: usize) -> Self {
        let start = (byte - FIRST_BYTE) as usize;
        let mut n = 0;
        while n < count {
            self.0[start + n] = char::from_u32(first as u32 + n as u32).expect("a run of characters");
            n += 1;
        }
        self
    }

    /// Puts the characters of `text` at the bytes from `byte` up.
    pub(super) const fn with(mut self, byte: u8, text: &str) -> Self {
        let mut index = (byte - FIRST_BYTE) as usize;
        let mut utf8 = text.as_bytes();
        while !utf8.is_empty() {
            let c = first_character(utf8);
            self.0[index] = c;
            index += 1;
            let (_, rest) = utf8.split_at(c.len_utf8());
            utf8 = rest;
        }
        self
    }

    /// The character of the byte `FIRST_BYTE + index`.
    pub(super) fn get(&self, index: u8) -> Option<char> {
        match self.0[usize::from(index)] {
            HOLE => None,
            c => Some(c),
        }
    }
}

/// Decodes the start of some UTF-8, since `str::chars` cannot run at compile time.
const fn first_character(utf8: &[u8]) -> char {
    let code_point = match *utf8 {
        [ascii @ ..0x80, ..] => ascii as u32,
        [lead @ ..0xe0, second, ..] => (low_bits(lead, 5) << 6) | low_bits(second, 6),
        [lead @ ..0xf0, second, third, ..] => {
            (low_bits(lead, 4) << 12) | (low_bits(second, 6) << 6) | low_bits(third, 6)
        }
        _ => panic!("code pages stay within the Basic Multilingual Plane"),
    };
    char::from_u32(code_point).expect("a string holds characters")
}

const fn low_bits(byte: u8, count: u32) -> u32 {
    byte as u32 & ((1 << count) - 1)
}
