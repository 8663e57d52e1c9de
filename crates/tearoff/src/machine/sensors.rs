//! The conditions that the printer senses, and which of them stop it.

use crate::Condition::{
    self, CoverOpen, CutterError, DrawerOpen, FeedButton, HeadHot, PaperNearEnd, PaperOut, UnrecoverableError,
};

const ERRORS: [Condition; 3] = [CutterError, HeadHot, UnrecoverableError];

#[derive(Clone, Copy, Default)]
pub(super) struct Sensors {
    /// A bit for each [`Condition`] that holds.
    conditions: u8,
    /// `ESC c 4`
    pub(super) stops_at_near_end: bool,
    /// `ESC c 5`
    pub(super) button_disabled: bool,
}

fn bit(condition: Condition) -> u8 {
    1 << condition as u8
}

impl Sensors {
    pub(super) fn initialize(&mut self) {
        self.stops_at_near_end = false;
        self.button_disabled = false;
    }

    pub(super) fn clear_errors(&mut self) {
        for error in ERRORS {
            self.set(error, false);
        }
    }

    pub(super) fn is(&self, condition: Condition) -> bool {
        self.conditions & bit(condition) != 0
    }

    pub(super) fn set(&mut self, condition: Condition, on: bool) {
        if on {
            self.conditions |= bit(condition);
        } else {
            self.conditions &= !bit(condition);
        }
    }

    pub(super) fn is_online(&self) -> bool {
        // This is asked before every command, and nearly always no condition holds.
        if self.conditions == 0 {
            return true;
        }
        !self.is(CoverOpen) && !self.is_stopped_for_paper() && !self.has_error()
    }

    pub(super) fn has_error(&self) -> bool {
        ERRORS.into_iter().any(|error| self.is(error))
    }

    /// The near-end sensor also sees no paper when the roll is used up.
    pub(super) fn is_paper_low(&self) -> bool {
        self.is(PaperNearEnd) || self.is(PaperOut)
    }

    pub(super) fn is_stopped_for_paper(&self) -> bool {
        self.is(PaperOut) || (self.stops_at_near_end && self.is(PaperNearEnd))
    }

    pub(super) fn is_feeding_by_button(&self) -> bool {
        self.is(FeedButton) && !self.button_disabled
    }

    /// The names of the conditions that hold and can stop a printer, for a message.
    pub(super) fn trouble(&self) -> String {
        let mut names = Vec::new();
        for &condition in Condition::ALL {
            let is_harmless = matches!(condition, DrawerOpen | FeedButton);
            if self.is(condition) && !is_harmless {
                names.push(condition.name());
            }
        }
        names.join(", ")
    }
}
