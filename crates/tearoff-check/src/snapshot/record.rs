//! The text of a snapshot: what the paper says, what else happened, and where its masks are.

use std::fmt;

use tearoff::{ItemKind, Report};
use tearoff_raster::Rect;

use super::ignore::{HIDDEN, Ignore};
use super::mask::Mask;
use crate::words::escape_controls;

const HEADER: &str = "tearoff snapshot ";
const VERSION: u32 = 1;
const SIDEWAYS: &str = " sideways";

/// Why a text is not a record.
#[derive(Debug, thiserror::Error)]
pub enum RecordError {
    /// A later release wrote it, so it must not be overwritten.
    #[error("it is a snapshot of version {0}, and this tearoff reads up to {VERSION}; upgrade tearoff")]
    TooNew(u32),
    /// Its first line is wrong.
    #[error("it does not start with `{HEADER}{VERSION}`")]
    NoHeader,
    /// The line of this number is a conflict marker.
    #[error("line {0} starts a merge conflict")]
    MergeConflict(usize),
    /// The line of this number cannot be read.
    #[error("line {0} is no part of a snapshot")]
    UnknownLine(usize),
}

/// The part of a snapshot that people read. It is displayed as the text that is stored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The capture or the project file that it was made for, as a path from the record's own folder.
    pub origin: Option<String>,
    /// The `ignore` and `ignore-symbol` lines that the masks were found by.
    pub patterns: Vec<String>,
    pub(super) text: Vec<String>,
    pub(super) symbols: Vec<String>,
    pub(super) events: Vec<String>,
    pub(super) masks: Vec<Mask>,
}

/// Text for one line of a record. It has no spaces at its end, so an editor that trims lines changes nothing.
fn escape_for_record(text: &str) -> String {
    escape_controls(text.trim_end())
}

/// The lines by which a record names the patterns of its masks.
pub(super) fn pattern_lines(ignore: &Ignore) -> Vec<String> {
    let mut lines = Vec::new();
    for pattern in &ignore.text {
        lines.push(escape_for_record(&format!("ignore /{pattern}/")));
    }
    for pattern in &ignore.symbols {
        lines.push(escape_for_record(&format!("ignore-symbol /{pattern}/")));
    }
    lines
}

fn symbol_lines(report: &Report, ignore: &Ignore) -> Vec<String> {
    let mut lines = Vec::new();
    for item in report.items() {
        let ItemKind::Symbol { format, data, .. } = item.kind() else { continue };
        if ignore.hides_symbol(data) {
            lines.push(format!("{format} {HIDDEN}"));
        } else {
            lines.push(escape_for_record(&format!("{format} {}", String::from_utf8_lossy(data))));
        }
    }
    lines
}

impl Record {
    pub(crate) fn of(report: &Report, ignore: &Ignore) -> Self {
        Self {
            origin: None,
            patterns: pattern_lines(ignore),
            text: report.text().lines().map(|line| escape_for_record(&ignore.hide(line))).collect(),
            symbols: symbol_lines(report, ignore),
            events: report.events().iter().map(|event| event.kind().to_string()).collect(),
            masks: ignore.masks(report.items()),
        }
    }

    /// Reads a stored record.
    pub fn parse(stored: &str) -> Result<Self, RecordError> {
        let mut lines = stored.lines().map(str::trim_end);
        check_header(lines.next().unwrap_or_default())?;
        let mut record = Self::default();
        for (line, number) in lines.zip(2..) {
            if !line.is_empty() {
                record.add_line(line, number)?;
            }
        }
        Ok(record)
    }

    fn add_line(&mut self, line: &str, number: usize) -> Result<(), RecordError> {
        let (key, value) = line.split_once(' ').unwrap_or((line, ""));
        match key {
            "from" => self.origin = Some(value.to_owned()),
            "ignore" | "ignore-symbol" => self.patterns.push(line.to_owned()),
            "|" => self.text.push(value.to_owned()),
            "symbol" => self.symbols.push(value.to_owned()),
            "event" => self.events.push(value.to_owned()),
            "mask" => self.masks.push(parse_mask(value).ok_or(RecordError::UnknownLine(number))?),
            "<<<<<<<" => return Err(RecordError::MergeConflict(number)),
            _ => return Err(RecordError::UnknownLine(number)),
        }
        Ok(())
    }

    /// The lines that a person compares.
    pub(super) fn body(&self) -> Vec<String> {
        let mut body = Vec::new();
        for (key, values) in [("|", &self.text), ("symbol", &self.symbols), ("event", &self.events)] {
            for value in values {
                body.push(escape_for_record(&format!("{key} {value}")));
            }
        }
        body
    }

    /// Whether both have the same text, however it is spaced.
    pub fn reads_like(&self, other: &Self) -> bool {
        self.text == other.text || self.text_without_spaces() == other.text_without_spaces()
    }

    fn text_without_spaces(&self) -> String {
        self.text.concat().replace(' ', "")
    }
}

fn check_header(line: &str) -> Result<(), RecordError> {
    let version = line.strip_prefix(HEADER).ok_or(RecordError::NoHeader)?;
    match version.parse() {
        Ok(VERSION) => Ok(()),
        Ok(later) if later > VERSION => Err(RecordError::TooNew(later)),
        _ => Err(RecordError::NoHeader),
    }
}

/// Reads `X Y WIDTH HEIGHT`, which `sideways` may follow.
fn parse_mask(value: &str) -> Option<Mask> {
    let is_sideways = value.ends_with(SIDEWAYS);
    let mut numbers = Vec::new();
    for word in value.strip_suffix(SIDEWAYS).unwrap_or(value).split(' ') {
        numbers.push(word.parse().ok()?);
    }
    let [x, y, width, height] = numbers[..] else { return None };
    Some(Mask { area: Rect::new(x, y, width, height), is_sideways })
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{HEADER}{VERSION}")?;
        if let Some(origin) = &self.origin {
            writeln!(f, "from {origin}")?;
        }
        for line in &self.patterns {
            writeln!(f, "{line}")?;
        }
        for line in self.body() {
            writeln!(f, "{line}")?;
        }
        for mask in &self.masks {
            let Rect { x, y, width, height } = mask.area;
            let direction = if mask.is_sideways { SIDEWAYS } else { "" };
            writeln!(f, "mask {x} {y} {width} {height}{direction}")?;
        }
        Ok(())
    }
}
