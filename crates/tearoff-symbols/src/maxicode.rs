//! MaxiCode: its modes, and its error correction.

mod carrier;
mod code_sets;
pub(crate) mod drawing;
pub(crate) mod placement;

use self::carrier::Carrier;
use crate::geometry::point;
use crate::reed_solomon::{Encoder, Field};
use crate::{Error, Format, Symbol};

const FORMAT: Format = Format::MaxiCode;
static FIELD: Field = Field::new(0x43, 1);

/// The bits in a codeword.
const WORD_BITS: usize = 6;
/// The data words of the primary message, which has as many check words. The first holds the mode.
const PRIMARY_WORDS: usize = 10;
/// The data and check words of the secondary message.
const SECONDARY_WORDS: usize = 124;
const STANDARD_SECONDARY_DATA: usize = 84;
/// Mode 5 spends more on error correction.
const ENHANCED_SECONDARY_DATA: usize = 68;

pub(crate) fn encode(data: &[u8], mode: u8, (dpi_across, dpi_down): (u32, u32)) -> Result<Symbol, Error> {
    if data.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    let message = message(data, mode)?;
    let modules = placement::place(&with_check_words(&message.words));
    let dpi = point(i64::from(dpi_across), i64::from(dpi_down));
    let dots = drawing::draw(&modules, dpi)?;
    let quiet = drawing::module_pitch(dpi);
    Ok(Symbol {
        format: FORMAT,
        dots,
        module: quiet.x,
        data: message.scanned,
        hri: String::new(),
        quiet_zone: (quiet.x, quiet.y),
        doubt: None,
    })
}

struct Message {
    /// The data words of the primary message, then those of the secondary one.
    words: Vec<u8>,
    /// The data as a scanner gives it back.
    scanned: Vec<u8>,
}

fn message(data: &[u8], mode: u8) -> Result<Message, Error> {
    let too_long = || {
        let help = "shorten the data: mode 4 holds the most, 93 capitals or 138 digits";
        Error::too_long(FORMAT, data, &format!("in mode {mode}"), help)
    };
    let secondary_data = if mode == 5 { ENHANCED_SECONDARY_DATA } else { STANDARD_SECONDARY_DATA };
    match mode {
        2 | 3 => {
            let carrier = Carrier::parse(data, mode)?;
            let mut words = carrier.primary_words;
            words.extend(code_sets::codewords(&carrier.secondary_text, secondary_data).ok_or_else(too_long)?);
            Ok(Message { words, scanned: carrier.scanned })
        }
        4..=6 => {
            let mut words = vec![mode];
            let capacity = PRIMARY_WORDS - words.len() + secondary_data;
            words.extend(code_sets::codewords(data, capacity).ok_or_else(too_long)?);
            Ok(Message { words, scanned: data.to_vec() })
        }
        _ => Err(Error::new(FORMAT, format!("has no mode {mode}"), "choose a mode from 2 to 6")),
    }
}

/// All 144 codewords. The primary message has its own check words; the rest is checked as two interleaved halves.
fn with_check_words(data_words: &[u8]) -> Vec<u8> {
    let primary = &data_words[..PRIMARY_WORDS];
    let secondary = &data_words[PRIMARY_WORDS..];
    let mut words = primary.to_vec();
    words.extend(Encoder::new(&FIELD, PRIMARY_WORDS).check_words(primary));
    words.extend(secondary);

    let encoder = Encoder::new(&FIELD, (SECONDARY_WORDS - secondary.len()) / 2);
    let even_checks = encoder.check_words(&every_second(secondary));
    let odd_checks = encoder.check_words(&every_second(&secondary[1..]));
    for (even, odd) in even_checks.into_iter().zip(odd_checks) {
        words.push(even);
        words.push(odd);
    }
    words
}

fn every_second(words: &[u8]) -> Vec<u8> {
    words.iter().step_by(2).copied().collect()
}

/// One codeword of a long number. The least significant has place 0.
fn word_of(number: u64, place: usize) -> u8 {
    let shifted = number >> (WORD_BITS * place);
    (shifted % (1 << WORD_BITS)) as u8
}
