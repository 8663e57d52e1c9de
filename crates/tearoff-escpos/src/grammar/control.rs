//! Cuts, pulses, beeps and power saving.

use nom::Parser;
use nom::number::streaming::u8 as any;

use crate::command::{CutPlace, Mechanism, Pulse, Status};
use crate::fields::{Fields, Parsed, done, short_distance};

/// `GS V`
pub(crate) fn cut<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, m) = fields.byte("m", "0-1, 48-49, 65-66, 97-98, 103-104").parse(input)?;
    let full = matches!(m, 0 | 48 | 65 | 97 | 103);
    let (rest, place) = match m {
        65 | 66 => short_distance.map(CutPlace::AfterFeed).parse(rest)?,
        97 | 98 => short_distance.map(CutPlace::Booked).parse(rest)?,
        103 | 104 => short_distance.map(CutPlace::AndReturn).parse(rest)?,
        _ => (rest, CutPlace::Here),
    };
    done(rest, Mechanism::Cut { full, place, exact: false })
}

/// `BS V` numbers full and partial cuts the other way round from `GS V`.
pub(crate) fn exact_cut<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, m) = fields.byte("m", "0-1, 48-49, 65-66").parse(input)?;
    let full = matches!(m, 1 | 49 | 66);
    let (rest, place) = match m {
        65 | 66 => short_distance.map(CutPlace::AfterFeed).parse(rest)?,
        _ => (rest, CutPlace::Here),
    };
    done(rest, Mechanism::Cut { full, place, exact: true })
}

/// `ESC i`, `ESC m`
pub(crate) fn partial_cut<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    done(input, Mechanism::Cut { full: false, place: CutPlace::Here, exact: false })
}

/// The pin of the drawer connector that a command's `m` stands for.
pub(super) fn drawer_pin(m: u8) -> u8 {
    if m == 0 { 2 } else { 5 }
}

/// `ESC p`. The pause after the pulse is never shorter than the pulse.
pub(crate) fn pulse<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    const STEP_MS: u32 = 2;
    let (rest, m) = fields.digit("m", "0-1, 48-49").parse(input)?;
    let (rest, on) = any(rest)?;
    let (rest, off) = any(rest)?;
    let on_ms = u32::from(on) * STEP_MS;
    let off_ms = u32::from(off.max(on)) * STEP_MS;
    done(rest, Mechanism::Pulse(Pulse { pin: drawer_pin(m), on_ms, off_ms }))
}

/// The beep of the clones' `ESC B` and `ESC C`.
pub(crate) fn beep(times: u8, length: u8) -> Mechanism {
    const STEP_MS: u32 = 50;
    Mechanism::Beep { times, on_ms: u32::from(length) * STEP_MS }
}

/// `BS ^ P`
pub(crate) fn power_saving<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    const REPORT: u8 = 1;
    let (rest, function) = fields.digit("fn", "0-1, 48-49").parse(input)?;
    if function == REPORT {
        return done(rest, Status::ReportPowerSaving);
    }
    let (rest, m) = fields.byte("m", "0-1").parse(rest)?;
    let (rest, seconds) = any(rest)?;
    done(rest, Status::SetPowerSaving { enabled: m == 1, seconds })
}
