//! Which commands are settings, and what each of them reaches on the paper.

use tearoff_escpos::command::{BarCode, Layout, Symbol};
use tearoff_escpos::{Command, Frame};

use super::everyday::{ESC, FS, GS};
use super::spill::parse_as_meant;
use super::{Refusal, Situation};
use crate::Rule;

const BS: u8 = 0x08;
const CAN: u8 = 0x18;

/// The bytes that `ESC R` gives other characters.
const NATIONAL_BYTES: &[u8] = b"#$%*@[\\]^`{|}~";

/// What would look different if the printer had taken a setting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Nothing,
    /// Text, images and symbols.
    Everything,
    /// Whatever is printed before the line ends.
    RestOfLine,
    Text,
    /// Bytes above 127 that are read one by one.
    CodePageText,
    /// Bytes above 127, however they are read.
    MultibyteText,
    NationalText,
    Tabs,
    BarCodes,
    Symbols,
}

/// What a refused command would have reached. It is `None` if the command is no setting, and so is lost for sure.
pub(super) fn reach(refusal: &Refusal) -> Option<Reach> {
    let bytes = &refusal.bytes[..];
    match refusal.finding.rule() {
        Rule::UnsupportedCommand | Rule::UnknownCommand if switches_off(bytes) => Some(Reach::Nothing),
        Rule::UnsupportedCommand => reach_of_setting(bytes).or_else(|| reach_of_device_setting(bytes)),
        // These end at the bad value, and the values after it are printed.
        Rule::BadParameter if matches!(bytes, [ESC, b'D', ..] | [GS, b'p', ..]) => None,
        Rule::UnknownCommand | Rule::BadParameter => reach_of_setting(bytes),
        // Page mode is on already.
        Rule::WrongMode if bytes == [ESC, b'L'] => Some(Reach::Nothing),
        Rule::WrongMode | Rule::MidLineCommand => reach_of_setting(bytes),
        _ => None,
    }
}

fn reach_of_setting(bytes: &[u8]) -> Option<Reach> {
    let reach = match *bytes {
        [ESC, b't', ..] => Reach::CodePageText,
        [ESC, b'R', ..] => Reach::NationalText,
        [FS, b'&' | b'C' | b'!' | b'W' | b'-' | b'S', ..] | [FS, b'(', b'A' | b'C', ..] | [ESC, b'9', ..] => {
            Reach::MultibyteText
        }
        [ESC, b'a' | b'{' | b'3' | b'r', ..] | [GS, b'L' | b'W' | b'P', ..] => Reach::Everything,
        [ESC, b'$' | b'\\', ..] | [b'\t'] => Reach::RestOfLine,
        [ESC, b'!' | b'M' | b'E' | b'G' | b'-' | b'V' | b' ' | b'%' | b'4', ..]
        | [GS, b'!' | b'B', ..]
        | [GS, b'(', b'N', ..]
        | [BS, b'M', ..] => Reach::Text,
        [ESC, b'D', ..] => Reach::Tabs,
        [GS, b'w' | b'h' | b'H' | b'f' | b'x' | b'p' | b'q', ..] => Reach::BarCodes,
        // Every model of QR code scans the same.
        [GS, b'(', b'k', _, _, b'1', b'A', ..] => Reach::Nothing,
        [GS, b'(', b'k', _, _, _, b'A'..=b'H', ..] | [GS, b'Z', ..] => Reach::Symbols,
        // Smoothing and density.
        [GS, b'b' | b'|', ..] => Reach::Nothing,
        _ => return None,
    };
    Some(reach)
}

/// Speed, sensors, the panel and the like do not change what a receipt says.
fn reach_of_device_setting(bytes: &[u8]) -> Option<Reach> {
    let is_about_panel = matches!(bytes, [ESC, b'c', b'0'..=b'5', ..] | [ESC, b'=', 1]);
    let leaves_no_mark = parse_as_meant(bytes).is_ok_and(|meant| matches!(meant.command, Command::NoEffect));
    if is_about_panel || leaves_no_mark { Some(Reach::Nothing) } else { None }
}

/// Whether a command asks for the state at power-on. A printer that lacks the command is always in that state.
pub(super) fn switches_off(bytes: &[u8]) -> bool {
    match *bytes {
        [FS, b'.'] | [ESC, b'2' | b'S'] | [CAN] | [GS, b'a', 0] | [ESC, b'!' | b't' | b'R' | b' ', 0] => true,
        [GS, b'!', 0] | [FS, b'!', 0] | [GS, b'L' | b'P', 0, 0] | [FS, b'S', 0, 0] => true,
        [ESC, b'a' | b'{' | b'M' | b'E' | b'G' | b'-' | b'V' | b'%' | b'r' | b'4', value]
        | [GS, b'B' | b'H' | b'f', value]
        | [FS, b'C' | b'W' | b'-', value] => value == 0 || value == b'0',
        // Black text, with no background and no shadow.
        [GS, b'(', b'N', _, _, ref effect @ ..] => matches!(effect, b"01" | b"10" | [b'2', 0 | b'0', _]),
        // Code pages and not UTF-8, and the first Kanji font.
        [FS, b'(', b'C', _, _, b'0', 1 | b'1'] | [FS, b'(', b'A', _, _, b'0', 0 | b'0'] => true,
        _ => false,
    }
}

impl Reach {
    /// Whether a command prints something that is within this reach.
    pub(super) fn covers(self, command: &Command, situation: Situation) -> bool {
        let text = match command {
            Command::Text(text) => *text,
            _ => &[],
        };
        let is_bar_code = matches!(command, Command::BarCode(BarCode::Print { .. }));
        let is_symbol = matches!(command, Command::Symbol(Symbol::Print(_) | Symbol::PrintClone { .. }));
        // Spaces count too, since they may be underlined or reversed, and they move what follows them.
        let is_text = !text.is_empty();
        match self {
            Self::Nothing => false,
            Self::Everything | Self::RestOfLine => {
                is_text || is_bar_code || is_symbol || matches!(command, Command::Image(_) | Command::Rule(_))
            }
            Self::Text => is_text,
            Self::CodePageText => situation.uses_code_page && !text.is_ascii(),
            Self::MultibyteText => !text.is_ascii(),
            Self::NationalText => text.iter().any(|byte| NATIONAL_BYTES.contains(byte)),
            Self::Tabs => matches!(command, Command::Layout(Layout::Tab)),
            Self::BarCodes => is_bar_code,
            Self::Symbols => is_symbol,
        }
    }

    /// Whether a command ends all that the setting could have reached.
    pub(super) fn ends_at(self, command: &Command) -> bool {
        match command {
            Command::Initialize => true,
            Command::Layout(Layout::LineFeed | Layout::Feed(_) | Layout::FeedLines(_)) => self == Self::RestOfLine,
            _ => false,
        }
    }
}

/// Whether a later command sets the same thing as the one made of `earlier`.
pub(super) fn replaces(later: &Frame, earlier: &[u8]) -> bool {
    match (earlier, later.bytes) {
        ([_, b'(', ..], _) => function_of(earlier).is_some() && function_of(earlier) == function_of(later.bytes),
        ([ESC, b'M' | b'E' | b'-', ..] | [GS, b'!', ..], [ESC, b'!', ..]) => true,
        ([ESC, b'3', ..], [ESC, b'2']) | ([FS, b'&'], [FS, b'.']) => true,
        // Moves by a distance add up.
        ([ESC, b'\\', ..], _) => false,
        _ => earlier.get(..2) == later.bytes.get(..2),
    }
}

/// The name of a counted block and the bytes that select its function.
pub(super) fn function_of(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    if bytes.get(1) != Some(&b'(') {
        return None;
    }
    let selector = if bytes.starts_with(&[GS, b'(', b'k']) { 5..7 } else { 5..6 };
    Some((bytes.get(..3)?, bytes.get(selector)?))
}
