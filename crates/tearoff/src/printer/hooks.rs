//! What `tearoff serve` needs of the printer beyond its public API. Any release may change it.

use std::mem;
use std::time::Duration;

use tearoff_escpos::command::{Pulse, RealTime, Status};
use tearoff_escpos::{Dialect, Scanner, parse};

use super::Printer;
use super::jobs::{JobEnd, NextCommand, after_cut};
use crate::limits::cost;
use crate::machine::Machine;
use crate::{Diagnostic, EventKind, Job, LimitError, Report, Rule, Severity, Step};

/// Deals with a real-time command that was obeyed when it arrived. What it did still belongs in its job's report.
fn record_again(machine: &mut Machine, command: RealTime) -> bool {
    match command {
        RealTime::Pulse(Pulse { pin, on_ms, off_ms }) => {
            machine.journal.event(EventKind::Pulse { pin, on_ms, off_ms });
            false
        }
        RealTime::Beep { times, on_ms } => {
            machine.journal.event(EventKind::Beep { times, on_ms });
            false
        }
        _ => false,
    }
}

#[doc(hidden)]
impl Printer {
    /// Ends a job after each cut and the pulses that follow it, and leaves automatic status to the caller, so that one
    /// client's `ESC @` does not end another's.
    pub fn shared(mut self) -> Self {
        self.jobs.end = JobEnd::AfterPulses;
        self.machine.status.delegate_automatic_status();
        self.with_real_waits().with_listing()
    }

    /// How its commands are framed.
    pub fn dialect(&self) -> &Dialect {
        self.profile().dialect()
    }

    /// The time between automatic status reports, on a model that reports by the clock rather than on change.
    pub fn status_interval(&self) -> Option<Duration> {
        match self.profile().quirks().asb_interval_ms {
            0 => None,
            milliseconds => Some(Duration::from_millis(milliseconds.into())),
        }
    }

    /// The n of the latest `GS a` since the last call, or 0 for `ESC @`, and the status at that moment.
    pub fn take_subscription(&mut self) -> Option<(u8, Vec<u8>)> {
        self.machine.status.take_subscription()
    }

    /// The report of the current job.
    pub fn report_so_far(&self) -> &Report {
        &self.machine.journal.report
    }

    /// Whether a cut has ended the current job, but for any pulse that may follow.
    pub fn is_cut(&self) -> bool {
        self.jobs.has_cut(&self.machine)
    }

    /// Whether the bytes that it will be fed next open the drawer or beep for the job that has been cut.
    pub fn is_pulse_coming(&self, next: impl Iterator<Item = u8>) -> bool {
        let mut bytes = self.buffer.bytes.clone();
        bytes.extend(next.take(after_cut::MAX_BYTES_TO_PULSE));
        after_cut::look_ahead(&self.machine, &bytes) == NextCommand::SameJob
    }

    /// Whether a line, a page or a graphic has been begun and not printed.
    pub fn has_unfinished_print(&self) -> bool {
        self.machine.has_unfinished_print()
    }

    /// Whether a command, a line, a page or a graphic has been begun and not ended.
    pub fn is_midway(&self) -> bool {
        !self.buffer.bytes.is_empty() || self.has_unfinished_print()
    }

    /// The offset before which the bytes have printed all that the job has, and after which they have printed nothing.
    ///
    /// There is none while a line that has wrapped is unfinished, or a page that has been printed stays open.
    pub fn end_of_finished_part(&self) -> Option<usize> {
        if self.has_unfinished_print() {
            self.jobs.start_of_unfinished_print(&self.machine)
        } else {
            Some(self.buffer.offset)
        }
    }

    /// Tears off the job up to [`end_of_finished_part`](Self::end_of_finished_part). The rest begins the next job.
    pub fn take_finished_part(&mut self) -> Option<Job> {
        let offset = self.end_of_finished_part()?;
        Some(self.jobs.end_job_earlier(&mut self.machine, offset))
    }

    /// The next command that it takes to print the unfinished page, line or graphic.
    pub fn command_to_flush(&self) -> Option<&'static [u8]> {
        self.machine.command_to_flush()
    }

    /// Drops an unfinished command whose cause is known to lie outside the stream, and reports it in these words.
    pub fn drop_unfinished_command_because(&mut self, message: &str, help: &str) {
        if self.is_busy() || self.buffer.bytes.is_empty() {
            return;
        }
        let Err(incomplete) = parse(&self.buffer.bytes, &self.machine.context()) else { return };
        let span = self.buffer.span();
        self.machine.journal.warn_at(Rule::TruncatedCommand, span, || (message.to_owned(), help.to_owned()));
        self.machine.journal.report.steps.push(Step::unfinished(incomplete.name, span));
        self.buffer.discard();
    }

    /// Obeys a real-time command that is no part of the current job. Gives its reply, and whether it clears buffers.
    pub fn interrupt(&mut self, command: RealTime) -> (Vec<u8>, bool) {
        let mut clears_buffer = false;
        let reply = self.outside_job(|machine| clears_buffer = machine.real_time(command));
        if clears_buffer {
            self.buffer.discard();
        }
        (reply, clears_buffer)
    }

    /// Answers a request that is no part of the current job.
    pub fn answer(&mut self, request: Status) -> Vec<u8> {
        self.outside_job(|machine| machine.answer(request))
    }

    /// Does something that leaves no trace in the job's report, and gives the reply.
    fn outside_job(&mut self, action: impl FnOnce(&mut Machine)) -> Vec<u8> {
        const LONGEST_REPLY: i64 = 128;
        let blank = Report::new(self.profile());
        let report = mem::replace(&mut self.machine.journal.report, blank);
        let replies = self.take_replies();
        // The current job does not pay for it.
        self.machine.journal.earn(cost::RECORD + LONGEST_REPLY * cost::KEPT_BYTE);
        action(&mut self.machine);
        let reply = self.take_replies();
        self.machine.journal.report = report;
        self.machine.journal.replies = replies;
        reply
    }

    /// Carries on with the data that it holds, if an interruption has put it back online.
    pub fn resume(&mut self) -> Result<(), LimitError> {
        self.act(|_| ())
    }

    /// Feeds it bytes whose real-time commands have been obeyed already.
    pub fn feed_again(&mut self, bytes: &[u8]) -> Result<(), LimitError> {
        self.feed_with(bytes, record_again)
    }

    /// Gives back the bytes that it has not obeyed, as if it had never been fed them.
    pub fn take_held(&mut self) -> Vec<u8> {
        self.buffer.unfinished = None;
        self.buffer.scanner = Scanner::default();
        mem::take(&mut self.buffer.bytes)
    }

    /// Readies it for another client: no unfinished line or page runs into that one's, and none of its work is spent.
    pub fn hand_over(&mut self) {
        self.machine.recover();
        self.renew_work();
    }

    /// Gives it all the work that its limits allow.
    pub fn renew_work(&mut self) {
        self.machine.journal.earn(i64::MAX);
    }
}

#[doc(hidden)]
impl Job {
    /// With the findings of a project's check, at the severities that it gives them, in place of the printer's own.
    pub fn with_findings(mut self, findings: Vec<(Severity, Diagnostic)>) -> Self {
        self.report.diagnostics.clear();
        for (severity, mut finding) in findings {
            finding.severity = severity;
            self.report.diagnostics.push(finding);
        }
        self
    }
}

#[doc(hidden)]
impl LimitError {
    /// With its offset counted from a byte of the stream.
    pub fn counted_from(mut self, start: usize) -> Self {
        self.offset = self.offset.saturating_sub(start);
        self
    }
}

#[doc(hidden)]
impl Report {
    /// With offsets counted from a byte of the stream.
    pub fn counted_from(mut self, start: usize) -> Self {
        self.rebase(start);
        self
    }

    /// With findings that the printer could not make itself.
    pub fn amended(mut self, findings: impl IntoIterator<Item = Diagnostic>) -> Self {
        self.diagnostics.extend(findings);
        Diagnostic::drop_repeated_clipping(&mut self.diagnostics);
        self.sort_diagnostics();
        self
    }
}
