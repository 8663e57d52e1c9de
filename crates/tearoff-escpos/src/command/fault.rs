//! Why a command was dropped.

use std::borrow::Cow;

use super::Symbology;

/// Why a command was dropped or cut short.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// No printer knows it.
    Unknown,
    /// Other printers know it.
    Unsupported,
    BadParameter {
        name: &'static str,
        value: u32,
        allowed: Cow<'static, str>,
    },
    /// The count of a `pL pH` block does not match what the block holds.
    BadLength {
        declared: usize,
        needed: Option<usize>,
    },
    /// The line buffer holds data, so the command ended before its own data.
    TextPending,
    /// Page mode is on, so the command ended before its own data.
    InPageMode,
    /// An `FS q` image does not fit in what is left of NV memory.
    MemoryFull {
        needed: usize,
        free: usize,
    },
    BadBarCode(Symbology, BarCodeFault),
}

/// What is wrong with the data of `GS k`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BarCodeFault {
    Length {
        sent: usize,
        allowed: Cow<'static, str>,
    },
    /// A byte that the symbology lacks. The printer feeds the bar code's height.
    Character(u8),
    NoCodeSet,
    /// `{` and this byte are no special character in the current code set.
    Escape(u8),
    NotInCodeSet {
        byte: u8,
        set: char,
    },
}
