//! Running the command that makes a receipt.

use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow};
use tearoff_files::escape_for_terminal;

use crate::shortened;

/// How long output is awaited after the command has ended, since a process that it started may hold the pipe open.
const GRACE: Duration = Duration::from_secs(1);
/// How much of the end of standard error is kept, and quoted.
const ERROR_BYTES: usize = 16 << 10;
const ERROR_LINES: usize = 20;

pub(super) struct Template {
    /// The program and its arguments.
    pub(super) words: Vec<String>,
    pub(super) folder: PathBuf,
    pub(super) timeout: Duration,
}

/// A pipe that a thread of its own empties.
struct Drain {
    bytes: Arc<Mutex<Vec<u8>>>,
    thread: JoinHandle<()>,
}

impl Drain {
    /// `go_on` sees all that has been kept after each read, and may trim it.
    fn new(
        pipe: Option<impl Read + Send + 'static>,
        go_on: impl Fn(&mut Vec<u8>) -> bool + Send + 'static,
    ) -> Result<Self> {
        let (mut pipe, bytes) = (pipe.context("the command has no pipe")?, Arc::<Mutex<Vec<u8>>>::default());
        let shared = Arc::downgrade(&bytes);
        let thread = thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            loop {
                let count = match pipe.read(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    Ok(0) | Err(_) => return,
                    Ok(count) => count,
                };
                let Some(bytes) = shared.upgrade() else { return };
                let mut bytes = bytes.lock().unwrap_or_else(PoisonError::into_inner);
                bytes.extend_from_slice(&buffer[..count]);
                if !go_on(&mut bytes) {
                    return;
                }
            }
        })?;
        Ok(Self { bytes, thread })
    }

    fn bytes(&self) -> MutexGuard<'_, Vec<u8>> {
        self.bytes.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Template {
    /// Its standard output.
    pub(super) fn run(&self, max_bytes: usize) -> Result<Vec<u8>> {
        let mut child = self.spawn()?;
        let output = Drain::new(child.stdout.take(), move |bytes| bytes.len() <= max_bytes)?;
        let errors = Drain::new(child.stderr.take(), |bytes| {
            bytes.drain(..bytes.len().saturating_sub(ERROR_BYTES));
            true
        })?;
        let is_flooding = || output.bytes().len() > max_bytes;
        let mut status: Option<ExitStatus> = None;
        wait(self.timeout, || {
            status = child.try_wait().ok().flatten();
            status.is_some() || is_flooding()
        });
        if status.is_none() {
            stop(&mut child);
        }
        wait(GRACE, || output.thread.is_finished() && errors.thread.is_finished());
        let problem = match status {
            _ if is_flooding() => {
                format!("wrote more than the limit of {} MiB; raise it with --max-input", max_bytes >> 20)
            }
            None => format!("was stopped after {} s; if it needs longer, raise `timeout`", self.timeout.as_secs_f64()),
            Some(status) if !status.success() => format!("failed ({status})"),
            Some(_) if output.bytes().is_empty() => {
                "wrote nothing; it must write the receipt to standard output".into()
            }
            Some(_) => return Ok(std::mem::take(&mut output.bytes())),
        };
        let said = String::from_utf8_lossy(&errors.bytes()).into_owned();
        let mut said: Vec<_> =
            said.lines().rev().take(ERROR_LINES).map(|it| format!("\n{}", shortened(it, 300))).collect();
        said.reverse();
        Err(anyhow!("`{}` {problem}{}", escape_for_terminal(&self.words.join(" ")), said.concat()))
    }

    fn spawn(&self) -> Result<Child> {
        let (folder, name) = (std::path::absolute(self.folder.join("."))?, &self.words[0]);
        // Systems differ on where a relative program is looked for once the folder has changed.
        let program = if name.contains(std::path::is_separator) { folder.join(name) } else { Path::new(name).into() };
        let mut command = Command::new(program);
        command.args(&self.words[1..]).current_dir(folder).stdin(Stdio::null());
        command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(|error| {
            let hint = match error.kind() {
                ErrorKind::NotFound if name.contains(' ') => "; no shell reads `command`, so list each word by itself",
                ErrorKind::NotFound => "; install it, or give its path from tearoff.toml, as in ./make-receipt",
                _ => "",
            };
            anyhow!("cannot run `{}`: {error}{hint}", escape_for_terminal(name))
        })
    }
}

/// Returns when something is so, or the time is up.
fn wait(time: Duration, mut is_done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_done() && start.elapsed() < time {
        thread::sleep((start.elapsed() / 8).clamp(Duration::from_micros(200), Duration::from_millis(20)));
    }
}

/// The command stays in our process group, so that Ctrl-C reaches it. What it started is thus stopped one by one.
fn stop(child: &mut Child) {
    #[cfg(target_os = "linux")]
    let started = descendants(child.id() as i32);
    let _ = child.kill().and_then(|()| child.wait());
    #[cfg(target_os = "linux")]
    for process in started.into_iter().filter_map(rustix::process::Pid::from_raw) {
        let _ = rustix::process::kill_process(process, rustix::process::Signal::KILL);
    }
}

#[cfg(target_os = "linux")]
fn descendants(process: i32) -> Vec<i32> {
    let threads = std::fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let lists: Vec<_> = threads.flat_map(|thread| std::fs::read_to_string(thread.path().join("children"))).collect();
    let children = lists.iter().flat_map(|list| list.split_whitespace()).flat_map(str::parse);
    children.flat_map(|child| std::iter::once(child).chain(descendants(child))).collect()
}
