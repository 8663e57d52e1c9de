//! Carrying bytes between a stream and the spooler, no faster than the spooler takes them. TCP and serial share this.

use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::sync::{OwnedSemaphorePermit, mpsc, oneshot};
use tokio::time::sleep;

use crate::spooler::{Client, ClientId, Message, ReplyChannel, SpoolerHandle};

const READ_SIZE: usize = 16 << 10;
/// Replies that may wait for a client to read them, beyond what the system holds. Any more are dropped.
const MAX_QUEUED_REPLIES: usize = 1024;
/// How long a client has to read its last replies, once the spooler is done with it.
const LAST_REPLIES_TIMEOUT: Duration = Duration::from_secs(10);

/// The two directions between one stream and the spooler.
pub(crate) struct Connection<'a> {
    pub(crate) input: Input<'a>,
    pub(crate) replies: Replies,
}

/// From the client to the printer.
pub(crate) struct Input<'a> {
    spooler: &'a SpoolerHandle,
    id: ClientId,
}

/// From the printer to the client.
pub(crate) struct Replies {
    queue: mpsc::Receiver<Vec<u8>>,
    /// Closes when the spooler has removed the client.
    client_removed: oneshot::Receiver<()>,
}

impl<'a> Connection<'a> {
    /// Tells the spooler of a new client.
    pub(crate) fn open(spooler: &'a SpoolerHandle, source: &str, slot: OwnedSemaphorePermit) -> Self {
        let (replies, queue) = mpsc::channel(MAX_QUEUED_REPLIES);
        let (_close_on_drop, client_removed) = oneshot::channel();
        let id = spooler.add_client(Client::new(source, ReplyChannel::Stream { replies, _close_on_drop }, slot));
        Self { input: Input { spooler, id }, replies: Replies { queue, client_removed } }
    }
}

impl Input<'_> {
    /// Passes on `first_bytes` and all else that the client sends, until it ends or the spooler hangs up.
    pub(crate) async fn forward(self, first_bytes: Vec<u8>, mut reader: impl AsyncRead + Unpin) {
        let mut bytes = first_bytes;
        while !bytes.is_empty() {
            let (read_more, permission) = oneshot::channel();
            self.spooler.send(Message::Data { id: self.id, bytes, read_more });
            let has_hung_up = permission.await.is_err();
            if has_hung_up {
                break;
            }
            bytes = read_some(&mut reader).await;
        }
        self.end();
    }

    /// Tells the spooler that the client will send no more.
    pub(crate) fn end(self) {
        self.spooler.send(Message::EndOfInput { id: self.id });
    }
}

impl Replies {
    /// Waits until the spooler has removed the client.
    pub(crate) async fn client_removed(&mut self) {
        let _ = (&mut self.client_removed).await;
    }

    /// Writes the replies until the spooler is done with the client.
    pub(crate) async fn write_to(mut self, mut writer: impl AsyncWrite + Unpin) {
        let write_all = async {
            while let Some(reply) = self.queue.recv().await {
                // A client that has stopped reading may still be sending, so a failure ends nothing.
                let _ = writer.write_all(&reply).await;
            }
        };
        let give_up = async {
            let _ = self.client_removed.await;
            sleep(LAST_REPLIES_TIMEOUT).await;
        };
        tokio::select! {
            () = write_all => {}
            () = give_up => {}
        }
    }
}

/// The next bytes, or none at the end. A reset ends a job as a close does.
pub(crate) async fn read_some(reader: &mut (impl AsyncRead + Unpin)) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(READ_SIZE);
    let _ = reader.read_buf(&mut bytes).await;
    bytes
}
