//! The conditions that the printer senses, and which of them stop it.

use crate::Condition::{
    self, CoverOpen, CutterError, DrawerOpen, FeedButton, HeadHot, PaperNearEnd, PaperOut, UnrecoverableError,
};

pub(super) const ERRORS: [Condition; 3] = [CutterError, HeadHot, UnrecoverableError];

#[derive(Clone, Copy, Default)]
pub(super) struct Sensors {
    /// A bit for each [`Condition`] that holds.
    conditions: u8,
    /// `ESC c 4`
    pub(super) stops_at_near_end: bool,
    /// `ESC c 5`
    pub(super) button_disabled: bool,
    /// The last press of FEED moved the paper, and did not run a macro or find the printer stopped.
    pub(super) button_moves_paper: bool,
    /// The model counts as offline while FEED moves the paper.
    pub(super) offline_while_feeding: bool,
    /// The cover was last opened in the middle of a receipt, on a model for which that is an error.
    pub(super) cover_is_error: bool,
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
        let is_busy_feeding = self.offline_while_feeding && self.is_feeding_by_button();
        !self.is_stopped() && !is_busy_feeding
    }

    /// Whether the cover, the paper or an error keeps it from printing.
    pub(super) fn is_stopped(&self) -> bool {
        self.is(CoverOpen) || self.is_stopped_for_paper() || self.has_error()
    }

    /// Whether there is an error that ends by itself when its cause goes away.
    pub(super) fn has_passing_error(&self) -> bool {
        self.is(HeadHot) || (self.cover_is_error && self.is(CoverOpen))
    }

    pub(super) fn has_error(&self) -> bool {
        self.has_passing_error() || ERRORS.into_iter().any(|error| self.is(error))
    }

    /// The near-end sensor also sees no paper when the roll is used up.
    pub(super) fn is_paper_low(&self) -> bool {
        self.is(PaperNearEnd) || self.is(PaperOut)
    }

    pub(super) fn is_stopped_for_paper(&self) -> bool {
        self.is(PaperOut) || (self.stops_at_near_end && self.is(PaperNearEnd))
    }

    pub(super) fn is_feeding_by_button(&self) -> bool {
        self.is(FeedButton) && self.button_moves_paper && !self.button_disabled && !self.is_stopped()
    }

    /// The names of the conditions that hold and can stop a printer, for a message.
    pub(super) fn trouble(&self) -> String {
        let mut names = Vec::new();
        for &condition in Condition::ALL {
            let is_harmless = match condition {
                DrawerOpen => true,
                FeedButton => !self.offline_while_feeding,
                _ => false,
            };
            if self.is(condition) && !is_harmless {
                names.push(condition.name());
            }
        }
        names.join(", ")
    }
}
