//! Picks out of a line the words that can tell one code page from another.

use std::ops::Range;

/// The rest of a longer word is left out. Thai has no spaces, so its words are whole phrases.
const LONGEST: usize = 32;

/// A byte that is repeated more often than this is a ruled line or a filler. Repeats add no evidence.
const LONGEST_REPEAT: usize = 3;
/// A row of this many equal bytes keeps one repeat more, so that it can be told from a short one.
const SHORTEST_RULE: usize = 10;

/// A chart of a code page counts upward along its rows or along its columns.
const CHART_STEPS: [u8; 2] = [1, 16];
const CHART_RUN: usize = 4;

/// The ASCII that can be the second byte of a double-byte character.
const TRAIL_BYTES: Range<u8> = 0x40..0x7F;

/// ASCII letters and bytes above 127 in a row, with at least one of the latter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// With one more byte at each end: `0` if a digit is there, and otherwise a space.
    pub(crate) bytes: Vec<u8>,
}

/// The words of a line. Charts of a code page are left out, and so is a character that is alone outside a sentence.
pub fn words(line: &[u8]) -> Vec<Word> {
    let mut words = Vec::new();
    let mut start = 0;
    while start < line.len() {
        let mut end = start;
        while end < line.len() && is_in_word(line, end) {
            end += 1;
        }
        let bytes = &line[start..end];
        let is_evidence = bytes.len() > 1 || stands_in_prose(&line[..start], &line[end..]);
        if is_evidence && !bytes.is_ascii() && !is_chart(bytes) {
            words.push(Word::new(line[..start].last(), bytes, line.get(end)));
        }
        start = end + 1;
    }
    words
}

/// Whether a character has a word after it, and a word or nothing before it.
fn stands_in_prose(before: &[u8], after: &[u8]) -> bool {
    let follows_word = before.is_empty() || matches!(before, [.., letter, b' '] if letter.is_ascii_alphabetic());
    follows_word
        && matches!(after, [b' ', first, second, ..] if first.is_ascii_alphabetic() && second.is_ascii_alphabetic())
}

fn is_in_word(line: &[u8], at: usize) -> bool {
    let byte = line[at];
    let follows_high_byte = at > 0 && !line[at - 1].is_ascii();
    !byte.is_ascii() || byte.is_ascii_alphabetic() || (follows_high_byte && TRAIL_BYTES.contains(&byte))
}

/// Whether bytes count upward, as they do in a printout of a code page.
pub fn is_chart(bytes: &[u8]) -> bool {
    let run = bytes.len().clamp(2, CHART_RUN);
    bytes.windows(run).any(|run| !run[0].is_ascii() && CHART_STEPS.iter().any(|&step| counts_upward(run, step)))
}

fn counts_upward(bytes: &[u8], step: u8) -> bool {
    bytes.windows(2).all(|pair| pair[0].checked_add(step) == Some(pair[1]))
}

impl Word {
    fn new(before: Option<&u8>, word: &[u8], after: Option<&u8>) -> Self {
        let mut bytes = Vec::with_capacity(word.len().min(LONGEST) + 2);
        bytes.push(edge(before));
        for repeat in word.chunk_by(|first, second| first == second) {
            let most = if repeat.len() >= SHORTEST_RULE { LONGEST_REPEAT + 1 } else { LONGEST_REPEAT };
            bytes.extend(repeat.iter().take(most));
        }
        bytes.truncate(LONGEST + 1);
        bytes.push(edge(after));
        Self { bytes }
    }

    /// Its bytes, without long repeats and up to a greatest length.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[1..self.bytes.len() - 1]
    }

    /// Whether its end may have been left out.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.bytes().len() == LONGEST
    }
}

fn edge(neighbour: Option<&u8>) -> u8 {
    if neighbour.is_some_and(u8::is_ascii_digit) { b'0' } else { b' ' }
}
