//! Results to standard output, and messages to standard error.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result};
use tearoff::Severity;
use tearoff_files::escape_for_terminal;

pub(crate) const STRONG: Style = Style::new().bold();

pub(crate) fn colour(severity: Severity) -> Style {
    match severity {
        Severity::Error => AnsiColor::Red,
        Severity::Warning => AnsiColor::Yellow,
        _ => AnsiColor::Cyan,
    }
    .on_default()
    .bold()
}

/// Writes a result. A reader that has gone away, as `head` does, is no error.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Writes whole lines of messages, in colour only on a terminal. If that fails there is nowhere left to say so.
pub(crate) fn say(lines: &str) {
    if !lines.is_empty() {
        // One write, so that the message stays whole among other processes' output.
        let plain = || anstream::adapter::strip_str(lines).to_string();
        let _ = match anstream::AutoStream::choice(&io::stderr()) {
            anstream::ColorChoice::Never => io::stderr().write_all(plain().as_bytes()),
            _ => anstream::stderr().write_all(lines.as_bytes()),
        };
    }
}

pub(crate) fn error(error: &anyhow::Error) -> String {
    let style = colour(Severity::Error);
    let lines: Vec<_> = format!("{error:#}").lines().map(escape_for_terminal).collect();
    format!("{style}error{style:#}: {}\n", lines.join("\n"))
}

pub(crate) fn note(subject: impl std::fmt::Display, text: &str) -> String {
    let style = colour(Severity::Note);
    format!("{style}note{style:#}: {subject}: {text}\n")
}

/// A line on the terminal that counts finished work, once there has been a noticeable wait.
pub(crate) struct Progress {
    unit: &'static str,
    total: Option<usize>,
    /// The count, when the line is next drawn, and whether it has been. `None` off a terminal.
    state: Option<Mutex<(usize, Instant, bool)>>,
}

impl Progress {
    const INTERVAL: Duration = Duration::from_millis(200);

    pub(crate) fn new(unit: &'static str, total: Option<usize>) -> Self {
        let state = io::stderr().is_terminal().then(|| Mutex::new((0, Instant::now() + Self::INTERVAL, false)));
        Self { unit, total, state }
    }

    pub(crate) fn tick(&self) {
        let Some(Ok(mut state)) = self.state.as_ref().map(Mutex::lock) else { return };
        state.0 += 1;
        if Instant::now() >= state.1 {
            *state = (state.0, Instant::now() + Self::INTERVAL, true);
            let total = self.total.map(|total| format!(" of {total}")).unwrap_or_default();
            let _ = write!(io::stderr(), "\r{}{total} {}", state.0, self.unit);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(Ok((_, _, true))) = self.state.take().map(Mutex::into_inner) {
            let _ = write!(io::stderr(), "\r{:40}\r", "");
        }
    }
}
