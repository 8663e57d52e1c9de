//! Which of the bytes after a cut still belong to its receipt: a drawer pulse or a beep, and what is before them.

use tearoff_escpos::command::{Fault, Mechanism, RealTime};
use tearoff_escpos::{Command, parse};

use crate::machine::Machine;

/// A pulse that is further from the cut than this many bytes is a job of its own.
pub(in crate::printer) const MAX_BYTES_TO_PULSE: usize = 64;

const ESC: u8 = 0x1B;

/// Which job the next command belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::printer) enum NextCommand {
    SameJob,
    NextJob,
    /// That depends on bytes that have yet to come, so it must wait.
    TooEarly,
}

/// Looks at the bytes that follow a cut.
pub(in crate::printer) fn look_ahead(machine: &Machine, next: &[u8]) -> NextCommand {
    if !machine.is_working() || machine.macros.is_running() {
        return NextCommand::NextJob;
    }
    let mut skipped = 0;
    while skipped < MAX_BYTES_TO_PULSE {
        let frame = match parse(&next[skipped..], &machine.context()) {
            Ok(frame) => frame,
            Err(incomplete) => {
                let may_be_pulse = next.len().saturating_add(incomplete.needed) <= MAX_BYTES_TO_PULSE;
                return if may_be_pulse { NextCommand::TooEarly } else { NextCommand::NextJob };
            }
        };
        match frame.command {
            Command::Mechanism(Mechanism::Pulse(_) | Mechanism::Beep { .. }) => return NextCommand::SameJob,
            Command::RealTime(command) if skipped == 0 || is_pulse_or_beep(command) => return NextCommand::SameJob,
            _ if may_stand_before_pulse(frame.bytes) => skipped += frame.bytes.len(),
            // A stray control byte is left over from the cut or the pulse, as when `ESC p` comes without its times.
            Command::Fault(Fault::Unknown) if skipped == 0 && frame.bytes.len() == 1 => return NextCommand::SameJob,
            _ => break,
        }
    }
    NextCommand::NextJob
}

pub(super) fn is_pulse_or_beep(command: RealTime) -> bool {
    matches!(command, RealTime::Pulse(_) | RealTime::Beep { .. })
}

/// Libraries end a cut, or begin a pulse, with these. Without a pulse they are the start of the next job.
fn may_stand_before_pulse(command: &[u8]) -> bool {
    matches!(command, b"\n" | b"\r" | b"\0" | [ESC, b'@'] | [ESC, b'=', 1] | [ESC, b'd' | b'J', _])
}
