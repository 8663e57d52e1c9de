//! Tells when text was written in one encoding and is printed in another.
//!
//! Bytes that happen to be valid in another encoding are common, so text is reported only if it reads as ordinary text
//! in that encoding and as nonsense in the printer's.

use tearoff_glyphs::Multibyte;

use super::double_byte::{self, Guess};
use super::legibility::{accents_in_a_row, oddities};
use super::sample::{Sample, Tables};
use super::utf8_text;
use crate::Rule;
use crate::journal::{Journal, excerpt, say};

/// This many bytes that count upward are taken for a printout of the code page.
const TABLE_RUN: usize = 4;

#[derive(Default)]
pub(super) struct TextWatch {
    sample: Option<Sample>,
    /// The double-byte encoding that text was last found to be in.
    known: Option<Multibyte>,
}

impl TextWatch {
    pub(super) fn is_watching(&self) -> bool {
        self.sample.is_some()
    }

    /// Adds text to the sample, or starts a sample at the text's first byte above 127.
    pub(super) fn add(&mut self, text: &[u8], offset: usize, tables: Tables) {
        if let Some(sample) = &mut self.sample {
            sample.extend(text);
            return;
        }
        let ascii_length = text.iter().take_while(|byte| byte.is_ascii()).count();
        let mut sample = Sample::new(offset + ascii_length, tables);
        sample.extend(&text[ascii_length..]);
        self.sample = Some(sample);
    }

    /// Ends the sample, and reports it if it is in the wrong encoding.
    pub(super) fn judge(&mut self, journal: &mut Journal) {
        let Some(sample) = self.sample.take() else { return };
        if let Some(text) = utf8_text::recognise(&sample) {
            journal.warn_at(
                Rule::WrongEncoding,
                sample.span(),
                say!("{} was sent as UTF-8, but {}", excerpt(text), what_the_printer_does(&sample);
                     "encode the text for the printer rather than as UTF-8: {}", utf8_text::advice(text, sample.tables)),
            );
        } else if let Some(guess) = self.recognise_double_byte(&sample) {
            self.known = Some(guess.encoding);
            journal.warn_at(
                Rule::WrongEncoding,
                sample.span(),
                say!("this looks like {} in {}, but {}",
                     excerpt(&guess.text), guess.title(), what_the_printer_does(&sample);
                     "{}", guess.advice()),
            );
        }
    }

    /// The double-byte encoding in which a sample is everyday text, if the code page makes a jumble of it.
    fn recognise_double_byte(&self, sample: &Sample) -> Option<Guess> {
        if sample.tables.multibyte.is_some() || is_character_table(&sample.bytes) {
            return None;
        }
        let guess = double_byte::guess(&sample.bytes, sample.is_full(), self.known)?;
        let is_known = self.known == Some(guess.encoding);
        if !is_known && !guess.has_word {
            return None;
        }
        let printed = sample.printed();
        let needs_more_proof = sample.tables.is_page_meant() && !is_known;
        let is_jumble = if needs_more_proof { is_clearly_jumbled(&printed) } else { is_a_little_jumbled(&printed) };
        if is_jumble { Some(guess) } else { None }
    }
}

/// The end of a message: the table that the printer uses, and for a code page what comes out.
fn what_the_printer_does(sample: &Sample) -> String {
    let table = sample.tables.name();
    if sample.tables.multibyte.is_some() {
        return format!("the printer reads {table}");
    }
    let printed = String::from_iter(sample.printed());
    format!("the printer reads {table} and prints {}", excerpt(&printed))
}

fn is_character_table(bytes: &[u8]) -> bool {
    bytes.windows(TABLE_RUN).any(|run| !run[0].is_ascii() && counts_upward(run))
}

fn counts_upward(bytes: &[u8]) -> bool {
    bytes.windows(2).all(|pair| pair[0].wrapping_add(1) == pair[1])
}

fn is_a_little_jumbled(printed: &[char]) -> bool {
    const USUAL_ACCENTS: usize = 2;
    oddities(printed) > 0 || accents_in_a_row(printed) > USUAL_ACCENTS
}

/// Real words can have many accents in a row, as Polish "żółć" does.
fn is_clearly_jumbled(printed: &[char]) -> bool {
    const MOST_ACCENTS: usize = 5;
    const MOST_ACCENTS_WITH_AN_ODDITY: usize = 3;
    match oddities(printed) {
        0 => accents_in_a_row(printed) > MOST_ACCENTS,
        1 => accents_in_a_row(printed) > MOST_ACCENTS_WITH_AN_ODDITY,
        _ => true,
    }
}
