//! The printer's raw TCP port: accepting connections, and refusing those that speak another protocol.

mod foreign;

use std::io;
use std::net::SocketAddr;
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::tcp::ReadHalf;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::OwnedSemaphorePermit;
use tokio::time::sleep;

use crate::connection::{ByteSource, Connection, READ_SIZE};
use crate::spooler::{Message, Sender, SpoolerHandle};
use crate::store::Store;
use foreign::Protocol;

const ACCEPT_RETRY_DELAY: Duration = Duration::from_millis(20);

/// Raises the limit on open files, which starts as low as 256. Where that fails, connections wait to be accepted.
pub(crate) fn allow_many_connections() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, getrlimit, setrlimit};

        // `None` means that there is no limit.
        let mut limit = getrlimit(Resource::Nofile);
        let Some(current) = limit.current else { return };
        let wanted = 2 * crate::spooler::MAX_CLIENTS as u64;
        let allowed = wanted.min(limit.maximum.unwrap_or(u64::MAX));
        limit.current = Some(current.max(allowed));
        let _ = setrlimit(Resource::Nofile, limit);
    }
}

pub(crate) async fn accept_connections(listener: TcpListener, spooler: SpoolerHandle, store: Store) {
    loop {
        match listener.accept().await {
            Ok((stream, peer)) => {
                let slot = spooler.reserve_slot().await;
                tokio::spawn(serve_connection(stream, peer, slot, spooler.clone(), store.clone()));
            }
            // The most likely cause is a lack of file descriptors.
            Err(_) => {
                spooler.send(Message::MakeRoom);
                sleep(ACCEPT_RETRY_DELAY).await;
            }
        }
    }
}

async fn serve_connection(
    mut stream: TcpStream,
    peer: SocketAddr,
    slot: OwnedSemaphorePermit,
    spooler: SpoolerHandle,
    store: Store,
) {
    let _ = stream.set_nodelay(true);
    let source = peer.to_string();
    let (connection, mut replies) = Connection::open(&spooler, &source, Sender::Host(peer.ip()), slot);
    let (mut reader, mut writer) = stream.split();
    let first_bytes = tokio::select! {
        bytes = reader.read_some() => bytes.unwrap_or_default(),
        () = replies.hung_up() => return,
    };
    if let Some(protocol) = Protocol::of(&first_bytes) {
        connection.end_input();
        store.report_error(protocol.explain(&source));
        let _ = writer.write_all(protocol.refusal()).await;
        return;
    }

    let forward_input = async {
        connection.forward_input(first_bytes, reader).await;
        // A client that has only half closed is owed replies for as long as its data is held.
        // So the end of the input never closes the connection. The end of the replies does.
        std::future::pending().await
    };
    tokio::select! {
        // Data that has arrived is read before the replies judge whether the client is silent.
        biased;
        () = forward_input => {}
        () = connection.write_replies(replies, writer) => {}
    }
}

impl ByteSource for ReadHalf<'_> {
    async fn read_some(&mut self) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(READ_SIZE);
        self.read_buf(&mut bytes).await?;
        Ok(bytes)
    }
}
