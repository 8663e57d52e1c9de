//! Reading a printed symbol back, to learn whether it would scan.
//!
//! The box is known and upright, so nothing is searched for: modules are sampled here, and rxing corrects and decodes.

mod bars;
mod gaps;
mod grid;
mod maxicode;
mod modules;
mod pdf417;

use tearoff_raster::Bitmap;

use crate::Format;

/// What became of reading a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScanResult {
    /// What it holds, in the same shape as [`Symbol::data`](crate::Symbol::data).
    Data(Vec<u8>),
    /// It does not scan.
    Unreadable,
    /// The decoder cannot be relied on for such a symbol, so this says nothing against it.
    Unsupported,
}

impl ScanResult {
    fn from_decoded(data: Option<Vec<u8>>) -> Self {
        data.map_or(Self::Unreadable, Self::Data)
    }
}

/// Reads the symbol that fills `dots`: its printed box, upright and without quiet zone.
pub fn read(dots: &Bitmap, format: Format) -> ScanResult {
    if gaps::has_gap(dots, format) {
        return ScanResult::Unreadable;
    }
    // Damage can get past a symbol's check words and hand rxing a stream that it indexes without looking.
    // WebAssembly cannot catch a panic, so there such a symbol stops the call.
    std::panic::catch_unwind(|| decode(dots, format)).unwrap_or(ScanResult::Unreadable)
}

fn decode(dots: &Bitmap, format: Format) -> ScanResult {
    match format {
        Format::Qr | Format::QrModel1 | Format::MicroQr => grid::qr(dots, format),
        Format::Pdf417 => ScanResult::from_decoded(pdf417::read(dots)),
        Format::DataMatrix => ScanResult::from_decoded(grid::data_matrix(dots)),
        Format::Aztec => ScanResult::from_decoded(grid::aztec(dots)),
        Format::MaxiCode => maxicode::read(dots),
        Format::DataBar | Format::DataBarTruncated | Format::DataBarStacked | Format::DataBarStackedOmni => {
            // rxing misses one correct symbol in ten, where data looks like a finder.
            bars::databar(dots).map_or(ScanResult::Unsupported, ScanResult::Data)
        }
        // rxing has no reader for Limited, and its reader for Expanded refuses AIs that it does not know.
        Format::DataBarLimited | Format::DataBarExpanded | Format::DataBarExpandedStacked => ScanResult::Unsupported,
        _ => bars::read(dots, format),
    }
}

/// The rows that differ from the one above, from the top.
fn distinct_rows(dots: &Bitmap) -> impl Iterator<Item = i32> {
    (0..dots.height()).filter(|&y| dots.row(y) != dots.row(y - 1))
}

/// rxing gives bytes as the characters of the same numbers.
fn latin1_bytes(text: &str) -> Option<Vec<u8>> {
    text.chars().map(|character| u8::try_from(character).ok()).collect()
}
