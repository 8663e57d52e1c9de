//! Tells when a snapshot may fail because tearoff has been corrected, and not because the receipt has changed.

use tearoff::Job;

use super::compare::Comparison;
use super::record::Version;

impl Comparison<'_> {
    /// A note if the old side was recorded before a correction that may explain the difference. `job` is the new side.
    pub fn correction_note(&self, job: &Job) -> Option<String> {
        let reply_differs = self.records.events.lines().any(|event| event.starts_with("reply "));
        if self.records.old_version != Version::One || !reply_differs {
            return None;
        }
        let printer = job.profile().name();
        Some(format!(
            "the snapshot is from before tearoff corrected how {printer} replies, and that may be the cause; \
             tearoff's docs/upgrading.md lists the corrections"
        ))
    }
}
