//! Code 128 in which the sender picks the code sets, with escapes such as `{B`.

use super::code128::{FNC1, FNC2, FNC3, SHIFT, Set};
use super::code128_bars::pattern;
use super::{Bars, Pattern};
use crate::digits::all_digits;
use crate::error::byte_for_message;
use crate::symbol::latin1;
use crate::{Doubt, Error, Format};

/// A byte of the data, or an escape.
#[derive(Clone, Copy)]
enum Item {
    Character(u8),
    Select(Set),
    Shift,
    Fnc1,
    Fnc2,
    Fnc3,
    Fnc4,
}

pub(super) fn encode(data: &[u8], bars: Bars) -> Result<Pattern, Error> {
    let Some(set) = opening_set(data) else {
        return Err(refusal("data does not start with a code set", "put {B in front of it, or {A or {C"));
    };
    let items = parse(&data[2..])?;
    let mut encoder = Encoder {
        bars,
        latched: set,
        shifted: None,
        values: vec![set.start()],
        hri: String::new(),
        set_c_stretch: Vec::new(),
        doubt: None,
    };
    for (at, &item) in items.iter().enumerate() {
        encoder.add(item, items.get(at + 1))?;
    }
    encoder.end_stretch();
    Ok(Pattern { doubt: encoder.doubt, ..pattern(&encoder.values, encoder.hri) })
}

fn opening_set(data: &[u8]) -> Option<Set> {
    match *data {
        [b'{', letter, ..] => Set::named(letter),
        _ => None,
    }
}

fn parse(data: &[u8]) -> Result<Vec<Item>, Error> {
    let mut bytes = data.iter().copied();
    let mut items = Vec::new();
    while let Some(byte) = bytes.next() {
        let item = if byte == b'{' { escape(bytes.next())? } else { Item::Character(byte) };
        items.push(item);
    }
    Ok(items)
}

/// What a `{` means with this byte after it.
fn escape(after: Option<u8>) -> Result<Item, Error> {
    match after {
        Some(b'{') => Ok(Item::Character(b'{')),
        Some(b'A') => Ok(Item::Select(Set::A)),
        Some(b'B') => Ok(Item::Select(Set::B)),
        Some(b'C') => Ok(Item::Select(Set::C)),
        Some(b'S') => Ok(Item::Shift),
        Some(b'1') => Ok(Item::Fnc1),
        Some(b'2') => Ok(Item::Fnc2),
        Some(b'3') => Ok(Item::Fnc3),
        Some(b'4') => Ok(Item::Fnc4),
        _ => {
            let help = "the escapes are {A, {B, {C, {S and {1 to {4; send {{ for a brace";
            Err(Error::bad_escape(Format::Code128, after, help))
        }
    }
}

struct Encoder {
    bars: Bars,
    latched: Set,
    /// The set of the next character only, after SHIFT.
    shifted: Option<Set>,
    values: Vec<u8>,
    hri: String,
    /// The bytes since the last change to set C, while that set lasts.
    set_c_stretch: Vec<u8>,
    doubt: Option<Doubt>,
}

impl Encoder {
    fn add(&mut self, item: Item, next: Option<&Item>) -> Result<(), Error> {
        match item {
            Item::Character(byte) => self.add_character(byte)?,
            Item::Select(set) => self.select(set),
            Item::Shift | Item::Fnc2 | Item::Fnc3 | Item::Fnc4 if self.latched == Set::C => {
                return Err(refusal("set C has no SHIFT, FNC2, FNC3 or FNC4", "change set with {A or {B first"));
            }
            Item::Shift => self.add_shift(next)?,
            Item::Fnc1 => self.add_function(FNC1),
            Item::Fnc2 => self.add_function(FNC2),
            Item::Fnc3 => self.add_function(FNC3),
            Item::Fnc4 => self.add_function(self.latched.fnc4()),
        }
        Ok(())
    }

    fn add_character(&mut self, byte: u8) -> Result<(), Error> {
        let set = self.shifted.take().unwrap_or(self.latched);
        let value = set.value(byte).ok_or_else(|| outside_set(set, byte))?;
        self.values.push(value);
        if set == Set::C {
            self.set_c_stretch.push(byte);
            self.hri += &format!("{byte:02}");
        } else {
            self.bars.add_character_to_hri(&mut self.hri, byte);
        }
        Ok(())
    }

    fn select(&mut self, set: Set) {
        // A set has no character that selects itself.
        if set == self.latched {
            return;
        }
        self.end_stretch();
        self.latched = set;
        self.values.push(set.latch());
    }

    fn add_shift(&mut self, next: Option<&Item>) -> Result<(), Error> {
        if !matches!(next, Some(Item::Character(_))) {
            return Err(refusal("has a SHIFT with no character after it", "follow {S with one character"));
        }
        self.shifted = Some(self.latched.shifted());
        self.values.push(SHIFT);
        Ok(())
    }

    fn add_function(&mut self, value: u8) {
        self.values.push(value);
        self.bars.add_function_to_hri(&mut self.hri);
    }

    /// Doubts the first stretch of set C that is all ASCII digits.
    fn end_stretch(&mut self) {
        let stretch = std::mem::take(&mut self.set_c_stretch);
        if self.doubt.is_none() && !stretch.is_empty() && all_digits(&stretch) {
            self.doubt = Some(Doubt::AsciiInSetC { meant: latin1(&stretch) });
        }
    }
}

fn refusal(problem: impl AsRef<str>, help: &str) -> Error {
    Error::new(Format::Code128, problem, help)
}

fn outside_set(set: Set, byte: u8) -> Error {
    let help = match set {
        Set::C => "in set C each byte is a number from 0 to 99; change to set B with {B for text",
        _ if !byte.is_ascii() => "send only bytes up to 0x7F, or use a 2D symbol",
        Set::A => "change to set B with {B, or put {S before the character",
        Set::B => "change to set A with {A, or put {S before the character",
    };
    refusal(format!("set {set:?} cannot hold {}", byte_for_message(byte)), help)
}
