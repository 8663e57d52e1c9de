//! Describes the commands that tearoff reads past. The parser keeps none of their values, so these come from the bytes.

use tearoff_escpos::Frame;

use super::meaning;
use super::phrases::{count, list, set_bits, switch};

/// Where no public document explains the parameters, they are given as numbers.
pub(super) fn parameters(frame: &Frame) -> Option<String> {
    let syntax = frame.name.syntax?;
    let mut values = frame.bytes.get(syntax.prefix().len()..)?;
    if !syntax.functions.is_empty() {
        let count_length = if syntax.name == "GS 8 L" { 4 } else { 2 };
        values = values.get(count_length..)?;
    }
    if values.is_empty() {
        return None;
    }
    let known = if syntax.functions.is_empty() { command(syntax.name, values) } else { block(syntax.name, values) };
    if known.is_some() {
        return known;
    }
    let function = frame.name.function.and_then(|function| function.number);
    if function == Some(values[0].into()) {
        values = &values[1..];
    }
    let noun = match values.len() {
        0 => return None,
        1 => "value",
        _ => "values",
    };
    Some(format!("{}, with the {noun} {}", meaning(frame.name), list(values)))
}

fn command(name: &str, values: &[u8]) -> Option<String> {
    let description = match (name, values) {
        ("DLE EOT", [number, ..]) => format!("report status {number}, of a slip station (real-time)"),
        ("DC2 #", [n]) => {
            let percent = 50 + 5 * u32::from(n & 0x1F);
            format!("print density {percent}%, with a break of {} microseconds", 250 * u32::from(n >> 5))
        }
        ("ESC 7", [dots, time, interval]) => format!(
            "heat up to {} dots at once, for {} microseconds, with a break of {}",
            8 * (u32::from(*dots) + 1),
            10 * u32::from(*time),
            10 * u32::from(*interval)
        ),
        ("ESC 8", [0, 0]) => switch("sleep", false),
        ("ESC 8", &[low, high]) => format!("sleep delay {}", u16::from_le_bytes([low, high])),
        ("ESC C", [lines]) => format!("slip eject length {}", count(lines, "line")),
        ("ESC F", [n]) => switch("slip reverse eject", n & 1 != 0),
        ("ESC U", [n]) => switch("unidirectional printing", n & 1 != 0),
        ("ESC c 1", [n]) => {
            format!("settings apply to: {}", set_bits(*n, &["journal", "receipt", "slip", "validation"]))
        }
        ("ESC c 3", [n]) => {
            let sensors = u8::from(n & 0x03 != 0) | u8::from(n & 0x0C != 0) << 1;
            format!("sensors of the parallel port's paper-end line: {}", set_bits(sensors, &["near end", "paper end"]))
        }
        ("ESC f", [minutes, tenths]) => {
            format!("wait {} for a slip, and then {} ms", count(minutes, "minute"), 100 * u32::from(*tenths))
        }
        ("ESC z", [n]) => switch("parallel printing", n & 1 != 0),
        ("GS j", [n]) => switch("automatic ink status", *n != 0),
        ("GS z 0", [wait, confirmation]) => format!(
            "wait {} ms for paper to load, and {} ms for it to be confirmed",
            500 * u32::from(*wait),
            500 * u32::from(*confirmation)
        ),
        _ => return None,
    };
    Some(description)
}

/// `payload` starts with the bytes that select the function.
fn block(name: &str, payload: &[u8]) -> Option<String> {
    let description = match (name, payload) {
        ("GS ( K", [b'0', mode]) => format!("print control mode {}", mode % b'0'),
        ("GS ( K", [b'1', 0]) => "standard print density".to_owned(),
        ("GS ( K", [b'1', step]) => format!("print density {:+} from the standard", step.cast_signed()),
        ("GS ( K", [b'2', 0 | b'0']) => "print speed as the printer is set up".to_owned(),
        ("GS ( K", [b'2', level]) => format!("print speed level {}", level % b'0'),
        ("GS ( K", [b'a', 0 | b'0']) => "heat the head as the printer is set up".to_owned(),
        ("GS ( K", [b'a', parts]) => format!("heat the head in {}", count(parts % b'0', "part")),
        ("GS ( L" | "GS 8 L", [b'0', b'1' | 1, b'2', b'2']) => "graphics density 180 by 180 dpi".to_owned(),
        ("GS ( L" | "GS 8 L", [b'0', b'1' | 1, b'3', b'3']) => "graphics density 360 by 360 dpi".to_owned(),
        ("GS ( M", [1 | b'1', area]) => format!("save the settings to area {}", area % b'0'),
        ("GS ( M", [2 | b'2', area]) => format!("load the settings of area {}", area % b'0'),
        ("GS ( M", [3 | b'3', area]) => format!("start with the settings of area {}", area % b'0'),
        ("GS ( N", [b'0', colour]) => format!("text colour: {}", colour_name(*colour)),
        ("GS ( N", [b'1', colour]) => format!("background colour: {}", colour_name(*colour)),
        ("GS ( N", [b'2', on, ..]) => switch("shadow", on & 1 != 0),
        ("GS ( F", &[place, direction, low, high]) => format!(
            "move the {} position of marked paper {} {}",
            if place == 1 { "start" } else { "cut" },
            count(u16::from_le_bytes([low, high]), "unit"),
            if direction & 1 == 0 { "forward" } else { "back" }
        ),
        ("GS ( k", [b'4', b'C', dots]) => format!("Composite module width {}", count(dots, "dot")),
        ("GS ( k", &[b'4', b'G', low, high]) => {
            format!("Composite up to {} dots wide", u16::from_le_bytes([low, high]))
        }
        ("GS ( k", [b'4', b'H', 0 | b'0']) => switch("Composite HRI text", false),
        ("GS ( k", [b'4', b'H', font]) => format!("Composite HRI font {}", font % b'0'),
        _ => return None,
    };
    Some(description)
}

fn colour_name(colour: u8) -> String {
    if colour == b'0' { "none".to_owned() } else { format!("colour {}", colour % b'0') }
}
