//! Snapshots: the dots of a receipt, and a record of its text and events.

mod compare;
mod lines;
mod mask;
mod picture;
mod record;
mod rows;
mod stale;
mod store;

use anyhow::{Result, anyhow};
use tearoff::{Job, Limits, Profile};
use tearoff_raster::{Bitmap, Dpi, Error, Picture, read_png_within};

pub(crate) use compare::Comparison;
pub(crate) use lines::line_of;
pub(crate) use mask::Ignore;
pub(crate) use record::Record;
pub(crate) use stale::sweep;
pub(crate) use store::{Store, stem};

#[derive(Default)]
pub(crate) struct Snapshot {
    pub(crate) dots: Bitmap,
    /// A bare picture has none.
    pub(crate) record: Option<Record>,
}

impl Snapshot {
    pub(crate) fn of(job: &Job, ignore: &Ignore) -> Self {
        Self { dots: crate::dots(job), record: Some(Record::of(job.report(), ignore)) }
    }
}

/// The limits on a receipt that is to be compared. That takes several copies of its paper, so it may have less.
pub(crate) fn for_comparing(mut limits: Limits) -> Limits {
    limits.paper_metres = limits.paper_metres.saturating_mul(2).div_ceil(5);
    limits
}

/// Reads a picture that is no larger than those of a receipt that may be compared.
pub(crate) fn read_picture(png: &[u8], limits: Limits) -> Result<Picture> {
    /// The dots in a metre of the densest strip, at 300 dpi with its margins.
    const BYTES_A_METRE: u64 = 960_000;
    read_png_within(png, u64::from(for_comparing(limits).paper_metres) * BYTES_A_METRE).map_err(|error| match error {
        Error::TooLarge { .. } => anyhow!("{error}; raise it with --max-paper"),
        error => error.into(),
    })
}

pub(crate) fn dpi_of(profile: &Profile) -> Dpi {
    let (x, y) = profile.dpi();
    Dpi { x, y }
}
