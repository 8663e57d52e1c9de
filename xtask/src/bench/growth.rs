//! The table of how time and memory grow when a job is ten times as large.

use anyhow::Result;

use super::runner::{Runner, milliseconds};
use super::workloads;

const ONE_PICTURE: &str = "render job.bin --max-paper 500";
const PIECES: &str = "render job.bin --split -o pieces/r.png";

struct GrowingJob {
    name: &'static str,
    /// Makes the stream at a given size.
    stream: fn(usize) -> Vec<u8>,
    usual_size: usize,
    arguments: &'static str,
}

const JOBS: [GrowingJob; 3] = [
    GrowingJob { name: "10,000 lines", stream: workloads::lines, usual_size: 10_000, arguments: ONE_PICTURE },
    GrowingJob {
        name: "20,000-row raster",
        stream: workloads::raster_rows,
        usual_size: 20_000,
        arguments: ONE_PICTURE,
    },
    GrowingJob { name: "1,000 receipts, `--split`", stream: workloads::receipts, usual_size: 1000, arguments: PIECES },
];

pub(super) fn print_table(runner: &Runner) -> Result<()> {
    println!("| Job | Usual size | Ten times | Ratio | Peak memory at ten times |");
    println!("|---|---|---|---|---|");
    for job in JOBS {
        runner.write("job.bin", &(job.stream)(job.usual_size))?;
        let usual = runner.time_long_job(job.arguments)?;

        runner.write("job.bin", &(job.stream)(10 * job.usual_size))?;
        let large = runner.time_long_job(job.arguments)?;
        let peak = runner.peak_mib(job.arguments)?;

        let ratio = large.div_duration_f64(usual);
        println!("| {} | {} | {} | {ratio:.1}x | {peak} MiB |", job.name, milliseconds(usual), milliseconds(large));
    }
    Ok(())
}
