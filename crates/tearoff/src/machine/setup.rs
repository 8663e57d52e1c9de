//! Epson's user setup mode, `GS ( E`. Its settings are kept in NV memory and read back, and change no printing.

use tearoff_escpos::command::{Key, Setup as Command};

use super::memory::Memory;
use super::reset_request::ResetRequest;
use crate::Rule;
use crate::journal::{Journal, say};

/// The functions that set each kind of setting. NV memory files a setting under its function and its number.
const SWITCH: u8 = 3;
const VALUE: u8 = 5;
const SERIAL: u8 = 11;

const SWITCH_DEFAULT: &[u8] = b"00000000";
const VALUE_DEFAULT: &[u8] = b"0";
/// Baud rate, parity, flow control and data bits, which have the numbers 1 to 4.
const SERIAL_DEFAULTS: [&[u8]; 4] = [b"38400", b"0", b"0", b"8"];
const MAX_SERIAL_DIGITS: usize = 6;

const ENTERED_REPLY: &[u8] = b"7 \0";
const SWITCH_HEADER: &[u8] = b"7!";
const VALUE_HEADER: &[u8] = b"7'";
const SERIAL_HEADER: &[u8] = b"73";
const FIELD_SEPARATOR: &[u8] = b"\x1f";

#[derive(Default)]
pub(super) struct Setup {
    entered: bool,
}

impl Setup {
    pub(super) fn reset(&mut self) {
        *self = Self::default();
    }

    pub(super) fn execute(&mut self, command: Command, memory: &mut Memory, journal: &mut Journal) -> ResetRequest {
        match command {
            Command::Enter => {
                self.entered = true;
                journal.reply(&[ENTERED_REPLY]);
            }
            Command::ReportSwitch(number) => {
                let bits = stored(memory, [SWITCH, number], SWITCH_DEFAULT);
                journal.reply(&[SWITCH_HEADER, bits, b"\0"]);
            }
            Command::ReportValue(number) => {
                let value = stored(memory, [VALUE, number], VALUE_DEFAULT);
                reply_with_number(VALUE_HEADER, number, value, journal);
            }
            Command::ReportSerial(number) => {
                let default = SERIAL_DEFAULTS[usize::from(number - 1)];
                let value = stored(memory, [SERIAL, number], default);
                reply_with_number(SERIAL_HEADER, number, value, journal);
            }

            // The commands below work only in user setup mode.
            _ if !self.entered => warn_not_entered(journal),
            Command::Leave => return ResetRequest::Everything,
            Command::SetSwitches(groups) => {
                for [number, changes @ ..] in groups {
                    set_switch(*number, changes, memory, journal);
                }
            }
            Command::SetValues(groups) => {
                for &[number, low, high] in groups {
                    let digits = u16::from_le_bytes([low, high]).to_string();
                    memory.write_nv(journal).settings.insert([VALUE, number], digits.into_bytes());
                }
            }
            Command::SetSerial(number, value) => {
                let digits = value.iter().copied().filter(u8::is_ascii_digit).take(MAX_SERIAL_DIGITS);
                memory.write_nv(journal).settings.insert([SERIAL, number], digits.collect());
            }
        }
        ResetRequest::Nothing
    }
}

fn stored<'a>(memory: &'a Memory, key: Key, default: &'a [u8]) -> &'a [u8] {
    match memory.nv().settings.get(&key) {
        Some(value) => value,
        None => default,
    }
}

/// Each of `changes` is `0` or `1` to set a bit of the switch. Anything else leaves that bit as it is.
fn set_switch(number: u8, changes: &[u8], memory: &mut Memory, journal: &Journal) {
    let old_bits = stored(memory, [SWITCH, number], SWITCH_DEFAULT);
    let mut bits = Vec::new();
    for (&old, &change) in old_bits.iter().zip(changes) {
        match change {
            b'0' | b'1' => bits.push(change),
            _ => bits.push(old),
        }
    }
    memory.write_nv(journal).settings.insert([SWITCH, number], bits);
}

fn reply_with_number(header: &[u8], number: u8, value: &[u8], journal: &mut Journal) {
    journal.reply(&[header, number.to_string().as_bytes(), FIELD_SEPARATOR, value, b"\0"]);
}

fn warn_not_entered(journal: &mut Journal) {
    let command = journal.command();
    journal.warn(
        Rule::WrongMode,
        say!("{command} does nothing outside user setup mode"; "enter it first with 1D 28 45 03 00 01 49 4E"),
    );
}
