//! Reading bar codes, one row of dots at a time.

use rxing::common::BitArray;
use rxing::oned::rss::RSS14Reader;
use rxing::oned::{
    CodaBarReader, Code39Reader, Code93Reader, Code128Reader, EAN8Reader, EAN13Reader, ITFReader, OneDReader,
    UPCAReader, UPCEReader,
};
use rxing::{DecodeHints, RXingResult};
use tearoff_raster::Bitmap;

use super::{ScanResult, distinct_rows, latin1_bytes};
use crate::Format;
use crate::linear::two_width::CODABAR_CHARACTERS;
use crate::linear::{code128, code128_bars, code128_meaning, elements};

/// The most rows to try, where something overprints the bars.
const MOST_SCANS: usize = 16;
/// rxing trusts a half of a DataBar only when it has seen it so many times.
const DATABAR_SIGHTINGS: usize = 3;
/// The blank dots that rxing is shown on each side, as a multiple of the widest element.
const QUIET_ZONE_FACTOR: usize = 12;
const CODE128_ELEMENTS: usize = 6;

/// A bar code scans if any one line across it does.
pub(super) fn read(dots: &Bitmap, format: Format) -> ScanResult {
    for y in rows_to_scan(dots) {
        let result = scan(&element_widths(dots, y), format);
        if result != ScanResult::Unreadable {
            return result;
        }
    }
    ScanResult::Unreadable
}

/// DataBar Omnidirectional, whose two halves may lie on different lines.
pub(super) fn databar(dots: &Bitmap) -> Option<Vec<u8>> {
    let mut reader = RSS14Reader::default();
    for y in rows_to_scan(dots) {
        let widths = element_widths(dots, y);
        for _ in 0..DATABAR_SIGHTINGS {
            if let Some(found) = decode(&mut reader, &widths) {
                return Some([b"(01)", found.getText().as_bytes()].concat());
            }
        }
    }
    None
}

/// Some of the rows that differ, evenly spread.
fn rows_to_scan(dots: &Bitmap) -> impl Iterator<Item = i32> {
    let rows: Vec<i32> = distinct_rows(dots).collect();
    let step = rows.len().div_ceil(MOST_SCANS);
    rows.into_iter().step_by(step)
}

/// The widths of a row's bars and spaces, from its first bar to its last.
fn element_widths(dots: &Bitmap, y: i32) -> Vec<usize> {
    let row: Vec<bool> = (0..dots.width()).map(|x| dots.get(x, y)).collect();
    let mut widths = Vec::new();
    for element in row.chunk_by(|left, right| left == right) {
        let is_bar = element[0];
        if is_bar || !widths.is_empty() {
            widths.push(element.len());
        }
    }
    if row.last() == Some(&false) {
        widths.pop();
    }
    widths
}

fn scan(widths: &[usize], format: Format) -> ScanResult {
    match format {
        Format::UpcA => scan_text(UPCAReader::default(), widths),
        Format::UpcE => scan_text(UPCEReader, widths),
        Format::Ean13 => scan_text(EAN13Reader, widths),
        Format::Ean8 => scan_text(EAN8Reader, widths),
        Format::Code39 => scan_text(Code39Reader::new(), widths),
        Format::Itf => scan_text(ITFReader::default(), widths),
        // rxing takes a Codabar of two or three characters, 15 or 23 elements, for noise.
        Format::Codabar if matches!(widths.len(), 15 | 23) => ScanResult::Unsupported,
        Format::Codabar => ScanResult::from_decoded(scan_codabar(widths)),
        Format::Code93 => scan_text(Code93Reader::new(), widths),
        Format::Code128 | Format::Gs1_128 => scan_code128(widths),
        _ => ScanResult::Unsupported,
    }
}

fn scan_text(mut reader: impl OneDReader, widths: &[usize]) -> ScanResult {
    match decode(&mut reader, widths) {
        Some(found) => ScanResult::from_decoded(latin1_bytes(found.getText())),
        None => ScanResult::Unreadable,
    }
}

fn scan_codabar(widths: &[usize]) -> Option<Vec<u8>> {
    let found = decode(&mut CodaBarReader::new(), widths)?;
    // Asked to keep the start and stop, rxing 0.9 gives each character's value rather than the character.
    let mut data = Vec::new();
    for value in found.getText().bytes() {
        let character = CODABAR_CHARACTERS.get(usize::from(value));
        data.push(character.copied().unwrap_or(value));
    }
    Some(data)
}

fn scan_code128(widths: &[usize]) -> ScanResult {
    let found = decode(&mut Code128Reader, widths);
    match found.as_ref().map(RXingResult::getRawBytes) {
        Some([values @ .., _check, _stop]) => ScanResult::Data(code128_meaning::meaning(values)),
        _ if has_only_functions(widths) => ScanResult::Unsupported,
        _ => ScanResult::Unreadable,
    }
}

/// Whether this is a Code 128 with no character of data, which rxing takes for noise.
fn has_only_functions(widths: &[usize]) -> bool {
    // The stop character has a seventh element, a bar of two modules.
    let [characters @ .., two_modules] = widths else { return false };
    if !characters.len().is_multiple_of(CODE128_ELEMENTS) {
        return false;
    }
    let characters: Vec<&[usize]> = characters.chunks(CODE128_ELEMENTS).collect();
    let [characters @ .., _check, _stop] = &characters[..] else { return false };
    characters.iter().all(|character| is_function(character, *two_modules))
}

/// Whether these widths are a Code 128 value from FNC3 on. `two_modules` is in dots, as the widths are.
fn is_function(character: &[usize], two_modules: usize) -> bool {
    for &pattern in &code128_bars::PATTERNS[usize::from(code128::FNC3)..] {
        let expected = elements(pattern).map(|modules| usize::from(modules) * two_modules / 2);
        if expected.eq(character.iter().copied()) {
            return true;
        }
    }
    false
}

fn decode(reader: &mut impl OneDReader, widths: &[usize]) -> Option<RXingResult> {
    let hints = DecodeHints {
        // rxing accepts an ITF of a listed length, or of any greater one.
        AllowedLengths: Some(vec![2]),
        ReturnCodabarStartEnd: Some(true),
        ..DecodeHints::default()
    };
    reader.decode_row(0, &row_with_quiet_zones(widths)?, &hints).ok()
}

fn row_with_quiet_zones(widths: &[usize]) -> Option<BitArray> {
    let widest = *widths.iter().max()?;
    let quiet = widest.checked_mul(QUIET_ZONE_FACTOR)?;
    let bars_width: usize = widths.iter().sum();
    let mut row = BitArray::with_size(quiet.checked_mul(2)?.checked_add(bars_width)?);
    let mut left = quiet;
    for (at, &width) in widths.iter().enumerate() {
        let is_bar = at % 2 == 0;
        if is_bar {
            for x in left..left + width {
                row.set(x);
            }
        }
        left += width;
    }
    Some(row)
}
