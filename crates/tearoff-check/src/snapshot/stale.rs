//! Snapshots that no receipt accounts for any more.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use tearoff::{Profile, Severity};
use tearoff_files::display_path;
use walkdir::WalkDir;

use super::store::{DIFF, ENDINGS, NEW, PICTURE, RECORD, file_safe, remove, with_ending};
use super::{Record, stem};
use crate::finding::{Finding, Outcome, Results, STALE};
use crate::project::Project;

/// Reports the stale snapshots in the folders that the project covers whole, or with `update` removes them.
pub(crate) fn sweep(project: &Project, update: bool, results: &mut Results) -> Result<()> {
    let receipts = || project.receipts.iter();
    let tested: HashSet<_> = receipts().flat_map(|it| it.settings.printers.iter().map(|on| stem(it, on))).collect();
    let mut unknown = stems(&project.swept)?;
    unknown.retain(|stem| !tested.contains(stem));
    if unknown.is_empty() {
        return Ok(());
    }
    // One file can be spelled in several ways: by another route, or in another case on a disk that ignores it.
    let picture = |stem: &PathBuf| fs::canonicalize(with_ending(stem, PICTURE)).ok();
    let resolved = |path: PathBuf| Some(fs::canonicalize(path.parent()?).ok()?.join(path.file_name()?));
    let pictures: HashSet<_> = tested.iter().filter_map(picture).collect();
    let known = receipts().chain(&project.left_out).filter(|_| !project.is_whole);
    let names: HashSet<_> = known.filter_map(|receipt| resolved(receipt.snapshots.join(&receipt.name))).collect();
    unknown.retain(|stem| {
        picture(stem).is_none_or(|picture| !pictures.contains(&picture))
            && resolved(stem.with_extension("")).is_none_or(|name| !names.contains(&name))
    });
    let origins: HashSet<_> = receipts().filter_map(|receipt| fs::canonicalize(&receipt.origin).ok()).collect();
    let printers = Profile::all().chain(receipts().flat_map(|receipt| receipt.settings.printers.clone()));
    let printers: HashSet<_> = printers.map(|profile| file_safe(profile.name())).collect();
    for stem in unknown.into_iter().filter(|stem| is_ours(stem, &origins, &printers)) {
        let Some(file) = [PICTURE, RECORD].map(|it| with_ending(&stem, it)).into_iter().find(|it| it.exists()) else {
            [NEW, DIFF].iter().filter(|_| update).try_for_each(|ending| remove(&with_ending(&stem, ending)))?;
            continue;
        };
        if update {
            ENDINGS.iter().try_for_each(|ending| remove(&with_ending(&stem, ending)))?;
            results.removed.push(file);
        } else {
            let finding = Finding::new(STALE, "no receipt has this snapshot".to_owned(), "remove it with --update");
            let findings = vec![Finding { severity: Severity::Warning, ..finding }];
            let input = file.to_string_lossy().into_owned();
            results.stale.push(Outcome { input, file: Some(file), findings, ..Outcome::default() });
        }
    }
    Ok(())
}

fn stems(folders: &[PathBuf]) -> Result<BTreeSet<PathBuf>> {
    let mut stems = BTreeSet::new();
    for folder in folders.iter().filter(|folder| folder.is_dir()) {
        for entry in WalkDir::new(folder) {
            let entry = entry.with_context(|| format!("cannot list {}", display_path(folder)))?;
            let name = entry.file_name().to_str().filter(|_| !entry.file_type().is_dir());
            let stem = name.and_then(|name| ENDINGS.iter().find_map(|ending| name.strip_suffix(ending)));
            stems.extend(stem.map(|stem| entry.path().with_file_name(stem)));
        }
    }
    Ok(stems)
}

/// Whether files are a snapshot, and not one that was made for a capture or a tearoff.toml outside this run.
fn is_ours(stem: &Path, origins: &HashSet<PathBuf>, printers: &HashSet<String>) -> bool {
    let path = with_ending(stem, RECORD);
    match Record::read(&path) {
        Ok(record) => {
            let origin = record.origin.and_then(|origin| fs::canonicalize(path.with_file_name(origin)).ok());
            origin.is_none_or(|origin| origins.contains(&origin))
        }
        Err(_) => !path.exists() && stem.extension().is_some_and(|it| printers.contains(&*it.to_string_lossy())),
    }
}
