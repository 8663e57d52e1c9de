//! Bit images, raster images and the watermark.

use nom::Parser;
use nom::number::streaming::{le_u16, u8 as any};

use crate::command::{Fault, Image, Order, Scale, Watermark};
use crate::fields::{Fields, Parsed, bit, done, halves, plane, stop};

/// `ESC *`. A band always prints 24 dots high, so with 8 dots in a column each is three high.
pub(crate) fn band<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    const PRINTED_HEIGHT: i32 = 24;
    let (rest, m) = fields.byte("m", "0-1, 32-33").parse(input)?;
    let (rest, width) = fields.word("width", "0-1023").parse(rest)?;
    let height = if m < 32 { 8 } else { PRINTED_HEIGHT };
    let is_double_density = bit(m, 0);
    let scale = Scale { x: if is_double_density { 1 } else { 2 }, y: PRINTED_HEIGHT / height };
    let (rest, dots) = plane(width.into(), height, Order::Columns).parse(rest)?;
    done(rest, Image::Band(dots, scale))
}

/// The mode byte of an image that needs a line of its own. With text pending, the command ends before or after it.
fn mode_on_empty_line<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, Scale> {
    if fields.context.text_pending && fields.context.dialect.habits.spills_image_mode {
        return stop(input, Fault::TextPending);
    }
    let (rest, scale) = fields.image_mode().parse(input)?;
    if fields.context.text_pending {
        return stop(rest, Fault::TextPending);
    }
    Ok((rest, scale))
}

/// `GS v 0`
pub(crate) fn raster<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, scale) = mode_on_empty_line(input, fields)?;
    let (rest, bytes_per_row) = fields.word("x", "1-65535").parse(rest)?;
    let (rest, rows) = fields.word("y", "1-65535").parse(rest)?;
    let (rest, dots) = plane(i32::from(bytes_per_row) * 8, rows.into(), Order::Rows).parse(rest)?;
    done(rest, Image::Raster(dots, scale))
}

/// `GS Q 0`
pub(crate) fn column_raster<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, scale) = mode_on_empty_line(input, fields)?;
    let (rest, columns) = fields.word("x", "1-4256").parse(rest)?;
    let (rest, bytes_per_column) = fields.word("y", "1-16").parse(rest)?;
    let (rest, dots) = plane(columns.into(), i32::from(bytes_per_column) * 8, Order::Columns).parse(rest)?;
    done(rest, Image::Raster(dots, scale))
}

/// `DC2 *`
pub(crate) fn clone_raster<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, rows) = any(input)?;
    let (rest, bytes_per_row) = any(rest)?;
    let (rest, dots) = plane(i32::from(bytes_per_row) * 8, rows.into(), Order::Rows).parse(rest)?;
    done(rest, Image::Raster(dots, Scale::NORMAL))
}

/// `DC2 V` and `DC2 v`, whose rows are as wide as the head of a 58 mm printer.
pub(crate) fn full_raster(input: &[u8], order: Order) -> Parsed<'_> {
    const WIDTH: i32 = 384;
    let (rest, rows) = le_u16(input)?;
    let (rest, dots) = plane(WIDTH, rows.into(), order).parse(rest)?;
    done(rest, Image::Raster(dots, Scale::NORMAL))
}

/// `GS *`, whose width and height both count in eights of dots.
pub(crate) fn download<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, x) = fields.byte("x", "1-255").parse(input)?;
    let (rest, y) = fields.byte("y", "1-255").parse(rest)?;
    fields.check(rest, "size", "1-1536", u32::from(x) * u32::from(y))?;
    let (rest, dots) = plane(i32::from(x) * 8, i32::from(y) * 8, Order::Columns).parse(rest)?;
    done(rest, Image::Download(dots))
}

/// `GS /`
pub(crate) fn print_downloaded<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, scale) = mode_on_empty_line(input, fields)?;
    done(rest, Image::PrintDownloaded(scale))
}

/// `GS { w`
pub(crate) fn watermark<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, function) = fields.byte("fn", "0-2").parse(input)?;
    match function {
        0 => done(rest, Image::EnableWatermark(true)),
        1 => done(rest, Image::EnableWatermark(false)),
        _ => watermark_settings(rest, fields),
    }
}

fn watermark_settings<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, mode) = fields.byte("n1", "0-1").parse(input)?;
    let (rest, justification) = fields.justification("n2").parse(rest)?;
    let (rest, scale) = any.map(halves).parse(rest)?;
    fields.check(rest, "width", "1-6", scale.x as u32)?;
    fields.check(rest, "height", "1-6", scale.y as u32)?;
    let (rest, darkness) = any(rest)?;
    let (rest, image) = fields.byte("n5", "1-255").parse(rest)?;
    done(rest, Image::SetWatermark(Watermark { from_first_print: mode == 1, justification, scale, darkness, image }))
}
