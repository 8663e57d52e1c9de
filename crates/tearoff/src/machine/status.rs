//! The status commands, and when the printer tells the host about its sensors.

use std::time::Duration;

use tearoff_escpos::command::{Pulse, RealTime, Status as Command, watched_bits};

use super::drawer::Drawer;
use super::sensors::Sensors;
use super::stop_reports::StopReports;
use super::{identity, status_bytes};
use crate::event::StatusReply;
use crate::journal::Journal;
use crate::{Condition, EventKind, Profile};

/// The functions of `DLE DC4` that `GS ( D` can switch off.
const PULSE_FUNCTION: u8 = 1;
const POWER_OFF_FUNCTION: u8 = 2;

const PROCESS_ID_HEADER: &[u8] = b"7\"";

/// A time before sleep that is shorter than the least is replaced by the default.
const LEAST_SLEEP_SECONDS: u8 = 5;
const DEFAULT_SLEEP_SECONDS: u8 = 20;

pub(crate) struct Status {
    profile: Profile,
    sensors: Sensors,
    drawer: Drawer,
    settings: Settings,
    /// The four bytes of automatic status as they were when last looked at, with the first byte highest.
    last_seen: u32,
    /// The time until the next periodic status.
    next_report: Duration,
    power_saving: PowerSaving,
    pub(super) stop_reports: StopReports,
    pub(crate) silence: Silence,
    /// Present if whoever drives the printer sends the automatic reports. No reset changes that.
    delegation: Option<Delegation>,
}

/// The reasons why the printer may send no automatic status for a while.
#[derive(Default)]
pub(crate) struct Silence {
    /// The data of `FS q` is arriving.
    pub(crate) storing_images: bool,
    pub(super) in_setup_mode: bool,
}

/// What the printer keeps for a driver that sends the automatic reports itself.
#[derive(Default)]
struct Delegation {
    /// The items of the latest `GS a` that the driver has yet to take, and the first report that was sent for it.
    subscription: Option<(u8, Vec<u8>)>,
}

/// What `ESC @` resets.
#[derive(Default)]
struct Settings {
    /// `GS a`: a bit for each kind of change that is reported without being asked for.
    automatic_items: u8,
    /// `ESC =`
    deselected: bool,
    /// `GS ( D`
    real_time_pulse_disabled: bool,
    /// `GS ( D`
    power_off_disabled: bool,
}

impl Settings {
    fn new(profile: &Profile) -> Self {
        Self { power_off_disabled: profile.quirks().power_off_starts_disabled, ..Self::default() }
    }
}

/// `BS ^ P`. It is kept and read back, and changes nothing else.
struct PowerSaving {
    enabled: bool,
    seconds: u8,
}

impl Status {
    pub(super) fn new(profile: &Profile) -> Self {
        let mut sensors = Sensors::default();
        sensors.offline_while_feeding = profile.quirks().offline_while_feeding;
        Self {
            profile: profile.clone(),
            sensors,
            drawer: Drawer::default(),
            settings: Settings::new(profile),
            last_seen: 0,
            next_report: Duration::ZERO,
            power_saving: PowerSaving { enabled: true, seconds: DEFAULT_SLEEP_SECONDS },
            stop_reports: StopReports::default(),
            silence: Silence::default(),
            delegation: None,
        }
    }

    pub(super) fn initialize(&mut self) {
        self.settings = Settings::new(&self.profile);
        self.sensors.initialize();
        self.stop_reports.initialize();
    }

    pub(super) fn reset(&mut self) {
        self.stop_reports = StopReports::default();
        self.silence = Silence::default();
    }

    pub(super) fn set_profile(&mut self, profile: &Profile) {
        self.profile = profile.clone();
    }

    /// Clears the errors and every setting. The cover, the paper, the drawer and the button stay as they are.
    pub(super) fn power_on(&mut self) {
        self.sensors.initialize();
        self.sensors.clear_errors();
        *self = Self { sensors: self.sensors, delegation: self.delegation.take(), ..Self::new(&self.profile) };
    }

    /// `code_page` is the number of the page in force, which `GS I` can ask for.
    pub(super) fn execute(&mut self, command: Command, code_page: u8, journal: &mut Journal) {
        match command {
            Command::ReportPaper => journal.reply_status(StatusReply::Paper, &[status_bytes::paper(&self.sensors)]),
            Command::ReportDrawer => {
                journal.reply_status(StatusReply::Drawer, &[status_bytes::drawer(&self.sensors, &self.profile)])
            }
            Command::ReportId(number) => identity::report(number, self.profile.keys(), code_page, journal),
            Command::SetAutomaticStatus(items) => self.set_automatic_status(items, journal),
            Command::Select(on) => self.settings.deselected = !on,
            Command::StopAtNearEnd(on) => {
                self.sensors.stops_at_near_end = on;
                self.report_changes(journal);
            }
            Command::DisableButton(on) => self.sensors.button_disabled = on,
            Command::EnableRealTime(switches) => self.switch_real_time_functions(switches),
            Command::ReportProcessId(id) => journal.reply(&[PROCESS_ID_HEADER, id, b"\0"]),
            Command::SetOfflineResponse(response) => self.stop_reports.offline_response = response,
            Command::SetExtendedStatus(items) => self.stop_reports.set_extended_status(items, &self.sensors, journal),
            Command::SetPowerSaving { enabled, seconds } => {
                let seconds = if seconds < LEAST_SLEEP_SECONDS { DEFAULT_SLEEP_SECONDS } else { seconds };
                self.power_saving = PowerSaving { enabled, seconds };
            }
            Command::ReportPowerSaving => {
                let PowerSaving { enabled, seconds } = self.power_saving;
                journal.reply(&[b"_", &[u8::from(enabled), seconds], b"\0"]);
            }
        }
    }

    fn switch_real_time_functions(&mut self, switches: &[[u8; 2]]) {
        for &[function, switch] in switches {
            let disabled = switch & 1 == 0;
            match function {
                PULSE_FUNCTION => self.settings.real_time_pulse_disabled = disabled,
                POWER_OFF_FUNCTION => self.settings.power_off_disabled = disabled,
                _ => {}
            }
        }
    }

    pub(super) fn sensors(&self) -> &Sensors {
        &self.sensors
    }

    pub(super) fn sensors_mut(&mut self) -> &mut Sensors {
        &mut self.sensors
    }

    pub(super) fn drawer(&self) -> &Drawer {
        &self.drawer
    }

    pub(crate) fn is(&self, condition: Condition) -> bool {
        self.sensors.is(condition)
    }

    pub(crate) fn is_online(&self) -> bool {
        self.sensors.is_online()
    }

    pub(super) fn is_deselected(&self) -> bool {
        self.settings.deselected
    }

    /// Whether `GS ( D` has switched a real-time command off, or it has not been switched on yet.
    pub(super) fn has_disabled(&self, command: RealTime) -> bool {
        match command {
            RealTime::Pulse(_) => self.settings.real_time_pulse_disabled,
            RealTime::PowerOff => self.settings.power_off_disabled,
            _ => false,
        }
    }

    fn is_silent(&self) -> bool {
        self.silence.storing_images || self.silence.in_setup_mode
    }

    pub(super) fn set(&mut self, condition: Condition, on: bool, journal: &mut Journal) {
        self.sensors.set(condition, on);
        self.report_changes(journal);
    }

    /// Opens the cash drawer.
    pub(super) fn pulse(&mut self, pulse: Pulse, journal: &mut Journal) {
        journal.event(EventKind::Pulse { pin: pulse.pin, on_ms: pulse.on_ms, off_ms: pulse.off_ms });
        self.set(Condition::DrawerOpen, true, journal);
        if self.profile.quirks().one_pulse_at_a_time {
            self.drawer.start_pulse(pulse);
        }
    }

    /// Answers `DLE EOT`.
    pub(super) fn send_real_time_status(&self, number: u8, journal: &mut Journal) {
        let status = status_bytes::real_time(number, &self.sensors, &self.profile);
        journal.reply_status(StatusReply::RealTime(number), &[status]);
    }

    pub(super) fn send_automatic_status(&self, journal: &mut Journal) {
        if self.is_silent() {
            return;
        }
        journal.reply_status(StatusReply::Automatic, &self.automatic_status());
    }

    fn automatic_status(&self) -> [u8; 4] {
        status_bytes::automatic(&self.sensors, &self.profile)
    }

    /// `GS a`. If it switches anything on, the first report is sent at once.
    fn set_automatic_status(&mut self, items: u8, journal: &mut Journal) {
        self.settings.automatic_items = items;
        self.last_seen = u32::from_be_bytes(self.automatic_status());
        self.next_report = self.report_interval();
        let mut first_report = Vec::new();
        if watched_bits(items) != 0 || self.deadline().is_some() {
            first_report = self.automatic_status().to_vec();
            journal.reply_status(StatusReply::Automatic, &first_report);
        }
        if let Some(delegation) = &mut self.delegation {
            delegation.subscription = Some((items, first_report));
            self.settings.automatic_items = 0;
        }
    }

    /// Leaves the later automatic reports to whoever drives the printer. `GS a` then sends its first report only.
    #[cfg(feature = "internal")]
    pub(crate) fn delegate_automatic_status(&mut self) {
        self.delegation.get_or_insert_default();
    }

    /// The items of the latest `GS a` since the last call, and the report that was sent for it. `ESC @` counts as
    /// `GS a 0`. Always `None` unless the reports are delegated.
    #[cfg(feature = "internal")]
    pub(crate) fn take_subscription(&mut self) -> Option<(u8, Vec<u8>)> {
        self.delegation.as_mut()?.subscription.take()
    }

    /// Tells a driver that sends the automatic reports to stop them.
    pub(super) fn end_subscription(&mut self) {
        if let Some(delegation) = &mut self.delegation {
            delegation.subscription = Some((0, Vec::new()));
        }
    }

    /// Whether this model sends automatic status at fixed times. The others send it on each change.
    fn reports_by_clock(&self) -> bool {
        !self.report_interval().is_zero()
    }

    fn report_interval(&self) -> Duration {
        Duration::from_millis(self.profile.quirks().asb_interval_ms.into())
    }

    pub(super) fn report_changes(&mut self, journal: &mut Journal) {
        if self.is_silent() {
            return;
        }
        self.stop_reports.report_changes(&self.sensors, journal);
        let now = u32::from_be_bytes(self.automatic_status());
        let changed_bits = self.last_seen ^ now;
        self.last_seen = now;
        let is_watched = changed_bits & watched_bits(self.settings.automatic_items) != 0;
        if is_watched && !self.reports_by_clock() {
            self.send_automatic_status(journal);
        }
    }

    /// How long until the next periodic status, if there is to be one.
    pub(super) fn deadline(&self) -> Option<Duration> {
        let is_periodic = self.reports_by_clock() && self.settings.automatic_items != 0;
        if is_periodic { Some(self.next_report) } else { None }
    }

    /// Lets time pass. It must be no more than the deadline allows.
    pub(super) fn advance(&mut self, elapsed: Duration, journal: &mut Journal) {
        self.drawer.advance(elapsed);
        self.next_report = self.next_report.saturating_sub(elapsed);
        if self.deadline() == Some(Duration::ZERO) {
            self.next_report = self.report_interval();
            self.send_automatic_status(journal);
        }
    }
}
