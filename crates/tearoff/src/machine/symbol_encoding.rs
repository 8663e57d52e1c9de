//! Which encoder makes each bar code and 2D symbol, and what its work costs.

use tearoff_escpos::command::Symbology;
use tearoff_symbols::{Error, Format, Linear, Matrix, QrLevel, Symbol};

use crate::journal::Journal;
use crate::limits::cost;

/// The error correction levels of QR codes, in the order in which commands number them.
pub(super) const QR_LEVELS: [QrLevel; 4] = [QrLevel::L, QrLevel::M, QrLevel::Q, QrLevel::H];

/// MaxiCode has no module size to set. Its cost is estimated as if it had this one.
const MAXICODE_MODULE: i32 = 2;
/// Aztec's error correction is one block, so it costs the square of the modules, divided by this.
const AZTEC_CORRECTION_DIVISOR: i64 = 5;

/// The encoder of a symbology of `GS k`. PDF417 has none here, since it is a 2D symbol.
pub(super) fn linear_encoder(symbology: Symbology) -> Option<Linear> {
    let linear = match symbology {
        Symbology::UpcA => Linear::UpcA,
        Symbology::UpcE => Linear::UpcE,
        Symbology::Ean13 => Linear::Ean13,
        Symbology::Ean8 => Linear::Ean8,
        Symbology::Code39 => Linear::Code39,
        Symbology::Itf => Linear::Itf,
        Symbology::Codabar => Linear::Codabar,
        Symbology::Code93 => Linear::Code93,
        Symbology::Code128 => Linear::Code128,
        Symbology::Code128Auto => Linear::Code128Auto,
        Symbology::Gs1_128 => Linear::Gs1_128,
        Symbology::DataBar => Linear::DataBar,
        Symbology::DataBarTruncated => Linear::DataBarTruncated,
        Symbology::DataBarLimited => Linear::DataBarLimited,
        Symbology::DataBarExpanded => Linear::DataBarExpanded,
        Symbology::Pdf417 => return None,
    };
    Some(linear)
}

/// A symbology as a message names it.
pub(super) fn title(symbology: Symbology) -> &'static str {
    let format = match symbology {
        Symbology::UpcA => Format::UpcA,
        Symbology::UpcE => Format::UpcE,
        Symbology::Ean13 => Format::Ean13,
        Symbology::Ean8 => Format::Ean8,
        Symbology::Code39 => Format::Code39,
        Symbology::Itf => Format::Itf,
        Symbology::Codabar => Format::Codabar,
        Symbology::Code93 => Format::Code93,
        Symbology::Code128 | Symbology::Code128Auto => Format::Code128,
        Symbology::Gs1_128 => Format::Gs1_128,
        Symbology::DataBar => Format::DataBar,
        Symbology::DataBarTruncated => Format::DataBarTruncated,
        Symbology::DataBarLimited => Format::DataBarLimited,
        Symbology::DataBarExpanded => Format::DataBarExpanded,
        Symbology::Pdf417 => Format::Pdf417,
    };
    format.title()
}

/// The work of encoding a bar code, which is a quarter of that for a 2D symbol with the same data.
pub(super) fn bar_code_cost(data: &[u8]) -> i64 {
    data_cost(data) / 4
}

/// Encodes a 2D symbol, and charges for the work.
pub(super) fn encode_matrix(matrix: Matrix, data: &[u8], journal: &mut Journal) -> Result<Symbol, Error> {
    let encoded = tearoff_symbols::matrix(matrix, data);
    let mut work = data_cost(data);
    if let Ok(symbol) = &encoded {
        work += area_cost(matrix, symbol);
    }
    journal.charge(work);
    encoded
}

fn data_cost(data: &[u8]) -> i64 {
    cost::SYMBOL + data.len() as i64 * cost::SYMBOL_BYTE
}

fn area_cost(matrix: Matrix, symbol: &Symbol) -> i64 {
    let dots = i64::from(symbol.dots.width()) * i64::from(symbol.dots.height());
    let module = i64::from(module_size(matrix));
    let modules = dots / (module * module);
    let bytes = dots / i64::from(u8::BITS);
    let mut work = modules * cost::SYMBOL_MODULE + bytes * cost::DRAWN_BYTE;
    if matches!(matrix, Matrix::Aztec { .. }) {
        work += modules * modules / AZTEC_CORRECTION_DIVISOR;
    }
    work
}

fn module_size(matrix: Matrix) -> i32 {
    match matrix {
        Matrix::Qr { module, .. }
        | Matrix::DataMatrix { module, .. }
        | Matrix::Aztec { module, .. }
        | Matrix::Pdf417 { module, .. }
        | Matrix::DataBarStacked { module, .. } => module,
        Matrix::MaxiCode { .. } => MAXICODE_MODULE,
    }
}
