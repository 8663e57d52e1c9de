//! The mix of Data Matrix's encodation schemes that takes the fewest words.

use crate::digits::digit_pair;
use crate::shortest::{Place, Step, shortest};

/// All digits, in the largest symbol.
const MOST_BYTES: usize = 3116;
/// The most characters to try for a whole number of triples. The bound keeps the search linear.
const LOOK_AHEAD: usize = 12;

// Codewords of the ASCII scheme.
const FIRST_DIGIT_PAIR: u8 = 130;
const LATCH_TO_C40: u8 = 230;
const LATCH_TO_BASE_256: u8 = 231;
const UPPER_SHIFT: u8 = 235;
const LATCH_TO_TEXT: u8 = 239;

// Values of the C40 and Text schemes.
const SHIFT_TO_CONTROLS: u8 = 0;
const SHIFT_TO_SIGNS: u8 = 1;
const SHIFT_TO_OTHER_CASE: u8 = 2;
const SPACE: u8 = 3;
const FIRST_DIGIT: u8 = 4;
const FIRST_LETTER: u8 = 14;
const UPPER_SHIFT_AMONG_SIGNS: u8 = 30;
const VALUE_COUNT: u16 = 40;

/// The bit of a byte that an upper shift stands for.
const HIGH_BIT: u8 = 0x80;
/// The bit in which a capital and its small letter differ.
const CASE_BIT: u8 = 0x20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scheme {
    Ascii,
    C40,
    Text,
    Base256,
}

impl Scheme {
    /// A state of the search is an index of this.
    const ALL: [Self; 4] = [Self::Ascii, Self::C40, Self::Text, Self::Base256];

    pub(super) fn needs_unlatch(self) -> bool {
        matches!(self, Self::C40 | Self::Text)
    }
}

/// A codeword, or what becomes one when the size of the symbol is known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Word {
    Plain(u8),
    /// The end of C40 or Text.
    Unlatch,
    /// The length of the Base 256 field that follows, which is not known until it ends.
    Length,
    /// A byte of a Base 256 field.
    Byte(u8),
}

pub(super) struct Compacted {
    pub(super) words: Vec<Word>,
    pub(super) last_scheme: Scheme,
}

/// How the bytes above 0x7F are encoded. They all go the same way, since not every decoder can follow a mixture.
#[derive(Clone, Copy, PartialEq, Eq)]
enum HighBytes {
    UpperShift,
    Base256,
}

/// The fewest words for `data`, or `None` if no symbol could hold it.
pub(super) fn compact(data: &[u8]) -> Option<Compacted> {
    if data.len() > MOST_BYTES {
        return None;
    }
    let shifted = search(data, HighBytes::UpperShift)?;
    if data.is_ascii() {
        return Some(shifted);
    }
    let binary = search(data, HighBytes::Base256)?;
    if binary.words.len() < shifted.words.len() { Some(binary) } else { Some(shifted) }
}

fn search(data: &[u8], high_bytes: HighBytes) -> Option<Compacted> {
    let found = shortest(data.len(), Scheme::ALL.len(), |from, steps| add_steps(data, high_bytes, from, steps))?;
    Some(Compacted { words: found.words, last_scheme: Scheme::ALL[found.end_state] })
}

/// Lists one step for each scheme that can hold the next bytes.
fn add_steps(data: &[u8], high_bytes: HighBytes, from: Place, steps: &mut Vec<Step<Word>>) {
    let rest = &data[from.at..];
    let ahead = text_ahead(rest, high_bytes);
    for (state, scheme) in Scheme::ALL.into_iter().enumerate() {
        if scheme == Scheme::Base256 && high_bytes != HighBytes::Base256 {
            continue;
        }
        let mut words = change(Scheme::ALL[from.state], scheme);
        let covered = match scheme {
            Scheme::Ascii => push_ascii(ahead, &mut words),
            Scheme::C40 | Scheme::Text => push_triples(scheme, ahead, &mut words),
            Scheme::Base256 => {
                words.push(Word::Byte(rest[0]));
                Some(1)
            }
        };
        if let Some(covered) = covered {
            steps.push(Step { covered, end_state: state, words });
        }
    }
}

/// The opening of `rest` that the schemes other than Base 256 may look at.
fn text_ahead(rest: &[u8], high_bytes: HighBytes) -> &[u8] {
    let ahead = &rest[..rest.len().min(LOOK_AHEAD)];
    if high_bytes == HighBytes::UpperShift {
        return ahead;
    }
    let ascii_length = ahead.iter().take_while(|byte| byte.is_ascii()).count();
    &ahead[..ascii_length]
}

/// The words that lead from one scheme to another, by way of ASCII.
fn change(from: Scheme, to: Scheme) -> Vec<Word> {
    let mut words = Vec::new();
    if from == to {
        return words;
    }
    if from.needs_unlatch() {
        words.push(Word::Unlatch);
    }
    match to {
        Scheme::Ascii => {}
        Scheme::C40 => words.push(Word::Plain(LATCH_TO_C40)),
        Scheme::Text => words.push(Word::Plain(LATCH_TO_TEXT)),
        Scheme::Base256 => words.extend([Word::Plain(LATCH_TO_BASE_256), Word::Length]),
    }
    words
}

/// Encodes the first byte of `rest`, or its first two digits. Returns how many bytes it has covered.
fn push_ascii(rest: &[u8], words: &mut Vec<Word>) -> Option<usize> {
    if let [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..] = *rest {
        words.push(Word::Plain(FIRST_DIGIT_PAIR + digit_pair(tens, ones)));
        return Some(2);
    }
    let byte = *rest.first()?;
    if !byte.is_ascii() {
        words.push(Word::Plain(UPPER_SHIFT));
    }
    words.push(Word::Plain((byte & !HIGH_BIT) + 1));
    Some(1)
}

/// Encodes the shortest opening of `rest` whose C40 or Text values come to whole triples. Returns its length.
fn push_triples(scheme: Scheme, rest: &[u8], words: &mut Vec<Word>) -> Option<usize> {
    let mut values = Vec::new();
    for (at, &byte) in rest.iter().enumerate() {
        push_values(scheme, byte, &mut values);
        if values.len().is_multiple_of(3) {
            for triple in values.chunks(3) {
                words.extend(packed(triple));
            }
            return Some(at + 1);
        }
    }
    None
}

/// Three values in two words.
fn packed(triple: &[u8]) -> [Word; 2] {
    let mut number = 0;
    for &value in triple {
        number = number * VALUE_COUNT + u16::from(value);
    }
    (number + 1).to_be_bytes().map(Word::Plain)
}

/// Adds the one to four values of a byte in C40 or Text.
fn push_values(scheme: Scheme, byte: u8, values: &mut Vec<u8>) {
    if !byte.is_ascii() {
        values.extend([SHIFT_TO_SIGNS, UPPER_SHIFT_AMONG_SIGNS]);
    }
    let mut ascii = byte & !HIGH_BIT;
    // Text is C40 with the cases exchanged.
    if scheme == Scheme::Text && ascii.is_ascii_alphabetic() {
        ascii ^= CASE_BIT;
    }
    match ascii {
        b' ' => values.push(SPACE),
        b'0'..=b'9' => values.push(FIRST_DIGIT + (ascii - b'0')),
        b'A'..=b'Z' => values.push(FIRST_LETTER + (ascii - b'A')),
        ..b' ' => values.extend([SHIFT_TO_CONTROLS, ascii]),
        // The three runs of signs in ASCII are numbered straight through.
        b'!'..=b'/' => values.extend([SHIFT_TO_SIGNS, ascii - b'!']),
        b':'..=b'@' => values.extend([SHIFT_TO_SIGNS, ascii - b':' + 15]),
        b'['..=b'_' => values.extend([SHIFT_TO_SIGNS, ascii - b'[' + 22]),
        _ => values.extend([SHIFT_TO_OTHER_CASE, ascii - b'`']),
    }
}
