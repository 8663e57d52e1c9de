//! Finds what the user probably meant, for the hints in messages.

use tearoff_check::internal::shortened;
use tearoff_files::escape_for_terminal;

/// How alike two names must be, from 0 to 1, for one to be suggested for the other.
const LEAST_LIKENESS: f64 = 0.75;
/// Only so much of a mistaken name is compared.
const LONGEST_NAME: usize = 64;

pub(super) struct Candidate<'a> {
    pub(super) text: &'a str,
    pub(super) likeness: f64,
}

/// " (did you mean `x`?)" for the known name that is closest to a mistaken one. It is empty if none is close.
pub(super) fn did_you_mean<'a>(given: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let given = shortened(&given.to_lowercase(), LONGEST_NAME);
    match closest(known, |name| strsim::jaro_winkler(&given, name)) {
        Some(best) if best.likeness > LEAST_LIKENESS => {
            format!(" (did you mean `{}`?)", escape_for_terminal(best.text))
        }
        _ => String::new(),
    }
}

/// The text with the highest likeness, or the first of several such.
pub(super) fn closest<'a>(
    texts: impl IntoIterator<Item = &'a str>,
    likeness_of: impl Fn(&str) -> f64,
) -> Option<Candidate<'a>> {
    let mut best: Option<Candidate> = None;
    for text in texts {
        let likeness = likeness_of(text);
        if best.as_ref().is_none_or(|best| likeness > best.likeness) {
            best = Some(Candidate { text, likeness });
        }
    }
    best
}
