//! The stretches of the stream in which nothing is reported, because a finding already names their cause.

use std::ops::Range;

/// Offsets in the stream, as ranges that are in order and do not touch.
#[derive(Default)]
pub(super) struct Silence {
    ranges: Vec<Range<usize>>,
}

impl Silence {
    pub(super) fn add(&mut self, range: Range<usize>) {
        let first = self.ranges.partition_point(|other| other.end < range.start);
        let after_last = self.ranges.partition_point(|other| other.start <= range.end);
        let mut joined = range;
        for touched in self.ranges.drain(first..after_last) {
            joined.start = joined.start.min(touched.start);
            joined.end = joined.end.max(touched.end);
        }
        self.ranges.insert(first, joined);
    }

    pub(super) fn holds(&self, offset: usize) -> bool {
        let index = self.ranges.partition_point(|range| range.end <= offset);
        self.ranges.get(index).is_some_and(|range| range.contains(&offset))
    }

    /// Forgets all but the last stretch, which may go on into the next job.
    pub(super) fn keep_last(&mut self) {
        let earlier = self.ranges.len().saturating_sub(1);
        self.ranges.drain(..earlier);
    }
}
