//! Which form a text is in.

use crate::encoding::Source;
use crate::evidence::Evidence;
use crate::list::Radix;
use crate::reading::{Reading, Syntax};
use crate::{Capture, Doubt, Error, Form, Options, base64, dump, escaped, list, paste};
use tearoff_escpos::notation::fault::is_blank;
use tearoff_escpos::notation::reader::Reader;
use tearoff_escpos::notation::{HEADER, Place};

pub(crate) enum Verdict {
    Form(Capture),
    PlainText { warning: Option<Doubt> },
}

/// Whether the text is what `tearoff dump` writes.
pub(crate) fn is_listing(text: &[u8]) -> bool {
    text.trim_ascii_start().starts_with(HEADER.as_bytes())
}

pub(crate) fn read(source: &Source, options: &Options) -> Result<Verdict, Error> {
    let paste = paste::unwrap(&source.text);
    let text = Text { text: &paste.text, legacy: source.legacy, limit: options.max_bytes };
    let reading = match options.form.or(is_listing(text.text.as_bytes()).then_some(Form::Notation)) {
        Some(form) => text.read_as(form),
        None => match text.guess(options.likely)? {
            Guess::Form(reading) => Some(reading),
            Guess::PlainText { also } => {
                paste::screen(&source.text)?;
                let warning = also.map(Doubt::AlsoReadsAs);
                return Ok(Verdict::PlainText { warning });
            }
        },
    };
    let Some(reading) = reading else { return Ok(Verdict::PlainText { warning: None }) };
    let mut capture = reading.finish(text.text, text.limit)?;
    if paste.blocks > 1 {
        capture.doubt = Some(Doubt::JoinedCodeBlocks(paste.blocks));
    }
    Ok(Verdict::Form(capture))
}

enum Guess {
    Form(Reading),
    /// `also` is a form that the text nearly passed for.
    PlainText {
        also: Option<Form>,
    },
}

struct Text<'a> {
    text: &'a str,
    legacy: bool,
    limit: usize,
}

impl Text<'_> {
    /// `None` for the forms that need no reader.
    fn read_as(&self, form: Form) -> Option<Reading> {
        let Self { text, legacy, limit } = *self;
        Some(match form {
            Form::Hex => dump::read(text, limit).unwrap_or_else(|| list::read(text, Radix::Hex, limit)),
            Form::Decimal => dump::read(text, limit).unwrap_or_else(|| list::read(text, Radix::Decimal, limit)),
            Form::Base64 => base64::read(text, limit),
            Form::Escaped => escaped::read(text, legacy, limit),
            Form::Notation => self.read_notation(),
            Form::Binary | Form::PlainText => return None,
        })
    }

    fn read_notation(&self) -> Reading {
        let mut reader = Reader::new(self.text, self.limit);
        reader.ascii_only = self.legacy;
        let outcome = reader.read();
        // `ESC @`, as the manuals print it, is meant as notation, while `ESC to cancel` is not.
        let mut words = self.text.split(is_blank).filter(|word| !word.is_empty());
        let is_manual_style = matches!(words.next(), Some("ESC" | "GS"))
            && words.next().is_some_and(|word| word.len() == 1 || word.starts_with(['"', '\'']));
        let is_marked = (reader.has_names && reader.has_strings) || is_manual_style;
        Reading::new(Form::Notation, if is_marked { Syntax::Marked } else { Syntax::Bare }, reader.out, outcome)
    }

    /// The first form that reads to the end and convinces wins. Failing that comes the form of the file's extension,
    /// and then the first that convinces although it is damaged.
    fn guess(&self, likely: Option<Form>) -> Result<Guess, Error> {
        // Numbers alone are valid notation too, but are better called a list.
        let has_words = self.text.contains(['"', '“']) || self.text.contains("ESC") || self.text.contains("GS");
        let order = match likely == Some(Form::Notation) || has_words {
            true => [Form::Notation, Form::Hex, Form::Decimal, Form::Base64, Form::Escaped],
            false => [Form::Hex, Form::Decimal, Form::Notation, Form::Base64, Form::Escaped],
        };
        let (mut suggested, mut damaged, mut also) = (None, None, None);
        for form in order {
            let Some(reading) = self.read_as(form) else { continue };
            let (is_whole, is_convincing) = (reading.outcome.is_ok(), reading.is_convincing());
            if is_whole && is_convincing {
                self.refuse_toss_up(&reading)?;
                return Ok(Guess::Form(reading));
            } else if likely == Some(form) && (is_whole || is_convincing || self.starts_out_as(&reading)) {
                suggested = Some((is_whole || is_convincing, reading));
            } else if is_convincing {
                damaged.get_or_insert(reading.with_doubt());
            } else if is_whole && reading.evidence() >= Evidence::Stray {
                also.get_or_insert(reading.form);
            }
        }
        Ok(match (suggested, damaged) {
            (Some((true, reading)), _) | (_, Some(reading)) | (Some((_, reading)), None) => Guess::Form(reading),
            (None, None) => Guess::PlainText { also },
        })
    }

    fn starts_out_as(&self, reading: &Reading) -> bool {
        let start = self.text.trim_start_matches(is_blank);
        let first_word = start.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        let has_bytes = !reading.out.bytes.is_empty();
        match reading.form {
            Form::Notation => has_bytes || start.starts_with(['"', '#', '\'']),
            _ => has_bytes && (first_word.starts_with('0') || first_word.bytes().all(|byte| byte.is_ascii_hexdigit())),
        }
    }

    /// Digits alone can spell DLE commands in hex and ESC commands in decimal.
    fn refuse_toss_up(&self, reading: &Reading) -> Result<(), Error> {
        if reading.form != Form::Hex || reading.evidence() > Evidence::Plausible {
            return Ok(());
        }
        match self.read_as(Form::Decimal) {
            Some(other)
                if other.outcome.is_ok()
                    && other.out.bytes != reading.out.bytes
                    && other.evidence() >= Evidence::Stray =>
            {
                let start = self.text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
                Err(Error::Ambiguous { place: Place::of(self.text, start) })
            }
            _ => Ok(()),
        }
    }
}
