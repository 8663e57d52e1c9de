//! Reading the symbols that are grids of square modules.

use rxing::aztec;
use rxing::common::BitMatrix;
use rxing::datamatrix;
use tearoff_raster::Bitmap;

use super::{ScanResult, bytes};
use crate::Format;

/// The dots of a box, taken as so many modules across and down.
struct Modules<'a> {
    dots: &'a Bitmap,
    columns: i32,
    rows: i32,
}

impl<'a> Modules<'a> {
    /// `None` unless the modules come to whole dots.
    fn new(dots: &'a Bitmap, columns: i32, rows: i32) -> Option<Self> {
        (dots.width() % columns == 0 && dots.height() % rows == 0).then_some(Self { dots, columns, rows })
    }

    fn get(&self, x: i32, y: i32) -> bool {
        let (wide, tall) = (self.dots.width() / self.columns, self.dots.height() / self.rows);
        self.dots.get(x * wide + wide / 2, y * tall + tall / 2)
    }

    /// Whether a scanner would find the pattern of these modules: nine in ten are dark or light as given.
    fn shows(&self, pattern: impl Iterator<Item = (i32, i32, bool)>) -> bool {
        let (all, wrong) =
            pattern.fold((0, 0), |(all, wrong), (x, y, dark)| (all + 1, wrong + i32::from(self.get(x, y) != dark)));
        wrong * 10 <= all
    }

    /// Whether concentric squares lie around a module, `dark` by their distance from it.
    fn shows_rings(&self, (x, y): (i32, i32), reach: i32, dark: impl Fn(i32) -> bool) -> bool {
        let offsets = (-reach..=reach).flat_map(|dy| (-reach..=reach).map(move |dx| (dx, dy)));
        self.shows(offsets.map(|(dx, dy)| (x + dx, y + dy, dark(dx.abs().max(dy.abs())))))
    }

    /// The modules for rxing, each `scale` bits square, inside a light border of `border` modules.
    fn picture(&self, scale: u32, border: u32) -> Option<BitMatrix> {
        let place = |module: i32| (module as u32 + border) * scale;
        let mut picture =
            BitMatrix::new(place(self.columns) + border * scale, place(self.rows) + border * scale).ok()?;
        for y in 0..self.rows {
            for x in (0..self.columns).filter(|&x| self.get(x, y)) {
                picture.setRegion(place(x), place(y), scale, scale).ok()?;
            }
        }
        Some(picture)
    }
}

pub(super) fn qr(dots: &Bitmap, format: Format) -> ScanResult {
    let (sides, finders) =
        if format == Format::MicroQr { ((11..=17).step_by(2), 1) } else { ((21..=177).step_by(4), 3) };
    let has_finders = |modules: &Modules| {
        let far = modules.rows - 4;
        [(3, 3), (far, 3), (3, far)][..finders].iter().all(|&centre| modules.shows_rings(centre, 3, |ring| ring != 2))
    };
    let decode = |modules: Modules| {
        let found = rxing::qrcode::cpp_port::decoder::Decode(&modules.picture(1, 0)?).ok()?;
        found.isValid().then(|| found.content().bytes().to_vec())
    };
    let mut found = sides.filter_map(|side| Modules::new(dots, side, side)).filter(has_finders).peekable();
    // rxing takes Model 1's blocks to be interleaved, and from version 5 on there can be more than one.
    if format == Format::QrModel1 && found.peek().is_some_and(|modules| modules.rows >= 37) {
        return ScanResult::Unsupported;
    }
    ScanResult::of(found.find_map(decode))
}

pub(super) fn data_matrix(dots: &Bitmap) -> Option<Vec<u8>> {
    let has_border = |modules: &Modules| {
        let (right, bottom) = (modules.columns - 1, modules.rows - 1);
        modules.shows((0..=right).flat_map(|x| [(x, 0, x % 2 == 0), (x, bottom, true)]))
            && modules.shows((0..=bottom).flat_map(|y| [(0, y, true), (right, y, y % 2 == 1)]))
    };
    let sizes = [false, true].into_iter().flat_map(crate::data_matrix::sizes);
    let mut found = sizes.filter_map(|size| Modules::new(dots, size.columns, size.rows)).filter(has_border);
    found.find_map(|modules| bytes(datamatrix::decoder::Decoder::new().decode(&modules.picture(1, 0)?).ok()?.getText()))
}

pub(super) fn aztec(dots: &Bitmap) -> Option<Vec<u8>> {
    let has_bullseye =
        |modules: &Modules| modules.shows_rings((modules.rows / 2, modules.rows / 2), 4, |ring| ring % 2 == 0);
    let mut found = (15..=151).step_by(2).filter_map(|side| Modules::new(dots, side, side)).filter(has_bullseye);
    found.find_map(|modules| {
        // rxing decodes only what its detector has found, and that needs several dots to a module.
        let picture = modules.picture(4, 2)?;
        let detected = aztec::detector::Detector::new(&picture).detect(false).ok()?;
        bytes(aztec::decoder::decode(&detected).ok()?.getText())
    })
}
