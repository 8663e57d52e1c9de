//! A symbol's count that is too small: the end of its data becomes text, which then keeps the symbol from printing.

use tearoff_escpos::command::Symbol;
use tearoff_escpos::{Command, Frame};

use crate::Rule;
use crate::diagnostic::Span;
use crate::journal::{Journal, say};

/// How much has been seen of the pattern: a command that stores data, some text, and a command that prints the symbol.
#[derive(Clone, Copy, Default)]
pub(super) enum ShortCount {
    #[default]
    Nothing,
    Stored {
        store: Span,
        text_length: usize,
    },
    Asked {
        store: Span,
        text_length: usize,
        print: Span,
    },
}

impl ShortCount {
    pub(super) fn watch(&mut self, frame: &Frame, journal: &mut Journal) {
        self.judge(journal);
        *self = self.after(&frame.command, journal.span);
    }

    fn after(self, command: &Command, span: Span) -> Self {
        if matches!(command, Command::Symbol(Symbol::Store(..))) {
            return Self::Stored { store: span, text_length: 0 };
        }
        let Self::Stored { store, text_length } = self else { return Self::Nothing };
        match command {
            Command::Text(more) => Self::Stored { store, text_length: text_length + more.len() },
            Command::Symbol(Symbol::Print(..)) if text_length > 0 => Self::Asked { store, text_length, print: span },
            _ => Self::Nothing,
        }
    }

    /// In page mode text may well stand there, so the count is reported only once the printer has refused the symbol.
    pub(super) fn judge(&mut self, journal: &mut Journal) {
        let Self::Asked { store, text_length, print } = *self else { return };
        *self = Self::Nothing;
        let Some(last) = journal.report.diagnostics.last() else { return };
        let was_refused = last.rule() == Rule::MidLineCommand && last.span == print;
        if was_refused {
            journal.warn_at(
                Rule::BadParameter,
                store,
                say!("{text_length} bytes of text follow the symbol's data, so its count is probably {text_length} too small";
                     "the count pL pH is the length of the data in bytes, plus 3; if the text is a caption, end it with LF (0A)"),
            );
            journal.silence(store.end()..print.end());
        }
    }
}
