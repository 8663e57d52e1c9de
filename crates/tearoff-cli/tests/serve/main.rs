//! `tearoff serve` on loopback, used as point-of-sale programs and their tests use it.

mod api;
mod client;
mod epos;
mod files;
mod losses;
mod offline;
mod origins;
mod printing;
#[cfg(target_os = "linux")]
mod serial;
mod server;
mod status;
mod till;
mod watch;
mod whole_jobs;

const INIT: &[u8] = b"\x1b@";
const CUT: &[u8] = b"\x1dVB\x00";
const PULSE: &[u8] = b"\x1bp\x00\x19\xfa";
/// `DLE EOT 1`, which is answered at once.
const STATUS: &[u8] = b"\x10\x04\x01";
/// Its answers while the drawer is shut.
const ONLINE: u8 = 0x16;
const OFFLINE: u8 = 0x1E;
/// `GS r 1`, which is answered in its turn: 00 with paper.
const PAPER: &[u8] = b"\x1dr\x01";
/// With this option, silence ends no job in a test, however busy the machine is.
const LONG_IDLE: &[&str] = &["--idle", "60"];

fn receipt(text: &str) -> Vec<u8> {
    [INIT, text.as_bytes(), b"\n", CUT].concat()
}

/// `GS v 0` across the paper.
fn image(rows: u16) -> Vec<u8> {
    const BYTES_PER_ROW: u16 = 72;
    let dots = vec![0xAA; usize::from(BYTES_PER_ROW) * usize::from(rows)];
    [b"\x1dv0\x00".as_slice(), &BYTES_PER_ROW.to_le_bytes(), &rows.to_le_bytes(), &dots].concat()
}
