//! Gives each cause one finding: names what lies behind a run of symptoms, and excuses what does no harm.
//!
//! The printer's parts report every surprise as they meet it. The parts below then correct that list:
//!
//! | Part | What it finds | What it does |
//! |---|---|---|
//! | `foreign` | Another printer language, or a file | Reports it once, and silences its bytes |
//! | `swallowing` | A command that has eaten the next one | Reports it once, and silences both |
//! | `spill` | The rest of a command that the printer dropped | Silences it |
//! | `echoes` | A refusal that only follows from an earlier one | Drops it |
//! | `ignored` | A refused setting | Keeps it back until something depends on it, or makes it a note |

mod echoes;
mod everyday;
mod foreign;
mod ignored;
mod settings;
mod spill;
mod swallowing;
#[cfg(test)]
mod tests;

use std::mem;

use tearoff_escpos::{Command, Frame, Name};

use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::{Diagnostic, Rule};
use echoes::Echoes;
use foreign::Foreign;
use ignored::Ignored;
use spill::Spill;
use swallowing::Swallowing;

/// What the printer was like when a command came.
#[derive(Clone, Copy)]
pub(crate) struct Situation {
    /// The offset of the first thing that waits in the line buffer.
    pub(crate) line_start: Option<usize>,
    pub(crate) in_page_mode: bool,
    /// Bytes above 127 are read by the code page, and not as parts of multibyte characters.
    pub(crate) uses_code_page: bool,
}

/// A command that the printer did not carry out, and the finding that says so.
pub(crate) struct Refusal {
    finding: Diagnostic,
    name: Name,
    /// The first bytes of the command. Once its spill has been read, they include its parameters.
    bytes: Vec<u8>,
}

#[derive(Default)]
pub(crate) struct Causes {
    foreign: Foreign,
    swallowing: Swallowing,
    spill: Option<Spill>,
    /// The refusal behind the spill, for as long as the spill has printed nothing.
    undecided: Option<Refusal>,
    echoes: Echoes,
    ignored: Ignored,
}

impl Causes {
    /// Sees each command of the stream, before the printer obeys it.
    pub(super) fn arrive(&mut self, frame: &Frame, journal: &mut Journal) {
        let span = Span { offset: journal.span.offset, length: frame.bytes.len() };
        if self.spill.is_some() {
            let is_dropped_byte = frame.bytes.len() == 1 && matches!(frame.command, Command::Fault(_));
            self.follow_spill(frame.bytes, is_dropped_byte, journal);
        }
        self.foreign.watch(frame, span, journal);
        if let Some(spill) = self.swallowing.watch(frame, span, journal) {
            self.end_spill(journal);
            self.spill = spill.silence_rest(journal);
        }
    }

    /// Sees the start of a command that the input ended in.
    pub(super) fn unfinished(&mut self, name: Name, bytes: &[u8], span: Span, journal: &mut Journal) {
        self.follow_spill(bytes, false, journal);
        self.foreign.unfinished(bytes, span, journal);
        self.swallowing.unfinished(name, bytes, span, journal);
    }

    /// Whether [`before`](Self::before) has anything to do.
    pub(crate) fn is_waiting(&self) -> bool {
        self.ignored.is_waiting() || self.echoes.is_waiting()
    }

    /// Sees a command of the stream or of a macro, just before the printer obeys it.
    pub(crate) fn before(&mut self, frame: &Frame, situation: Situation, journal: &mut Journal) {
        self.ignored.watch(frame, situation, journal);
        self.echoes.watch(frame, journal);
    }

    /// Decides what becomes of the finding that the current command has just caused.
    /// `may_spill` says that the parser gave up on a command of the stream, so that more of it may follow.
    pub(crate) fn review(&mut self, refusal: Refusal, may_spill: bool, situation: Situation, journal: &mut Journal) {
        let spill = if may_spill { Spill::of_dropped(&refusal.bytes, refusal.finding.span) } else { None };
        let is_behind_spilled_text = refusal.finding.rule() == Rule::MidLineCommand
            && situation.line_start.is_some_and(|offset| journal.is_silenced(offset));
        let has_spill = spill.is_some();
        if has_spill {
            self.end_spill(journal);
            self.spill = spill;
        }
        if is_behind_spilled_text {
            self.echoes.note_cause(&refusal);
        } else if has_spill {
            self.undecided = Some(refusal);
        } else {
            self.decide(refusal, journal);
        }
    }

    /// The next bytes of the stream have come. Dropping one control byte is all that a spill can do without harm.
    fn follow_spill(&mut self, bytes: &[u8], is_dropped_byte: bool, journal: &mut Journal) {
        let Some(mut spill) = self.spill.take() else { return };
        let has_taken_some = spill.take(bytes, journal);
        if has_taken_some
            && !is_dropped_byte
            && let Some(refusal) = self.undecided.take()
        {
            self.report(refusal, journal);
        }
        if !spill.is_over() {
            self.spill = Some(spill);
        } else if let Some(refusal) = self.undecided.take() {
            self.decide(Refusal { bytes: spill.into_command(), ..refusal }, journal);
        }
    }

    fn end_spill(&mut self, journal: &mut Journal) {
        self.spill = None;
        if let Some(refusal) = self.undecided.take() {
            self.report(refusal, journal);
        }
    }

    /// A refused command has printed nothing by itself, so its harm depends on what it was for.
    fn decide(&mut self, refusal: Refusal, journal: &mut Journal) {
        match settings::reach(&refusal) {
            Some(_) if self.echoes.is_echo(&refusal) => {}
            Some(reach) => self.ignored.hold(refusal, reach, journal),
            None => self.report(refusal, journal),
        }
    }

    fn report(&mut self, refusal: Refusal, journal: &mut Journal) {
        self.ignored.forget_parts_of(&refusal);
        if !self.echoes.is_echo(&refusal) {
            self.echoes.note_cause(&refusal);
            self.ignored.report(refusal, journal);
        }
    }

    /// What comes next may be from another sender, so the refusals that are still open are decided.
    ///
    /// A suspect of swallowing is kept, since the cut that ends a job may be the one that has lost its parameter.
    pub(crate) fn end_job(&mut self, journal: &mut Journal) {
        self.end_spill(journal);
        self.ignored.settle(journal);
        *self = Self { swallowing: mem::take(&mut self.swallowing), ..Self::default() };
    }

    pub(super) fn end_input(&mut self, journal: &mut Journal) {
        self.swallowing.settle(journal);
        self.end_job(journal);
    }
}

impl Refusal {
    /// `bytes` are those of the command, as far as the printer has read it.
    pub(crate) fn new(finding: Diagnostic, name: Name, bytes: &[u8]) -> Self {
        Self { finding, name, bytes: bytes[..bytes.len().min(spill::MOST_KEPT)].to_vec() }
    }
}
