//! Fonts, sizes, tabs and user-defined characters.

use nom::Parser;
use nom::number::streaming::u8 as any;

use super::until_fault;
use crate::ascii::NUL;
use crate::command::{Characters, Fault, Layout, Order, Plane, Scale, StyleChange};
use crate::fields::{Fields, Parsed, bit, done, doubled, halves, plane, stop};

/// `ESC !`
pub(crate) fn print_mode<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, n) = any(input)?;
    let font = u8::from(bit(n, 0));
    let emphasis = bit(n, 3);
    let tall = bit(n, 4);
    let wide = bit(n, 5);
    let underline = bit(n, 7);
    done(rest, StyleChange::SelectPrintMode { font, emphasis, scale: doubled(wide, tall), underline })
}

/// `FS !`
pub(crate) fn kanji_print_mode<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, n) = any(input)?;
    let wide = bit(n, 2);
    let tall = bit(n, 3);
    let underline = bit(n, 7);
    done(rest, StyleChange::SelectKanjiMode { scale: doubled(wide, tall), underline })
}

/// `BS M`. `n` picks between resident and customized fonts, which are the same until the maker's tool has loaded one.
pub(crate) fn device_font<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, _) = fields.byte("n", "0-255").parse(input)?;
    let (rest, letter) = fields.byte("m", "65-67").parse(rest)?;
    done(rest, StyleChange::SelectFont(letter - b'A'))
}

/// `GS !`, which sends each factor as one less than it is.
pub(crate) fn size<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, sent) = any.map(halves).parse(input)?;
    let scale = Scale { x: sent.x + 1, y: sent.y + 1 };
    fields.check(rest, "width", "1-8", scale.x as u32)?;
    fields.check(rest, "height", "1-8", scale.y as u32)?;
    done(rest, StyleChange::SetSize(scale))
}

/// `ESC D`
pub(crate) fn tabs<'a>(mut input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let habits = fields.context.dialect.habits;
    let mut columns = Vec::new();
    for columns_sent in 0.. {
        let (rest, column) = any(input)?;
        if column == NUL {
            let sound = columns.len() == columns_sent;
            return done(rest, Layout::SetTabs { columns, sound });
        }
        if columns_sent == habits.max_tabs {
            // One column too many is ordinary data, so it stays in the input.
            break;
        }
        input = rest;
        let ascends = columns.last().is_none_or(|&last| column > last);
        if ascends {
            columns.push(column);
        } else if !habits.skips_descending_tabs {
            break;
        }
    }
    done(input, Layout::SetTabs { columns, sound: false })
}

/// `ESC &`
pub(crate) fn user_characters<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let column_bytes = if fields.context.dialect.habits.nine_pin_characters { "2" } else { "3" };
    let (rest, bytes_per_column) = fields.byte("y", column_bytes).parse(input)?;
    let (rest, first) = fields.byte("c", "32-127").parse(rest)?;
    let (rest, last) = fields.byte("c", "32-127").parse(rest)?;
    if last < first {
        let allowed = format!("{first} or more").into();
        return stop(rest, Fault::BadParameter { name: "c2", value: last.into(), allowed });
    }
    let count = usize::from(last - first) + 1;
    let height = i32::from(bytes_per_column) * 8;
    let (rest, glyphs) = until_fault(rest, count, |input| user_glyph(input, fields, height))?;
    done(rest, Characters::DefineUserCharacters { first, glyphs: glyphs.items, fault: glyphs.fault })
}

/// One character of `ESC &`: its width, and then its columns.
fn user_glyph<'a>(input: &'a [u8], fields: Fields, height: i32) -> Parsed<'a, Plane<'a>> {
    let (rest, width) = fields.byte("x", "0-24").parse(input)?;
    let widest = fields.context.user_character_width;
    if width > widest {
        let allowed = format!("0-{widest}").into();
        return stop(rest, Fault::BadParameter { name: "x", value: width.into(), allowed });
    }
    plane(width.into(), height, Order::Columns).parse(rest)
}

/// `FS 2`
pub(crate) fn user_kanji<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (width, height) = fields.context.user_kanji_size;
    let (rest, c1) = fields.byte("c1", "33-254").parse(input)?;
    let (rest, c2) = fields.byte("c2", "33-254").parse(rest)?;
    let (rest, glyph) = plane(width, height, Order::Columns).parse(rest)?;
    done(rest, Characters::DefineUserKanji { code: [c1, c2], glyph })
}
