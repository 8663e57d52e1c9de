//! Many clients print receipts of text at once.

use std::collections::HashSet;
use std::io::{Read, Write};
use std::net::Shutdown;
use std::path::Path;
use std::thread::{self, JoinHandle};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::client::{self, FEED_AND_CUT, INIT};
use super::server::{MemorySamples, Server};

const CLIENTS: usize = 50;
const LINES: usize = 40;

pub(super) fn measure(binary: &Path, count: usize) -> Result<()> {
    let server = Server::start(binary, &[])?;
    let status_time = client::median_status_time(&server.address)?;

    let start = Instant::now();
    let mut clients = Vec::new();
    for number in 0..CLIENTS {
        clients.push(start_client(number, count, server.address.clone()));
    }
    let memory = check_receipts(&server, count)?;
    let seconds = start.elapsed().as_secs_f64();
    super::wait_for(clients)?;

    println!("{count} receipts of {LINES} lines from {CLIENTS} clients: none lost, none mixed");
    println!("  receipts a second: {:.0}", count as f64 / seconds);
    memory.print();
    println!("  median status reply on an idle printer: {:.3} ms", status_time.as_secs_f64() * 1000.0);
    Ok(())
}

/// Every line names its receipt, so that any mixing shows.
fn receipt_text(receipt: usize) -> String {
    let mut text = String::new();
    for line in 0..LINES {
        text += &format!("Receipt {receipt:05} item {line:02} Flat white {:>12}\n", "3.20");
    }
    text
}

/// Starts a thread that prints this client's share of the receipts.
fn start_client(number: usize, count: usize, address: String) -> JoinHandle<Result<()>> {
    thread::spawn(move || {
        for receipt in (number..count).step_by(CLIENTS) {
            print(&address, receipt)?;
        }
        Ok(())
    })
}

/// Prints a receipt on a connection of its own, in two parts, which gives others the chance to come between.
fn print(address: &str, receipt: usize) -> Result<()> {
    let bytes = [INIT, receipt_text(receipt).as_bytes(), FEED_AND_CUT].concat();
    let middle = bytes.len() / 2;
    let mut stream = client::connect(address)?;
    stream.write_all(&bytes[..=middle])?;
    stream.write_all(&bytes[middle + 1..])?;
    stream.shutdown(Shutdown::Write)?;
    // The server closes its side once it has printed all.
    stream.read_to_end(&mut Vec::new())?;
    Ok(())
}

/// Checks each receipt as it comes out.
fn check_receipts(server: &Server, count: usize) -> Result<MemorySamples> {
    let mut awaited: HashSet<String> = (0..count).map(receipt_text).collect();
    let mut memory = MemorySamples::new(count);
    while !awaited.is_empty() {
        let job = server.next_job().with_context(|| format!("{} receipts are lost", awaited.len()))?;
        let was_awaited = awaited.remove(&job.text);
        ensure!(was_awaited, "this receipt is mixed or doubled:\n{}", job.text);
        memory.count_job(server)?;
    }
    Ok(memory)
}
