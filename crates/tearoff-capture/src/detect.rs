//! Which form a text is in.

use tearoff_escpos::text_input::{Place, TextFault, is_blank};

use crate::attempt::{Attempt, Clarity};
use crate::encoding::Decoded;
use crate::evidence::Evidence;
use crate::list::Radix;
use crate::surroundings::{self, Found};
use crate::text::contains_any;
use crate::{
    Capture, Doubt, Error, Form, Options, Skipped, base64, dump, escaped, list, log, mangled, notation, paste,
};

pub(crate) enum Verdict {
    /// The text spells these bytes.
    Spells(Capture),
    /// The text is to be printed as it is.
    PlainText(Option<Doubt>),
}

/// Reads a text in the form that the options name, or else in the one that it appears to have.
pub(crate) fn read(decoded: &Decoded, options: &Options) -> Result<Verdict, Error> {
    let paste = paste::clean(&decoded.text);
    let input = Input { text: &paste.text, ascii_only: decoded.ascii_only, limit: options.max_bytes };
    let choice = match options.form {
        Some(form) => input.choose(form),
        None if notation::is_listing(input.text.as_bytes()) => input.choose(Form::Notation),
        None => input.guess(options.likely)?,
    };

    if let Some(Found { attempt, skipped }) = look_past_surroundings(decoded, &input, &choice, options)? {
        let capture = attempt.finish(&decoded.text, input.limit, false)?;
        return Ok(Verdict::Spells(Capture { skipped, ..capture }));
    }

    let mut capture = match choice {
        Choice::Form { attempt, could_be_prose } => attempt.finish(input.text, input.limit, could_be_prose)?,
        Choice::NamedPlainText => return Ok(Verdict::PlainText(None)),
        Choice::NoForm { nearest } => {
            mangled::refuse(&decoded.text)?;
            return Ok(Verdict::PlainText(nearest.map(Doubt::AlsoReadsAs)));
        }
    };
    if paste.code_blocks > 1 {
        capture.doubt = Some(Doubt::JoinedCodeBlocks(paste.code_blocks));
    }
    if paste.code_blocks > 0 && paste.skipped_lines > 0 {
        capture.skipped = Some(Skipped::OutsideCodeBlocks { lines: paste.skipped_lines });
    }
    Ok(Verdict::Spells(capture))
}

/// Looks for a job among other text, unless the text has already been read to its end.
fn look_past_surroundings(
    decoded: &Decoded,
    input: &Input,
    choice: &Choice,
    options: &Options,
) -> Result<Option<Found>, Error> {
    // In a file of notation, a line of words is a mistake.
    let expected = options.form.or(options.likely);
    if matches!(expected, Some(Form::Notation | Form::PlainText)) || notation::is_listing(input.text.as_bytes()) {
        return Ok(None);
    }
    let is_whole = matches!(choice, Choice::Form { attempt, .. } if attempt.is_whole());
    if is_whole && !log::could_pass_for_a_list(input.text) {
        return Ok(None);
    }
    let found = surroundings::search(&Input { text: &decoded.text, ..*input })?;
    Ok(found.filter(|found| options.form.is_none_or(|named| named == found.attempt.form)))
}

enum Choice {
    /// The text is in this form, whole or damaged.
    Form { attempt: Attempt, could_be_prose: bool },
    /// The caller said that it is plain text.
    NamedPlainText,
    /// No form convinced. `nearest` is one that the text nearly passed for.
    NoForm { nearest: Option<Form> },
}

impl Choice {
    fn sure_of(attempt: Attempt) -> Self {
        Self::Form { attempt, could_be_prose: false }
    }
}

/// What every reader is given.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) text: &'a str,
    pub(crate) ascii_only: bool,
    pub(crate) limit: usize,
}

impl Input<'_> {
    /// The attempt that convinces, whole or damaged, if there is one.
    pub(crate) fn convincing_attempt(&self) -> Option<Attempt> {
        match self.guess(None) {
            Ok(Choice::Form { attempt, .. }) => Some(attempt),
            _ => None,
        }
    }

    /// `None` for the forms that need no reader.
    pub(crate) fn read_as(&self, form: Form) -> Option<Attempt> {
        match form {
            Form::Hex => Some(self.read_numbers(Radix::Hex)),
            Form::Decimal => Some(self.read_numbers(Radix::Decimal)),
            Form::Base64 => Some(base64::read(self.text, self.limit)),
            Form::Escaped => Some(escaped::read(self.text, self.ascii_only, self.limit)),
            Form::Notation => Some(notation::read(self.text, self.ascii_only, self.limit)),
            Form::Binary | Form::Epos | Form::PlainText => None,
        }
    }

    /// A dump shows its own radix, so only a list needs to be told.
    fn read_numbers(&self, radix: Radix) -> Attempt {
        dump::read(self.text, self.limit).unwrap_or_else(|| list::read(self.text, radix, self.limit))
    }

    fn choose(&self, form: Form) -> Choice {
        match self.read_as(form) {
            Some(attempt) => Choice::sure_of(attempt),
            None => Choice::NamedPlainText,
        }
    }

    /// Tries every form. The first that is both whole and convincing wins at once. Failing that, the order is:
    ///
    /// 1. the `likely` form, if it is whole or convincing;
    /// 2. the first form that convinces although it is damaged;
    /// 3. the `likely` form, if the text at least starts out as that.
    fn guess(&self, likely: Option<Form>) -> Result<Choice, Error> {
        let mut likely_and_fitting = None;
        let mut damaged = None;
        let mut likely_and_started = None;
        let mut nearest = None;
        for form in self.forms_in_order(likely) {
            let Some(attempt) = self.read_as(form) else { continue };
            let is_likely = likely == Some(form);
            let is_whole = attempt.is_whole();
            let is_convincing = attempt.is_convincing() && !self.is_numbers_among_words(&attempt);
            if is_whole && is_convincing {
                self.refuse_ambiguous_radix(&attempt)?;
                return Ok(Choice::sure_of(attempt));
            }
            if is_likely && (is_whole || is_convincing) {
                likely_and_fitting = Some(Choice::sure_of(attempt));
            } else if is_likely && self.starts_out_as(&attempt) {
                likely_and_started = Some(Choice::sure_of(attempt));
            } else if is_convincing {
                let could_be_prose = attempt.could_be_prose();
                damaged.get_or_insert(Choice::Form { attempt, could_be_prose });
            } else if is_whole && attempt.evidence() >= Evidence::Stray {
                nearest.get_or_insert(attempt.form);
            }
        }
        let best = likely_and_fitting.or(damaged).or(likely_and_started);
        Ok(best.unwrap_or(Choice::NoForm { nearest }))
    }

    /// A few numbers in a text can spell ESC @ by chance, as in `Seat 1B, gate 40`.
    fn is_numbers_among_words(&self, attempt: &Attempt) -> bool {
        const MOST_BYTES_BY_CHANCE: usize = 3;
        let is_list = matches!(attempt.form, Form::Hex | Form::Decimal);
        let has_faults = matches!(attempt.outcome, Err(TextFault::Invalid { .. }));
        let is_weak = attempt.clarity == Clarity::Doubtful && attempt.bytes.len() <= MOST_BYTES_BY_CHANCE;
        is_list && has_faults && is_weak && !self.text.contains(['[', '{', '<'])
    }

    /// Numbers alone are valid notation too, but are better called a list.
    fn forms_in_order(&self, likely: Option<Form>) -> [Form; 5] {
        if likely == Some(Form::Notation) || contains_any(self.text, &["\"", "“", "ESC", "GS"]) {
            [Form::Notation, Form::Hex, Form::Decimal, Form::Base64, Form::Escaped]
        } else {
            [Form::Hex, Form::Decimal, Form::Notation, Form::Base64, Form::Escaped]
        }
    }

    fn starts_out_as(&self, attempt: &Attempt) -> bool {
        let start = self.text.trim_start_matches(is_blank);
        let has_bytes = !attempt.bytes.is_empty();
        if attempt.form == Form::Notation {
            return has_bytes || start.starts_with(['"', '#', '\'']);
        }
        let first_word = start.split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        let is_number = first_word.starts_with('0') || first_word.bytes().all(|byte| byte.is_ascii_hexdigit());
        has_bytes && is_number
    }

    /// Digits alone can spell DLE commands in hex and ESC commands in decimal.
    fn refuse_ambiguous_radix(&self, attempt: &Attempt) -> Result<(), Error> {
        if attempt.form != Form::Hex || attempt.evidence() > Evidence::Plausible {
            return Ok(());
        }
        let decimal = self.read_numbers(Radix::Decimal);
        if decimal.is_whole() && decimal.bytes != attempt.bytes && decimal.evidence() >= Evidence::Stray {
            let first_digit = self.text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
            return Err(Error::Ambiguous { place: Place::of(self.text, first_digit) });
        }
        Ok(())
    }
}
