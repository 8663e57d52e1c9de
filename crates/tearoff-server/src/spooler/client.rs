//! One sender of bytes: a connection, a program that has the serial port open, or a posted capture.

use std::sync::Arc;
use std::time::Instant;

use tearoff::Report;
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot};

use super::inbox::Inbox;

pub(crate) type ClientId = u64;

pub(crate) struct Client {
    /// Its address, `serial`, or the route that it was posted to.
    pub(super) source: Arc<str>,
    reply_channel: ReplyChannel,
    /// Add and remove bytes only through `Clients`, which counts them.
    pub(super) inbox: Inbox,
    /// When it last sent something, or was last kept from doing so.
    pub(super) last_active: Instant,
    /// Is there while its connection waits for permission to read again.
    pub(super) read_more: Option<oneshot::Sender<()>>,
    /// Whether it will send no more.
    pub(super) has_ended: bool,
    /// Whether it is in the queue for a turn.
    pub(super) is_queued: bool,
    /// Whether it is a post that is dropped, and not held, if the printer stops.
    pub(super) is_attempt: bool,
    /// Dropping this makes room for another client.
    _slot: OwnedSemaphorePermit,
}

/// Where the results of a client's bytes go.
pub(crate) enum ReplyChannel {
    /// A connection or the serial port, which gets the printer's replies.
    Stream {
        replies: mpsc::Sender<Vec<u8>>,
        /// Is dropped with the client, which tells its connection to close even if it cannot write.
        _close_on_drop: oneshot::Sender<()>,
    },
    /// A web request that waits for its one answer.
    Post(oneshot::Sender<PostOutcome>),
    /// A web request that has had its answer. Its bytes may still be waiting.
    AnsweredPost,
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
    pub(crate) fn new(source: &str, reply_channel: ReplyChannel, slot: OwnedSemaphorePermit) -> Self {
        Self {
            source: source.into(),
            reply_channel,
            inbox: Inbox::default(),
            last_active: Instant::now(),
            read_more: None,
            has_ended: false,
            is_queued: false,
            is_attempt: false,
            _slot: slot,
        }
    }

    /// A capture that has arrived whole.
    pub(crate) fn for_post(bytes: Vec<u8>, answer: oneshot::Sender<PostOutcome>, slot: OwnedSemaphorePermit) -> Self {
        let mut client = Self::new("api", ReplyChannel::Post(answer), slot);
        client.inbox.push(bytes);
        client.has_ended = true;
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
        matches!(self.reply_channel, ReplyChannel::Post(_) | ReplyChannel::AnsweredPost)
    }

    pub(super) fn has_bytes_waiting(&self) -> bool {
        !self.inbox.is_empty()
    }

    /// Whether it will send no more, and the printer has taken all that it sent.
    pub(super) fn is_finished(&self) -> bool {
        self.has_ended && self.inbox.is_empty()
    }

    /// Sends the printer's reply to a stream. A client that does not read its replies loses them, and delays nobody.
    pub(super) fn reply(&self, bytes: Vec<u8>) {
        if let ReplyChannel::Stream { replies, .. } = &self.reply_channel
            && !bytes.is_empty()
        {
            let _ = replies.try_send(bytes);
        }
    }

    /// Does nothing for a stream, or for a post that has had its answer.
    pub(super) fn answer_post(&mut self, outcome: PostOutcome) {
        if !self.is_post() {
            return;
        }
        let channel = std::mem::replace(&mut self.reply_channel, ReplyChannel::AnsweredPost);
        if let ReplyChannel::Post(answer) = channel {
            let _ = answer.send(outcome);
        }
    }
}
