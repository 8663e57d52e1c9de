//! The text that goes with a bar code, which the manuals call HRI: what each model prints, and how far apart.

use tearoff_escpos::command::Symbology;

use crate::Profile;
use crate::layout::{Caption, Pen};
use crate::machine::symbol_marks::SymbolMark;

/// The HRI text of a symbol, if it has any.
pub(super) fn caption(symbol: &SymbolMark, symbology: Symbology, pen: Pen, profile: &Profile) -> Option<Caption> {
    if symbol.hri.is_empty() {
        return None;
    }
    let quirks = profile.quirks();
    let text = match symbology {
        Symbology::UpcA if quirks.upc_a_hri_adds_zero => format!("0{}", symbol.hri),
        // Without the leading 0 and the check digit.
        Symbology::UpcE if quirks.upc_e_hri_is_short => symbol.hri[1..symbol.hri.len() - 1].to_owned(),
        _ => symbol.hri.clone(),
    };
    if !quirks.spreads_hri {
        return Some(Caption { text, pen, has_halves: false });
    }

    let has_halves = quirks.splits_hri && matches!(symbology, Symbology::UpcA | Symbology::Ean8);
    // Halves have a blank cell between them, and in the photo they keep a whole cell from each end of the bars.
    let spare_cells = if has_halves { 3 } else { 1 };
    let pitch = symbol.mark.width() / (text.chars().count() as i32 + spare_cells);
    let space = (pitch - pen.width).max(0);
    let pen = Pen { left_space: space / 2, right_space: space - space / 2, ..pen };
    Some(Caption { text, pen, has_halves })
}
