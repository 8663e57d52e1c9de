//! Commands for a customer display on the same line, and for Xprinter's firmware. They are only framed.

use nom::bytes::streaming::take;
use nom::multi::length_data;
use nom::number::streaming::{le_u16, u8 as any};

use crate::command::{Command, Fault};
use crate::fields::{Fields, Parsed, read, stop, wait_for_more};

/// `US`, which opens the commands of a customer display.
pub(crate) fn display<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, command) = any(input)?;
    let parameter_count: usize = match command {
        0x01..=0x03 | b'\n' | b'\r' | b':' | b'@' | b'B' | b'U' => 0,
        b',' | b'.' | b';' | b'C' | b'E' | b'X' | b'r' | b'v' => 1,
        b'#' | b'$' | b'T' | b'^' => 2,
        b'(' => return read(rest, (any, length_data(le_u16)), |_| Command::NoEffect),
        _ => return stop(input, Fault::Unknown),
    };
    read(rest, take(parameter_count), |_| Command::NoEffect)
}

/// `US ESC US`. These have no general rule for their length, so only the known ones are framed.
pub(crate) fn xprinter_setting<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, setting) = any(input)?;
    let parameter_count: usize = match setting {
        0x50 => 1,
        0x13 => 2,
        0x80 => 4,
        0x91 => 7,
        _ => return stop(rest, Fault::Unknown),
    };
    read(rest, take(parameter_count), |_| Command::NoEffect)
}

/// `GS U B` and two more bytes, with which Xprinter's Windows driver may open a job.
pub(crate) fn xprinter_job_start<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, letter) = any(input)?;
    if letter != b'B' {
        return stop(input, Fault::Unknown);
    }
    read(rest, take(2_usize), |_| Command::NoEffect)
}

/// `GS S ESC r GS T`, with which that driver ends a job. No document explains these bytes, so they count only together.
pub(crate) fn xprinter_job_end<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    const ENDING: &[u8] = b"\x1br\x1dT";
    if let Some(rest) = input.strip_prefix(ENDING) {
        return Ok((rest, Command::NoEffect));
    }
    if ENDING.starts_with(input) { wait_for_more() } else { stop(input, Fault::Unknown) }
}
