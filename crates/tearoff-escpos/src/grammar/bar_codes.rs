//! `GS k` and its settings. The printer checks a bar code's data as it arrives, and a bad byte ends the command.

use nom::Parser;
use nom::bytes::streaming::take;
use nom::number::streaming::u8 as any;

use super::code_128;
use super::symbols::clone_bar_code;
use crate::ascii::{NUL, is_control};
use crate::command::{BarCode, BarCodeFault, Fault, Symbology};
use crate::fields::{Fields, Parsed, done, stop, wait_for_more};

/// In the order of their `m`.
const SYMBOLOGIES: [Symbology; 15] = {
    use Symbology::*;
    [
        UpcA,
        UpcE,
        Ean13,
        Ean8,
        Code39,
        Itf,
        Codabar,
        Code93,
        Code128,
        Gs1_128,
        DataBar,
        DataBarTruncated,
        DataBarLimited,
        DataBarExpanded,
        Code128Auto,
    ]
};

/// The most data that a count can announce. No longer bar code fits on any paper.
const MAX_COUNTED_DATA: usize = 255;
/// Most manuals set no limit for data that ends with NUL. This one only bounds the time spent waiting for it.
const MAX_DATA_UNTIL_NUL: usize = 1 << 20;

/// A parameter's name in a dialect, and its widest ranges.
struct Allowed {
    name: &'static str,
    widest: &'static str,
}

fn allowed_lengths(symbology: Symbology) -> Allowed {
    let widest = match symbology {
        Symbology::UpcE => return Allowed { name: "upc-e", widest: "6-8, 11-12" },
        Symbology::UpcA => "11-12",
        Symbology::Ean13 => "12-13",
        Symbology::Ean8 => "7-8",
        Symbology::Code39 | Symbology::Itf | Symbology::Codabar | Symbology::Code93 => "1-255",
        Symbology::Code128 | Symbology::Gs1_128 | Symbology::DataBarExpanded => "2-255",
        Symbology::DataBar | Symbology::DataBarTruncated | Symbology::DataBarLimited => "13",
        Symbology::Code128Auto | Symbology::Pdf417 => "1-255",
    };
    Allowed { name: "n", widest }
}

fn allowed_bytes(symbology: Symbology) -> Allowed {
    const DIGITS: &str = "48-57";
    let widest = match symbology {
        Symbology::Code39 => return Allowed { name: "code-39", widest: "32, 36-37, 42-43, 45-57, 65-90" },
        Symbology::Codabar => return Allowed { name: "codabar", widest: "36, 43, 45-58, 65-68, 97-100" },
        Symbology::UpcA | Symbology::UpcE | Symbology::Ean13 | Symbology::Ean8 | Symbology::Itf => DIGITS,
        Symbology::DataBar | Symbology::DataBarTruncated | Symbology::DataBarLimited => DIGITS,
        Symbology::Code93 | Symbology::Code128 | Symbology::Gs1_128 | Symbology::DataBarExpanded => "0-127",
        Symbology::Code128Auto | Symbology::Pdf417 => "0-255",
    };
    Allowed { name: "d", widest }
}

/// `GS k`. Its `m` picks the symbology, and says whether a NUL ends the data or a count comes before it.
pub(crate) fn bar_code<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, m) = fields.byte("m", "0-6, 10, 32-34, 65-79, 97-99").parse(input)?;
    if fields.context.text_pending {
        return stop(rest, Fault::TextPending);
    }
    match m {
        0..=6 => data_until_nul(rest, fields, SYMBOLOGIES[usize::from(m)]),
        10 => data_until_nul(rest, fields, Symbology::Pdf417),
        75 if fields.context.dialect.habits.pdf417_at_75 => counted_data(rest, fields, Symbology::Pdf417),
        73 if fields.context.dialect.habits.plain_code_128 => counted_data(rest, fields, Symbology::Code128Auto),
        65..=79 => counted_data(rest, fields, SYMBOLOGIES[usize::from(m - 65)]),
        _ => clone_bar_code(rest, m),
    }
}

fn data_until_nul<'a>(input: &'a [u8], fields: Fields, symbology: Symbology) -> Parsed<'a> {
    let habits = fields.context.dialect.habits;
    let is_limited = habits.limits_bar_code_data || symbology == Symbology::Pdf417;
    let longest = if is_limited { MAX_COUNTED_DATA } else { MAX_DATA_UNTIL_NUL };
    // Long data is read again whenever more of it arrives, so each byte's ranges are looked up only once.
    let mut is_accepted = [false; 256];
    for (at, &byte) in input.iter().enumerate() {
        let data = &input[..at];
        let rest = &input[at + 1..];
        if byte == NUL {
            if data.len() <= MAX_COUNTED_DATA {
                check_length(rest, fields, symbology, data.len())?;
            }
            return done(rest, BarCode::Print { symbology, data, overlong: false });
        }
        if data.len() == longest {
            let fault = BarCodeFault::Length { sent: longest + 1, allowed: allowed_lengths(symbology).widest.into() };
            return stop_bar_code(rest, symbology, fault);
        }
        if is_full(symbology, data) || has_stop_character(symbology, data) {
            // The symbol is complete without this byte, which is ordinary data.
            return done(&input[at..], BarCode::Print { symbology, data, overlong: !is_control(byte) });
        }
        if !is_accepted[usize::from(byte)] {
            if is_control(byte) || refuses(fields, symbology, byte) || refuses_before_nul(fields, symbology, byte) {
                return stop_bar_code(rest, symbology, BarCodeFault::Character(byte));
            }
            is_accepted[usize::from(byte)] = true;
        }
        if habits.prints_at_last_digit && is_full(symbology, &input[..=at]) {
            return done(rest, BarCode::Print { symbology, data: &input[..=at], overlong: false });
        }
    }
    wait_for_more()
}

fn counted_data<'a>(input: &'a [u8], fields: Fields, symbology: Symbology) -> Parsed<'a> {
    let habits = fields.context.dialect.habits;
    let (input, length) = any.map(usize::from).parse(input)?;
    check_length(input, fields, symbology, length)?;
    if symbology == Symbology::Itf && length % 2 == 1 && habits.refuses_odd_itf {
        let fault = BarCodeFault::Length { sent: length, allowed: "an even number of".into() };
        return stop_bar_code(input, symbology, fault);
    }

    let mut code_sets = code_128::Checker::default();
    for (at, &byte) in input.iter().take(length).enumerate() {
        let (data, rest) = input.split_at(at + 1);
        let is_last = data.len() == length;
        if refuses(fields, symbology, byte) {
            return stop_bar_code(rest, symbology, BarCodeFault::Character(byte));
        }
        if symbology == Symbology::Code128
            && let Err(fault) = code_sets.accept(byte, is_last)
        {
            if habits.drops_bad_code_128 {
                let (after_all_data, _) = take(length)(input)?;
                return stop_bar_code(after_all_data, symbology, fault);
            }
            return stop_bar_code(rest, symbology, fault);
        }
        if is_last || has_stop_character(symbology, data) {
            return done(rest, BarCode::Print { symbology, data, overlong: !is_last });
        }
    }
    wait_for_more()
}

fn stop_bar_code<T>(rest: &[u8], symbology: Symbology, fault: BarCodeFault) -> Parsed<'_, T> {
    stop(rest, Fault::BadBarCode(symbology, fault))
}

fn check_length<'a>(rest: &'a [u8], fields: Fields, symbology: Symbology, sent: usize) -> Parsed<'a, ()> {
    let Allowed { name, widest } = allowed_lengths(symbology);
    match fields.refusal(name, widest, sent as u32) {
        Some(allowed) => stop_bar_code(rest, symbology, BarCodeFault::Length { sent, allowed }),
        None => Ok((rest, ())),
    }
}

fn refuses(fields: Fields, symbology: Symbology, byte: u8) -> bool {
    let Allowed { name, widest } = allowed_bytes(symbology);
    fields.refusal(name, widest, byte.into()).is_some()
}

/// Some models take Code 39's `*` only in the counted form.
fn refuses_before_nul(fields: Fields, symbology: Symbology, byte: u8) -> bool {
    symbology == Symbology::Code39 && fields.refusal("code-39-nul", "0-255", byte.into()).is_some()
}

/// Whether a symbology of fixed length has all its digits.
fn is_full(symbology: Symbology, data: &[u8]) -> bool {
    match symbology {
        Symbology::UpcA | Symbology::UpcE => data.len() == 12,
        Symbology::Ean13 => data.len() == 13,
        Symbology::Ean8 => data.len() == 8,
        _ => false,
    }
}

/// Whether the data so far closes with Code 39's stop character.
fn has_stop_character(symbology: Symbology, data: &[u8]) -> bool {
    symbology == Symbology::Code39 && matches!(data, [_, .., b'*'])
}

/// `GS w`. 68 to 76 count half dots from 64, and a head can only print whole ones.
pub(crate) fn bar_width<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, n) = fields.byte("n", "2-6, 68-76").parse(input)?;
    let dots = if n > 64 { (n - 64) / 2 } else { n };
    done(rest, BarCode::SetWidth(dots))
}

/// `GS p`
pub(crate) fn pdf417_shape<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, aspect) = (fields.byte("aspect", "1-10"), fields.byte("aspect", "1-100")).parse(input)?;
    let (rest, rows) = fields.byte("rows", "0, 3-90").parse(rest)?;
    let (rest, columns) = fields.byte("columns", "0-30").parse(rest)?;
    let (rest, module) = fields.byte("module", "1-7").parse(rest)?;
    let (rest, row_height) = fields.byte("height", "2-25").parse(rest)?;
    done(rest, BarCode::ShapePdf417 { aspect, rows, columns, module, row_height })
}
