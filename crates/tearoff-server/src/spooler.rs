//! The thread that owns the printer. Clients use it in turns, in the order in which they began to send.
//!
//! The bytes of the other clients wait in their inboxes, and so do everybody's while the printer is offline.
//! docs/architecture.md has a diagram of the states.
//!
//! This file holds the main loop. Each of the loop's four tasks has a file of its own:
//!
//! - `schedule` gives out turns, and prints the bytes of the client whose turn it is, by the rules in `turn`.
//!   `polls` serves the clients that need no turn, and `reconnect` passes a job on to its sender's next connection.
//! - `real_time` obeys the real-time commands in the bytes that wait.
//! - `publish` passes on the printer's replies and its status.
//! - `receive` handles each `Message` from the rest of the server.

mod attempt;
mod client;
mod clients;
mod handle;
mod inbox;
mod message;
mod output;
mod polls;
mod publish;
mod real_time;
mod receive;
mod reconnect;
mod recorder;
mod schedule;
mod subscription;
mod turn;

use std::collections::BTreeMap;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use crate::store::Store;
pub(crate) use attempt::{Attempt, AttemptResult};
pub(crate) use client::{Client, ClientId, Ending, PostOutcome, PrintedPost, Reply, ReplyCause, ReplyChannel, Sender};
use clients::Clients;
pub(crate) use handle::SpoolerHandle;
pub(crate) use message::{ConditionChange, Message};
pub(crate) use output::JobOutput;
pub(crate) use recorder::Recorder;
use subscription::Subscription;
use turn::Turn;

/// The most clients that may be connected or have data waiting. Any more wait to be accepted.
pub(crate) const MAX_CLIENTS: usize = 4096;

pub(crate) struct Spooler {
    messages: Receiver<Message>,
    recorder: Recorder,
    store: Store,
    /// The silence that ends a job without a cut.
    idle_time: Duration,
    /// Whether every job goes on past the end of its connection, and not only one with an unfinished line.
    joins_connections: bool,
    /// The last time at which the printer was offline or waited in a macro.
    last_stopped_at: Instant,
    clients: Clients,
    /// `None` while no client has the printer.
    turn: Option<Turn>,
    /// The clients that have asked for automatic status.
    subscriptions: BTreeMap<ClientId, Subscription>,
    is_stopping: bool,
}

impl Spooler {
    /// A spooler that does nothing until it is [`run`](Self::run), and the handle that sends it messages.
    pub(crate) fn new(
        recorder: Recorder,
        store: Store,
        idle_time: Duration,
        joins_connections: bool,
    ) -> (Self, SpoolerHandle) {
        let (sender, messages) = mpsc::channel();
        let mut spooler = Self {
            messages,
            recorder,
            store,
            idle_time,
            joins_connections,
            last_stopped_at: Instant::now(),
            clients: Clients::default(),
            turn: None,
            subscriptions: BTreeMap::new(),
            is_stopping: false,
        };
        spooler.publish();
        (spooler, SpoolerHandle::new(sender))
    }

    /// Runs until it is told to stop, and then prints what it has received.
    pub(crate) fn run(mut self) {
        while !self.is_stopping {
            let has_worked = self.work();
            let first_message = if has_worked { None } else { self.wait_for_message() };
            self.receive_messages(first_message);
        }
        while self.work() {}

        let held = self.busy_state().held_bytes;
        if held > 0 {
            self.store.report_error(format!("{held} bytes were still held, and were never printed"));
        }
        self.end_turn();
    }

    /// Does a short piece of work. Returns false if there is nothing to do until a message or a deadline comes.
    fn work(&mut self) -> bool {
        let has_stepped = self.step();
        self.discount_time_stopped();
        let was_busy = self.recorder.printer.is_busy();
        self.obey_waiting_real_time_commands();
        let is_back_online = was_busy && !self.recorder.printer.is_busy();
        self.publish();
        has_stepped || is_back_online
    }

    /// Sleeps until a message comes or the next deadline passes, and tells the printer how long that took.
    fn wait_for_message(&mut self) -> Option<Message> {
        let began = Instant::now();
        let message = match self.next_deadline(began) {
            Some(deadline) => self.messages.recv_timeout(deadline.saturating_duration_since(began)).ok(),
            None => Some(self.messages.recv().unwrap_or(Message::Stop)),
        };
        self.discount_time_stopped();
        // The printer is told only of time spent waiting, because that time refills its allowance of work.
        self.recorder.operate(|printer| printer.advance(began.elapsed()));
        self.publish();
        message
    }

    /// Time for which the printer has stopped counts neither against the client that has it, nor against those that wait.
    fn discount_time_stopped(&mut self) {
        if !self.recorder.printer.is_busy() {
            return;
        }
        self.last_stopped_at = Instant::now();
        if let Some(turn) = &mut self.turn {
            turn.restart_timers(self.last_stopped_at);
        }
    }

    /// The next moment at which there is work even if no message comes.
    fn next_deadline(&self, now: Instant) -> Option<Instant> {
        let status_report = self.subscriptions.values().filter_map(Subscription::deadline).min();
        let end_of_macro_pause = self.recorder.printer.deadline().map(|pause| now + pause);
        let turn_timeout = self.next_timeout().map(|timeout| timeout.at);
        [status_report, end_of_macro_pause, turn_timeout].into_iter().flatten().min()
    }

    /// Handles one batch of messages. Those that come meanwhile wait for the next, so that printing goes on.
    fn receive_messages(&mut self, first: Option<Message>) {
        let mut batch = Vec::from_iter(first);
        batch.extend(self.messages.try_iter().take(MAX_CLIENTS));
        for message in batch {
            self.receive(message);
        }
    }

    /// The client that has the printer.
    fn current_client(&self) -> Option<ClientId> {
        self.turn.as_ref().map(|turn| turn.client)
    }

    fn has_turn(&self, id: ClientId) -> bool {
        self.current_client() == Some(id)
    }

    /// Forgets a client that does not have the printer, which closes its connection.
    fn remove_client(&mut self, id: ClientId) {
        self.clients.remove(id);
        self.subscriptions.remove(&id);
    }
}
