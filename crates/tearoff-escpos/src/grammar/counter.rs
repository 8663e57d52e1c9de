//! The settings of the serial number counter.

use nom::Parser;
use nom::number::streaming::{le_u16, u8 as any};

use crate::command::Counter;
use crate::fields::{Fields, Parsed, done};

/// `GS C 1`
pub(crate) fn mode<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, first) = le_u16.map(Some).parse(input)?;
    let (rest, last) = le_u16.map(Some).parse(rest)?;
    let (rest, step) = any.map(u16::from).parse(rest)?;
    let (rest, repeat) = any.map(u16::from).parse(rest)?;
    done(rest, Counter::Set { first, last, step: Some(step), repeat: Some(repeat), value: None })
}

/// `GS C ;`
pub(crate) fn in_ascii<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, first) = ascii_number(input, fields)?;
    let (rest, last) = ascii_number(rest, fields)?;
    let (rest, step) = ascii_number(rest, fields)?;
    let (rest, repeat) = ascii_number(rest, fields)?;
    let (rest, value) = ascii_number(rest, fields)?;
    done(rest, Counter::Set { first, last, step, repeat, value })
}

/// Digits and a semicolon. With no digit, it gives `None`.
fn ascii_number<'a>(mut input: &'a [u8], fields: Fields) -> Parsed<'a, Option<u16>> {
    const MOST_DIGITS: usize = 5;
    let mut number = None;
    for _ in 0..MOST_DIGITS {
        let (rest, byte) = fields.byte("digit", "48-57, 59").parse(input)?;
        if byte == b';' {
            break;
        }
        number = Some(number.unwrap_or(0) * 10 + u32::from(byte - b'0'));
        input = rest;
    }
    let (rest, ()) = fields.fixed(b";").parse(input)?;
    fields.check(rest, "number", "0-65535", number.unwrap_or(0))?;
    Ok((rest, number.map(|number| number as u16)))
}
