//! Describes the commands for bar codes and 2D symbols.

use tearoff_escpos::command::{BarCode, Symbol, SymbolKind, Symbology};

use super::phrases::{count, count_or_automatic, data, list};
use super::text::font_letter;

const MICRO_QR: u8 = 3;

pub(super) fn bar_code(command: BarCode) -> String {
    match command {
        BarCode::Print { symbology, data: bytes, .. } => {
            format!("{} bar code, {}", symbology_name(symbology), data(bytes))
        }
        BarCode::SetHeight(dots) => format!("bar height {}", count(dots, "dot")),
        BarCode::SetWidth(dots) => format!("bar width {}", count(dots, "dot")),
        BarCode::SetOffset(dots) => format!("bar code offset {}", count(dots, "dot")),
        BarCode::SetHriPosition { above, below } => {
            let place = match (above, below) {
                (true, true) => "above and below",
                (true, false) => "above",
                (false, true) => "below",
                (false, false) => "off",
            };
            format!("HRI text {place}")
        }
        BarCode::SetHriFont(number) => format!("HRI font {}", font_letter(number)),
        BarCode::ShapePdf417 { aspect: (height, width), rows, columns, module, row_height } => format!(
            "PDF417 shape: ratio {height}:{width}, up to {} and {}, module width {module}, row height {row_height}",
            count(rows, "row"),
            count(columns, "column")
        ),
        BarCode::SetPdf417Grade(level) => format!("PDF417 error correction level {level}"),
    }
}

pub(super) fn symbology_name(symbology: Symbology) -> &'static str {
    match symbology {
        Symbology::UpcA => "UPC-A",
        Symbology::UpcE => "UPC-E",
        Symbology::Ean13 => "EAN-13",
        Symbology::Ean8 => "EAN-8",
        Symbology::Code39 => "Code 39",
        Symbology::Itf => "ITF",
        Symbology::Codabar => "Codabar",
        Symbology::Code93 => "Code 93",
        Symbology::Code128 | Symbology::Code128Auto => "Code 128",
        Symbology::Gs1_128 => "GS1-128",
        Symbology::DataBar => "DataBar",
        Symbology::DataBarTruncated => "DataBar Truncated",
        Symbology::DataBarLimited => "DataBar Limited",
        Symbology::DataBarExpanded => "DataBar Expanded",
        Symbology::Pdf417 => "PDF417",
    }
}

pub(super) fn symbol(command: &Symbol) -> Option<String> {
    let description = match *command {
        Symbol::SetModule(kind, dots) => format!("{} module size {}", kind_name(kind), count(dots, "dot")),
        Symbol::SetPdf417Columns(columns) => format!("PDF417 with {}", count_or_automatic(columns, "column")),
        Symbol::SetPdf417Rows(rows) => format!("PDF417 with {}", count_or_automatic(rows, "row")),
        Symbol::SetPdf417RowHeight(modules) => format!("PDF417 row height {}", count(modules, "module")),
        Symbol::SetPdf417Level(level) => format!("PDF417 error correction level {level}"),
        Symbol::SetPdf417Ratio(tenths) => format!("PDF417 error correction {}% of the data", u32::from(tenths) * 10),
        Symbol::SetPdf417Truncated(is_truncated) => {
            format!("{} PDF417", if is_truncated { "truncated" } else { "standard" })
        }
        Symbol::SetQrModel(MICRO_QR) => "QR model: Micro QR".to_owned(),
        Symbol::SetQrModel(model) => format!("QR model {model}"),
        Symbol::SetQrLevel(level) => format!("QR error correction {}", qr_level(level)),
        Symbol::SetMaxiCodeMode(mode) => format!("MaxiCode mode {mode}"),
        Symbol::SetDataBarWidth(0) => "stacked DataBar with no limit on its width".to_owned(),
        Symbol::SetDataBarWidth(dots) => format!("stacked DataBar up to {} wide", count(dots, "dot")),
        Symbol::SetAztecShape { compact, layers } => {
            format!(
                "{} Aztec with {}",
                if compact { "compact" } else { "full-range" },
                count_or_automatic(layers, "layer")
            )
        }
        Symbol::SetAztecCorrection(percent) => format!("Aztec error correction {percent}%"),
        Symbol::SetDataMatrixShape { rectangular, rows, columns } => {
            format!("{} Data Matrix with {}", if rectangular { "rectangular" } else { "square" }, grid(rows, columns))
        }
        Symbol::Store(SymbolKind::DataBar, [kind, bytes @ ..]) => {
            format!("store DataBar data of kind {kind}, {}", data(bytes))
        }
        Symbol::Store(kind, bytes) => format!("store {} data, {}", kind_name(kind), data(bytes)),
        Symbol::Print(_) | Symbol::ReportSize(_) => return None,
        Symbol::SelectCloneKind(kind) => format!("symbol of ESC Z: {}", kind_name(kind)),
        Symbol::PrintClone { kind, v, r, module, data: bytes } => {
            let module = module.map(|dots| format!(", module size {}", count(dots, "dot"))).unwrap_or_default();
            format!("{}{module}, {}", clone_shape(kind, v, r), data(bytes))
        }
        Symbol::PrintQrRow { module, ref codes } => {
            let codes = list(codes.iter().map(|code| format!("{} at dot {}", data(code.data), code.x)));
            format!("QR codes side by side, module size {}: {codes}", count(module, "dot"))
        }
    };
    Some(description)
}

fn grid(rows: u8, columns: u8) -> String {
    format!("{} and {}", count_or_automatic(rows, "row"), count_or_automatic(columns, "column"))
}

/// What `v` and `r` mean depends on the kind, which `ESC Z` leaves to an earlier `GS Z`.
fn clone_shape(kind: Option<SymbolKind>, v: u8, r: u8) -> String {
    let level = if r.is_ascii_uppercase() { char::from(r).to_string() } else { r.to_string() };
    match kind {
        Some(SymbolKind::Qr) => format!("QR code, version {v}, error correction {level}"),
        Some(SymbolKind::DataMatrix) => format!("Data Matrix with {}", grid(v, r)),
        Some(_) => format!("PDF417 with {}, error correction {r}", count_or_automatic(v, "column")),
        None => format!("2D symbol, version or size {v}, error correction {level}"),
    }
}

fn qr_level(level: u8) -> char {
    "LMQH".chars().nth(level.into()).unwrap_or('?')
}

fn kind_name(kind: SymbolKind) -> &'static str {
    match kind {
        SymbolKind::Pdf417 => "PDF417",
        SymbolKind::Qr => "QR",
        SymbolKind::MaxiCode => "MaxiCode",
        SymbolKind::DataBar => "DataBar",
        SymbolKind::Composite => "Composite",
        SymbolKind::Aztec => "Aztec",
        SymbolKind::DataMatrix => "Data Matrix",
    }
}
