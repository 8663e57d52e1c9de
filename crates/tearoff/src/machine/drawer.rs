//! The two pins of the cash drawer's connector, and how long a pulse keeps each of them busy.

use std::time::Duration;

use tearoff_escpos::command::Pulse;

/// What is left of the last pulse on each pin.
#[derive(Default)]
pub(super) struct Drawer {
    pin_2: Duration,
    pin_5: Duration,
}

impl Drawer {
    pub(super) fn start_pulse(&mut self, pulse: Pulse) {
        let length = Duration::from_millis((pulse.on_ms + pulse.off_ms).into());
        match pulse.pin {
            5 => self.pin_5 = length,
            _ => self.pin_2 = length,
        }
    }

    /// Whether a pulse still keeps this pin from taking a real-time one.
    pub(super) fn is_pulsing(&self, pin: u8) -> bool {
        match pin {
            5 => !self.pin_5.is_zero(),
            _ => !self.pin_2.is_zero(),
        }
    }

    /// How long until the next pulse is over.
    pub(super) fn deadline(&self) -> Option<Duration> {
        [self.pin_2, self.pin_5].into_iter().filter(|left| !left.is_zero()).min()
    }

    pub(super) fn advance(&mut self, elapsed: Duration) {
        self.pin_2 = self.pin_2.saturating_sub(elapsed);
        self.pin_5 = self.pin_5.saturating_sub(elapsed);
    }
}
