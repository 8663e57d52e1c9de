//! The printer as its users see it: bytes, operator actions and time go in; jobs and replies come out.

mod buffer;
#[cfg(feature = "internal")]
mod hooks;
mod jobs;
mod real_time;

use std::time::Duration;
use std::{fmt, mem};

use tearoff_escpos::{Frame, Name, parse};

use crate::diagnostic::Span;
use crate::machine::{Machine, Replay};
use crate::{Condition, Job, Limit, LimitError, Limits, NvMemory, Profile, Step};
use buffer::{ReceiveBuffer, Unfinished};
use jobs::{JobEnd, Jobs, NextCommand};

/// Long input is taken in pieces of this size, so that the receive buffer stays small.
const CHUNK: usize = 1 << 16;

/// A receipt printer. It touches no file, socket or clock, and its output does not depend on how input is chunked.
///
/// ```
/// use tearoff::{Condition, Printer, Profile};
///
/// let mut printer = Printer::new(Profile::named("generic-58")?);
/// printer.set(Condition::PaperOut, true)?;
/// printer.feed(b"\x1b@Hel")?;
/// printer.feed(b"lo\n\x10\x04\x04")?; // The status request is answered although the text is held.
/// assert_eq!(printer.take_replies(), [0x7E]);
///
/// printer.set(Condition::PaperOut, false)?;
/// assert_eq!(printer.finish().report().text(), "Hello\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Printer {
    machine: Machine,
    buffer: ReceiveBuffer,
    jobs: Jobs,
    /// Whether reports list the commands.
    keeps_listing: bool,
}

impl fmt::Debug for Printer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Printer")
            .field("profile", &self.profile().name())
            .field("offset", &self.buffer.offset)
            .finish_non_exhaustive()
    }
}

impl Printer {
    /// A printer that has just been switched on, with paper, and with nothing in NV memory.
    pub fn new(profile: Profile) -> Self {
        let machine = Machine::new(profile);
        Self { machine, buffer: ReceiveBuffer::default(), jobs: Jobs::default(), keeps_listing: false }
    }

    /// Starts it with these images and settings in NV memory, as saved from an earlier printer's [`nv`](Self::nv).
    pub fn with_nv(mut self, nv: NvMemory) -> Self {
        self.machine.load(nv);
        self
    }

    /// Gives it other limits, and all the work that they allow. What it has printed so far is kept.
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.machine.journal.set_limits(limits);
        self
    }

    /// Makes each report list the commands, in [`Report::steps`](crate::Report::steps).
    pub fn with_listing(mut self) -> Self {
        self.keeps_listing = true;
        self
    }

    /// Ends a job at each cut, to be collected with [`next_job`](Self::next_job). Memory then stays flat.
    pub fn with_job_per_cut(mut self) -> Self {
        self.jobs.end = JobEnd::AtCut;
        self
    }

    /// Makes a macro's waits real: they pass only by [`advance`](Self::advance) and [`Condition::FeedButton`].
    /// Otherwise they are recorded as events and skipped.
    pub fn with_real_waits(mut self) -> Self {
        self.machine.macros.live = true;
        self
    }

    /// The model that it behaves as.
    pub fn profile(&self) -> &Profile {
        &self.machine.profile
    }

    /// Sends it bytes. Bad ones are no error: they print as they would, with a diagnostic.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<(), LimitError> {
        self.feed_with(bytes, Machine::real_time)
    }

    /// Sets or clears a condition. A printer that comes back online carries on with the data that it held.
    pub fn set(&mut self, condition: Condition, on: bool) -> Result<(), LimitError> {
        self.act(|machine| machine.set(condition, on))
    }

    /// Whether a condition holds, because it was [`set`](Self::set) or, for the drawer, because a pulse has opened it.
    pub fn is(&self, condition: Condition) -> bool {
        self.machine.status.is(condition)
    }

    /// Lets time pass, for periodic status and for a macro's waits.
    pub fn advance(&mut self, mut elapsed: Duration) -> Result<(), LimitError> {
        while !elapsed.is_zero() {
            let step = self.deadline().unwrap_or(elapsed).min(elapsed);
            self.act(|machine| machine.advance(step))?;
            elapsed -= step;
        }
        Ok(())
    }

    /// How long until time alone makes it do something, or `None` if it waits for nothing. A program that runs it live
    /// sleeps this long and then calls [`advance`](Self::advance).
    pub fn deadline(&self) -> Option<Duration> {
        self.machine.deadline()
    }

    /// Prints the line or page that still waits for its LF or FF.
    pub fn flush(&mut self) -> Result<(), LimitError> {
        self.act(Machine::flush)
    }

    /// Switches it off and on. It loses the data that it held, and everything it was told except NV memory.
    pub fn power_cycle(&mut self) {
        self.machine.power_cycle();
        self.buffer.discard();
    }

    /// Whether it is offline or waiting in a macro, so that what it is fed is held.
    pub fn is_busy(&self) -> bool {
        !self.machine.is_working() || self.machine.macros.is_running()
    }

    /// How many bytes it has received and not yet obeyed: those held while busy, or an unfinished command.
    pub fn held(&self) -> usize {
        self.buffer.bytes.len()
    }

    /// What it has sent to the host since the last call.
    pub fn take_replies(&mut self) -> Vec<u8> {
        mem::take(&mut self.machine.journal.replies)
    }

    /// What its NV memory holds at this moment. [`NvMemory::to_bytes`] saves it.
    pub fn nv(&self) -> &NvMemory {
        self.machine.nv()
    }

    /// Its NV memory, if that has been written since the last call.
    pub fn take_nv_change(&mut self) -> Option<&NvMemory> {
        if self.machine.take_nv_change() { Some(self.machine.nv()) } else { None }
    }

    /// The oldest job that a cut has ended, on a printer made [`with_job_per_cut`](Self::with_job_per_cut).
    pub fn next_job(&mut self) -> Option<Job> {
        self.jobs.collect()
    }

    /// Tears off what has been printed since the last job. More input may follow, even the rest of a command.
    pub fn take_job(&mut self) -> Job {
        let at_cut = self.jobs.has_cut(&self.machine);
        self.jobs.end_job(&mut self.machine, self.buffer.offset, at_cut)
    }

    /// Ends the input and tears off the last job, whose report names whatever was left unprinted.
    ///
    /// An unfinished command is dropped. All else is kept, so the printer can be fed again.
    pub fn finish(&mut self) -> Job {
        if self.is_busy() {
            self.report_held_bytes();
        } else {
            self.drop_unfinished_command();
        }
        self.machine.end_input();
        self.jobs.end_job(&mut self.machine, self.buffer.offset, false)
    }

    fn report_held_bytes(&mut self) {
        // Status requests were answered on arrival, so holding only those and settings loses nothing.
        if !real_time::needs_no_turn(&self.buffer.bytes, &self.machine.profile) {
            self.machine.warn_held(self.buffer.span());
        }
    }

    fn drop_unfinished_command(&mut self) {
        if self.buffer.bytes.is_empty() {
            return;
        }
        let Err(incomplete) = parse(&self.buffer.bytes, &self.machine.context()) else { return };
        let span = self.buffer.span();
        self.machine.warn_truncated(incomplete, &self.buffer.bytes, span);
        if self.keeps_listing {
            self.machine.journal.report.steps.push(Step::unfinished(incomplete.name, span));
        }
        self.buffer.discard();
    }

    /// Takes in bytes, and hands each real-time command among them to `handler` as its last byte arrives.
    fn feed_with(&mut self, bytes: &[u8], handler: real_time::Handler) -> Result<(), LimitError> {
        let end = self.buffer.end() + bytes.len();
        let mut rest = bytes;
        while !rest.is_empty() && !self.machine.journal.is_halted() {
            let chunk = &rest[..rest.len().min(CHUNK)];
            let Some(arrival) = self.buffer.scanner.scan(chunk, self.machine.profile.dialect()) else {
                self.receive(chunk);
                rest = &rest[chunk.len()..];
                continue;
            };
            // All that came before a real-time command's last byte is dealt with first, as by a printer that keeps up.
            let last = arrival.end - 1;
            self.receive(&chunk[..last]);
            if self.jobs.is_ended_by(arrival, &self.machine, self.held()) {
                self.jobs.queue(&mut self.machine, self.buffer.offset);
                self.run();
            }
            let clears_buffer = real_time::arrive(arrival, &self.buffer, &mut self.machine, handler);
            if clears_buffer {
                self.buffer.bytes.push(chunk[last]);
                self.buffer.discard();
            } else {
                self.receive(&[chunk[last]]);
            }
            rest = &rest[arrival.end..];
        }
        self.check_limits(end)
    }

    /// Does something that no byte asked for. What it causes is reported at the place that the stream has reached.
    fn act(&mut self, action: impl FnOnce(&mut Machine)) -> Result<(), LimitError> {
        let end = self.buffer.end();
        self.machine.journal.span = Span { offset: end, length: 0 };
        self.machine.journal.name = Name::default();
        self.note_image_storing();
        action(&mut self.machine);
        self.run();
        self.check_limits(end)
    }

    /// If a limit has been passed, drops the input up to `end` and makes the printer ready for more.
    fn check_limits(&mut self, end: usize) -> Result<(), LimitError> {
        let Some(error) = self.machine.journal.take_error() else { return Ok(()) };
        self.buffer.discard();
        self.buffer.offset = end;
        self.machine.recover();
        Err(error)
    }

    fn receive(&mut self, bytes: &[u8]) {
        self.buffer.bytes.extend_from_slice(bytes);
        if self.buffer.is_worth_parsing() {
            self.run();
        }
        if self.buffer.bytes.len() > self.machine.journal.limits.input_bytes {
            self.machine.journal.exceed(Limit::Input);
        }
    }

    /// Obeys commands from the macro and from the buffer, until neither has one or the printer stops.
    fn run(&mut self) {
        // Commands borrow their data from these bytes, so they are out of the buffer while the loop runs.
        let mut bytes = mem::take(&mut self.buffer.bytes);
        let mut rest = &bytes[..];
        self.buffer.unfinished = None;
        self.note_image_storing();
        loop {
            match self.jobs.place_next(&self.machine, rest) {
                NextCommand::SameJob => {}
                NextCommand::NextJob => self.jobs.queue(&mut self.machine, self.buffer.offset),
                NextCommand::TooEarly => break,
            }
            if !self.machine.is_working() {
                break;
            }
            match self.machine.replay_macro() {
                Replay::Ran => continue,
                Replay::Waiting => break,
                Replay::Idle => {}
            }
            if rest.is_empty() {
                break;
            }
            match parse(rest, &self.machine.context()) {
                Ok(frame) => {
                    rest = &rest[frame.bytes.len()..];
                    self.obey(frame);
                }
                Err(incomplete) => {
                    let least_length = rest.len().saturating_add(incomplete.needed);
                    self.buffer.unfinished = Some(Unfinished { name: incomplete.name, least_length });
                    break;
                }
            }
        }
        let obeyed = bytes.len() - rest.len();
        bytes.drain(..obeyed);
        self.buffer.bytes = bytes;
        self.note_image_storing();
    }

    /// Tells the machine whether the data of `FS q` is arriving, during which FEED and automatic status are dead.
    fn note_image_storing(&mut self) {
        let syntax = self.buffer.unfinished.and_then(|unfinished| unfinished.name.syntax);
        self.machine.status.silence.storing_images = syntax.is_some_and(|syntax| syntax.name == "FS q");
    }

    /// Obeys the command at the front of the buffer.
    fn obey(&mut self, frame: Frame) {
        let span = Span { offset: self.buffer.offset, length: frame.bytes.len() };
        if self.keeps_listing {
            Step::record(&frame, span, &mut self.machine.journal);
        }
        self.jobs.watch(&frame, span, &mut self.machine);
        self.buffer.offset = span.end();
        self.machine.receive(frame, span);
    }
}
