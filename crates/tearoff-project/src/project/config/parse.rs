//! Reads the text of tearoff.toml, and says where and why it is wrong.

use toml::de::{DeTable, DeValue};

use super::table::{RECEIPT_KEYS, SHARED_KEYS, TOP_KEYS, Table};
use crate::project::suggest::did_you_mean;

const VERSION: &str = "1";

/// A place in the text, and what is wrong there.
pub(super) struct Mistake {
    pub(super) offset: usize,
    pub(super) problem: String,
}

impl From<toml::de::Error> for Mistake {
    fn from(error: toml::de::Error) -> Self {
        let mut problem = error.message().trim_end().to_owned();
        // The toml crate gives no kind of error, only its message.
        if problem.contains("escape") {
            problem += "; put a pattern or a Windows path in 'single quotes'";
        }
        Self { offset: error.span().unwrap_or_default().start, problem }
    }
}

/// One of the two kinds of table.
struct Section {
    /// The keys that only this kind has.
    own_keys: &'static [&'static str],
    place: &'static str,
}

const TOP: Section = Section { own_keys: TOP_KEYS, place: "above the first [[receipt]]" };
const RECEIPT: Section = Section { own_keys: RECEIPT_KEYS, place: "under a [[receipt]]" };

pub(super) fn parse(text: &str) -> Result<Table, Mistake> {
    let document = DeTable::parse(text)?;
    let top = document.get_ref();
    // The version comes first, since a later one may have keys that this one lacks.
    check_version(top, text)?;
    check_keys(top, &TOP, &RECEIPT)?;
    check_receipts(top)?;
    Ok(toml::from_str(text)?)
}

fn check_version(top: &DeTable, text: &str) -> Result<(), Mistake> {
    let Some(version) = top.get("version") else { return Ok(()) };
    let given = &text[version.span()];
    if given == VERSION {
        return Ok(());
    }
    let advice = if version.get_ref().is_integer() { "upgrade tearoff" } else { "write it as a bare number" };
    let problem = format!("this tearoff reads version {VERSION}, not {given}; {advice}");
    Err(Mistake { offset: version.span().start, problem })
}

fn check_receipts(top: &DeTable) -> Result<(), Mistake> {
    let Some(value) = top.get("receipt") else { return Ok(()) };
    let DeValue::Array(receipts) = value.get_ref() else {
        let problem = "write each receipt as [[receipt]], in double brackets".to_owned();
        return Err(Mistake { offset: value.span().start, problem });
    };
    for receipt in receipts.iter() {
        if let Some(table) = receipt.get_ref().as_table() {
            check_keys(table, &RECEIPT, &TOP)?;
        }
    }
    Ok(())
}

fn check_keys(table: &DeTable, here: &Section, elsewhere: &Section) -> Result<(), Mistake> {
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
        return Err(Mistake { offset: key.span().start, problem });
    }
    Ok(())
}
