//! Reading a printed symbol back, to learn whether it would scan.
//!
//! The box is known and upright, so nothing is searched for: modules are sampled here, and rxing corrects and decodes.

mod bars;
mod grid;
mod maxicode;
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
    fn of(data: Option<Vec<u8>>) -> Self {
        data.map_or(Self::Unreadable, Self::Data)
    }
}

/// Reads the symbol that fills `dots`: its printed box, upright and without quiet zone.
pub fn read(dots: &Bitmap, format: Format) -> ScanResult {
    if has_gap(dots, format) {
        return ScanResult::Unreadable;
    }
    let attempt = || match format {
        Format::Qr | Format::QrModel1 | Format::MicroQr => grid::qr(dots, format),
        Format::Pdf417 => ScanResult::of(pdf417::read(dots)),
        Format::DataMatrix => ScanResult::of(grid::data_matrix(dots)),
        Format::Aztec => ScanResult::of(grid::aztec(dots)),
        Format::MaxiCode => maxicode::read(dots),
        Format::DataBar | Format::DataBarTruncated | Format::DataBarStacked | Format::DataBarStackedOmni => {
            // rxing misses one sound symbol in ten, where data looks like a finder.
            bars::databar(dots).map_or(ScanResult::Unsupported, ScanResult::Data)
        }
        // rxing has no reader for Limited, and its reader for Expanded refuses AIs that it does not know.
        Format::DataBarLimited | Format::DataBarExpanded | Format::DataBarExpandedStacked => ScanResult::Unsupported,
        _ => bars::read(dots, format),
    };
    // Damage can get past a symbol's check words and hand rxing a stream that it indexes without looking.
    std::panic::catch_unwind(attempt).unwrap_or(ScanResult::Unreadable)
}

/// Whether a quarter of the symbol is blank from edge to edge. That needs no decoder to condemn it, and a decoder might
/// take what is left of a bar code for a shorter one. A bar code of one row may lose any part of its height.
fn has_gap(dots: &Bitmap, format: Format) -> bool {
    let mut columns = vec![0; dots.stride()];
    for y in distinct_rows(dots) {
        columns.iter_mut().zip(dots.row(y)).for_each(|(ink, byte)| *ink |= byte);
    }
    let columns = Bitmap::from_rows(dots.width(), 1, &columns);
    let gap = |inked: Vec<bool>| inked.split(|&ink| ink).any(|blank| blank.len() * 4 >= inked.len());
    gap((0..dots.width()).map(|x| columns.get(x, 0)).collect())
        || has_rows(format) && gap((0..dots.height()).map(|y| dots.row(y).iter().any(|&byte| byte != 0)).collect())
}

fn has_rows(format: Format) -> bool {
    use Format::*;
    matches!(format, Qr | QrModel1 | MicroQr | Pdf417 | DataMatrix | Aztec | MaxiCode)
        || matches!(format, DataBarStacked | DataBarStackedOmni | DataBarExpandedStacked)
}

/// The rows that differ from the one above, from the top.
fn distinct_rows(dots: &Bitmap) -> impl Iterator<Item = i32> {
    (0..dots.height()).filter(|&y| dots.row(y) != dots.row(y - 1))
}

/// rxing gives bytes as the characters of the same numbers.
fn bytes(text: &str) -> Option<Vec<u8>> {
    text.chars().map(|character| character.try_into().ok()).collect()
}
