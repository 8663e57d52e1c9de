//! `cargo xtask printers`: derives profiles from the printer lists of two client libraries.

mod bar_codes;
mod catalogue;
mod code_pages;
mod command_edits;
mod draft;
mod entries;
mod features;
mod file;
mod fonts;
mod geometry;
mod number_list;
mod sources;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use toml::Table;

use crate::profile_table;
use catalogue::Model;
use draft::Draft;
use sources::Sources;

/// The text of each derived profile, by path.
type Files = BTreeMap<PathBuf, String>;

pub(crate) fn run() -> Result<()> {
    let files = derive_all()?;
    for path in committed()?.keys() {
        if !files.contains_key(path) {
            fs::remove_file(path)?;
        }
    }
    for (path, text) in &files {
        fs::write(path, text)?;
    }
    println!("{} profiles in {}", files.len(), directory().display());
    Ok(())
}

fn directory() -> PathBuf {
    crate::root().join("crates/tearoff/profiles")
}

/// The derived profiles that are in the repository.
fn committed() -> Result<Files> {
    let mut files = Files::new();
    for entry in fs::read_dir(directory())? {
        let path = entry?.path();
        let text = fs::read_to_string(&path)?.replace("\r\n", "\n");
        if text.starts_with(file::MARK) {
            files.insert(path, text);
        }
    }
    Ok(files)
}

fn derive_all() -> Result<Files> {
    let sources = Sources::read()?;
    let unlisted = sources.unlisted();
    ensure!(unlisted.is_empty(), "add {unlisted:?} to `printers` or `left-out` in xtask/data/printers.toml");

    let mut files = Files::new();
    let mut derived = BTreeMap::new();
    for model in &sources.catalogue.printers {
        let name = model.name();
        let family = sources.catalogue.lineage(&model.family).context(name.clone())?;
        let own = derive(model, &family, &sources).context(name.clone())?;
        let parent = parent_of(model, family[0], &derived)?;
        let text = file::text(&own, &parent, model.note.as_deref()).context(name.clone())?;
        files.insert(directory().join(format!("{name}.toml")), text);
        derived.insert(name, own);
    }
    Ok(files)
}

/// The whole profile that a model's file extends. `derived` has the models before it, by name.
fn parent_of(model: &Model, family: &Table, derived: &BTreeMap<String, Table>) -> Result<Table> {
    let Some(like) = &model.like else {
        return profile_table::named(family["extends"].as_str().unwrap_or_default());
    };
    match derived.get(like) {
        Some(parent) => Ok(parent.clone()),
        None => profile_table::named(like),
    }
}

/// A model's whole profile: its family's, then the sources' figures, then the corrections.
fn derive(model: &Model, family: &[&Table], sources: &Sources) -> Result<Table> {
    let entries = sources.entries(model);
    ensure!(entries.database.is_some() || entries.encoder.is_some(), "neither source has a printer of this name");
    let mut draft = Draft::of_family(family)?;
    set_identity(&mut draft, model);
    geometry::derive(&mut draft, model, entries)?;
    features::derive(&mut draft, entries);
    bar_codes::derive(&mut draft, entries)?;
    code_pages::derive(&mut draft, model, entries, sources)?;
    apply_corrections(&mut draft, model);
    draft.finish(&model.relatives)
}

/// The model's names, and what it answers when `GS I` asks for them.
fn set_identity(draft: &mut Draft, model: &Model) {
    const FIRMWARE_ID: &str = "65";
    const MAKER_ID: &str = "66";
    const MODEL_ID: &str = "67";

    draft.assume("name", model.name());
    draft.assume("description", model.title());
    draft.assume("aliases", [model.aliases(), model.relatives.clone()].concat());
    draft.assume("basis", "database");
    if model.is_epson() {
        draft.put("ids", FIRMWARE_ID, "1.00 ESC/POS");
        draft.put("ids", MAKER_ID, "EPSON");
    } else {
        let maker = if model.vendor.is_empty() { &model.model } else { &model.vendor };
        draft.put("ids", FIRMWARE_ID, "1.00");
        draft.put("ids", MAKER_ID, maker.as_str());
    }
    draft.put("ids", MODEL_ID, model.model.as_str());
}

fn apply_corrections(draft: &mut Draft, model: &Model) {
    for (key, value) in &model.set {
        draft.amend(key, value.clone());
    }
    for key in &model.assumed {
        draft.mark_assumed(key);
    }
    for key in &model.documented {
        draft.mark_sourced(key);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_profiles_are_current() {
        let derived = derive_all().unwrap();
        let committed = committed().unwrap();
        for path in derived.keys().chain(committed.keys()) {
            assert_eq!(committed.get(path), derived.get(path), "run `cargo xtask printers`: {}", path.display());
        }
    }

    #[test]
    fn every_thermal_printer_of_the_sources_resolves_by_its_key() {
        let sources = Sources::read().unwrap();
        let keys = sources.database.keys().chain(sources.encoder.printers.keys());
        let mut missing: Vec<_> = keys.filter(|key| tearoff::Profile::named(key).is_err()).collect();
        missing.retain(|key| !key.starts_with("star-"));
        assert_eq!(missing, ["AF-240", "OCD-100", "OCD-300", "SP2000", "TSP600", "TUP500"]);
    }

    #[test]
    fn a_width_that_cannot_fit_the_paper_is_refused() {
        let sources = Sources::read().unwrap();
        let uncorrected = Model { model: "MPT-II".to_owned(), ..Model::default() };
        let error = derive(&uncorrected, &sources.catalogue.lineage("clone").unwrap(), &sources).unwrap_err();
        assert!(error.to_string().starts_with("576 dots at 180 dpi are 81.3 mm"), "{error}");
    }
}
