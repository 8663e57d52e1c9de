//! `cargo xtask printers`: derives profiles from the printer lists of two client libraries.

mod code_pages;
mod draft;
mod features;
mod file;
mod geometry;
mod sources;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use toml::Table;

use draft::Draft;
use sources::{Model, Sources};

/// The text of each derived profile, by path.
type Files = BTreeMap<PathBuf, String>;

pub(crate) fn run() -> Result<()> {
    let files = derive_all()?;
    committed()?.keys().filter(|path| !files.contains_key(*path)).try_for_each(fs::remove_file)?;
    files.iter().try_for_each(|(path, text)| fs::write(path, text))?;
    println!("{} profiles in {}", files.len(), directory().display());
    Ok(())
}

fn directory() -> PathBuf {
    crate::root().join("crates/tearoff/profiles")
}

fn committed() -> Result<Files> {
    let mut files = Files::new();
    for entry in fs::read_dir(directory())? {
        let path = entry?.path();
        let text = fs::read_to_string(&path)?.replace("\r\n", "\n");
        files.extend(text.starts_with(file::MARK).then_some((path, text)));
    }
    Ok(files)
}

fn derive_all() -> Result<Files> {
    let sources = Sources::read()?;
    let unlisted = sources.unlisted();
    ensure!(unlisted.is_empty(), "add {unlisted:?} to `printers` or `left-out` in xtask/data/printers.toml");

    let (mut files, mut derived) = (Files::new(), BTreeMap::<String, Table>::new());
    for model in &sources.catalogue.printers {
        let name = model.name();
        let family = sources.catalogue.families.get(&model.family).with_context(|| format!("{name} has no family"))?;
        let own = derive(model, family, &sources).context(name.clone())?;
        let parent = match model.like.as_ref().and_then(|like| derived.get(like)) {
            Some(parent) => parent.clone(),
            None => {
                let parent = model.like.as_deref().or(family["extends"].as_str()).unwrap_or_default();
                tearoff::Profile::named(parent)?.to_toml().parse()?
            }
        };
        let text = file::write(&own, &parent, model.note.as_deref()).context(name.clone())?;
        files.insert(directory().join(format!("{name}.toml")), text);
        derived.insert(name, own);
    }
    Ok(files)
}

/// A model's whole profile: its family's, then the sources' figures, then the corrections.
fn derive(model: &Model, family: &Table, sources: &Sources) -> Result<Table> {
    let entries = sources.entries(model);
    ensure!(entries.database.is_some() || entries.encoder.is_some(), "neither source has a printer of this name");
    let mut draft = Draft::of_family(family)?;
    draft.assume("name", model.name());
    draft.assume("description", model.title());
    draft.assume("aliases", model.aliases());
    draft.assume("basis", "database");
    let is_epson = model.vendor == "Epson";
    draft.put("ids", "65", if is_epson { "1.00 ESC/POS" } else { "1.00" });
    let maker = if model.vendor.is_empty() { &model.model } else { &model.vendor };
    draft.put("ids", "66", if is_epson { "EPSON" } else { maker });
    draft.put("ids", "67", model.model.as_str());

    geometry::derive(&mut draft, model, entries)?;
    features::derive(&mut draft, entries);
    code_pages::derive(&mut draft, model, entries, sources)?;

    model.set.iter().for_each(|(key, value)| draft.amend(key, value.clone()));
    model.assumed.iter().for_each(|key| draft.mark(key, false));
    model.documented.iter().for_each(|key| draft.mark(key, true));
    draft.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_profiles_are_current() {
        let (derived, committed) = (derive_all().unwrap(), committed().unwrap());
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
        assert_eq!(missing, ["AF-240", "OCD-100", "OCD-300", "SP2000", "TM-U220", "TM-U220B", "TSP600", "TUP500"]);
    }

    #[test]
    fn a_width_that_cannot_fit_the_paper_is_refused() {
        let sources = Sources::read().unwrap();
        let uncorrected = Model { model: "MPT-II".to_owned(), ..Model::default() };
        let error = derive(&uncorrected, &sources.catalogue.families["clone"], &sources).unwrap_err();
        assert!(error.to_string().starts_with("576 dots at 180 dpi are 81.3 mm"), "{error}");
    }
}
