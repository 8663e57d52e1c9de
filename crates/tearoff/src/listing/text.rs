//! Describes the commands for characters and their style.

use tearoff_escpos::command::{Characters, Counter, Scale, StyleChange};

use super::phrases::{count, list, size, size_name, switch, units};
use crate::Profile;
use crate::profile::keys::{Font, Number};

/// By Epson's numbers, from 0.
const COUNTRIES: [&str; 18] = [
    "USA",
    "France",
    "Germany",
    "UK",
    "Denmark I",
    "Sweden",
    "Italy",
    "Spain I",
    "Japan",
    "Norway",
    "Denmark II",
    "Spain II",
    "Latin America",
    "Korea",
    "Slovenia and Croatia",
    "China",
    "Vietnam",
    "Arabia",
];

pub(super) fn style(change: StyleChange, profile: &Profile) -> String {
    match change {
        StyleChange::SelectPrintMode { font, emphasis, scale, underline } => {
            let mut parts = vec![format!("font {}", font_letter(font))];
            if emphasis {
                parts.push("emphasis".to_owned());
            }
            parts.push(mode(scale, underline));
            format!("print mode: {}", list(parts))
        }
        StyleChange::SelectFont(number) => font(number, profile),
        StyleChange::SetSize(scale) => format!("character size: {}", size_name(scale)),
        StyleChange::SetDoubleWidth(on) => switch("double width", on),
        StyleChange::SetSpacing(right) => format!("character spacing {}", units(right)),
        StyleChange::SetEmphasis(on) => switch("emphasis", on),
        StyleChange::SetDoubleStrike(on) => switch("double strike", on),
        StyleChange::SetUnderline(dots) => underline("underline", dots),
        StyleChange::SetReverse(on) => switch("white on black", on),
        StyleChange::SetRotation(on) => switch("turning by 90 degrees", on),
        StyleChange::SetSmoothing(on) => switch("smoothing", on),
        StyleChange::SetRed(is_red) => format!("{} text", if is_red { "red" } else { "black" }),
        StyleChange::SelectKanjiMode { scale, underline } => format!("Kanji print mode: {}", mode(scale, underline)),
        StyleChange::SetKanjiQuadruple(on) => switch("quadruple Kanji", on),
        StyleChange::SetKanjiUnderline(dots) => underline("Kanji underline", dots),
        StyleChange::SetKanjiSpacing { left, right } => {
            format!("Kanji spacing: {} on the left, {} on the right", units(left), units(right))
        }
    }
}

fn mode(scale: Scale, is_underlined: bool) -> String {
    if is_underlined { format!("{}, underline", size_name(scale)) } else { size_name(scale) }
}

fn underline(subject: &str, dots: u8) -> String {
    if dots == 0 { switch(subject, false) } else { format!("{subject} on, {} thick", count(dots, "dot")) }
}

pub(super) fn font_letter(number: u8) -> char {
    ('A'..='Z').nth(number.into()).unwrap_or('?')
}

fn font(number: u8, profile: &Profile) -> String {
    let letter = font_letter(number);
    match profile.keys().fonts.get(usize::from(number)) {
        Some(Font::Face(face)) => format!("font {letter}: {} by {} dots", face.width(), face.height()),
        Some(Font::User) => format!("font {letter}: the user-defined characters"),
        Some(Font::Kanji) => format!("font {letter}: the multibyte characters"),
        None => format!("font {letter}, which this model lacks"),
    }
}

pub(super) fn characters(command: &Characters, profile: &Profile) -> Option<String> {
    let description = match command {
        Characters::SelectCodePage(number) => match profile.keys().code_pages.get(&Number(*number)) {
            Some(page) => format!("code page {number}: {}", page.0.name()),
            None => format!("code page {number}, which this model lacks"),
        },
        Characters::SelectInternationalSet(number) => international_set(*number, profile),
        Characters::SetKanjiMode(_) => return None,
        Characters::SetShiftJis(on) => format!("Kanji code: {}", if *on { "Shift JIS" } else { "JIS" }),
        Characters::SetUtf8(on) => format!("encoding: {}", if *on { "UTF-8" } else { "code pages" }),
        Characters::SelectChineseEncoding(number) => multibyte(*number, &[(1, "UTF-8"), (3, "Big5")]),
        Characters::SelectMultibyte(number) => multibyte(*number, &[(1, "Big5"), (2, "KS C 5601"), (255, "UTF-8")]),
        Characters::SelectKanjiFont(number) => format!("Kanji font {}", font_letter(*number)),
        Characters::UseUserCharacters(on) => switch("user-defined characters", *on),
        Characters::DefineUserCharacters { first, glyphs, .. } => {
            format!("define {} from code {first:02X}", count(glyphs.len(), "character"))
        }
        Characters::DeleteUserCharacter(code) => format!("delete the user-defined character {code:02X}"),
        Characters::DefineUserKanji { code: [lead, trail], glyph } => {
            format!("define the Kanji {lead:02X} {trail:02X}, {}", size(glyph))
        }
        Characters::DeleteUserKanji([lead, trail]) => format!("delete the user-defined Kanji {lead:02X} {trail:02X}"),
    };
    Some(description)
}

fn international_set(number: u8, profile: &Profile) -> String {
    let usual_number = profile.keys().international_sets.get(&Number(number)).copied().unwrap_or(number);
    let name = COUNTRIES.get(usize::from(usual_number)).unwrap_or(&"the digits of a script of India");
    format!("international set {number}: {name}")
}

/// A number that is not listed selects GB18030.
fn multibyte(number: u8, names: &[(u8, &str)]) -> String {
    let name = names.iter().find(|(listed, _)| *listed == number).map_or("GB18030", |(_, name)| name);
    format!("multibyte encoding: {name}")
}

pub(super) fn counter(command: Counter) -> Option<String> {
    match command {
        Counter::Format { digits: 0, .. } => Some("counter format: as many digits as it has".to_owned()),
        Counter::Format { digits, padding } => {
            let padding = match padding {
                0 => "spaces before",
                1 => "zeros before",
                _ => "spaces after",
            };
            Some(format!("counter format: {}, with {padding}", count(digits, "digit")))
        }
        Counter::Set { first, last, step, repeat, value } => {
            let fields = [("from", first), ("to", last), ("step", step), ("repeat", repeat), ("value", value)];
            let given = fields.into_iter().filter_map(|(name, number)| Some(format!("{name} {}", number?)));
            Some(format!("set the counter: {}", list(given)))
        }
        Counter::Print => None,
    }
}
