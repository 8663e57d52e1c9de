//! `cargo xtask load`: many clients print to `tearoff serve` at once, and every receipt is accounted for.

mod client;
mod server;

use std::collections::HashSet;
use std::path::PathBuf;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use server::Server;

const CLIENTS: usize = 50;
const RECEIPTS: usize = 10_000;
const LINES: usize = 40;
const RECEIPTS_PER_MEMORY_SAMPLE: usize = RECEIPTS / 5;
/// A receipt that has not come out after this long is lost.
const TIMEOUT: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The tearoff to measure [default: target/release/tearoff]
    binary: Option<PathBuf>,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let binary = options.binary.clone().unwrap_or_else(crate::release_binary);
    let server = Server::start(&binary)?;
    let address = server.field_of_next_line("printer")?;
    let status_time = client::median_status_time(&address)?;

    let start = Instant::now();
    let mut clients = Vec::new();
    for number in 0..CLIENTS {
        clients.push(start_client(number, address.clone()));
    }
    let memory_samples = check_receipts(&server)?;
    let seconds = start.elapsed().as_secs_f64();
    for client in clients {
        let Ok(outcome) = client.join() else { bail!("a client panicked") };
        outcome?;
    }

    println!("{RECEIPTS} receipts of {LINES} lines from {CLIENTS} clients: none lost, none mixed");
    println!("receipts a second: {:.0}", RECEIPTS as f64 / seconds);
    print_memory(&memory_samples);
    println!("median status reply on an idle printer: {:.3} ms", status_time.as_secs_f64() * 1000.0);
    Ok(())
}

/// Starts a thread that prints this client's share of the receipts.
fn start_client(number: usize, address: String) -> JoinHandle<Result<()>> {
    thread::spawn(move || {
        for receipt in (number..RECEIPTS).step_by(CLIENTS) {
            client::print(&address, receipt)?;
        }
        Ok(())
    })
}

/// Checks each receipt as it comes out, and gives samples of the server's memory in MiB.
fn check_receipts(server: &Server) -> Result<Vec<f64>> {
    let mut awaited: HashSet<String> = (0..RECEIPTS).map(client::receipt_text).collect();
    let mut memory_samples = Vec::new();
    while !awaited.is_empty() {
        let printed =
            server.field_of_next_line("text").with_context(|| format!("{} receipts are lost", awaited.len()))?;
        let was_awaited = awaited.remove(&printed);
        ensure!(was_awaited, "this receipt is mixed or doubled:\n{printed}");
        if awaited.len().is_multiple_of(RECEIPTS_PER_MEMORY_SAMPLE) {
            memory_samples.push(server.resident_mib()?);
        }
    }
    Ok(memory_samples)
}

fn print_memory(samples: &[f64]) {
    let figures: Vec<String> = samples.iter().map(|mib| format!("{mib:.1}")).collect();
    let growth = samples[samples.len() - 1] - samples[0];
    println!("memory after each {RECEIPTS_PER_MEMORY_SAMPLE} receipts: {} MiB", figures.join(", "));
    println!("growth from the first of those to the last: {growth:+.1} MiB");
}
