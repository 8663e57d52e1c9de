//! A job's commands, each with its notation and its meaning.

use serde::Serialize;
use tearoff::{Report, Step};

/// The most commands in a listing. `tearoff dump` shows all.
const MAX_COMMANDS: usize = 10_000;
/// A command's notation is cut off after this many bytes.
const MAX_NOTATION_LEN: usize = 160;
/// A command with more bytes than this is listed by its meaning alone.
const MAX_BYTES_WITH_NOTATION: usize = 1 << 20;

/// The first commands of a job, and how many more there are.
#[derive(Debug, Serialize)]
pub struct Listing {
    commands: Vec<Command>,
    omitted: usize,
}

#[derive(Debug, Serialize)]
struct Command {
    offset: usize,
    length: usize,
    notation: String,
    meaning: String,
}

impl Listing {
    /// Lists the steps of a report, whose offsets count from the first of `bytes`.
    pub fn of(report: &Report, bytes: &[u8]) -> Self {
        let mut commands = Vec::new();
        for step in report.steps().iter().take(MAX_COMMANDS) {
            commands.push(Command {
                offset: step.span().start,
                length: step.span().len(),
                notation: short_notation(step, bytes),
                meaning: report.describe(step, bytes).to_string(),
            });
        }
        Self { omitted: report.steps().len() - commands.len(), commands }
    }
}

fn short_notation(step: &Step, bytes: &[u8]) -> String {
    if step.span().len() > MAX_BYTES_WITH_NOTATION {
        return "...".to_owned();
    }
    let mut notation = step.notation(bytes);
    if notation.len() > MAX_NOTATION_LEN {
        notation.truncate(notation.floor_char_boundary(MAX_NOTATION_LEN));
        notation.push_str(" ...");
    }
    notation
}
