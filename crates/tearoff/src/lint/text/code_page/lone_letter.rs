//! Finds the Italian word "è" when it is all that is garbled. One letter is too little for the statistics of words.

use tearoff_glyphs::CodePage;
use tearoff_words::Reading;

use crate::lint::text::sample::Sample;

/// Its bytes in the Windows pages and in the DOS pages, small and capital.
const SPELLINGS: [(u8, char); 4] = [(0xE8, 'è'), (0xC8, 'È'), (0x8A, 'è'), (0xD4, 'È')];

/// What the Western pages make of each other's bytes for it.
const MISREADINGS: &str = "ΦÞŠ╚╘Ô";

/// One such character may be an initial or a symbol.
const LEAST_SIGHTINGS: usize = 2;

#[derive(Default)]
pub(super) struct LoneLetters {
    first: Option<LoneLetter>,
    sightings: usize,
}

pub(super) struct LoneLetter {
    pub(super) sample: Sample,
    /// Its place in the sample.
    pub(super) at: usize,
    meant: char,
}

impl LoneLetters {
    pub(super) fn see(&mut self, sample: &Sample) {
        for (at, &byte) in sample.bytes.iter().enumerate() {
            let Some(&(_, meant)) = SPELLINGS.iter().find(|(spelling, _)| *spelling == byte) else { continue };
            if is_in_sentence(&sample.bytes[..at], &sample.bytes[at + 1..]) && is_misread(byte, sample) {
                self.sightings += 1;
                self.first.get_or_insert_with(|| LoneLetter { sample: sample.clone(), at, meant });
            }
        }
    }

    /// The first, if there are enough to be sure.
    pub(super) fn proven(&self) -> Option<&LoneLetter> {
        if self.sightings >= LEAST_SIGHTINGS { self.first.as_ref() } else { None }
    }
}

impl LoneLetter {
    /// The pages that have the letter at this byte, the commonest first.
    pub(super) fn pages(&self) -> Vec<CodePage> {
        let byte = self.sample.bytes[self.at];
        tearoff_words::usual_pages().filter(|page| page.character(byte) == Some(self.meant)).collect()
    }
}

fn is_misread(byte: u8, sample: &Sample) -> bool {
    match sample.tables.reading() {
        Reading::Page(page) => page.character(byte).is_some_and(|printed| MISREADINGS.contains(printed)),
        // No double-byte character ends in a space.
        Reading::DoubleByte(_) => true,
    }
}

/// Whether it has a word after it, and a word or nothing before it.
fn is_in_sentence(before: &[u8], after: &[u8]) -> bool {
    let follows_word =
        matches!(before, [.., first, second, b' '] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic());
    let leads_word =
        matches!(after, [b' ', first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic());
    leads_word && (follows_word || before.is_empty())
}
