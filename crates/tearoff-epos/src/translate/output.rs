//! The bytes so far, and the findings about what had to be left out of them.

use std::collections::HashMap;
use std::ops::Range;

use tearoff::{Diagnostic, Profile, Rule};
use tearoff_escpos::command::Fault;
use tearoff_escpos::{Command, Context, parse};

use crate::{LineStart, Translation};

const MAX_LOSSES_OF_EACH_RULE: usize = 100;

/// Why the printer would not obey a command.
pub(super) enum Refusal {
    Fault(Fault),
    /// It would end the command early or late, and misread what follows.
    Misframed,
}

pub(super) struct Output<'a> {
    profile: &'a Profile,
    translation: Translation,
    loss_counts: HashMap<Rule, usize>,
    /// The line and the name of the current element.
    line: usize,
    label: String,
}

/// Asks the parser what this printer would make of one command.
pub(super) fn refusal(profile: &Profile, command: &[u8]) -> Option<Refusal> {
    match parse(command, &Context::at_power_on(profile.command_set())) {
        Ok(frame) => match frame.command {
            Command::Fault(fault) => Some(Refusal::Fault(fault)),
            _ if profile.ignores(frame.name) => Some(Refusal::Fault(Fault::Unsupported)),
            _ if frame.bytes.len() < command.len() => Some(Refusal::Misframed),
            _ => None,
        },
        Err(_) => Some(Refusal::Misframed),
    }
}

pub(super) fn works_in_page(profile: &Profile, command: &[u8]) -> bool {
    parse(command, &Context::at_power_on(profile.command_set())).is_ok_and(|frame| profile.obeys_in_page(frame.name))
}

pub(super) fn accepts(profile: &Profile, command: &[u8]) -> bool {
    refusal(profile, command).is_none()
}

impl<'a> Output<'a> {
    pub(super) fn new(profile: &'a Profile) -> Self {
        let translation = Translation::default();
        Self { profile, translation, loss_counts: HashMap::new(), line: 1, label: String::new() }
    }

    pub(super) fn finish(self) -> Translation {
        self.translation
    }

    pub(super) fn begin_element(&mut self, line: usize, label: &str) {
        self.line = line;
        label.clone_into(&mut self.label);
        let offset = self.len();
        let starts = &mut self.translation.lines.0;
        if starts.last().is_none_or(|last| last.line != line) {
            starts.push(LineStart { offset, line });
        }
    }

    pub(super) fn len(&self) -> usize {
        self.translation.bytes.len()
    }

    pub(super) fn push(&mut self, bytes: &[u8]) {
        self.translation.bytes.extend_from_slice(bytes);
    }

    /// Removes the bytes from this offset on, and gives them.
    pub(super) fn take_from(&mut self, offset: usize) -> Vec<u8> {
        self.translation.lines.0.retain(|start| start.offset <= offset);
        for loss in &mut self.translation.losses {
            if loss.span().end > offset {
                *loss = Diagnostic::new(loss.rule(), offset..offset, loss.message(), loss.help());
            }
        }
        self.translation.bytes.split_off(offset)
    }

    /// Sends a command if the printer would obey it, and says whether it did.
    pub(super) fn send_if_known(&mut self, command: &[u8]) -> bool {
        let is_known = accepts(self.profile, command);
        if is_known {
            self.push(command);
        }
        is_known
    }

    /// Sends a command, or reports that the printer lacks it.
    pub(super) fn send(&mut self, command: &[u8]) {
        if !self.send_if_known(command) {
            self.lose_as_unsupported("is left out");
        }
    }

    /// `outcome` says what becomes of the element, such as "is left out".
    pub(super) fn lose_as_unsupported(&mut self, outcome: &str) {
        let complaint = format!("{outcome}, because this printer has no command for it");
        self.lose(Rule::UnsupportedCommand, &complaint, "remove it, or draw that part of the receipt as an <image>");
    }

    /// Reports a complaint about the current element. A NUL, which printers ignore, gives it a byte to point to.
    pub(super) fn lose(&mut self, rule: Rule, complaint: &str, help: &str) {
        self.lose_at(self.len()..self.len() + 1, rule, complaint, help);
        self.push(&[0]);
    }

    pub(super) fn lose_at(&mut self, span: Range<usize>, rule: Rule, complaint: &str, help: &str) {
        let count = self.loss_counts.entry(rule).or_default();
        *count += 1;
        if *count <= MAX_LOSSES_OF_EACH_RULE {
            let message = format!("line {}: {} {complaint}", self.line, self.label);
            self.translation.losses.push(Diagnostic::new(rule, span, message, help));
        }
    }
}
