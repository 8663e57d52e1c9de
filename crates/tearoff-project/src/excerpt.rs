//! The commands around a byte, and the line of the receipt that they print.

use std::collections::HashMap;

use tearoff::{Item, ItemKind, Report, Step};
use tearoff_check::internal::{line_of, shortened};

const COMMANDS_BEFORE: usize = 3;
const COMMANDS_AFTER: usize = 1;
/// The most characters that are shown of one command, and of the printed line.
const WIDEST_COMMAND: usize = 56;
const WIDEST_LINE: usize = 112;
/// The most runs of text on each side of one that are taken for the same line.
const LINE_REACH: usize = 32;

#[derive(Default)]
pub(crate) struct Excerpt {
    pub(crate) commands: Vec<QuotedCommand>,
    /// The nearest printed line.
    pub(crate) paper: Option<PrintedLine>,
}

pub(crate) struct QuotedCommand {
    pub(crate) offset: usize,
    pub(crate) notation: String,
    pub(crate) meaning: String,
    /// Whether it is the one that the finding points at.
    pub(crate) is_cause: bool,
}

pub(crate) struct PrintedLine {
    pub(crate) top_row: i32,
    pub(crate) text: String,
}

/// A stream with a report that lists its commands. Excerpts are taken from it.
pub(crate) struct Listing<'a> {
    stream: &'a [u8],
    report: &'a Report,
    /// The indexes of the report's items, in the order of their bytes. It is made when it is first needed.
    items_by_offset: Option<Vec<usize>>,
    /// Remembered by offset, since one huge command can cause a thousand findings.
    notations: HashMap<usize, String>,
}

impl<'a> Listing<'a> {
    pub(crate) fn new(stream: &'a [u8], report: &'a Report) -> Self {
        Self { stream, report, items_by_offset: None, notations: HashMap::new() }
    }

    pub(crate) fn around(&mut self, offset: usize) -> Excerpt {
        let steps = self.report.steps();
        let cause = steps.partition_point(|step| step.span().end <= offset);
        let first = cause.saturating_sub(COMMANDS_BEFORE);
        let end = steps.len().min(cause + 1 + COMMANDS_AFTER);

        let mut commands = Vec::new();
        for (index, step) in (first..).zip(&steps[first..end]) {
            commands.push(QuotedCommand {
                offset: step.span().start,
                notation: self.notation(step),
                meaning: self.report.describe(step, self.stream),
                is_cause: index == cause,
            });
        }
        if cause == steps.len() {
            commands.push(QuotedCommand {
                offset: self.stream.len(),
                notation: "(end)".to_owned(),
                meaning: "the input ends".to_owned(),
                is_cause: true,
            });
        }
        Excerpt { commands, paper: self.printed_line(offset) }
    }

    fn notation(&mut self, step: &Step) -> String {
        let known = self.notations.entry(step.span().start);
        known.or_insert_with(|| shortened(&step.notation(self.stream), WIDEST_COMMAND)).clone()
    }

    /// The line that a byte prints on, or else the last one before it.
    fn printed_line(&mut self, offset: usize) -> Option<PrintedLine> {
        let items = self.report.items();
        let by_offset = self.items_by_offset.get_or_insert_with(|| indexes_by_offset(items));
        let started = by_offset.partition_point(|&index| items[index].span().start <= offset);
        let index = *by_offset[..started].last()?;
        Some(PrintedLine { top_row: items[index].bounds().y, text: shortened(&describe(items, index), WIDEST_LINE) })
    }
}

fn indexes_by_offset(items: &[Item]) -> Vec<usize> {
    let mut indexes: Vec<usize> = (0..items.len()).collect();
    indexes.sort_by_key(|&index| items[index].span().start);
    indexes
}

/// What a reader sees at one of the items.
fn describe(items: &[Item], index: usize) -> String {
    let item = &items[index];
    match item.kind() {
        ItemKind::Text(_) => {
            let first = index.saturating_sub(LINE_REACH);
            let end = items.len().min(index + LINE_REACH);
            line_of(item, &items[first..end])
        }
        ItemKind::Symbol { format, data, .. } => format!("[{format} {}]", String::from_utf8_lossy(data)),
        _ => format!("[image, {} x {} dots]", item.bounds().width, item.bounds().height),
    }
}
