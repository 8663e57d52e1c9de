//! Running the command that makes a receipt.

mod drain;
mod output_file;
mod stop;

use std::io::ErrorKind;
use std::path::{self, Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use tearoff_check::internal::shortened;
use tearoff_files::escape_for_terminal;

use drain::{Drain, Keep};
use output_file::OutputFile;
use stop::stop;

/// How long messages are awaited after the command has failed, since a process that it started may hold the pipe open.
const MESSAGE_DELAY: Duration = Duration::from_secs(1);
/// How much of the end of a command's messages is kept, and quoted.
const MESSAGE_BYTES: usize = 16 << 10;
const MESSAGE_LINES: usize = 20;
const MESSAGE_LINE_WIDTH: usize = 300;
/// The shortest and the longest pause between two looks at a running command.
const SHORTEST_PAUSE: Duration = Duration::from_micros(200);
const LONGEST_PAUSE: Duration = Duration::from_millis(20);

pub(super) struct Template {
    /// The program and its arguments.
    pub(super) words: Vec<String>,
    pub(super) folder: PathBuf,
    /// The file that it writes the capture to, if it does not use standard output.
    pub(super) output: Option<PathBuf>,
    pub(super) timeout: Duration,
}

/// How a command came to its end.
enum End {
    Exited(ExitStatus),
    TimedOut,
    /// It succeeded, but a process that it started still had its standard output when the time was up.
    StillWriting,
    TooMuch,
}

impl Template {
    /// The capture that it writes.
    pub(super) fn run(&self, max_bytes: usize) -> Result<Vec<u8>> {
        let file = self.output.as_deref().map(OutputFile::before_run);
        let mut child = self.spawn()?;
        let stdout = child.stdout.take().context("the command has no pipe")?;
        let stderr = child.stderr.take().context("the command has no pipe")?;
        let keep = if file.is_some() { Keep::Last(MESSAGE_BYTES) } else { Keep::UntilPast(max_bytes) };
        let output = Drain::start(stdout, keep)?;
        let errors = Drain::start(stderr, Keep::Last(MESSAGE_BYTES))?;

        let end = self.wait(&mut child, &output, max_bytes);
        let seconds = self.timeout.as_secs_f64();
        let problem = match (end, &file) {
            (End::TooMuch, _) => {
                format!("wrote more than the limit of {} MiB; raise it with --max-input", max_bytes >> 20)
            }
            (End::TimedOut, _) => format!("was stopped after {seconds} s; if it needs longer, raise `timeout`"),
            (End::StillWriting, _) => format!(
                "ended, but after {seconds} s a process that it started could still add to the capture; send that \
                 process's standard output elsewhere, or use `output`"
            ),
            (End::Exited(status), _) if !status.success() => format!("failed ({status})"),
            (End::Exited(_), Some(file)) if file.is_written() => return file.read(max_bytes),
            (End::Exited(_), Some(file)) => format!("wrote nothing to {file}, which `output` names"),
            (End::Exited(_), None) if output.size() > 0 => return Ok(output.into_bytes()),
            (End::Exited(_), None) => {
                "wrote nothing; it must write the receipt to standard output, or to the file that `output` names"
                    .to_owned()
            }
        };
        wait_until(MESSAGE_DELAY, || output.is_finished() && errors.is_finished());
        let mut messages = if file.is_some() { output.into_bytes() } else { Vec::new() };
        messages.extend(errors.into_bytes());
        let command = escape_for_terminal(&self.words.join(" "));
        Err(anyhow!("`{command}` {problem}{}", last_lines(&messages)))
    }

    /// Waits until the command has ended and its capture is whole. A command that takes too long is stopped.
    fn wait(&self, child: &mut Child, output: &Drain, max_bytes: usize) -> End {
        let is_piped = self.output.is_none();
        let is_too_much = || is_piped && output.size() > max_bytes;
        let may_go_on = |status: ExitStatus| status.success() && is_piped && !output.is_finished();
        let mut status = None;
        wait_until(self.timeout, || {
            status = child.try_wait().unwrap_or(None);
            is_too_much() || status.is_some_and(|status| !may_go_on(status))
        });
        if status.is_none() {
            stop(child);
        }
        match status {
            Some(status) if may_go_on(status) && !is_too_much() => End::StillWriting,
            _ if is_too_much() => End::TooMuch,
            Some(status) => End::Exited(status),
            None => End::TimedOut,
        }
    }

    fn spawn(&self) -> Result<Child> {
        let folder = path::absolute(self.folder.join("."))?;
        let name = &self.words[0];
        let program = find_program(name, &folder);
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

fn find_program(name: &str, folder: &Path) -> PathBuf {
    // By itself, Windows would look only for NAME.exe. But `npm`, for instance, is npm.cmd.
    #[cfg(windows)]
    if let Ok(program) = which::which_in(name, std::env::var_os("PATH"), folder) {
        return program;
    }
    // Systems differ on where a relative program is looked for once the folder has changed.
    if name.contains(path::is_separator) { folder.join(name) } else { PathBuf::from(name) }
}

/// The end of a command's messages, with a line break before each line.
fn last_lines(messages: &[u8]) -> String {
    let text = String::from_utf8_lossy(messages);
    let lines: Vec<&str> = text.lines().collect();
    let first = lines.len().saturating_sub(MESSAGE_LINES);
    let mut quoted = String::new();
    for line in &lines[first..] {
        quoted += &format!("\n{}", shortened(line, MESSAGE_LINE_WIDTH));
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
