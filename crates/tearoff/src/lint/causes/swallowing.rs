//! Finds a command that has eaten the next one, because a parameter is missing or its data is too short.
//!
//! Any byte is a fair value for most parameters, so a suspect is kept until the bytes after it show what was meant.

mod data;
mod parameters;
mod wording;

use tearoff_escpos::{Command, Frame, Name};

use super::spill::Spill;
use crate::diagnostic::Span;
use crate::journal::Journal;

/// A suspect that is not proved by this many bytes after it is let go.
const MOST_AWAITED: usize = 12;

/// No command without data is longer than this.
const LONGEST_PLAIN: usize = 10;

/// Why a command is suspect.
#[derive(Clone, Copy)]
enum Clue {
    Parameter(parameters::Clue),
    Data(data::Clue),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Swallowed,
    Meant,
    /// More bytes are needed. `if_none_come` says whether it has swallowed something when the input ends here.
    Open {
        if_none_come: bool,
    },
}

impl Verdict {
    const UNPROVED: Self = Self::Open { if_none_come: false };

    fn of(is_swallowed: bool) -> Self {
        if is_swallowed { Self::Swallowed } else { Self::Meant }
    }
}

struct Suspect {
    name: Name,
    span: Span,
    clue: Clue,
    /// How many bytes at its end seem to belong to what follows it.
    eaten: usize,
    /// Those bytes, and the ones that have come since.
    bytes: Vec<u8>,
    verdict: Verdict,
}

#[derive(Default)]
pub(super) struct Swallowing {
    suspect: Option<Suspect>,
}

impl Swallowing {
    /// Sees each frame. When it reports a swallowed command, it gives what has come of that command.
    pub(super) fn watch(&mut self, frame: &Frame, span: Span, journal: &mut Journal) -> Option<Spill> {
        if let Some(spill) = self.follow(frame.bytes, journal) {
            return Some(spill);
        }
        let syntax = frame.name.syntax?;
        if self.suspect.is_some() || frame.bytes.len() <= syntax.prefix().len() {
            return None;
        }
        let has_data = frame.bytes.len() > LONGEST_PLAIN
            || !syntax.functions.is_empty()
            || matches!(frame.bytes, [_, b'k' | b'*' | b'v', _, _, _, ..]);
        let (at, clue) = if has_data {
            data::clue(frame.bytes, data::Content::of(frame)?).map(|(at, clue)| (at, Clue::Data(clue)))?
        } else {
            let is_refused = matches!(frame.command, Command::Fault(_));
            parameters::clue(frame.bytes, is_refused).map(|(at, clue)| (at, Clue::Parameter(clue)))?
        };
        self.suspect = Some(Suspect::new(frame.name, span, clue, &frame.bytes[at..]));
        self.follow(&[], journal)
    }

    /// Sees the start of a command that the input ended in.
    pub(super) fn unfinished(&mut self, name: Name, bytes: &[u8], span: Span, journal: &mut Journal) {
        if let Some(spill) = self.follow(bytes, journal) {
            spill.silence_rest(journal);
        }
        self.settle(journal);
        if let Some((at, clue)) = data::clue(bytes, data::Content::of_unfinished(bytes)) {
            let suspect = Suspect::new(name, span, Clue::Data(clue), &bytes[at..]);
            if suspect.verdict == Verdict::Swallowed {
                wording::report(&suspect, wording::Shortfall::Unknown, journal);
            }
        }
    }

    /// No more bytes will come.
    pub(super) fn settle(&mut self, journal: &mut Journal) {
        if let Some(suspect) = self.suspect.take()
            && suspect.verdict == (Verdict::Open { if_none_come: true })
        {
            suspect.report(&[], journal).silence_rest(journal);
        }
    }

    /// Shows the suspect the next bytes one at a time, so that the verdict is the same in any chunks.
    fn follow(&mut self, mut bytes: &[u8], journal: &mut Journal) -> Option<Spill> {
        let suspect = self.suspect.as_mut()?;
        while matches!(suspect.verdict, Verdict::Open { .. }) {
            suspect.push(*bytes.split_off_first()?);
        }
        let suspect = self.suspect.take()?;
        if suspect.verdict == Verdict::Swallowed { Some(suspect.report(bytes, journal)) } else { None }
    }
}

impl Suspect {
    fn new(name: Name, span: Span, clue: Clue, eaten: &[u8]) -> Self {
        let mut suspect = Self { name, span, clue, eaten: eaten.len(), bytes: eaten.to_vec(), verdict: Verdict::Meant };
        suspect.verdict = suspect.judge();
        suspect
    }

    fn push(&mut self, byte: u8) {
        self.bytes.push(byte);
        self.verdict = match self.judge() {
            Verdict::Open { if_none_come } if self.bytes.len() >= self.eaten + MOST_AWAITED => {
                Verdict::of(if_none_come)
            }
            verdict => verdict,
        };
    }

    fn judge(&self) -> Verdict {
        match self.clue {
            Clue::Parameter(clue) => clue.judge(&self.bytes, self.eaten),
            Clue::Data(clue) => clue.judge(&self.bytes, self.eaten),
        }
    }

    /// Reports it, and gives the command that it has cut in two. `later` has come after the bytes that it holds.
    fn report(mut self, later: &[u8], journal: &mut Journal) -> Spill {
        wording::report(&self, wording::Shortfall::Known, journal);
        let cut_at = data::start_of_last_command(&self.bytes, self.eaten);
        let start = self.span.end() - self.eaten + cut_at;
        self.bytes.extend(later);
        match self.bytes.get(cut_at) {
            Some(first) if first.is_ascii_control() => Spill::new(start, &self.bytes[cut_at..]),
            _ => Spill::nothing(self.span.end()),
        }
    }
}
