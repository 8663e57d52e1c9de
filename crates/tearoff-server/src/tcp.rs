//! The printer's raw TCP port: accepting connections, and refusing those that speak another protocol.

use std::net::SocketAddr;
use std::time::Duration;

use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::OwnedSemaphorePermit;
use tokio::time::sleep;

use crate::connection::{Connection, read_some};
use crate::spooler::{Message, SpoolerHandle};
use crate::store::Store;

const ACCEPT_RETRY_DELAY: Duration = Duration::from_millis(20);

const HTTP_REQUEST_STARTS: [&str; 7] = ["GET /", "HEAD /", "POST /", "OPTIONS /", "PUT /", "PATCH /", "DELETE /"];
const HTTP_VERSION: &[u8] = b" HTTP/1.";
/// A first line longer than this needs no version to count as HTTP: a long address can push that out of the first read.
const LONG_REQUEST_LINE: usize = 256;
const HTTP_REFUSAL: &[u8] = b"HTTP/1.0 400 Bad Request\r\nContent-Type: text/plain\r\n\r\n\
This is tearoff's printer port, which takes raw ESC/POS. The viewer and the API are at the --web address.\n";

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
    let Connection { input, mut replies } = Connection::open(&spooler, &peer.to_string(), slot);
    let first_bytes = tokio::select! {
        bytes = read_some(&mut stream) => bytes,
        () = replies.client_removed() => return,
    };
    if is_from_browser(&first_bytes) {
        input.end();
        store.report_error(format!("refused a web request to the printer's port from {peer}; the API is at --web"));
        let _ = stream.write_all(HTTP_REFUSAL).await;
        return;
    }

    let (reader, writer) = stream.split();
    let forward_input = async {
        input.forward(first_bytes, reader).await;
        // A client that has only half closed is owed replies for as long as its data is held.
        // So the end of the input never closes the connection. The end of the replies does.
        std::future::pending().await
    };
    tokio::select! {
        () = forward_input => {}
        () = replies.write_to(writer) => {}
    }
}

/// Any web page can make a browser post to a port on loopback, so HTTP and TLS are never printed.
fn is_from_browser(first_bytes: &[u8]) -> bool {
    is_http_request(first_bytes) || is_tls_hello(first_bytes)
}

fn is_http_request(first_bytes: &[u8]) -> bool {
    let line = first_bytes.split(|byte| *byte == b'\n').next().unwrap_or_default();
    let has_method = HTTP_REQUEST_STARTS.iter().any(|start| line.starts_with(start.as_bytes()));
    if !has_method {
        return false;
    }
    line.len() > LONG_REQUEST_LINE || line.windows(HTTP_VERSION.len()).any(|window| window == HTTP_VERSION)
}

fn is_tls_hello(first_bytes: &[u8]) -> bool {
    const HANDSHAKE: u8 = 0x16;
    const CLIENT_HELLO: u8 = 0x01;
    // Between them stand the version, from 3.0 to 3.4, and two bytes of length.
    matches!(first_bytes, [HANDSHAKE, 3, 0..=4, _, _, CLIENT_HELLO, ..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_are_told_from_receipts() {
        assert!(is_from_browser(b"POST / HTTP/1.1\r\nHost: localhost\r\n\r\n\x1b@"));
        assert!(is_from_browser(&[b"GET /".as_slice(), &[b'a'; 2000]].concat()));
        assert!(is_from_browser(b"\x16\x03\x01\x02\x00\x01\x00"));
        assert!(!is_from_browser(b"GET /2 FOR 1/ TODAY\nSee HTTP/1.1\n"));
        assert!(!is_from_browser(b"\x1b@POST / HTTP/1.1\n"));
    }
}
