//! The cells of a model's fonts, chosen to give the columns that the sources state.

use super::draft::Draft;
use super::entries::{Entries, Font};

const USUAL_FONT_A: &str = "12x24";
const USUAL_FONT_B: &str = "9x17";
/// The cells that tearoff has glyphs for, widest first.
const KNOWN_CELLS: [&str; 4] = ["12x24", "10x24", "9x17", "8x16"];
/// The encoder's size for a font that it has not measured.
const UNKNOWN_SIZE: &str = "0x0";

/// `width` is that of the printed line, in dots.
pub(super) fn derive(draft: &mut Draft, entries: Entries, width: i64) {
    let listed = listed_fonts(entries);
    let mut cells = Vec::new();
    for (number, font) in listed.iter().enumerate() {
        cells.push(cell_of(number, font, width));
    }
    // Every printer has two fonts at least.
    if cells.is_empty() {
        cells.push(USUAL_FONT_A);
    }
    if cells.len() == 1 {
        cells.push(USUAL_FONT_B);
    }
    draft.assume("fonts", cells);

    if listed.iter().all(|font| size_agrees_with_columns(font, width)) {
        draft.mark_sourced("fonts");
    }
}

/// The encoder comes first, since only it knows the fonts' heights.
fn listed_fonts(entries: Entries<'_>) -> Vec<&Font> {
    if let Some(encoder) = entries.encoder {
        encoder.fonts.values().collect()
    } else if let Some(database) = entries.database {
        database.fonts.values().collect()
    } else {
        Vec::new()
    }
}

/// `number` is 0 for Font A.
fn cell_of(number: usize, font: &Font, width: i64) -> &str {
    if let Some(size) = &font.size
        && size != UNKNOWN_SIZE
    {
        return size;
    }
    if number == 0 {
        return USUAL_FONT_A;
    }
    let fitting = KNOWN_CELLS.into_iter().find(|cell| columns(cell, width) == Some(font.columns));
    fitting.unwrap_or(USUAL_FONT_B)
}

fn size_agrees_with_columns(font: &Font, width: i64) -> bool {
    let Some(size) = &font.size else { return false };
    columns(size, width) == Some(font.columns)
}

/// How many cells of a size such as `12x24` fit in a line.
fn columns(cell: &str, line_width: i64) -> Option<i64> {
    let cell_width = cell.split('x').next()?.parse().ok()?;
    line_width.checked_div(cell_width)
}
