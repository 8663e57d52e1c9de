//! Two-dimensional symbols: `GS ( k`, and the clones' commands.

use nom::Parser;
use nom::bytes::streaming::take;
use nom::multi::{count, length_data};
use nom::number::streaming::{be_u16, le_u16, u8 as any};

use crate::ascii::NUL;
use crate::command::SymbolKind::{self, Aztec, Composite, DataBar, DataMatrix, MaxiCode, Pdf417, Qr};
use crate::command::{Fault, PlacedQr, Symbol};
use crate::fields::{Fields, Parsed, block_without_effect, done, read, stop, wait_for_more};
use crate::syntax::{Function, function};

/// The most that any symbol holds.
const MAX_DATA: usize = 7089;

/// `ESC Z`
pub(crate) fn clone_symbol<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, v) = any(input)?;
    let (rest, r) = any(rest)?;
    let (rest, module) = fields.byte("k", "1-16").parse(rest)?;
    let (rest, data) = length_data(le_u16).parse(rest)?;
    done(rest, Symbol::PrintClone { kind: None, v, r, module: Some(module), data })
}

/// `GS k` 32-34, which end at a NUL, and 97-99, which carry a count.
pub(super) fn clone_bar_code(input: &[u8], m: u8) -> Parsed<'_> {
    let kind = match m {
        32 | 97 => Qr,
        33 | 98 => DataMatrix,
        _ => Pdf417,
    };
    let (rest, v) = any(input)?;
    let (rest, r) = any(rest)?;
    let (rest, data) = match m {
        32..=34 => data_until_nul(rest)?,
        _ => length_data(le_u16).parse(rest)?,
    };
    done(rest, Symbol::PrintClone { kind: Some(kind), v, r, module: None, data })
}

fn data_until_nul(input: &[u8]) -> Parsed<'_, &[u8]> {
    let longest = MAX_DATA + 1;
    if let Some(end) = input.iter().take(longest).position(|&byte| byte == NUL) {
        return Ok((&input[end + 1..], &input[..end]));
    }
    if input.len() < longest {
        return wait_for_more();
    }
    stop(&input[longest..], Fault::BadLength { declared: longest, needed: None })
}

/// `US Q`
pub(crate) fn qr_row<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, code_count) = fields.byte("m", "1-4").parse(input)?;
    let (rest, module) = fields.byte("n", "1-16").parse(rest)?;
    let (rest, codes) = count(|input| placed_qr(input, fields), code_count.into()).parse(rest)?;
    done(rest, Symbol::PrintQrRow { module, codes })
}

/// Unlike all other commands, `US Q` sends the high byte of a number first.
fn placed_qr<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, PlacedQr<'a>> {
    let (rest, x) = be_u16(input)?;
    let (rest, length) = be_u16(rest)?;
    let (rest, level) = fields.byte("level", "0-3").parse(rest)?;
    let (rest, version) = fields.byte("version", "0-40").parse(rest)?;
    let (rest, data) = take(length)(rest)?;
    Ok((rest, PlacedQr { x, level, version, data }))
}

fn module<'a>(input: &'a [u8], fields: Fields, kind: SymbolKind, widest: &'static str) -> Parsed<'a> {
    read(input, fields.byte("n", widest), |n| Symbol::SetModule(kind, n))
}

/// The data goes on to the end of the block.
fn store<'a>(input: &'a [u8], fields: Fields, kind: SymbolKind, lengths: &'static str) -> Parsed<'a> {
    let (data, ()) = fields.fixed(b"0").parse(input)?;
    fields.check(&[], "length", lengths, data.len() as u32)?;
    done(&[], Symbol::Store(kind, data))
}

/// The byte that picks the kind of DataBar is checked, and then stored as part of the data.
fn store_databar<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (data, ()) = fields.fixed(b"0").parse(input)?;
    fields.byte("n", "72-73, 76").parse(data)?;
    store(input, fields, DataBar, "2-256")
}

fn print<'a>(input: &'a [u8], fields: Fields, kind: SymbolKind) -> Parsed<'a> {
    read(input, fields.fixed(b"0"), |()| Symbol::Print(kind))
}

fn size<'a>(input: &'a [u8], fields: Fields, kind: SymbolKind) -> Parsed<'a> {
    read(input, fields.fixed(b"0"), |()| Symbol::ReportSize(kind))
}

fn pdf417_correction<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    const BY_LEVEL: u8 = 48;
    let (rest, m) = fields.byte("m", "48-49").parse(input)?;
    if m == BY_LEVEL {
        read(rest, fields.digit("n", "48-56"), Symbol::SetPdf417Level)
    } else {
        read(rest, fields.byte("n", "1-40"), Symbol::SetPdf417Ratio)
    }
}

/// `GS ( k`
#[rustfmt::skip]
pub(crate) const FUNCTIONS: &[Function] = &[
    function(65, &[b"0A"], "n", "set the PDF417 columns", |i, f| read(i, f.byte("n", "0-30"), Symbol::SetPdf417Columns)),
    function(66, &[b"0B"], "n", "set the PDF417 rows", |i, f| read(i, f.byte("n", "0, 3-90"), Symbol::SetPdf417Rows)),
    function(67, &[b"0C"], "n", "set the PDF417 module width", |i, f| module(i, f, Pdf417, "1-8")),
    function(68, &[b"0D"], "n", "set the PDF417 row height", |i, f| read(i, f.byte("n", "2-8"), Symbol::SetPdf417RowHeight)),
    function(69, &[b"0E"], "m n", "set the PDF417 error correction", pdf417_correction),
    function(70, &[b"0F"], "m", "select standard or truncated PDF417", |i, f| read(i, f.byte("m", "0-1"), |m| Symbol::SetPdf417Truncated(m == 1))),
    function(80, &[b"0P"], "length", "store PDF417 data", |i, f| store(i, f, Pdf417, "1-65532")),
    function(81, &[b"0Q"], "", "print the PDF417", |i, f| print(i, f, Pdf417)),
    function(82, &[b"0R"], "", "report the PDF417's size", |i, f| size(i, f, Pdf417)),
    function(165, &[b"1A"], "n", "select the QR model", |i, f| read(i, (f.digit("n", "49-51"), f.fixed(&[0])), |(n, ())| Symbol::SetQrModel(n))),
    function(167, &[b"1C"], "n", "set the QR module size", |i, f| module(i, f, Qr, "1-16")),
    function(169, &[b"1E"], "n", "set the QR error correction", |i, f| read(i, f.digit("n", "48-51"), Symbol::SetQrLevel)),
    function(180, &[b"1P"], "length", "store QR data", |i, f| store(i, f, Qr, "1-7089")),
    function(181, &[b"1Q"], "", "print the QR code", |i, f| print(i, f, Qr)),
    function(182, &[b"1R"], "", "report the QR code's size", |i, f| size(i, f, Qr)),
    function(265, &[b"2A"], "n", "select the MaxiCode mode", |i, f| read(i, f.digit("n", "50-54"), Symbol::SetMaxiCodeMode)),
    function(280, &[b"2P"], "length", "store MaxiCode data", |i, f| store(i, f, MaxiCode, "1-138")),
    function(281, &[b"2Q"], "", "print the MaxiCode", |i, f| print(i, f, MaxiCode)),
    function(282, &[b"2R"], "", "report the MaxiCode's size", |i, f| size(i, f, MaxiCode)),
    function(367, &[b"3C"], "n", "set the stacked DataBar module width", |i, f| module(i, f, DataBar, "2-8")),
    function(371, &[b"3G"], "n", "limit the stacked DataBar's width", |i, f| read(i, f.word("n", "0, 106-3952"), Symbol::SetDataBarWidth)),
    function(380, &[b"3P"], "n length", "store stacked DataBar data", store_databar),
    function(381, &[b"3Q"], "", "print the stacked DataBar", |i, f| print(i, f, DataBar)),
    function(382, &[b"3R"], "", "report the stacked DataBar's size", |i, f| size(i, f, DataBar)),
    function(467, &[b"4C"], "", "set the Composite module width", block_without_effect),
    function(471, &[b"4G"], "", "limit the Composite symbol's width", block_without_effect),
    function(472, &[b"4H"], "", "select the Composite HRI font", block_without_effect),
    function(480, &[b"4P"], "length", "store Composite data", |i, f| store(i, f, Composite, "3-2363")),
    function(481, &[b"4Q"], "", "print the Composite symbol", |i, f| print(i, f, Composite)),
    function(482, &[b"4R"], "", "report the Composite symbol's size", |i, f| size(i, f, Composite)),
    function(566, &[b"5B"], "n1 n2", "set the Aztec shape", |i, f| read(i, (f.digit("n1", "0-1, 48-49"), f.byte("n2", "0-32")), |(n, layers)| Symbol::SetAztecShape { compact: n == 1, layers })),
    function(567, &[b"5C"], "n", "set the Aztec module size", |i, f| module(i, f, Aztec, "2-16")),
    function(569, &[b"5E"], "n", "set the Aztec error correction", |i, f| read(i, f.byte("n", "5-95"), Symbol::SetAztecCorrection)),
    function(580, &[b"5P"], "length", "store Aztec data", |i, f| store(i, f, Aztec, "1-3832")),
    function(581, &[b"5Q"], "", "print the Aztec code", |i, f| print(i, f, Aztec)),
    function(582, &[b"5R"], "", "report the Aztec code's size", |i, f| size(i, f, Aztec)),
    function(666, &[b"6B"], "m d", "set the DataMatrix shape", |i, f| read(i, (f.digit("m", "0-1, 48-49"), f.byte("d", "0-144"), f.byte("d", "0-144")), |(m, rows, columns)| Symbol::SetDataMatrixShape { rectangular: m == 1, rows, columns })),
    function(667, &[b"6C"], "n", "set the DataMatrix module size", |i, f| module(i, f, DataMatrix, "2-16")),
    function(680, &[b"6P"], "length", "store DataMatrix data", |i, f| store(i, f, DataMatrix, "1-3116")),
    function(681, &[b"6Q"], "", "print the DataMatrix", |i, f| print(i, f, DataMatrix)),
    function(682, &[b"6R"], "", "report the DataMatrix's size", |i, f| size(i, f, DataMatrix)),
];
