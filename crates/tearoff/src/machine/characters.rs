//! Which character a byte stands for: code pages, international sets, multibyte encodings and user definitions.

use std::mem;
use std::sync::Arc;

use tearoff_escpos::command::Characters as Command;
use tearoff_glyphs::{CodePage, Decoded, Face, InternationalSet, Multibyte};
use tearoff_raster::Bitmap;

use super::faults;
use super::memory::Memory;
use super::user_characters::UserCharacters;
use super::user_page::{self, UserPage};
use crate::Profile;
use crate::journal::Journal;
use crate::profile::keys::{Font, Number, Region};

/// The encodings of `ESC 9`. Any other number selects GB 18030.
const CHINESE_UTF8: u8 = 1;
const CHINESE_BIG5: u8 = 3;

/// The encodings of Sunmi's `FS C`. Any other number selects GB 18030.
const SUNMI_BIG5: u8 = 1;
const SUNMI_KOREAN: u8 = 2;
const SUNMI_UTF8: u8 = 255;

/// The last byte that opens a character of JIS X 0208 in Shift JIS. Windows uses later ones for its extensions.
const LAST_JIS_LEAD: u8 = 0xEF;

/// The width and height of each font that `FS ( A` selects. Only the first is drawn.
pub(crate) const KANJI_FONT_SIZES: [(i32, i32); 3] = [(24, 24), (20, 24), (16, 16)];

/// The only Kanji font of an impact printer.
const IMPACT_KANJI_SIZE: (i32, i32) = (16, 16);

/// The tables that text is read through.
pub(super) struct Tables {
    pub(super) code_page: CodePage,
    pub(super) code_page_number: u8,
    /// `ESC t` has been sent, so the code page is no accident.
    pub(super) code_page_chosen: bool,
    pub(super) international: InternationalSet,
    /// Which multibyte characters the printer holds.
    region: Region,
    /// `FS &`
    kanji_mode: bool,
    /// `FS C`
    shift_jis: bool,
    /// `FS ( C`
    utf8: bool,
    /// Sunmi's `FS C 255`, which holds only in Kanji mode.
    kanji_mode_is_utf8: bool,
    /// Code page 255 as NV memory held it when the printer started.
    pub(super) user_page: UserPage,
    /// `ESC %`
    pub(super) use_user_characters: bool,
    /// The width and height of the characters that `FS 2` defines.
    pub(super) user_kanji_size: (i32, i32),
}

impl Tables {
    pub(super) fn new(profile: &Profile) -> Self {
        let keys = profile.keys();
        let is_japanese = keys.multibyte == Region::ShiftJis;
        Self {
            code_page: keys.code_pages[&Number(keys.code_page)].0,
            code_page_number: keys.code_page,
            code_page_chosen: keys.code_page != 0,
            international: keys.international_set_numbered(keys.international_set).unwrap_or_default(),
            region: keys.multibyte,
            kanji_mode: keys.multibyte_at_start && !is_japanese,
            shift_jis: keys.multibyte_at_start && is_japanese,
            utf8: false,
            kanji_mode_is_utf8: false,
            user_page: UserPage::default(),
            use_user_characters: false,
            user_kanji_size: if keys.quirks.impact_head { IMPACT_KANJI_SIZE } else { KANJI_FONT_SIZES[0] },
        }
    }

    pub(super) fn initialize(&mut self, profile: &Profile) {
        *self = Self { user_page: mem::take(&mut self.user_page), ..Self::new(profile) };
    }

    /// Undoes `ESC t` and `ESC R`.
    pub(super) fn reset_single_byte(&mut self, profile: &Profile) {
        let defaults = Self::new(profile);
        self.code_page = defaults.code_page;
        self.code_page_number = defaults.code_page_number;
        self.code_page_chosen = defaults.code_page_chosen;
        self.international = defaults.international;
    }

    /// `face` is the one in force. Each face has user-defined characters of its own.
    pub(super) fn execute(
        &mut self,
        command: Command,
        face: Face,
        user_characters: &mut UserCharacters,
        memory: &mut Memory,
        profile: &Profile,
        journal: &mut Journal,
    ) {
        match command {
            Command::SelectCodePage(number) => self.select_code_page(number, profile, journal),
            Command::SelectInternationalSet(number) => self.select_international_set(number, profile),
            Command::SetKanjiMode(on) => self.kanji_mode = on,
            Command::SetShiftJis(on) => self.shift_jis = on && self.takes_shift_jis(profile),
            Command::SelectMultibyte(number) => self.select_multibyte(number),
            Command::SetUtf8(on) => self.utf8 = on,
            Command::SelectChineseEncoding(number) => self.select_chinese_encoding(number),
            Command::SelectKanjiFont(number) => self.select_kanji_font(number, journal),
            Command::UseUserCharacters(on) => self.use_user_characters = on,
            Command::DefineUserCharacters { first, glyphs, fault } => {
                // On most models these share their memory with the downloaded image.
                if !profile.quirks().keeps_downloads {
                    memory.forget_downloaded_image();
                }
                for (code, glyph) in (first..).zip(glyphs) {
                    user_characters.define_single_byte(face, code, glyph, profile, journal);
                }
                if let Some(fault) = fault {
                    faults::report(&fault, &[], profile, journal);
                }
            }
            Command::DeleteUserCharacter(code) => user_characters.delete_single_byte(face, code),
            Command::DefineUserKanji { code, glyph } => user_characters.define_kanji(code, glyph, profile, journal),
            Command::DeleteUserKanji(code) => user_characters.delete_kanji(code),
        }
    }

    fn select_code_page(&mut self, number: u8, profile: &Profile, journal: &mut Journal) {
        let Some(page) = profile.keys().code_pages.get(&Number(number)) else {
            journal.warn_out_of_range(format_args!("code page {number}"), || code_page_help(profile));
            return;
        };
        self.code_page = page.0;
        self.code_page_number = number;
        self.code_page_chosen = true;
    }

    fn select_international_set(&mut self, number: u8, profile: &Profile) {
        self.international = profile.keys().international_set_numbered(number).unwrap_or_default();
    }

    fn select_multibyte(&mut self, number: u8) {
        self.kanji_mode_is_utf8 = number == SUNMI_UTF8;
        self.region = match number {
            SUNMI_BIG5 => Region::Big5,
            SUNMI_KOREAN => Region::EucKr,
            _ => Region::Gb18030,
        };
    }

    /// The dots that the host has stored for a byte, if code page 255 is in force.
    pub(super) fn user_page_character(&self, face: Face, byte: u8) -> Option<&Arc<Bitmap>> {
        if self.code_page_number != user_page::PAGE_NUMBER {
            return None;
        }
        self.user_page.character(face, byte)
    }

    fn takes_shift_jis(&self, profile: &Profile) -> bool {
        match self.region {
            Region::None => false,
            Region::ShiftJis => true,
            _ => profile.quirks().any_model_takes_shift_jis,
        }
    }

    fn select_chinese_encoding(&mut self, number: u8) {
        self.utf8 = number == CHINESE_UTF8;
        match number {
            CHINESE_UTF8 => {}
            CHINESE_BIG5 => self.region = Region::Big5,
            _ => self.region = Region::Gb18030,
        }
    }

    fn select_kanji_font(&mut self, number: u8, journal: &mut Journal) {
        self.user_kanji_size = KANJI_FONT_SIZES[usize::from(number)];
        if number != 0 {
            journal.warn_not_emulated(|| "the smaller Kanji fonts, and draws Kanji at 24x24".to_owned());
        }
    }

    /// The multibyte encoding in force, if any.
    pub(super) fn encoding(&self, font: Font) -> Option<Multibyte> {
        if self.utf8 {
            return Some(Multibyte::Utf8);
        }
        if self.shift_jis {
            return Some(Multibyte::ShiftJis);
        }
        if !self.kanji_mode && font != Font::Kanji {
            return None;
        }
        if self.kanji_mode_is_utf8 {
            return Some(Multibyte::Utf8);
        }
        match self.region {
            Region::None => None,
            Region::Gb18030 => Some(Multibyte::Gb18030),
            Region::Big5 => Some(Multibyte::Big5),
            Region::ShiftJis => Some(Multibyte::Jis),
            Region::EucKr => Some(Multibyte::EucKr),
        }
    }
}

/// What the start of some bytes means to a model.
pub(super) fn decode(encoding: Multibyte, bytes: &[u8], profile: &Profile) -> Decoded {
    let is_extension = encoding == Multibyte::ShiftJis && bytes.first().is_some_and(|&lead| lead > LAST_JIS_LEAD);
    if is_extension && profile.quirks().shift_jis_ends_at_ef {
        return Decoded::Single;
    }
    encoding.decode(bytes)
}

fn code_page_help(profile: &Profile) -> String {
    let name = profile.name();
    let pages = profile.keys().code_page_numbers();
    format!("{name} has pages {pages}; makers number them differently, as `tearoff printers {name}` shows")
}
