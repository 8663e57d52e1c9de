//! Passing on what the printer has to say: replies and automatic status to clients, and its state to the store.

use std::time::Instant;

use tearoff_escpos::command::RealTime;

use super::subscription::Subscription;
use super::{ClientId, ReplyCause, Spooler};
use crate::status::{BusyState, Conditions};

/// How much is shown of the text of a job in which the printer has stopped.
const MAX_SHOWN_TEXT_BYTES: usize = 4096;
/// The request whose reply has the same bytes as a report of Automatic Status Back.
const AUTOMATIC_STATUS_REQUEST: RealTime = RealTime::ReportNow(1);

impl Spooler {
    /// Saves NV memory, and then passes on all that the printer has to say. Returns whether it had a reply.
    pub(super) fn publish(&mut self) -> bool {
        self.publish_for(ReplyCause::EarlierRequest)
    }

    /// The same, for a reply with a known cause.
    pub(super) fn publish_for(&mut self, cause: ReplyCause) -> bool {
        let now = Instant::now();
        if let Err(error) = self.recorder.save_nv_and_check_limits() {
            // A reply would tell the client that its data is safe.
            self.recorder.take_replies();
            self.drop_current_client(&format!("{error:#}"));
        }
        let replies = self.recorder.take_replies();
        let subscription_request = self.recorder.printer.take_subscription();
        let has_reply = !replies.is_empty();
        // A client that waits for a reply after its cut can rely on finding the job.
        if has_reply && self.recorder.printer.is_cut() {
            self.recorder.end_job();
        }
        self.store.set_status(Conditions::of(&self.recorder.printer), self.busy_state());
        if let Some(id) = self.current_client() {
            self.clients[id].reply(replies, cause);
            if let Some((items, first_status)) = subscription_request {
                self.change_subscription(id, items, first_status, now);
            }
        }
        self.send_automatic_status(now);
        has_reply
    }

    /// Follows a client's `GS a`. The printer has answered that with `first_status`, or with nothing if it cancels.
    fn change_subscription(&mut self, id: ClientId, items: u8, first_status: Vec<u8>, now: Instant) {
        if first_status.is_empty() {
            self.subscriptions.remove(&id);
            return;
        }
        let subscription = match self.recorder.printer.status_interval() {
            Some(interval) => Subscription::Periodic { interval, due: now + interval },
            None => Subscription::OnChange { items, last_status: first_status },
        };
        self.subscriptions.insert(id, subscription);
    }

    fn send_automatic_status(&mut self, now: Instant) {
        if self.subscriptions.is_empty() {
            return;
        }
        let status = self.automatic_status();
        for (id, subscription) in &mut self.subscriptions {
            let is_due = subscription.update(&status, now);
            if is_due {
                self.clients[*id].reply(status.clone(), ReplyCause::Change);
            }
        }
    }

    pub(super) fn automatic_status(&mut self) -> Vec<u8> {
        let (status, _clears_buffers) = self.recorder.printer.interrupt(AUTOMATIC_STATUS_REQUEST);
        status
    }

    pub(super) fn busy_state(&self) -> BusyState {
        let printer = &self.recorder.printer;
        if !printer.is_busy() {
            return BusyState::default();
        }
        let text = printer.report_so_far().text();
        let shown_from = text.ceil_char_boundary(text.len().saturating_sub(MAX_SHOWN_TEXT_BYTES));
        BusyState {
            is_busy: true,
            held_bytes: self.clients.waiting_bytes() + printer.held(),
            text_so_far: text[shown_from..].to_owned(),
        }
    }
}
