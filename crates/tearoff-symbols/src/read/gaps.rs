//! Finding a blank stretch that is so large that a symbol cannot scan.

use tearoff_raster::Bitmap;

use super::distinct_rows;
use crate::Format;

/// Whether a quarter of the symbol is blank from edge to edge. No decoder is needed to see that, and a decoder might
/// take what is left of a bar code for a shorter one. A bar code of one row may lose any part of its height.
pub(super) fn has_gap(dots: &Bitmap, format: Format) -> bool {
    if has_blank_quarter(&columns_with_ink(dots)) {
        return true;
    }
    has_several_rows(format) && has_blank_quarter(&rows_with_ink(dots))
}

fn has_blank_quarter(has_ink: &[bool]) -> bool {
    let mut blank_stretches = has_ink.split(|&ink| ink);
    blank_stretches.any(|blank| blank.len() >= has_ink.len().div_ceil(4))
}

fn columns_with_ink(dots: &Bitmap) -> Vec<bool> {
    // Lay all rows on top of each other, eight dots at a time.
    let mut merged = vec![0; dots.stride()];
    for y in distinct_rows(dots) {
        for (ink, byte) in merged.iter_mut().zip(dots.row(y)) {
            *ink |= byte;
        }
    }
    let merged = Bitmap::from_rows(dots.width(), 1, &merged);
    (0..dots.width()).map(|x| merged.get(x, 0)).collect()
}

fn rows_with_ink(dots: &Bitmap) -> Vec<bool> {
    let mut has_ink = Vec::new();
    for y in 0..dots.height() {
        has_ink.push(dots.row(y).iter().any(|&byte| byte != 0));
    }
    has_ink
}

fn has_several_rows(format: Format) -> bool {
    matches!(
        format,
        Format::Qr
            | Format::QrModel1
            | Format::MicroQr
            | Format::Pdf417
            | Format::DataMatrix
            | Format::Aztec
            | Format::MaxiCode
            | Format::DataBarStacked
            | Format::DataBarStackedOmni
            | Format::DataBarExpandedStacked
    )
}
