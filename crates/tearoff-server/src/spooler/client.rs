//! One sender of bytes: a connection, a program that has the serial port open, or a posted capture.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Instant;

use tearoff::Report;
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot};

use super::inbox::Inbox;

pub(crate) type ClientId = u64;

pub(crate) struct Client {
    /// Its address, `serial`, or the route that it was posted to.
    pub(super) source: Arc<str>,
    pub(super) sender: Sender,
    reply_channel: ReplyChannel,
    /// Add and remove bytes only through `Clients`, which counts them.
    pub(super) inbox: Inbox,
    /// How many bytes its connection has read.
    pub(super) received_bytes: usize,
    /// When it last sent something, or was last kept from doing so.
    pub(super) last_active: Instant,
    /// Is there while its connection waits for permission to read again.
    pub(super) read_more: Option<oneshot::Sender<()>>,
    /// Is there once it will send no more.
    pub(super) ending: Option<Ending>,
    /// Whether it has polled while another client had the printer.
    pub(super) has_polled: bool,
    /// Whether it is in the queue for a turn.
    pub(super) is_queued: bool,
    /// Whether it is a post that is dropped, and not held, if the printer stops.
    pub(super) is_attempt: bool,
    /// Dropping this makes room for another client.
    _slot: OwnedSemaphorePermit,
}

/// Where a client's bytes come from. Only a connection from the same place can go on with an open job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sender {
    Host(IpAddr),
    Serial,
    Post,
}

/// How a client's input has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Closed,
    /// Its system has reset the connection, which drops whatever it had not sent yet.
    Reset,
}

/// Bytes from the printer to a client.
pub(crate) struct Reply {
    pub(crate) bytes: Vec<u8>,
    pub(crate) cause: ReplyCause,
}

/// Why the printer replies, which tells whether the client is likely to wait for it.
#[derive(Clone, Copy)]
pub(crate) enum ReplyCause {
    /// A request in the last of the bytes that have come so far.
    LastRequest { received_bytes: usize },
    /// A request after which the client went on sending.
    EarlierRequest,
    /// Automatic Status Back.
    Change,
}

/// Where the results of a client's bytes go.
pub(crate) enum ReplyChannel {
    /// A connection or the serial port, which gets the printer's replies.
    Stream {
        replies: mpsc::Sender<Reply>,
        /// Is dropped with the client, which tells its connection to close even if it cannot write.
        _close_on_drop: oneshot::Sender<()>,
    },
    /// A web request that waits for its one answer.
    Post(oneshot::Sender<PostOutcome>),
    /// A web request that has had its answer, or a connection that has closed. Its job may go on.
    Gone,
}

/// What became of a posted capture.
pub(crate) enum PostOutcome {
    Printed(Box<PrintedPost>),
    /// The printer has stopped, and will print it once it can.
    Held,
    /// There is no room to hold it.
    NoRoom,
    /// It was dropped, for this reason.
    Refused(String),
}

/// All that a posted capture printed.
pub(crate) struct PrintedPost {
    pub(crate) report: Report,
    pub(crate) jobs: Vec<PostedJob>,
}

/// One of the jobs that a posted capture made.
pub(crate) struct PostedJob {
    pub(crate) id: u64,
    /// Where in the capture it begins.
    pub(crate) offset: usize,
}

impl Client {
    pub(crate) fn new(source: &str, sender: Sender, reply_channel: ReplyChannel, slot: OwnedSemaphorePermit) -> Self {
        Self {
            source: source.into(),
            sender,
            reply_channel,
            inbox: Inbox::default(),
            received_bytes: 0,
            last_active: Instant::now(),
            read_more: None,
            ending: None,
            has_polled: false,
            is_queued: false,
            is_attempt: false,
            _slot: slot,
        }
    }

    /// A capture that has arrived whole.
    pub(crate) fn for_post(bytes: Vec<u8>, answer: oneshot::Sender<PostOutcome>, slot: OwnedSemaphorePermit) -> Self {
        let mut client = Self::new("api", Sender::Post, ReplyChannel::Post(answer), slot);
        client.inbox.push(bytes);
        client.ending = Some(Ending::Closed);
        client
    }

    /// A post that prints now or never.
    pub(super) fn for_attempt(
        source: &str,
        bytes: Vec<u8>,
        answer: oneshot::Sender<PostOutcome>,
        slot: OwnedSemaphorePermit,
    ) -> Self {
        Self { source: source.into(), is_attempt: true, ..Self::for_post(bytes, answer, slot) }
    }

    /// Whether it is an attempt whose sender no longer waits for the answer.
    pub(super) fn is_given_up(&self) -> bool {
        self.is_attempt && matches!(&self.reply_channel, ReplyChannel::Post(answer) if answer.is_closed())
    }

    pub(super) fn is_post(&self) -> bool {
        self.sender == Sender::Post
    }

    /// Whether it will send no more.
    pub(super) fn has_ended(&self) -> bool {
        self.ending.is_some()
    }

    /// Closes its connection. Returns false if that was done before.
    pub(super) fn hang_up(&mut self) -> bool {
        let channel = std::mem::replace(&mut self.reply_channel, ReplyChannel::Gone);
        !matches!(channel, ReplyChannel::Gone)
    }

    /// The cause of a reply to the last bytes that it has sent.
    pub(super) fn cause_of_last_request(&self) -> ReplyCause {
        ReplyCause::LastRequest { received_bytes: self.received_bytes }
    }

    pub(super) fn has_bytes_waiting(&self) -> bool {
        !self.inbox.is_empty()
    }

    /// Whether it will send no more, and the printer has taken all that it sent.
    pub(super) fn is_finished(&self) -> bool {
        self.has_ended() && self.inbox.is_empty()
    }

    /// Sends the printer's reply to a stream. A client that does not read its replies loses them, and delays nobody.
    pub(super) fn reply(&self, bytes: Vec<u8>, cause: ReplyCause) {
        if let ReplyChannel::Stream { replies, .. } = &self.reply_channel
            && !bytes.is_empty()
        {
            let _ = replies.try_send(Reply { bytes, cause });
        }
    }

    /// Does nothing for a stream, or for a post that has had its answer.
    pub(super) fn answer_post(&mut self, outcome: PostOutcome) {
        if !self.is_post() {
            return;
        }
        let channel = std::mem::replace(&mut self.reply_channel, ReplyChannel::Gone);
        if let ReplyChannel::Post(answer) = channel {
            let _ = answer.send(outcome);
        }
    }
}
