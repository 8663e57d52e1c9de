//! Snapshots in memory: the dots of a receipt, and a record of its text and events.

mod cause;
mod colours;
mod compare;
mod corrections;
mod ignore;
mod lines;
mod mask;
mod picture;
mod record;
mod resize;
mod rows;
mod sequence;
mod summary;
mod symbols;
mod text_diff;

use tearoff::Job;
use tearoff_raster::Bitmap;

use crate::paper::dots_of;
pub use compare::Comparison;
pub use ignore::{Ignore, PatternError};
pub use lines::line_of;
pub use record::{Record, RecordError};

/// What is kept of a receipt, to compare it with another.
#[derive(Default)]
pub struct Snapshot {
    /// The printable area.
    pub dots: Bitmap,
    /// A bare picture has none.
    pub record: Option<Record>,
}

impl Snapshot {
    /// The snapshot of a job, with masks where the patterns match.
    pub fn of(job: &Job, ignore: &Ignore) -> Self {
        Self { dots: dots_of(job), record: Some(Record::of(job, ignore)) }
    }
}
