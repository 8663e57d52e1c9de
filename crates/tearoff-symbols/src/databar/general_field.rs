//! DataBar Expanded's general field, which holds any elements in three modes.

use crate::bits::Bits;
use crate::gs1::SEPARATOR;

const ALPHANUMERIC_SIGNS: &[u8] = b"*,-./";
const ISO_646_SIGNS: &[u8] = b"!\"%&'()*+,-./:;<=>?_ ";
/// FNC1 counts as an eleventh digit.
const FNC1_VALUE: u64 = 10;
const NUMERIC_VALUES: u64 = 11;

const LEAVE_NUMERIC: Code = Code { value: 0, size: 4 };
const ENTER_NUMERIC: Code = Code { value: 0, size: 3 };
/// Changes between the alphanumeric and ISO 646 modes, and so serves as padding.
const TOGGLE: Code = Code { value: 0b00100, size: 5 };

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Numeric,
    Alphanumeric,
    Iso646,
}

/// The bits for a character, a pair of digits or a change of mode.
#[derive(Clone, Copy)]
struct Code {
    value: u64,
    size: usize,
}

impl Code {
    fn write(self, bits: &mut Bits) {
        bits.push(self.value, self.size);
    }
}

pub(super) fn holds(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || ISO_646_SIGNS.contains(&byte)
}

/// Writes the general field and gives the mode it ends in.
/// `spare_bits` gives the bits left in a symbol with so many used.
pub(super) fn write(mut rest: &[u8], bits: &mut Bits, spare_bits: impl Fn(usize) -> usize) -> Mode {
    let mut mode = Mode::Numeric;
    while let Some(&byte) = rest.first() {
        let wanted = wanted_mode(mode, rest);
        if wanted != mode {
            latch(mode, wanted).write(bits);
            mode = wanted;
        } else if mode == Mode::Numeric {
            let digits = &rest[..rest.len().min(2)];
            digits_code(digits, spare_bits(bits.len())).write(bits);
            rest = &rest[digits.len()..];
        } else {
            if let Some(code) = character_code(mode, byte) {
                code.write(bits);
            }
            rest = &rest[1..];
            // FNC1 also returns to the numeric mode.
            if byte == SEPARATOR {
                mode = Mode::Numeric;
            }
        }
    }
    mode
}

/// Fills `bits` up to at least `length` with changes of mode, which a scanner ignores.
pub(super) fn pad(bits: &mut Bits, mode: Mode, length: usize) {
    if mode == Mode::Numeric {
        LEAVE_NUMERIC.write(bits);
    }
    while bits.len() < length {
        TOGGLE.write(bits);
    }
}

/// The mode that the standard's look-ahead rules want next, on the way to encoding the first byte of `rest`.
fn wanted_mode(mode: Mode, rest: &[u8]) -> Mode {
    const LOOK_AHEAD: usize = 10;

    let ahead = &rest[..rest.len().min(LOOK_AHEAD)];
    let numerics = ahead.iter().take_while(|&&byte| numeric_value(byte).is_some()).count();
    let alphanumerics = ahead.iter().take_while(|&&byte| character_code(Mode::Alphanumeric, byte).is_some()).count();
    let needs_no_iso_646 = alphanumerics == ahead.len();
    match mode {
        Mode::Numeric if numerics < rest.len().min(2) => Mode::Alphanumeric,
        // Every mode holds FNC1.
        _ if rest[0] == SEPARATOR => mode,
        Mode::Alphanumeric if alphanumerics == 0 => Mode::Iso646,
        // Six digits are worth a change, and so are four or five that end the data.
        Mode::Alphanumeric if numerics >= rest.len().clamp(4, 6) => Mode::Numeric,
        Mode::Iso646 if needs_no_iso_646 && numerics >= 4 => Mode::Numeric,
        Mode::Iso646 if needs_no_iso_646 && alphanumerics >= 5 => Mode::Alphanumeric,
        _ => mode,
    }
}

fn latch(from: Mode, to: Mode) -> Code {
    if from == Mode::Numeric {
        LEAVE_NUMERIC
    } else if to == Mode::Numeric {
        ENTER_NUMERIC
    } else {
        TOGGLE
    }
}

fn numeric_value(byte: u8) -> Option<u64> {
    match byte {
        b'0'..=b'9' => Some(u64::from(byte - b'0')),
        SEPARATOR => Some(FNC1_VALUE),
        _ => None,
    }
}

/// The code for two digits in the numeric mode, or for a single one that ends the data.
fn digits_code(digits: &[u8], spare_bits: usize) -> Code {
    let first = numeric_value(digits[0]).unwrap_or(FNC1_VALUE);
    // A last digit has a short form, for when the symbol has no room for a pair. Otherwise FNC1 completes its pair.
    if digits.len() == 1 && (4..=6).contains(&spare_bits) {
        return Code { value: first + 1, size: 4 };
    }
    let second = digits.get(1).copied().and_then(numeric_value).unwrap_or(FNC1_VALUE);
    // The eight lowest codes would start like LEAVE_NUMERIC.
    Code { value: 8 + first * NUMERIC_VALUES + second, size: 7 }
}

/// The code for a character in the alphanumeric or the ISO 646 mode. Each kind of character has a range of codes.
fn character_code(mode: Mode, byte: u8) -> Option<Code> {
    if let Some(value) = numeric_value(byte) {
        return Some(Code { value: 5 + value, size: 5 });
    }
    let code = match (mode, byte) {
        (Mode::Iso646, b'A'..=b'Z') => Code { value: 64 + u64::from(byte - b'A'), size: 7 },
        (Mode::Iso646, b'a'..=b'z') => Code { value: 90 + u64::from(byte - b'a'), size: 7 },
        (Mode::Iso646, _) => Code { value: 232 + place_among(ISO_646_SIGNS, byte)?, size: 8 },
        (_, b'A'..=b'Z') => Code { value: 32 + u64::from(byte - b'A'), size: 6 },
        _ => Code { value: 58 + place_among(ALPHANUMERIC_SIGNS, byte)?, size: 6 },
    };
    Some(code)
}

fn place_among(signs: &[u8], byte: u8) -> Option<u64> {
    let place = signs.iter().position(|&sign| sign == byte)?;
    Some(place as u64)
}
