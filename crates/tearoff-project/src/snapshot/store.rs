//! Tests one job against the files of its snapshot, or updates them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::{Job, Profile, Style};
use tearoff_check::internal::{Comparison, Record, RecordError, Snapshot, dpi_of};
use tearoff_files::{display_path, escape_for_terminal, write, write_durably};
use tearoff_raster::Bitmap;

use super::paths::{Part, Stem};
use super::read::{read_picture, read_record};
use crate::finding::{Finding, Kind};
use crate::project::{Receipt, with_slashes};
use crate::results::{Status, Verdict};

/// What a test does besides comparing.
#[derive(Clone, Copy)]
pub(crate) struct Mode {
    /// Whether to make the snapshot fit the job.
    pub(crate) update: bool,
    /// Whether to keep a picture for the review page.
    pub(crate) pictures: bool,
}

pub(crate) struct Tested {
    pub(crate) verdict: Verdict,
    pub(crate) finding: Option<Finding>,
}

/// The snapshot of one receipt on one printer.
pub(crate) struct Store<'a> {
    receipt: &'a Receipt,
    stem: Stem,
}

impl<'a> Store<'a> {
    pub(crate) fn of(receipt: &'a Receipt, profile: &Profile) -> Self {
        Self { receipt, stem: Stem::of(receipt, profile) }
    }

    /// `stream` is the bytes that the job was printed from.
    pub(crate) fn test(&self, job: &Job, stream: &[u8], mode: Mode) -> Result<Tested> {
        let new = Snapshot::of(job, &self.receipt.settings.ignore);
        let tested = match self.read() {
            Ok(old) => self.test_against(&old, &new, job, stream, mode)?,
            Err(error) if is_too_new(&error) => return Err(error),
            Err(error) => self.test_missing(&format!("{error:#}"), &new, job, mode)?,
        };
        if matches!(tested.verdict.status, Status::Same | Status::Written) {
            self.stem.remove_leftovers()?;
        }
        Ok(tested)
    }

    fn test_against(&self, old: &Snapshot, new: &Snapshot, job: &Job, stream: &[u8], mode: Mode) -> Result<Tested> {
        let comparison = Comparison::of(old, new, &self.receipt.settings.ignore);
        let record_change = RecordChange::between(old, new);
        let needs_diff = mode.pictures || !mode.update;
        let diff = match &comparison {
            Some(comparison) if needs_diff => Some(comparison.picture(dpi_of(job.profile()))),
            _ => None,
        };

        let mut status = Status::Same;
        let mut finding = None;
        if mode.update && (comparison.is_some() || record_change != RecordChange::None) {
            // What replaces a stored snapshot must survive a power cut, since the old one is then gone.
            self.save(old, new, job, write_durably)?;
            status = Status::Written;
        } else if let Some(comparison) = &comparison
            && let Some(diff) = &diff
        {
            self.leave_for_review(job, diff)?;
            let mut changed = Finding::of_comparison(Kind::SnapshotChanged, comparison, &self.advice(Part::Diff));
            changed.point_at_cause(comparison, job.report(), stream);
            status = Status::Changed;
            finding = Some(changed);
        } else if record_change == RecordChange::Text {
            let path = display_path(&self.stem.file(Part::Record));
            let message = format!("the dots are the same, but the text in {path} is not");
            finding = Some(Finding::warning(Kind::SnapshotStale, &message, "rewrite it with --update"));
        }
        Ok(Tested { verdict: self.verdict(status, job, diff, mode), finding })
    }

    /// `cause` says why there is no snapshot that can be read.
    fn test_missing(&self, cause: &str, new: &Snapshot, job: &Job, mode: Mode) -> Result<Tested> {
        let nothing = Snapshot::default();
        if mode.update {
            self.save(&nothing, new, job, write)?;
            return Ok(Tested { verdict: self.verdict(Status::Written, job, None, mode), finding: None });
        }
        let comparison = Comparison::of(&nothing, new, &self.receipt.settings.ignore);
        let comparison = comparison.unwrap_or_else(|| Comparison::of_equals(&nothing, new));
        self.leave_for_review(job, &comparison.picture(dpi_of(job.profile())))?;
        let finding = Finding::error(Kind::SnapshotMissing, cause, &self.advice(Part::New));
        Ok(Tested { verdict: self.verdict(Status::Missing, job, None, mode), finding: Some(finding) })
    }

    fn verdict(&self, status: Status, job: &Job, diff: Option<Vec<u8>>, mode: Mode) -> Verdict {
        let picture = if mode.pictures { Some(diff.unwrap_or_else(|| job.png(Style::Dots))) } else { None };
        Verdict { status, path: self.stem.file(Part::Picture), picture }
    }

    fn advice(&self, look_at: Part) -> String {
        let path = display_path(&self.stem.file(look_at));
        format!("look at {path}; if it is right, run the same command with --update")
    }

    fn read(&self) -> Result<Snapshot> {
        let record = match read_record(&self.stem.file(Part::Record)) {
            // This comes before a missing picture, since a later release may keep its picture elsewhere.
            Err(error) if is_too_new(&error) => return Err(error),
            other => other,
        };
        let path = self.stem.file(Part::Picture);
        if !path.exists() {
            bail!("there is no snapshot {}", display_path(&path));
        }
        let record = record?;
        let dots = self.read_dots(&path).with_context(|| format!("cannot read {}", display_path(&path)))?;
        Ok(Snapshot { dots, record: Some(record) })
    }

    fn read_dots(&self, path: &Path) -> Result<Bitmap> {
        let png = fs::read(path)?;
        Ok(read_picture(&png, self.receipt.settings.limits)?.dots)
    }

    /// Writes the record, and the picture if its dots have changed.
    fn save(&self, old: &Snapshot, new: &Snapshot, job: &Job, write: fn(&Path, &[u8]) -> Result<()>) -> Result<()> {
        if old.dots != new.dots {
            write(&self.stem.file(Part::Picture), &job.png(Style::Dots))?;
        }
        let mut record: Record = new.record.clone().unwrap_or_default();
        record.origin = self.origin();
        write(&self.stem.file(Part::Record), record.to_string().as_bytes())
    }

    fn leave_for_review(&self, job: &Job, diff: &[u8]) -> Result<()> {
        write(&self.stem.file(Part::New), &job.png(Style::Dots))?;
        write(&self.stem.file(Part::Diff), diff)
    }

    /// The path from the snapshot's folder to the file that it is made for.
    fn origin(&self) -> Option<String> {
        let folder = self.stem.path.parent()?;
        fs::create_dir_all(folder).ok()?;
        let folder = fs::canonicalize(folder).ok()?;
        let origin = fs::canonicalize(&self.receipt.origin).ok()?;
        let path = pathdiff::diff_paths(origin, folder)?;
        Some(escape_for_terminal(&with_slashes(&path)))
    }
}

/// Whether a later release wrote the snapshot. Such a one is never overwritten.
fn is_too_new(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(RecordError::TooNew(_)))
}

/// Why a stored record would need rewriting even if the dots and events were the same.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RecordChange {
    None,
    /// It was made with other patterns to ignore.
    Patterns,
    /// It was made with the same patterns, but says something else.
    Text,
}

impl RecordChange {
    fn between(old: &Snapshot, new: &Snapshot) -> Self {
        match (&old.record, &new.record) {
            (Some(old), Some(new)) if old.patterns != new.patterns => Self::Patterns,
            (Some(old), Some(new)) if !old.reads_like(new) => Self::Text,
            _ => Self::None,
        }
    }
}
