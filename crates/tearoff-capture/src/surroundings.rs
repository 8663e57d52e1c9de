//! Finds one job among other text, and says what was skipped.

use std::fmt;
use std::ops::RangeInclusive;

use crate::attempt::{Attempt, Clarity};
use crate::detect::Input;
use crate::evidence::{self, Evidence};
use crate::text::{contains_any, lines};
use crate::{Error, column, log, message, paste};

/// Every form spells ESC or GS with one of these, so most plain texts need no search.
const SIGNS_OF_A_JOB: [&str; 12] = ["1b", "1B", "1d", "1D", "27", "29", "\\", "G0", "G2", "HV", "ESC", "GS"];

/// The parts of a text that were not read as the job.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Skipped {
    /// The same bytes as text, beside the hex.
    TextColumn,
    /// The words around Markdown's code blocks.
    OutsideCodeBlocks {
        /// How many lines they had.
        lines: usize,
    },
    /// The message around the job.
    Message {
        /// The lines of the job, counted from 1.
        job: RangeInclusive<usize>,
        /// How many other lines have words on them.
        lines: usize,
    },
    /// The prefixes of a log, and its other lines.
    Log {
        /// How many lines gave bytes.
        taken: usize,
        /// How many lines held what the printer sent back.
        received: usize,
        /// How many other lines were not blank.
        other: usize,
    },
}

impl Skipped {
    /// `None` if the job's lines are all that the text says.
    pub(crate) fn around(text: &str, job: RangeInclusive<usize>) -> Option<Self> {
        let outside = lines(text).filter(|line| !job.contains(&line.number));
        let count = outside.filter(|line| !line.is_blank() && !paste::is_fence(line.text)).count();
        if count == 0 { None } else { Some(Self::Message { job, lines: count }) }
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TextColumn => f.write_str("skipped the column of text beside the hex"),
            Self::OutsideCodeBlocks { lines } => write!(f, "skipped {} outside the code blocks", in_words(*lines)),
            Self::Message { job, lines } if job.start() == job.end() => {
                write!(f, "took the job from line {}, and skipped {} around it", job.start(), in_words(*lines))
            }
            Self::Message { job, lines } => {
                let skipped = in_words(*lines);
                write!(f, "took the job from lines {} to {}, and skipped {skipped} around it", job.start(), job.end())
            }
            Self::Log { taken, received, other } => {
                write!(f, "took the bytes from {} of a log, and skipped their prefixes", in_words(*taken))?;
                if *received > 0 {
                    write!(f, "; skipped {} of received bytes", in_words(*received))?;
                }
                if *other > 0 {
                    write!(f, "; skipped {} with something else", in_words(*other))?;
                }
                Ok(())
            }
        }
    }
}

fn in_words(lines: usize) -> String {
    if lines == 1 { "1 line".into() } else { format!("{lines} lines") }
}

/// A job, whole or damaged. The offset of a fault counts from the start of the whole text.
pub(crate) struct Found {
    pub(crate) attempt: Attempt,
    pub(crate) skipped: Option<Skipped>,
}

pub(crate) fn search(input: &Input) -> Result<Option<Found>, Error> {
    if !contains_any(input.text, &SIGNS_OF_A_JOB) {
        return Ok(None);
    }
    if let Some(found) = log::read(input) {
        return Ok(Some(found));
    }
    let unquoted = message::without_quote_marks(input.text);
    let Some(without_column) = column::blank_out(&unquoted) else {
        return message::read(&Input { text: &unquoted, ..*input });
    };
    let Some(mut found) = message::read(&Input { text: &without_column, ..*input })? else { return Ok(None) };
    found.skipped.get_or_insert(Skipped::TextColumn);
    Ok(Some(found))
}

/// Whether a part of a text is surely a job. That takes more than for a whole text, since a receipt has many parts.
pub(crate) fn is_surely_a_job(attempt: &Attempt) -> bool {
    const FEWEST_MARKED_BYTES: usize = 3;
    const FEWEST_BARE_BYTES: usize = 8;
    let is_marked = matches!(attempt.clarity, Clarity::Certain | Clarity::Marked);
    let bytes = &attempt.bytes;
    if bytes.len() < if is_marked { FEWEST_MARKED_BYTES } else { FEWEST_BARE_BYTES } {
        return false;
    }
    match attempt.evidence() {
        Evidence::Unmistakable => evidence::commands(bytes).next().is_some(),
        Evidence::Opens | Evidence::Plausible => evidence::has_more_commands_than_chance(bytes),
        Evidence::Nothing | Evidence::Weak | Evidence::Stray => false,
    }
}
