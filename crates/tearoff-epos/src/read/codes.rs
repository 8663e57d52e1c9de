//! `<barcode>` and `<symbol>`.

use std::ops::RangeInclusive;

use encoding_rs::SHIFT_JIS;
use tearoff_escpos::text_input::parse_digits;

use super::text::{FONTS, align_and_rotate, set};
use super::{Actions, Element};
use crate::SchemaError;
use crate::action::{Action, GS, Setting, Symbol, block};
use crate::translate::encode;

/// The `m` of `GS k`.
#[rustfmt::skip]
const BAR_CODES: [(&str, u8); 17] = [
    ("upc_a", 65), ("upc_e", 66), ("ean13", 67), ("jan13", 67), ("ean8", 68), ("jan8", 68), ("code39", 69), ("itf", 70),
    ("codabar", 71), ("code93", 72), ("code128", 73), ("gs1_128", 74), ("gs1_databar_omnidirectional", 75),
    ("gs1_databar_truncated", 76), ("gs1_databar_limited", 77), ("gs1_databar_expanded", 78), ("code128_auto", 79),
];
const HRI_POSITIONS: [(&str, u8); 4] = [("none", 0), ("above", 1), ("below", 2), ("both", 3)];
const HRI_FONTS: usize = 5;

/// A family of 2D symbols, with the parameter of `GS ( k` that picks one of its members.
#[derive(Clone, Copy)]
enum Kind {
    Pdf417 {
        option: u8,
    },
    Qr {
        model: u8,
    },
    MaxiCode {
        mode: u8,
    },
    DataBar {
        variant: u8,
    },
    Aztec {
        mode: u8,
    },
    /// A square one has no fixed number of rows.
    DataMatrix {
        rows: u8,
    },
}

const MICRO_QR: u8 = b'3';
const EXPANDED_STACKED: u8 = 76;

const SYMBOLS: [(&str, Kind); 19] = [
    ("pdf417_standard", Kind::Pdf417 { option: 0 }),
    ("pdf417_truncated", Kind::Pdf417 { option: 1 }),
    ("qrcode_model_1", Kind::Qr { model: b'1' }),
    ("qrcode_model_2", Kind::Qr { model: b'2' }),
    ("qrcode_micro", Kind::Qr { model: MICRO_QR }),
    ("maxicode_mode_2", Kind::MaxiCode { mode: b'2' }),
    ("maxicode_mode_3", Kind::MaxiCode { mode: b'3' }),
    ("maxicode_mode_4", Kind::MaxiCode { mode: b'4' }),
    ("maxicode_mode_5", Kind::MaxiCode { mode: b'5' }),
    ("maxicode_mode_6", Kind::MaxiCode { mode: b'6' }),
    ("gs1_databar_stacked", Kind::DataBar { variant: 72 }),
    ("gs1_databar_stacked_omnidirectional", Kind::DataBar { variant: 73 }),
    ("gs1_databar_expanded_stacked", Kind::DataBar { variant: EXPANDED_STACKED }),
    ("azteccode_fullrange", Kind::Aztec { mode: 0 }),
    ("azteccode_compact", Kind::Aztec { mode: 1 }),
    ("datamatrix_square", Kind::DataMatrix { rows: 0 }),
    ("datamatrix_rectangle_8", Kind::DataMatrix { rows: 8 }),
    ("datamatrix_rectangle_12", Kind::DataMatrix { rows: 12 }),
    ("datamatrix_rectangle_16", Kind::DataMatrix { rows: 16 }),
];
#[rustfmt::skip]
const PDF417_LEVELS: [(&str, u8); 10] = [
    ("default", b'1'), ("level_0", b'0'), ("level_1", b'1'), ("level_2", b'2'), ("level_3", b'3'), ("level_4", b'4'),
    ("level_5", b'5'), ("level_6", b'6'), ("level_7", b'7'), ("level_8", b'8'),
];
/// Micro QR lacks the last one.
const QR_LEVELS: [(&str, u8); 5] =
    [("default", b'1'), ("level_l", b'0'), ("level_m", b'1'), ("level_q", b'2'), ("level_h", b'3')];
const USUAL_MODULE: u8 = 3;

pub(super) fn bar_code(element: &mut Element) -> Actions {
    let symbology = element.required_choice("type", &BAR_CODES)?;
    let mut actions = vec![Action::StartLine];
    actions.extend(align_and_rotate(element)?);
    actions.extend(set(Setting::HriPosition, element.choice("hri", &HRI_POSITIONS)?));
    actions.extend(set(Setting::HriFont, element.choice("font", &FONTS[..HRI_FONTS])?));
    actions.extend(set(Setting::BarWidth, element.number("width", 2..=6_u8)?));
    actions.extend(set(Setting::BarHeight, element.number("height", 1..=u8::MAX)?));

    let data = unescape(&element.content(), as_utf8);
    // No printer takes a count of 0, so too much data is dropped like any other bad data.
    let count = u8::try_from(data.len()).unwrap_or(0);
    actions.push(Action::BarCode([&[GS, b'k', symbology, count], &data[..]].concat()));
    Ok(actions)
}

pub(super) fn symbol(element: &mut Element) -> Actions {
    let kind = element.required_choice("type", &SYMBOLS)?;
    let mut actions = vec![Action::StartLine];
    actions.extend(align_and_rotate(element)?);
    let symbol = match kind {
        Kind::Pdf417 { option } => pdf417(element, option)?,
        Kind::Qr { model } => qr(element, model)?,
        Kind::MaxiCode { mode } => assemble(b'2', &[&[b'A', mode]], &unescape(&element.content(), as_utf8)),
        Kind::DataBar { variant } => data_bar(element, variant)?,
        Kind::Aztec { mode } => aztec(element, mode)?,
        Kind::DataMatrix { rows } => data_matrix(element, rows)?,
    };
    // Builders write every attribute for every symbol, and the printer ignores those that do not apply.
    element.word("level");
    element.number("width", 0..=u8::MAX)?;
    element.number("height", 0..=u8::MAX)?;
    element.number("size", 0..=u16::MAX)?;
    actions.push(Action::Symbol(symbol));
    Ok(actions)
}

fn pdf417(element: &mut Element, option: u8) -> Result<Symbol, SchemaError> {
    const MOST_ROWS: u32 = 90;
    let level = element.choice("level", &PDF417_LEVELS)?.unwrap_or(b'1');
    let module = size(element, "width", 2..=8)?.unwrap_or(USUAL_MODULE);
    let row_height = size(element, "height", 2..=8)?.unwrap_or(USUAL_MODULE);
    let columns = element.number("size", 0..=30)?.unwrap_or(0);
    let settings: [&[u8]; 6] =
        [&[b'A', columns], &[b'B', 0], &[b'C', module], &[b'D', row_height], &[b'E', b'0', level], &[b'F', option]];
    let symbol = assemble(b'0', &settings, &unescape(&element.content(), as_utf8));
    Ok(Symbol { greatest_height: Some(MOST_ROWS * u32::from(module * row_height)), ..symbol })
}

fn qr(element: &mut Element, model: u8) -> Result<Symbol, SchemaError> {
    let levels = if model == MICRO_QR { &QR_LEVELS[..QR_LEVELS.len() - 1] } else { &QR_LEVELS };
    let level = element.choice("level", levels)?.unwrap_or(b'1');
    let module = size(element, "width", 3..=16)?.unwrap_or(USUAL_MODULE);
    let content = element.content();
    let fits_shift_jis = content.chars().all(|character| encode(SHIFT_JIS, character).is_some());
    let data = unescape(&content, if fits_shift_jis { as_shift_jis } else { as_utf8 });
    Ok(assemble(b'1', &[&[b'A', model, 0], &[b'C', module], &[b'E', level]], &data))
}

fn data_bar(element: &mut Element, variant: u8) -> Result<Symbol, SchemaError> {
    const NARROWEST_LIMIT: u16 = 106;
    let module = size(element, "width", 2..=8)?.unwrap_or(2);
    let mut widest = 0;
    if variant == EXPANDED_STACKED && element.word("size") != Some("0") {
        widest = element.number("size", NARROWEST_LIMIT..=u16::MAX)?.unwrap_or(0);
    }
    let [low, high] = widest.to_le_bytes();
    let data = [vec![variant], unescape(&element.content(), as_utf8)].concat();
    Ok(assemble(b'3', &[&[b'C', module], &[b'G', low, high]], &data))
}

fn aztec(element: &mut Element, mode: u8) -> Result<Symbol, SchemaError> {
    const USUAL_PERCENT: u8 = 23;
    let mut percent = USUAL_PERCENT;
    if element.word("level") != Some("default") {
        percent = element.number("level", 5..=95)?.unwrap_or(USUAL_PERCENT);
    }
    let module = size(element, "width", 2..=16)?.unwrap_or(USUAL_MODULE);
    let data = unescape(&element.content(), as_utf8);
    Ok(assemble(b'5', &[&[b'B', mode, 0], &[b'C', module], &[b'E', percent]], &data))
}

fn data_matrix(element: &mut Element, rows: u8) -> Result<Symbol, SchemaError> {
    let module = size(element, "width", 2..=16)?.unwrap_or(USUAL_MODULE);
    let shape = u8::from(rows > 0);
    Ok(assemble(b'6', &[&[b'B', shape, rows, 0], &[b'C', module]], &unescape(&element.content(), as_utf8)))
}

/// Builders write 0 for a size that was not chosen.
fn size(element: &mut Element, name: &'static str, range: RangeInclusive<u8>) -> Result<Option<u8>, SchemaError> {
    if element.word(name) == Some("0") { Ok(None) } else { element.number(name, range) }
}

/// The settings, then the data, then the order to print. `family` is the `cn` of `GS ( k`.
fn assemble(family: u8, settings: &[&[u8]], data: &[u8]) -> Symbol {
    let function = |body: &[u8]| block(GS, b'k', &[&[family], body].concat());
    let mut commands: Vec<_> = settings.iter().map(|setting| function(setting)).collect();
    commands.push(function(&[b"P0", data].concat()));
    commands.push(function(b"Q0"));
    Symbol { commands, greatest_height: None }
}

fn as_utf8(character: char) -> Vec<u8> {
    character.to_string().into_bytes()
}

fn as_shift_jis(character: char) -> Vec<u8> {
    encode(SHIFT_JIS, character).unwrap_or_default()
}

/// `\xNN` is a byte and `\\` is a backslash. Any other backslash stands for itself.
fn unescape(content: &str, bytes_of: fn(char) -> Vec<u8>) -> Vec<u8> {
    let mut data = Vec::new();
    let mut rest = content;
    while let Some(character) = rest.chars().next() {
        if let Some(byte) = hex_escape(rest) {
            data.push(byte);
            rest = &rest[r"\xNN".len()..];
        } else if let Some(after) = rest.strip_prefix(r"\\") {
            data.push(b'\\');
            rest = after;
        } else {
            data.extend(bytes_of(character));
            rest = &rest[character.len_utf8()..];
        }
    }
    data
}

fn hex_escape(text: &str) -> Option<u8> {
    let digits = text.strip_prefix(r"\x")?.get(..2)?;
    u8::try_from(parse_digits(digits, 16)?).ok()
}
