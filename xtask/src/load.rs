//! `cargo xtask load`: clients with the habits of real tills print to `tearoff serve`, and every receipt is accounted for.

mod client;
mod large_jobs;
mod receipts;
mod reconnecting;
mod server;

use std::path::PathBuf;
use std::thread::JoinHandle;
use std::time::Duration;

use anyhow::{Result, bail};

/// A receipt that has not come out after this long is lost.
const TIMEOUT: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The tearoff to measure [default: target/release/tearoff]
    binary: Option<PathBuf>,
    /// Receipts of text, from many clients at once
    #[arg(long, value_name = "COUNT", default_value_t = 10_000)]
    receipts: usize,
    /// Jobs of 360 KB with a status request inside, whose clients write and close
    #[arg(long, value_name = "COUNT", default_value_t = 1000)]
    large_jobs: usize,
    /// Receipts that are sent with a new connection for each command
    #[arg(long, value_name = "COUNT", default_value_t = 200)]
    reconnecting: usize,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let binary = options.binary.clone().unwrap_or_else(crate::release_binary);
    receipts::measure(&binary, options.receipts)?;
    large_jobs::measure(&binary, options.large_jobs)?;
    reconnecting::measure(&binary, options.reconnecting)
}

fn wait_for(clients: Vec<JoinHandle<Result<()>>>) -> Result<()> {
    for client in clients {
        let Ok(outcome) = client.join() else { bail!("a client panicked") };
        outcome?;
    }
    Ok(())
}
