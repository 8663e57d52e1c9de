//! The reply to `GS ( k` function 82, which gives the size of the stored symbol and says whether it would print.

use tearoff_escpos::command::SymbolKind;
use tearoff_symbols::Symbol;

use crate::Profile;
use crate::journal::Journal;
use crate::layout::Layout;

const HEADER: u8 = 0x37;
const FIELD_SEPARATOR: &str = "\x1f";
/// The third field is the same in every reply.
const FIXED_FIELD: &str = "1";

/// What would come of printing the stored symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Prints,
    NoData,
    BadData,
    TextPending,
    TooLarge,
}

/// `symbol` is what the stored data encodes to, and `has_data` says whether any is stored.
pub(super) fn report(
    kind: SymbolKind,
    symbol: Option<&Symbol>,
    has_data: bool,
    profile: &Profile,
    layout: &Layout,
    journal: &mut Journal,
) {
    let width = symbol.map_or(0, |symbol| symbol.dots.width());
    let height = symbol.map_or(0, |symbol| symbol.dots.height());
    let outcome = if !has_data {
        Outcome::NoData
    } else if symbol.is_none() {
        Outcome::BadData
    } else if layout.has_text_pending() {
        Outcome::TextPending
    } else if width > layout.room() || height > greatest_height(profile, layout) {
        Outcome::TooLarge
    } else {
        Outcome::Prints
    };

    let verdict = if outcome == Outcome::Prints { "0" } else { "1" };
    let mut fields = [&width.to_string(), &height.to_string(), FIXED_FIELD, verdict].join(FIELD_SEPARATOR);
    if matches!(kind, SymbolKind::Composite | SymbolKind::Aztec | SymbolKind::DataMatrix) {
        fields.push_str(error_code(outcome));
    }
    journal.reply(&[&[HEADER, identifier(kind)], fields.as_bytes(), b"\0"]);
}

/// The most rows that a symbol may have: those of the page area, or in standard mode the model's limit.
pub(super) fn greatest_height(profile: &Profile, layout: &Layout) -> i32 {
    let limit = profile.keys().max_symbol_height;
    if layout.in_page_mode() || limit == 0 { layout.headroom() } else { limit.into() }
}

fn identifier(kind: SymbolKind) -> u8 {
    match kind {
        SymbolKind::Pdf417 => 0x2F,
        SymbolKind::Qr => 0x36,
        SymbolKind::MaxiCode => 0x37,
        SymbolKind::DataBar => 0x4F,
        SymbolKind::Composite => 0x50,
        SymbolKind::Aztec => 0x58,
        SymbolKind::DataMatrix => 0x59,
    }
}

fn error_code(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Prints => "0000",
        Outcome::BadData => "1001",
        Outcome::NoData => "1006",
        Outcome::TextPending => "2001",
        Outcome::TooLarge => "2002",
    }
}
