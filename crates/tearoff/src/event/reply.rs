//! What a reply to the host says, in words.

use tearoff_escpos::Name;

use super::EventKind;
use crate::Profile;
use crate::journal::{Journal, excerpt};
use crate::listing::meaning;
use crate::profile::keys::setup_value;

/// A status reply. Its bytes are bits, and do not say what was asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StatusReply {
    /// `DLE EOT`, with its number.
    RealTime(u8),
    /// The four bytes of `GS a`.
    Automatic,
    /// `GS r 1`, `ESC v`
    Paper,
    /// `GS r 2`, `ESC u`
    Drawer,
    /// `GS I`, with its number.
    Id(u8),
}

/// The bits of a status byte that tell of one thing.
struct Bits {
    mask: u8,
    set: &'static str,
    /// Empty if there is nothing to say when the bits are clear.
    clear: &'static str,
}

const fn bits(mask: u8, set: &'static str, clear: &'static str) -> Bits {
    Bits { mask, set, clear }
}

const ONLINE: Bits = bits(0x08, "offline", "online");
const COVER: Bits = bits(0x20, "cover open", "");
const FEEDING: Bits = bits(0x40, "feeding by the FEED button", "");
const AWAITS_RECOVERY: Bits = bits(0x20, "waiting to go online", "");
const BUTTON: Bits = bits(0x40, "FEED button pressed", "");

const OFFLINE_CAUSE: &[Bits] = &[
    bits(0x04, "cover open", ""),
    bits(0x08, "feeding by the FEED button", ""),
    bits(0x20, "stopped at the paper's end", ""),
    bits(0x40, "an error", ""),
];
const ERROR_CAUSE: &[Bits] = &[
    bits(0x04, "mechanical error", ""),
    bits(0x08, "cutter error", ""),
    bits(0x20, "unrecoverable error", ""),
    bits(0x40, "an error that clears by itself, such as a hot head", ""),
];
const ROLL_PAPER: &[Bits] = &[bits(0x0C, "paper near its end", ""), bits(0x60, "paper out", "paper present")];
const PAPER: &[Bits] = &[bits(0x03, "paper near its end", ""), bits(0x0C, "paper out", "paper present")];
const TYPE_ID: &[Bits] = &[
    bits(0x01, "multibyte characters", "no multibyte characters"),
    bits(0x02, "a cutter", "no cutter"),
    bits(0x04, "a customer display", ""),
];

/// Parts the fields of a block reply.
const FIELD_SEPARATOR: u8 = 0x1F;

impl Journal {
    /// Sends the host a status reply.
    pub(crate) fn reply_status(&mut self, kind: StatusReply, bytes: &[u8]) {
        self.reply_meaning(kind.describe(bytes, &self.report.model.0), bytes);
    }

    /// Sends the host a reply whose meaning the caller has put in words.
    pub(crate) fn reply_meaning(&mut self, words: String, bytes: &[u8]) {
        self.reply(&[bytes]);
        if let Some(event) = self.report.events.last_mut()
            && let EventKind::Reply { meaning, .. } = &mut event.kind
        {
            *meaning = words;
        }
    }
}

impl StatusReply {
    fn describe(self, bytes: &[u8], profile: &Profile) -> String {
        let printer = [ONLINE, drawer(0x04, profile), AWAITS_RECOVERY, BUTTON];
        let automatic = [ONLINE, drawer(0x04, profile), COVER, FEEDING];
        match self {
            Self::RealTime(number) => {
                let table = [&printer, OFFLINE_CAUSE, ERROR_CAUSE, ROLL_PAPER]
                    .get(usize::from(number).wrapping_sub(1))
                    .copied();
                status(&real_time_subject(number), table.as_slice(), bytes)
            }
            Self::Automatic => status("automatic status", &[&automatic, ERROR_CAUSE, PAPER], bytes),
            Self::Paper => status("paper status", &[PAPER], bytes),
            Self::Drawer => status("drawer status", &[&[drawer(0x01, profile)]], bytes),
            Self::Id(2 | b'2') => status("type ID", &[TYPE_ID], bytes),
            Self::Id(number) => format!("{}: {}", id_name(number), value(bytes)),
        }
    }
}

/// The printer reports the level of a pin. What that level means depends on the switch in the drawer.
fn drawer(mask: u8, profile: &Profile) -> Bits {
    if profile.quirks().open_drawer_reads_high {
        bits(mask, "drawer open (pin 3 high)", "drawer shut (pin 3 low)")
    } else {
        bits(mask, "drawer shut (pin 3 high)", "drawer open (pin 3 low)")
    }
}

/// Names the bits of each byte by its table.
fn status(subject: &str, tables: &[&[Bits]], bytes: &[u8]) -> String {
    let mut phrases = Vec::new();
    for (table, byte) in tables.iter().zip(bytes) {
        for bits in *table {
            let phrase = if byte & bits.mask == 0 { bits.clear } else { bits.set };
            if !phrase.is_empty() {
                phrases.push(phrase);
            }
        }
    }
    if phrases.is_empty() {
        return format!("{subject}: none");
    }
    format!("{subject}: {}", phrases.join(", "))
}

/// What `DLE EOT` asks for.
pub(crate) fn real_time_subject(number: u8) -> String {
    let subject = match number {
        1 => "printer status",
        2 => "offline cause",
        3 => "error cause",
        4 => "paper status",
        7 => "ink status",
        8 => "peeler status",
        18 => "interface status",
        _ => return format!("status {number}"),
    };
    subject.to_owned()
}

/// A value of `GS ( E`, with its name if most models agree on one.
pub(crate) fn customized_value(number: u8) -> String {
    let name = match number {
        3 => "paper width",
        5 => "print density",
        6 => "print speed",
        setup_value::CODE_PAGE => "code page",
        setup_value::INTERNATIONAL_SET => "international set",
        setup_value::CUTS_WHEN_COVER_SHUTS => "cut when the cover shuts",
        setup_value::TRIMS_TOP_MARGIN => "trim the top margin",
        setup_value::TRIMS_BOTTOM_MARGIN => "trim the bottom margin",
        setup_value::LINE_SPACING_REDUCTION => "reduce the line spacing",
        setup_value::BLANK_LINE_REDUCTION => "reduce blank lines",
        setup_value::BAR_HEIGHT_REDUCTION => "reduce the bar height",
        setup_value::FONT_A => "font A",
        setup_value::FONT_B => "font B",
        setup_value::HAS_BUZZER => "buzzer",
        setup_value::BEEPS_ON_ERROR => "beep on an error",
        setup_value::CUT_PATTERN => "beep at a cut",
        setup_value::PIN_2_PATTERN => "beep at a pulse on pin 2",
        setup_value::PIN_5_PATTERN => "beep at a pulse on pin 5",
        _ => return format!("customized value {number}"),
    };
    format!("customized value {number} ({name})")
}

pub(crate) fn usb_class(class: u8) -> &'static str {
    if class == b'0' { "the vendor's own" } else { "printer" }
}

/// What `GS I` asks for.
pub(crate) fn id_name(number: u8) -> String {
    let name = match number {
        1 | b'1' => "model ID",
        2 | b'2' => "type ID",
        3 | b'3' => "version ID",
        33 => "type information",
        35 => "column mode",
        65 => "firmware version",
        66 => "maker",
        67 => "model name",
        68 => "serial number",
        69 => "language of the fonts",
        111 | 112 => "DIP switches",
        _ => return format!("ID {number}"),
    };
    name.to_owned()
}

/// What any other reply says. Most open with a header that names their subject. `request` is the current command.
pub(super) fn describe_reply(request: Name, bytes: &[u8]) -> String {
    match bytes {
        b";0\0" => "the printer is switching off".to_owned(),
        b"7%\0" => "the buffers are cleared".to_owned(),
        b"7 \0" => "user setup mode has begun".to_owned(),
        [b'7', identifier, body @ .., 0] => match describe_block(*identifier, body) {
            Some(description) => description,
            None => format!("answer to \"{}\": {}", meaning(request), fields(body).join(", ")),
        },
        _ if request.syntax.is_some() => format!("answer to \"{}\": {}", meaning(request), value(bytes)),
        _ => format!("answer: {}", value(bytes)),
    }
}

fn describe_block(identifier: u8, body: &[u8]) -> Option<String> {
    let fields = fields(body);
    let description = match (identifier, fields.as_slice()) {
        (b'0', [bytes]) => format!("NV graphics memory holds {bytes} bytes"),
        (b'1', [bytes]) => format!("{bytes} bytes of NV graphics memory are free"),
        (b'2', [bytes]) => format!("{bytes} bytes of download graphics memory are free"),
        (b'(', [bytes]) => format!("NV records use {bytes} bytes"),
        (b')', [bytes]) => format!("{bytes} bytes are free for NV records"),
        (b'"', [id]) => format!("everything before process ID {id} is done"),
        (b'!', [bits]) => format!("memory switch bits 8 to 1: {bits}"),
        (b'\'', [number, value]) => format!("{} is {value}", customized_value(number.parse().ok()?)),
        (b'R', [_, class]) => format!("USB class: {}", usb_class(*class.as_bytes().first()?)),
        (b'H', _) => logo_settings(body)?,
        (b'3', [number, value]) => format!("serial setting {number} is {value}"),
        (b'p', _) => long_reply("NV record", body)?,
        (b'q', _) => long_reply("keys of NV records", body)?,
        (b'r', _) => long_reply("keys of NV graphics", body)?,
        (b's', _) => long_reply("keys of download graphics", body)?,
        (_, [width, height, _, verdict, ..]) => {
            let can = if verdict.starts_with('0') { "can" } else { "cannot" };
            format!("the symbol is {width} by {height} dots, and {can} be printed")
        }
        _ => return None,
    };
    Some(description)
}

/// The answer to `FS ( E` function 61.
fn logo_settings(body: &[u8]) -> Option<String> {
    let [b'2', subject, settings @ ..] = body else { return None };
    let subject = match subject {
        b'0' => "top logo",
        b'1' => "bottom logo",
        _ => "occasions for the top logo",
    };
    Some(format!("{subject}: {}", if settings.is_empty() { "not set".to_owned() } else { value(settings) }))
}

/// One block of a reply that may take several.
fn long_reply(subject: &str, body: &[u8]) -> Option<String> {
    const MORE_FOLLOWS: u8 = 0x41;
    let (&status, data) = body.split_first()?;
    let more = if status == MORE_FOLLOWS { ", and more follows" } else { "" };
    Some(format!("{subject}: {}{more}", excerpt(&String::from_utf8_lossy(data))))
}

fn fields(body: &[u8]) -> Vec<String> {
    body.split(|&byte| byte == FIELD_SEPARATOR).map(|field| field.escape_ascii().to_string()).collect()
}

/// A reply that is one number, or data between a header and NUL.
fn value(bytes: &[u8]) -> String {
    const MOST_NUMBERS: usize = 8;
    let data = match bytes {
        [byte] => return byte.to_string(),
        [b'_', data @ .., 0] | [b'=', _, data @ .., 0] => data,
        _ => bytes,
    };
    if !data.iter().any(u8::is_ascii_control) {
        return excerpt(&String::from_utf8_lossy(data));
    }
    if data.len() > MOST_NUMBERS {
        return format!("{} bytes", data.len());
    }
    data.iter().map(u8::to_string).collect::<Vec<_>>().join(", ")
}
