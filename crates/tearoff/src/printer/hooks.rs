//! What `tearoff serve` needs of the printer beyond its public API. Any release may change it.

use std::mem;
use std::time::Duration;

use tearoff_escpos::command::{Pulse, RealTime};
use tearoff_escpos::{Dialect, Scanner};

use super::Printer;
use super::jobs::JobEnd;
use crate::limits::cost;
use crate::machine::Machine;
use crate::{Diagnostic, EventKind, LimitError, Report};

/// Deals with a real-time command that was obeyed when it arrived. What it did still belongs in its job's report.
fn record_again(machine: &mut Machine, command: RealTime) -> bool {
    match command {
        RealTime::Pulse(Pulse { pin, on_ms, off_ms }) => {
            machine.journal.event(EventKind::Pulse { pin, on_ms, off_ms });
            false
        }
        RealTime::Beep { .. } => machine.real_time(command),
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

    /// The report of the job in hand.
    pub fn report_so_far(&self) -> &Report {
        &self.machine.journal.report
    }

    /// Whether a cut has ended the job in hand, but for any pulse that may follow.
    pub fn is_cut(&self) -> bool {
        self.jobs.has_cut(&self.machine)
    }

    /// Whether a command, a line or a page has been begun and not ended.
    pub fn is_midway(&self) -> bool {
        let layout = &self.machine.layout;
        !self.buffer.bytes.is_empty() || layout.has_text_pending() || layout.in_page_mode()
    }

    /// Obeys a real-time command that is no part of the job in hand. Gives its reply, and whether it clears buffers.
    pub fn interrupt(&mut self, command: RealTime) -> (Vec<u8>, bool) {
        let blank = Report::new(self.profile());
        let report = mem::replace(&mut self.machine.journal.report, blank);
        let replies = self.take_replies();
        // The job in hand does not pay for it.
        self.machine.journal.earn(cost::RECORD + 4 * cost::KEPT_BYTE);
        let clears_buffer = self.machine.real_time(command);
        let reply = self.take_replies();
        self.machine.journal.report = report;
        self.machine.journal.replies = replies;
        if clears_buffer {
            self.buffer.discard();
        }
        (reply, clears_buffer)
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
        self.machine.journal.earn(i64::MAX);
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
        self.sort_diagnostics();
        self
    }
}
