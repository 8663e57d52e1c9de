//! The forms of a capture, and the names that users give them.

use std::fmt;

/// How an input spells the bytes that were sent to the printer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The bytes themselves.
    Binary,
    /// Hex digits, as a list or as a dump with offsets.
    Hex,
    /// A list of decimal numbers, signed or not.
    Decimal,
    /// Base64 in the standard or the URL-safe alphabet.
    Base64,
    /// A string literal with backslash escapes.
    Escaped,
    /// The text notation of [`tearoff_escpos::notation`].
    Notation,
    /// ePOS-Print XML, which is translated for each printer: see [`Capture::for_printer`].
    Epos,
    /// Text with no command in it, printed as it is.
    PlainText,
}

/// A phrase to follow "read as".
impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Binary => "binary",
            Self::Hex => "hex",
            Self::Decimal => "decimal numbers",
            Self::Base64 => "base64",
            Self::Escaped => "an escaped string",
            Self::Notation => "text notation",
            Self::Epos => "ePOS-Print XML",
            Self::PlainText => "plain text",
        })
    }
}

/// A name that is not in [`Form::NAMES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`from` must be one of {}", Form::NAMES.map(|(name, _)| name).join(", "))]
pub struct UnknownForm;

impl Form {
    /// Each name that a user may give a form. `auto` names none, and leaves it to be guessed.
    pub const NAMES: [(&str, Option<Self>); 8] = [
        ("auto", None),
        ("bin", Some(Self::Binary)),
        ("hex", Some(Self::Hex)),
        ("decimal", Some(Self::Decimal)),
        ("base64", Some(Self::Base64)),
        ("escaped", Some(Self::Escaped)),
        ("notation", Some(Self::Notation)),
        ("epos", Some(Self::Epos)),
    ];

    /// The form with one of the [`NAMES`](Self::NAMES).
    pub fn named(name: &str) -> Result<Option<Self>, UnknownForm> {
        let (_, form) = Self::NAMES.into_iter().find(|(known, _)| *known == name).ok_or(UnknownForm)?;
        Ok(form)
    }
}
