//! From an encoded bar code or 2D symbol to a mark for the paper, with a diagnostic for whatever is wrong with it.

use tearoff_symbols::{Doubt, Error, Symbol};

use crate::Rule;
use crate::item::Content;
use crate::journal::{Journal, excerpt, say};
use crate::layout::{Layout, Mark};

pub(super) struct SymbolMark {
    pub(super) mark: Mark,
    /// The human-readable line. Empty for 2D symbols.
    pub(super) hri: String,
}

/// The symbol as a mark, if it could be encoded and fits beside `indent`. Otherwise the reason is reported.
///
/// `how_to_narrow` words the help for a symbol that is wider than the room that it is given.
pub(super) fn mark_or_warn(
    encoded: Result<Symbol, Error>,
    indent: i32,
    how_to_narrow: impl FnOnce(&Symbol, i32) -> String,
    layout: &Layout,
    journal: &mut Journal,
) -> Option<SymbolMark> {
    let symbol = match encoded {
        Ok(symbol) => symbol,
        Err(Error { problem, help }) => {
            journal.warn(Rule::SymbolBadData, say!("a symbol is not printed: {problem}"; "{help}"));
            return None;
        }
    };
    let room = layout.room() - indent;
    if symbol.dots.width() > room {
        warn_too_wide(&symbol, room, how_to_narrow, layout, journal);
        return None;
    }
    warn_of_doubt(&symbol, journal);

    let Symbol { format, dots, data, hri, quiet_zone, .. } = symbol;
    let content = Content::Symbol { format, data: data.into(), quiet_zone };
    Some(SymbolMark { mark: Mark::new(dots, content, journal.span), hri })
}

fn warn_too_wide(
    symbol: &Symbol,
    room: i32,
    how_to_narrow: impl FnOnce(&Symbol, i32) -> String,
    layout: &Layout,
    journal: &mut Journal,
) {
    let title = symbol.format.title();
    let width = symbol.dots.width();
    let fits_paper = width <= journal.report.width() as i32;
    let more_room = match (fits_paper, layout.in_page_mode()) {
        (false, _) => "",
        (true, false) => "; or give it the whole line, with no margin (GS L), print width (GS W) or position before it",
        (true, true) => "; or widen the page area with ESC W, and start at its left edge",
    };
    journal.warn(
        Rule::SymbolTooWide,
        say!("the {title} symbol is {width} dots wide and {room} are free, so it is not printed";
             "{}{more_room}", how_to_narrow(symbol, room)),
    );
}

/// Reports a symbol that prints, but may not be the one that its sender meant.
fn warn_of_doubt(symbol: &Symbol, journal: &mut Journal) {
    let Some(doubt) = &symbol.doubt else { return };
    match doubt {
        Doubt::CheckDigit { sent, right } => journal.warn(
            Rule::BadCheckDigit,
            say!("the {} bar code prints with check digit {sent}, so it will not scan", symbol.format.title();
                 "the right digit is {right}; leave it off and the printer works it out"),
        ),
        Doubt::AsciiInSetC { meant } => {
            let scanned = String::from_utf8_lossy(&symbol.data);
            journal.warn(
                Rule::Code128Digits,
                say!("code set C reads each byte as two digits, so {} scans as {}", excerpt(meant), excerpt(&scanned);
                     "send each pair of digits as one byte (12 as 0C), or use {{B (7B 42) in place of {{C"),
            );
        }
        Doubt::OddDigitDropped => journal.warn(
            Rule::SymbolBadData,
            say!("ITF holds pairs of digits, so the last digit is dropped"; "put a 0 before the digits"),
        ),
    }
}
