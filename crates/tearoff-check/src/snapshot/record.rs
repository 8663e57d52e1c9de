//! The text file of a snapshot: what the paper says, what else happened, and where its masks are.

use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::{ItemKind, Report};
use tearoff_files::{display_path, escape_for_terminal, read_settings};
use tearoff_raster::Rect;

use super::mask::{HIDDEN, Ignore, Mask};

const HEADER: &str = "tearoff snapshot ";
const VERSION: u32 = 1;

/// A file that a later release wrote. It is never overwritten.
#[derive(Debug)]
pub(super) struct TooNew(u32);

impl fmt::Display for TooNew {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "it is a snapshot of version {}, and this tearoff reads up to {VERSION}; upgrade tearoff", self.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Record {
    /// The capture or the tearoff.toml that it was made for, as a path from the file's own folder.
    pub(super) origin: Option<String>,
    /// The `ignore` and `ignore-symbol` lines that the masks were found by.
    pub(super) patterns: Vec<String>,
    pub(super) text: Vec<String>,
    pub(super) symbols: Vec<String>,
    pub(super) events: Vec<String>,
    pub(super) masks: Vec<Mask>,
}

/// Text as it survives an editor that trims lines.
fn tidy(text: &str) -> String {
    escape_for_terminal(text.trim_end())
}

pub(super) fn patterns(ignore: &Ignore) -> Vec<String> {
    let kinds = [("ignore", &ignore.text), ("ignore-symbol", &ignore.symbols)];
    kinds.iter().flat_map(|(key, all)| all.iter().map(move |it| tidy(&format!("{key} /{it}/")))).collect()
}

impl Record {
    pub(crate) fn of(report: &Report, ignore: &Ignore) -> Self {
        let symbols = report.items().iter().filter_map(|item| match item.kind() {
            ItemKind::Symbol { format, data, .. } if ignore.hides_symbol(data) => Some(format!("{format} {HIDDEN}")),
            ItemKind::Symbol { format, data, .. } => Some(tidy(&format!("{format} {}", String::from_utf8_lossy(data)))),
            _ => None,
        });
        Self {
            origin: None,
            patterns: patterns(ignore),
            text: report.text().lines().map(|line| tidy(&ignore.hide(line))).collect(),
            symbols: symbols.collect(),
            events: report.events().iter().map(|event| event.kind().to_string()).collect(),
            masks: ignore.masks(report.items()),
        }
    }

    pub(crate) fn read(path: &Path) -> Result<Self> {
        Self::parse(&read_settings(path)?).with_context(|| format!("cannot read {}", display_path(path)))
    }

    pub(crate) fn parse(file: &str) -> Result<Self> {
        let mut lines = file.lines().map(str::trim_end).zip(1..);
        match lines.next().and_then(|(line, _)| line.strip_prefix(HEADER)?.parse().ok()) {
            Some(VERSION) => {}
            Some(later @ 2..) => bail!(TooNew(later)),
            _ => bail!("it does not start with `{HEADER}{VERSION}`"),
        }
        let mut record = Self::default();
        for (line, number) in lines {
            let (key, value) = line.split_once(' ').unwrap_or((line, ""));
            match (key, parse_mask(value)) {
                ("", _) if value.is_empty() => {}
                ("from", _) => record.origin = Some(value.to_owned()),
                ("ignore" | "ignore-symbol", _) => record.patterns.push(line.to_owned()),
                ("|", _) => record.text.push(value.to_owned()),
                ("symbol", _) => record.symbols.push(value.to_owned()),
                ("event", _) => record.events.push(value.to_owned()),
                ("mask", Some(mask)) => record.masks.push(mask),
                ("<<<<<<<", _) => bail!("line {number} starts a merge conflict"),
                _ => bail!("line {number} is no part of a snapshot"),
            }
        }
        Ok(record)
    }

    /// The lines that a person compares.
    pub(super) fn body(&self) -> impl Iterator<Item = String> {
        let parts = [("|", &self.text), ("symbol", &self.symbols), ("event", &self.events)];
        parts.into_iter().flat_map(|(key, all)| all.iter().map(move |line| tidy(&format!("{key} {line}"))))
    }

    /// Whether both say the same, however it is spaced.
    pub(super) fn reads_like(&self, other: &Self) -> bool {
        let ink = |record: &Self| record.text.concat().replace(' ', "");
        self.text == other.text || ink(self) == ink(other)
    }
}

fn parse_mask(value: &str) -> Option<Mask> {
    let numbers = value.strip_suffix(" sideways");
    let mut parts = numbers.unwrap_or(value).split(' ').map(|part| part.parse().ok());
    let area = Rect::new(parts.next()??, parts.next()??, parts.next()??, parts.next()??);
    parts.next().is_none().then_some(Mask { area, is_sideways: numbers.is_some() })
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{HEADER}{VERSION}")?;
        self.origin.iter().try_for_each(|origin| writeln!(f, "from {origin}"))?;
        self.patterns.iter().try_for_each(|line| writeln!(f, "{line}"))?;
        self.body().try_for_each(|line| writeln!(f, "{line}"))?;
        self.masks.iter().try_for_each(|&Mask { area: Rect { x, y, width, height }, is_sideways }| {
            writeln!(f, "mask {x} {y} {width} {height}{}", if is_sideways { " sideways" } else { "" })
        })
    }
}
