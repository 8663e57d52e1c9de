//! Fonts, sizes, tabs, user-defined characters and counters.

use nom::Parser;
use nom::number::streaming::{le_u16, u8 as any};

use super::until_fault;
use crate::command::{Characters, Counter, Fault, Layout, Order, Scale, StyleChange};
use crate::fields::{Fields, Parsed, done, doubled, plane, read, stop};

pub(crate) fn print_mode<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    read(input, any, |n| StyleChange::SelectPrintMode {
        font: n & 1,
        emphasis: n & 8 != 0,
        scale: doubled(n & 0x20 != 0, n & 0x10 != 0),
        underline: n & 0x80 != 0,
    })
}

/// `n` picks between resident and customized fonts, which are the same until the maker's tool has loaded one.
pub(crate) fn device_font<'a>(input: &'a [u8], f: Fields) -> Parsed<'a> {
    read(input, (f.byte("n", "0-255"), f.byte("m", "65-67")), |(_, m)| StyleChange::SelectFont(m - b'A'))
}

/// Width and height factors, each one less than itself, in the two halves of a byte.
pub(crate) fn size<'a>(input: &'a [u8], f: Fields) -> Parsed<'a> {
    let (rest, n) = any(input)?;
    let (x, y) = (1 + (n >> 4), 1 + (n & 15));
    f.check(rest, "width", "1-8", x.into())?;
    f.check(rest, "height", "1-8", y.into())?;
    done(rest, StyleChange::SetSize(Scale { x: x.into(), y: y.into() }))
}

pub(crate) fn tabs<'a>(mut input: &'a [u8], f: Fields) -> Parsed<'a> {
    let habits = f.context.dialect.habits;
    let mut columns = Vec::new();
    for count in 0.. {
        match any(input)? {
            (rest, 0) => {
                let sound = columns.len() == count;
                return done(rest, Layout::SetTabs { columns, sound });
            }
            _ if count == habits.max_tabs => break,
            (rest, column) => {
                input = rest;
                if columns.last().is_none_or(|&last| column > last) {
                    columns.push(column);
                } else if !habits.skips_descending_tabs {
                    break;
                }
            }
        }
    }
    done(input, Layout::SetTabs { columns, sound: false })
}

pub(crate) fn user_characters<'a>(input: &'a [u8], f: Fields) -> Parsed<'a> {
    let (rest, (y, first, last)) = (f.byte("y", "3"), f.byte("c", "32-127"), f.byte("c", "32-127")).parse(input)?;
    if last < first {
        let allowed = format!("{first} or more").into();
        return stop(rest, Fault::BadParameter { name: "c2", value: last.into(), allowed });
    }
    let widest = f.context.user_character_width;
    let glyph = |input| {
        let (rest, x) = f.byte("x", "0-24").parse(input)?;
        if x > widest {
            return stop(
                rest,
                Fault::BadParameter { name: "x", value: x.into(), allowed: format!("0-{widest}").into() },
            );
        }
        plane(x.into(), i32::from(y) * 8, Order::Columns).parse(rest)
    };
    let (rest, (glyphs, fault)) = until_fault(rest, usize::from(last - first) + 1, glyph)?;
    done(rest, Characters::DefineUserCharacters { first, glyphs, fault })
}

pub(crate) fn user_kanji<'a>(input: &'a [u8], f: Fields) -> Parsed<'a> {
    let (width, height) = f.context.user_kanji_size;
    let fields = (f.byte("c1", "33-254"), f.byte("c2", "33-254"), plane(width, height, Order::Columns));
    read(input, fields, |(c1, c2, glyph)| Characters::DefineUserKanji { code: [c1, c2], glyph })
}

pub(crate) fn counter_mode<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    read(input, (le_u16, le_u16, any, any), |(first, last, step, repeat)| Counter::Set {
        first: Some(first),
        last: Some(last),
        step: Some(step.into()),
        repeat: Some(repeat.into()),
        value: None,
    })
}

pub(crate) fn counter_in_ascii<'a>(input: &'a [u8], f: Fields) -> Parsed<'a> {
    let number = move |mut input| {
        let mut number = None;
        for _ in 0..5 {
            match f.byte("digit", "48-57, 59").parse(input)? {
                (_, b';') => break,
                (rest, digit) => (input, number) = (rest, Some(number.unwrap_or(0) * 10 + u32::from(digit - b'0'))),
            }
        }
        let (rest, ()) = f.fixed(b";").parse(input)?;
        f.check(rest, "number", "0-65535", number.unwrap_or(0))?;
        Ok((rest, number.map(|number| number as u16)))
    };
    read(input, (number, number, number, number, number), |(first, last, step, repeat, value)| Counter::Set {
        first,
        last,
        step,
        repeat,
        value,
    })
}
