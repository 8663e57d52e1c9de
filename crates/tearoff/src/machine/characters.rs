//! Which character a byte stands for: code pages, international sets, multibyte encodings and user definitions.

use tearoff_escpos::command::Characters as Command;
use tearoff_glyphs::{CodePage, Face, InternationalSet, Multibyte};

use super::faults;
use super::memory::Memory;
use super::user_characters::UserCharacters;
use crate::Profile;
use crate::journal::Journal;
use crate::profile::keys::{Font, Number, Region};

/// The encodings of `ESC 9`. Any other number selects GB 18030.
const CHINESE_UTF8: u8 = 1;
const CHINESE_BIG5: u8 = 3;

/// The width and height of each font that `FS ( A` selects. Only the first is drawn.
const KANJI_FONT_SIZES: [(i32, i32); 3] = [(24, 24), (20, 24), (16, 16)];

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
            international: InternationalSet::default(),
            region: keys.multibyte,
            kanji_mode: keys.multibyte_at_start && !is_japanese,
            shift_jis: keys.multibyte_at_start && is_japanese,
            utf8: false,
            use_user_characters: false,
            user_kanji_size: KANJI_FONT_SIZES[0],
        }
    }

    pub(super) fn initialize(&mut self, profile: &Profile) {
        *self = Self::new(profile);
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
                    user_characters.define_single_byte(face, code, glyph, profile);
                }
                if let Some(fault) = fault {
                    faults::report(&fault, &[], profile, journal);
                }
            }
            Command::DeleteUserCharacter(code) => user_characters.delete_single_byte(face, code),
            Command::DefineUserKanji { code, glyph } => user_characters.define_kanji(code, glyph),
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
        // A profile lists only the sets that its maker numbers in a way of its own.
        let renumbered = profile.keys().international_sets.get(&Number(number));
        let usual_number = renumbered.copied().unwrap_or(number);
        self.international = InternationalSet::numbered(usual_number).unwrap_or_default();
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
        match self.region {
            Region::None => None,
            Region::Gb18030 => Some(Multibyte::Gb18030),
            Region::Big5 => Some(Multibyte::Big5),
            Region::ShiftJis => Some(Multibyte::Jis),
            Region::EucKr => Some(Multibyte::EucKr),
        }
    }
}

fn code_page_help(profile: &Profile) -> String {
    let name = profile.name();
    let pages = profile.keys().code_page_numbers();
    format!("{name} has pages {pages}; makers number them differently, as `tearoff printers {name}` shows")
}
