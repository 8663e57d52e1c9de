//! The rest of a command that the printer has lost track of, and so reads as text and commands.
//!
//! Its length is found by reading the command as a printer would that knows every command.

use std::sync::LazyLock;

use tearoff_escpos::{Context, Dialect, Frame, Habits, Incomplete, parse};

use super::everyday::{ESC, GS};
use crate::diagnostic::Span;
use crate::journal::Journal;

/// The most bytes that are kept. A longer command has told its length by then.
pub(super) const MOST_KEPT: usize = 512;

static EVERY_COMMAND: LazyLock<Dialect> = LazyLock::new(|| {
    let habits = Habits { skips_unknown_blocks: true, max_tabs: 32, nv_capacity: usize::MAX, ..Habits::default() };
    let mut dialect = Dialect::new(habits);
    dialect.set_known("all", true).expect("every dialect takes `all`");
    dialect
});

/// Reads the first command as its sender meant it, whatever the model and its state.
pub(super) fn parse_as_meant(bytes: &[u8]) -> Result<Frame<'_>, Incomplete> {
    parse(bytes, &Context::at_power_on(&EVERY_COMMAND))
}

pub(super) struct Spill {
    /// The offset of the command.
    start: usize,
    /// The first bytes of the command.
    kept: Vec<u8>,
    /// How many bytes have come since its start.
    seen: usize,
    /// Its length, or the least that it can be.
    length: usize,
}

impl Spill {
    /// The command that starts with these bytes, which are all that have come of it.
    pub(super) fn new(start: usize, bytes: &[u8]) -> Self {
        let kept = bytes[..bytes.len().min(MOST_KEPT)].to_vec();
        Self { start, length: least_length(&kept), kept, seen: bytes.len() }
    }

    /// A spill that is over already.
    pub(super) fn nothing(start: usize) -> Self {
        Self { start, kept: Vec::new(), seen: 0, length: 0 }
    }

    /// The spill of a command that the parser dropped, if more of that command is to come.
    pub(super) fn of_dropped(first_bytes: &[u8], dropped: Span) -> Option<Self> {
        let spill = match *first_bytes {
            // A bar code without its NUL has taken the first byte of the next command.
            [GS, b'k', ..=6, .., last @ (ESC | GS)] => Self::new(dropped.end() - 1, &[last]),
            _ => Self { seen: dropped.length, ..Self::new(dropped.offset, first_bytes) },
        };
        if spill.is_over() { None } else { Some(spill) }
    }

    /// Silences what has come of the command, and gives the spill back if there is more to come.
    pub(super) fn silence_rest(self, journal: &mut Journal) -> Option<Self> {
        journal.silence(self.start..self.start + self.length.min(self.seen));
        if self.is_over() { None } else { Some(self) }
    }

    /// Sees the next bytes of the stream, and silences those of the command. Says whether there were any.
    pub(super) fn take(&mut self, bytes: &[u8], journal: &mut Journal) -> bool {
        let seen_before = self.seen;
        self.seen += bytes.len();
        let room = MOST_KEPT - self.kept.len();
        if room > 0 {
            self.kept.extend(&bytes[..bytes.len().min(room)]);
            if self.kept.len() >= self.length.min(MOST_KEPT) {
                self.length = least_length(&self.kept);
            }
        }
        let spilled_to = self.length.min(self.seen);
        if spilled_to <= seen_before {
            return false;
        }
        journal.silence(self.start + seen_before..self.start + spilled_to);
        true
    }

    pub(super) fn is_over(&self) -> bool {
        self.seen >= self.length
    }

    /// The first bytes of the command.
    pub(super) fn into_command(mut self) -> Vec<u8> {
        self.kept.truncate(self.length);
        self.kept
    }
}

/// The least length of the command that starts with these bytes.
fn least_length(bytes: &[u8]) -> usize {
    const BAR_CODE_HEADER: usize = 4;
    const PULSE_LENGTH: usize = 5;
    match *bytes {
        // No printer knows these, but libraries send them: italics, line spacing and density.
        [ESC, b'4', next, ..] if !matches!(next, 0 | 1 | b'0' | b'1') => 2,
        [ESC, b'4' | b'A' | b'+', ..] | [GS, b'|', ..] => 3,
        // Every printer gives up on these at the first bad byte, though their length is known.
        [ESC, b'p', ..] => PULSE_LENGTH,
        [GS, b'k', b'A'..=b'O', count, ..] => BAR_CODE_HEADER + usize::from(count),
        _ => match parse_as_meant(bytes) {
            Ok(frame) => frame.bytes.len(),
            Err(incomplete) => bytes.len().saturating_add(incomplete.needed),
        },
    }
}
