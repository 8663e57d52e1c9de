//! The kinds of DataBar that hold one item number: Omnidirectional, its cut-down and stacked forms, and Limited.

use super::character::{INSIDE, LIMITED, OUTSIDE, checksum};
use crate::digits::decimal;
use crate::error::check_digits_only;
use crate::gs1::check_digit;
use crate::linear::elements;
use crate::{Error, Format};

/// The digits of an item number, without its check digit.
const DIGITS: usize = 13;
// How many values each part of a symbol can have. The number is split by dividing by these.
const HALF_VALUES: u64 = 4_537_077;
const INSIDE_VALUES: u64 = 1597;
const LIMITED_VALUES: u64 = 2_013_571;

const CHECK_MODULUS: usize = 79;
/// The pairings of a left and a right finder that stand for no checksum.
const UNUSED_PAIRINGS: [usize; 2] = [8, 72];
/// The widths of each finder, one digit an element.
const FINDERS: [u64; 9] = [38211, 35511, 33711, 31911, 27411, 25611, 23811, 15711, 13911];
/// The two narrow elements that end each of Limited's check characters.
const LIMITED_CHECK_END: [u8; 2] = [1, 1];
/// Limited's check characters, without that end.
#[rustfmt::skip]
const LIMITED_CHECKS: [u64; 89] = [
    111111111133, 111111111232, 111111111331, 111111121132, 111111121231, 111111131131, 111112111132, 111112111231,
    111112121131, 111113111131, 111211111132, 111211111231, 111211121131, 111212111131, 111311111131, 121111111132,
    121111111231, 121111121131, 121112111131, 121211111131, 131111111131, 111111112123, 111111112222, 111111112321,
    111111122122, 111111122221, 111111132121, 111112112122, 111112112221, 111112122121, 111113112121, 111211112122,
    111211112221, 111211122121, 111212112121, 111311112121, 121111112122, 121111112221, 121111122121, 121112112121,
    121211112121, 131111112121, 111111113113, 111111113212, 111111123112, 111211113112, 121111113112, 111111211123,
    111111211222, 111111211321, 111111221122, 111211211122, 111211211221, 111211221121, 111212211121, 111311211121,
    121111211122, 121111211221, 121211211121, 111121111123, 111121111222, 111121111321, 111121121122, 111121121221,
    111122111122, 121121111122, 121121111221, 121121121121, 121122111121, 121221111121, 131121111121, 112111111123,
    112111111222, 112111111321, 112111121122, 112111121221, 112111131121, 112112111122, 112112111221, 112211111122,
    211111111222, 211111111321, 211111121122, 211111121221, 211111131121, 211112111221, 211112121121, 211211111221,
    211111112212,
];

pub(super) struct ItemNumber {
    pub(super) number: u64,
    /// What a scanner reads: the AI, the number and its check digit.
    pub(super) element: Vec<u8>,
}

pub(super) fn parse(format: Format, data: &[u8]) -> Result<ItemNumber, Error> {
    check_digits_only(format, data)?;
    if data.len() != DIGITS {
        let help = "send the item number without the AI 01 and without its check digit";
        return Err(Error::new(format, format!("takes {DIGITS} digits, not {}", data.len()), help));
    }
    let element = [b"(01)", data, &[check_digit(data)]].concat();
    Ok(ItemNumber { number: decimal(data), element })
}

/// The widths of Omnidirectional. Each half is a character, a finder and a character.
pub(super) struct Halves {
    pub(super) left: Vec<u8>,
    pub(super) right: Vec<u8>,
}

pub(super) fn halves(number: u64) -> Halves {
    let left = HalfCharacters::new(number / HALF_VALUES);
    let right = HalfCharacters::new(number % HALF_VALUES);

    // The checksum picks the two finders.
    let all_widths = [&left.outside[..], &left.inside, &right.outside, &right.inside].concat();
    let mut pairing = checksum(&all_widths, 0, CHECK_MODULUS);
    for unused in UNUSED_PAIRINGS {
        if pairing >= unused {
            pairing += 1;
        }
    }
    let left = left.around(FINDERS[pairing / FINDERS.len()]);
    let mut right = right.around(FINDERS[pairing % FINDERS.len()]);
    right.reverse();
    Halves { left, right }
}

/// The widths of the two characters in one half.
struct HalfCharacters {
    outside: Vec<u8>,
    inside: Vec<u8>,
}

impl HalfCharacters {
    fn new(value: u64) -> Self {
        Self { outside: OUTSIDE.widths(value / INSIDE_VALUES), inside: INSIDE.widths(value % INSIDE_VALUES) }
    }

    /// The widths of the whole half, from the outside in. Both characters run towards the finder.
    fn around(self, finder: u64) -> Vec<u8> {
        let mut widths = self.outside;
        widths.extend(elements(finder));
        widths.extend(self.inside.iter().rev());
        widths
    }
}

/// Limited, between its guards: a character, the check character and a character.
pub(super) fn limited(number: u64) -> Vec<u8> {
    let left = LIMITED.widths(number / LIMITED_VALUES);
    let right = LIMITED.widths(number % LIMITED_VALUES);
    let check = checksum(&[&left[..], &right].concat(), 0, LIMITED_CHECKS.len());
    let mut widths = left;
    widths.extend(elements(LIMITED_CHECKS[check]));
    widths.extend(LIMITED_CHECK_END);
    widths.extend(right);
    widths
}
