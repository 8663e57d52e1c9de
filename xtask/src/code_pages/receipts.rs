//! Generates receipts: lines of phrases with prices, frames around them, and charts of code pages.

use encoding_rs::Encoding;
use fastrand::Rng;
use tearoff_glyphs::CodePage;
use tearoff_words::{Script, fold, read, script};

use crate::spelling::{half_width_kana, with_separate_tones, without_accents};

const MOST_LINES: usize = 5;
/// This many phrases are tried for each line, since a page may lack their letters.
const TRIES: usize = 200;
/// One in this many receipts is in capitals.
const CAPITALS: usize = 3;

/// The top, the sides, a divider and the bottom of each kind of frame.
const FRAMES: [[&str; 4]; 4] = [
    ["┌─┬┐", "│", "├─┼┤", "└─┴┘"],
    ["╔═╦╗", "║", "╠═╬╣", "╚═╩╝"],
    ["╔═╤╗", "║", "╟─┼╢", "╚═╧╝"],
    ["▄▄▄▄", "█", "░▒▓█", "▀▀▀▀"],
];

pub(super) struct Receipt {
    pub(super) page: CodePage,
    pub(super) text: String,
    pub(super) bytes: Vec<u8>,
}

impl Receipt {
    /// One to five lines. `None` if the page has the letters of too few phrases.
    pub(super) fn of_phrases(phrases: &[String], page: CodePage, rng: &mut Rng) -> Option<Self> {
        let characters = read(page, &(0x80..=u8::MAX).collect::<Vec<u8>>());
        let is_in_capitals = rng.usize(..CAPITALS) == 0 && !page.name().starts_with("tcvn");
        let is_reversed = rng.bool();
        let mut bytes = Vec::new();
        for _ in 0..rng.usize(1..=MOST_LINES) {
            let line = (0..TRIES).find_map(|_| {
                let phrase = spell(rng.choice(phrases)?, page, is_in_capitals, is_reversed);
                encode(&phrase, &characters).filter(|bytes| !bytes.is_ascii())
            });
            bytes.extend(line?);
            bytes.extend(price(rng).as_bytes());
        }
        Some(Self { page, text: read(page, &bytes), bytes })
    }

    pub(super) fn high_letters(&self) -> usize {
        self.text.chars().filter(|&character| !character.is_ascii() && script(character).is_some()).count()
    }

    /// How many letters another page prints differently.
    pub(super) fn garbled_letters(&self, other: CodePage) -> usize {
        let printed = read(other, &self.bytes);
        self.text
            .chars()
            .zip(printed.chars())
            .filter(|&(meant, printed)| meant != printed && script(meant).is_some())
            .count()
    }

    /// Whether a message quotes a word as it was meant, before it says what is printed.
    pub(super) fn is_quoted(&self, message: &str) -> bool {
        let meant = message.split(", but the printer").next().unwrap_or_default();
        self.text.split([' ', '\n']).any(|word| !word.is_ascii() && meant.contains(word))
    }

    /// The receipt as a table in a frame. `None` if its page has no such frame.
    pub(super) fn framed(&self, rng: &mut Rng) -> Option<Vec<u8>> {
        let [top, side, divider, bottom] = rng.choice(FRAMES)?;
        let width = rng.usize(1..16);
        let padding = if rng.bool() { " " } else { "" };
        let mut text = rule(top, width);
        for line in self.text.lines() {
            text += &format!("{side}{padding}{line}{padding}{side}\n{}", rule(divider, width));
        }
        text += &rule(bottom, width);
        encode(&text, &read(self.page, &(0x80..=u8::MAX).collect::<Vec<u8>>()))
    }
}

/// A line of a frame with two columns, from its left end, its line, its crossing and its right end.
fn rule(pieces: &str, width: usize) -> String {
    let pieces: Vec<String> = pieces.chars().map(String::from).collect();
    let line = pieces[1].repeat(width);
    format!("{}{line}{}{line}{}\n", pieces[0], pieces[2], pieces[3])
}

fn price(rng: &mut Rng) -> String {
    if rng.bool() { format!(" {}.{:02}\n", rng.u8(..), rng.u8(..100)) } else { "\n".to_owned() }
}

/// A phrase as a program would spell it for a page. `is_reversed` applies to Hebrew and Arabic.
fn spell(phrase: &str, page: CodePage, is_in_capitals: bool, is_reversed: bool) -> String {
    let first_script = phrase.chars().filter(|character| !character.is_ascii()).find_map(script);
    let mut text = phrase.replace('ș', "ş").replace('ț', "ţ");
    if is_in_capitals {
        text = if first_script == Some(Script::Greek) { without_accents(&text) } else { text }.to_uppercase();
    }
    if is_reversed && matches!(first_script, Some(Script::Hebrew | Script::Arabic)) {
        text = text.chars().rev().collect();
    }
    match page.name() {
        "cp1258" => with_separate_tones(&text),
        "katakana" => half_width_kana(&text).split_whitespace().collect::<Vec<_>>().join(" "),
        _ => text,
    }
}

/// `characters` are those of the bytes from 0x80 up. An Arabic letter is sent as the first form of it that they have.
fn encode(text: &str, characters: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for wanted in text.chars() {
        if wanted.is_ascii() {
            bytes.push(wanted as u8);
            continue;
        }
        let is_arabic = script(wanted) == Some(Script::Arabic);
        let is_lam_alef = |character: char| character >= '\u{FEF5}';
        let fits = |character: char| {
            character == wanted || (is_arabic && !is_lam_alef(character) && fold(character) == fold(wanted))
        };
        bytes.push(0x80 + characters.chars().position(fits)? as u8);
    }
    Some(bytes)
}

/// One to five lines in a double-byte encoding.
pub(super) fn double_byte(phrases: &[String], encoding: &'static Encoding, rng: &mut Rng) -> Option<Vec<u8>> {
    const MOST_CHARACTERS: usize = 12;
    let mut bytes = Vec::new();
    for _ in 0..rng.usize(1..=MOST_LINES) {
        let phrase: String = rng.choice(phrases)?.chars().take(rng.usize(2..=MOST_CHARACTERS)).collect();
        let (encoded, _, _) = encoding.encode(&phrase);
        bytes.extend(encoded.iter());
        bytes.extend(price(rng).as_bytes());
    }
    Some(bytes)
}

/// The page's characters by rows and by columns, in lines of several lengths, with and without spaces.
pub(super) fn charts(page: CodePage) -> Vec<Vec<u8>> {
    let by_rows: Vec<u8> = (0x80..=u8::MAX).collect();
    let by_columns: Vec<u8> = (0..0x80_u8).map(|index| 0x80 + index % 8 * 16 + index / 8).collect();
    let without_holes = by_rows.iter().map(|&byte| if page.character(byte).is_some() { byte } else { b' ' }).collect();
    let mut charts = Vec::new();
    for bytes in [by_rows, by_columns, without_holes] {
        let spaced = bytes.iter().flat_map(|&byte| [byte, b' ']).collect();
        for cells in [bytes, spaced] {
            for length in [8, 16, 32] {
                charts.push(cells.chunks(length).flat_map(|line| [line, b"\n"].concat()).collect());
            }
        }
    }
    charts
}

/// A test print: some of the page's small letters, capitals or other characters, in the order of Unicode.
pub(super) fn sampler(page: CodePage, rng: &mut Rng) -> Vec<u8> {
    const MOST_CHARACTERS: usize = 12;
    let kinds: [fn(char) -> bool; 3] =
        [char::is_lowercase, char::is_uppercase, |character| script(character).is_none()];
    let mut text = b"Test:".to_vec();
    for _ in 0..rng.usize(1..=2) {
        let is_wanted = kinds[rng.usize(..kinds.len())];
        let mut bytes: Vec<u8> = (0x80..=u8::MAX).filter(|&byte| page.character(byte).is_some_and(is_wanted)).collect();
        rng.shuffle(&mut bytes);
        bytes.truncate(rng.usize(2..=MOST_CHARACTERS));
        bytes.sort_by_key(|&byte| page.character(byte));
        text.push(b' ');
        text.extend(bytes);
    }
    text.push(b'\n');
    text
}
