//! GS1 DataBar. A row is a list of widths that starts with a space.

mod character;
mod compaction;
mod expanded;
mod gtin;
mod stacked;

pub(crate) use stacked::stacked;

use crate::linear::Pattern;
use crate::symbol::latin1;
use crate::{Error, Format};

const GUARD: [u8; 2] = [1, 1];

/// A [`Pattern`] opens with a bar, so it gets an empty one.
fn pattern(row: &[u8], data: Vec<u8>) -> Pattern {
    Pattern::plain([&[0], row].concat(), data)
}

/// Omnidirectional or Truncated, which differ only in height.
pub(crate) fn omnidirectional(format: Format, data: &[u8]) -> Result<Pattern, Error> {
    let (number, element) = gtin::parse(format, data)?;
    Ok(pattern(&[&GUARD[..], &gtin::halves(number).concat(), &GUARD].concat(), element))
}

pub(crate) fn limited(data: &[u8]) -> Result<Pattern, Error> {
    let (number, element) = gtin::parse(Format::DataBarLimited, data)?;
    if data[0] > b'1' {
        let problem = format!("starts with 0 or 1, not {}", char::from(data[0]));
        return Err(Error::new(Format::DataBarLimited, problem, "print this number as GS1 DataBar Omnidirectional"));
    }
    // Five light modules belong to the right guard.
    Ok(pattern(&[&GUARD[..], &gtin::limited(number), &GUARD, &[5]].concat(), element))
}

pub(crate) fn expanded(data: &[u8]) -> Result<Pattern, Error> {
    let symbol = expanded::encode(Format::DataBarExpanded, data, expanded::MOST_PAIRS)?;
    let row = [&GUARD[..], &symbol.pairs.concat(), &GUARD].concat();
    Ok(Pattern { hri: latin1(&symbol.hri), ..pattern(&row, symbol.data) })
}
