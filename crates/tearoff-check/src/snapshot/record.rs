//! The text of a snapshot: what the paper says, what else happened, and where its masks are.

use std::fmt;

use tearoff::Job;
use tearoff_raster::Rect;

use super::colours::red_parts;
use super::ignore::{HIDDEN, Ignore};
use super::mask::Mask;
use super::symbols::Symbols;
use crate::words::escape_controls;

const HEADER: &str = "tearoff snapshot ";
const VERSION: u32 = Version::Two as u32;
const SIDEWAYS: &str = " sideways";
const SYMBOL: &str = " symbol";

/// The versions of the format. Each keeps passing, and only the latest is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Version {
    One = 1,
    /// It adds colours, the captions of masked bar codes, and symbols in images.
    #[default]
    Two = 2,
}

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
    pub(super) version: Version,
    /// The capture or the project file that it was made for, as a path from the record's own folder.
    pub origin: Option<String>,
    /// The `ignore` and `ignore-symbol` lines that the masks were found by.
    pub patterns: Vec<String>,
    pub(super) text: Vec<String>,
    pub(super) symbols: Vec<String>,
    /// What is printed in red.
    pub(super) red: Vec<String>,
    pub(super) events: Vec<String>,
    /// First those of the symbols, and then those of the text.
    pub(super) masks: Vec<Mask>,
    /// The same job as version 1 records it, if that may mask less. It is never stored.
    in_version_1: Option<Box<Self>>,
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

impl Record {
    pub(crate) fn of(job: &Job, ignore: &Ignore) -> Self {
        let mut record = Self::in_version(Version::Two, job, ignore);
        record.red = red_parts(job, ignore).iter().map(|part| escape_for_record(part)).collect();
        if !ignore.symbols.is_empty() {
            record.in_version_1 = Some(Box::new(Self::in_version(Version::One, job, ignore)));
        }
        record
    }

    fn in_version(version: Version, job: &Job, ignore: &Ignore) -> Self {
        let report = job.report();
        let symbols = Symbols::of(job, ignore, version);
        let text = symbols.hide_captions(report.text());
        let mut text_masks = ignore.text_masks(report.items());
        if version != Version::One {
            // A caption is masked with its bar code.
            text_masks.retain(|text| !symbols.masks.iter().any(|symbol| symbol.area.contains(text.area)));
        }
        let hide = |line: &String| if line == HIDDEN { line.clone() } else { escape_for_record(&ignore.hide(line)) };
        Self {
            version,
            patterns: pattern_lines(ignore),
            text: text.iter().map(hide).collect(),
            symbols: symbols.lines.iter().map(|line| escape_for_record(line)).collect(),
            events: report.events().iter().map(|event| event.kind().to_string()).collect(),
            masks: [symbols.masks, text_masks].concat(),
            ..Self::default()
        }
    }

    /// The form of this record that can be compared with another, which may be of an earlier version.
    pub fn comparable_with(&self, other: &Self) -> &Self {
        match &self.in_version_1 {
            Some(earlier) if other.version == Version::One && other.patterns == self.patterns => earlier,
            _ => self,
        }
    }

    /// Reads a stored record.
    pub fn parse(stored: &str) -> Result<Self, RecordError> {
        let mut lines = stored.lines().map(str::trim_end);
        let version = parse_header(lines.next().unwrap_or_default())?;
        let mut record = Self { version, ..Self::default() };
        for (line, number) in lines.zip(2..) {
            if !line.is_empty() {
                record.add_line(line, number)?;
            }
        }
        if version == Version::One {
            // It does not say which masks hide symbols, but those come first.
            let count = record.masked_symbols().len();
            for mask in record.masks.iter_mut().take(count) {
                mask.is_symbol = true;
            }
        }
        Ok(record)
    }

    /// The lines of the symbols that are masked.
    pub(super) fn masked_symbols(&self) -> Vec<&String> {
        let is_masked = |line: &&String| line.split_once(' ').is_some_and(|(_, data)| data.starts_with(HIDDEN));
        self.symbols.iter().filter(is_masked).collect()
    }

    /// Whether the same parts are red. Version 1 knows no colours, and so agrees with any.
    pub(super) fn has_colours_of(&self, other: &Self) -> bool {
        if self.version == Version::One || other.version == Version::One {
            return true;
        }
        // With other patterns the parts quote other text, so only their number can be compared.
        if self.patterns == other.patterns { self.red == other.red } else { self.red.len() == other.red.len() }
    }

    fn add_line(&mut self, line: &str, number: usize) -> Result<(), RecordError> {
        let (key, value) = line.split_once(' ').unwrap_or((line, ""));
        match key {
            "from" => self.origin = Some(value.to_owned()),
            "ignore" | "ignore-symbol" => self.patterns.push(line.to_owned()),
            "|" => self.text.push(value.to_owned()),
            "symbol" => self.symbols.push(value.to_owned()),
            "red" => self.red.push(value.to_owned()),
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
        for (key, values) in [("|", &self.text), ("symbol", &self.symbols), ("red", &self.red), ("event", &self.events)]
        {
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

fn parse_header(line: &str) -> Result<Version, RecordError> {
    let version = line.strip_prefix(HEADER).ok_or(RecordError::NoHeader)?;
    match version.parse() {
        Ok(1) => Ok(Version::One),
        Ok(2) => Ok(Version::Two),
        Ok(later) if later > VERSION => Err(RecordError::TooNew(later)),
        _ => Err(RecordError::NoHeader),
    }
}

/// Reads `X Y WIDTH HEIGHT`, which `sideways` and then `symbol` may follow.
fn parse_mask(value: &str) -> Option<Mask> {
    let is_symbol = value.ends_with(SYMBOL);
    let value = value.strip_suffix(SYMBOL).unwrap_or(value);
    let is_sideways = value.ends_with(SIDEWAYS);
    let mut numbers = Vec::new();
    for word in value.strip_suffix(SIDEWAYS).unwrap_or(value).split(' ') {
        numbers.push(word.parse().ok()?);
    }
    let [x, y, width, height] = numbers[..] else { return None };
    Some(Mask { area: Rect::new(x, y, width, height), is_sideways, is_symbol })
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{HEADER}{}", self.version as u32)?;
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
            let kind = if mask.is_symbol { SYMBOL } else { "" };
            writeln!(f, "mask {x} {y} {width} {height}{direction}{kind}")?;
        }
        Ok(())
    }
}
