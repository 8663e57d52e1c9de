//! Tests one job against the files of its snapshot, or updates them.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use tearoff::{Job, Profile, Style};
use tearoff_check::internal::{Comparison, Record, RecordError, Snapshot, dpi_of};
use tearoff_files::{display_path, escape_for_terminal, path_as_typed, write, write_durably};
use tearoff_raster::Bitmap;

use super::paths::{Part, Stem};
use super::read::{read_picture, read_record};
use crate::finding::{Finding, Kind};
use crate::project::{Origin, Receipt, with_slashes};
use crate::results::{Status, Verdict};

/// The origin in the record of a snapshot that `--name` has made.
pub(super) const FROM_A_TEST: &str = "a named test";

/// What a test does besides comparing.
#[derive(Clone, Copy)]
pub struct Mode {
    /// Which files it may write and remove.
    pub writing: Writing,
    /// Whether to keep pictures for the review page.
    pub pictures: bool,
}

/// Which files a test may write and remove.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Writing {
    /// None at all.
    Nothing,
    /// The new picture and the diff of a failure.
    Failures,
    /// The snapshots that are missing, differ or are stale.
    Snapshots,
}

impl Mode {
    pub(crate) fn updates(self) -> bool {
        self.writing == Writing::Snapshots
    }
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
        let has_passed = matches!(tested.verdict.status, Status::Same | Status::Written);
        if has_passed && mode.writing != Writing::Nothing {
            // In a read-only folder they stay, and that is no reason to fail.
            let _ = self.stem.remove_leftovers();
        }
        Ok(tested)
    }

    fn test_against(&self, old: &Snapshot, new: &Snapshot, job: &Job, stream: &[u8], mode: Mode) -> Result<Tested> {
        let comparison = Comparison::of(old, new, &self.receipt.settings.ignore);
        let record_change = RecordChange::between(old, new);
        let needs_diff = mode.pictures || mode.writing == Writing::Failures;
        let diff = match &comparison {
            Some(comparison) if needs_diff => Some(comparison.picture(dpi_of(job.profile()))),
            _ => None,
        };

        let mut status = Status::Same;
        let mut finding = None;
        if mode.updates() && (comparison.is_some() || record_change != RecordChange::None) {
            // What replaces a stored snapshot must survive a power cut, since the old one is then gone.
            self.save(old, new, job, write_durably)?;
            status = Status::Written;
        } else if let Some(comparison) = &comparison {
            let mut changed = Finding::of_comparison(Kind::SnapshotChanged, comparison, "");
            self.leave_for_review(job, diff.as_deref(), mode, &mut changed);
            changed.notes.extend(comparison.correction_note(job, Some(stream)));
            changed.point_at_cause(comparison, job.report(), stream);
            status = Status::Changed;
            finding = Some(changed);
        } else if record_change == RecordChange::Text {
            let path = display_path(&self.stem.file(Part::Record));
            let message = format!("the dots are the same, but the text in {path} is not");
            finding = Some(Finding::warning(
                Kind::SnapshotStale,
                &message,
                &format!("to rewrite it, {}", self.receipt.update_hint()),
            ));
        }
        Ok(Tested { verdict: self.verdict(status, job, diff, mode), finding })
    }

    /// `cause` says why there is no snapshot that can be read.
    fn test_missing(&self, cause: &str, new: &Snapshot, job: &Job, mode: Mode) -> Result<Tested> {
        let nothing = Snapshot::default();
        if mode.updates() {
            self.save(&nothing, new, job, write)?;
            return Ok(Tested { verdict: self.verdict(Status::Written, job, None, mode), finding: None });
        }
        let comparison = Comparison::of(&nothing, new, &self.receipt.settings.ignore);
        let comparison = comparison.unwrap_or_else(|| Comparison::of_equals(&nothing, new));
        let mut finding = Finding::error(Kind::SnapshotMissing, cause, "");
        self.leave_for_review(job, Some(&comparison.picture(dpi_of(job.profile()))), mode, &mut finding);
        Ok(Tested { verdict: self.verdict(Status::Missing, job, None, mode), finding: Some(finding) })
    }

    fn verdict(&self, status: Status, job: &Job, diff: Option<Vec<u8>>, mode: Mode) -> Verdict {
        let picture = if mode.pictures { Some(diff.unwrap_or_else(|| job.png(Style::Dots))) } else { None };
        Verdict { status, path: self.stem.file(Part::Picture), picture }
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
        record.origin = self.origin(old);
        write(&self.stem.file(Part::Record), record.to_string().as_bytes())
    }

    /// Writes the pictures of a failure if it may, and gives the failure its help. A read-only folder hides nothing.
    fn leave_for_review(&self, job: &Job, diff: Option<&[u8]>, mode: Mode, failure: &mut Finding) {
        let how = self.receipt.update_hint();
        failure.help = format!("if the receipt is right, {how}");
        if mode.writing == Writing::Failures
            && let Some(diff) = diff
        {
            let look_at = if failure.kind == Kind::SnapshotMissing { Part::New } else { Part::Diff };
            let path = display_path(&self.stem.file(look_at));
            match self.write_failure(job, diff) {
                Ok(()) => failure.help = format!("look at {path}; if it is right, {how}"),
                Err(error) => failure.notes.push(format!("{error:#}; --html FILE puts the pictures in another place")),
            }
        }
    }

    fn write_failure(&self, job: &Job, diff: &[u8]) -> Result<()> {
        write(&self.stem.file(Part::New), &job.png(Style::Dots))?;
        write(&self.stem.file(Part::Diff), diff)
    }

    /// What the record says that it is made for. A snapshot that a named test uses stays that test's.
    fn origin(&self, old: &Snapshot) -> Option<String> {
        let old_origin = old.record.as_ref().and_then(|record| record.origin.as_deref());
        match &self.receipt.origin {
            Origin::File(file) if old_origin != Some(FROM_A_TEST) => self.path_to(file),
            _ => Some(FROM_A_TEST.to_owned()),
        }
    }

    /// The path from the snapshot's folder to a file.
    fn path_to(&self, file: &Path) -> Option<String> {
        let folder = self.stem.path.parent()?;
        fs::create_dir_all(folder).ok()?;
        let folder = fs::canonicalize(folder).ok()?;
        let origin = fs::canonicalize(file).ok()?;
        let path = pathdiff::diff_paths(origin, folder)?;
        // On Windows, no relative path leads to another drive.
        let text = if path.is_absolute() { path_as_typed(&path).replace('\\', "/") } else { with_slashes(&path) };
        Some(escape_for_terminal(&text))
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
            (Some(old), Some(new)) if !old.reads_like(new.comparable_with(old)) => Self::Text,
            _ => Self::None,
        }
    }
}
