//! A receipt's whole paper, together with what `check` says of it.

use anyhow::Result;
use tearoff::{Diagnostic, Job, Profile, Severity};

use super::Attempt;
use crate::project::{Capture, Receipt};

/// One receipt on one of its printers.
pub struct Preview {
    /// The whole capture as one job, with its commands listed.
    pub job: Job,
    /// What the printer was sent. For ePOS-Print XML, that depends on the printer.
    pub bytes: Vec<u8>,
    /// What `check` finds, each with the severity that `allow` and `deny` give it.
    pub findings: Vec<(Severity, Diagnostic)>,
}

impl Preview {
    pub(crate) fn of(receipt: &Receipt, capture: &Capture, profile: &Profile) -> Result<Self> {
        let stream = capture.for_printer(profile)?;
        let trial = Attempt { receipt, capture, stream: &stream, profile }.check()?.trial;
        let findings = trial.diagnostics.into_iter().map(|graded| (graded.severity, graded.diagnostic)).collect();
        let job = receipt.settings.print_whole(profile, capture.limits, &stream.bytes)?;
        Ok(Self { job, bytes: stream.bytes.clone(), findings })
    }
}
