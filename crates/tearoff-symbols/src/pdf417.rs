//! PDF417. rxing compacts the data and computes the check words. The grid is laid out here, since a printer pads to
//! the rows and columns it was given and rxing does not.

pub(crate) mod rows;
pub(crate) mod shape;

use rxing::pdf417::encoder::Compaction;
use rxing::pdf417::encoder::pdf_417_error_correction::generateErrorCorrection;
use rxing::pdf417::encoder::pdf_417_high_level_encoder::encodeHighLevel;

pub(crate) use self::shape::Shape;
use crate::symbol::{enlarged, latin1};
use crate::{Error, Format, Pdf417Correction, Symbol};

const FORMAT: Format = Format::Pdf417;
/// Codeword 900. rxing keeps codewords in strings, each as the character of its number.
const PAD: char = '\u{384}';
/// Modules in a codeword.
pub(crate) const WORD_MODULES: usize = 17;
pub(crate) const MOST_CODEWORDS: usize = 928;
pub(crate) const HIGHEST_LEVEL: usize = 8;
/// All digits, at level 0.
const MOST_BYTES: usize = 2710;
/// Epson's table: the most check words that may be wanted for each of the levels 1 to 7.
const MOST_WANTED_BY_LEVEL: [usize; 7] = [3, 10, 20, 45, 100, 200, 400];

impl Pdf417Correction {
    fn level(self, data_words: usize) -> usize {
        match self {
            Self::Level(level) => level.into(),
            Self::Ratio(tenths) => {
                // This rounds to the nearest whole word.
                let wanted = (data_words * usize::from(tenths) + 5) / 10;
                1 + MOST_WANTED_BY_LEVEL.partition_point(|&most| most < wanted)
            }
        }
    }
}

pub(crate) fn check_words_at(level: usize) -> usize {
    2 << level
}

pub(crate) fn encode(data: &[u8], correction: Pdf417Correction, shape: &Shape) -> Result<Symbol, Error> {
    check_settings(correction, shape)?;
    if data.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    let Some(data_words) = compact(data) else {
        return Err(Error::too_long(FORMAT, data, "at any size", "shorten the data"));
    };
    let level = correction.level(data_words.len());
    let too_long = || {
        let help = "shorten the data, lower the error correction level, or leave rows and columns automatic";
        Error::too_long(FORMAT, data, &format!("at level {level}{}", shape.limit_for_message()), help)
    };
    // One more codeword comes first, and holds the length.
    let needed = 1 + data_words.len() + check_words_at(level);
    let grid = shape.grid_for(needed).ok_or_else(too_long)?;
    let codewords = all_codewords(data_words, level, grid.codewords()).ok_or_else(too_long)?;
    let modules = rows::draw(&codewords, grid, level, shape);
    let dots = enlarged(FORMAT, modules, shape.module, shape.row_height)?;
    Ok(Symbol::new(FORMAT, dots, shape.module, data.to_vec()))
}

fn check_settings(correction: Pdf417Correction, shape: &Shape) -> Result<(), Error> {
    if !shape.is_allowed() {
        let help = "choose up to 30 columns and 3 to 90 rows that make at most 928 codewords, or 0 for automatic";
        return Err(Error::new(FORMAT, format!("cannot be laid out{}", shape.limit_for_message()), help));
    }
    match correction {
        Pdf417Correction::Level(level) if usize::from(level) > HIGHEST_LEVEL => {
            Err(Error::new(FORMAT, format!("has no error correction level {level}"), "choose a level from 0 to 8"))
        }
        _ => Ok(()),
    }
}

/// The data codewords. Byte compaction throughout beats rxing's own mix on some binary data.
fn compact(data: &[u8]) -> Option<Vec<char>> {
    if data.len() > MOST_BYTES {
        return None;
    }
    let text = latin1(data);
    let mut candidates: Vec<Vec<char>> = Vec::new();
    for mode in [Compaction::AUTO, Compaction::BYTE] {
        if let Ok(words) = encodeHighLevel(&text, mode, None, false) {
            candidates.push(words.chars().collect());
        }
    }
    candidates.into_iter().min_by_key(Vec::len)
}

/// Exactly `count` codewords: the length, the data, padding and the check words.
fn all_codewords(data_words: Vec<char>, level: usize, count: usize) -> Option<Vec<usize>> {
    let length = count - check_words_at(level);
    let mut words = vec![char::from_u32(length as u32)?];
    words.extend(data_words);
    words.resize(length, PAD);
    let message = String::from_iter(&words);
    let check_words = generateErrorCorrection(&message, level as u32).ok()?;
    words.extend(check_words.chars());
    Some(words.into_iter().map(|word| word as usize).collect())
}
