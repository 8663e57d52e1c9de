//! Clients that only ask how the printer is, while another client has it. They must not disturb that client's job.
//!
//! A poll often begins with `ESC @` and `ESC = 1`. These are obeyed only if a job follows on the same connection.

use tearoff_escpos::command::Status;
use tearoff_escpos::{Command, Context, Dialect, parse};

use super::inbox::is_status_request;
use super::{Client, ClientId, Spooler};

const INITIALIZE: &[u8] = b"\x1b@";
const SELECT_PRINTER: &[u8] = b"\x1b=\x01";
const KEEP_ALIVE: &[u8] = b"\0";
/// An unfinished command that is longer than this is no request.
const MAX_UNFINISHED_BYTES: usize = 3;
/// More bytes than this are not looked through.
const MAX_POLL_BYTES: usize = 64 << 10;

/// What a client in the queue wants.
pub(super) enum Need {
    Turn,
    Poll(Poll),
    /// It has sent no more than the `ESC @` that begins both a poll and a job. It keeps its place, and hurries nobody.
    Unknown,
}

/// All that a client has waiting, if it is nothing but a poll or the start of one.
#[derive(Default)]
pub(super) struct Poll {
    initializes: bool,
    selects_printer: bool,
    has_real_time_request: bool,
    /// Requests such as `GS r`, which a printer answers only after what was sent before them.
    ordinary_requests: Vec<Status<'static>>,
    /// Whether it ends inside a command.
    is_unfinished: bool,
}

impl Poll {
    fn read(mut bytes: &[u8], dialect: &Dialect) -> Option<Self> {
        let context = Context::at_power_on(dialect);
        let mut poll = Self::default();
        while !bytes.is_empty() {
            let Ok(frame) = parse(bytes, &context) else {
                poll.is_unfinished = true;
                return if bytes.len() <= MAX_UNFINISHED_BYTES { Some(poll) } else { None };
            };
            match frame.command {
                Command::Initialize => poll.initializes = true,
                Command::RealTime(command) if is_status_request(command) => poll.has_real_time_request = true,
                Command::Status(Status::Select(true)) => poll.selects_printer = true,
                Command::Status(Status::ReportPaper) => poll.ordinary_requests.push(Status::ReportPaper),
                Command::Status(Status::ReportDrawer) => poll.ordinary_requests.push(Status::ReportDrawer),
                Command::Status(Status::ReportId(number)) => poll.ordinary_requests.push(Status::ReportId(number)),
                _ if frame.bytes == KEEP_ALIVE => {}
                _ => return None,
            }
            bytes = &bytes[frame.bytes.len()..];
        }
        Some(poll)
    }

    fn asks(&self) -> bool {
        self.has_real_time_request || !self.ordinary_requests.is_empty()
    }

    /// Its commands that are no requests.
    fn setup(&self) -> Vec<u8> {
        let mut setup = Vec::new();
        if self.initializes {
            setup.extend(INITIALIZE);
        }
        if self.selects_printer {
            setup.extend(SELECT_PRINTER);
        }
        setup
    }

    fn into_need(self, client: &Client) -> Need {
        let is_only_keep_alive = self.setup().is_empty() && !self.is_unfinished;
        let is_poll = self.asks() || client.has_polled || is_only_keep_alive;
        if self.is_unfinished && (client.has_ended() || !self.ordinary_requests.is_empty()) {
            Need::Turn
        } else if is_poll {
            Need::Poll(self)
        } else if client.has_ended() {
            // A connection with `ESC @` alone means to reset the printer.
            Need::Turn
        } else {
            Need::Unknown
        }
    }
}

impl Spooler {
    pub(super) fn need_of(&mut self, id: ClientId) -> Need {
        let Some(client) = self.clients.get_mut(id) else { return Need::Unknown };
        if client.is_post() || client.inbox.len() > MAX_POLL_BYTES {
            return Need::Turn;
        }
        match Poll::read(client.inbox.bytes(), self.recorder.printer.dialect()) {
            Some(poll) => poll.into_need(client),
            None => Need::Turn,
        }
    }

    /// The first client in the queue that is known to want something.
    pub(super) fn first_waiting(&mut self) -> Option<(ClientId, Need)> {
        let mut place = 0;
        while let Some(id) = self.clients.in_queue_at(place) {
            match self.need_of(id) {
                Need::Unknown => place += 1,
                need => return Some((id, need)),
            }
        }
        None
    }

    /// Takes out of the front of the queue each client that only polls with real-time requests.
    pub(super) fn serve_real_time_polls(&mut self) {
        while let Some((id, Need::Poll(poll))) = self.first_waiting()
            && poll.ordinary_requests.is_empty()
        {
            self.serve_poll(id, &poll);
        }
    }

    /// Answers the first client that waits, if it only polls. Returns whether it does.
    pub(super) fn serve_first_poll(&mut self) -> bool {
        let Some((id, Need::Poll(poll))) = self.first_waiting() else { return false };
        // A client may ask on another connection to learn that its job is listed.
        if self.recorder.printer.is_cut() && !poll.ordinary_requests.is_empty() {
            self.recorder.end_job();
        }
        self.serve_poll(id, &poll);
        true
    }

    fn serve_poll(&mut self, id: ClientId, poll: &Poll) {
        self.scan_inbox(id);
        self.clients.leave_queue(id);
        if poll.initializes {
            self.subscriptions.remove(&id);
        }
        // A client that has deselected the printer and left must not keep it so.
        let has_current_client_left = self.current_client().is_some_and(|current| self.clients[current].is_finished());
        if poll.selects_printer && has_current_client_left {
            self.recorder.printer.answer(Status::Select(true));
        }
        let Some(client) = self.clients.get_mut(id) else { return };
        for request in &poll.ordinary_requests {
            client.reply(self.recorder.printer.answer(*request), client.cause_of_last_request());
        }
        client.has_polled |= poll.asks();
        if client.has_ended() {
            self.remove_client(id);
        } else if !poll.is_unfinished {
            self.clients.replace_bytes(id, poll.setup());
        }
        self.clients.prune_queue();
    }
}
