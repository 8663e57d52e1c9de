//! Jobs that go on over several connections, for programs that connect again for each command.

use std::time::Instant;

use tearoff::EventKind;

use super::polls::Need;
use super::turn::JobStage;
use super::{ClientId, Ending, Spooler};

const INITIALIZE: &[u8] = b"\x1b@";

impl Spooler {
    /// Deals with the client that has the printer and will send no more. Returns false if its job waits for more.
    pub(super) fn leave_or_wait(&mut self, id: ClientId, now: Instant) -> bool {
        if !self.may_go_on_later(id) {
            self.end_turn();
            return true;
        }
        if let Some(next) = self.next_connection_of(id) {
            if self.starts_afresh(next) {
                self.end_turn();
            } else {
                self.pass_turn(id, next, now);
            }
            return true;
        }
        if self.is_stopping {
            self.end_turn();
            return true;
        }
        self.hang_up(id, now);
        self.serve_first_poll()
    }

    /// Whether the job of a client that has closed is kept open for its next connection.
    fn may_go_on_later(&self, id: ClientId) -> bool {
        let client = &self.clients[id];
        let printer = &self.recorder.printer;
        if client.is_post() {
            return false;
        }
        // The rest of the command may never come, and it would then swallow the start of the next job.
        let joins_commands = self.joins_connections && client.ending != Some(Ending::Reset);
        if self.recorder.is_inside_command() && !joins_commands {
            return false;
        }
        match self.recorder.stage() {
            JobStage::Empty => false,
            JobStage::SettingsOnly => {
                let events = printer.report_so_far().events();
                let is_poll = events.iter().any(|event| matches!(event.kind(), EventKind::Reply { .. }));
                !is_poll
            }
            JobStage::Begun | JobStage::Printing => self.joins_connections || printer.has_unfinished_print(),
            JobStage::Cut => self.joins_connections,
        }
    }

    /// The first client in the queue that has connected later from the same place, and does more than poll.
    fn next_connection_of(&mut self, id: ClientId) -> Option<ClientId> {
        let sender = self.clients[id].sender;
        let mut first_unknown = None;
        let mut place = 0;
        while let Some(candidate) = self.clients.in_queue_at(place) {
            place += 1;
            let is_from_sender = self.clients.get(candidate).is_some_and(|client| client.sender == sender);
            if !is_from_sender || candidate < id {
                continue;
            }
            // Inside a command, bytes that look like a poll are its data.
            let need = if self.recorder.is_inside_command() { Need::Turn } else { self.need_of(candidate) };
            match need {
                // An earlier connection whose end has yet to be seen still comes first.
                Need::Turn => return first_unknown.or(Some(candidate)),
                Need::Unknown => first_unknown = first_unknown.or(Some(candidate)),
                Need::Poll(_) => {}
            }
        }
        None
    }

    /// Whether a connection begins a job of its own, so that the open job must not be mixed into it.
    fn starts_afresh(&mut self, next: ClientId) -> bool {
        if self.joins_connections && self.recorder.stage() != JobStage::SettingsOnly {
            return false;
        }
        self.clients.get_mut(next).is_some_and(|client| client.inbox.bytes().starts_with(INITIALIZE))
    }

    /// Lets the next connection go on with the open job.
    fn pass_turn(&mut self, id: ClientId, next: ClientId, now: Instant) {
        let Some(turn) = &mut self.turn else { return };
        turn.client = next;
        turn.note_activity(now);
        if self.clients.first_in_queue() == Some(next) {
            // It is this connection that has waited, and it passes nobody.
            turn.note_others_waiting(false, now);
        }
        self.clients.leave_queue(next);
        self.recorder.continue_input(&self.clients[next]);
        self.remove_client(id);
    }

    /// Closes the connection of a client whose job stays open, since its program may wait for that.
    fn hang_up(&mut self, id: ClientId, now: Instant) {
        let Some(client) = self.clients.get_mut(id) else { return };
        if client.hang_up()
            && let Some(turn) = &mut self.turn
        {
            turn.note_activity(now);
        }
        self.subscriptions.remove(&id);
    }
}
