//! What the files of a snapshot are called.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tearoff::Profile;
use tearoff_files::display_path;

use crate::project::Receipt;

/// One of a snapshot's files.
#[derive(Clone, Copy)]
pub(super) enum Part {
    /// The paper that a failed test printed.
    New,
    /// The diff picture of a failed test.
    Diff,
    Picture,
    Record,
}

impl Part {
    /// `.png` comes after the endings that end with it, so the first that fits a file is the right one.
    const ALL: [Self; 4] = [Self::New, Self::Diff, Self::Picture, Self::Record];

    fn ending(self) -> &'static str {
        match self {
            Self::New => ".new.png",
            Self::Diff => ".diff.png",
            Self::Picture => ".png",
            Self::Record => ".txt",
        }
    }
}

/// The path of a snapshot's files without their endings: `FOLDER/RECEIPT.PRINTER`.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Stem {
    pub(super) path: PathBuf,
}

impl Stem {
    pub(super) fn of(receipt: &Receipt, profile: &Profile) -> Self {
        let printer = name_in_files(profile);
        let portable = Self::on_printer(receipt.snapshot_path(), &printer);
        let as_named = Self::on_printer(receipt.snapshots.join(&receipt.name), &printer);
        // An earlier release used a name such as `aux` as it was, and what it stored must keep passing.
        let has_old_name = !cfg!(windows) && as_named != portable && as_named.file(Part::Picture).is_file();
        if has_old_name && !portable.file(Part::Picture).exists() { as_named } else { portable }
    }

    fn on_printer(receipt: PathBuf, printer: &str) -> Self {
        let mut path = receipt.into_os_string();
        path.push(format!(".{printer}"));
        Self { path: path.into() }
    }

    /// The stem of a file, if it has the ending of a snapshot's.
    pub(super) fn of_file(file: &Path) -> Option<Self> {
        let name = file.file_name()?.to_str()?;
        let stem = Part::ALL.iter().find_map(|part| name.strip_suffix(part.ending()))?;
        Some(Self { path: file.with_file_name(stem) })
    }

    pub(super) fn file(&self, part: Part) -> PathBuf {
        let mut path = self.path.as_os_str().to_owned();
        path.push(part.ending());
        path.into()
    }

    /// Removes what a failed test has left beside the snapshot.
    pub(super) fn remove_leftovers(&self) -> Result<()> {
        self.remove(Part::New)?;
        self.remove(Part::Diff)
    }

    pub(super) fn remove_all(&self) -> Result<()> {
        for part in Part::ALL {
            self.remove(part)?;
        }
        Ok(())
    }

    fn remove(&self, part: Part) -> Result<()> {
        let path = self.file(part);
        // Looking first keeps a passing test from failing on a read-only disk.
        if path.symlink_metadata().is_err() {
            return Ok(());
        }
        fs::remove_file(&path).with_context(|| format!("cannot remove {}", display_path(&path)))
    }
}

/// A printer's name as a part of a file's.
pub(super) fn name_in_files(profile: &Profile) -> String {
    let is_unsafe = |character: char| !character.is_alphanumeric() && !"-_+".contains(character);
    profile.name().replace(is_unsafe, "-")
}
