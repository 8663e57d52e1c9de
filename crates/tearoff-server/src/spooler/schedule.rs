//! Giving clients their turns at the printer, and printing the bytes of the one whose turn it is.

use std::time::Instant;

use super::turn::{ClientState, JobStage, Timeout, TimeoutAction, Turn};
use super::{ClientId, Ending, PostOutcome, ReplyCause, Spooler};

/// The bytes that are printed before the spooler looks at the other clients again.
const SLICE_BYTES: usize = 4096;
/// A slice this short that is answered and prints nothing is a poll, which keeps a job open only for a while.
const MAX_POLL_BYTES: usize = 16;
/// What some programs send now and then, so that a router does not drop their connection.
const KEEP_ALIVE: u8 = 0;

impl Spooler {
    /// Notes that a client has something new for the printer.
    pub(super) fn request_turn(&mut self, id: ClientId) {
        self.clients.mark_unscanned(id);
        if !self.has_turn(id) {
            self.clients.enqueue(id);
        }
    }

    /// Does the next thing that there is to do with the printer. Returns whether there was one.
    pub(super) fn step(&mut self) -> bool {
        let now = Instant::now();
        if self.recorder.printer.is_busy() {
            return false;
        }
        self.clients.prune_queue();
        let Some(id) = self.current_client() else { return self.begin_next_turn() };
        if self.clients[id].is_finished() && self.leave_or_wait(id, now) {
            return true;
        }
        // If connections are joined, what looks like a poll may be the rest of this client's last command.
        let may_end_inside_command = self.recorder.is_inside_command() || self.clients[id].has_bytes_waiting();
        if !(self.joins_connections && may_end_inside_command) {
            self.serve_real_time_polls();
        }
        let are_others_waiting = self.first_waiting().is_some();
        let Some(turn) = &mut self.turn else { return true };
        turn.note_others_waiting(are_others_waiting, now);
        turn.note_cut(self.recorder.printer.is_cut(), now);

        if let Some(timeout) = self.next_timeout()
            && now >= timeout.at
        {
            self.time_out(timeout.action);
        } else if self.clients[id].has_bytes_waiting() {
            self.print_slice(id, now);
        } else {
            return false;
        }
        true
    }

    fn time_out(&mut self, action: TimeoutAction) {
        match action {
            TimeoutAction::EndJob => self.recorder.end_job(),
            TimeoutAction::EndTurn => {
                let was_only_a_poll = self.serve_first_poll();
                if !was_only_a_poll {
                    self.end_turn();
                }
            }
        }
    }

    /// What will happen to the current turn if nothing else does, and when.
    pub(super) fn next_timeout(&self) -> Option<Timeout> {
        let turn = self.turn.as_ref()?;
        let client = &self.clients[turn.client];
        let printer = &self.recorder.printer;
        // A post has a known end and one report, so it is printed in one go.
        if printer.is_busy() || client.is_post() {
            return None;
        }
        let mut stage = self.recorder.stage();
        if stage == JobStage::Cut && printer.is_pulse_coming(client.inbox.iter()) {
            stage = JobStage::Printing;
        }
        let state = if client.has_bytes_waiting() {
            ClientState::Sending
        } else if client.has_ended() {
            ClientState::Closed
        } else {
            ClientState::Silent
        };
        let mut timeout = turn.next_timeout(stage, state, self.idle_time)?;
        // The client that waits may bring the pulse, and can do so only once this connection is seen to end.
        if self.joins_connections && stage == JobStage::Cut && state == ClientState::Silent {
            timeout.at = turn.end_of_wait_for_pulse().unwrap_or(timeout.at);
        }
        Some(timeout)
    }

    /// Gives the printer to the first client in the queue. Returns whether there was one.
    fn begin_next_turn(&mut self) -> bool {
        let Some(id) = self.clients.dequeue() else {
            // The FEED button can print with no client, in hexadecimal dump mode.
            if matches!(self.recorder.stage(), JobStage::Printing | JobStage::Cut) {
                self.recorder.end_job();
            }
            return false;
        };
        if let Some(client) = self.clients.get(id) {
            self.recorder.begin_input(client);
            self.turn = Some(Turn::new(id, client.last_active.max(self.last_stopped_at)));
        }
        true
    }

    /// Prints some of the current client's bytes, and sends it the replies.
    fn print_slice(&mut self, id: ClientId, now: Instant) {
        let is_keep_alive = self.is_keep_alive(id);
        if is_keep_alive && self.recorder.stage() == JobStage::Empty {
            self.clients.replace_bytes(id, Vec::new());
            return;
        }
        let items_before = self.recorder.item_count();
        let is_overdue = self.turn.as_ref().is_some_and(|turn| turn.must_end_at_cut(now));
        let stop_at_cut = is_overdue && !self.clients[id].is_post();
        let fed_bytes = self.feed_slice(id, stop_at_cut);
        self.recorder.end_job_if_too_large();
        let has_printed = self.recorder.item_count() != items_before;

        let client = &self.clients[id];
        let ends_with_request = !client.has_bytes_waiting() && self.recorder.was_last_byte_answered();
        let cause = if ends_with_request { client.cause_of_last_request() } else { ReplyCause::EarlierRequest };
        let was_answered = self.publish_for(cause);
        self.clients.resume_reading(id);

        // Publishing ends the turn if the client has passed a limit.
        let Some(turn) = &mut self.turn else { return };
        let is_poll = was_answered && fed_bytes <= MAX_POLL_BYTES && !has_printed;
        if is_poll {
            turn.note_poll(now, self.idle_time);
        } else if was_answered {
            // The client may have been silent only because it waited for this reply.
            turn.note_activity(now);
        } else if !is_keep_alive {
            turn.note_activity(self.clients[id].last_active);
        }
    }

    /// Whether all that a client has waiting is NULs between commands.
    fn is_keep_alive(&self, id: ClientId) -> bool {
        let inbox = &self.clients[id].inbox;
        let is_only_nuls = inbox.len() <= SLICE_BYTES && inbox.iter().all(|byte| byte == KEEP_ALIVE);
        is_only_nuls && !self.recorder.is_inside_command()
    }

    /// Moves up to a slice of bytes from a client's inbox to the printer, and returns how many.
    fn feed_slice(&mut self, id: ClientId, stop_at_cut: bool) -> usize {
        let mut fed_bytes = 0;
        while fed_bytes < SLICE_BYTES && self.recorder.can_take_bytes() {
            let room = (SLICE_BYTES - fed_bytes).min(self.recorder.bytes_until_next_change());
            // To stop at a cut, the printer must not be fed past it.
            let max_len = if stop_at_cut { 1 } else { room };
            let Some(chunk) = self.clients.take_bytes(id, max_len, self.recorder.printer.dialect()) else { break };
            self.recorder.feed(&chunk);
            fed_bytes += chunk.bytes.len();
            if stop_at_cut && self.recorder.printer.is_cut() {
                break;
            }
        }
        fed_bytes
    }

    /// Takes the printer from the client that has it, and ends that client's job.
    pub(super) fn end_turn(&mut self) {
        let Some(turn) = self.turn.take() else { return };
        let Some(client) = self.clients.get(turn.client) else { return };
        let can_never_print = self.is_stopping && self.recorder.printer.is_busy();
        if client.is_finished() || can_never_print {
            self.finish_client(turn.client);
        } else {
            self.suspend_client(turn.client);
        }
    }

    /// Ends a client's last turn.
    fn finish_client(&mut self, id: ClientId) {
        if self.clients[id].ending == Some(Ending::Reset) {
            self.report_reset(id);
        }
        if let Some(post) = self.recorder.end_input()
            && let Some(client) = self.clients.get_mut(id)
        {
            client.answer_post(PostOutcome::Printed(Box::new(post)));
        }
        self.remove_client(id);
    }

    /// Names a reset that has come in the middle of a job. After a cut or a poll, it has done no harm.
    fn report_reset(&mut self, id: ClientId) {
        const HELP: &str = "a program that closes without reading the printer's replies resets its connection; \
                            read them before closing, or send no status request in the job";
        if !matches!(self.recorder.stage(), JobStage::Begun | JobStage::Printing) {
            return;
        }
        let source = &self.clients[id].source;
        self.store
            .report_error(format!("the connection from {source} was reset, so its job may have lost its end: {HELP}"));
        let message = "the connection was reset inside this command, so the rest of the job never arrived";
        self.recorder.printer.drop_unfinished_command_because(message, HELP);
    }

    /// Ends the turn of a client that may send more. Its next turn starts with the line or command that it left unfinished.
    fn suspend_client(&mut self, id: ClientId) {
        // Unfinished bytes alone are no reason for a new turn, so this is asked before they are put back.
        let needs_turn = self.clients[id].has_bytes_waiting();
        let unfinished = self.recorder.suspend_input();
        self.clients.put_back(id, unfinished);
        self.recorder.end_input();
        if needs_turn {
            self.request_turn(id);
        }
    }

    /// Drops the client that has the printer, with all that it has sent. What it has printed is kept.
    pub(super) fn drop_current_client(&mut self, reason: &str) {
        let Some(turn) = self.turn.take() else {
            self.store.report_error(reason.to_owned());
            return;
        };
        if let Some(client) = self.clients.get_mut(turn.client) {
            client.answer_post(PostOutcome::Refused(reason.to_owned()));
            self.store.report_error(format!("dropped the rest of the data from {}: {reason}", client.source));
        }
        self.recorder.abort_input();
        self.remove_client(turn.client);
    }
}
