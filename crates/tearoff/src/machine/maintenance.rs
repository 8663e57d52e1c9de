//! The maintenance counters that `GS g` reads and resets.

/// The counts since each was last reset.
const LINES: u16 = 20;
const CUTS: u16 = 50;
/// The counts that are never reset.
const LINES_EVER: u16 = 148;
const CUTS_EVER: u16 = 178;

/// How much the mechanism has done.
#[derive(Clone, Copy, Default)]
pub(super) struct Usage {
    pub(super) lines: u64,
    pub(super) cuts: u64,
}

#[derive(Default)]
pub(super) struct MaintenanceCounters {
    /// What each total was when its counter was last reset.
    at_reset: Usage,
}

impl MaintenanceCounters {
    pub(super) fn read(&self, number: u16, total: Usage) -> u64 {
        match number {
            LINES => total.lines.saturating_sub(self.at_reset.lines),
            CUTS => total.cuts.saturating_sub(self.at_reset.cuts),
            LINES_EVER => total.lines,
            CUTS_EVER => total.cuts,
            // The others measure the head's wear and the running time, of which there is none.
            _ => 0,
        }
    }

    pub(super) fn restart(&mut self, number: u16, total: Usage) {
        match number {
            LINES => self.at_reset.lines = total.lines,
            CUTS => self.at_reset.cuts = total.cuts,
            _ => {}
        }
    }
}
