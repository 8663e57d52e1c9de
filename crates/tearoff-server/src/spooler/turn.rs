//! The rules for when a job ends, and for when the client that has the printer must give it up. They read no clock.

use std::time::{Duration, Instant};

use super::ClientId;

/// How long a job that has been cut waits for the drawer pulse that often follows.
const WAIT_FOR_PULSE: Duration = Duration::from_millis(50);
/// How long a client that has only sent settings or asked for status may keep others waiting.
const MAX_WAIT_FOR_SETTINGS: Duration = Duration::from_millis(300);
/// After others have waited this long, a client gives way at its next cut.
const GIVE_WAY_AT_CUT_AFTER: Duration = Duration::from_secs(5);
/// After others have waited this long, a client gives way wherever it is.
const GIVE_WAY_ANYWHERE_AFTER: Duration = Duration::from_secs(10);
/// A till may ask for status in the middle of a receipt, and wait a second for each reply. So this many polls in a row
/// keep its job open.
const POLLS_THAT_KEEP_JOB_OPEN: u32 = 8;
/// So does any number of polls, for this many idle times. A till that polls for ever still gets its job listed.
const IDLE_TIMES_OF_POLLING: u32 = 5;

/// What the client that has the printer is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ClientState {
    /// It has bytes waiting.
    Sending,
    Silent,
    /// Its connection has ended, and its job waits for the next one.
    Closed,
}

/// How far the current job has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum JobStage {
    /// No byte of it has come.
    Empty,
    /// Only settings, feeds and status requests have come.
    SettingsOnly,
    /// A line, page or command has begun, and the job has no finished part that could be shown without it.
    Begun,
    /// There is something to show: print, an event such as a pulse, or a fault.
    Printing,
    /// The paper has been cut. A pulse or a beep may still join the job.
    Cut,
}

/// Something that happens at a certain time, unless the client or the queue changes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Timeout {
    pub(super) at: Instant,
    pub(super) action: TimeoutAction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TimeoutAction {
    /// The job ends, and the client keeps the printer.
    EndJob,
    /// The job ends, and the next client gets the printer.
    EndTurn,
}

/// One client's time at the printer, which may hold many jobs.
pub(super) struct Turn {
    pub(super) client: ClientId,
    /// From when the client's silence is counted.
    quiet_since: Instant,
    /// When the client last sent anything but a poll or a keep-alive.
    last_data_at: Instant,
    /// How often it has polled since then.
    poll_count: u32,
    /// Since when another client has waited, not counting time offline.
    others_waiting_since: Option<Instant>,
    /// When the current job was cut.
    cut_at: Option<Instant>,
}

impl Turn {
    pub(super) fn new(client: ClientId, last_active: Instant) -> Self {
        Self {
            client,
            quiet_since: last_active,
            last_data_at: last_active,
            poll_count: 0,
            others_waiting_since: None,
            cut_at: None,
        }
    }

    /// Counts the client's silence from this time, unless it is already counted from a later one.
    pub(super) fn note_activity(&mut self, at: Instant) {
        self.quiet_since = self.quiet_since.max(at);
        self.last_data_at = self.quiet_since;
        self.poll_count = 0;
    }

    pub(super) fn note_poll(&mut self, now: Instant, idle: Duration) {
        self.poll_count = self.poll_count.saturating_add(1);
        if self.poll_count <= POLLS_THAT_KEEP_JOB_OPEN || now <= self.last_data_at + idle * IDLE_TIMES_OF_POLLING {
            self.quiet_since = now;
        }
    }

    pub(super) fn note_others_waiting(&mut self, are_waiting: bool, now: Instant) {
        if !are_waiting {
            self.others_waiting_since = None;
        } else if self.others_waiting_since.is_none() {
            self.others_waiting_since = Some(now);
        }
    }

    pub(super) fn note_cut(&mut self, is_cut: bool, now: Instant) {
        if !is_cut {
            self.cut_at = None;
        } else if self.cut_at.is_none() {
            self.cut_at = Some(now);
        }
    }

    /// Forgets how long the client has been silent, and how long others have waited.
    pub(super) fn restart_timers(&mut self, now: Instant) {
        self.note_activity(now);
        self.others_waiting_since = None;
    }

    /// Whether the client must give way at its next cut, even if it has more to print.
    pub(super) fn must_end_at_cut(&self, now: Instant) -> bool {
        self.others_waiting_since.is_some_and(|since| now >= since + GIVE_WAY_AT_CUT_AFTER)
    }

    /// What will happen if nothing else does, and when.
    pub(super) fn next_timeout(&self, stage: JobStage, client: ClientState, idle: Duration) -> Option<Timeout> {
        let end_of_turn = match (client, self.others_waiting_since) {
            (ClientState::Sending, None) => return None,
            (ClientState::Silent, None) => {
                let at = self.end_of_silent_job(stage, idle)?;
                return Some(Timeout { at, action: TimeoutAction::EndJob });
            }
            (ClientState::Closed, None) => self.end_of_silent_job(stage, idle).unwrap_or(self.quiet_since + idle),
            (ClientState::Sending, Some(waiting_since)) => end_of_sending_turn(stage, waiting_since),
            (ClientState::Closed, Some(waiting_since)) if stage == JobStage::SettingsOnly => waiting_since,
            (ClientState::Silent | ClientState::Closed, Some(waiting_since)) => {
                self.end_of_silent_turn(stage, waiting_since, idle)
            }
        };
        Some(Timeout { at: end_of_turn, action: TimeoutAction::EndTurn })
    }

    pub(super) fn end_of_wait_for_pulse(&self) -> Option<Instant> {
        Some(self.cut_at? + WAIT_FOR_PULSE)
    }

    /// When the job of a silent client ends, while nobody else waits.
    fn end_of_silent_job(&self, stage: JobStage, idle: Duration) -> Option<Instant> {
        match stage {
            JobStage::Cut => self.end_of_wait_for_pulse(),
            JobStage::Printing => Some(self.quiet_since + idle),
            JobStage::Empty | JobStage::SettingsOnly | JobStage::Begun => None,
        }
    }

    /// When a silent client gives way to the others that wait.
    fn end_of_silent_turn(&self, stage: JobStage, waiting_since: Instant, idle: Duration) -> Instant {
        match stage {
            JobStage::Empty | JobStage::Cut => waiting_since,
            JobStage::SettingsOnly => self.quiet_since.min(waiting_since) + MAX_WAIT_FOR_SETTINGS,
            JobStage::Begun | JobStage::Printing => {
                (self.quiet_since + idle).min(waiting_since + GIVE_WAY_ANYWHERE_AFTER)
            }
        }
    }
}

/// When a client that has more to print gives way to the others that wait.
fn end_of_sending_turn(stage: JobStage, waiting_since: Instant) -> Instant {
    if stage == JobStage::Cut { waiting_since + GIVE_WAY_AT_CUT_AFTER } else { waiting_since + GIVE_WAY_ANYWHERE_AFTER }
}

#[cfg(test)]
mod tests {
    use std::sync::LazyLock;

    use super::*;

    const IDLE: Duration = Duration::from_secs(2);
    const SILENT: ClientState = ClientState::Silent;
    const SENDING: ClientState = ClientState::Sending;

    fn at(milliseconds: u64) -> Instant {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        *START + Duration::from_millis(milliseconds)
    }

    /// The turn of a client that last sent something, and last cut, at this time.
    fn alone(quiet_since: u64) -> Turn {
        let mut turn = Turn::new(0, at(quiet_since));
        turn.note_cut(true, at(quiet_since));
        turn
    }

    /// The same, with another client that has waited since time 0.
    fn contested(quiet_since: u64) -> Turn {
        let mut turn = alone(quiet_since);
        turn.note_others_waiting(true, at(0));
        turn
    }

    fn job_ends(milliseconds: u64) -> Option<Timeout> {
        Some(Timeout { at: at(milliseconds), action: TimeoutAction::EndJob })
    }

    fn turn_ends(milliseconds: u64) -> Option<Timeout> {
        Some(Timeout { at: at(milliseconds), action: TimeoutAction::EndTurn })
    }

    #[test]
    fn a_client_alone_keeps_the_printer_and_its_settings_stay_with_its_next_job() {
        assert_eq!(alone(100).next_timeout(JobStage::Printing, SILENT, IDLE), job_ends(2100));
        assert_eq!(alone(100).next_timeout(JobStage::Cut, SILENT, IDLE), job_ends(150));
        assert_eq!(alone(100).next_timeout(JobStage::SettingsOnly, SILENT, IDLE), None);
    }

    #[test]
    fn a_job_waits_for_the_next_connection_up_to_the_idle_time() {
        assert_eq!(alone(100).next_timeout(JobStage::Begun, ClientState::Closed, IDLE), turn_ends(2100));
        assert_eq!(contested(100).next_timeout(JobStage::Printing, ClientState::Closed, IDLE), turn_ends(2100));
        assert_eq!(contested(100).next_timeout(JobStage::SettingsOnly, ClientState::Closed, IDLE), turn_ends(0));
    }

    fn end_of_job_that_polls_every(milliseconds: u64) -> Option<Timeout> {
        let mut turn = alone(0);
        for count in 1..=200 {
            turn.note_poll(at(count * milliseconds), IDLE);
        }
        turn.next_timeout(JobStage::Printing, SILENT, IDLE)
    }

    #[test]
    fn polls_keep_a_job_open_but_not_for_ever() {
        assert_eq!(end_of_job_that_polls_every(100), job_ends(5 * 2000 + 2000));
        assert_eq!(end_of_job_that_polls_every(1900), job_ends(8 * 1900 + 2000));
    }

    #[test]
    fn no_client_keeps_others_waiting_for_ever() {
        assert_eq!(contested(100).next_timeout(JobStage::Cut, SILENT, IDLE), turn_ends(0));
        assert_eq!(contested(250).next_timeout(JobStage::SettingsOnly, SILENT, IDLE), turn_ends(300));
        assert_eq!(contested(100).next_timeout(JobStage::Begun, SILENT, IDLE), turn_ends(2100));
        assert_eq!(contested(9500).next_timeout(JobStage::Printing, SILENT, IDLE), turn_ends(10_000));
        assert_eq!(contested(4000).next_timeout(JobStage::Cut, SENDING, IDLE), turn_ends(5000));
        assert_eq!(contested(9500).next_timeout(JobStage::SettingsOnly, SENDING, IDLE), turn_ends(10_000));
    }
}
