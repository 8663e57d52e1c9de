//! Results to standard output, and messages to standard error.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use anyhow::{Context, Result};
use tearoff::Severity;
use tearoff_files::escape_for_terminal;
pub(crate) use tearoff_project::{note_line as note, severity_style as colour};

/// Writes a result. A reader that has gone away, as `head` does, is no error.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    write_result(io::stdout().lock(), bytes.as_ref())
}

/// Writes a result that has ANSI colours. The classic Windows console shows those only when it is asked to.
pub(crate) fn print_coloured(text: &str) -> Result<()> {
    write_result(anstream::stdout().lock(), text.as_bytes())
}

fn write_result(mut out: impl Write, bytes: &[u8]) -> Result<()> {
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Writes whole lines of messages, in colour only on a terminal. If that fails there is nowhere left to say so.
pub(crate) fn say(lines: &str) {
    if lines.is_empty() {
        return;
    }
    if AutoStream::choice(&io::stderr()) == ColorChoice::Never {
        // The colours are taken out first, so that one write keeps the message whole among other processes' output.
        let plain = anstream::adapter::strip_str(lines).to_string();
        let _ = io::stderr().write_all(plain.as_bytes());
    } else {
        let _ = anstream::stderr().write_all(lines.as_bytes());
    }
}

/// An error and its causes, as lines for [`say`].
pub(crate) fn error(error: &anyhow::Error) -> String {
    let style = colour(Severity::Error);
    let lines: Vec<String> = format!("{error:#}").lines().map(escape_for_terminal).collect();
    format!("{style}error{style:#}: {}\n", lines.join("\n"))
}

/// A line on the terminal that counts finished work, once there has been a noticeable wait.
pub(crate) struct Progress {
    unit: &'static str,
    total: Option<usize>,
    /// `None` if standard error is not a terminal.
    counter: Option<Mutex<Counter>>,
}

struct Counter {
    done: usize,
    next_draw: Instant,
    is_on_screen: bool,
}

impl Progress {
    const INTERVAL: Duration = Duration::from_millis(200);
    /// So many spaces erase the line.
    const WIDEST_LINE: usize = 40;

    pub(crate) fn new(unit: &'static str, total: Option<usize>) -> Self {
        if !io::stderr().is_terminal() {
            return Self { unit, total, counter: None };
        }
        let counter = Counter { done: 0, next_draw: Instant::now() + Self::INTERVAL, is_on_screen: false };
        Self { unit, total, counter: Some(Mutex::new(counter)) }
    }

    /// Counts one more piece of work.
    pub(crate) fn tick(&self) {
        let Some(counter) = &self.counter else { return };
        let Ok(mut counter) = counter.lock() else { return };
        counter.done += 1;
        if Instant::now() < counter.next_draw {
            return;
        }
        counter.next_draw = Instant::now() + Self::INTERVAL;
        counter.is_on_screen = true;
        let line = match self.total {
            Some(total) => format!("{} of {total} {}", counter.done, self.unit),
            None => format!("{} {}", counter.done, self.unit),
        };
        let _ = write!(io::stderr(), "\r{line}");
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        let Some(counter) = &self.counter else { return };
        if counter.lock().is_ok_and(|counter| counter.is_on_screen) {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(Self::WIDEST_LINE));
        }
    }
}
