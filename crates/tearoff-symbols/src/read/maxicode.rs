//! Reading MaxiCode.

use rxing::common::BitMatrix;
use rxing::maxicode::decoder::{BitMatrixParser, decode};
use tearoff_raster::Bitmap;

use super::{ScanResult, latin1_bytes};
use crate::maxicode::drawing::{HEIGHT, WIDTH, centre};
use crate::maxicode::placement::{COLUMNS, ROWS};

/// The mode that programs a scanner, which rxing does not know.
const PROGRAMMING_MODE: u8 = 6;

pub(super) fn read(dots: &Bitmap) -> ScanResult {
    let Some(modules) = sample(dots) else { return ScanResult::Unsupported };
    let codewords = BitMatrixParser::new(&modules).readCodewords();
    if codewords[0] == PROGRAMMING_MODE {
        return ScanResult::Unsupported;
    }
    match decode(&modules) {
        Ok(found) => ScanResult::from_decoded(latin1_bytes(found.getText())),
        Err(_) => ScanResult::Unreadable,
    }
}

/// Takes the dot at the centre of each module.
fn sample(dots: &Bitmap) -> Option<BitMatrix> {
    let mut modules = BitMatrix::new(COLUMNS as u32, ROWS as u32).ok()?;
    for row in 0..ROWS as u32 {
        for column in 0..COLUMNS as u32 {
            let micrometres = centre(column.into(), row.into());
            let x = micrometres.x * i64::from(dots.width()) / WIDTH;
            let y = micrometres.y * i64::from(dots.height()) / HEIGHT;
            modules.set_bool(column, row, dots.get(x as i32, y as i32));
        }
    }
    Some(modules)
}
