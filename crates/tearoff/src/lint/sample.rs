//! A piece of text that is kept to judge its encoding by, with the tables that the printer reads it with.

use tearoff_glyphs::{CodePage, Multibyte};

use crate::diagnostic::Span;

/// This many bytes of a text are enough to judge it by.
pub(super) const MAX_LENGTH: usize = 512;

/// How the printer turns bytes into characters.
#[derive(Clone, Copy)]
pub(super) struct Tables {
    pub(super) page: CodePage,
    /// The stream selected the page.
    pub(super) page_chosen: bool,
    /// Present in a multibyte mode.
    pub(super) multibyte: Option<Multibyte>,
}

impl Tables {
    pub(super) fn name(self) -> &'static str {
        match self.multibyte {
            Some(encoding) => encoding.name(),
            None => self.page.name(),
        }
    }

    /// Libraries select cp437 unasked, so only another page is a sign that single bytes are meant.
    pub(super) fn is_page_meant(self) -> bool {
        self.page_chosen && self.page.name() != "cp437"
    }
}

/// Text from its first byte above 127 to the next command.
pub(super) struct Sample {
    pub(super) bytes: Vec<u8>,
    offset: usize,
    pub(super) tables: Tables,
}

impl Sample {
    pub(super) fn new(offset: usize, tables: Tables) -> Self {
        Self { bytes: Vec::new(), offset, tables }
    }

    pub(super) fn extend(&mut self, text: &[u8]) {
        let room = MAX_LENGTH - self.bytes.len();
        self.bytes.extend(text.iter().take(room));
    }

    /// Whether the text may have gone on after the sample.
    pub(super) fn is_full(&self) -> bool {
        self.bytes.len() == MAX_LENGTH
    }

    /// From its first byte above 127 to its last.
    pub(super) fn span(&self) -> Span {
        let last = self.bytes.iter().rposition(|byte| !byte.is_ascii()).unwrap_or(0);
        Span { offset: self.offset, length: last + 1 }
    }

    /// What the code page makes of it.
    pub(super) fn printed(&self) -> Vec<char> {
        self.bytes.iter().map(|&byte| self.printed_character(byte)).collect()
    }

    fn printed_character(&self, byte: u8) -> char {
        if byte.is_ascii() { byte.into() } else { self.tables.page.character(byte).unwrap_or(' ') }
    }
}
