//! The grammars that are too long for a row of the command table.

pub(crate) mod bar_codes;
pub(crate) mod blocks;
pub(crate) mod control;
pub(crate) mod images;
pub(crate) mod memory;
pub(crate) mod symbols;
pub(crate) mod text;

use crate::command::Fault;
use crate::fields::{Field, Parsed};

/// Reads up to `count` items. A fault ends the list and is handed back beside the items before it.
fn until_fault<'a, T>(
    mut input: &'a [u8],
    count: usize,
    mut item: impl Field<'a, T>,
) -> Parsed<'a, (Vec<T>, Option<Fault>)> {
    let mut items = Vec::new();
    while items.len() < count {
        match item.parse(input) {
            Ok((rest, value)) => {
                items.push(value);
                input = rest;
            }
            Err(nom::Err::Failure(stop)) if !items.is_empty() => return Ok((stop.rest, (items, Some(stop.fault)))),
            Err(error) => return Err(error),
        }
    }
    Ok((input, (items, None)))
}
