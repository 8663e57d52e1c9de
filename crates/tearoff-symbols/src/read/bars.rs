//! Reading bar codes, one row of dots at a time.

use rxing::common::BitArray;
use rxing::oned::rss::RSS14Reader;
use rxing::oned::{
    CodaBarReader, Code39Reader, Code93Reader, Code128Reader, EAN8Reader, EAN13Reader, ITFReader, OneDReader,
    UPCAReader, UPCEReader,
};
use rxing::{DecodeHints, RXingResult};
use tearoff_raster::Bitmap;

use super::{ScanResult, bytes, distinct_rows};
use crate::Format;
use crate::linear::two_width::CODABAR_CHARACTERS;
use crate::linear::{code128, elements};

/// The most rows to try, where something overprints the bars.
const MOST_SCANS: usize = 16;

/// A bar code scans if any one line across it does.
pub(super) fn read(dots: &Bitmap, format: Format) -> ScanResult {
    let mut tried = lines(dots).map(|widths| scan(&widths, format));
    tried.find(|reading| *reading != ScanResult::Unreadable).unwrap_or(ScanResult::Unreadable)
}

/// DataBar Omnidirectional, whose two halves may lie on different lines.
pub(super) fn databar(dots: &Bitmap) -> Option<Vec<u8>> {
    let mut reader = RSS14Reader::default();
    // rxing trusts a half only when it has seen it three times.
    let found = lines(dots).find_map(|widths| (0..3).find_map(|_| decode(&mut reader, &widths)))?;
    Some([b"(01)", found.getText().as_bytes()].concat())
}

fn lines(dots: &Bitmap) -> impl Iterator<Item = Vec<usize>> {
    let rows: Vec<i32> = distinct_rows(dots).collect();
    let step = rows.len().div_ceil(MOST_SCANS);
    rows.into_iter().step_by(step).map(|y| widths(dots, y))
}

/// The widths of a row's bars and spaces, from its first bar to its last.
fn widths(dots: &Bitmap, y: i32) -> Vec<usize> {
    let row: Vec<bool> = (0..dots.width()).map(|x| dots.get(x, y)).skip_while(|dark| !dark).collect();
    let mut widths: Vec<usize> = row.chunk_by(bool::eq).map(<[bool]>::len).collect();
    widths.pop_if(|_| row.last() == Some(&false));
    widths
}

fn scan(widths: &[usize], format: Format) -> ScanResult {
    match format {
        Format::UpcA => text(UPCAReader::default(), widths),
        Format::UpcE => text(UPCEReader, widths),
        Format::Ean13 => text(EAN13Reader, widths),
        Format::Ean8 => text(EAN8Reader, widths),
        Format::Code39 => text(Code39Reader::new(), widths),
        Format::Itf => text(ITFReader::default(), widths),
        // rxing takes a Codabar of two or three characters, 15 or 23 elements, for noise.
        Format::Codabar if matches!(widths.len(), 15 | 23) => ScanResult::Unsupported,
        Format::Codabar => ScanResult::of(scan_codabar(widths)),
        Format::Code93 => text(Code93Reader::new(), widths),
        Format::Code128 | Format::Gs1_128 => scan_code128(widths),
        _ => ScanResult::Unsupported,
    }
}

fn text(mut reader: impl OneDReader, widths: &[usize]) -> ScanResult {
    ScanResult::of(decode(&mut reader, widths).and_then(|found| bytes(found.getText())))
}

fn scan_codabar(widths: &[usize]) -> Option<Vec<u8>> {
    // Asked to keep the start and stop, rxing 0.9 gives each character's value rather than the character.
    let character = |value: u8| CODABAR_CHARACTERS.get(usize::from(value)).copied().unwrap_or(value);
    Some(decode(&mut CodaBarReader::new(), widths)?.getText().bytes().map(character).collect())
}

fn scan_code128(widths: &[usize]) -> ScanResult {
    match decode(&mut Code128Reader, widths).as_ref().map(RXingResult::getRawBytes) {
        Some([values @ .., _check, _stop]) => ScanResult::Data(code128::meaning(values)),
        _ if only_functions(widths) => ScanResult::Unsupported,
        _ => ScanResult::Unreadable,
    }
}

/// Whether this is a Code 128 with no character of data, which rxing takes for noise.
fn only_functions(widths: &[usize]) -> bool {
    let (characters, [module]) = widths.as_chunks::<6>() else { return false };
    let [characters @ .., _check, _stop] = characters else { return false };
    let functions = &code128::PATTERNS[code128::FNC3.into()..];
    characters.iter().all(|&character| {
        functions.iter().any(|&pattern| elements(pattern).map(|width| usize::from(width) * module / 2).eq(character))
    })
}

fn decode(reader: &mut impl OneDReader, widths: &[usize]) -> Option<RXingResult> {
    let hints =
        DecodeHints { AllowedLengths: Some(vec![2]), ReturnCodabarStartEnd: Some(true), ..DecodeHints::default() };
    let quiet = 12 * widths.iter().max()?;
    let mut row = BitArray::with_size(widths.iter().sum::<usize>() + 2 * quiet);
    let mut x = quiet;
    for pair in widths.chunks(2) {
        (x..x + pair[0]).for_each(|dot| row.set(dot));
        x += pair.iter().sum::<usize>();
    }
    reader.decode_row(0, &row, &hints).ok()
}
