//! A place in a text that moves forward as the text is read.

use tearoff_escpos::text_input::parse_digits;

pub(super) struct Cursor<'a> {
    pub(super) text: &'a str,
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn before(&self) -> &'a str {
        &self.text[..self.at]
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn take(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.at += next.len_utf8();
        Some(next)
    }

    /// Moves past `expected` if it comes next, and says whether it did.
    pub(super) fn skip(&mut self, expected: &str) -> bool {
        let is_next = self.rest().starts_with(expected);
        if is_next {
            self.at += expected.len();
        }
        is_next
    }

    /// Takes one digit or more, but at `most` so many, and returns their value.
    pub(super) fn take_digits(&mut self, radix: u32, most: usize) -> Option<u32> {
        let rest = self.rest();
        let length = rest.chars().take(most).take_while(|digit| digit.is_digit(radix)).count();
        self.at += length;
        u32::try_from(parse_digits(&rest[..length], radix)?).ok()
    }

    /// Takes up to `count` hex digits, and returns their value if none is missing.
    pub(super) fn take_hex_digits(&mut self, count: usize) -> Option<u32> {
        let start = self.at;
        let value = self.take_digits(16, count)?;
        if self.at - start == count { Some(value) } else { None }
    }
}
