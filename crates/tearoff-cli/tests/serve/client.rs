//! A connection to the printer's port or to the web port, and what comes back on it.

use std::io::{ErrorKind, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

use serde_json::Value;

pub(crate) struct Client {
    pub(crate) stream: TcpStream,
}

pub(crate) struct HttpResponse {
    pub(crate) status: u16,
    /// The status line and the headers.
    pub(crate) head: String,
    pub(crate) body: Vec<u8>,
}

impl Client {
    pub(crate) fn connect(address: &str) -> Self {
        let stream = TcpStream::connect(address).unwrap();
        stream.set_nodelay(true).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        Self { stream }
    }

    pub(crate) fn send(&mut self, parts: &[&[u8]]) {
        self.stream.write_all(&parts.concat()).unwrap();
    }

    #[track_caller]
    pub(crate) fn expect(&mut self, reply: &[u8]) {
        let mut read = vec![0; reply.len()];
        self.stream.read_exact(&mut read).unwrap();
        assert_eq!(read, reply);
    }

    /// Half closes, and gives all the replies that are still to come.
    pub(crate) fn finish(&mut self) -> Vec<u8> {
        self.stream.shutdown(Shutdown::Write).unwrap();
        self.until_closed()
    }

    /// A server that hangs up on unread data resets the connection.
    pub(crate) fn until_closed(&mut self) -> Vec<u8> {
        let mut read = Vec::new();
        if let Err(error) = self.stream.read_to_end(&mut read) {
            assert!(matches!(error.kind(), ErrorKind::ConnectionReset | ErrorKind::ConnectionAborted), "{error}");
        }
        read
    }

    pub(crate) fn response(mut self) -> HttpResponse {
        const BLANK_LINE: &[u8] = b"\r\n\r\n";
        let mut bytes = self.until_closed();
        let blank_line_at = bytes.windows(BLANK_LINE.len()).position(|window| window == BLANK_LINE).unwrap();
        let body = bytes.split_off(blank_line_at + BLANK_LINE.len());
        let head = String::from_utf8(bytes).unwrap();
        let status = head.split(' ').nth(1).unwrap().parse().unwrap();
        HttpResponse { status, head, body }
    }
}

impl HttpResponse {
    /// `name` is in lower case.
    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    #[track_caller]
    pub(crate) fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", String::from_utf8_lossy(&self.body));
        serde_json::from_slice(&self.body).unwrap()
    }

    #[track_caller]
    pub(crate) fn error(&self, status: u16) -> String {
        self.json(status)["error"].as_str().unwrap().to_owned()
    }
}
