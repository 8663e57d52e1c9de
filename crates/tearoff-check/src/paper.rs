//! A job's paper in the types of `tearoff-raster`.

use tearoff::{Bounds, Job, Profile};
use tearoff_raster::{Bitmap, Dpi, Rect};

/// A job's printable area.
pub fn dots_of(job: &Job) -> Bitmap {
    let report = job.report();
    Bitmap::from_rows(report.width() as i32, report.height() as i32, job.dots())
}

/// A printer's dots to the inch, across and along the paper.
pub fn dpi_of(profile: &Profile) -> Dpi {
    let (x, y) = profile.dpi();
    Dpi { x, y }
}

pub(crate) fn rect(bounds: Bounds) -> Rect {
    Rect::new(bounds.x, bounds.y, bounds.width, bounds.height)
}
