//! The limits of the targets that print.

use tearoff::Limits;

/// Limits that end any run quickly, so that the fuzzer tries many inputs.
pub fn tight() -> Limits {
    let mut limits = Limits::default();
    limits.paper_metres = 2;
    limits.work = 30;
    limits
}
