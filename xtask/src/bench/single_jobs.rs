//! The table of single jobs, beside escpost and a file copy.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::runner::{Runner, median, milliseconds};
use super::workloads::{self, Job};

const TEAROFF_ARGUMENTS: &str = "render job.bin -o ours/job.png";
const COPY_ARGUMENTS: &str = "job.bin copy.bin";
const ESCPOST_ARGUMENTS: &str =
    "render job.bin --profile REFERENCE --no-antialias --non-interactive --output-dir theirs";

pub(super) fn print_table(runner: &Runner, escpost: Option<&Path>) -> Result<()> {
    println!("| Job | tearoff | File copy | Over the copy | escpost | Faster by | PNG size |");
    println!("|---|---|---|---|---|---|---|");
    for job in workloads::single_jobs() {
        print_row(runner, escpost, &job)?;
    }
    Ok(())
}

fn print_row(runner: &Runner, escpost: Option<&Path>, job: &Job) -> Result<()> {
    runner.write("job.bin", &job.bytes)?;
    let mut our_times = Vec::new();
    let mut copy_times = Vec::new();
    let mut their_times = Vec::new();
    // The three programs take turns, so that a busy moment slows them alike.
    for _ in 0..job.runs {
        our_times.push(runner.time_tearoff(TEAROFF_ARGUMENTS)?);
        copy_times.push(runner.time(Path::new("cp"), COPY_ARGUMENTS)?);
        if let Some(escpost) = escpost {
            their_times.push(runner.time(escpost, ESCPOST_ARGUMENTS)?);
        }
    }

    let ours = median(our_times);
    let copy = median(copy_times);
    let over_the_copy = ours.div_duration_f64(copy);
    print!("| {} | {} | {} | {over_the_copy:.1}x ", job.name, milliseconds(ours), milliseconds(copy));
    if escpost.is_none() {
        println!("| | | |");
        return Ok(());
    }

    let theirs = median(their_times);
    let faster_by = theirs.div_duration_f64(ours);
    let our_size = png_bytes(&runner.path("ours"))?;
    let their_size = png_bytes(&runner.path("theirs"))?;
    let size_ratio = our_size as f64 / their_size as f64;
    println!("| {} | {faster_by:.0}x | {size_ratio:.2}x |", milliseconds(theirs));
    Ok(fs::remove_dir_all(runner.path("theirs"))?)
}

/// The size of all the PNG files in a folder.
fn png_bytes(folder: &Path) -> Result<u64> {
    let mut total = 0;
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "png") {
            total += fs::metadata(path)?.len();
        }
    }
    Ok(total)
}
