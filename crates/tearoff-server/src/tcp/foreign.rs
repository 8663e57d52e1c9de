//! Clients of the printer's port that speak another protocol. They are refused, and nothing of theirs is printed.

const HTTP_REQUEST_STARTS: [&str; 7] = ["GET /", "HEAD /", "POST /", "OPTIONS /", "PUT /", "PATCH /", "DELETE /"];
const HTTP_VERSION: &[u8] = b" HTTP/1.";
/// A first line longer than this needs no version to count as HTTP: a long address can push that out of the first read.
const LONG_REQUEST_LINE: usize = 256;
const HTTP_REFUSAL: &[u8] = b"HTTP/1.0 400 Bad Request\r\nContent-Type: text/plain\r\n\r\n\
This is tearoff's printer port, which takes raw ESC/POS. The viewer and the API are at the --web address.\n";

/// Any first byte but zero means no.
const LPD_REFUSAL: &[u8] = b"\x01tearoff does not speak LPD. Print to this port as raw data, as with socket://.\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Protocol {
    /// HTTP or TLS. Any web page can make a browser post to a port on loopback.
    Web,
    /// The line printer daemon of RFC 1179, whose client would wait for an answer for ever.
    Lpd,
}

impl Protocol {
    /// The protocol that a connection's first bytes belong to, or `None` for a job.
    pub(super) fn of(first_bytes: &[u8]) -> Option<Self> {
        if is_http_request(first_bytes) || is_tls_hello(first_bytes) {
            Some(Self::Web)
        } else if is_lpd_command(first_bytes) {
            Some(Self::Lpd)
        } else {
            None
        }
    }

    /// What the client is told.
    pub(super) fn refusal(self) -> &'static [u8] {
        match self {
            Self::Web => HTTP_REFUSAL,
            Self::Lpd => LPD_REFUSAL,
        }
    }

    /// What the user is told.
    pub(super) fn explain(self, source: &str) -> String {
        match self {
            Self::Web => format!("refused a web request to the printer's port from {source}; the API is at --web"),
            Self::Lpd => format!(
                "refused LPD from {source}: this port takes raw ESC/POS; use socket:// in CUPS, or the protocol Raw in \
                 the port's settings on Windows"
            ),
        }
    }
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
    // Between them are the version, from 3.0 to 3.4, and two bytes of length.
    matches!(first_bytes, [HANDSHAKE, 3, 0..=4, _, _, CLIENT_HELLO, ..])
}

/// An LPD client sends one line, with a command's number and the name of a queue, and then waits.
fn is_lpd_command(first_bytes: &[u8]) -> bool {
    const START_QUEUE: u8 = 1;
    const RECEIVE_JOB: u8 = 2;
    const LIST_JOBS: u8 = 3;
    const REMOVE_JOBS: u8 = 5;
    let [command, operands @ .., b'\n'] = first_bytes else { return false };
    match *command {
        START_QUEUE | RECEIVE_JOB => operands.iter().all(u8::is_ascii_graphic),
        LIST_JOBS..=REMOVE_JOBS => operands.iter().all(|byte| byte.is_ascii_graphic() || *byte == b' '),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_are_told_from_receipts() {
        assert_eq!(Protocol::of(b"POST / HTTP/1.1\r\nHost: localhost\r\n\r\n\x1b@"), Some(Protocol::Web));
        assert_eq!(Protocol::of(&[b"GET /".as_slice(), &[b'a'; 2000]].concat()), Some(Protocol::Web));
        assert_eq!(Protocol::of(b"\x16\x03\x01\x02\x00\x01\x00"), Some(Protocol::Web));
        assert_eq!(Protocol::of(b"GET /2 FOR 1/ TODAY\nSee HTTP/1.1\n"), None);
        assert_eq!(Protocol::of(b"\x1b@POST / HTTP/1.1\n"), None);
    }

    #[test]
    fn lpd_is_told_from_a_receipt_that_starts_with_a_control_byte() {
        assert_eq!(Protocol::of(b"\x02lp\n"), Some(Protocol::Lpd));
        assert_eq!(Protocol::of(b"\x04PASSTHRU root 12\n"), Some(Protocol::Lpd));
        assert_eq!(Protocol::of(b"\x02Flat white\n"), None);
        assert_eq!(Protocol::of(b"\x02Tea\nMilk\n"), None);
    }
}
