//! `<text>` and `<feed>`, and the settings that other elements share with them.

use tearoff_glyphs::Multibyte;
use unicode_normalization::UnicodeNormalization;

use super::{Actions, Element};
use crate::action::{Action, ESC, FS, Language, Setting, block};

/// The numbers of `ESC M`. A bar code's text takes the first five.
#[rustfmt::skip]
pub(super) const FONTS: [(&str, u8); 7] =
    [("font_a", 0), ("font_b", 1), ("font_c", 2), ("font_d", 3), ("font_e", 4), ("special_a", 97), ("special_b", 98)];
pub(super) const COLOURS: [(&str, u8); 5] =
    [("none", 0), ("color_1", 1), ("color_2", 2), ("color_3", 3), ("color_4", 4)];
const ALIGNMENTS: [(&str, u8); 3] = [("left", 0), ("center", 1), ("right", 2)];
const SWITCHES: [(&str, Setting); 4] =
    [("smooth", Setting::Smooth), ("reverse", Setting::Reverse), ("ul", Setting::Underline), ("em", Setting::Emphasis)];
/// The function of `FS ( L` for each position on a label, and its parameter.
const LABEL_POSITIONS: [(&str, &[u8]); 4] =
    [("peeling", b"A1"), ("cutting", b"B1"), ("current_tof", b"C2"), ("next_tof", b"C1")];

/// The numbers of `ESC R`.
const USA: u8 = 0;
const JAPAN: u8 = 8;
const KOREA: u8 = 13;
const CHINA: u8 = 15;

/// The action for a setting, if its attribute is there.
pub(super) fn set(setting: Setting, value: Option<impl Into<u8>>) -> Option<Action> {
    Some(Action::Set(setting, value?.into()))
}

pub(super) fn align(element: &mut Element) -> Actions {
    Ok(Vec::from_iter(set(Setting::Align, element.choice("align", &ALIGNMENTS)?)))
}

pub(super) fn align_and_rotate(element: &mut Element) -> Actions {
    let mut actions = align(element)?;
    actions.extend(set(Setting::Rotate, element.flag("rotate")?));
    Ok(actions)
}

pub(super) fn text(element: &mut Element) -> Actions {
    let mut actions = align_and_rotate(element)?;
    if let Some(name) = element.word("lang") {
        actions.extend(language(&name.to_ascii_lowercase()));
    }
    actions.extend(set(Setting::Font, element.choice("font", &FONTS)?));
    actions.extend(size(element, Setting::Width, "width", "dw")?);
    actions.extend(size(element, Setting::Height, "height", "dh")?);
    for (name, setting) in SWITCHES {
        actions.extend(set(setting, element.flag(name)?));
    }
    actions.extend(set(Setting::Colour, element.choice("color", &COLOURS)?));
    actions.extend(element.number("linespc", 0..=u8::MAX)?.map(Action::LineSpacing));
    actions.extend(element.number("x", 0..=u16::MAX)?.map(Action::MoveAcross));
    actions.extend(element.number("y", 0..=u16::MAX)?.map(Action::MoveDown));

    let content = element.content();
    if !content.is_empty() {
        // Code pages hold accented letters whole, while macOS and some keyboards give the accent by itself.
        actions.push(Action::Text(content.nfc().collect()));
    }
    Ok(actions)
}

fn language(name: &str) -> [Action; 2] {
    let encoding = match name {
        "ja" | "ja-jp" | "ja-ex" => Some(Multibyte::ShiftJis),
        "ko" | "ko-kr" => Some(Multibyte::EucKr),
        "zh-hans" | "zh-cn" => Some(Multibyte::Gb18030),
        "zh-hant" | "zh-tw" => Some(Multibyte::Big5),
        "mul" => Some(Multibyte::Utf8),
        _ => None,
    };
    let international_set = match encoding {
        Some(Multibyte::ShiftJis) => JAPAN,
        Some(Multibyte::EucKr) => KOREA,
        Some(Multibyte::Gb18030) => CHINA,
        _ => USA,
    };
    [Action::Language(Language { encoding }), Action::Set(Setting::InternationalSet, international_set)]
}

/// The factor beats the switch that only doubles.
fn size(element: &mut Element, setting: Setting, factor: &'static str, double: &'static str) -> Actions {
    let doubled = element.flag(double)?.map(|is_on| if is_on { 2 } else { 1 });
    let factor = element.number(factor, 1..=8_u8)?;
    Ok(Vec::from_iter(set(setting, factor.or(doubled))))
}

pub(super) fn feed(element: &mut Element) -> Actions {
    let mut feeds = Vec::new();
    if let Some(dots) = element.number("unit", 0..=u8::MAX)? {
        feeds.push(Action::FeedDots(dots));
    }
    if let Some(lines) = element.number("line", 0..=u8::MAX)? {
        feeds.push(Action::Feed(vec![ESC, b'd', lines]));
    }
    if let Some(function) = element.choice("pos", &LABEL_POSITIONS)? {
        feeds.push(Action::StartLine);
        feeds.push(Action::Feed(block(FS, b'L', function)));
    }
    if feeds.is_empty() {
        feeds.push(Action::Feed(vec![b'\n']));
    }
    if let Some(dots) = element.number("linespc", 0..=u8::MAX)? {
        feeds.insert(0, Action::LineSpacing(dots));
    }
    Ok(feeds)
}
