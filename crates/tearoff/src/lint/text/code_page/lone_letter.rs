//! Finds Italian, whose accents only end words. One letter in a word is too little for the statistics of words.

use tearoff_words::Reading;

use super::Clue;
use crate::lint::text::sample::Sample;

/// The bytes of its letters in the Windows pages and in the DOS pages, small and capital.
const SPELLINGS: [([u8; 4], [char; 2]); 4] = [
    ([0xE8, 0xC8, 0x8A, 0xD4], ['è', 'È']),
    ([0xE0, 0xC0, 0x85, 0xB7], ['à', 'À']),
    ([0xF9, 0xD9, 0x97, 0xEB], ['ù', 'Ù']),
    ([0xF2, 0xD2, 0x95, 0xE3], ['ò', 'Ò']),
];

/// What the Western pages make of each other's bytes for "è".
const MISREADINGS: &str = "ΦÞŠ╚╘Ô";

/// Common words, which nothing else starts like. They are model-written.
const WORDS: [&str; 9] = ["più", "giù", "già", "può", "ciò", "però", "cioè", "caffè", "sarà"];

/// One such character may be an initial or a symbol. At least one of these must be firm.
const LEAST_SIGHTINGS: usize = 2;

#[derive(Default)]
pub(super) struct LoneLetters {
    first_firm: Option<Clue>,
    sightings: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sighting {
    Firm,
    /// It may also be a symbol, or a name that is cut short with an ellipsis.
    Doubtful,
}

impl LoneLetters {
    pub(super) fn see(&mut self, sample: &Sample) {
        for (at, &byte) in sample.bytes.iter().enumerate() {
            // Each of these letters ends its word.
            if byte.is_ascii() || sample.bytes.get(at + 1).is_some_and(|next| !b" .,:;!?)".contains(next)) {
                continue;
            }
            let Some(meant) = letter_of(byte) else { continue };
            let Some(sighting) = sighting(sample, at, meant) else { continue };
            self.sightings += 1;
            if sighting == Sighting::Firm && self.first_firm.is_none() {
                let pages = tearoff_words::usual_pages().filter(|page| page.character(byte) == Some(meant)).collect();
                self.first_firm = Some(Clue { sample: sample.clone(), at, pages });
            }
        }
    }

    /// The first, if there are enough to be sure.
    pub(super) fn proven(&self) -> Option<&Clue> {
        if self.sightings >= LEAST_SIGHTINGS { self.first_firm.as_ref() } else { None }
    }
}

fn letter_of(byte: u8) -> Option<char> {
    SPELLINGS.iter().find_map(|(bytes, cases)| {
        let place = bytes.iter().position(|&spelling| spelling == byte)?;
        Some(cases[place % cases.len()])
    })
}

/// How well a byte fits as the last letter of an Italian word that is misread.
fn sighting(sample: &Sample, at: usize, meant: char) -> Option<Sighting> {
    let before = &sample.bytes[..at];
    let printed = match sample.tables.reading() {
        Reading::Page(page) => Some(page.character(sample.bytes[at])?),
        // No double-byte character ends in a space.
        Reading::DoubleByte(_) => None,
    };
    let stem = last_word(before);
    if before[..at - stem.len()].last().is_some_and(|byte| !byte.is_ascii()) || printed == Some(meant) {
        return None;
    }
    if stem.is_empty() {
        let is_misread = matches!(meant, 'è' | 'È') && printed.is_none_or(|printed| MISREADINGS.contains(printed));
        return if is_misread { sighting_alone(before, &sample.bytes[at + 1..]) } else { None };
    }
    // Another language may have a word that ends in this letter.
    let is_other_word = |printed: char| {
        tearoff_words::script(printed) == Some(tearoff_words::Script::Latin)
            && printed.is_lowercase() == meant.is_lowercase()
    };
    if printed.is_some_and(is_other_word) || stem[stem.len() - 1].is_ascii_lowercase() != meant.is_lowercase() {
        return None;
    }
    let word = format!("{}{meant}", stem.escape_ascii()).to_lowercase();
    if WORDS.contains(&word.as_str()) && printed != Some('…') {
        Some(Sighting::Firm)
    } else if WORDS.contains(&word.as_str()) || word.ends_with("tà") || word.ends_with("rà") {
        Some(Sighting::Doubtful)
    } else {
        None
    }
}

/// The word "è" is firm with a word after it, and a word or nothing before it.
fn sighting_alone(before: &[u8], after: &[u8]) -> Option<Sighting> {
    let previous = last_word(before.strip_suffix(b" ").unwrap_or_default());
    let leads_word =
        matches!(after, [b' ', first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic());
    if leads_word && (previous.len() > 1 || before.is_empty()) {
        return Some(Sighting::Firm);
    }
    // An initial follows a name, which has a capital and small letters.
    let is_name = matches!(previous, [first, .., last] if first.is_ascii_uppercase() && last.is_ascii_lowercase());
    if leads_word || (previous.len() > 1 && !is_name) { Some(Sighting::Doubtful) } else { None }
}

/// The ASCII letters that some text ends in.
fn last_word(text: &[u8]) -> &[u8] {
    text.rsplit(|byte| !byte.is_ascii_alphabetic()).next().unwrap_or_default()
}
