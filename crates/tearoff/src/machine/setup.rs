//! Epson's user setup mode, `GS ( E`. Its settings are kept in NV memory, and take effect at the next reset.

use tearoff_escpos::command::{Key, Setup as Command};

use super::customized_values::{self, CustomizedValues};
use super::memory::Memory;
use super::reset_request::ResetRequest;
use super::user_page::WorkArea;
use crate::journal::{Journal, say};
use crate::layout::Layout;
use crate::limits::cost;
use crate::{Profile, Rule};

/// The functions that set each kind of setting. NV memory files a setting under its function and its number.
const SWITCH: u8 = 3;
const SERIAL: u8 = 11;
const USB_CLASS: Key = [15, 1];

const SWITCH_DEFAULT: &[u8] = b"00000000";
const VALUE_DEFAULT: &[u8] = b"0";
const VENDOR_CLASS: &[u8] = b"0";

/// The serial settings that do not start at 0. The other two are parity and flow control.
const BAUD_RATE: u8 = 1;
const DATA_BITS: u8 = 4;
const DEFAULT_DATA_BITS: u32 = 8;
const MAX_SERIAL_DIGITS: usize = 6;

/// The work of copying a user code page, which has up to this many characters.
const PAGE_COPY_COST: i64 = 128 * cost::RECORD;

const ENTERED_REPLY: &[u8] = b"7 \0";
const SWITCH_HEADER: &[u8] = b"7!";
const VALUE_HEADER: &[u8] = b"7'";
const SERIAL_HEADER: &[u8] = b"73";
const USB_HEADER: &[u8] = b"7R";
const FIELD_SEPARATOR: &[u8] = b"\x1f";

pub(super) struct Setup {
    /// The model as it left the factory.
    pub(super) model: Profile,
    /// The values that the printer last started with.
    pub(super) values: CustomizedValues,
    /// Present in user setup mode.
    session: Option<Session>,
}

#[derive(Default)]
struct Session {
    work_area: WorkArea,
    has_reported_loss: bool,
}

impl Setup {
    pub(super) fn new(model: &Profile) -> Self {
        Self { model: model.clone(), values: CustomizedValues::defaults(model), session: None }
    }

    pub(super) fn reset(&mut self) {
        self.session = None;
    }

    /// Whether it is in user setup mode, on a model that then hears nothing else.
    pub(super) fn is_deaf(&self) -> bool {
        self.session.is_some() && self.model.quirks().deaf_in_setup_mode
    }

    /// Whether user setup mode drops the current command. The first such command is reported.
    pub(super) fn ignores_command(&mut self, journal: &mut Journal) -> bool {
        if !self.is_deaf() {
            return false;
        }
        let is_still_heard = journal.name.syntax.is_some_and(|syntax| matches!(syntax.name, "GS ( E" | "GS I"));
        if is_still_heard {
            return false;
        }
        if let Some(session) = &mut self.session
            && !session.has_reported_loss
        {
            session.has_reported_loss = true;
            journal.warn(
                Rule::UnprintedData,
                say!("the printer is in user setup mode, so it ignores text and commands from here until it leaves it";
                     "leave user setup mode first with GS ( E function 2 (1D 28 45 04 00 02 4F 55 54)"),
            );
        }
        true
    }

    pub(super) fn execute(
        &mut self,
        command: Command,
        memory: &mut Memory,
        layout: &Layout,
        journal: &mut Journal,
    ) -> ResetRequest {
        match command {
            Command::Enter => self.enter(layout, journal),
            Command::ReportSwitch(number) => {
                let bits = stored(memory, [SWITCH, number], SWITCH_DEFAULT);
                journal.reply(&[SWITCH_HEADER, bits, b"\0"]);
            }
            Command::ReportValue(number) => self.report_value(number, memory, journal),
            Command::ReportSerial(number) => self.report_serial(number, memory, journal),
            Command::ReportUsbClass => {
                let [_, number] = USB_CLASS;
                reply_with_number(USB_HEADER, number, stored(memory, USB_CLASS, VENDOR_CLASS), journal);
            }

            // The commands below work only in user setup mode.
            _ if self.session.is_none() => warn_not_entered(journal),
            Command::Leave => return ResetRequest::Everything,
            Command::SetSwitches(groups) => {
                for [number, changes @ ..] in groups {
                    set_switch(*number, changes, memory, journal);
                }
            }
            Command::SetValues(groups) => {
                for &[number, low, high] in groups {
                    self.set_value(number, u16::from_le_bytes([low, high]), memory, journal);
                }
            }
            Command::SetSerial(number, value) => {
                let digits = value.iter().copied().filter(u8::is_ascii_digit).take(MAX_SERIAL_DIGITS);
                memory.write_nv(journal).settings.insert([SERIAL, number], digits.collect());
            }
            Command::SetUsbClass(class) => {
                memory.write_nv(journal).settings.insert(USB_CLASS, vec![class]);
            }
            _ => self.edit_user_page(command, memory, journal),
        }
        ResetRequest::Nothing
    }

    fn enter(&mut self, layout: &Layout, journal: &mut Journal) {
        if self.model.quirks().deaf_in_setup_mode && !layout.is_at_rest(journal, "user setup mode is not entered") {
            return;
        }
        self.session.get_or_insert_default();
        journal.reply(&[ENTERED_REPLY]);
    }

    fn set_value(&self, number: u8, value: u16, memory: &mut Memory, journal: &mut Journal) {
        if !customized_values::is_allowed(number, value, &self.model) {
            let help =
                || format!("`tearoff printers {}` shows its pages, fonts and `setup-changes`", self.model.name());
            journal.warn_out_of_range(format_args!("{value} for customized value {number}"), help);
            return;
        }
        memory.write_nv(journal).settings.insert(customized_values::key(number), value.to_string().into_bytes());
    }

    fn report_value(&self, number: u8, memory: &Memory, journal: &mut Journal) {
        let values = CustomizedValues::stored(&self.model, memory.nv());
        journal.charge(values.0.len() as i64 * cost::RECORD);
        let digits = match values.0.get(&number) {
            Some(value) => value.to_string().into_bytes(),
            None => stored(memory, customized_values::key(number), VALUE_DEFAULT).to_vec(),
        };
        reply_with_number(VALUE_HEADER, number, &digits, journal);
    }

    fn report_serial(&self, number: u8, memory: &Memory, journal: &mut Journal) {
        let default = match number {
            BAUD_RATE => self.model.keys().baud_rate,
            DATA_BITS => DEFAULT_DATA_BITS,
            _ => 0,
        };
        let default = default.to_string();
        reply_with_number(SERIAL_HEADER, number, stored(memory, [SERIAL, number], default.as_bytes()), journal);
    }

    fn edit_user_page(&mut self, command: Command, memory: &mut Memory, journal: &mut Journal) {
        let Some(Session { work_area, .. }) = &mut self.session else { return };
        journal.charge(PAGE_COPY_COST);
        match command {
            Command::LoadUserPage(font) => *work_area = WorkArea::load(font, memory.nv()),
            Command::StoreUserPage(font) => work_area.store(font, memory.write_nv(journal)),
            Command::DefineUserPage { first, glyphs } => {
                for (code, glyph) in (first..=u8::MAX).zip(glyphs) {
                    work_area.define(code, glyph);
                }
            }
            Command::BlankUserPage { first, last } => {
                for code in first..=last {
                    work_area.blank(code);
                }
            }
            _ => {}
        }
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
