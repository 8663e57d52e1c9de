//! Finds the next command in a stream, by the rules that printers use for bytes they do not understand.

mod block;

use std::ops::Range;

use nom::bytes::streaming::take;
use nom::multi::length_data;
use nom::number::streaming::{le_u16, u8 as any};
use nom::{Needed, Parser};

use crate::ascii::{ACK, BS, CAN, DC2, DLE, ESC, FS, GS, NAK, US, is_control};
use crate::command::{Answer, Command, Fault, Memory};
use crate::context::{Attention, Context};
use crate::fields::{Fields, Parsed, done, stop};
use crate::index::candidate_rows;
use crate::syntax::{Body, Function, Prefix, Syntax};
use crate::table::TABLE;

/// What a stretch of bytes is called.
#[derive(Clone, Copy, Debug, Default)]
pub struct Name {
    /// The command, if any printer knows it.
    pub syntax: Option<&'static Syntax>,
    /// Its function, if it is a counted block.
    pub function: Option<&'static Function>,
}

/// A command and the bytes that it takes up.
#[derive(Debug)]
pub struct Frame<'a> {
    /// Never empty.
    pub bytes: &'a [u8],
    /// Its row in the command table.
    pub name: Name,
    /// What it asks for.
    pub command: Command<'a>,
}

/// The input ends inside a command.
#[derive(Clone, Copy, Debug)]
pub struct Incomplete {
    /// The command, as far as it is known.
    pub name: Name,
    /// At least this many more bytes are needed.
    ///
    /// `GS 8 L` can ask for `u32::MAX`, which fills a 32-bit `usize`, so add to it only with `saturating_add`.
    pub needed: usize,
}

/// Reads one command, or one run of text, from the start of `input`.
///
/// The result depends only on the bytes of the frame and at most one after it, except that a run of text stops where
/// the input does. A stream therefore means the same however it is chunked.
pub fn parse<'a>(input: &'a [u8], context: &Context) -> Result<Frame<'a>, Incomplete> {
    // The name is filled in as soon as it is known, so that a faulty or unfinished command has one too.
    let mut name = Name::default();
    let (rest, command) = match read_next(input, context, &mut name) {
        Ok(parsed) => parsed,
        Err(nom::Err::Error(stopped) | nom::Err::Failure(stopped)) => (stopped.rest, Command::Fault(stopped.fault)),
        Err(nom::Err::Incomplete(Needed::Size(needed))) => return Err(Incomplete { name, needed: needed.get() }),
        Err(nom::Err::Incomplete(Needed::Unknown)) => return Err(Incomplete { name, needed: 1 }),
    };
    let length = input.len() - rest.len();
    Ok(Frame { bytes: &input[..length], name, command })
}

fn read_next<'a>(input: &'a [u8], context: &Context, name: &mut Name) -> Parsed<'a> {
    let (after_first, first) = any(input)?;
    match context.attention {
        Attention::Commands => {}
        Attention::HexDump => return done(&[], Command::Dump(input)),
        Attention::Deselected => {
            let (_, is_heard) = is_heard_when_deselected(input, context)?;
            if !is_heard {
                let length = run_length(input, |byte| byte == ESC);
                return done(&input[length..], Command::Unheard);
            }
        }
        Attention::Answer => {
            if let Some(answer) = answer_for(first) {
                return done(after_first, Memory::Answer(answer));
            }
        }
    }
    if is_control(first) {
        return read_command(input, context, name);
    }
    let (text, rest) = input.split_at(run_length(input, is_control));
    done(rest, Command::Text(text))
}

/// The length of the first byte and of all after it, up to one that `ends` the run.
fn run_length(input: &[u8], ends: impl Fn(u8) -> bool) -> usize {
    match input[1..].iter().position(|&byte| ends(byte)) {
        Some(others) => 1 + others,
        None => input.len(),
    }
}

fn answer_for(byte: u8) -> Option<Answer> {
    match byte {
        ACK => Some(Answer::Next),
        NAK => Some(Answer::Again),
        CAN => Some(Answer::Stop),
        _ => None,
    }
}

/// Whether a deselected printer hears the command at the start of `input`.
fn is_heard_when_deselected<'a>(input: &'a [u8], context: &Context) -> Parsed<'a, bool> {
    let (rest, first) = any(input)?;
    if first != ESC {
        return Ok((rest, false));
    }
    let (rest, second) = any(rest)?;
    let is_heard = second == b'=' || (second == b'@' && context.dialect.habits.initialize_selects);
    Ok((rest, is_heard))
}

/// Reads the command that the control byte at the start of `input` opens.
fn read_command<'a>(input: &'a [u8], context: &Context, name: &mut Name) -> Parsed<'a> {
    let (_, rows) = rows_to_try(input)?;
    let mut unsupported = None;
    for row in rows.clone() {
        let syntax = &TABLE[row];
        let Some(parameters) = input.strip_prefix(syntax.prefix()) else { continue };
        if !context.dialect.knows(row, None) {
            unsupported.get_or_insert(syntax);
            continue;
        }
        name.syntax = Some(syntax);
        let fields = Fields { context, syntax, function: None };
        return match syntax.body {
            Body::Plain(grammar) => grammar(parameters, fields),
            Body::Block(count) => block::read(parameters, count, row, fields, name),
        };
    }

    name.syntax = unsupported;
    let fault = if unsupported.is_some() { Fault::Unsupported } else { Fault::Unknown };
    drop_command(input, context, rows, fault)
}

/// The rows of the table that the command could be. It waits for enough bytes to tell them apart.
fn rows_to_try(input: &[u8]) -> Parsed<'_, Range<usize>> {
    let (rest, first) = any(input)?;
    let opens_longer_commands = matches!(first, BS | DLE | DC2 | ESC | FS | GS | US);
    if !opens_longer_commands {
        return Ok((input, candidate_rows(first, None)));
    }
    let (_, second) = any(rest)?;
    let rows = candidate_rows(first, Some(second));
    if TABLE[rows.clone()].iter().any(|syntax| syntax.prefix().len() == Prefix::LONGEST) {
        take(Prefix::LONGEST)(input)?;
    }
    Ok((input, rows))
}

/// Drops as many bytes as a printer does for a command that it does not know. `rows` are those that were tried.
fn drop_command<'a>(input: &'a [u8], context: &Context, mut rows: Range<usize>, fault: Fault) -> Parsed<'a> {
    let [ESC | FS | GS, second, ..] = *input else { return stop(&input[1..], fault) };
    if second == b'(' {
        if context.dialect.habits.skips_unknown_blocks {
            let (rest, _) = length_data(le_u16).parse(&input[3..])?;
            return stop(rest, fault);
        }
    } else if fault == Fault::Unknown && rows.any(|row| context.dialect.knows(row, None)) {
        // The model knows commands that open with these two bytes, so the third is a value out of range.
        return stop(&input[3..], fault);
    }
    stop(&input[2..], fault)
}
