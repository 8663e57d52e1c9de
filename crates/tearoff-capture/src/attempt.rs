//! One reader's attempt at a text, and when it is to be believed.

use tearoff_escpos::text_input::{Place, TextFault};

use crate::ascii::{ESC, GS};
use crate::evidence::{self, Evidence};
use crate::{Capture, Doubt, Error, Form, epos};

/// Prose seldom reads as a form for this many bytes.
const LONGER_THAN_CHANCE: usize = 32;

/// How clearly the way that a text is written shows its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Clarity {
    /// It names its form, as `data:;base64,` and `<Buffer` do.
    Certain,
    /// Prose is hardly ever written so: `0x1B`, `[27, 64]`, `"\n"`.
    Marked,
    /// Words or numbers that happen to fit could be prose.
    Bare,
    /// It is more likely prose.
    Doubtful,
}

/// What came of reading a text as one form.
pub(crate) struct Attempt {
    pub(crate) form: Form,
    pub(crate) clarity: Clarity,
    /// After a fault, these are the bytes that could be read.
    pub(crate) bytes: Vec<u8>,
    pub(crate) outcome: Result<(), TextFault>,
    pub(crate) doubt: Option<Doubt>,
}

impl Attempt {
    /// Whether the text was read to its end without a fault.
    pub(crate) fn is_whole(&self) -> bool {
        self.outcome.is_ok()
    }

    pub(crate) fn could_be_prose(&self) -> bool {
        matches!(self.clarity, Clarity::Bare | Clarity::Doubtful)
    }

    pub(crate) fn evidence(&self) -> Evidence {
        // XML between quotes is a string with escapes, although it reads as notation too.
        if self.form != Form::Notation && epos::is_spelled(&self.bytes) {
            return Evidence::Unmistakable;
        }
        evidence::weigh(&self.bytes)
    }

    /// Whether the text is in this form, whole or damaged. A text that does not read to its end needs more evidence.
    pub(crate) fn is_convincing(&self) -> bool {
        if matches!(self.outcome, Err(TextFault::Full { .. })) {
            return true;
        }
        let needed = match self.clarity {
            Clarity::Certain => return true,
            Clarity::Marked if self.is_whole() => Evidence::Weak,
            Clarity::Marked if matches!(self.bytes.first(), Some(&(ESC | GS))) => return true,
            Clarity::Marked => Evidence::Stray,
            Clarity::Bare if self.is_whole() || self.bytes.len() >= LONGER_THAN_CHANCE => Evidence::Plausible,
            Clarity::Bare => Evidence::Opens,
            Clarity::Doubtful => Evidence::Unmistakable,
        };
        self.evidence() >= needed
    }

    /// The capture, or the error for its fault. `text` and `limit` are those that the reader was given.
    pub(crate) fn finish(self, text: &str, limit: usize, could_be_prose: bool) -> Result<Capture, Error> {
        match self.outcome {
            Ok(()) => Ok(Capture::new(self.bytes, self.form, self.doubt)),
            Err(TextFault::Full { .. }) => Err(Error::TooLarge { limit }),
            Err(TextFault::Invalid { at, cause }) => {
                Err(Error::Damaged { form: self.form, place: Place::of(text, at), cause, could_be_prose })
            }
        }
    }
}
