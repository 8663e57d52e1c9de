//! Puts drawn accents on thermal letters. A capital fills its cell, so it shrinks to make room, as on a real printer.

use super::Letters;
use crate::fonts::accents::{Accents, Parts};
use crate::fonts::glyph::Glyph;

/// Their caron is written as an apostrophe, so they come whole from the outline font.
const WITH_APOSTROPHE: &str = "ďľťĽ";

/// Where a tall accent shrinks a capital to the height of a small letter, these shrink further to stay different.
const LIKE_THEIR_CAPITALS: &str = "oơuư";

/// The cedilla and the ogonek, which hang from their letter.
const HOOKS: [char; 2] = ['\u{327}', '\u{328}'];

/// `None` unless `c` is a letter with accents that are all drawn, and that all have room.
pub(super) fn compose(c: char, letters: &Letters, accents: &Accents) -> Option<Glyph> {
    // Latvian writes the comma of this letter above it, where it looks much like an acute.
    let parts = Parts::of(if c == 'ģ' { 'ǵ' } else { c })?;
    if WITH_APOSTROPHE.contains(c) || (parts.above.is_empty() && parts.below.is_empty()) {
        return None;
    }
    let base = without_dot(&parts);
    let mut glyph = letters.below_row(base, 0)?;
    let letter_end = glyph.ink_rows().end;

    if !parts.above.is_empty() {
        let accent = accents.drawing(&parts.above)?;
        let top = (accent.ink_rows().len() + 1).min(letters.metrics.small_top);
        glyph = letters.below_row(base, top)?;
        if top == letters.metrics.small_top && LIKE_THEIR_CAPITALS.contains(base) {
            glyph = glyph.starting_no_higher(top + 1);
        }
        let letter_top = glyph.ink_rows().start.max(top);
        glyph.overlay(&in_cell(accent, &glyph).ending_at(letter_top - 1));
    }
    if !parts.below.is_empty() {
        let accent = accents.drawing(&parts.below)?;
        let gap = usize::from(!HOOKS.contains(&parts.below[0]));
        let room = glyph.rows.len().checked_sub(letter_end + gap)?;
        if room == 0 {
            return None;
        }
        let squeezed = in_cell(accent, &glyph).ending_at(room);
        glyph.overlay(&squeezed.ending_at(letter_end + gap + squeezed.ink_rows().len()));
    }
    Some(glyph)
}

/// The letter under the accents. An accent above takes the place of a dot.
fn without_dot(parts: &Parts) -> char {
    match parts.base {
        'j' if !parts.above.is_empty() => 'ȷ',
        'і' if !parts.above.is_empty() => 'ı',
        base => base,
    }
}

/// The accent in a cell as tall as the letter's.
fn in_cell(accent: &Glyph, letter: &Glyph) -> Glyph {
    let mut fitted = accent.clone();
    fitted.rows.resize(letter.rows.len(), 0);
    fitted
}
