//! The thread that owns the printer. Hosts have it in turns, in the order in which they began to send.
//!
//! The bytes of the other hosts, and of all while the printer is offline, wait in their inboxes, where real-time
//! commands are picked out and answered.

mod host;
mod inbox;
mod intake;
mod press;
mod subscription;
mod turn;

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use tearoff::Condition;
use tearoff_escpos::command::RealTime;
use tokio::sync::oneshot;

use crate::board::{Board, Load, State};
pub(crate) use host::{Delivery, Host, HostId, Link, Posted};
pub(crate) use press::Press;
use subscription::Subscription;
use turn::{Due, Stage, Turn};

/// Hosts that are connected or have data waiting. Any more wait to be accepted.
pub(crate) const MAX_HOSTS: usize = 4096;
/// Bytes printed between looks at the other hosts.
const SLICE: usize = 4096;
/// A slice this short that is answered and prints nothing is a poll, which does not keep a job open.
const POLL: usize = 16;
/// Bytes of text shown of a job in which the printer has stopped.
const SHOWN: usize = 4096;

pub(crate) enum Message {
    Arrived(HostId, Box<Host>),
    /// Bytes, and the way to ask for more. Dropping that hangs up.
    Sent(HostId, Vec<u8>, oneshot::Sender<()>),
    Ended(HostId),

    /// No more hosts can be admitted.
    MakeRoom,
    Set(Vec<(Condition, bool)>, oneshot::Sender<State>),
    PowerCycle(oneshot::Sender<State>),
    Stop,
}

pub(crate) struct Spooler {
    messages: Receiver<Message>,
    press: Press,
    board: Board,
    idle: Duration,
    hosts: BTreeMap<HostId, Host>,
    turn: Option<Turn>,
    queue: VecDeque<HostId>,
    /// Hosts with bytes that have been neither printed nor searched for real-time commands.
    unheard: BTreeSet<HostId>,
    subscriptions: BTreeMap<HostId, Subscription>,
    /// The bytes in all inboxes.
    waiting: usize,
    stopping: bool,
}

impl Spooler {
    pub(crate) fn new(press: Press, board: Board, idle: Duration) -> (Self, Sender<Message>) {
        let (sender, messages) = mpsc::channel();
        let mut spooler = Self {
            messages,
            press,
            board,
            idle,
            hosts: BTreeMap::new(),
            turn: None,
            queue: VecDeque::new(),
            unheard: BTreeSet::new(),
            subscriptions: BTreeMap::new(),
            waiting: 0,
            stopping: false,
        };
        spooler.settle();
        (spooler, sender)
    }

    /// Runs until told to stop, and then prints what it has received.
    pub(crate) fn run(mut self) {
        loop {
            let has_worked = self.step() | self.overhear();
            self.settle();
            if self.stopping {
                if has_worked { continue } else { break }
            }
            let began = Instant::now();
            let first = match self.deadline(began) {
                _ if has_worked => None,
                Some(deadline) => self.messages.recv_timeout(deadline.saturating_duration_since(began)).ok(),
                None => Some(self.messages.recv().unwrap_or(Message::Stop)),
            };
            // Only time spent waiting counts, since the printer earns back work by it.
            if !has_worked {
                self.excuse_delay();
                self.press.work(|printer| printer.advance(began.elapsed()));
                self.settle();
            }
            let arrived: Vec<_> = first.into_iter().chain(self.messages.try_iter().take(MAX_HOSTS)).collect();
            arrived.into_iter().for_each(|message| self.receive(message));
        }
        if let held @ 1.. = self.load().held {
            self.board.complain(format!("{held} bytes were still held, and were never printed"));
        }
        self.end_turn();
    }

    fn owner(&mut self) -> Option<&mut Host> {
        self.hosts.get_mut(&self.turn.as_ref()?.host)
    }

    /// Time for which the printer has stopped is not held against the host that has it.
    fn excuse_delay(&mut self) {
        if let Some(turn) = self.turn.as_mut().filter(|_| self.press.printer.is_busy()) {
            (turn.quiet_since, turn.wanted_since) = (Instant::now(), None);
        }
    }

    /// What the turn in hand comes to next, and when.
    fn next_due(&self) -> Option<(Instant, Due)> {
        let turn = self.turn.as_ref().filter(|_| !self.press.printer.is_busy())?;
        let host = &self.hosts[&turn.host];
        // A capture has a known end, and one report, so it is printed in one go.
        turn.next(self.press.stage(), !host.inbox.is_empty(), self.idle).filter(|_| !host.is_post())
    }

    fn deadline(&self, now: Instant) -> Option<Instant> {
        let reports = self.subscriptions.values().filter_map(Subscription::deadline);
        let macro_pause = self.press.printer.deadline().map(|pause| now + pause);
        reports.chain(macro_pause).chain(self.next_due().map(|(when, _)| when)).min()
    }

    /// Does the next thing that there is to do with the printer, and says whether there was one.
    fn step(&mut self) -> bool {
        let now = Instant::now();
        if self.press.printer.is_busy() {
            return false;
        }
        self.prune_queue();
        let Some(turn) = &mut self.turn else { return self.begin_turn() };
        turn.wanted_since = turn.wanted_since.or(Some(now)).filter(|_| !self.queue.is_empty());
        turn.cut_at = turn.cut_at.or(Some(now)).filter(|_| self.press.printer.is_cut());
        let host = &self.hosts[&turn.host];
        match self.next_due().filter(|(when, _)| now >= *when) {
            _ if host.ended && host.inbox.is_empty() => self.end_turn(),
            Some((_, Due::GiveWay)) => self.end_turn(),
            Some((_, Due::EndJob)) => self.press.end_job(),
            None if host.inbox.is_empty() => return false,
            None => self.print_slice(now),
        }
        true
    }

    /// Passes over hosts that no longer need the turn that they asked for, so that nobody gives way for nothing.
    fn prune_queue(&mut self) {
        while let Some(id) = self.queue.front() {
            match self.hosts.get_mut(id) {
                Some(host) if host.ended || !host.inbox.is_empty() => return,
                Some(host) => host.queued = false,
                None => {}
            }
            self.queue.pop_front();
        }
    }

    fn begin_turn(&mut self) -> bool {
        let Some(id) = self.queue.pop_front() else {
            // FEED alone can print, in hexadecimal dump mode.
            if matches!(self.press.stage(), Stage::Printing | Stage::Cut) {
                self.press.end_job();
            }
            return false;
        };
        if let Some(host) = self.hosts.get_mut(&id) {
            host.queued = false;
            self.press.begin(host.source.clone(), host.is_post());
            self.turn = Some(Turn::new(id, host.heard));
        }
        true
    }

    fn print_slice(&mut self, now: Instant) {
        let Some(turn) = &mut self.turn else { return };
        let Some(host) = self.hosts.get_mut(&turn.host) else { return };
        let (items, press) = (self.press.printer.report_so_far().items().len(), &mut self.press);
        // To stop at a cut, the printer must not be fed past it.
        let seeks_cut = turn.is_long(now) && !host.is_post();
        let mut count = 0;
        while count < SLICE && !host.inbox.is_empty() && !press.printer.is_busy() && !press.has_refused() {
            let most = if seeks_cut { 1 } else { (SLICE - count).min(press.room()) };
            let (bytes, is_obeyed) = host.inbox.take(most, press.printer.dialect());
            press.feed(&bytes, is_obeyed);
            count += bytes.len();
            if seeks_cut && press.printer.is_cut() {
                break;
            }
        }
        press.trim();
        self.waiting -= count;
        let (id, has_printed) = (turn.host, press.printer.report_so_far().items().len() != items);
        let was_answered = self.settle();
        self.read_on(id);
        let is_poll = was_answered && count <= POLL && !has_printed;
        if let Some((turn, host)) = self.turn.as_mut().zip(self.hosts.get(&id)).filter(|_| !is_poll) {
            // A host may have been silent only because it awaited this reply.
            turn.quiet_since = if was_answered { now } else { turn.quiet_since.max(host.heard) };
        }
    }

    /// Takes the printer from the host that has it. One that has more to say goes on from where it was, later.
    fn end_turn(&mut self) {
        let Some(Turn { host: id, .. }) = self.turn.take() else { return };
        let Some(host) = self.hosts.get_mut(&id) else { return };
        let has_more = !host.inbox.is_empty();
        if self.stopping && self.press.printer.is_busy() || host.ended && !has_more {
            if let Some(delivery) = self.press.finish() {
                host.answer(Posted::Printed(Box::new(delivery)));
            }
            return self.dismiss(id);
        }
        let unfinished = self.press.suspend();
        self.waiting += unfinished.len();
        host.inbox.put_back(unfinished);
        self.press.finish();
        if has_more {
            self.enqueue(id);
        }
    }

    /// Passes on all that the printer has to say, once NV memory is safe. Says whether its host was answered.
    fn settle(&mut self) -> bool {
        let now = Instant::now();
        if let Err(error) = self.press.settle() {
            self.hang_up(&format!("{error:#}"));
        }
        let (replies, request) = (self.press.printer.take_replies(), self.press.printer.take_subscription());
        let is_answered = !replies.is_empty();
        // A host that waits for a reply after its cut can count on finding the job.
        if is_answered && self.press.printer.is_cut() {
            self.press.end_job();
        }
        self.board.show(State::of(&self.press.printer), self.load());
        if let Some(id) = self.turn.as_ref().map(|turn| turn.host) {
            self.hosts[&id].reply(replies);
            if let Some((items, status)) = request {
                match Subscription::new(items, status, self.press.printer.status_interval(), now) {
                    Some(subscription) => self.subscriptions.insert(id, subscription),
                    None => self.subscriptions.remove(&id),
                };
            }
        }
        if !self.subscriptions.is_empty() {
            let (status, _) = self.press.printer.interrupt(RealTime::ReportNow(1));
            for (id, subscription) in &mut self.subscriptions {
                if subscription.wants(&status, now) {
                    self.hosts[id].reply(status.clone());
                }
            }
        }
        is_answered
    }

    fn load(&self) -> Load {
        let printer = &self.press.printer;
        if !printer.is_busy() {
            return Load::default();
        }
        let text = printer.report_so_far().text();
        let printed = text[text.ceil_char_boundary(text.len().saturating_sub(SHOWN))..].to_owned();
        Load { busy: true, held: self.waiting + printer.held(), printed }
    }

    /// Drops the host that has the printer, with all that it has sent, and keeps what it printed.
    fn hang_up(&mut self, reason: &str) {
        self.press.printer.take_replies();
        let Some(host) = self.owner() else { return self.board.complain(reason.to_owned()) };
        host.answer(Posted::Refused(reason.to_owned()));
        let trouble = format!("dropped the rest of the data from {}: {reason}", host.source);
        self.board.complain(trouble);
        self.press.suspend();
        self.press.finish();
        if let Some(turn) = self.turn.take() {
            self.dismiss(turn.host);
        }
    }
}
