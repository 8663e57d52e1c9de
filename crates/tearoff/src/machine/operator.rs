//! What happens out of turn: real-time commands, the operator's actions, and the passing of time.

use std::time::Duration;

use tearoff_escpos::command::{Pulse, RealTime};

use super::Machine;
use crate::layout::Subdots;
use crate::{Condition, EventKind};

/// The parameter with which `DLE DC4 7` asks for the four bytes of automatic status.
const BASIC_STATUS: u8 = 1;

const POWER_OFF_REPLY: &[u8] = b";0\0";
const BUFFERS_CLEARED_REPLY: &[u8] = b"7%\0";

impl Machine {
    /// Obeys a real-time command, and says whether the receive buffer is to be emptied.
    pub(crate) fn real_time(&mut self, command: RealTime) -> bool {
        if self.powered_off {
            return false;
        }
        let Self { status, journal, .. } = self;
        match command {
            RealTime::ReportStatus(number) => status.send_real_time_status(number, journal),
            RealTime::Recover { clear } => return self.recover_from_cutter_error(clear),
            RealTime::Pulse(pulse) => self.pulse_at_once(pulse),
            RealTime::PowerOff => self.power_off(),
            RealTime::Beep { times, on_ms } => journal.event(EventKind::Beep { times, on_ms }),
            RealTime::ReportNow(BASIC_STATUS) => status.send_automatic_status(journal),
            RealTime::ReportNow(_) => journal.warn_not_emulated(|| "extended, offline and battery status".to_owned()),
            RealTime::ClearBuffers => {
                journal.reply(&[BUFFERS_CLEARED_REPLY]);
                self.discard();
                return true;
            }
        }
        false
    }

    /// `DLE ENQ`. Says whether the receive buffer is to be emptied.
    fn recover_from_cutter_error(&mut self, clear: bool) -> bool {
        if !self.status.is(Condition::CutterError) {
            return false;
        }
        self.status.set(Condition::CutterError, false, &mut self.journal);
        if clear {
            self.discard();
        }
        clear
    }

    /// `DLE DC4 1`
    fn pulse_at_once(&mut self, pulse: Pulse) {
        // Unless waits are real, a pulse is over as soon as it is recorded.
        let is_pin_busy = self.macros.live && self.status.drawer().is_pulsing(pulse.pin);
        if !is_pin_busy && self.status.obeys_real_time_pulse() {
            self.status.pulse(pulse, &mut self.journal);
        }
    }

    /// `DLE DC4 2`
    fn power_off(&mut self) {
        if self.status.obeys_power_off() {
            self.journal.reply(&[POWER_OFF_REPLY]);
            self.powered_off = true;
        }
    }

    /// Sets or clears a condition.
    pub(crate) fn set(&mut self, condition: Condition, on: bool) {
        let is_new_press = condition == Condition::FeedButton && on && !self.status.is(condition);
        self.status.set(condition, on, &mut self.journal);
        if is_new_press {
            self.press_feed_button();
        }
    }

    fn press_feed_button(&mut self) {
        if self.macros.runs_by_button() {
            self.macros.press_button();
            return;
        }
        if self.status.sensors().button_disabled || !self.is_working() {
            return;
        }
        if let Some(dump) = &mut self.hex_dump {
            dump.press_button(&self.profile, &mut self.layout, &mut self.journal);
            if dump.is_over() {
                self.end_test_print();
            }
        } else {
            let line = Subdots::dots(self.profile.keys().line_spacing);
            self.layout.paper.feed(line, &mut self.journal);
        }
    }

    /// Switching off and on again also frees a jammed cutter and clears a fault.
    pub(crate) fn power_cycle(&mut self) {
        self.reset();
        self.status.power_on();
    }

    /// How long until time alone makes something happen.
    pub(crate) fn deadline(&self) -> Option<Duration> {
        let end_of_pulse = if self.macros.live { self.status.drawer().deadline() } else { None };
        let deadlines = [self.status.deadline(), self.macros.deadline(), end_of_pulse];
        deadlines.into_iter().flatten().min()
    }

    /// Lets time pass. It must be no more than the deadline allows.
    pub(crate) fn advance(&mut self, elapsed: Duration) {
        let nanoseconds = i64::try_from(elapsed.as_nanos()).unwrap_or(i64::MAX);
        self.journal.earn(nanoseconds);
        self.status.advance(elapsed, &mut self.journal);
        self.macros.advance(elapsed);
    }
}
