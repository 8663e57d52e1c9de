//! What the spooler does with each message: new clients, their bytes, and the operator's actions.

use tokio::sync::oneshot;

use super::turn::JobStage;
use super::{Client, ClientId, ConditionChange, Ending, Message, PostOutcome, Spooler};
use crate::status::Conditions;

impl Spooler {
    pub(super) fn receive(&mut self, message: Message) {
        match message {
            Message::NewClient { id, client } => self.add_client(id, *client),
            Message::Data { id, bytes, read_more } => self.receive_data(id, bytes, read_more),
            Message::EndOfInput { id, ending } => self.end_input(id, ending),
            Message::MakeRoom => self.close_idle_connection(),
            Message::SetConditions { changes, done } => {
                self.set_conditions(changes);
                self.confirm(done);
            }
            Message::PowerCycle { done } => {
                self.power_cycle();
                self.confirm(done);
            }
            Message::ReportStatus { done } => {
                let _ = done.send(self.status_report());
            }
            Message::AddWatchedJob(watched) => self.recorder.output.add_watched(*watched),
            Message::Stop => self.begin_stopping(),
        }
    }

    fn add_client(&mut self, id: ClientId, mut client: Client) {
        if !client.is_post() {
            self.clients.insert(id, client);
        } else if self.clients.is_full() {
            client.answer_post(PostOutcome::NoRoom);
        } else {
            // A post brings all of its bytes with it.
            self.clients.insert(id, client);
            self.request_turn(id);
        }
    }

    fn receive_data(&mut self, id: ClientId, bytes: Vec<u8>, read_more: oneshot::Sender<()>) {
        if self.clients.get(id).is_none() {
            return;
        }
        self.clients.push_bytes(id, bytes, read_more);
        let is_in_job = self.has_turn(id) && self.recorder.stage() != JobStage::Empty;
        if !is_in_job && !self.may_go_on_with_command(id) {
            self.answer_polls_between_jobs(id);
        }
        if self.clients[id].has_bytes_waiting() {
            self.request_turn(id);
        }
        self.clients.resume_reading(id);
    }

    /// Whether a client's first bytes may be the data of a command that the last connection has left unfinished.
    fn may_go_on_with_command(&self, id: ClientId) -> bool {
        let Some(current) = self.current_client() else { return false };
        self.joins_connections
            && self.recorder.is_inside_command()
            && self.clients[current].sender == self.clients[id].sender
    }

    fn end_input(&mut self, id: ClientId, ending: Ending) {
        let Some(client) = self.clients.get_mut(id) else { return };
        client.ending.get_or_insert(ending);
        if client.has_bytes_waiting() || self.has_turn(id) {
            self.request_turn(id);
        } else {
            self.remove_client(id);
        }
    }

    /// Closes the connection that has been idle for longest.
    fn close_idle_connection(&mut self) {
        let Some(id) = self.clients.longest_idle(self.idle_time, self.current_client()) else { return };
        let source = &self.clients[id].source;
        self.store.report_error(format!("closed the idle connection from {source}, to make room for another"));
        self.remove_client(id);
    }

    fn set_conditions(&mut self, mut changes: Vec<ConditionChange>) {
        // Faults are set before any is cleared, so that swapping one for another lets nothing print in between.
        changes.sort_by_key(|change| !change.on);
        for change in changes {
            self.recorder.operate(|printer| printer.set(change.condition, change.on));
        }
    }

    fn power_cycle(&mut self) {
        self.recorder.end_job();
        self.recorder.printer.power_cycle();
        self.clients.clear_inboxes(None);
        self.end_turn();
        self.subscriptions.clear();
    }

    /// Answers the operator, after the results of the action have been published.
    fn confirm(&mut self, done: oneshot::Sender<Conditions>) {
        self.publish();
        let _ = done.send(Conditions::of(&self.recorder.printer));
    }

    fn begin_stopping(&mut self) {
        self.is_stopping = true;
        for id in self.clients.ids() {
            self.end_input(id, Ending::Closed);
        }
    }
}
