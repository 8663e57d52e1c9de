//! Characters, and how they look.

use super::{Fault, MotionUnits, Plane, Scale};

/// A change to how the characters that follow look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StyleChange {
    /// `ESC !`
    SelectPrintMode { font: u8, emphasis: bool, scale: Scale, underline: bool },
    /// `ESC M`, `BS M`
    SelectFont(u8),
    /// `GS !`
    SetSize(Scale),
    /// `ESC SO`, `ESC DC4`
    SetDoubleWidth(bool),
    /// `ESC SP`
    SetSpacing(MotionUnits),
    /// `ESC E`
    SetEmphasis(bool),
    /// `ESC G`
    SetDoubleStrike(bool),
    /// `ESC -`, with the thickness in dots.
    SetUnderline(u8),
    /// `GS B`
    SetReverse(bool),
    /// `ESC V`
    SetRotation(bool),
    /// `GS b`
    SetSmoothing(bool),
    /// `GS ( N` function 48, which colours characters red or black.
    SetRed(bool),
    /// `FS !`
    SelectKanjiMode { scale: Scale, underline: bool },
    /// `FS W`
    SetKanjiQuadruple(bool),
    /// `FS -`
    SetKanjiUnderline(u8),
    /// `FS S`
    SetKanjiSpacing { left: MotionUnits, right: MotionUnits },
}

/// Which character a byte stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Characters<'a> {
    /// `ESC t`
    SelectCodePage(u8),
    /// `ESC R`
    SelectInternationalSet(u8),
    /// `FS &`, `FS .`
    SetKanjiMode(bool),
    /// `FS C`
    SetShiftJis(bool),
    /// Sunmi's `FS C`: 0 is GB18030, 1 is Big5, 2 is KS C 5601 and 255 is UTF-8.
    SelectMultibyte(u8),
    /// `FS ( C`
    SetUtf8(bool),
    /// `ESC 9`
    SelectChineseEncoding(u8),
    /// `FS ( A`
    SelectKanjiFont(u8),
    /// `ESC %`
    UseUserCharacters(bool),
    /// `ESC &`. A fault ends the list early.
    DefineUserCharacters { first: u8, glyphs: Vec<Plane<'a>>, fault: Option<Fault> },
    /// `ESC ?`
    DeleteUserCharacter(u8),
    /// `FS 2`
    DefineUserKanji { code: [u8; 2], glyph: Plane<'a> },
    /// `FS ?`
    DeleteUserKanji([u8; 2]),
}

/// The serial number counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counter {
    /// `GS C 0`. `padding` is 0 for leading spaces, 1 for zeros, 2 for trailing spaces.
    Format { digits: u8, padding: u8 },
    /// `GS C 1`, `GS C 2` and `GS C ;`. What is `None` stays as it is.
    Set { first: Option<u16>, last: Option<u16>, step: Option<u16>, repeat: Option<u16>, value: Option<u16> },
    /// `GS c`
    Print,
}
