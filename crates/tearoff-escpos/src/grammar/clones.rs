//! Commands that some printers frame or read in their own way, and the switches between command sets.

use nom::Parser;
use nom::bytes::streaming::take;
use nom::number::streaming::u8 as any;

use crate::ascii::BS;
use crate::command::{Characters, Command, Fault, Status, StyleChange};
use crate::fields::{Field, Fields, Parsed, done, read, stop};

/// The parameter that panel printers take after `ESC SO` and `ESC DC4`. Other printers take none, so a byte counts as
/// one only if it can be neither text nor a command.
fn has_panel_parameter<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, bool> {
    if fields.context.dialect.habits.bare_esc_so {
        return Ok((input, false));
    }
    let (rest, next) = any(input)?;
    if next < BS { Ok((rest, true)) } else { Ok((input, false)) }
}

/// `ESC SO`
pub(crate) fn widen<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, has_parameter) = has_panel_parameter(input, fields)?;
    if has_parameter { done(rest, StyleChange::SetDoubleWidth(true)) } else { done(rest, Command::WidenLine) }
}

/// `ESC DC4`
pub(crate) fn stop_widening<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, _) = has_panel_parameter(input, fields)?;
    done(rest, StyleChange::SetDoubleWidth(false))
}

/// `ESC u`
pub(crate) fn report_drawer<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    if fields.context.dialect.habits.bare_esc_u {
        return done(input, Status::ReportDrawer);
    }
    read(input, fields.byte("n", "0, 48"), |_| Status::ReportDrawer)
}

/// `FS C`
pub(crate) fn kanji_code<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    if fields.context.dialect.habits.fs_c_selects_encoding {
        return read(input, fields.byte("n", "0-2, 48-49, 255"), |n| match n {
            b'0' | b'1' => Characters::SelectMultibyte(n - b'0'),
            _ => Characters::SelectMultibyte(n),
        });
    }
    read(input, fields.digit("n", "0-1, 48-49"), |n| Characters::SetShiftJis(n == 1))
}

/// The `n` of `ESC M` and `GS f`, as an index into the model's fonts. `usual` is its range on most printers.
pub(crate) fn font<'a>(fields: Fields, usual: &'static str) -> impl Field<'a, u8> {
    let takes_special_fonts = fields.context.dialect.habits.takes_special_fonts;
    let widest = if takes_special_fonts { "0-1, 48-49, 97-98" } else { usual };
    fields.byte("n", widest).map(|n| match n {
        97 => 0,
        98 => 2,
        _ => n % b'0',
    })
}

/// `GS F9`, of Elgin and Bematech. Leaving ESC/POS, and the questions, whose replies are not known, are not emulated.
pub(crate) fn bematech_setting<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    const STORED_COMMAND_SET: u8 = 0x35;
    const TEMPORARY_COMMAND_SET: u8 = 0x20;
    const ASK_COMMAND_SET: u8 = 0x43;

    let (rest, setting) = any(input)?;
    match setting {
        STORED_COMMAND_SET | TEMPORARY_COMMAND_SET => {
            let (rest, set) = any(rest)?;
            let is_esc_pos = matches!(set, 1 | b'1');
            done(rest, if is_esc_pos { Command::NoEffect } else { Command::NotEmulated })
        }
        ASK_COMMAND_SET => read(rest, any, |_| Command::NotEmulated),
        0x1F | 0x21 | 0x27..=0x29 | 0x2B..=0x2D | 0x37 | 0x38 | 0x45 => read(rest, any, |_| Command::NoEffect),
        0x44 => read(rest, take(2usize), |_| Command::NoEffect),
        _ => stop(rest, Fault::Unknown),
    }
}
