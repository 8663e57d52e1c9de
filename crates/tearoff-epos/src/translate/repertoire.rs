//! The characters that a printer has, and the table to print each one through.

use std::cell::OnceCell;
use std::collections::HashMap;

use encoding_rs::{BIG5, EUC_KR, EncoderResult, Encoding, GB18030, SHIFT_JIS, UTF_8};
use tearoff::Profile;
use tearoff_glyphs::{Decoded, Multibyte, is_wide};

use super::output::accepts;
use crate::action::{ESC, FS, Language, block};

/// How many characters ahead are weighed when a code page is chosen.
const LOOK_AHEAD: usize = 256;
/// Up to here the letters are Latin. A multibyte font has a few of them, but draws them twice as wide.
const LAST_LATIN: char = '\u{24F}';

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Table {
    /// A code page, by its number for `ESC t`.
    Page(u8),
    Multibyte(Multibyte),
}

/// A character as the printer takes it.
pub(super) struct Encoded {
    pub(super) table: Table,
    pub(super) bytes: Vec<u8>,
}

struct Page {
    number: u8,
    bytes: HashMap<char, u8>,
}

pub(super) struct Repertoire<'a> {
    profile: &'a Profile,
    /// Most documents are ASCII or pictures, and never need these.
    pages: OnceCell<Vec<Page>>,
    /// The regional encoding comes first, and UTF-8 last.
    encodings: Vec<Multibyte>,
}

/// The command that turns a multibyte mode on or off.
pub(super) fn mode_command(encoding: Multibyte, on: bool) -> Vec<u8> {
    match encoding {
        Multibyte::Utf8 => block(FS, b'C', &[b'0', 1 + u8::from(on)]),
        Multibyte::ShiftJis => vec![FS, b'C', u8::from(on)],
        _ if on => vec![FS, b'&'],
        _ => vec![FS, b'.'],
    }
}

/// The bytes of one character, if the encoding has it.
pub(crate) fn encode(encoding: &'static Encoding, character: char) -> Option<Vec<u8>> {
    let mut utf8 = [0; 4];
    let mut bytes = [0; 8];
    let text = character.encode_utf8(&mut utf8);
    let (result, _, length) = encoding.new_encoder().encode_from_utf8_without_replacement(text, &mut bytes, true);
    if result == EncoderResult::InputEmpty { Some(bytes[..length].to_vec()) } else { None }
}

impl<'a> Repertoire<'a> {
    pub(super) fn new(profile: &'a Profile) -> Self {
        let mut encodings = Vec::from_iter(profile.regional_encoding());
        if profile.has_shift_jis() {
            encodings.push(Multibyte::ShiftJis);
        }
        encodings.push(Multibyte::Utf8);
        encodings.retain(|&encoding| accepts(profile, &mode_command(encoding, true)));
        Self { profile, pages: OnceCell::new(), encodings }
    }

    /// `None` for a code page, which is always selected before it is used.
    pub(super) fn table_at_power_on(&self) -> Option<Table> {
        if self.profile.starts_in_multibyte_mode() {
            self.profile.regional_encoding().map(Table::Multibyte)
        } else {
            None
        }
    }

    /// Encodes a character outside ASCII. `ahead` is the text after it, and `current` is the table in force.
    pub(super) fn find(
        &self,
        character: char,
        ahead: &str,
        language: Language,
        current: Option<Table>,
    ) -> Option<Encoded> {
        if let Some(encoding) = language.encoding
            && (character > LAST_LATIN || encoding == Multibyte::Utf8)
            && let Some(encoded) = self.in_encoding(encoding, character)
        {
            return Some(encoded);
        }
        // The Japanese pages hold a few Kanji at half their width, which would look odd among the others.
        if is_wide(character) {
            self.in_any_encoding(character).or_else(|| self.in_best_page(character, ahead, current))
        } else {
            self.in_best_page(character, ahead, current).or_else(|| self.in_any_encoding(character))
        }
    }

    fn in_any_encoding(&self, character: char) -> Option<Encoded> {
        self.encodings.iter().find_map(|&encoding| self.in_encoding(encoding, character))
    }

    fn in_encoding(&self, encoding: Multibyte, character: char) -> Option<Encoded> {
        if !self.encodings.contains(&encoding) {
            return None;
        }
        let standard = match encoding {
            Multibyte::Gb18030 => GB18030,
            Multibyte::Big5 => BIG5,
            Multibyte::ShiftJis | Multibyte::Jis => SHIFT_JIS,
            Multibyte::EucKr => EUC_KR,
            Multibyte::Utf8 => UTF_8,
        };
        let bytes = encode(standard, character)?;
        // The web's encodings have extensions that printers lack, and GB 18030 has a code for all of Unicode.
        let reads_back = encoding.decode(&bytes) == Decoded::Character(character, bytes.len());
        let is_resident = encoding == Multibyte::Utf8 || bytes.len() <= 2;
        if reads_back && is_resident { Some(Encoded { table: Table::Multibyte(encoding), bytes }) } else { None }
    }

    /// The page in force if it has the character, or else the page that will serve for longest.
    fn in_best_page(&self, character: char, ahead: &str, current: Option<Table>) -> Option<Encoded> {
        let pages = self.pages.get_or_init(|| pages_of(self.profile));
        let candidates = pages.iter().filter(|page| page.bytes.contains_key(&character));
        let in_force = candidates.clone().find(|page| current == Some(Table::Page(page.number)));
        // Among equals the last one wins, so going backwards prefers the lowest number.
        let page = in_force.or_else(|| candidates.rev().max_by_key(|page| page.reach(ahead)))?;
        Some(Encoded { table: Table::Page(page.number), bytes: vec![page.bytes[&character]] })
    }
}

impl Page {
    /// How many characters outside ASCII it has, up to the first that it lacks.
    fn reach(&self, text: &str) -> usize {
        let others = text.chars().take(LOOK_AHEAD).filter(|character| !character.is_ascii());
        others.take_while(|character| self.bytes.contains_key(character)).count()
    }
}

fn pages_of(profile: &Profile) -> Vec<Page> {
    let mut pages = Vec::new();
    for (number, page) in profile.numbered_code_pages() {
        if !accepts(profile, &[ESC, b't', number]) {
            continue;
        }
        let mut bytes = HashMap::new();
        for byte in 0x80..=u8::MAX {
            if let Some(character) = page.character(byte) {
                bytes.insert(character, byte);
            }
        }
        pages.push(Page { number, bytes });
    }
    pages
}
