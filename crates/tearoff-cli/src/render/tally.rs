//! What is gathered from a capture's jobs on their way to become pictures.

use tearoff::{Job, Report};
use tearoff_project::Findings;

/// The sum of one capture's jobs so far.
#[derive(Default)]
pub(super) struct Tally {
    pub(super) findings: Findings,
    /// The reports of the jobs, joined. It stays `None` unless `keeps_report` is set.
    pub(super) report: Option<Report>,
    /// The length of the paper in dots.
    pub(super) rows: u64,
    /// The number of cut pieces.
    pub(super) pieces: usize,
    keeps_report: bool,
}

impl Tally {
    pub(super) fn new(keeps_report: bool) -> Self {
        Self { keeps_report, ..Self::default() }
    }

    pub(super) fn add(&mut self, job: &Job) {
        let report = job.report();
        self.findings.add(report);
        self.rows += u64::from(report.height());
        self.pieces += job.pieces().count();
        if self.keeps_report {
            match &mut self.report {
                Some(so_far) => so_far.append(report.clone()),
                None => self.report = Some(report.clone()),
            }
        }
    }
}
