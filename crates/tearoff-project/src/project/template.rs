//! Running the command that makes a receipt.

mod drain;
mod stop;

use std::io::ErrorKind;
use std::path::{self, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use tearoff_check::internal::shortened;
use tearoff_files::escape_for_terminal;

use drain::{Drain, Keep};
use stop::stop;

/// How long output is awaited after the command has ended, since a process that it started may hold the pipe open.
const OUTPUT_DELAY: Duration = Duration::from_secs(1);
/// How much of the end of standard error is kept, and quoted.
const ERROR_BYTES: usize = 16 << 10;
const ERROR_LINES: usize = 20;
const ERROR_LINE_WIDTH: usize = 300;
/// The shortest and the longest pause between two looks at a running command.
const SHORTEST_PAUSE: Duration = Duration::from_micros(200);
const LONGEST_PAUSE: Duration = Duration::from_millis(20);

pub(super) struct Template {
    /// The program and its arguments.
    pub(super) words: Vec<String>,
    pub(super) folder: PathBuf,
    pub(super) timeout: Duration,
}

impl Template {
    /// Its standard output.
    pub(super) fn run(&self, max_bytes: usize) -> Result<Vec<u8>> {
        let mut child = self.spawn()?;
        let stdout = child.stdout.take().context("the command has no pipe")?;
        let stderr = child.stderr.take().context("the command has no pipe")?;
        let output = Drain::start(stdout, Keep::UntilPast(max_bytes))?;
        let errors = Drain::start(stderr, Keep::Last(ERROR_BYTES))?;

        let mut status = None;
        wait_until(self.timeout, || {
            status = child.try_wait().unwrap_or(None);
            status.is_some() || output.size() > max_bytes
        });
        if status.is_none() {
            stop(&mut child);
        }
        wait_until(OUTPUT_DELAY, || output.is_finished() && errors.is_finished());

        let receipt = output.into_bytes();
        let problem = match status {
            _ if receipt.len() > max_bytes => {
                format!("wrote more than the limit of {} MiB; raise it with --max-input", max_bytes >> 20)
            }
            None => format!("was stopped after {} s; if it needs longer, raise `timeout`", self.timeout.as_secs_f64()),
            Some(status) if !status.success() => format!("failed ({status})"),
            Some(_) if receipt.is_empty() => "wrote nothing; it must write the receipt to standard output".to_owned(),
            Some(_) => return Ok(receipt),
        };
        let command = escape_for_terminal(&self.words.join(" "));
        Err(anyhow!("`{command}` {problem}{}", last_lines(&errors.into_bytes())))
    }

    fn spawn(&self) -> Result<Child> {
        let folder = path::absolute(self.folder.join("."))?;
        let name = &self.words[0];
        // Systems differ on where a relative program is looked for once the folder has changed.
        let program = if name.contains(path::is_separator) { folder.join(name) } else { PathBuf::from(name) };
        let mut command = Command::new(program);
        command.args(&self.words[1..]).current_dir(folder);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command.spawn().map_err(|error| {
            let hint = match error.kind() {
                ErrorKind::NotFound if name.contains(' ') => "; no shell reads `command`, so list each word by itself",
                ErrorKind::NotFound => "; install it, or give its path from tearoff.toml, as in ./make-receipt",
                _ => "",
            };
            anyhow!("cannot run `{}`: {error}{hint}", escape_for_terminal(name))
        })
    }
}

/// The end of what a command wrote to standard error, with a line break before each line.
fn last_lines(errors: &[u8]) -> String {
    let text = String::from_utf8_lossy(errors);
    let lines: Vec<&str> = text.lines().collect();
    let first = lines.len().saturating_sub(ERROR_LINES);
    let mut quoted = String::new();
    for line in &lines[first..] {
        quoted += &format!("\n{}", shortened(line, ERROR_LINE_WIDTH));
    }
    quoted
}

/// Returns when `is_done` says so, or the time is up. The pauses grow, so a quick command is noticed quickly.
fn wait_until(time_limit: Duration, mut is_done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_done() && start.elapsed() < time_limit {
        thread::sleep((start.elapsed() / 8).clamp(SHORTEST_PAUSE, LONGEST_PAUSE));
    }
}
