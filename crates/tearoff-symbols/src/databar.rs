//! GS1 DataBar. A row is a list of widths that starts with a space.

mod character;
mod compaction;
mod expanded;
mod general_field;
mod gtin;
mod opening;
mod stacked;

pub(crate) use stacked::stacked;

use crate::linear::Pattern;
use crate::symbol::latin1;
use crate::{Error, Format};

// The heights of a row, in modules. A symbol of one row may be taller.
pub(crate) const OMNIDIRECTIONAL_HEIGHT: i32 = 33;
pub(crate) const TRUNCATED_HEIGHT: i32 = 13;
pub(crate) const LIMITED_HEIGHT: i32 = 10;
pub(crate) const EXPANDED_HEIGHT: i32 = 34;

/// The two narrow elements at each end of a row.
const GUARD: [u8; 2] = [1, 1];
/// The light modules that end Limited, and belong to its right guard.
const LIMITED_END_SPACE: u8 = 5;

/// The widths of a row between its guards. A [`Pattern`] opens with a bar, so they start with an empty one.
fn guarded(inner: &[u8]) -> Vec<u8> {
    let mut widths = vec![0];
    widths.extend(GUARD);
    widths.extend(inner);
    widths.extend(GUARD);
    widths
}

/// Omnidirectional or Truncated, which differ only in height.
pub(crate) fn omnidirectional(format: Format, data: &[u8]) -> Result<Pattern, Error> {
    let item = gtin::parse(format, data)?;
    let halves = gtin::halves(item.number);
    let widths = guarded(&[halves.left, halves.right].concat());
    Ok(Pattern::plain(widths, item.element))
}

pub(crate) fn limited(data: &[u8]) -> Result<Pattern, Error> {
    let item = gtin::parse(Format::DataBarLimited, data)?;
    if data[0] > b'1' {
        let problem = format!("starts with 0 or 1, not {}", char::from(data[0]));
        return Err(Error::new(Format::DataBarLimited, problem, "print this number as GS1 DataBar Omnidirectional"));
    }
    let mut widths = guarded(&gtin::limited(item.number));
    widths.push(LIMITED_END_SPACE);
    Ok(Pattern::plain(widths, item.element))
}

pub(crate) fn expanded(data: &[u8]) -> Result<Pattern, Error> {
    let symbol = expanded::encode(Format::DataBarExpanded, data, expanded::MOST_PAIRS)?;
    let widths = guarded(&symbol.pairs.concat());
    Ok(Pattern { widths, data: symbol.data, hri: latin1(&symbol.hri), doubt: None })
}
