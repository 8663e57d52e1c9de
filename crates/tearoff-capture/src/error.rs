//! Why a capture was refused, what is in doubt about one that was read, and what the user can do about it.
//!
//! No message names a flag or a query parameter. Where another choice of form would help, the message has a
//! [`Remedy`], and the caller supplies the words for it.

use std::fmt;

use tearoff_escpos::text_input::Place;

use crate::Form;

/// A choice of [`Options::form`](crate::Options::form) that may get the user past an [`Error`] or a [`Doubt`].
///
/// Each variant says what kind of phrase the caller's hint must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// [`Form::Binary`] skips the check. The hint is a statement: "X prints the file as it is".
    PrintFileAsItIs,
    /// [`Form::Binary`] prints the text around the job too. The hint is an order: "pass X to print the text as it is".
    PrintTextAsItIs,
    /// [`Form::Hex`] or [`Form::Decimal`] settles it. The hint is an order: "pass X or Y".
    NameTheRadix,
    /// Any named form is read without a doubt. The hint is an order: "name its form with X".
    NameTheForm,
}

/// A message, followed by the hint for its remedy if it has one.
fn join(message: &dyn fmt::Display, remedy: Option<Remedy>, hint_for: fn(Remedy) -> &'static str) -> String {
    let Some(remedy) = remedy else { return message.to_string() };
    let hint = hint_for(remedy);
    match remedy {
        Remedy::PrintFileAsItIs => format!("{message} ({hint})"),
        Remedy::PrintTextAsItIs => format!("{message}, or {hint}"),
        Remedy::NameTheRadix => format!("{message}; {hint}"),
        Remedy::NameTheForm => format!("{message}; if it is one, {hint}"),
    }
}

/// Why a capture was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The capture is larger than [`Options::max_bytes`](crate::Options::max_bytes).
    #[error("the capture is larger than the limit of {limit} bytes")]
    TooLarge {
        /// The limit, in bytes.
        limit: usize,
    },
    /// The text is in one of the forms, but breaks its rules.
    #[error("cannot read it as {form}: {place}: {cause}")]
    Damaged {
        /// The form that the text is in.
        form: Form,
        /// Where it first breaks the rules.
        place: Place,
        /// What is wrong, and what to do.
        cause: String,
        /// The form was a guess, and the text could be meant to print as it is.
        could_be_prose: bool,
    },
    /// A job in one of the forms is surrounded by other text.
    #[error("cannot read it as {form}: {place}: a job starts here, in the middle of other text; keep only its bytes")]
    Embedded {
        /// The form that the job is in.
        form: Form,
        /// Where the job starts.
        place: Place,
    },
    /// A message holds more than one job, or one job in several pieces.
    #[error("the text has bytes at line {first} and again at line {second}, with words between; keep only one job")]
    SeveralJobs {
        /// The line on which the first starts.
        first: usize,
        /// The line on which the second starts.
        second: usize,
    },
    /// The numbers spell commands both in hex and in decimal.
    #[error("{place}: these numbers give printer commands both as hex and as decimal")]
    Ambiguous {
        /// Where the numbers start.
        place: Place,
    },
    /// The input is another kind of file, or a job in another printer language.
    #[error("this is {what}, not ESC/POS; {advice}")]
    Foreign {
        /// What it is, with its article.
        what: &'static str,
        /// How to get a capture instead.
        advice: &'static str,
    },
    /// A binary capture was saved as UTF-16 text.
    #[error(
        "this is a binary capture that was re-encoded as UTF-16, as PowerShell's > does, which changes line ends and \
         bytes above 127; save it again with [IO.File]::WriteAllBytes or from cmd.exe"
    )]
    Reencoded,
    /// A binary capture was pasted as text, which dropped or replaced its control bytes.
    #[error(
        "{place}: this paste has lost its control bytes ({sign}); use the original file, or paste it as hex or base64"
    )]
    LostControls {
        /// Where a command was.
        place: Place,
        /// What gives it away.
        sign: String,
    },
    /// The gzip data or the text encoding around the capture is broken.
    #[error("{0}; copy the file again")]
    Corrupt(Corruption),
}

impl Error {
    /// The choice of form that may help, if there is one.
    pub fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::TooLarge { .. } | Self::Damaged { could_be_prose: false, .. } => None,
            Self::Embedded { .. } | Self::SeveralJobs { .. } => Some(Remedy::PrintTextAsItIs),
            Self::Ambiguous { .. } => Some(Remedy::NameTheRadix),
            Self::Damaged { could_be_prose: true, .. }
            | Self::Foreign { .. }
            | Self::Reencoded
            | Self::LostControls { .. }
            | Self::Corrupt(_) => Some(Remedy::PrintFileAsItIs),
        }
    }

    /// The message, with the caller's words for its remedy.
    pub fn with_hint(&self, hint_for: fn(Remedy) -> &'static str) -> String {
        join(self, self.remedy(), hint_for)
    }
}

/// What is broken in the wrapping of a capture. `at` is an offset into that wrapping.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each message says what its variant and fields are")]
pub enum Corruption {
    #[error("the gzip data is cut short near byte {at}")]
    GzipCutShort { at: usize },
    #[error("the gzip data is damaged near byte {at}")]
    GzipDamaged { at: usize },
    #[error("the UTF-{bits} text ends inside a character, at byte {at}")]
    HalfACharacter { bits: usize, at: usize },
}

/// Something that the user should know about a capture that was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A binary capture starts with a UTF-8 byte-order mark, which was kept.
    ByteOrderMark,
    /// The input was taken as plain text, but nearly passed for this form.
    AlsoReadsAs(Form),
    /// This many Markdown code blocks were joined.
    JoinedCodeBlocks(usize),
    /// A dump does not start at zero, but at this offset, as the dump writes it.
    DumpStartsLate(String),
    /// Characters outside ASCII in a string literal were turned to bytes in this encoding.
    GuessedEncoding(GuessedEncoding),
}

/// The encodings that characters in a string literal are taken to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GuessedEncoding {
    /// One byte for each character.
    Latin1,
    /// Two to four bytes for each character outside ASCII.
    Utf8,
}

impl Doubt {
    /// The choice of form that may help, if there is one.
    pub fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::AlsoReadsAs(_) => Some(Remedy::NameTheForm),
            _ => None,
        }
    }

    /// The message, with the caller's words for its remedy.
    pub fn with_hint(&self, hint_for: fn(Remedy) -> &'static str) -> String {
        join(self, self.remedy(), hint_for)
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ByteOrderMark => f.write_str(
                "the file starts with a UTF-8 byte-order mark, which a printer prints as three characters; \
                 write the job as bytes, not as text",
            ),
            Self::AlsoReadsAs(form) => write!(f, "the text also reads as {form}, but not as a print job"),
            Self::JoinedCodeBlocks(count) => {
                write!(f, "the text has {count} code blocks, which were joined into one job")
            }
            Self::DumpStartsLate(offset) => {
                write!(f, "the dump starts at offset {offset}, so the start of the job is missing")
            }
            Self::GuessedEncoding(encoding) => write!(
                f,
                "characters outside ASCII were taken as {encoding}; write them as \\xNN if your program sends other bytes"
            ),
        }
    }
}

impl fmt::Display for GuessedEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Latin1 => "Latin-1",
            Self::Utf8 => "UTF-8",
        })
    }
}
