//! Runs programs in a temporary folder, and measures their time and memory.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use tempfile::TempDir;

use crate::process;

/// How often a job that takes long is timed.
const LONG_JOB_RUNS: usize = 3;
const MEMORY_POLL_INTERVAL: Duration = Duration::from_millis(1);

/// Its methods take a program's arguments as one string, with spaces between them.
pub(super) struct Runner {
    tearoff: PathBuf,
    folder: TempDir,
}

impl Runner {
    pub(super) fn new(tearoff: PathBuf) -> Result<Self> {
        Ok(Self { tearoff, folder: tempfile::tempdir()? })
    }

    /// The full path of something in the folder.
    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(super) fn write(&self, name: &str, bytes: &[u8]) -> Result<()> {
        Ok(fs::write(self.path(name), bytes)?)
    }

    pub(super) fn time(&self, program: &Path, arguments: &str) -> Result<Duration> {
        let mut command = self.command(program, arguments);
        let start = Instant::now();
        let status = command.status()?;
        let time = start.elapsed();
        ensure!(status.success(), "{} {arguments} failed", program.display());
        Ok(time)
    }

    pub(super) fn time_tearoff(&self, arguments: &str) -> Result<Duration> {
        self.time(&self.tearoff, arguments)
    }

    /// The median of a few runs of tearoff.
    pub(super) fn time_long_job(&self, arguments: &str) -> Result<Duration> {
        let mut times = Vec::new();
        for _ in 0..LONG_JOB_RUNS {
            times.push(self.time_tearoff(arguments)?);
        }
        Ok(median(times))
    }

    /// The most memory that a run of tearoff takes. Zero where there is no `/proc`.
    pub(super) fn peak_mib(&self, arguments: &str) -> Result<u64> {
        let mut child = self.command(&self.tearoff, arguments).spawn()?;
        let mut peak_kib = 0;
        while child.try_wait()?.is_none() {
            if let Some(kib) = process::peak_kib(child.id()) {
                peak_kib = kib;
            }
            thread::sleep(MEMORY_POLL_INTERVAL);
        }
        Ok(peak_kib / process::KIB_PER_MIB)
    }

    fn command(&self, program: &Path, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split(' '));
        command.current_dir(self.folder.path());
        command.stdout(Stdio::null()).stderr(Stdio::null());
        command
    }
}

pub(super) fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}

/// A time as a table shows it.
pub(super) fn milliseconds(time: Duration) -> String {
    let time = time.as_secs_f64() * 1000.0;
    if time < 100.0 { format!("{time:.1} ms") } else { format!("{time:.0} ms") }
}
