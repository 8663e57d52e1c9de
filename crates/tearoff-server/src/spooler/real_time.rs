//! Real-time commands in bytes that wait. A real printer obeys these on arrival, so they cannot wait for a turn.

use tearoff::Printer;
use tearoff_escpos::command::RealTime;

use super::inbox::is_status_request;
use super::{Client, ClientId, PostOutcome, ReplyCause, Spooler};

impl Spooler {
    /// Answers and removes the status requests at the front of an inbox. They need no turn, and belong to no job.
    pub(super) fn answer_polls_between_jobs(&mut self, id: ClientId) {
        let printer = &mut self.recorder.printer;
        let mut replies = Vec::new();
        while let Some(request) = self.clients.take_status_request(id, printer.dialect()) {
            let (reply, _clears_buffers) = printer.interrupt(request);
            replies.extend(reply);
        }
        let client = &self.clients[id];
        let cause =
            if client.has_bytes_waiting() { ReplyCause::EarlierRequest } else { client.cause_of_last_request() };
        client.reply(replies, cause);
    }

    /// Obeys the real-time commands of every client whose bytes the printer is not about to take.
    pub(super) fn obey_waiting_real_time_commands(&mut self) {
        for id in self.clients.unscanned_except(self.client_being_printed()) {
            self.scan_inbox(id);
        }
    }

    /// The client whose bytes the printer takes next. The printer finds the real-time commands in those by itself.
    fn client_being_printed(&self) -> Option<ClientId> {
        if self.recorder.printer.is_busy() {
            return None;
        }
        self.current_client().or(self.clients.first_in_queue())
    }

    /// Whether the printer has stopped, and time alone will not start it.
    pub(super) fn is_stuck(&self) -> bool {
        self.recorder.printer.is_busy() && self.recorder.printer.deadline().is_none()
    }

    /// Whether a client is a post that is sure to be printed without anybody's help.
    fn is_post_with_turn_coming(&self, id: ClientId) -> bool {
        !self.is_stuck() && self.clients.get(id).is_some_and(Client::is_post)
    }

    pub(super) fn scan_inbox(&mut self, id: ClientId) {
        // A post's report must show its real-time commands in their places, so they wait for its turn.
        if self.is_post_with_turn_coming(id) {
            return;
        }
        let mut replies = Vec::new();
        let mut cause = ReplyCause::EarlierRequest;
        while let Some(command) = self.next_real_time_command(id) {
            // While the printer works for another client, anything but a question would disturb that job.
            if is_status_request(command) || self.recorder.printer.is_busy() {
                replies.extend(self.obey_out_of_turn(id, command));
            }
            if self.clients[id].inbox.is_scanned_to_end() {
                cause = self.clients[id].cause_of_last_request();
            }
        }
        self.publish();
        // The post has put the printer back online. It stays unscanned, to be answered if the printer stops again.
        if self.is_post_with_turn_coming(id) {
            return;
        }
        self.clients.mark_scanned(id);
        let Some(client) = self.clients.get_mut(id) else { return };
        client.reply(replies, cause);
        client.answer_post(PostOutcome::Held);
        if client.is_attempt {
            self.drop_attempt(id);
        }
    }

    fn next_real_time_command(&mut self, id: ClientId) -> Option<RealTime> {
        self.clients.get_mut(id)?.inbox.next_real_time_command(self.recorder.printer.dialect())
    }

    /// Obeys the command that was last found in a client's inbox, and returns the printer's reply.
    fn obey_out_of_turn(&mut self, id: ClientId, command: RealTime) -> Vec<u8> {
        let (reply, clears_buffers) = self.recorder.printer.interrupt(command);
        if let Some(client) = self.clients.get_mut(id) {
            client.inbox.mark_obeyed();
        }
        if clears_buffers {
            self.clients.clear_inboxes(Some(id));
        }
        if !is_status_request(command) {
            self.recorder.operate(Printer::resume);
        }
        reply
    }
}
