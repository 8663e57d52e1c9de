//! Which bit of which status byte tells the host about each sensor.

use super::sensors::Sensors;
use crate::Condition::{CoverOpen, CutterError, DrawerOpen, PaperOut, UnrecoverableError};
use crate::Profile;

/// What `DLE EOT` asks about. Higher numbers ask about parts that are absent, and so have nothing to report.
const PRINTER: u8 = 1;
const OFFLINE_CAUSE: u8 = 2;
const ERROR_CAUSE: u8 = 3;
const ROLL_PAPER: u8 = 4;

/// Bits that are always set, by which a host tells the kinds of reply apart.
const REAL_TIME_MARK: u8 = 0x12;
const AUTOMATIC_MARK: u8 = 0x10;

/// The answer to `DLE EOT`.
pub(super) fn real_time(number: u8, sensors: &Sensors, profile: &Profile) -> u8 {
    let status = match number {
        PRINTER => printer(sensors, profile),
        OFFLINE_CAUSE => offline_cause(sensors),
        ERROR_CAUSE => error_cause(sensors),
        ROLL_PAPER => bits(0x0C, sensors.is_paper_low()) | bits(0x60, sensors.is(PaperOut)),
        _ => return REAL_TIME_MARK,
    };
    let bits_of_this_model = profile.quirks().status_mask[usize::from(number - PRINTER)];
    REAL_TIME_MARK | (status & bits_of_this_model)
}

/// The four bytes of automatic status, `GS a`.
pub(super) fn automatic(sensors: &Sensors, profile: &Profile) -> [u8; 4] {
    let cover = bits(0x20, sensors.is(CoverOpen));
    let button = bits(0x40, sensors.is_feeding_by_button());
    let first = AUTOMATIC_MARK | printer(sensors, profile) | cover | button;
    [first, error_cause(sensors), paper(sensors), profile.quirks().asb_last_byte]
}

/// The four bytes of extended status, `FS ( e`. An offline printer also says that it runs no commands.
pub(super) fn extended(sensors: &Sensors) -> [u8; 4] {
    [0x39, 0x41 | bits(0x04 | 0x10, !sensors.is_online()), 0x40, 0]
}

/// The answer to `GS r 1`.
pub(super) fn paper(sensors: &Sensors) -> u8 {
    bits(0x03, sensors.is_paper_low()) | bits(0x0C, sensors.is(PaperOut))
}

/// The answer to `GS r 2`.
pub(super) fn drawer(sensors: &Sensors, profile: &Profile) -> u8 {
    bits(0x01, is_drawer_pin_high(sensors, profile))
}

/// The printer reports the level of pin 3. What that level means depends on the switch in the drawer.
fn is_drawer_pin_high(sensors: &Sensors, profile: &Profile) -> bool {
    sensors.is(DrawerOpen) == profile.quirks().open_drawer_reads_high
}

fn printer(sensors: &Sensors, profile: &Profile) -> u8 {
    bits(0x04, is_drawer_pin_high(sensors, profile)) | bits(0x08, !sensors.is_online())
}

fn offline_cause(sensors: &Sensors) -> u8 {
    bits(0x04, sensors.is(CoverOpen))
        | bits(0x08, sensors.is_feeding_by_button())
        | bits(0x20, sensors.is_stopped_for_paper())
        | bits(0x40, sensors.has_error())
}

fn error_cause(sensors: &Sensors) -> u8 {
    bits(0x08, sensors.is(CutterError))
        | bits(0x20, sensors.is(UnrecoverableError))
        | bits(0x40, sensors.has_passing_error())
}

/// The bits of `mask` if they are to be set, and otherwise none.
fn bits(mask: u8, are_set: bool) -> u8 {
    if are_set { mask } else { 0 }
}
