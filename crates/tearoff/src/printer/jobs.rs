//! Where jobs end, and the queue of those that wait to be collected.

use std::collections::VecDeque;

use tearoff_escpos::command::Mechanism;
use tearoff_escpos::{Command, parse};

use crate::machine::Machine;
use crate::{Job, Limit};

/// Where the printer ends a job by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum JobEnd {
    /// Nowhere. The caller ends each job.
    #[default]
    OnRequest,
    /// Right after each cut.
    AtCut,
    /// After each cut and the drawer pulses and beeps that follow it.
    #[cfg_attr(not(feature = "internal"), expect(dead_code, reason = "only the server asks for it"))]
    AfterPulses,
}

#[derive(Default)]
pub(super) struct Jobs {
    pub(super) end: JobEnd,
    /// The offset of the first byte of the job in hand.
    start: usize,
    waiting: VecDeque<Job>,
    /// The rows of paper in the jobs that wait.
    waiting_rows: i32,
}

impl Jobs {
    /// Whether the job in hand has a cut that ends it.
    pub(super) fn has_cut(&self, machine: &Machine) -> bool {
        self.end != JobEnd::OnRequest && machine.layout.paper.has_been_cut()
    }

    /// Whether the job in hand is over, given the bytes that come next.
    pub(super) fn is_over(&self, machine: &Machine, next: &[u8]) -> bool {
        if !self.has_cut(machine) {
            return false;
        }
        self.end != JobEnd::AfterPulses || !may_follow_cut(machine, next)
    }

    /// Ends the job in hand before the byte at `offset`. With `at_cut`, the paper below the last cut stays behind.
    pub(super) fn end_job(&mut self, machine: &mut Machine, offset: usize, at_cut: bool) -> Job {
        let span = self.start..offset;
        self.start = offset;
        machine.take_job(span, at_cut)
    }

    /// Ends the job in hand at its cut, and keeps it until it is collected.
    ///
    /// Jobs that wait share the limit on paper, since they all take memory.
    pub(super) fn queue(&mut self, machine: &mut Machine, offset: usize) {
        let job = self.end_job(machine, offset, true);
        self.waiting_rows += job.strip.dots.height();
        let max_rows = machine.layout.paper.max_rows(&machine.journal);
        if !self.waiting.is_empty() && self.waiting_rows > max_rows {
            machine.journal.exceed(Limit::Paper);
        }
        self.waiting.push_back(job);
    }

    /// The oldest job that waits.
    pub(super) fn collect(&mut self) -> Option<Job> {
        let job = self.waiting.pop_front()?;
        self.waiting_rows -= job.strip.dots.height();
        Some(job)
    }
}

/// Whether the bytes after a cut may yet open the drawer or sound the buzzer for the same receipt.
fn may_follow_cut(machine: &Machine, next: &[u8]) -> bool {
    if !machine.is_working() || machine.macros.is_running() {
        return false;
    }
    match parse(next, &machine.context()) {
        Ok(frame) => matches!(
            frame.command,
            Command::Mechanism(Mechanism::Pulse(_) | Mechanism::Beep { .. }) | Command::RealTime(_)
        ),
        // The next command has not arrived in full, so it is too early to say.
        Err(_) => true,
    }
}
