//! Judges the status requests that a command's data holds by chance, as the dots of most dithered photos do.
//!
//! The print is whole, and the extra reply harms only a host that reads replies.

use tearoff_escpos::command::{RealTime, Status};
use tearoff_escpos::{Command, Name};

use crate::Rule;
use crate::diagnostic::Span;
use crate::journal::{Journal, command_name, say};

/// A request, and the command whose data holds it.
#[derive(Clone, Copy)]
struct Stray {
    span: Span,
    outer: Name,
}

#[derive(Default)]
pub(crate) struct StrayStatus {
    /// The stream has asked for status on purpose, so its host reads replies.
    host_reads: bool,
    /// The first one of the current job. The others have the same fix, and are not reported.
    first: Option<Stray>,
}

impl StrayStatus {
    /// Sees a status request inside the data of `outer`.
    pub(crate) fn found(&mut self, outer: Name, journal: &mut Journal) {
        if self.first.is_some() {
            return;
        }
        let stray = Stray { span: journal.span, outer };
        self.first = Some(stray);
        if self.host_reads {
            stray.warn(journal);
        } else {
            stray.note(journal);
        }
    }

    /// Sees each command of the stream.
    pub(super) fn watch(&mut self, command: &Command, journal: &mut Journal) {
        if self.host_reads || !asks_for_status(command) {
            return;
        }
        self.host_reads = true;
        let Some(stray) = self.first else { return };
        let mut findings = journal.report.diagnostics.iter();
        if let Some(note) = findings.rposition(|found| found.rule() == Rule::NoEffect && found.span == stray.span) {
            journal.withdraw(note);
        }
        stray.warn(journal);
    }

    pub(super) fn end_job(&mut self) {
        self.first = None;
    }
}

impl Stray {
    fn note(self, journal: &mut Journal) {
        journal.warn_at(
            Rule::NoEffect,
            self.span,
            say!("the data of {} contains a real-time status request, which the printer answers; the print is whole",
                 command_name(self.outer);
                 "keep it as it is; if your program reads replies, discard those that wait before it asks"),
        );
    }

    fn warn(self, journal: &mut Journal) {
        journal.warn_at(
            Rule::RealtimeInData,
            self.span,
            say!("the data of {} contains a real-time status request; the print is whole, but this stream also asks for \
                  status, and may take the extra reply for its answer", command_name(self.outer);
                 "change one dot or byte wherever the data holds this DLE (10) sequence, or discard the replies that \
                  wait before you ask and allow this rule"),
        );
    }
}

/// Whether a real-time command does nothing but reply.
pub(crate) fn only_replies(command: RealTime) -> bool {
    matches!(command, RealTime::ReportStatus(_) | RealTime::ReportNow(_) | RealTime::Handshake)
}

fn asks_for_status(command: &Command) -> bool {
    match command {
        Command::RealTime(command) => only_replies(*command),
        Command::Status(Status::SetAutomaticStatus(items)) => *items != 0,
        Command::Status(
            Status::ReportPaper | Status::ReportDrawer | Status::ReportId(_) | Status::ReportProcessId(_),
        ) => true,
        _ => false,
    }
}
