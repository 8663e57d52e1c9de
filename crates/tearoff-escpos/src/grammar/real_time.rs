//! The real-time commands `DLE EOT` and `DLE DC4`.

use nom::Parser;
use nom::bytes::streaming::take;
use nom::number::streaming::u8 as any;

use super::control::drawer_pin;
use super::tenths_to_ms;
use crate::command::{Command, Fault, Pulse, RealTime};
use crate::fields::{Fields, Parsed, done, read, stop};

/// `DLE EOT`
pub(crate) fn report_status<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, n) = fields.byte("n", "0-8, 18").parse(input)?;
    match n {
        1..=4 => done(rest, RealTime::ReportStatus(n)),
        7 | 8 | 18 => {
            let (rest, a) = any(rest)?;
            if !(1..=3).contains(&a) {
                return stop(rest, Fault::BadParameter { name: "a", value: a.into(), allowed: "1-3".into() });
            }
            done(rest, RealTime::ReportStatus(n))
        }
        // The rest ask about slip stations, which a receipt printer does not have.
        0 => read(rest, fields.fixed(&[1]), |()| Command::NoEffect),
        _ => done(rest, Command::NoEffect),
    }
}

/// `DLE DC4`
pub(crate) fn act<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, function) = fields.byte("fn", "1-3, 6-8").parse(input)?;
    match function {
        1 => pulse(rest, fields),
        2 => read(rest, fields.fixed(&[1, 8]), |()| RealTime::PowerOff),
        3 => beep(rest),
        6 => read(rest, fields.fixed(&[4, 0, 1, 3, 20, 1, 6, 2, 8]), |()| RealTime::Handshake),
        7 => read(rest, fields.byte("m", "1-2, 4-5"), RealTime::ReportNow),
        _ => read(rest, fields.fixed(&[1, 3, 20, 1, 6, 2, 8]), |()| RealTime::ClearBuffers),
    }
}

fn pulse<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, m) = fields.byte("m", "0-1").parse(input)?;
    let (rest, time) = fields.byte("t", "1-8").map(tenths_to_ms).parse(rest)?;
    done(rest, RealTime::Pulse(Pulse { pin: drawer_pin(m), on_ms: time, off_ms: time }))
}

/// Of the five parameters, only the second and the fourth are used.
fn beep(input: &[u8]) -> Parsed<'_> {
    let (rest, parameters) = take(5usize)(input)?;
    done(rest, RealTime::Beep { times: parameters[1], on_ms: tenths_to_ms(parameters[3]) })
}
