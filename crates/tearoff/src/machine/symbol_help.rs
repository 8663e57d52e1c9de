//! What would make a symbol fit, worked out from its data and the settings that it was sent with.

use tearoff_symbols::{Bars, Format, Linear, Symbol};

/// The least width that `GS w` sets.
pub(super) const LEAST_BAR_WIDTH: u8 = 2;
/// Finer modules print, but rarely scan.
const LEAST_MODULE: i32 = 2;
/// The modules across a PDF417 of one column.
const NARROWEST_PDF417: i32 = 86;
/// Code set C makes fewer digits in a row no shorter.
const LEAST_DIGITS_FOR_SET_C: usize = 4;

const USE_SET_C: &str = "digits in code set C: {C (7B 43), then each pair of digits as one byte (12 as 0C)";

/// A bar code as it was sent.
pub(super) struct SentBars<'a> {
    pub(super) kind: Linear,
    pub(super) data: &'a [u8],
    /// The printer chooses Code 128's sets itself.
    pub(super) plain_code_128: bool,
    /// The setting of `GS w`.
    pub(super) bar_width: u8,
    /// The bars that each setting of `GS w` gives.
    pub(super) bars_at: &'a dyn Fn(u8) -> Bars,
}

impl SentBars<'_> {
    pub(super) fn how_to_narrow(&self, symbol: &Symbol, room: i32) -> String {
        if let Some(width) = self.widest_that_fits(self.kind, self.data, room) {
            return format!("narrow the bars with {}", set_width(width));
        }
        if let Some(change) = self.denser_encoding(symbol)
            && let Some(width) = self.widest_that_fits(Linear::Code128Auto, &symbol.data, room)
        {
            if width == self.bar_width {
                return change;
            }
            return format!("{change}, and narrow the bars with {}", set_width(width));
        }
        "it is too wide even with the narrowest bars: shorten its data, or put it in a QR code".to_owned()
    }

    /// How to send the same data so that it takes as little room as Code 128 can make it.
    fn denser_encoding(&self, symbol: &Symbol) -> Option<String> {
        let has_digits = symbol.data.windows(LEAST_DIGITS_FOR_SET_C).any(|bytes| bytes.iter().all(u8::is_ascii_digit));
        match self.kind {
            Linear::Code128 if has_digits => Some(format!("send the {USE_SET_C}")),
            Linear::Code39 | Linear::Code93 | Linear::Codabar | Linear::Itf if self.plain_code_128 => {
                Some("send it as Code 128 (GS k 73)".to_owned())
            }
            Linear::Code39 | Linear::Code93 | Linear::Codabar | Linear::Itf if has_digits => {
                Some(format!("send it as Code 128 (GS k 73), with the {USE_SET_C}"))
            }
            Linear::Code39 | Linear::Code93 | Linear::Codabar => {
                Some("send it as Code 128 (GS k 73), after {B".to_owned())
            }
            _ => None,
        }
    }

    /// The greatest `GS w`, up to the one that is set, at which a bar code fits.
    fn widest_that_fits(&self, kind: Linear, data: &[u8], room: i32) -> Option<u8> {
        (LEAST_BAR_WIDTH..=self.bar_width).rev().find(|&width| {
            let bars = Bars { height: 1, ..(self.bars_at)(width) };
            tearoff_symbols::linear(kind, data, bars).is_ok_and(|symbol| symbol.dots.width() <= room)
        })
    }
}

fn set_width(width: u8) -> String {
    format!("GS w {width} (1D 77 {width:02X})")
}

pub(super) fn how_to_narrow_matrix(symbol: &Symbol, room: i32) -> String {
    if symbol.format == Format::MaxiCode {
        return "MaxiCode has only one size, so use a QR code".to_owned();
    }
    let modules = (symbol.dots.width() / symbol.module.max(1)).max(1);
    let module_that_fits = room / modules;
    if module_that_fits >= LEAST_MODULE {
        format!("choose a module size of {module_that_fits}, the largest that fits")
    } else if symbol.format == Format::Pdf417 && modules > NARROWEST_PDF417 {
        "use fewer columns or less data; with 0 columns and 0 rows, the printer chooses what fits".to_owned()
    } else {
        format!(
            "its {modules} modules do not fit even at {LEAST_MODULE} dots each: shorten its data, or lower its error correction"
        )
    }
}
