//! Code 128: its symbol values, what they mean to a scanner, and data in which the sender picks the code sets.

use super::{Bars, Pattern, elements};
use crate::symbol::{byte_for_message, latin1};
use crate::{Doubt, Error, Format, gs1};

pub(crate) const PATTERNS: [u64; 106] = [
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212, 112232, 122132,
    122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131, 311222, 321122, 321221, 312212,
    322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321, 112313, 132113, 132311, 211313, 231113, 231311,
    112133, 112331, 132131, 113123, 113321, 133121, 313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321,
    331121, 312113, 312311, 332111, 314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214,
    112412, 122114, 122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113, 114311, 411113,
    411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232,
];
const STOP: u64 = 2331112;

pub(crate) const FNC3: u8 = 96;
const FNC2: u8 = 97;
pub(super) const SHIFT: u8 = 98;
pub(super) const FNC1: u8 = 102;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Set {
    A,
    B,
    C,
}

impl Set {
    pub(super) const ALL: [Self; 3] = [Self::B, Self::A, Self::C];

    fn named(letter: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|&set| b'A' + set as u8 == letter)
    }

    pub(super) fn start(self) -> u8 {
        103 + self as u8
    }

    /// The value that changes to this set from another. Within set A or B its own is FNC4.
    pub(super) fn latch(self) -> u8 {
        101 - self as u8
    }

    /// The set that SHIFT reaches.
    pub(super) fn shifted(self) -> Self {
        if self == Self::A { Self::B } else { Self::A }
    }

    /// The value of a character, or in set C of a byte that stands for two digits.
    pub(super) fn value(self, byte: u8) -> Option<u8> {
        match (self, byte) {
            (Self::A, 0..32) => Some(byte + 64),
            (Self::A, 32..96) | (Self::B, 32..128) => Some(byte - 32),
            (Self::C, 0..100) => Some(byte),
            _ => None,
        }
    }
}

/// Adds the check and stop characters to `values`, which open with a start character.
pub(super) fn pattern(values: &[u8], hri: String) -> Pattern {
    let sum: usize = values.iter().enumerate().map(|(at, &value)| at.max(1) * usize::from(value)).sum();
    let patterns = values.iter().map(|&value| PATTERNS[usize::from(value)]).chain([PATTERNS[sum % 103], STOP]);
    Pattern { widths: patterns.flat_map(elements).collect(), data: meaning(values), hri, doubt: None }
}

/// What a scanner makes of `values`: the start character and all up to the check character.
pub(crate) fn meaning(values: &[u8]) -> Vec<u8> {
    let mut data = Vec::new();
    let mut latched = Set::B;
    let (mut shift, mut is_gs1, mut had_fnc1) = (false, false, false);
    // One FNC4 flips the top bit of the next character, and two flip it until further notice.
    let (mut high_once, mut high) = (false, false);
    for &value in values {
        let set = if std::mem::take(&mut shift) { latched.shifted() } else { latched };
        match (set, value) {
            (Set::C, 0..100) => data.extend([b'0' + value / 10, b'0' + value % 10]),
            (_, 0..FNC3) => {
                let byte = if set == Set::A && value >= 64 { value - 64 } else { value + 32 };
                data.push(byte | u8::from(high != std::mem::take(&mut high_once)) << 7);
            }
            // At the very start FNC1 marks GS1 data, and after one letter or pair of digits an application indicator.
            (_, FNC1) => match (std::mem::replace(&mut had_fnc1, true), set, &data[..]) {
                (false, _, []) => is_gs1 = true,
                (false, Set::A | Set::B, [b'A'..=b'Z' | b'a'..=b'z']) | (false, Set::C, [b'0'..=b'9', b'0'..=b'9']) => {
                }
                _ => data.push(gs1::SEPARATOR),
            },
            (_, FNC2 | FNC3) => {}
            (_, SHIFT) => shift = true,
            _ if value == set.latch() => (high, high_once) = (high != high_once, !high_once),
            _ => latched = Set::ALL.into_iter().find(|to| [to.latch(), to.start()].contains(&value)).unwrap_or(set),
        }
    }
    if is_gs1 { gs1::bracketed(&data) } else { data }
}

impl Bars {
    pub(super) fn hri_character(self, byte: u8) -> Option<char> {
        let character = char::from(byte);
        if character.is_control() { self.hri_blanks_controls.then_some(' ') } else { Some(character) }
    }

    pub(super) fn hri_function(self) -> Option<char> {
        self.hri_blanks_functions.then_some(' ')
    }
}

fn refusal(problem: impl AsRef<str>, help: &str) -> Error {
    Error::new(Format::Code128, problem, help)
}

/// The error for a `{` followed by `after`, which is not among the escapes that `help` lists.
pub(crate) fn bad_escape(format: Format, after: Option<u8>, help: &str) -> Error {
    match after {
        Some(byte) => Error::new(format, format!("has no escape of '{{' and {}", byte_for_message(byte)), help),
        None => Error::new(format, "data ends in a lone '{'", help),
    }
}

enum Item {
    Character(u8),
    Select(Set),
    Shift,
    Function(u8),
}

fn items(data: &[u8]) -> Result<Vec<Item>, Error> {
    let mut bytes = data.iter().copied();
    let mut items = Vec::new();
    while let Some(byte) = bytes.next() {
        items.push(match if byte == b'{' { bytes.next() } else { Some(b'{') } {
            Some(b'{') => Item::Character(byte),
            Some(b'S') => Item::Shift,
            Some(digit @ b'1'..=b'4') => Item::Function(digit - b'0'),
            other => Item::Select(other.and_then(Set::named).ok_or_else(|| {
                bad_escape(Format::Code128, other, "the escapes are {A, {B, {C, {S and {1 to {4; send {{ for a brace")
            })?),
        });
    }
    Ok(items)
}

pub(super) fn explicit(data: &[u8], bars: Bars) -> Result<Pattern, Error> {
    let Some(mut set) = data.strip_prefix(b"{").and_then(|rest| Set::named(*rest.first()?)) else {
        return Err(refusal("data does not start with a code set", "put {B in front of it, or {A or {C"));
    };
    let items = items(&data[2..])?;
    let mut values = vec![set.start()];
    let mut hri = String::new();
    let mut set_c_stretches = vec![Vec::new()];
    let mut shift = false;
    for (at, item) in items.iter().enumerate() {
        match *item {
            Item::Character(byte) => {
                let set = if std::mem::take(&mut shift) { set.shifted() } else { set };
                values.push(set.value(byte).ok_or_else(|| outside_set(set, byte))?);
                if let (Set::C, Some(stretch)) = (set, set_c_stretches.last_mut()) {
                    stretch.push(byte);
                    hri += &format!("{byte:02}");
                } else {
                    hri.extend(bars.hri_character(byte));
                }
            }
            // A set has no character that selects itself.
            Item::Select(to) if to == set => {}
            Item::Select(to) => {
                set = to;
                values.push(to.latch());
                set_c_stretches.push(Vec::new());
            }
            Item::Shift | Item::Function(2..) if set == Set::C => {
                return Err(refusal("set C has no SHIFT, FNC2, FNC3 or FNC4", "change set with {A or {B first"));
            }
            Item::Shift if !matches!(items.get(at + 1), Some(Item::Character(_))) => {
                return Err(refusal("has a SHIFT with no character after it", "follow {S with one character"));
            }
            Item::Shift => {
                shift = true;
                values.push(SHIFT);
            }
            Item::Function(number) => {
                values.push([FNC1, FNC2, FNC3, set.latch()][usize::from(number - 1)]);
                hri.extend(bars.hri_function());
            }
        }
    }
    let ascii = set_c_stretches.iter().find(|stretch| !stretch.is_empty() && stretch.iter().all(u8::is_ascii_digit));
    Ok(Pattern { doubt: ascii.map(|stretch| Doubt::AsciiInSetC { meant: latin1(stretch) }), ..pattern(&values, hri) })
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
