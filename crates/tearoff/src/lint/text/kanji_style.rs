//! Finds multibyte text that misses the size that `ESC !` asks for. That command sizes only single-byte characters.

use tearoff_escpos::command::{Scale, StyleChange};
use tearoff_glyphs::{Decoded, Multibyte, is_wide};

use crate::Rule;
use crate::diagnostic::Span;
use crate::journal::{Journal, say};

/// The bits of `FS !`.
const DOUBLE_WIDTH: u8 = 0x04;
const DOUBLE_HEIGHT: u8 = 0x08;

/// How the printer enlarges each kind of character.
#[derive(Clone, Copy)]
pub(crate) struct Sizes {
    pub(crate) single_byte: Scale,
    pub(crate) multibyte: Scale,
}

#[derive(Default)]
pub(super) struct KanjiStyle {
    /// The `ESC !` that was the last command to set a size.
    request: Option<Span>,
    /// The multibyte size comes from a command for multibyte characters alone, so the sender knows that they differ.
    has_own_size: bool,
    sizes: Option<Sizes>,
    /// The first of the receipt.
    miss: Option<Miss>,
}

struct Miss {
    request: Span,
    sizes: Sizes,
}

impl KanjiStyle {
    pub(super) fn initialize(&mut self) {
        self.request = None;
        self.has_own_size = false;
    }

    pub(super) fn change(&mut self, change: StyleChange, span: Span) {
        match change {
            StyleChange::SelectPrintMode { .. } => self.request = Some(span),
            StyleChange::SetSize(_) => self.initialize(),
            StyleChange::SelectKanjiMode { scale, .. } => self.set_own_size(scale != Scale::NORMAL),
            StyleChange::SetKanjiQuadruple(on) => self.set_own_size(on),
            StyleChange::SetDoubleWidth(_) => self.request = None,
            _ => {}
        }
    }

    fn set_own_size(&mut self, is_enlarged: bool) {
        self.request = None;
        self.has_own_size = is_enlarged;
    }

    pub(super) fn set_sizes(&mut self, sizes: Sizes) {
        self.sizes = Some(sizes);
    }

    pub(super) fn see(&mut self, text: &[u8], encoding: Multibyte) {
        let Some(sizes) = self.sizes.take() else { return };
        let Some(request) = self.request else { return };
        let is_missed = sizes.single_byte != sizes.multibyte && !self.has_own_size;
        if is_missed && self.miss.is_none() && has_wide_character(text, encoding) {
            self.miss = Some(Miss { request, sizes });
        }
    }

    pub(super) fn report(&mut self, journal: &mut Journal) {
        let Some(Miss { request, sizes }) = self.miss.take() else { return };
        let asked = sizes.single_byte;
        let got = sizes.multibyte;
        let width_bit = if asked.x > 1 { DOUBLE_WIDTH } else { 0 };
        let height_bit = if asked.y > 1 { DOUBLE_HEIGHT } else { 0 };
        let mode = width_bit | height_bit;
        let size = (asked.x - 1) << 4 | (asked.y - 1);
        journal.warn_at(
            Rule::KanjiStyle,
            request,
            say!("ESC ! asks for characters of {} by {} times the normal size, but the multibyte text after it prints at {} by {}",
                 asked.x, asked.y, got.x, got.y;
                 "send FS ! {mode} (1C 21 {mode:02X}) as well, or use GS ! {size} (1D 21 {size:02X}), which sizes both kinds"),
        );
    }
}

fn has_wide_character(mut text: &[u8], encoding: Multibyte) -> bool {
    while !text.is_empty() {
        let mut length = 1;
        if let Decoded::Character(character, used) = encoding.decode(text) {
            let is_in_kanji_font = if encoding == Multibyte::Utf8 { is_wide(character) } else { used > 1 };
            if is_in_kanji_font {
                return true;
            }
            length = used;
        }
        text = &text[length..];
    }
    false
}
