//! Counted blocks such as `GS ( k`: a length, and then a payload that opens with the number of a function.

use nom::multi::length_data;
use nom::number::streaming::{le_u16, le_u32};
use nom::{Needed, Parser};

use super::Name;
use crate::command::{Command, Fault};
use crate::fields::{Fields, Parsed, stop};
use crate::syntax::{Count, Function, Syntax};

/// Reads the block of a `row` of the table. Whatever is wrong inside it, the printer carries on after it.
pub(super) fn read<'a>(input: &'a [u8], count: Count, row: usize, fields: Fields, name: &mut Name) -> Parsed<'a> {
    let (rest, payload) = match count {
        Count::TwoBytes => length_data(le_u16).parse(input)?,
        Count::FourBytes => length_data(le_u32).parse(input)?,
    };
    let Some(call) = find_call(fields.syntax, payload) else {
        return stop(rest, no_such_function(payload));
    };
    name.function = Some(call.function);
    if !fields.context.dialect.knows(row, Some(call.index)) {
        return stop(rest, Fault::Unsupported);
    }
    match read_parameters(&call, payload.len(), fields) {
        Ok(command) => Ok((rest, command)),
        Err(fault) => stop(rest, fault),
    }
}

/// The function that a payload selects, and the bytes that are left for it.
struct Call<'a> {
    /// Its place among the block's functions.
    index: usize,
    function: &'static Function,
    parameters: &'a [u8],
}

fn find_call<'a>(syntax: &Syntax, payload: &'a [u8]) -> Option<Call<'a>> {
    for (index, function) in syntax.functions.iter().enumerate() {
        for selector in function.selectors {
            if let Some(parameters) = payload.strip_prefix(*selector) {
                return Some(Call { index, function, parameters });
            }
        }
    }
    None
}

/// In most blocks, the function's number is the second byte.
fn no_such_function(payload: &[u8]) -> Fault {
    match *payload {
        [_, number, ..] | [number] => {
            Fault::BadParameter { name: "fn", value: number.into(), allowed: "a function of this command".into() }
        }
        [] => Fault::BadLength { declared: 0, needed: None },
    }
}

/// The parameters must fill the `declared` length exactly.
fn read_parameters<'a>(call: &Call<'a>, declared: usize, fields: Fields) -> Result<Command<'a>, Fault> {
    let fields = Fields { function: Some(call.function), ..fields };
    let needed = match (call.function.grammar)(call.parameters, fields) {
        Ok(([], command)) => return Ok(command),
        Ok((surplus, _)) => Some(declared - surplus.len()),
        Err(nom::Err::Incomplete(Needed::Size(missing))) => Some(declared.saturating_add(missing.get())),
        Err(nom::Err::Incomplete(Needed::Unknown)) => None,
        Err(nom::Err::Error(stopped) | nom::Err::Failure(stopped)) => return Err(stopped.fault),
    };
    Err(Fault::BadLength { declared, needed })
}
