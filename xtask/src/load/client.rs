//! What the clients send to the server.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use super::{LINES, TIMEOUT};

const INIT: &[u8] = b"\x1b@";
const FEED_AND_CUT: &[u8] = b"\x1dVB\x00";
const STATUS_REQUEST: &[u8] = b"\x10\x04\x01";
const IDLE_STATUS: u8 = 0x12;
const STATUS_REQUESTS: usize = 2001;

/// Every line names its receipt, so that any mixing shows.
pub(super) fn receipt_text(receipt: usize) -> String {
    let mut text = String::new();
    for line in 0..LINES {
        text += &format!("Receipt {receipt:05} item {line:02} Flat white {:>12}\n", "3.20");
    }
    text
}

/// Prints a receipt on a connection of its own, in two parts, which gives others the chance to come between.
pub(super) fn print(address: &str, receipt: usize) -> Result<()> {
    let bytes = [INIT, receipt_text(receipt).as_bytes(), FEED_AND_CUT].concat();
    let middle = bytes.len() / 2;
    let mut stream = connect(address)?;
    stream.write_all(&bytes[..=middle])?;
    stream.write_all(&bytes[middle + 1..])?;
    stream.shutdown(Shutdown::Write)?;
    // The server closes its side once it has printed all.
    stream.read_to_end(&mut Vec::new())?;
    Ok(())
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

fn connect(address: &str) -> Result<TcpStream> {
    let stream = TcpStream::connect(address)?;
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    Ok(stream)
}
