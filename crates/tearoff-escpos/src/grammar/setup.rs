//! `GS ( E`, Epson's user setup commands.

use nom::Parser;
use nom::combinator;
use nom::number::streaming::u8 as any;

use super::blocks::groups;
use crate::command::{Fault, Order, Setup};
use crate::fields::{Fields, Parsed, block_not_emulated, done, plane, read, stop};
use crate::syntax::{Function, function, otherwise};

/// Function 7. Its two last bytes name where the page is copied from and to: 49 is NV memory, and 48 the work area.
fn copy_user_page<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, font) = fields.byte("a", "10, 12, 17-18").parse(input)?;
    let (rest, source) = fields.byte("d1", "48-49").parse(rest)?;
    if source == 49 {
        read(rest, fields.fixed(&[48]), |()| Setup::LoadUserPage(font))
    } else {
        read(rest, fields.fixed(&[49]), |()| Setup::StoreUserPage(font))
    }
}

/// The first and the last of some codes of the user code page.
fn codes<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, (u8, u8)> {
    let (rest, first) = fields.byte("c", "128-255").parse(input)?;
    let (rest, last) = fields.byte("c", "128-255").parse(rest)?;
    if last < first {
        let allowed = format!("{first} or more").into();
        return stop(rest, Fault::BadParameter { name: "c2", value: last.into(), allowed });
    }
    Ok((rest, (first, last)))
}

/// Functions 8 and 9. They give the bytes in a column or a row, and then for each character the count of those.
fn define_characters<'a>(input: &'a [u8], fields: Fields, order: Order) -> Parsed<'a> {
    let (rest, bytes_per_line) = fields.byte("bytes", "1-3").parse(input)?;
    let dots_per_line = i32::from(bytes_per_line) * 8;
    let (mut rest, (first, last)) = codes(rest, fields)?;
    let mut glyphs = Vec::new();
    for _ in first..=last {
        let (data, lines) = fields.byte("size", "0-24").map(i32::from).parse(rest)?;
        let (after, glyph) = match order {
            Order::Columns => plane(lines, dots_per_line, order).parse(data)?,
            _ => plane(dots_per_line, lines, order).parse(data)?,
        };
        glyphs.push(glyph);
        rest = after;
    }
    done(rest, Setup::DefineUserPage { first, glyphs })
}

fn blank_characters<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, (first, last)) = codes(input, fields)?;
    done(rest, Setup::BlankUserPage { first, last })
}

#[rustfmt::skip]
pub(crate) const FUNCTIONS: &[Function] = &[
    function(1, &[b"\x01"], "", "enter user setup mode", |i, f| read(i, f.fixed(b"IN"), |()| Setup::Enter)),
    function(2, &[b"\x02"], "", "leave user setup mode", |i, f| read(i, f.fixed(b"OUT"), |()| Setup::Leave)),
    function(3, &[b"\x03"], "", "set memory switches", |i, _| read(i, groups::<9>, Setup::SetSwitches)),
    function(4, &[b"\x04"], "", "report a memory switch", |i, _| read(i, any, Setup::ReportSwitch)),
    function(5, &[b"\x05"], "", "set customized values", |i, _| read(i, groups::<3>, Setup::SetValues)),
    function(6, &[b"\x06"], "a", "report a customized value", |i, f| read(i, f.byte("a", "0-255"), Setup::ReportValue)),
    function(7, &[b"\x07"], "a d1", "load or store the user code page", copy_user_page),
    function(8, &[b"\x08"], "bytes c size", "define user code page characters by columns", |i, f| define_characters(i, f, Order::Columns)),
    function(9, &[b"\x09"], "bytes c size", "define user code page characters by rows", |i, f| define_characters(i, f, Order::Rows)),
    function(10, &[b"\x0a"], "c", "blank user code page characters", blank_characters),
    function(11, &[b"\x0b"], "a", "set the serial interface", |i, f| read(i, (f.byte("a", "1-4"), combinator::rest), |(a, value)| Setup::SetSerial(a, value))),
    function(12, &[b"\x0c"], "a", "report the serial interface", |i, f| read(i, f.byte("a", "1-4"), Setup::ReportSerial)),
    function(15, &[b"\x0f"], "d", "set the USB class", |i, f| read(i, (f.fixed(&[1]), f.byte("d", "48-49")), |((), d)| Setup::SetUsbClass(d))),
    function(16, &[b"\x10"], "", "report the USB class", |i, f| read(i, f.fixed(&[1]), |()| Setup::ReportUsbClass)),
    otherwise("", "handle Bluetooth, the paper layout or the buzzer's patterns", block_not_emulated),
];
