//! The numbers that a model gives its code pages.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use tearoff::Profile;
use tearoff_glyphs::CodePage;
use toml::{Table, Value};

use super::catalogue::Model;
use super::draft::Draft;
use super::entries::Entries;
use super::number_list;
use super::sources::Sources;
use crate::profile_table;

/// The names of code pages in a source, by their numbers.
type Numbering = BTreeMap<u8, String>;

/// The database's name for a page that it only counts.
const UNKNOWN_PAGE: &str = "Unknown";
/// By convention the last page is the user's, and blank until it is defined.
const USER_PAGE: u8 = 255;

/// A model on Epson's full numbering has the pages of the generic printer.
pub(super) fn derive(draft: &mut Draft, model: &Model, mut entries: Entries, sources: &Sources) -> Result<()> {
    if model.distrusts {
        entries.database = None;
    }
    let generic = profile_table::of(&Profile::default())?;
    let mut epson_pages = generic["code-pages"].as_table().cloned().unwrap_or_default();
    if let Some(listed) = &model.pages {
        let numbers = number_list::parse(listed)?;
        epson_pages.retain(|key, _| key.parse().is_ok_and(|number| numbers.contains(&number)));
    }
    if model.pages.is_some() || has_epson_numbering(entries, sources) {
        draft.state("code-pages", epson_pages);
        return Ok(());
    }

    let mut pages = Table::new();
    for (number, name) in listed_pages(entries, sources) {
        let key = number.to_string();
        // Epson numbers a page alike on all its printers, and has tables for some that the sources only count.
        let page = match epson_pages.get(&key) {
            Some(page) if model.is_epson() => page.clone(),
            _ => Value::from(our_name(number, &name)?),
        };
        pages.insert(key, page);
    }
    draft.state("code-pages", pages);
    Ok(())
}

fn has_epson_numbering(entries: Entries, sources: &Sources) -> bool {
    if let Some(encoder) = entries.encoder {
        return encoder.codepages == "epson";
    }
    let Some(database) = entries.database else { return false };
    let pages = &database.code_pages;
    let epson_pages = &sources.database["default"].code_pages;
    let all_agree = pages.iter().all(|(number, name)| epson_pages.get(number) == Some(name));
    all_agree && count_named(pages) == count_named(epson_pages)
}

fn count_named(pages: &Numbering) -> usize {
    pages.values().filter(|name| *name != UNKNOWN_PAGE).count()
}

/// The encoder's numbering, with the database's in its gaps.
fn listed_pages(entries: Entries, sources: &Sources) -> Numbering {
    let mut pages = match entries.database {
        Some(database) => database.code_pages.clone(),
        None => Numbering::new(),
    };
    if let Some(encoder) = entries.encoder {
        let names = &sources.encoder.code_pages[&encoder.codepages];
        for (number, name) in (0..=u8::MAX).zip(names) {
            if let Some(name) = name {
                pages.insert(number, name.clone());
            }
        }
    }
    pages
}

/// What a profile calls the page that a source calls `name`.
fn our_name(number: u8, name: &str) -> Result<&'static str> {
    if number == USER_PAGE && name == UNKNOWN_PAGE {
        return Ok("space");
    }
    // No page 747 exists. The encoder has Greek, 737, at that number on the same firmware.
    let corrected = name.replace("CP747", "CP737");
    let page = CodePage::named(&corrected).with_context(|| format!("code page {name} is unknown to tearoff-glyphs"))?;
    Ok(page.name())
}
