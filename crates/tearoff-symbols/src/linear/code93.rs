//! Code 93, in its full ASCII form.

use super::{Pattern, elements};
use crate::error::check_bytes;
use crate::{Error, Format};

/// The characters that need no shift, by value.
const PLAIN: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
const DOLLAR_SHIFT: usize = 43;
const PERCENT_SHIFT: usize = 44;
const SLASH_SHIFT: usize = 45;
const PLUS_SHIFT: usize = 46;
const START_STOP: usize = 47;
const VALUE_OF_A: usize = 10;
const CHECK_MODULUS: usize = 47;
/// The weights of the two check characters count up to these, then start again at 1.
const HIGHEST_WEIGHTS: [usize; 2] = [20, 15];
/// The width of the bar after the stop character.
const CLOSING_BAR: u8 = 1;
/// The widths of each value, one digit an element.
const PATTERNS: [u64; 48] = [
    131112, 111213, 111312, 111411, 121113, 121212, 121311, 111114, 131211, 141111, 211113, 211212, 211311, 221112,
    221211, 231111, 112113, 112212, 112311, 122112, 132111, 111123, 111222, 111321, 121122, 131121, 212112, 212211,
    211122, 211221, 221121, 222111, 112122, 112221, 122121, 123111, 121131, 311112, 311211, 321111, 112131, 113121,
    211131, 121221, 312111, 311121, 122211, 111141,
];

pub(super) fn encode(data: &[u8]) -> Result<Pattern, Error> {
    check_bytes(Format::Code93, data, u8::is_ascii, "send only bytes up to 0x7F, or use a 2D symbol")?;
    let mut values = Vec::new();
    for &byte in data {
        if let Some(value) = PLAIN.iter().position(|&plain| plain == byte) {
            values.push(value);
        } else {
            let pair = shifted(byte);
            values.push(pair.shift);
            values.push(VALUE_OF_A + usize::from(pair.letter - b'A'));
        }
    }
    for highest_weight in HIGHEST_WEIGHTS {
        values.push(check_value(&values, highest_weight));
    }

    let mut widths: Vec<u8> = elements(PATTERNS[START_STOP]).collect();
    for value in values {
        widths.extend(elements(PATTERNS[value]));
    }
    widths.extend(elements(PATTERNS[START_STOP]));
    widths.push(CLOSING_BAR);
    Ok(Pattern { widths, data: data.to_vec(), hri: hri(data), doubt: None })
}

fn check_value(values: &[usize], highest_weight: usize) -> usize {
    let mut sum = 0;
    for (from_right, value) in values.iter().rev().enumerate() {
        let weight = from_right % highest_weight + 1;
        sum += value * weight;
    }
    sum % CHECK_MODULUS
}

/// An empty box stands for the start and the stop. A filled box and a letter stand for a control character.
fn hri(data: &[u8]) -> String {
    let mut hri = String::from('□');
    for &byte in data {
        if byte.is_ascii_control() {
            hri.push('■');
            hri.push(shifted(byte).letter.into());
        } else {
            hri.push(byte.into());
        }
    }
    hri.push('□');
    hri
}

/// The shift and the letter that stand for an ASCII character outside [`PLAIN`].
struct Shifted {
    shift: usize,
    letter: u8,
}

fn shifted(byte: u8) -> Shifted {
    match byte {
        0 => Shifted { shift: PERCENT_SHIFT, letter: b'U' },
        1..=26 => Shifted { shift: DOLLAR_SHIFT, letter: b'A' + (byte - 1) },
        27..=31 => Shifted { shift: PERCENT_SHIFT, letter: b'A' + (byte - 27) },
        b'!'..=b':' => Shifted { shift: SLASH_SHIFT, letter: b'A' + (byte - b'!') },
        b';'..=b'?' => Shifted { shift: PERCENT_SHIFT, letter: b'F' + (byte - b';') },
        b'@' => Shifted { shift: PERCENT_SHIFT, letter: b'V' },
        b'['..=b'_' => Shifted { shift: PERCENT_SHIFT, letter: b'K' + (byte - b'[') },
        b'`' => Shifted { shift: PERCENT_SHIFT, letter: b'W' },
        b'a'..=b'z' => Shifted { shift: PLUS_SHIFT, letter: b'A' + (byte - b'a') },
        _ => Shifted { shift: PERCENT_SHIFT, letter: b'P' + (byte - b'{') },
    }
}
