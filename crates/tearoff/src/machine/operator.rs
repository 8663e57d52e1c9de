//! What happens out of turn: real-time commands, the operator's actions, and the passing of time.

use std::time::Duration;

use tearoff_escpos::command::{Pulse, RealTime, TopLogoTrigger};

use super::sensors::ERRORS;
use super::{Machine, stop_reports};
use crate::layout::Subdots;
use crate::profile::keys::setup_value::CUTS_WHEN_COVER_SHUTS;
use crate::{Condition, EventKind};

/// What `DLE DC4 7` can ask for. Its one other value asks about the battery.
const BASIC_STATUS: u8 = 1;
const EXTENDED_STATUS: u8 = 2;
const OFFLINE_RESPONSE: u8 = 4;

const POWER_OFF_REPLY: &[u8] = b";0\0";
const BUFFERS_CLEARED_REPLY: &[u8] = b"7%\0";
const SOUND_ENDED_REPLY: &[u8] = b"7T\0";
const HANDSHAKE_REPLY: &[u8] = b"7\\0\0";
/// On mains power, at the first of the five battery levels.
const BATTERY_REPLY: &[u8] = b"7E00\0";

impl Machine {
    /// Whether it would obey a real-time command now.
    pub(crate) fn hears(&self, command: RealTime) -> bool {
        !self.powered_off && !self.setup.is_deaf() && !self.status.has_disabled(command)
    }

    /// Obeys a real-time command, and says whether the receive buffer is to be emptied.
    pub(crate) fn real_time(&mut self, command: RealTime) -> bool {
        if !self.hears(command) {
            return false;
        }
        let Self { status, journal, .. } = self;
        match command {
            RealTime::ReportStatus(number) => status.send_real_time_status(number, journal),
            RealTime::Recover { clear } => return self.recover_from_cutter_error(clear),
            RealTime::Pulse(pulse) => self.pulse_at_once(pulse),
            RealTime::PowerOff => {
                journal.reply(&[POWER_OFF_REPLY]);
                self.powered_off = true;
            }
            RealTime::Beep { times, on_ms } => {
                journal.event(EventKind::Beep { times, on_ms });
                journal.reply_meaning("the sound has ended".to_owned(), SOUND_ENDED_REPLY);
            }
            RealTime::Handshake => journal.reply_meaning("answer to Epson's SDK".to_owned(), HANDSHAKE_REPLY),
            RealTime::ReportNow(BASIC_STATUS) => status.send_automatic_status(journal),
            RealTime::ReportNow(EXTENDED_STATUS) => stop_reports::send_extended_status(status.sensors(), journal),
            RealTime::ReportNow(OFFLINE_RESPONSE) => {
                status.stop_reports.send_offline_response(status.sensors(), journal)
            }
            RealTime::ReportNow(_) => journal.reply_meaning("battery status: on mains power".to_owned(), BATTERY_REPLY),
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
            self.discard_data();
            self.offer_top_logo(TopLogoTrigger::ErrorRecovery);
        }
        clear
    }

    /// `DLE DC4 1`
    fn pulse_at_once(&mut self, pulse: Pulse) {
        // Unless waits are real, a pulse is over as soon as it is recorded.
        let is_pin_busy = self.macros.live && self.status.drawer().is_pulsing(pulse.pin);
        if !is_pin_busy {
            self.status.pulse(pulse, &mut self.journal);
        }
    }

    /// Sets or clears a condition.
    pub(crate) fn set(&mut self, condition: Condition, on: bool) {
        if self.status.is(condition) == on {
            return;
        }
        match condition {
            Condition::FeedButton if on => self.press_feed_button(),
            Condition::FeedButton => self.release_feed_button(),
            Condition::CoverOpen if on => self.open_cover(),
            Condition::CoverOpen => self.shut_cover(),
            _ => self.status.set(condition, on, &mut self.journal),
        }
        if on && ERRORS.contains(&condition) {
            self.setup.values.beep_for_error(&mut self.journal);
        }
    }

    fn press_feed_button(&mut self) {
        let is_dead = self.status.silence.storing_images;
        let runs_macro = !is_dead && self.macros.runs_by_button();
        let moves_paper = !is_dead && !runs_macro && !self.status.sensors().button_disabled && self.is_working();
        self.status.sensors_mut().button_moves_paper = moves_paper;
        self.status.set(Condition::FeedButton, true, &mut self.journal);
        if runs_macro {
            self.macros.press_button();
        } else if moves_paper {
            self.feed_by_button();
        }
    }

    fn feed_by_button(&mut self) {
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

    fn release_feed_button(&mut self) {
        let was_feeding = self.status.sensors().is_feeding_by_button();
        self.status.set(Condition::FeedButton, false, &mut self.journal);
        if was_feeding {
            self.offer_top_logo(TopLogoTrigger::FeedButton);
        }
    }

    fn open_cover(&mut self) {
        let is_printing = !self.logos.is_before_receipt() && !self.journal.report.items.is_empty();
        self.status.sensors_mut().cover_is_error = is_printing && self.profile.quirks().cover_error_while_printing;
        self.status.set(Condition::CoverOpen, true, &mut self.journal);
    }

    fn shut_cover(&mut self) {
        self.status.set(Condition::CoverOpen, false, &mut self.journal);
        if self.is_working() && self.setup.values.is_on(CUTS_WHEN_COVER_SHUTS) {
            self.mechanism.feed_and_cut(&self.profile, &mut self.layout, &mut self.journal);
            self.logos.begin_receipt(false);
        }
        self.offer_top_logo(TopLogoTrigger::CoverShut);
    }

    /// Prints the top logo if the printer is set to on this occasion, and can.
    fn offer_top_logo(&mut self, trigger: TopLogoTrigger) {
        if self.is_working() {
            self.logos.on(trigger, &self.memory, &self.profile, &mut self.layout, &mut self.journal);
        }
    }

    /// Switching off and on again also frees a jammed cutter and clears a fault.
    pub(crate) fn power_cycle(&mut self) {
        self.reset();
        self.status.power_on();
        self.offer_top_logo(TopLogoTrigger::PowerOn);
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
