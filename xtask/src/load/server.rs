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

pub(super) struct Server {
    process: Child,
    /// Each line of its standard output.
    lines: Receiver<String>,
}

impl Server {
    pub(super) fn start(binary: &Path) -> Result<Self> {
        let mut process = Command::new(binary)
            .args(["serve", "--listen", "127.0.0.1:0", "--web", "127.0.0.1:0", "--format", "json"])
            .stdout(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot run {}; build it with cargo build --release", binary.display()))?;
        let output = process.stdout.take().context("no output")?;
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || forward_lines(output, &sender));
        Ok(Self { process, lines })
    }

    /// Waits for the server's next line of JSON, and gives one of its fields.
    pub(super) fn field_of_next_line(&self, field: &str) -> Result<String> {
        let line = self.lines.recv_timeout(TIMEOUT)?;
        let json: Value = serde_json::from_str(&line)?;
        let value = json[field].as_str().with_context(|| format!("no {field} in {json}"))?;
        Ok(value.to_owned())
    }

    pub(super) fn resident_mib(&self) -> Result<f64> {
        let kib = process::resident_kib(self.process.id()).context("this needs /proc, as on Linux")?;
        Ok(kib as f64 / process::KIB_PER_MIB as f64)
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
