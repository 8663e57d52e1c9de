//! Reading the symbols that are grids of square modules. Each size that divides the box evenly is tried in turn.

use rxing::{aztec, datamatrix, qrcode};
use tearoff_raster::Bitmap;

use super::modules::{Modules, PatternMatch};
use super::{ScanResult, latin1_bytes};
use crate::Format;
use crate::geometry::point;

// Which rings are dark, from the centre outwards.
const QR_FINDER: [bool; 4] = [true, true, false, true];
const AZTEC_BULLSEYE: [bool; 5] = [true, false, true, false, true];
/// The side of version 5. From there on Model 1 can have several blocks, which rxing wrongly takes to be interleaved.
const FIRST_UNSUPPORTED_MODEL_1_SIDE: i32 = 37;

pub(super) fn qr(dots: &Bitmap, format: Format) -> ScanResult {
    let sides = if format == Format::MicroQr { (11..=17).step_by(2) } else { (21..=177).step_by(4) };
    let mut candidates = squares(dots, sides);
    candidates.retain(|modules| has_qr_finders(modules, format));
    let Some(smallest) = candidates.first() else { return ScanResult::Unreadable };
    if format == Format::QrModel1 && smallest.rows >= FIRST_UNSUPPORTED_MODEL_1_SIDE {
        return ScanResult::Unsupported;
    }
    ScanResult::from_decoded(candidates.iter().find_map(decode_qr))
}

/// The box as a square of modules, for each of `sides` that comes to whole dots.
fn squares(dots: &Bitmap, sides: impl Iterator<Item = i32>) -> Vec<Modules<'_>> {
    sides.filter_map(|side| Modules::new(dots, side, side)).collect()
}

fn has_qr_finders(modules: &Modules, format: Format) -> bool {
    let near = QR_FINDER.len() as i32 - 1;
    let far = modules.rows - 1 - near;
    let has_finder = |x, y| modules.has_rings(point(x, y), &QR_FINDER);
    if format == Format::MicroQr {
        return has_finder(near, near);
    }
    has_finder(near, near) && has_finder(far, near) && has_finder(near, far)
}

fn decode_qr(modules: &Modules) -> Option<Vec<u8>> {
    let found = qrcode::cpp_port::decoder::Decode(&modules.bits()?).ok()?;
    if !found.isValid() {
        return None;
    }
    Some(found.content().bytes().to_vec())
}

pub(super) fn data_matrix(dots: &Bitmap) -> Option<Vec<u8>> {
    for rectangular in [false, true] {
        for size in crate::data_matrix::sizes(rectangular) {
            let Some(modules) = Modules::new(dots, size.columns, size.rows) else { continue };
            if let Some(data) = decode_data_matrix(&modules) {
                return Some(data);
            }
        }
    }
    None
}

fn decode_data_matrix(modules: &Modules) -> Option<Vec<u8>> {
    if !has_data_matrix_border(modules) {
        return None;
    }
    let found = datamatrix::decoder::Decoder::new().decode(&modules.bits()?).ok()?;
    latin1_bytes(found.getText())
}

/// The border is solid at the left and bottom, and dotted at the top and right.
fn has_data_matrix_border(modules: &Modules) -> bool {
    let mut top_and_bottom = PatternMatch::default();
    for x in 0..modules.columns {
        top_and_bottom.compare(modules.is_dark(x, 0), x % 2 == 0);
        top_and_bottom.compare(modules.is_dark(x, modules.rows - 1), true);
    }
    let mut left_and_right = PatternMatch::default();
    for y in 0..modules.rows {
        left_and_right.compare(modules.is_dark(0, y), true);
        left_and_right.compare(modules.is_dark(modules.columns - 1, y), y % 2 == 1);
    }
    top_and_bottom.is_found() && left_and_right.is_found()
}

pub(super) fn aztec(dots: &Bitmap) -> Option<Vec<u8>> {
    let sides = (15..=151).step_by(2);
    squares(dots, sides).iter().find_map(decode_aztec)
}

fn decode_aztec(modules: &Modules) -> Option<Vec<u8>> {
    // rxing decodes only what its detector has found, and that needs a border and several dots to a module.
    const SCALE: u32 = 4;
    const BORDER: u32 = 2;

    let middle = modules.rows / 2;
    if !modules.has_rings(point(middle, middle), &AZTEC_BULLSEYE) {
        return None;
    }
    let picture = modules.picture(SCALE, BORDER)?;
    let detected = aztec::detector::Detector::new(&picture).detect(false).ok()?;
    let found = aztec::decoder::decode(&detected).ok()?;
    latin1_bytes(found.getText())
}
