//! All the clients, the order in which they wait for a turn, and the limits on the bytes that they have waiting.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ops::Index;
use std::time::{Duration, Instant};

use tearoff_escpos::Dialect;
use tearoff_escpos::command::RealTime;
use tokio::sync::oneshot;

use super::client::{Client, ClientId, PostOutcome};
use super::inbox::Chunk;

/// A connection is not read while this many of its bytes wait, which slows the sender down.
const MAX_WAITING_PER_CLIENT: usize = 1 << 20;
/// The same for all clients together.
const MAX_WAITING_IN_TOTAL: usize = 64 << 20;
/// What a connection may always send, so that it can ask for status when the others have filled the printer.
const ALWAYS_ALLOWED_BYTES: usize = 4096;

#[derive(Default)]
pub(super) struct Clients {
    by_id: BTreeMap<ClientId, Client>,
    /// Those that wait for a turn, the next one first. It may name clients that have since been removed.
    queue: VecDeque<ClientId>,
    /// Those with bytes that have been neither printed nor searched for real-time commands.
    unscanned: BTreeSet<ClientId>,
    /// The bytes in all inboxes.
    waiting_bytes: usize,
}

impl Index<ClientId> for Clients {
    type Output = Client;

    /// For a client that has the turn or a subscription. Both end before it is removed, or at the same time.
    fn index(&self, id: ClientId) -> &Client {
        &self.by_id[&id]
    }
}

/// Adding, finding and removing clients.
impl Clients {
    pub(super) fn insert(&mut self, id: ClientId, client: Client) {
        self.waiting_bytes += client.inbox.len();
        self.by_id.insert(id, client);
    }

    pub(super) fn remove(&mut self, id: ClientId) {
        if let Some(client) = self.by_id.remove(&id) {
            self.waiting_bytes -= client.inbox.len();
        }
    }

    pub(super) fn get(&self, id: ClientId) -> Option<&Client> {
        self.by_id.get(&id)
    }

    pub(super) fn get_mut(&mut self, id: ClientId) -> Option<&mut Client> {
        self.by_id.get_mut(&id)
    }

    pub(super) fn ids(&self) -> Vec<ClientId> {
        self.by_id.keys().copied().collect()
    }

    /// The client that has been silent for longest, of those that need no turn and have been silent for `idle_time`.
    pub(super) fn longest_idle(&self, idle_time: Duration, except: Option<ClientId>) -> Option<ClientId> {
        let others = self.by_id.iter().filter(|(id, _)| Some(**id) != except);
        let idle = others.filter(|(_, client)| !client.is_queued && client.last_active.elapsed() > idle_time);
        let (id, _) = idle.min_by_key(|(_, client)| client.last_active)?;
        Some(*id)
    }
}

/// The queue for a turn.
impl Clients {
    /// Puts a client at the back, unless it is in the queue already.
    pub(super) fn enqueue(&mut self, id: ClientId) {
        if let Some(client) = self.by_id.get_mut(&id)
            && !client.is_queued
        {
            client.is_queued = true;
            self.queue.push_back(id);
        }
    }

    pub(super) fn first_in_queue(&self) -> Option<ClientId> {
        self.queue.front().copied()
    }

    pub(super) fn in_queue_at(&self, place: usize) -> Option<ClientId> {
        self.queue.get(place).copied()
    }

    /// Takes a client out of the queue, wherever it is.
    pub(super) fn leave_queue(&mut self, id: ClientId) {
        if let Some(place) = self.queue.iter().position(|queued| *queued == id) {
            self.queue.remove(place);
        }
        if let Some(client) = self.by_id.get_mut(&id) {
            client.is_queued = false;
        }
    }

    pub(super) fn dequeue(&mut self) -> Option<ClientId> {
        let id = self.first_in_queue()?;
        self.leave_queue(id);
        Some(id)
    }

    /// Skips clients that no longer need the turn that they asked for, so that nobody gives way for nothing.
    pub(super) fn prune_queue(&mut self) {
        while let Some(id) = self.first_in_queue() {
            if self.get(id).is_some_and(Client::is_given_up) {
                self.remove(id);
            }
            let needs_turn = self.get(id).is_some_and(|client| client.has_ended() || client.has_bytes_waiting());
            if needs_turn {
                return;
            }
            self.dequeue();
        }
    }
}

/// Which inboxes have yet to be searched for real-time commands.
impl Clients {
    pub(super) fn mark_unscanned(&mut self, id: ClientId) {
        self.unscanned.insert(id);
    }

    pub(super) fn mark_scanned(&mut self, id: ClientId) {
        self.unscanned.remove(&id);
    }

    pub(super) fn unscanned_except(&self, except: Option<ClientId>) -> Vec<ClientId> {
        self.unscanned.iter().copied().filter(|id| Some(*id) != except).collect()
    }
}

/// The bytes in the inboxes.
impl Clients {
    pub(super) fn waiting_bytes(&self) -> usize {
        self.waiting_bytes
    }

    pub(super) fn is_full(&self) -> bool {
        self.waiting_bytes >= MAX_WAITING_IN_TOTAL
    }

    /// Adds what a connection has read. It reads no more until [`resume_reading`](Self::resume_reading) lets it.
    pub(super) fn push_bytes(&mut self, id: ClientId, bytes: Vec<u8>, read_more: oneshot::Sender<()>) {
        let Some(client) = self.by_id.get_mut(&id) else { return };
        self.waiting_bytes += bytes.len();
        client.received_bytes += bytes.len();
        client.inbox.push(bytes);
        client.last_active = Instant::now();
        client.read_more = Some(read_more);
    }

    /// Lets a client's connection be read, if there is room for more of its data.
    pub(super) fn resume_reading(&mut self, id: ClientId) {
        let limit = if self.is_full() { ALWAYS_ALLOWED_BYTES } else { MAX_WAITING_PER_CLIENT };
        let Some(client) = self.by_id.get_mut(&id) else { return };
        if client.inbox.len() < limit
            && let Some(read_more) = client.read_more.take()
        {
            client.last_active = Instant::now();
            let _ = read_more.send(());
        }
    }

    /// Removes up to `max_len` of a client's bytes, if it has any.
    pub(super) fn take_bytes(&mut self, id: ClientId, max_len: usize, dialect: &Dialect) -> Option<Chunk> {
        let client = self.by_id.get_mut(&id)?;
        if client.inbox.is_empty() {
            return None;
        }
        let chunk = client.inbox.take(max_len, dialect);
        self.waiting_bytes -= chunk.bytes.len();
        Some(chunk)
    }

    /// Removes a status request that is first in a client's inbox.
    pub(super) fn take_status_request(&mut self, id: ClientId, dialect: &Dialect) -> Option<RealTime> {
        let inbox = &mut self.by_id.get_mut(&id)?.inbox;
        let len_before = inbox.len();
        let request = inbox.take_status_request(dialect)?;
        self.waiting_bytes -= len_before - inbox.len();
        Some(request)
    }

    /// Swaps all that a client has waiting for bytes that hold no real-time command.
    pub(super) fn replace_bytes(&mut self, id: ClientId, bytes: Vec<u8>) {
        let Some(client) = self.by_id.get_mut(&id) else { return };
        self.waiting_bytes -= client.inbox.len();
        self.waiting_bytes += bytes.len();
        client.inbox.clear();
        client.inbox.push(bytes);
        self.resume_reading(id);
    }

    /// Puts back the last bytes that were taken from a client.
    pub(super) fn put_back(&mut self, id: ClientId, bytes: Vec<u8>) {
        let Some(client) = self.by_id.get_mut(&id) else { return };
        self.waiting_bytes += bytes.len();
        client.inbox.put_back(bytes);
    }

    /// Loses the data that waits, as a real printer does when its one receive buffer is cleared.
    ///
    /// If a client's real-time command has caused this, that client keeps the bytes that follow the command.
    pub(super) fn clear_inboxes(&mut self, caused_by: Option<ClientId>) {
        self.waiting_bytes = 0;
        for (id, client) in &mut self.by_id {
            if Some(*id) == caused_by {
                client.inbox.drop_scanned();
                self.waiting_bytes = client.inbox.len();
            } else {
                client.inbox.clear();
                let reason = "the printer was reset before it had printed the capture";
                client.answer_post(PostOutcome::Refused(reason.to_owned()));
            }
        }
        for id in self.ids() {
            self.resume_reading(id);
        }
    }
}
