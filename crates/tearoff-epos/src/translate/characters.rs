//! Writes Unicode text, changing the code page or the multibyte mode where it has to.

use std::ops::Range;

use tearoff::Rule;
use tearoff_escpos::text_input::safe_excerpt;

use super::repertoire::{Table, mode_command};
use super::{Mode, Translator};
use crate::action::ESC;

/// The characters of one element that the printer lacks.
struct Lost {
    characters: String,
    /// The first question mark that stands for them.
    span: Range<usize>,
}

impl Translator<'_> {
    pub(super) fn write(&mut self, text: &str) {
        let mut lost: Option<Lost> = None;
        for (index, character) in text.char_indices() {
            if is_invisible(character) {
                continue;
            }
            self.has_open_line = self.mode == Mode::Standard && character != '\n';
            let ahead = &text[index + character.len_utf8()..];
            if self.write_character(character, ahead) {
                continue;
            }
            let span = self.out.len()..self.out.len() + 1;
            lost.get_or_insert(Lost { characters: String::new(), span }).characters.push(character);
            self.out.push(b"?");
        }
        if let Some(Lost { characters, span }) = lost {
            let complaint = format!("has `{}`, which this printer lacks, so it prints as ?", safe_excerpt(&characters));
            self.out.lose_at(
                span,
                Rule::LostCharacters,
                &complaint,
                "use other characters, or draw them as an <image>",
            );
        }
    }

    /// Says whether the printer has the character.
    fn write_character(&mut self, character: char, ahead: &str) -> bool {
        if matches!(character, '\t' | '\n' | ' '..='~') {
            self.out.push(&[character as u8]);
        } else if is_narrow_space(character) {
            self.out.push(b" ");
        } else if character.is_control() {
            return false;
        } else {
            let Some(encoded) = self.repertoire.find(character, ahead, self.language, self.table) else { return false };
            self.select(encoded.table);
            self.out.push(&encoded.bytes);
        }
        true
    }

    fn select(&mut self, table: Table) {
        if self.table == Some(table) {
            return;
        }
        self.leave_multibyte_mode();
        self.table = Some(table);
        match table {
            Table::Page(number) => self.out.push(&[ESC, b't', number]),
            Table::Multibyte(encoding) => {
                self.out.push(&mode_command(encoding, true));
                self.send_multibyte_style();
            }
        }
    }

    pub(super) fn is_in_multibyte_mode(&self) -> bool {
        matches!(self.table, Some(Table::Multibyte(_)))
    }

    pub(super) fn leave_multibyte_mode(&mut self) {
        if let Some(Table::Multibyte(encoding)) = self.table {
            self.out.send_if_known(&mode_command(encoding, false));
            self.table = None;
        }
    }
}

/// The CR of a CR LF, a soft hyphen, joiners, marks of direction, variation selectors and a byte-order mark.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\r' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}'
            | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
    )
}

/// Formatted prices and times have these, as in `1 234,50 €`.
fn is_narrow_space(character: char) -> bool {
    matches!(character, '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}')
}
