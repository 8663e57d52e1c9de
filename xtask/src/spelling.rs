//! Spells text in the ways that some code pages need.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const VIETNAMESE_TONES: [char; 5] = ['\u{300}', '\u{301}', '\u{303}', '\u{309}', '\u{323}'];

/// From a hiragana to the katakana of the same sound.
const KATAKANA_OFFSET: u32 = 0x60;

/// Vietnamese as cp1258 has it: each tone is a mark after its letter.
pub(crate) fn with_separate_tones(text: &str) -> String {
    let mut spelled = String::new();
    for letter in text.chars() {
        spelled.extend(letter.nfd().filter(|part| !VIETNAMESE_TONES.contains(part)).nfc());
        spelled.extend(letter.nfd().filter(|part| VIETNAMESE_TONES.contains(part)));
    }
    spelled
}

pub(crate) fn without_accents(text: &str) -> String {
    text.nfd().filter(|&part| !is_combining_mark(part)).collect()
}

/// Japanese with all its kana as half-width katakana, and a space for anything else.
pub(crate) fn half_width_kana(text: &str) -> String {
    let mut spelled = String::new();
    for part in text.nfd() {
        let katakana = match part {
            'ぁ'..='ゖ' => char::from_u32(u32::from(part) + KATAKANA_OFFSET).unwrap_or(part),
            _ => part,
        };
        spelled.push(('ｦ'..='ﾟ').find(|half| half.nfkd().next() == Some(katakana)).unwrap_or(' '));
    }
    spelled
}
