//! A client opens a new connection for each command, even in the middle of a line.

use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::client::{self, FEED_AND_CUT, INIT, STATUS_REQUEST};
use super::server::Server;

const LINES: usize = 5;
const BOLD_ON: &[u8] = b"\x1bE\x01";
const BOLD_OFF: &[u8] = b"\x1bE\x00";
const PRICE: &str = "3.20";

pub(super) fn measure(binary: &Path, count: usize) -> Result<()> {
    // Each finished line ends with its connection, and so does the cut.
    measure_with(&Server::start(binary, &[])?, count, LINES + 1)?;
    measure_with(&Server::start(binary, &["--join-connections"])?, count, 1)
}

fn measure_with(server: &Server, count: usize, jobs_per_receipt: usize) -> Result<()> {
    let start = Instant::now();
    let mut connection_count = 0;
    for receipt in 0..count {
        for command in commands(receipt) {
            client::write_and_close(&server.address, &command)?;
            connection_count += 1;
        }
        let mut printed = String::new();
        for _ in 0..jobs_per_receipt {
            printed += &server.next_job().with_context(|| format!("a part of receipt {receipt} is lost"))?.text;
        }
        ensure!(printed == receipt_text(receipt), "receipt {receipt} is not whole:\n{printed}");
    }
    let seconds = start.elapsed().as_secs_f64();

    let jobs = if jobs_per_receipt == 1 { "joined into one job each" } else { "with a job for each line" };
    println!("{count} receipts with a connection for each command, {jobs}: nothing lost");
    println!("  connections a second: {:.0}", f64::from(connection_count) / seconds);
    Ok(())
}

fn item(receipt: usize, line: usize) -> String {
    format!("Receipt {receipt:05} item {line} ")
}

fn receipt_text(receipt: usize) -> String {
    let mut text = String::new();
    for line in 0..LINES {
        text += &format!("{}{PRICE}\n", item(receipt, line));
    }
    text
}

fn commands(receipt: usize) -> Vec<Vec<u8>> {
    let mut commands = vec![INIT.to_vec()];
    for line in 0..LINES {
        let item = item(receipt, line);
        for command in [item.as_bytes(), BOLD_ON, PRICE.as_bytes(), STATUS_REQUEST, BOLD_OFF, b"\n"] {
            commands.push(command.to_vec());
        }
    }
    commands.push(FEED_AND_CUT.to_vec());
    commands
}
