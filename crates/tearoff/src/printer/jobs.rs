//! Where jobs end, and the queue of those that wait to be collected.

pub(super) mod after_cut;
mod unheard;

use std::collections::VecDeque;

use tearoff_escpos::{Arrival, Frame};

use crate::diagnostic::Span;
use crate::machine::Machine;
use crate::{Job, Limit};
pub(super) use after_cut::NextCommand;
use unheard::Unheard;

/// Where the printer ends a job by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum JobEnd {
    /// Nowhere. The caller ends each job.
    #[default]
    OnRequest,
    /// Right after each cut.
    AtCut,
    /// After each cut and the drawer pulses and beeps that follow it.
    AfterPulses,
}

#[derive(Default)]
pub(super) struct Jobs {
    pub(super) end: JobEnd,
    /// The offset of the first byte of the current job.
    start: usize,
    waiting: VecDeque<Job>,
    /// The rows of paper in the jobs that wait.
    waiting_rows: i32,
    /// The last place in the current job where nothing waited to be printed. Only kept for the server.
    last_rest: Option<Place>,
    unheard: Unheard,
}

/// A place in the stream, with what the job had printed by then.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Place {
    offset: usize,
    item_count: usize,
    fed_rows: i32,
}

impl Place {
    fn at(offset: usize, machine: &Machine) -> Self {
        Self { offset, item_count: machine.journal.report.items.len(), fed_rows: machine.layout.paper.fed() }
    }
}

impl Jobs {
    /// Whether the current job has a cut that ends it.
    pub(super) fn has_cut(&self, machine: &Machine) -> bool {
        self.end != JobEnd::OnRequest && machine.layout.paper.has_been_cut()
    }

    /// Which job the first command of these bytes belongs to.
    pub(super) fn place_next(&self, machine: &Machine, next: &[u8]) -> NextCommand {
        if !self.has_cut(machine) {
            NextCommand::SameJob
        } else if self.end == JobEnd::AfterPulses {
            after_cut::look_ahead(machine, next)
        } else {
            NextCommand::NextJob
        }
    }

    /// Whether a real-time command shows that the `held` bytes, which end with its own, lead to no pulse.
    pub(super) fn is_ended_by(&self, arrival: Arrival, machine: &Machine, held: usize) -> bool {
        let holds_other_bytes = held >= arrival.length;
        self.has_cut(machine) && holds_other_bytes && !after_cut::is_pulse_or_beep(arrival.command)
    }

    /// Sees each command of the stream before it is obeyed.
    pub(super) fn watch(&mut self, frame: &Frame, span: Span, machine: &mut Machine) {
        if self.end != JobEnd::AfterPulses {
            self.unheard.watch_capture(frame, span, &mut machine.journal);
            return;
        }
        if !machine.has_unfinished_print() {
            self.last_rest = Some(Place::at(span.offset, machine));
        }
        self.unheard.watch(frame, span, &mut machine.journal);
    }

    /// Where the unfinished line, page or graphic began, unless something has been printed since.
    #[cfg(feature = "internal")]
    pub(super) fn start_of_unfinished_print(&self, machine: &Machine) -> Option<usize> {
        let rest = self.last_rest?;
        if rest == Place::at(rest.offset, machine) { Some(rest.offset) } else { None }
    }

    /// Ends the current job before the byte at `offset`. With `at_cut`, the paper below the last cut stays behind.
    pub(super) fn end_job(&mut self, machine: &mut Machine, offset: usize, at_cut: bool) -> Job {
        let span = self.start..offset;
        self.start = offset;
        self.last_rest = None;
        self.unheard = Unheard::default();
        machine.take_job(span, at_cut)
    }

    /// Ends the current job at an earlier place, since which nothing has been printed. The next job gets all that follows.
    #[cfg(feature = "internal")]
    pub(super) fn end_job_earlier(&mut self, machine: &mut Machine, offset: usize) -> Job {
        let mut job = self.end_job(machine, offset, false);
        let ended = &mut job.report;
        let next = &mut machine.journal.report;
        next.steps.extend(ended.steps.extract_if(.., |step| step.span.offset >= offset));
        next.events.extend(ended.events.extract_if(.., |event| event.offset >= offset));
        next.diagnostics.extend(ended.diagnostics.extract_if(.., |finding| finding.span.offset >= offset));
        self.last_rest = Some(Place::at(offset, machine));
        job
    }

    /// Ends the current job at its cut, and keeps it until it is collected.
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
