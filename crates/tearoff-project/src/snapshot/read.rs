//! Reads the picture and the record of a snapshot, within the limits on what is compared.

use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::Limits;
use tearoff_check::internal::Record;
use tearoff_files::{display_path, read_settings};
use tearoff_raster::{Error, Picture, read_png_within};

/// The dots in a metre of the densest strip, at 300 dpi with its margins.
const BYTES_PER_METRE: u64 = 960_000;

/// The limits on a receipt that is to be compared. That takes several copies of its paper, so it may have two fifths.
pub(crate) fn limits_for_comparing(mut limits: Limits) -> Limits {
    limits.paper_metres = limits.paper_metres.saturating_mul(2).div_ceil(5);
    limits
}

/// Reads a picture that is no larger than those of a receipt that may be compared.
pub(crate) fn read_picture(png: &[u8], limits: Limits) -> Result<Picture> {
    let most_bytes = u64::from(limits_for_comparing(limits).paper_metres) * BYTES_PER_METRE;
    match read_png_within(png, most_bytes) {
        Ok(picture) => Ok(picture),
        Err(error @ Error::TooLarge { .. }) => bail!("{error}; raise it with --max-paper"),
        Err(error) => Err(error.into()),
    }
}

pub(crate) fn read_record(path: &Path) -> Result<Record> {
    let text = read_settings(path)?;
    Record::parse(&text).with_context(|| format!("cannot read {}", display_path(path)))
}
