//! What the clients send to the server.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::TIMEOUT;

pub(super) const INIT: &[u8] = b"\x1b@";
pub(super) const FEED_AND_CUT: &[u8] = b"\x1dVB\x00";
pub(super) const STATUS_REQUEST: &[u8] = b"\x10\x04\x01";
const IDLE_STATUS: u8 = 0x16;
const STATUS_REQUESTS: usize = 2001;

/// Sends bytes on a connection of their own, and reads nothing.
pub(super) fn write_and_close(address: &str, bytes: &[u8]) -> Result<()> {
    Ok(connect(address)?.write_all(bytes)?)
}

/// How long an idle printer takes to answer a status request.
pub(super) fn median_status_time(address: &str) -> Result<Duration> {
    let mut stream = connect(address)?;
    let mut times = Vec::new();
    for _ in 0..STATUS_REQUESTS {
        let mut reply = [0];
        let start = Instant::now();
        stream.write_all(STATUS_REQUEST)?;
        stream.read_exact(&mut reply)?;
        times.push(start.elapsed());
        ensure!(reply == [IDLE_STATUS], "an idle printer answered {reply:02X?}");
    }
    times.sort();
    Ok(times[STATUS_REQUESTS / 2])
}

pub(super) fn connect(address: &str) -> Result<TcpStream> {
    let stream = TcpStream::connect(address)?;
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    Ok(stream)
}
