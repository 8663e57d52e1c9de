//! What is wrong with a profile, and the hint at a name that is close to a wrong one.

/// Names that are less alike than this, from 0 to 1, are not suggested.
const LEAST_LIKENESS: f64 = 0.75;
/// Only this much of a wrong name is compared.
const LONGEST_NAME: usize = 64;

/// A profile that does not exist, or a key or value in one that is wrong. The message names it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct ProfileError(pub(super) String);

/// A name's letters and digits alone, in lower case. A plus at the end is kept, since it names another model.
pub(super) fn simplified(name: &str) -> String {
    let mut simple: String = name.chars().filter(|character| character.is_alphanumeric()).collect();
    simple.make_ascii_lowercase();
    if name.ends_with('+') {
        simple.push_str("plus");
    }
    simple
}

/// " (did you mean `x`?)" for the closest of some names, or nothing if none is close.
pub(super) fn suggestion<'a>(given: &str, names: impl IntoIterator<Item = &'a str>) -> String {
    let given: String = simplified(given).chars().take(LONGEST_NAME).collect();
    let mut hint = String::new();
    let mut best_likeness = 0.0;
    for name in names {
        let likeness = strsim::jaro_winkler(&given, &simplified(name));
        if likeness > LEAST_LIKENESS && likeness >= best_likeness {
            best_likeness = likeness;
            hint = format!(" (did you mean `{name}`?)");
        }
    }
    hint
}
