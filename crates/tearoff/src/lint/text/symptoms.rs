//! Takes back what the printer has said about single characters, once their common cause is known.

use std::ops::Range;

use super::sample::Sample;
use crate::journal::Journal;
use crate::{Diagnostic, Rule};

/// Symptoms are among the latest findings. Looking no further back keeps a long stream fast.
const REACH: usize = 1024;

/// The places of text that shares one cause, in the order of the stream.
#[derive(Default)]
pub(super) struct Places(Vec<Range<usize>>);

impl Places {
    /// Only a multibyte mode, or a page that tearoff cannot draw, gives findings for single characters.
    pub(super) fn add(&mut self, sample: &Sample) {
        let has_symptoms = sample.tables.multibyte.is_some() || !sample.tables.page.is_known();
        if has_symptoms && self.0.len() < REACH {
            self.0.push(sample.range());
        }
    }

    pub(super) fn withdraw_symptoms(&self, journal: &mut Journal) {
        if self.0.is_empty() {
            return;
        }
        let mut index = journal.report.diagnostics.len().saturating_sub(REACH);
        while index < journal.report.diagnostics.len() {
            if self.explains(&journal.report.diagnostics[index]) {
                journal.withdraw(index);
            } else {
                index += 1;
            }
        }
    }

    fn explains(&self, found: &Diagnostic) -> bool {
        let offset = found.span.offset;
        if offset < self.0[0].start
            || !matches!(found.rule(), Rule::WrongEncoding | Rule::MissingGlyph | Rule::NotEmulated)
        {
            return false;
        }
        let index = self.0.partition_point(|place| place.end <= offset);
        self.0.get(index).is_some_and(|place| place.contains(&offset))
    }
}
