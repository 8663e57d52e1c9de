//! The encodings of Kanji mode, and UTF-8.

use encoding_rs::{BIG5, DecoderResult, EUC_JP, EUC_KR, Encoding, GB18030, SHIFT_JIS};

use crate::Face;
use crate::large::LargeAtlas;

/// An encoding in which a character can take several bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multibyte {
    /// Simplified Chinese, with two- and four-byte codes. It contains GB 2312 and GBK.
    Gb18030,
    /// Traditional Chinese, without the Hong Kong supplement.
    Big5,
    /// Japanese, beside single-byte ASCII and katakana.
    ShiftJis,
    /// Japanese as JIS X 0208 row and cell, in which every printable ASCII byte is half of a character.
    Jis,
    /// Korean: KS X 1001, without the Windows extension.
    EucKr,
    /// Unicode.
    Utf8,
}

/// What the start of some bytes means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoded {
    /// The first byte is no lead byte: print it by the code page.
    Single,
    /// The bytes end before the character does.
    Incomplete,
    /// A character, and the number of bytes it used.
    Character(char, usize),
    /// That many bytes are well formed, but are user-defined or stand for no printable character.
    Unassigned(usize),
    /// A lead byte with a bad trail: drop one byte.
    Invalid,
}

impl Multibyte {
    /// Decodes the character at the start of `bytes`.
    pub fn decode(self, bytes: &[u8]) -> Decoded {
        if bytes.is_empty() {
            return Decoded::Incomplete;
        }
        match self {
            Self::Gb18030 => decode_gb18030(bytes),
            Self::Big5 => decode_big5(bytes),
            Self::ShiftJis => decode_shift_jis(bytes),
            Self::Jis => decode_jis(bytes),
            Self::EucKr => decode_euc_kr(bytes),
            Self::Utf8 => decode_utf8(bytes),
        }
    }

    /// The 24x24 glyph of `c`, in the letter forms of this encoding's region.
    pub fn glyph(self, c: char) -> Option<&'static [u8]> {
        let regional = match self {
            Self::ShiftJis | Self::Jis => LargeAtlas::Japanese.find(c),
            Self::Big5 => LargeAtlas::Traditional.find(c),
            Self::EucKr => LargeAtlas::Korean.find(c),
            Self::Gb18030 | Self::Utf8 => None,
        };
        regional.or_else(|| Face::F24x24.glyph(c))
    }

    /// The name in lower case, such as `shift-jis`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gb18030 => "gb18030",
            Self::Big5 => "big5",
            Self::ShiftJis => "shift-jis",
            Self::Jis => "jis",
            Self::EucKr => "euc-kr",
            Self::Utf8 => "utf-8",
        }
    }
}

// Each of these decoders takes one byte or more, and first asks whether that is a lead byte.

fn decode_gb18030(bytes: &[u8]) -> Decoded {
    if !matches!(bytes[0], 0x81..=0xfe) {
        return Decoded::Single;
    }
    match bytes {
        [_, 0x40..=0x7e | 0x80..=0xfe, ..] => look_up(GB18030, &bytes[..2]),
        [_, b'0'..=b'9', 0x81..=0xfe, b'0'..=b'9', ..] => look_up(GB18030, &bytes[..4]),
        [_] | [_, b'0'..=b'9'] | [_, b'0'..=b'9', 0x81..=0xfe] => Decoded::Incomplete,
        _ => Decoded::Invalid,
    }
}

fn decode_big5(bytes: &[u8]) -> Decoded {
    if !matches!(bytes[0], 0x81..=0xfe) {
        return Decoded::Single;
    }
    match bytes {
        [_] => Decoded::Incomplete,
        [0xa1..=0xf9, 0x40..=0x7e | 0xa1..=0xfe, ..] => look_up(BIG5, &bytes[..2]),
        [_, 0x40..=0x7e | 0xa1..=0xfe, ..] => Decoded::Unassigned(2),
        _ => Decoded::Invalid,
    }
}

fn decode_shift_jis(bytes: &[u8]) -> Decoded {
    let is_katakana = matches!(bytes[0], 0xa1..=0xdf);
    if is_katakana {
        return look_up(SHIFT_JIS, &bytes[..1]);
    }
    if !matches!(bytes[0], 0x81..=0x9f | 0xe0..=0xfc) {
        return Decoded::Single;
    }
    match bytes {
        [_] => Decoded::Incomplete,
        [_, 0x40..=0x7e | 0x80..=0xfc, ..] => look_up(SHIFT_JIS, &bytes[..2]),
        _ => Decoded::Invalid,
    }
}

fn decode_jis(bytes: &[u8]) -> Decoded {
    if !matches!(bytes[0], 0x21..=0x7e) {
        return Decoded::Single;
    }
    match bytes {
        [_] => Decoded::Incomplete,
        // Printers keep these rows for user-defined characters, where Windows has IBM's extra kanji.
        [0x75..=0x7e, 0x21..=0x7e, ..] => Decoded::Unassigned(2),
        // EUC-JP is the same code with the high bits set.
        [row, cell @ 0x21..=0x7e, ..] => look_up(EUC_JP, &[row | 0x80, cell | 0x80]),
        _ => Decoded::Invalid,
    }
}

fn decode_euc_kr(bytes: &[u8]) -> Decoded {
    if !matches!(bytes[0], 0xa1..=0xfe) {
        return Decoded::Single;
    }
    match bytes {
        [_] => Decoded::Incomplete,
        [_, 0xa1..=0xfe, ..] => look_up(EUC_KR, &bytes[..2]),
        _ => Decoded::Invalid,
    }
}

fn decode_utf8(bytes: &[u8]) -> Decoded {
    let lead = bytes[0];
    if lead.is_ascii() {
        return Decoded::Single;
    }
    if !matches!(lead, 0xc2..=0xf4) {
        return Decoded::Invalid;
    }
    // A lead byte starts with as many ones as its character has bytes.
    let length = lead.leading_ones() as usize;
    let code = &bytes[..length.min(bytes.len())];
    match str::from_utf8(code) {
        Ok(text) => character_or_unassigned(text.chars().next(), length),
        Err(error) if error.error_len().is_none() => Decoded::Incomplete,
        Err(_) => Decoded::Invalid,
    }
}

fn look_up(encoding: &'static Encoding, code: &[u8]) -> Decoded {
    character_or_unassigned(decode_one(encoding, code), code.len())
}

/// What a well-formed code of `length` bytes means. Controls and private-use characters count as unassigned.
fn character_or_unassigned(c: Option<char>, length: usize) -> Decoded {
    match c {
        Some(c) if !c.is_control() && !is_private_use(c) => Decoded::Character(c, length),
        _ => Decoded::Unassigned(length),
    }
}

fn is_private_use(c: char) -> bool {
    matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

/// The character that one whole code stands for.
pub(crate) fn decode_one(encoding: &'static Encoding, code: &[u8]) -> Option<char> {
    let mut units = [0; 4];
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let is_last_input = true;
    let (result, _, written) = decoder.decode_to_utf16_without_replacement(code, &mut units, is_last_input);
    if result != DecoderResult::InputEmpty {
        return None;
    }
    let mut characters = char::decode_utf16(units[..written].iter().copied());
    characters.next()?.ok()
}
