//! Reads the text of tearoff.toml, and says where and why it is wrong.

use tearoff_check::internal::shortened;
use tearoff_files::{TomlMistake, check_toml, line_at};
use toml::de::{DeTable, DeValue};

use super::table::{RECEIPT_KEYS, SHARED_KEYS, TOP_KEYS, Table};
use crate::project::suggest::did_you_mean;

const QUOTED_CHARACTERS: usize = 80;

fn mistake_of(error: toml::de::Error) -> TomlMistake {
    let mut problem = error.message().trim_end().to_owned();
    // The toml crate gives no kind of error, only its message.
    if problem.contains("escape") {
        problem += "; put a pattern or a Windows path in 'single quotes'";
    }
    TomlMistake { offset: error.span().unwrap_or_default().start, problem }
}

/// The toml crate's words on syntax are short, so the line is quoted too.
fn syntax_mistake(error: toml::de::Error, text: &str) -> TomlMistake {
    let mut mistake = mistake_of(error);
    if let Some(line) = text.lines().nth(line_at(text, mistake.offset) - 1) {
        mistake.problem += &format!("; the line is: {}", shortened(line.trim(), QUOTED_CHARACTERS));
    }
    mistake
}

/// One of the two kinds of table.
struct Section {
    /// The keys that only this kind has.
    own_keys: &'static [&'static str],
    place: &'static str,
}

const TOP: Section = Section { own_keys: TOP_KEYS, place: "above the first [[receipt]]" };
const RECEIPT: Section = Section { own_keys: RECEIPT_KEYS, place: "under a [[receipt]]" };

pub(super) fn parse(text: &str) -> Result<Table, TomlMistake> {
    // The version comes first, since a later one may have keys that this one lacks.
    check_toml(text)?;
    let document = DeTable::parse(text).map_err(|error| syntax_mistake(error, text))?;
    let top = document.get_ref();
    check_keys(top, &TOP, &RECEIPT)?;
    check_receipts(top)?;
    toml::from_str(text).map_err(mistake_of)
}

fn check_receipts(top: &DeTable) -> Result<(), TomlMistake> {
    let Some(value) = top.get("receipt") else { return Ok(()) };
    let DeValue::Array(receipts) = value.get_ref() else {
        let problem = "write each receipt as [[receipt]], in double brackets".to_owned();
        return Err(TomlMistake { offset: value.span().start, problem });
    };
    for receipt in receipts.iter() {
        if let Some(table) = receipt.get_ref().as_table() {
            check_keys(table, &RECEIPT, &TOP)?;
        }
    }
    Ok(())
}

fn check_keys(table: &DeTable, here: &Section, elsewhere: &Section) -> Result<(), TomlMistake> {
    let known = [here.own_keys, SHARED_KEYS].concat();
    for key in table.keys() {
        let name: &str = key.get_ref();
        if known.contains(&name) {
            continue;
        }
        let problem = if elsewhere.own_keys.contains(&name) {
            format!("`{name}` belongs {}", elsewhere.place)
        } else {
            let hint = did_you_mean(name, known.iter().copied());
            format!("there is no key `{name}`{hint}; the keys here are {}", known.join(", "))
        };
        return Err(TomlMistake { offset: key.span().start, problem });
    }
    Ok(())
}
