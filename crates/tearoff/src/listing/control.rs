//! Describes the commands for status, the mechanism and real-time actions.

use tearoff_escpos::command::{CutPlace, Mechanism, OfflineResponse, Pulse, RealTime, Status};

use super::phrases::{count, data, list, set_bits, switch, units};
use crate::event::{id_name, real_time_subject};

pub(super) fn status(command: Status) -> Option<String> {
    let description = match command {
        Status::ReportPaper => "report the paper sensors".to_owned(),
        Status::ReportDrawer => "report the drawer's pin".to_owned(),
        Status::ReportId(number) => format!("report the {}", id_name(number)),
        Status::SetAutomaticStatus(0) => switch("Automatic Status Back", false),
        Status::SetAutomaticStatus(items) => {
            let names = ["drawer", "online state", "errors", "paper", "", "", "panel button"];
            format!("Automatic Status Back for: {}", set_bits(items, &names))
        }
        Status::SetExtendedStatus(items) => switch("extended automatic status", items != 0),
        Status::SetOfflineResponse(OfflineResponse::Off) => switch("offline response", false),
        Status::SetOfflineResponse(OfflineResponse::Bare) => "offline response on, without the cause".to_owned(),
        Status::SetOfflineResponse(OfflineResponse::WithCause) => "offline response on, with the cause".to_owned(),
        Status::Select(on) => format!("{} the printer", if on { "select" } else { "deselect" }),
        Status::StopAtNearEnd(on) => switch("stopping near the paper's end", on),
        Status::DisableButton(is_disabled) => switch("FEED button", !is_disabled),
        Status::EnableRealTime(switches) => {
            let switches = switches.iter().map(|&[function, on]| switch(&real_time_function(function), on & 1 != 0));
            format!("real-time commands: {}", list(switches))
        }
        Status::ReportProcessId(id) => format!("report process ID {} when earlier data is done", data(id)),
        Status::SetPowerSaving { enabled, seconds } => {
            format!("{}, after {}", switch("power saving", enabled), count(seconds, "second"))
        }
        Status::ReportPowerSaving => "report power saving".to_owned(),
    };
    Some(description)
}

fn real_time_function(function: u8) -> String {
    match function {
        1 => "pulse".to_owned(),
        2 => "power-off".to_owned(),
        _ => format!("function {function}"),
    }
}

pub(super) fn mechanism(command: Mechanism) -> Option<String> {
    let description = match command {
        Mechanism::Cut { full, place, .. } => cut(if full { "full cut" } else { "partial cut" }, place),
        Mechanism::Pulse(times) => pulse(times),
        Mechanism::Beep { times, on_ms } => beep(times, on_ms),
        Mechanism::SelectMarkedPaper(has_marks) => format!("paper: {}", if has_marks { "with marks" } else { "plain" }),
        Mechanism::FeedToMark | Mechanism::FeedMarkedPaper => return None,
        Mechanism::ReportCounter(number) => format!("report maintenance counter {}", maintenance_counter(number)),
        Mechanism::ResetCounter(number) => format!("reset maintenance counter {}", maintenance_counter(number)),
    };
    Some(description)
}

fn cut(kind: &str, place: CutPlace) -> String {
    match place {
        CutPlace::Here => format!("{kind}, with no feed"),
        CutPlace::AfterFeed(more) => format!("{kind}, after feeding to the cutter and {} more", units(more)),
        CutPlace::Booked(below) => format!("{kind} {} below the last line, once the paper gets there", units(below)),
        CutPlace::AndReturn(more) => {
            format!("{kind}, after feeding to the cutter and {} more; then feed back", units(more))
        }
    }
}

fn pulse(Pulse { pin, on_ms, off_ms }: Pulse) -> String {
    format!("pulse drawer pin {pin}, {on_ms} ms on and {off_ms} ms off")
}

fn beep(times: u8, on_ms: u32) -> String {
    format!("beep {}, for {on_ms} ms", count(times, "time"))
}

fn maintenance_counter(number: u16) -> String {
    /// Each counter has a twin, this much higher, that is never reset.
    const LIFETIME: u16 = 128;
    let subject = match number % LIFETIME {
        20 => "lines fed",
        21 => "head firings",
        50 => "cuts",
        70 => "hours",
        _ => return number.to_string(),
    };
    format!("{number}: {subject}{}", if number < LIFETIME { "" } else { " in all" })
}

pub(super) fn real_time(command: RealTime) -> String {
    let action = match command {
        RealTime::ReportStatus(number) => format!("report the {}", real_time_subject(number)),
        RealTime::Recover { clear: true } => "clear the buffers and recover from an error".to_owned(),
        RealTime::Recover { clear: false } => "recover from an error and go on printing".to_owned(),
        RealTime::Pulse(times) => pulse(times),
        RealTime::PowerOff => "switch off".to_owned(),
        RealTime::Beep { times, on_ms } => beep(times, on_ms),
        RealTime::Handshake => "the greeting of Epson's SDK".to_owned(),
        RealTime::ReportNow(1) => "report the automatic status".to_owned(),
        RealTime::ReportNow(2) => "report the extended status".to_owned(),
        RealTime::ReportNow(4) => "report the offline response".to_owned(),
        RealTime::ReportNow(_) => "report the battery".to_owned(),
        RealTime::ClearBuffers => "clear the buffers".to_owned(),
    };
    format!("{action} (real-time)")
}
