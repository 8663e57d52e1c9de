//! Snapshots that no receipt accounts for any more.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tearoff::Profile;
use tearoff_files::display_path;
use walkdir::WalkDir;

use super::paths::{Part, Stem, name_in_files};
use super::read::read_record;
use super::store::FROM_A_TEST;
use crate::finding::{Finding, Kind};
use crate::project::{Origin, Project};
use crate::results::Outcome;

/// The stale snapshots in the folders that the project covers whole.
pub(crate) fn find_stale(project: &Project) -> Result<Vec<Stem>> {
    let mut tested = HashSet::new();
    for receipt in &project.receipts {
        for profile in &receipt.settings.printers {
            tested.insert(Stem::of(receipt, profile));
        }
    }
    let mut untested = stems_in(&project.swept)?;
    untested.retain(|stem| !tested.contains(stem));
    if untested.is_empty() {
        return Ok(Vec::new());
    }
    let known = Known::of(project, &tested);
    Ok(untested.into_iter().filter(|stem| !known.accounts_for(stem) && known.owns(stem)).collect())
}

/// A warning for each stale snapshot.
pub(crate) fn report_stale(stale: &[Stem]) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for file in stale.iter().filter_map(main_file) {
        let finding = Finding::warning(Kind::SnapshotStale, "no receipt has this snapshot", "remove it with --update");
        let input = file.to_string_lossy().into_owned();
        outcomes.push(Outcome { input, file: Some(file), findings: vec![finding], ..Outcome::default() });
    }
    outcomes
}

/// Removes all the files of each stale snapshot, and names one of them.
pub(crate) fn remove_stale(stale: &[Stem]) -> Result<Vec<PathBuf>> {
    let mut removed = Vec::new();
    for stem in stale {
        if let Some(file) = main_file(stem) {
            stem.remove_all()?;
            removed.push(file);
        } else {
            stem.remove_leftovers()?;
        }
    }
    Ok(removed)
}

/// The file to name for a snapshot. `None` if there is only what a failed test has left.
fn main_file(stem: &Stem) -> Option<PathBuf> {
    [stem.file(Part::Picture), stem.file(Part::Record)].into_iter().find(|file| file.exists())
}

fn stems_in(folders: &[PathBuf]) -> Result<BTreeSet<Stem>> {
    let mut stems = BTreeSet::new();
    for folder in folders.iter().filter(|folder| folder.is_dir()) {
        for entry in WalkDir::new(folder) {
            let entry = entry.with_context(|| format!("cannot list {}", display_path(folder)))?;
            if entry.path().is_file()
                && let Some(stem) = Stem::of_file(entry.path())
            {
                stems.insert(stem);
            }
        }
    }
    Ok(stems)
}

/// What a run knows of, by real paths.
///
/// One file can be spelled in several ways: by another route, or in another case on a disk that ignores it.
struct Known {
    tested_pictures: HashSet<PathBuf>,
    /// `FOLDER/RECEIPT` for the receipts that may have snapshots which this run has not tested.
    partly_tested: HashSet<PathBuf>,
    /// The captures or the tearoff.toml of this run.
    origins: HashSet<PathBuf>,
    /// Every printer's name, as it is in the names of files.
    printers: HashSet<String>,
}

impl Known {
    fn of(project: &Project, tested: &HashSet<Stem>) -> Self {
        let mut known = Self {
            tested_pictures: tested.iter().filter_map(real_picture).collect(),
            partly_tested: HashSet::new(),
            origins: HashSet::new(),
            printers: Profile::all().map(|profile| name_in_files(&profile)).collect(),
        };
        for receipt in &project.receipts {
            if let Origin::File(file) = &receipt.origin
                && let Ok(origin) = fs::canonicalize(file)
            {
                known.origins.insert(origin);
            }
            known.printers.extend(receipt.settings.printers.iter().map(name_in_files));
        }
        if !project.is_whole {
            for receipt in project.receipts.iter().chain(&project.left_out) {
                known.partly_tested.extend(in_real_folder(&receipt.snapshot_path()));
                known.partly_tested.extend(in_real_folder(&receipt.snapshots.join(&receipt.name)));
            }
        }
        known
    }

    /// Whether a snapshot belongs to one of the receipts, although its stem is not among the tested ones.
    fn accounts_for(&self, stem: &Stem) -> bool {
        if real_picture(stem).is_some_and(|picture| self.tested_pictures.contains(&picture)) {
            return true;
        }
        let without_printer = stem.path.with_extension("");
        in_real_folder(&without_printer).is_some_and(|receipt| self.partly_tested.contains(&receipt))
    }

    /// Whether files are a snapshot, and not one that was made for a test, capture or tearoff.toml outside this run.
    fn owns(&self, stem: &Stem) -> bool {
        let path = stem.file(Part::Record);
        let Ok(record) = read_record(&path) else {
            // A text file that is no record is somebody else's. A picture by itself is ours if it names a printer.
            let printer = stem.path.extension().map(|printer| printer.to_string_lossy().into_owned());
            return !path.exists() && printer.is_some_and(|printer| self.printers.contains(&printer));
        };
        let Some(origin) = record.origin else { return true };
        if origin == FROM_A_TEST {
            return false;
        }
        match fs::canonicalize(path.with_file_name(origin)) {
            Ok(origin) => self.origins.contains(&origin),
            // What it was made for is gone.
            Err(_) => true,
        }
    }
}

fn real_picture(stem: &Stem) -> Option<PathBuf> {
    fs::canonicalize(stem.file(Part::Picture)).ok()
}

/// A path with its folder made real. The file itself need not exist.
fn in_real_folder(path: &Path) -> Option<PathBuf> {
    let folder = fs::canonicalize(path.parent()?).ok()?;
    Some(folder.join(path.file_name()?))
}
