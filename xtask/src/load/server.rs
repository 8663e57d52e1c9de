//! A `tearoff serve` that runs on loopback for as long as the measurement does.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use anyhow::{Context, Result};
use serde_json::Value;

use super::TIMEOUT;
use crate::process;

/// How often the server's memory is looked at in one measurement.
const MEMORY_SAMPLES: usize = 5;

pub(super) struct Server {
    /// Its printer port.
    pub(super) address: String,
    process: Child,
    /// Each line of its standard output.
    lines: Receiver<String>,
}

/// A job as the server logs it.
pub(super) struct Job {
    pub(super) text: String,
    pub(super) bytes: usize,
}

/// The server's memory, after equal shares of the jobs.
pub(super) struct MemorySamples {
    jobs_per_sample: usize,
    job_count: usize,
    mib: Vec<f64>,
}

impl Server {
    pub(super) fn start(binary: &Path, options: &[&str]) -> Result<Self> {
        let mut process = Command::new(binary)
            .args(["serve", "--listen", "127.0.0.1:0", "--web", "127.0.0.1:0", "--format", "json"])
            .args(options)
            .stdout(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot run {}; build it with cargo build --release", binary.display()))?;
        let output = process.stdout.take().context("no output")?;
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || forward_lines(output, &sender));
        let mut server = Self { address: String::new(), process, lines };
        server.address = server.next_line()?["printer"].as_str().context("the server names no address")?.to_owned();
        Ok(server)
    }

    /// Waits for the next job to come out.
    pub(super) fn next_job(&self) -> Result<Job> {
        let line = self.next_line()?;
        let text = line["text"].as_str().with_context(|| format!("no text in {line}"))?;
        let bytes = line["bytes"].as_u64().with_context(|| format!("no size in {line}"))?;
        Ok(Job { text: text.to_owned(), bytes: bytes as usize })
    }

    fn next_line(&self) -> Result<Value> {
        let line = self.lines.recv_timeout(TIMEOUT)?;
        Ok(serde_json::from_str(&line)?)
    }

    fn resident_mib(&self) -> Result<f64> {
        let kib = process::resident_kib(self.process.id()).context("this needs /proc, as on Linux")?;
        Ok(kib as f64 / process::KIB_PER_MIB as f64)
    }
}

impl MemorySamples {
    pub(super) fn new(total_jobs: usize) -> Self {
        Self { jobs_per_sample: (total_jobs / MEMORY_SAMPLES).max(1), job_count: 0, mib: Vec::new() }
    }

    /// Notes that a job has come out, and takes a sample if one is due.
    pub(super) fn count_job(&mut self, server: &Server) -> Result<()> {
        self.job_count += 1;
        if self.job_count.is_multiple_of(self.jobs_per_sample) {
            self.mib.push(server.resident_mib()?);
        }
        Ok(())
    }

    pub(super) fn print(&self) {
        let [first, .., last] = self.mib[..] else { return };
        let figures: Vec<String> = self.mib.iter().map(|mib| format!("{mib:.1}")).collect();
        println!("  memory after each {} jobs: {} MiB", self.jobs_per_sample, figures.join(", "));
        println!("  growth from the first of those to the last: {:+.1} MiB", last - first);
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        if self.process.kill().is_ok() {
            let _ = self.process.wait();
        }
    }
}

/// Ends when the server does, or when nobody listens any more.
fn forward_lines(output: ChildStdout, sender: &Sender<String>) {
    for line in BufReader::new(output).lines() {
        let Ok(line) = line else { return };
        if sender.send(line).is_err() {
            return;
        }
    }
}
