//! How ordinary some bytes are as Chinese, Japanese or Korean.

use tearoff_glyphs::{Decoded, Multibyte};

use crate::Bits;

/// Syllables that make up most of what Korean shops write. Chinese read as EUC-KR seldom lands on them.
const COMMON_HANGUL: &str = "가각간감값강개객거건게결경계고공과관구국권그금기김까나내너년는늘니다단담당대더데도동되된됩드들등디\
    라래량러레력로료류르른를름리린립마만말매메면명모목무문물미바반받발밥방배버번변보복본부분불비사산상새생서선설성세소수순스습시\
    식신실십아안않액야약어업없에여역연영예오와외요용우운원월위유으은을음의이인일입있자작잔장재저적전점정제조종주중증지진찌차찬처\
    청체총최추출취치카커코크키타터테토통트티파판페포표품프피하한할함합항해행향현형호화확환회후";

const ASCII: Bits = 4.5;
const HALF_WIDTH_KANA: Bits = 7.0;
const EVERYDAY_CHARACTER: Bits = 11.0;
const RARE_CHARACTER: Bits = 19.0;
const BROKEN_CHARACTER: Bits = 26.0;
/// Where an ASCII letter and a wide character touch.
const CHANGE_OF_WIDTH: Bits = 5.0;

/// How ordinary a character is in its encoding, in hundredths. Each keeps its everyday characters in its first rows.
///
/// `Multibyte::Jis` stands for EUC-JP here.
pub fn likelihood(encoding: Multibyte, lead: u8, trail: u8, character: char) -> usize {
    match (encoding, lead, trail) {
        (Multibyte::Gb18030, 0xA1..=0xA3 | 0xB0..=0xD7, 0xA1..) => 87,
        (Multibyte::EucKr, ..) if COMMON_HANGUL.contains(character) => 100,
        (Multibyte::EucKr, 0xA1..=0xA3 | 0xB0..=0xC8, _) => 80,
        (Multibyte::Big5, 0xA1..=0xC6, _) => 82,
        (Multibyte::ShiftJis, 0x81..=0x83 | 0x88..=0x98, _) => 95,
        (Multibyte::Jis, 0xA4..=0xA5, _) => 100,
        (Multibyte::Jis, 0xA1 | 0xB0..=0xCF, _) => 70,
        _ => 0,
    }
}

/// The cost of a word in a double-byte encoding. `is_cut_short` allows it to end inside a character.
pub(crate) fn cost(word: &[u8], encoding: Multibyte, is_cut_short: bool) -> Bits {
    let mut bits = 0.0;
    let mut rest = word;
    let mut was_ascii = word.first().is_some_and(u8::is_ascii);
    while let Some(&lead) = rest.first() {
        if lead.is_ascii() != was_ascii {
            bits += CHANGE_OF_WIDTH;
        }
        was_ascii = lead.is_ascii();
        let decoded = encoding.decode(rest);
        bits += match decoded {
            Decoded::Single if lead.is_ascii() => ASCII,
            Decoded::Character(_, 1) => HALF_WIDTH_KANA,
            Decoded::Character(character, _) if likelihood(encoding, lead, rest[1], character) > 0 => {
                EVERYDAY_CHARACTER
            }
            Decoded::Character(..) | Decoded::Single => RARE_CHARACTER,
            Decoded::Incomplete if is_cut_short => 0.0,
            Decoded::Incomplete | Decoded::Invalid | Decoded::Unassigned(_) => BROKEN_CHARACTER,
        };
        let length = match decoded {
            Decoded::Character(_, length) | Decoded::Unassigned(length) => length,
            _ => 1,
        };
        rest = &rest[length..];
    }
    bits
}
