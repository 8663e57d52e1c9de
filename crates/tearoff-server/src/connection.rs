//! Carrying bytes between a stream and the spooler, no faster than the spooler takes them. TCP and serial share this.

mod held_replies;

use std::io::{self, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tokio::io::{AsyncWrite, AsyncWriteExt};
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot, watch};
use tokio::time::{Instant, sleep, sleep_until};

use crate::spooler::{Client, ClientId, Ending, Message, Reply, ReplyChannel, Sender, SpoolerHandle};
use held_replies::{Due, HeldReplies, Progress, Reading};

pub(crate) const READ_SIZE: usize = 16 << 10;
/// Replies that may wait for a client to read them, beyond what the system holds. Any more are dropped.
const MAX_QUEUED_REPLIES: usize = 1024;
/// How long a client has to read its last replies, once the spooler is done with it.
const LAST_REPLIES_TIMEOUT: Duration = Duration::from_secs(10);

/// The reading side of a stream.
pub(crate) trait ByteSource {
    /// The next bytes, or none at the end.
    async fn read_some(&mut self) -> io::Result<Vec<u8>>;
}

/// A stream that the spooler knows as a client. Its two directions run side by side in one task.
pub(crate) struct Connection<'a> {
    spooler: &'a SpoolerHandle,
    id: ClientId,
    sender: Sender,
    progress: watch::Sender<Progress>,
    /// The system reports a reset only once, to a read or to a write.
    was_reset: AtomicBool,
}

/// What the printer sends to one client.
pub(crate) struct Replies {
    queue: mpsc::Receiver<Reply>,
    /// Closes when the spooler is done with the client.
    hung_up: oneshot::Receiver<()>,
}

impl Replies {
    /// Waits until the spooler is done with the client.
    pub(crate) async fn hung_up(&mut self) {
        let _ = (&mut self.hung_up).await;
    }
}

impl<'a> Connection<'a> {
    /// Tells the spooler of a new client.
    pub(crate) fn open(
        spooler: &'a SpoolerHandle,
        source: &str,
        sender: Sender,
        slot: OwnedSemaphorePermit,
    ) -> (Self, Replies) {
        let (replies, queue) = mpsc::channel(MAX_QUEUED_REPLIES);
        let (_close_on_drop, hung_up) = oneshot::channel();
        let channel = ReplyChannel::Stream { replies, _close_on_drop };
        let id = spooler.add_client(Client::new(source, sender, channel, slot));
        let connection =
            Self { spooler, id, sender, progress: watch::Sender::default(), was_reset: AtomicBool::new(false) };
        (connection, Replies { queue, hung_up })
    }

    /// Passes on `first_bytes` and all else that the client sends, until it ends or the spooler hangs up.
    pub(crate) async fn forward_input(&self, first_bytes: Vec<u8>, mut source: impl ByteSource) {
        let mut bytes = first_bytes;
        while !bytes.is_empty() {
            self.progress.send_modify(|progress| progress.note_read(bytes.len(), Instant::now()));
            let (read_more, permission) = oneshot::channel();
            self.spooler.send(Message::Data { id: self.id, bytes, read_more });
            let has_hung_up = permission.await.is_err();
            if has_hung_up {
                break;
            }
            self.progress.send_modify(|progress| progress.reading = Reading::Since(Instant::now()));
            bytes = self.unless_failed(source.read_some().await);
        }
        self.end_input();
    }

    /// Tells the spooler that the client will send no more.
    pub(crate) fn end_input(&self) {
        self.progress.send_modify(|progress| progress.reading = Reading::Ended);
        let ending = if self.was_reset.load(Ordering::Relaxed) { Ending::Reset } else { Ending::Closed };
        self.spooler.send(Message::EndOfInput { id: self.id, ending });
    }

    /// Writes the replies until the spooler is done with the client.
    pub(crate) async fn write_replies(&self, replies: Replies, writer: impl AsyncWrite + Unpin) {
        let Replies { queue, hung_up } = replies;
        let give_up = async {
            let _ = hung_up.await;
            sleep(LAST_REPLIES_TIMEOUT).await;
        };
        tokio::select! {
            () = self.write_when_due(queue, writer) => {}
            () = give_up => {}
        }
    }

    async fn write_when_due(&self, mut queue: mpsc::Receiver<Reply>, mut writer: impl AsyncWrite + Unpin) {
        let mut progress_changes = self.progress.subscribe();
        let mut held = HeldReplies::default();
        loop {
            let progress = *progress_changes.borrow_and_update();
            // Only a network connection can be reset by a reply.
            let due = if self.sender == Sender::Serial && !held.is_empty() { Due::Now } else { held.due(&progress) };
            tokio::select! {
                biased;
                _ = progress_changes.changed(), if !held.is_empty() => {}
                () = wait_until(due) => self.write(&held.take(&progress), &mut writer).await,
                reply = queue.recv() => {
                    let Some(reply) = reply else { break };
                    held.add(reply, &self.progress.borrow(), Instant::now());
                }
            }
        }
        let last_replies = held.take(&self.progress.borrow());
        self.write(&last_replies, &mut writer).await;
    }

    /// A client that has stopped reading may still be sending, so a failure ends nothing.
    async fn write(&self, bytes: &[u8], writer: &mut (impl AsyncWrite + Unpin)) {
        self.unless_failed(writer.write_all(bytes).await);
    }

    /// The result of a read or a write, or nothing if it has failed. Takes note of a reset.
    fn unless_failed<T: Default>(&self, result: io::Result<T>) -> T {
        if let Err(error) = &result
            && matches!(error.kind(), ErrorKind::ConnectionReset | ErrorKind::ConnectionAborted)
        {
            self.was_reset.store(true, Ordering::Relaxed);
        }
        result.unwrap_or_default()
    }
}

async fn wait_until(due: Due) {
    match due {
        Due::Now => {}
        Due::At(time) => sleep_until(time).await,
        Due::NotYet => std::future::pending().await,
    }
}
