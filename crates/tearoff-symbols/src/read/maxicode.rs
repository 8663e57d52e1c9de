//! Reading MaxiCode.

use rxing::common::BitMatrix;
use rxing::maxicode::decoder::{BitMatrixParser, decode};
use tearoff_raster::Bitmap;

use super::{ScanResult, bytes};
use crate::maxicode::{COLUMNS, ROWS, SIZE, centre};

pub(super) fn read(dots: &Bitmap) -> ScanResult {
    let Ok(mut matrix) = BitMatrix::new(COLUMNS as u32, ROWS as u32) else { return ScanResult::Unsupported };
    for (column, row) in (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (column, row))) {
        let (x, y) = centre(column, row);
        let (x, y) = (x * i64::from(dots.width()) / SIZE.0, y * i64::from(dots.height()) / SIZE.1);
        matrix.set_bool(column as u32, row as u32, dots.get(x as i32, y as i32));
    }
    // rxing does not know mode 6, which programs the scanner.
    if BitMatrixParser::new(&matrix).readCodewords()[0] == 6 {
        return ScanResult::Unsupported;
    }
    ScanResult::of(decode(&matrix).ok().and_then(|found| bytes(found.getText())))
}
