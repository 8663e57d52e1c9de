//! Two more ways in which a printer says by itself that it has stopped: `FS ( e` and `GS ( H` function 49.

use tearoff_escpos::command::OfflineResponse;

use super::sensors::Sensors;
use super::status_bytes;
use crate::journal::Journal;

/// The bit of `FS ( e` that asks for a report whenever commands stop or start running.
const WATCHES_COMMANDS: u8 = 0x08;

const OFFLINE_HEADER: &[u8] = b"7#";
/// The bits of a cause differ by model and are not public, so it is sent with none set.
const UNNAMED_CAUSE: &[u8] = &[0x40];

#[derive(Default)]
pub(super) struct StopReports {
    extended_items: u8,
    /// This outlasts `ESC @`.
    pub(super) offline_response: OfflineResponse,
    was_offline: bool,
    was_stopped: bool,
}

impl StopReports {
    pub(super) fn initialize(&mut self) {
        self.extended_items = 0;
    }

    /// `FS ( e`. If it switches anything on, the first report is sent at once.
    pub(super) fn set_extended_status(&mut self, items: u8, sensors: &Sensors, journal: &mut Journal) {
        self.extended_items = items;
        if items != 0 {
            send_extended_status(sensors, journal);
        }
    }

    pub(super) fn report_changes(&mut self, sensors: &Sensors, journal: &mut Journal) {
        let is_offline = !sensors.is_online();
        if is_offline != self.was_offline && self.extended_items & WATCHES_COMMANDS != 0 {
            send_extended_status(sensors, journal);
        }
        let is_stopped = sensors.is_stopped();
        if is_stopped && !self.was_stopped && self.offline_response != OfflineResponse::Off {
            self.send_offline_response(sensors, journal);
        }
        self.was_offline = is_offline;
        self.was_stopped = is_stopped;
    }

    /// A printer that has not stopped has no such response to send.
    pub(super) fn send_offline_response(&self, sensors: &Sensors, journal: &mut Journal) {
        if sensors.is_stopped() {
            let cause = if self.offline_response == OfflineResponse::WithCause { UNNAMED_CAUSE } else { &[] };
            journal.reply_meaning("the printer has gone offline".to_owned(), &[OFFLINE_HEADER, cause, b"\0"].concat());
        }
    }
}

pub(super) fn send_extended_status(sensors: &Sensors, journal: &mut Journal) {
    let state = if sensors.is_online() { "online" } else { "offline, and running no commands" };
    journal.reply_meaning(format!("extended status: {state}"), &status_bytes::extended(sensors));
}
