//! The one macro: recording it as it prints, and replaying it.

use std::sync::Arc;
use std::time::Duration;

use tearoff_escpos::command::Macro as MacroCommand;
use tearoff_escpos::{Command, Frame};

use crate::diagnostic::Span;
use crate::journal::{Journal, say};
use crate::{EventKind, Limit, Profile, Rule};

#[derive(Default)]
pub(crate) struct Macros {
    /// Waits take time and FEED must be pressed. Otherwise waits are only recorded.
    pub(crate) live: bool,
    body: Arc<[u8]>,
    recording: Option<Recording>,
    playback: Option<Playback>,
    /// Bytes replayed in this job, which count towards [`Limit::Macro`].
    replayed: usize,
}

/// A macro that is being defined.
#[derive(Default)]
struct Recording {
    bytes: Vec<u8>,
    overflowed: bool,
}

/// A `GS ^` that is being carried out.
struct Playback {
    /// The `GS ^`, at which all that the macro does is reported.
    span: Span,
    /// How far into the macro this run has got.
    position: usize,
    runs_left: u8,
    interval_ms: u32,
    on_button: bool,
    /// The time still to be waited before this run.
    pause: Duration,
    /// FEED has yet to be pressed for this run.
    awaits_button: bool,
}

/// What the macro has for the printer to do.
pub(super) enum Turn {
    Idle,
    Waiting,
    Run(Rest),
}

/// What is left of the present run. It shares the macro's bytes, since a command among them may erase the macro.
pub(super) struct Rest {
    body: Arc<[u8]>,
    position: usize,
}

impl Rest {
    pub(super) fn bytes(&self) -> &[u8] {
        &self.body[self.position..]
    }
}

impl Macros {
    pub(super) fn reset(&mut self) {
        self.body = Arc::default();
        self.recording = None;
        self.playback = None;
    }

    pub(super) fn execute(&mut self, command: MacroCommand, journal: &mut Journal) {
        let recording = self.recording.take();
        if self.is_running() {
            // A macro can come to hold these commands only as stray data, and must not run itself.
            return;
        }
        match command {
            MacroCommand::StartOrEnd => match recording {
                Some(recording) => self.body = recording.bytes.into(),
                None => self.start_recording(),
            },
            MacroCommand::Run { .. } if recording.is_some() => warn_cut_off("erases", journal),
            MacroCommand::Run { .. } if self.body.is_empty() => {}
            MacroCommand::Run { times, interval_ms, on_button } => {
                self.playback = Some(Playback {
                    span: journal.span,
                    // As if a run had just ended, so that the first run starts like every other.
                    position: self.body.len(),
                    runs_left: times,
                    interval_ms,
                    on_button,
                    pause: Duration::ZERO,
                    awaits_button: false,
                });
            }
        }
    }

    fn start_recording(&mut self) {
        self.body = Arc::default();
        self.recording = Some(Recording::default());
    }

    pub(super) fn is_recording(&self) -> bool {
        self.recording.is_some()
    }

    /// Adds a command to the macro that is being defined. A command that cannot be part of one ends the definition.
    pub(super) fn record(&mut self, frame: &Frame, profile: &Profile, journal: &mut Journal) {
        if matches!(frame.command, Command::Macro(_)) {
            return;
        }
        let Some(recording) = &mut self.recording else { return };
        let keys = profile.keys();
        if keys.ends_macro.holds(frame.name) {
            self.body = recording.bytes.as_slice().into();
            self.recording = None;
            warn_cut_off("ends", journal);
        } else if keys.clears_macro.holds(frame.name) {
            self.body = Arc::default();
            self.recording = None;
            warn_cut_off("erases", journal);
        } else {
            recording.add(frame.bytes, keys.macro_capacity, journal);
        }
    }

    /// Starts the next run if one is due. If there is a command to obey, the journal then points at the `GS ^`.
    pub(super) fn turn(&mut self, journal: &mut Journal) -> Turn {
        let Some(playback) = &mut self.playback else { return Turn::Idle };
        if playback.position >= self.body.len() {
            if playback.runs_left == 0 {
                self.playback = None;
                return Turn::Idle;
            }
            playback.start_run(journal);
            if self.live {
                playback.start_waiting();
            }
            self.replayed = self.replayed.saturating_add(self.body.len());
            if self.replayed > journal.limits.macro_bytes {
                journal.exceed(Limit::Macro);
            }
        }
        if playback.is_waiting() || journal.is_halted() {
            return Turn::Waiting;
        }
        journal.span = playback.span;
        Turn::Run(Rest { body: Arc::clone(&self.body), position: playback.position })
    }

    /// Moves past bytes that have been obeyed.
    pub(super) fn consume(&mut self, length: usize) {
        if let Some(playback) = &mut self.playback {
            playback.position += length;
        }
    }

    pub(crate) fn is_running(&self) -> bool {
        self.playback.is_some()
    }

    pub(super) fn stop(&mut self) {
        self.playback = None;
    }

    /// Starts counting towards [`Limit::Macro`] from zero again.
    pub(super) fn renew_allowance(&mut self) {
        self.replayed = 0;
    }

    /// Whether a macro is running that takes the presses of FEED.
    pub(super) fn runs_by_button(&self) -> bool {
        self.playback.as_ref().is_some_and(|playback| playback.on_button)
    }

    /// Starts the run that waits for FEED. A press during the pause before it does nothing.
    pub(super) fn press_button(&mut self) {
        if let Some(playback) = &mut self.playback
            && playback.pause.is_zero()
        {
            playback.awaits_button = false;
        }
    }

    /// How long until the pause before the next run is over.
    pub(super) fn deadline(&self) -> Option<Duration> {
        let pause = self.playback.as_ref()?.pause;
        if pause.is_zero() { None } else { Some(pause) }
    }

    pub(super) fn advance(&mut self, elapsed: Duration) {
        if let Some(playback) = &mut self.playback {
            playback.pause = playback.pause.saturating_sub(elapsed);
        }
    }
}

impl Recording {
    /// Keeps as many of the bytes as fit, and reports the first that does not.
    fn add(&mut self, bytes: &[u8], capacity: usize, journal: &mut Journal) {
        let room = capacity - self.bytes.len();
        let kept = bytes.len().min(room);
        self.bytes.extend(&bytes[..kept]);
        if kept < bytes.len() && !self.overflowed {
            self.overflowed = true;
            journal.warn_at(
                Rule::MemoryFull,
                Span { offset: journal.span.offset + kept, length: 1 },
                say!("the macro is full, so from here on the data prints but is not recorded";
                     "keep a macro within {capacity} bytes; a logo belongs in NV memory"),
            );
        }
    }
}

impl Playback {
    fn start_run(&mut self, journal: &mut Journal) {
        self.position = 0;
        self.runs_left -= 1;
        journal.span = self.span;
        if self.interval_ms > 0 || self.on_button {
            journal.event(EventKind::Wait { ms: self.interval_ms, button: self.on_button });
        }
    }

    fn start_waiting(&mut self) {
        self.pause = Duration::from_millis(self.interval_ms.into());
        self.awaits_button = self.on_button;
    }

    fn is_waiting(&self) -> bool {
        self.awaits_button || !self.pause.is_zero()
    }
}

/// `fate` says what the current command does to the definition: it "ends" or "erases" it.
fn warn_cut_off(fate: &str, journal: &mut Journal) {
    let command = journal.command();
    journal.warn(
        Rule::WrongMode,
        say!("{command} cannot be part of a macro, and {fate} the one being defined";
             "end the definition first with GS : (1D 3A)"),
    );
}
