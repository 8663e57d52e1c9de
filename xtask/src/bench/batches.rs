//! The table of commands that work on a folder of receipts.

use std::fs;

use anyhow::Result;

use super::runner::{Runner, milliseconds};
use super::workloads;

const FILES: usize = 1000;

pub(super) fn print_table(runner: &Runner) -> Result<()> {
    fs::create_dir(runner.path("batch"))?;
    for number in 0..FILES {
        runner.write(&format!("batch/{number}.bin"), &workloads::receipt(number))?;
    }
    // This run only makes the snapshots.
    runner.time_tearoff("test batch --update")?;

    println!("| 1,000 receipt files | Time |");
    println!("|---|---|");
    print_row(runner, "`render`", "render batch -o pictures/")?;
    print_row(runner, "`check` on three printers", "check batch -p generic-80,TM-T20III,TM-T88V")?;
    print_row(runner, "`test` against their snapshots", "test batch")
}

fn print_row(runner: &Runner, name: &str, arguments: &str) -> Result<()> {
    let time = runner.time_long_job(arguments)?;
    println!("| {name} | {} |", milliseconds(time));
    Ok(())
}
