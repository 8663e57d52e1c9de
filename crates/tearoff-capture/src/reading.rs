//! One reader's attempt at a text, and when it is to be believed.

use crate::evidence::{self, ESC, Evidence, GS};
use crate::{Capture, Doubt, Error, Form};
use tearoff_escpos::notation::Place;
use tearoff_escpos::notation::fault::{Fault, Output};

pub(crate) const CUT_SHORT: &str = "the paste is cut short here; copy all of it, or save the bytes to a file";

/// Prose seldom reads as a form for this many bytes.
const LONGER_THAN_CHANCE: usize = 32;

/// How far the way that a text is written shows its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    /// It names its form, as `data:;base64,` and `<Buffer` do.
    Certain,
    /// Prose is hardly ever written so: `0x1B`, `[27, 64]`, `"\n"`.
    Marked,
    /// Words or numbers that happen to fit could be prose.
    Bare,
    /// It is more likely prose.
    Doubtful,
}

/// After a fault, the output holds what could be read.
pub(crate) struct Reading {
    pub(crate) form: Form,
    pub(crate) syntax: Syntax,
    pub(crate) out: Output,
    pub(crate) outcome: Result<(), Fault>,
    pub(crate) warning: Option<Doubt>,
    pub(crate) could_be_prose: bool,
}

impl Reading {
    pub(crate) fn new(form: Form, syntax: Syntax, out: Output, outcome: Result<(), Fault>) -> Self {
        Self { form, syntax, out, outcome, warning: None, could_be_prose: false }
    }

    pub(crate) fn evidence(&self) -> Evidence {
        evidence::weigh(&self.out.bytes)
    }

    /// Whether the text is in this form, whole or damaged. A text that does not read to its end needs more evidence.
    pub(crate) fn is_convincing(&self) -> bool {
        let needed = match (self.syntax, &self.outcome) {
            (Syntax::Certain, _) | (_, Err(Fault::Full { .. })) => return true,
            (Syntax::Marked, Ok(())) => Evidence::Weak,
            (Syntax::Marked, Err(_)) if matches!(self.out.bytes[..], [ESC | GS, ..]) => return true,
            (Syntax::Marked, Err(_)) => Evidence::Stray,
            (Syntax::Bare, Ok(())) => Evidence::Plausible,
            (Syntax::Bare, Err(_)) if self.out.bytes.len() >= LONGER_THAN_CHANCE => Evidence::Plausible,
            (Syntax::Bare, Err(_)) => Evidence::Opens,
            (Syntax::Doubtful, _) => Evidence::Unmistakable,
        };
        self.evidence() >= needed
    }

    /// Adds the way out to a fault, where the text could be prose after all.
    pub(crate) fn with_doubt(mut self) -> Self {
        self.could_be_prose = matches!(self.syntax, Syntax::Bare | Syntax::Doubtful);
        self
    }

    pub(crate) fn finish(self, text: &str, limit: usize) -> Result<Capture, Error> {
        match self.outcome {
            Ok(()) => Ok(Capture::new(self.out.bytes, self.form, self.warning)),
            Err(Fault::Full { .. }) => Err(Error::TooLarge { limit }),
            Err(Fault::Invalid { at, cause }) => Err(Error::Damaged {
                form: self.form,
                place: Place::of(text, at),
                cause,
                could_be_prose: self.could_be_prose,
            }),
        }
    }
}

/// Whether the text starts with the dots that a console prints in place of what it left out.
pub(crate) fn starts_with_ellipsis(text: &str) -> bool {
    text.starts_with("...") || text.starts_with('…')
}
