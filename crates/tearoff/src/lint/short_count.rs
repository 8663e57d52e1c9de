//! A count that is too small, so that the end of a symbol's or a bar code's data becomes text.

use tearoff_escpos::command::{BarCode, Symbol, Symbology};
use tearoff_escpos::{Command, Frame};

use crate::Rule;
use crate::diagnostic::Span;
use crate::journal::{Journal, say};

/// The bytes of a Code 128 code set, such as `{B`, which are easily left out of the count.
const CODE_SET_LENGTH: usize = 2;

/// How much has been seen of a pattern. One is a command that stores data, some text, and a command that prints the
/// symbol. The other is a Code 128, two more characters like its last one, and a command.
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
    BarCode {
        command: Span,
        last_character: u8,
        text_length: usize,
    },
}

impl ShortCount {
    pub(super) fn watch(&mut self, frame: &Frame, journal: &mut Journal) {
        self.judge(journal);
        if let Self::BarCode { command, text_length: CODE_SET_LENGTH, .. } = *self
            && !matches!(frame.command, Command::Text(_))
        {
            warn_of_uncounted_code_set(command, journal);
        }
        *self = self.after(&frame.command, journal.span);
    }

    fn after(self, command: &Command, span: Span) -> Self {
        if matches!(command, Command::Symbol(Symbol::Store(..))) {
            return Self::Stored { store: span, text_length: 0 };
        }
        if let Command::BarCode(BarCode::Print { symbology: Symbology::Code128, data: &[b'{', .., last], .. }) =
            *command
        {
            return Self::BarCode { command: span, last_character: last, text_length: 0 };
        }
        if let Self::BarCode { command: bar_code, last_character, text_length } = self
            && let Command::Text(more) = command
            && more.iter().all(|&byte| are_alike(byte, last_character))
        {
            return Self::BarCode { command: bar_code, last_character, text_length: text_length + more.len() };
        }
        let Self::Stored { store, text_length } = self else { return Self::Nothing };
        match command {
            Command::Text(more) => Self::Stored { store, text_length: text_length + more.len() },
            Command::Symbol(Symbol::Print(..)) if text_length > 0 => Self::Asked { store, text_length, print: span },
            _ => Self::Nothing,
        }
    }

    /// In page mode text may well be there, so the count is reported only once the printer has refused the symbol.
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

fn are_alike(one: u8, other: u8) -> bool {
    let both = |is_kind: fn(&u8) -> bool| is_kind(&one) && is_kind(&other);
    both(u8::is_ascii_digit) || both(u8::is_ascii_uppercase) || both(u8::is_ascii_lowercase)
}

fn warn_of_uncounted_code_set(command: Span, journal: &mut Journal) {
    journal.warn_at(
        Rule::BadParameter,
        command,
        say!("2 characters of text follow the bar code's data, so its count is probably 2 too small";
             "the count n includes the code set, such as {{B: add 2 to it"),
    );
    journal.silence(command.end()..command.end() + CODE_SET_LENGTH);
}
