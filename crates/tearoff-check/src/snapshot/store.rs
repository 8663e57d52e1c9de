//! The files of one snapshot.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tearoff::{Job, Profile, Severity, Style};
use tearoff_files::{display_path, escape_for_terminal, write, write_durably};

use super::record::TooNew;
use super::{Comparison, Record, Snapshot, dpi_of, read_picture};
use crate::finding::{CHANGED, Finding, MISSING, STALE, Status, Verdict};
use crate::project::Receipt;

/// The endings of what a failed test leaves beside a snapshot, and of the snapshot itself.
pub(super) const ENDINGS: [&str; 4] = [NEW, DIFF, PICTURE, RECORD];
pub(super) const NEW: &str = ".new.png";
pub(super) const DIFF: &str = ".diff.png";
pub(super) const PICTURE: &str = ".png";
pub(super) const RECORD: &str = ".txt";

pub(crate) struct Store<'a> {
    receipt: &'a Receipt,
    stem: PathBuf,
}

/// A printer's name as a part of a file's.
pub(super) fn file_safe(printer: &str) -> String {
    printer.replace(|c: char| !c.is_alphanumeric() && !"-_+".contains(c), "-")
}

/// The path of a snapshot's files, less their endings.
pub(crate) fn stem(receipt: &Receipt, profile: &Profile) -> PathBuf {
    receipt.snapshots.join(format!("{}.{}", receipt.name, file_safe(profile.name())))
}

pub(super) fn with_ending(stem: &Path, ending: &str) -> PathBuf {
    let mut path = stem.as_os_str().to_owned();
    path.push(ending);
    path.into()
}

pub(super) fn remove(path: &Path) -> Result<()> {
    // Looking first keeps a passing test from failing on a read-only disk.
    match path.symlink_metadata() {
        Ok(_) => fs::remove_file(path).with_context(|| format!("cannot remove {}", display_path(path))),
        Err(_) => Ok(()),
    }
}

impl<'a> Store<'a> {
    pub(crate) fn of(receipt: &'a Receipt, profile: &Profile) -> Self {
        Self { receipt, stem: stem(receipt, profile) }
    }

    fn path(&self, ending: &str) -> PathBuf {
        with_ending(&self.stem, ending)
    }

    fn read(&self) -> Result<Snapshot> {
        let (record, path) = (Record::read(&self.path(RECORD)), self.path(PICTURE));
        if !path.exists() && record.as_ref().err().is_none_or(|error| !error.is::<TooNew>()) {
            anyhow::bail!("there is no snapshot {}", display_path(&path));
        }
        let record = Some(record?);
        let read = || -> Result<_> { Ok(read_picture(&fs::read(&path)?, self.receipt.settings.limits)?.dots) };
        Ok(Snapshot { dots: read().with_context(|| format!("cannot read {}", display_path(&path)))?, record })
    }

    /// The way from the snapshot's folder to the file that it is made for.
    fn origin(&self) -> Option<String> {
        let folder = self.stem.parent()?;
        fs::create_dir_all(folder).ok()?;
        let way = pathdiff::diff_paths(fs::canonicalize(&self.receipt.origin).ok()?, fs::canonicalize(folder).ok()?)?;
        Some(escape_for_terminal(&way.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")))
    }

    /// Holds a job to the snapshot, or with `update` makes the snapshot fit it.
    pub(crate) fn test(
        &self,
        job: &Job,
        stream: &[u8],
        update: bool,
        pictures: bool,
    ) -> Result<(Verdict, Option<Finding>)> {
        let ignore = &self.receipt.settings.ignore;
        let new = Snapshot::of(job, ignore);
        let (old, absence) = match self.read() {
            Ok(old) => (old, None),
            Err(error) if error.is::<TooNew>() => return Err(error),
            Err(error) => (Snapshot::default(), Some(format!("{error:#}"))),
        };
        let comparison = Comparison::of(&old, &new, ignore);
        let (was, is) = (old.record.clone().unwrap_or_default(), new.record.clone().unwrap_or_default());
        let is_outdated = was.patterns == is.patterns && !was.reads_like(&is);
        let diff = comparison.as_ref().filter(|_| pictures || !update).map(|it| it.picture(dpi_of(job.profile())));
        let (mut status, mut finding) = (Status::Same, None);
        if update && (comparison.is_some() || is_outdated || was.patterns != is.patterns) {
            // What replaces a stored snapshot must survive a power cut, since the old one is then gone.
            let store = if absence.is_some() { write } else { write_durably };
            if old.dots != new.dots {
                store(&self.path(PICTURE), &job.png(Style::Dots))?;
            }
            store(&self.path(RECORD), Record { origin: self.origin(), ..is }.to_string().as_bytes())?;
            status = Status::Written;
        } else if let Some((comparison, diff)) = comparison.as_ref().zip(diff.as_ref()) {
            write(&self.path(NEW), &job.png(Style::Dots))?;
            write(&self.path(DIFF), diff)?;
            let advice = |ending| {
                format!(
                    "look at {}; if it is right, run the same command with --update",
                    display_path(&self.path(ending))
                )
            };
            (status, finding) = match absence {
                Some(cause) => (Status::Missing, Some(Finding::new(MISSING, cause, &advice(NEW)))),
                None => {
                    (Status::Changed, Some(comparison.finding(CHANGED, Some((job.report(), stream)), &advice(DIFF))))
                }
            };
        } else if is_outdated {
            let message = format!("the dots are the same, but the text in {} is not", display_path(&self.path(RECORD)));
            let outdated = Finding::new(STALE, message, "rewrite it with --update");
            finding = Some(Finding { severity: Severity::Warning, ..outdated });
        }
        if matches!(status, Status::Same | Status::Written) {
            [NEW, DIFF].iter().try_for_each(|ending| remove(&self.path(ending)))?;
        }
        let picture = pictures.then(|| diff.filter(|_| old.record.is_some()).unwrap_or_else(|| job.png(Style::Dots)));
        Ok((Verdict { status, path: self.path(PICTURE), picture }, finding))
    }
}
