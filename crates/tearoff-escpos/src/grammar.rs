//! The grammars that are too long for a row of the command table.

pub(crate) mod bar_codes;
pub(crate) mod blocks;
pub(crate) mod clones;
mod code_128;
pub(crate) mod control;
pub(crate) mod counter;
pub(crate) mod graphics;
pub(crate) mod images;
pub(crate) mod logos;
pub(crate) mod memory;
pub(crate) mod other_devices;
pub(crate) mod real_time;
pub(crate) mod setup;
pub(crate) mod symbols;
pub(crate) mod text;

use crate::command::Fault;
use crate::fields::{Field, Parsed};

/// The items of a list, and the fault that ended it early, if one did.
struct PartialList<T> {
    items: Vec<T>,
    fault: Option<Fault>,
}

/// Reads up to `count` items. A fault in the first one fails the whole command; a later one only ends the list.
fn until_fault<'a, T>(mut input: &'a [u8], count: usize, mut item: impl Field<'a, T>) -> Parsed<'a, PartialList<T>> {
    let mut items = Vec::new();
    while items.len() < count {
        match item.parse(input) {
            Ok((rest, value)) => {
                items.push(value);
                input = rest;
            }
            Err(nom::Err::Failure(stop)) if !items.is_empty() => {
                return Ok((stop.rest, PartialList { items, fault: Some(stop.fault) }));
            }
            Err(error) => return Err(error),
        }
    }
    Ok((input, PartialList { items, fault: None }))
}

/// The milliseconds in a time that is sent in tenths of a second.
fn tenths_to_ms(tenths: u8) -> u32 {
    u32::from(tenths) * 100
}
