//! Describes the commands for what the printer stores: graphics, records, macros and its setup.

use tearoff_escpos::command::{Macro, Memory, Setup};

use super::images::graphics;
use super::phrases::{count, data, key, list, size};
use crate::event::{customized_value, usb_class};

pub(super) fn memory(command: &Memory) -> Option<String> {
    let description = match command {
        Memory::DefineNvImages { images, .. } => {
            format!("define {}: {}", count(images.len(), "NV image"), list(images.iter().map(size)))
        }
        Memory::DefineGraphics(store, name, planes) => {
            let (_, first) = planes.first()?;
            format!("define {} {}, {}, in {}", graphics(*store), key(*name), size(first), count(planes.len(), "plane"))
        }
        Memory::DefineBmp { store, key: name, tones, file } => {
            let tones = if *tones { ", with tones" } else { "" };
            format!("define {} {} from a BMP file of {} bytes{tones}", graphics(*store), key(*name), file.len())
        }
        Memory::DeleteGraphics(store, Some(name)) => format!("delete {} {}", graphics(*store), key(*name)),
        Memory::WriteUser { address, data: bytes } => format!("write {} to user NV memory at {address}", data(bytes)),
        Memory::ReadUser { address, length } => {
            format!("read {} of user NV memory at {address}", count(length, "byte"))
        }
        Memory::StoreRecord(name, bytes) => format!("store NV record {}, {}", key(*name), data(bytes)),
        Memory::ReadRecord(name) => format!("read NV record {}", key(*name)),
        Memory::DeleteRecords(Some(name)) => format!("delete NV record {}", key(*name)),
        Memory::DeleteGraphics(_, None)
        | Memory::DeleteRecords(None)
        | Memory::ListGraphics(_)
        | Memory::ListRecords
        | Memory::ReportCapacity
        | Memory::ReportFree(_)
        | Memory::ReportRecordsUsed
        | Memory::ReportRecordsFree
        | Memory::Answer(_) => return None,
    };
    Some(description)
}

pub(super) fn macro_run(command: Macro) -> Option<String> {
    let Macro::Run { times, interval_ms, on_button } = command else { return None };
    let button = if on_button { " and the FEED button" } else { "" };
    Some(format!("run the macro {}, each after {interval_ms} ms{button}", count(times, "time")))
}

pub(super) fn setup(command: &Setup) -> Option<String> {
    let description = match command {
        Setup::Enter | Setup::Leave | Setup::ReportUsbClass => return None,
        Setup::SetSwitches(switches) => {
            let settings = switches.iter().map(|[number, bits @ ..]| format!("{number} to {}", bits.escape_ascii()));
            format!("set memory switches: {}", list(settings))
        }
        Setup::ReportSwitch(number) => format!("report memory switch {number}"),
        Setup::SetValues(values) => {
            let setting = |&[number, low, high]: &[u8; 3]| {
                format!("{} to {}", customized_value(number), u16::from_le_bytes([low, high]))
            };
            format!("set {}", list(values.iter().map(setting)))
        }
        Setup::ReportValue(number) => format!("report {}", customized_value(*number)),
        Setup::SetSerial(number, value) => {
            format!("set the serial port's {} to {}", serial_setting(*number), data(value))
        }
        Setup::ReportSerial(number) => format!("report the serial port's {}", serial_setting(*number)),
        Setup::SetUsbClass(class) => format!("set the USB class: {}", usb_class(*class)),
        Setup::LoadUserPage(font) => format!("copy the user-defined page of font {font} to the work area"),
        Setup::StoreUserPage(font) => format!("copy the work area to the user-defined page of font {font}"),
        Setup::DefineUserPage { first, glyphs } => {
            format!("draw {} in the work area, from code {first:02X}", count(glyphs.len(), "character"))
        }
        Setup::BlankUserPage { first, last } => format!("erase codes {first:02X} to {last:02X} in the work area"),
    };
    Some(description)
}

fn serial_setting(number: u8) -> String {
    let name = match number {
        1 => "speed",
        2 => "parity",
        3 => "flow control",
        4 => "data bits",
        _ => return format!("setting {number}"),
    };
    name.to_owned()
}
