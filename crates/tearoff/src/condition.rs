//! What an operator, or bad luck, can do to a printer.

use std::fmt;
use std::str::FromStr;

use crate::UnknownName;

/// A state of the printer that its sensors report. See [`Printer::set`](crate::Printer::set).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Condition {
    /// The cover is open. The printer is offline.
    CoverOpen,
    /// The roll is nearly used up. The printer goes offline only if `ESC c 4` has asked it to.
    PaperNearEnd,
    /// The roll is used up. The printer is offline.
    PaperOut,
    /// The cash drawer is open. A pulse sets this, and only the operator clears it.
    DrawerOpen,
    /// FEED is held down. Pressing it feeds a line, or runs a macro that waits for it.
    FeedButton,
    /// The cutter has jammed. The printer is offline until this is cleared or `DLE ENQ` comes.
    CutterError,
    /// The head is too hot. The printer is offline.
    HeadHot,
    /// Something is broken. The printer is offline.
    UnrecoverableError,
}

impl Condition {
    /// Every condition.
    pub const ALL: &[Self] = &[
        Self::CoverOpen,
        Self::PaperNearEnd,
        Self::PaperOut,
        Self::DrawerOpen,
        Self::FeedButton,
        Self::CutterError,
        Self::HeadHot,
        Self::UnrecoverableError,
    ];

    /// The condition with this [`name`](Self::name), if there is one. [`str::parse`] gives an error instead.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|condition| condition.name() == name)
    }

    /// The name that `--state` uses, such as `paper-out`.
    pub fn name(self) -> &'static str {
        match self {
            Self::CoverOpen => "cover-open",
            Self::PaperNearEnd => "paper-near-end",
            Self::PaperOut => "paper-out",
            Self::DrawerOpen => "drawer-open",
            Self::FeedButton => "feed-button",
            Self::CutterError => "cutter-error",
            Self::HeadHot => "head-hot",
            Self::UnrecoverableError => "unrecoverable-error",
        }
    }
}

impl FromStr for Condition {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        let known = Self::ALL.iter().map(|condition| condition.name());
        Self::named(name).ok_or_else(|| UnknownName::new("condition", name, known))
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}
