//! Refused settings, whose findings wait until it is known whether the receipt is any the worse.

use std::mem;

use tearoff_escpos::Frame;

use super::settings::{self, Reach, replaces, switches_off};
use super::{Refusal, Situation};
use crate::Rule;
use crate::journal::{Journal, say};

/// Correct streams stay far below this. Beyond it, a refusal is reported at once.
const MOST_HELD: usize = 32;

/// The first bytes of a command, which are enough to tell one kind from another.
const NAME_LENGTH: usize = 2;

struct Held {
    refusal: Refusal,
    reach: Reach,
}

/// What a later command shows about a refused setting.
#[derive(Clone, Copy)]
enum Outcome {
    Harm,
    SentAgain,
    Unused,
}

#[derive(Default)]
pub(super) struct Ignored {
    held: Vec<Held>,
    /// The commands that have had their note. Libraries repeat a harmless command on every line.
    noted: Vec<Vec<u8>>,
    /// The settings that the printer has been reported to lack.
    lacking: Vec<Vec<u8>>,
}

impl Ignored {
    pub(super) fn is_waiting(&self) -> bool {
        !self.held.is_empty()
    }

    pub(super) fn hold(&mut self, refusal: Refusal, reach: Reach, journal: &mut Journal) {
        // A part of a symbol waits even so, since the printer may turn out to lack the whole symbol.
        let may_be_part = refusal.bytes.starts_with(b"\x1d(k");
        if reach == Reach::Nothing && !may_be_part {
            self.conclude(Held { refusal, reach }, Outcome::Unused, journal);
        } else if self.held.len() < MOST_HELD {
            self.held.push(Held { refusal, reach });
        } else {
            journal.restore(refusal.finding);
        }
    }

    /// Reports a refusal as the fault that it is. That the printer lacks a setting is said once.
    pub(super) fn report(&mut self, refusal: Refusal, journal: &mut Journal) {
        let is_lacking = refusal.finding.rule() == Rule::UnsupportedCommand && settings::reach(&refusal).is_some();
        if is_lacking && !is_new(&refusal, &mut self.lacking) {
            return;
        }
        journal.restore(refusal.finding);
    }

    /// The printer lacks a command, so the settings that it refused in the same command need no findings.
    pub(super) fn forget_parts_of(&mut self, whole: &Refusal) {
        if whole.finding.rule() == Rule::UnsupportedCommand {
            self.held.retain(|held| !held.refusal.is_like(whole));
        }
    }

    pub(super) fn watch(&mut self, frame: &Frame, situation: Situation, journal: &mut Journal) {
        let mut index = 0;
        while let Some(held) = self.held.get(index) {
            if let Some(outcome) = held.outcome_at(frame, situation) {
                let held = self.held.remove(index);
                self.conclude(held, outcome, journal);
            } else {
                index += 1;
            }
        }
    }

    pub(super) fn settle(&mut self, journal: &mut Journal) {
        for held in mem::take(&mut self.held) {
            let outcome = held.outcome_if_unused();
            self.conclude(held, outcome, journal);
        }
    }

    fn conclude(&mut self, held: Held, outcome: Outcome, journal: &mut Journal) {
        let reason = match outcome {
            Outcome::Harm => return self.report(held.refusal, journal),
            Outcome::SentAgain => "it is set again before anything depends on it",
            Outcome::Unused if held.reach == Reach::Nothing => "the receipt says the same without it",
            Outcome::Unused => "nothing that is printed depends on it",
        };
        let finding = &held.refusal.finding;
        if journal.is_silenced(finding.span.offset) || !is_new(&held.refusal, &mut self.noted) {
            return;
        }
        journal.warn_at(
            Rule::NoEffect,
            finding.span,
            say!("{}; this does no harm, since {reason}", finding.message(); "leave the command out, or keep it as it is"),
        );
    }
}

/// Adds a refused command to a list, and says whether it was not there yet.
fn is_new(refusal: &Refusal, listed: &mut Vec<Vec<u8>>) -> bool {
    let name_length = refusal.name.syntax.map_or(NAME_LENGTH, |syntax| syntax.prefix().len());
    let name = &refusal.bytes[..name_length.min(refusal.bytes.len())];
    let command =
        settings::function_of(&refusal.bytes).map_or(name.to_vec(), |(block, function)| [block, function].concat());
    let is_new = !listed.contains(&command);
    if is_new {
        listed.push(command);
    }
    is_new
}

impl Held {
    fn outcome_at(&self, frame: &Frame, situation: Situation) -> Option<Outcome> {
        // A setting that was sent in page mode is in force once the page has ended.
        if self.refusal.finding.rule() == Rule::WrongMode && self.reach != Reach::RestOfLine && !situation.in_page_mode
        {
            return Some(Outcome::Unused);
        }
        if self.reach.covers(&frame.command, situation) {
            return Some(Outcome::Harm);
        }
        if replaces(frame, &self.refusal.bytes) {
            let is_lost = self.was_meant_for_its_line() && frame.bytes != self.refusal.bytes;
            return Some(if is_lost { Outcome::Harm } else { Outcome::SentAgain });
        }
        if self.reach.ends_at(&frame.command) { Some(self.outcome_if_unused()) } else { None }
    }

    fn outcome_if_unused(&self) -> Outcome {
        if self.was_meant_for_its_line() { Outcome::Harm } else { Outcome::Unused }
    }

    /// Libraries go back to the default before a line has ended. Centring after the text is a wish to centre that text.
    fn was_meant_for_its_line(&self) -> bool {
        let bytes = &self.refusal.bytes;
        let places_text = bytes.starts_with(b"\x1ba") || bytes.starts_with(b"\x1b{");
        self.refusal.finding.rule() == Rule::MidLineCommand && places_text && !switches_off(bytes)
    }
}
