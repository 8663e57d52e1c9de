//! Posts that print now or never, as ePOS-Print wants: a till that is told of a fault sends the receipt again.

use tokio::sync::oneshot;

use super::{Client, ClientId, Message, PostOutcome, Spooler, SpoolerHandle};
use crate::status::Conditions;

/// What came of a post that prints now or never.
pub(crate) struct Attempt {
    pub(crate) result: AttemptResult,
    /// The four bytes of automatic status afterwards.
    pub(crate) status: [u8; 4],
    pub(crate) conditions: Conditions,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum AttemptResult {
    Printed,
    /// The printer was offline, or stopped in the job. The rest of the job is dropped.
    Stopped,
    /// The printer holds all the data that it can.
    NoRoom,
    /// It was dropped, for this reason.
    Refused(String),
}

/// The state of the printer at one moment.
pub(crate) struct StatusReport {
    status: [u8; 4],
    conditions: Conditions,
    is_stuck: bool,
}

impl SpoolerHandle {
    /// Prints bytes in their turn, unless the printer stops first. With no bytes, it only asks for the status.
    ///
    /// Nothing is printed if the future is dropped before that turn. Returns `None` if the server is stopping.
    pub(crate) async fn print_now_or_never(&self, source: &str, bytes: Vec<u8>) -> Option<Attempt> {
        if bytes.is_empty() {
            let StatusReport { status, conditions, is_stuck } = self.status_report().await?;
            let result = if is_stuck { AttemptResult::Stopped } else { AttemptResult::Printed };
            return Some(Attempt { result, status, conditions });
        }
        let (answer, outcome) = oneshot::channel();
        let slot = self.reserve_slot().await;
        self.add_client(Client::for_attempt(source, bytes, answer, slot));
        let result = match outcome.await.ok()? {
            PostOutcome::Printed(_) => AttemptResult::Printed,
            PostOutcome::Held => AttemptResult::Stopped,
            PostOutcome::NoRoom => AttemptResult::NoRoom,
            PostOutcome::Refused(reason) => AttemptResult::Refused(reason),
        };
        let StatusReport { status, conditions, .. } = self.status_report().await?;
        Some(Attempt { result, status, conditions })
    }

    async fn status_report(&self) -> Option<StatusReport> {
        let (done, report) = oneshot::channel();
        self.send(Message::ReportStatus { done });
        report.await.ok()
    }
}

impl Spooler {
    pub(super) fn status_report(&mut self) -> StatusReport {
        StatusReport {
            // A printer that `DLE DC4 2` has switched off gives no status.
            status: self.automatic_status().try_into().unwrap_or_default(),
            conditions: Conditions::of(&self.recorder.printer),
            is_stuck: self.is_stuck(),
        }
    }

    /// Drops the bytes of an attempt that the printer has not obeyed. What it has printed is kept.
    pub(super) fn drop_attempt(&mut self, id: ClientId) {
        if self.has_turn(id) {
            self.turn = None;
            self.recorder.abort_input();
        }
        self.remove_client(id);
    }
}
