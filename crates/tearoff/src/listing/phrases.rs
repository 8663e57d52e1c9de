//! The small phrases that descriptions share.

use std::fmt::Display;

use tearoff_escpos::command::{Justification, Key, MotionUnits, Plane, Scale};

use crate::journal::excerpt;

/// A longer list is cut short.
const LONGEST_LIST: usize = 8;

pub(super) fn switch(subject: &str, on: bool) -> String {
    format!("{subject} {}", if on { "on" } else { "off" })
}

/// A number with a noun that takes an `s` in the plural.
pub(super) fn count(number: impl Display, noun: &str) -> String {
    let number = number.to_string();
    let ending = if number == "1" { "" } else { "s" };
    format!("{number} {noun}{ending}")
}

/// A number of things, where 0 leaves the choice to the printer.
pub(super) fn count_or_automatic(number: u8, noun: &str) -> String {
    if number == 0 { format!("automatic {noun}s") } else { count(number, noun) }
}

/// The size of a motion unit depends on `GS P`, so a distance is given as it was sent.
pub(super) fn units(MotionUnits(distance): MotionUnits) -> String {
    count(distance, "unit")
}

pub(super) fn size(plane: &Plane) -> String {
    format!("{} by {} dots", plane.width, plane.height)
}

/// Continues a phrase, and is empty at the normal size.
pub(super) fn enlargement(scale: Scale) -> String {
    if scale == Scale::NORMAL { String::new() } else { format!(", {}", size_name(scale)) }
}

pub(super) fn size_name(Scale { x, y }: Scale) -> String {
    match (x, y) {
        (1, 1) => "normal size".to_owned(),
        (2, 1) => "double width".to_owned(),
        (1, 2) => "double height".to_owned(),
        (2, 2) => "double width and height".to_owned(),
        _ => format!("width x{x}, height x{y}"),
    }
}

pub(super) fn side(justification: Justification) -> &'static str {
    match justification {
        Justification::Left => "left",
        Justification::Centre => "centre",
        Justification::Right => "right",
    }
}

pub(super) fn key(key: Key) -> String {
    format!("\"{}\"", key.escape_ascii())
}

/// The start of some data in quotes, or its length if it is no text.
pub(super) fn data(bytes: &[u8]) -> String {
    const LOOKED_AT: usize = 200;
    let start = &bytes[..bytes.len().min(LOOKED_AT)];
    let text = start.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let is_text = text.len() == start.len() || text.len() > LOOKED_AT / 2;
    if is_text && !text.contains(char::is_control) { excerpt(text) } else { count(bytes.len(), "byte") }
}

/// Items parted by commas. Only the first few are put in words.
pub(super) fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut words: Vec<String> = items.into_iter().take(LONGEST_LIST + 1).map(|item| item.to_string()).collect();
    if words.is_empty() {
        return "none".to_owned();
    }
    if let Some(too_many) = words.get_mut(LONGEST_LIST) {
        "...".clone_into(too_many);
    }
    words.join(", ")
}

/// The names of the bits that are set, from the lowest bit up. An empty name skips its bit.
pub(super) fn set_bits(byte: u8, names: &[&str]) -> String {
    let set = names.iter().enumerate().filter(|(bit, name)| byte & (1 << bit) != 0 && !name.is_empty());
    list(set.map(|(_, name)| name))
}
