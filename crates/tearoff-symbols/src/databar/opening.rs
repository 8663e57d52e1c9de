//! The start of DataBar Expanded's bit stream: a linkage flag, the method, and the elements that the method compresses.

use super::character::EXPANDED_BITS;
use crate::bits::Bits;
use crate::digits::{all_digits, decimal};
use crate::gs1::check_digit;

/// The AI 01, 13 digits and a check digit.
const ITEM_ELEMENT_LENGTH: usize = 16;
/// Three decimal digits take this many bits.
const TRIPLE_BITS: usize = 10;
/// The item number after its first digit.
const ITEM_BITS: usize = 4 * TRIPLE_BITS;
const LINKAGE_BITS: usize = 1;
/// Stands for the date of a weight that has none.
const NO_DATE: u64 = 38400;
const DATE_BITS: usize = 16;

pub(super) struct Opening<'a> {
    pub(super) bits: Bits,
    /// What is left for the general field.
    pub(super) rest: &'a [u8],
    /// Where two bits are kept for the length of the symbol. A method of fixed length has none.
    pub(super) length_bits_at: Option<usize>,
}

impl<'a> Opening<'a> {
    fn new(method: u64, method_bits: usize, rest: &'a [u8]) -> Self {
        let mut bits = Bits::default();
        // No 2D component is linked to the symbol.
        bits.push(0, LINKAGE_BITS);
        bits.push(method, method_bits);
        Self { bits, rest, length_bits_at: None }
    }

    fn reserve_length_bits(&mut self) {
        self.length_bits_at = Some(self.bits.len());
        self.bits.push(0, 2);
    }

    /// Adds the item number, without its first digit.
    fn push_item(&mut self, item: &[u8]) {
        for triple in item[1..].chunks(3) {
            self.bits.push(decimal(triple), TRIPLE_BITS);
        }
    }
}

/// Opens with the method that compresses most. `per_row` is the number of symbol characters in a row.
pub(super) fn opening(fields: &[u8], per_row: usize) -> Opening<'_> {
    let Some(item) = item_number(fields) else {
        return uncompressed(fields);
    };
    let rest = &fields[ITEM_ELEMENT_LENGTH..];
    // A first digit of 9 marks goods that are sold by measure.
    if item[0] == b'9' {
        if let Some(opening) = item_and_weight(item, rest, per_row) {
            return opening;
        }
        if let Some(opening) = item_and_price(item, rest) {
            return opening;
        }
    }
    item_alone(item, rest)
}

/// The 13 digits of the item number that opens `fields`. Compression drops the check digit, so an element with a wrong
/// one is left to the general field, which prints it as sent.
fn item_number(fields: &[u8]) -> Option<&[u8]> {
    let [b'0', b'1', item @ .., check] = leading_digits(fields, ITEM_ELEMENT_LENGTH)? else {
        return None;
    };
    if check_digit(item) == *check { Some(item) } else { None }
}

/// The first `count` bytes, if they are all digits.
fn leading_digits(bytes: &[u8], count: usize) -> Option<&[u8]> {
    let start = bytes.get(..count)?;
    if all_digits(start) { Some(start) } else { None }
}

fn uncompressed(fields: &[u8]) -> Opening<'_> {
    let mut opening = Opening::new(0b00, 2, fields);
    opening.reserve_length_bits();
    opening
}

fn item_alone<'a>(item: &[u8], rest: &'a [u8]) -> Opening<'a> {
    let mut opening = Opening::new(0b1, 1, rest);
    opening.reserve_length_bits();
    opening.bits.push(decimal(&item[..1]), 4);
    opening.push_item(item);
    opening
}

/// For the AIs 392x, a price, and 393x, a currency and a price. The x counts the decimal places.
fn item_and_price<'a>(item: &[u8], rest: &'a [u8]) -> Option<Opening<'a>> {
    let identifier = decimal(leading_digits(rest, 4)?);
    let has_currency = match identifier {
        3920..=3923 => false,
        3930..=3933 => true,
        _ => return None,
    };
    let field = &rest[4..];
    let currency = leading_digits(field, if has_currency { 3 } else { 0 })?;
    let price = &field[currency.len()..];
    if !price.first().is_some_and(u8::is_ascii_digit) {
        return None;
    }
    let method = if has_currency { 0b01101 } else { 0b01100 };
    let mut opening = Opening::new(method, 5, price);
    opening.reserve_length_bits();
    opening.push_item(item);
    opening.bits.push(identifier % 10, 2);
    if has_currency {
        opening.bits.push(decimal(currency), TRIPLE_BITS);
    }
    Some(opening)
}

/// For a net weight and perhaps a date, with nothing after them.
fn item_and_weight(item: &[u8], rest: &[u8], per_row: usize) -> Option<Opening<'static>> {
    if !all_digits(rest) {
        return None;
    }
    let weight = compressed_weight(rest)?;
    // A method of fixed length cannot be padded, so it is of no use if its last character would be alone in a row.
    let characters = (LINKAGE_BITS + weight.method_bits + ITEM_BITS + weight.value_bits) / EXPANDED_BITS;
    if characters.is_multiple_of(per_row) {
        return None;
    }
    let mut opening = Opening::new(weight.method, weight.method_bits, &[]);
    opening.push_item(item);
    opening.bits.push(weight.value, weight.value_bits);
    Some(opening)
}

/// A method for weights, and the value that follows the item number in it.
struct Weight {
    method: u64,
    method_bits: usize,
    value: u64,
    value_bits: usize,
}

fn compressed_weight(digits: &[u8]) -> Option<Weight> {
    let identifier = decimal(digits.get(..4)?);
    let weight = decimal(digits.get(4..10)?);
    let date_element = &digits[10..];
    if date_element.is_empty() {
        small_weight(identifier, weight).or_else(|| dated_weight(identifier, weight, Date { kind: 0, value: NO_DATE }))
    } else {
        dated_weight(identifier, weight, compressed_date(date_element)?)
    }
}

/// The two shortest methods: one for kilograms (3103), and one for pounds (3202 and 3203).
fn small_weight(identifier: u64, weight: u64) -> Option<Weight> {
    let short = |method, value| Some(Weight { method, method_bits: 4, value, value_bits: 15 });
    match identifier {
        3103 if weight <= 32767 => short(0b0100, weight),
        3202 if weight <= 9999 => short(0b0101, weight),
        3203 if weight <= 22767 => short(0b0101, weight + 10000),
        _ => None,
    }
}

/// The eight methods for a weight of up to five digits, in kilograms (310x) or pounds (320x), and a date.
fn dated_weight(identifier: u64, weight: u64, date: Date) -> Option<Weight> {
    const WEIGHT_LIMIT: u64 = 100_000;
    const WEIGHT_BITS: usize = 20;

    let first_method = match identifier {
        3100..=3109 => 0b011_1000,
        3200..=3209 => 0b011_1001,
        _ => return None,
    };
    if weight >= WEIGHT_LIMIT {
        return None;
    }
    let decimal_places = identifier % 10;
    let places_and_weight = decimal_places * WEIGHT_LIMIT + weight;
    Some(Weight {
        method: first_method + 2 * date.kind,
        method_bits: 7,
        value: (places_and_weight << DATE_BITS) | date.value,
        value_bits: WEIGHT_BITS + DATE_BITS,
    })
}

struct Date {
    /// The place of its AI in [`DATE_IDENTIFIERS`].
    kind: u64,
    value: u64,
}

/// The dates of production, packaging, best before and expiry.
const DATE_IDENTIFIERS: [u64; 4] = [11, 13, 15, 17];

/// For an AI and a date in the form YYMMDD.
fn compressed_date(element: &[u8]) -> Option<Date> {
    const MONTHS: u64 = 12;
    /// Day 0 means that no day is given.
    const DAYS: u64 = 32;

    if element.len() != 8 {
        return None;
    }
    let identifier = decimal(&element[0..2]);
    let year = decimal(&element[2..4]);
    let month = decimal(&element[4..6]);
    let day = decimal(&element[6..8]);
    if !(1..=MONTHS).contains(&month) || day >= DAYS {
        return None;
    }
    let kind = DATE_IDENTIFIERS.iter().position(|&known| known == identifier)?;
    let months = year * MONTHS + (month - 1);
    Some(Date { kind: kind as u64, value: months * DAYS + day })
}
