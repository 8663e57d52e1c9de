//! How connections and web requests reach the spooler's thread.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use super::{Client, ClientId, MAX_CLIENTS, Message};

/// While a new client waits for a slot, the spooler is asked this often to close an idle connection.
const MAKE_ROOM_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Clone)]
pub(crate) struct SpoolerHandle {
    messages: mpsc::Sender<Message>,
    /// Has one permit for each client that there is room for.
    slots: Arc<Semaphore>,
    next_id: Arc<AtomicU64>,
}

impl SpoolerHandle {
    pub(super) fn new(messages: mpsc::Sender<Message>) -> Self {
        Self { messages, slots: Arc::new(Semaphore::new(MAX_CLIENTS)), next_id: Arc::default() }
    }

    /// Once the spooler has stopped, a message is dropped, and with it any channel that waits for an answer.
    pub(crate) fn send(&self, message: Message) {
        let _ = self.messages.send(message);
    }

    /// Waits until there is room for one more client.
    pub(crate) async fn reserve_slot(&self) -> OwnedSemaphorePermit {
        loop {
            let free_slot = self.slots.clone().acquire_owned();
            if let Ok(Ok(slot)) = timeout(MAKE_ROOM_INTERVAL, free_slot).await {
                return slot;
            }
            self.send(Message::MakeRoom);
        }
    }

    pub(crate) fn add_client(&self, client: Client) -> ClientId {
        let id = self.next_id.fetch_add(1, Ordering::Relaxed);
        self.send(Message::NewClient { id, client: Box::new(client) });
        id
    }
}
