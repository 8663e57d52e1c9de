//! The logos that a printer adds by itself.

use super::{Justification, Key};

/// `FS ( E`
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Logo {
    Set {
        top: bool,
        key: Key,
        justification: Justification,
        lines_removed: u8,
    },
    Clear {
        top: bool,
    },
    Enable {
        top: bool,
        enabled: bool,
    },
    Report(LogoSetting),
    /// Each occasion, and whether the top logo is to print on it.
    SetTriggers(Vec<(TopLogoTrigger, bool)>),
}

/// What function 61 asks about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LogoSetting {
    Top,
    Bottom,
    Triggers,
}

/// An occasion on which the top logo can print, with its number in function 64.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TopLogoTrigger {
    FeedToCut = 48,
    PowerOn = 64,
    CoverShut = 65,
    ErrorRecovery = 66,
    FeedButton = 67,
}

impl TopLogoTrigger {
    /// In the order in which function 61 reports them.
    pub const ALL: [Self; 5] = [Self::FeedToCut, Self::PowerOn, Self::CoverShut, Self::ErrorRecovery, Self::FeedButton];
}
