//! 2D and stacked symbols, and their settings.

use crate::{Error, Symbol, aztec, data_matrix, databar, maxicode, pdf417, qr};

/// A 2D or stacked symbology with its settings. Sizes are in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matrix {
    /// QR Code, in the smallest version that holds the data at exactly this level.
    Qr {
        /// Model 1, Model 2 or Micro QR.
        model: QrModel,
        /// The error correction level.
        level: QrLevel,
        /// The smallest version to use; 0 is automatic.
        least_version: u8,
        /// The side of a module.
        module: i32,
    },
    /// PDF417.
    Pdf417 {
        /// Data columns, 1 to 30; 0 is automatic.
        columns: u8,
        /// Rows, 3 to 90; 0 is automatic.
        rows: u8,
        /// The width of a module.
        module: i32,
        /// The height of a row.
        row_height: i32,
        /// How much error correction to add.
        correction: Pdf417Correction,
        /// Whether to leave out the right row indicator and shorten the stop pattern.
        truncated: bool,
        /// The width available to automatic columns.
        max_width: i32,
        /// The height and width to aim for in proportion, when columns and rows are both automatic.
        aspect: Option<(u8, u8)>,
        /// Whether automatic columns are as many as fit, even if fewer would need no more rows.
        fills_width: bool,
    },
    /// Data Matrix ECC 200.
    DataMatrix {
        /// Modules down; 0 is automatic.
        rows: u8,
        /// Modules across; 0 is automatic.
        columns: u8,
        /// Whether an automatic size is a rectangle rather than a square.
        rectangular: bool,
        /// The side of a module.
        module: i32,
    },
    /// Aztec Code.
    Aztec {
        /// Compact rather than full-range.
        compact: bool,
        /// Data layers, up to 4 if compact and otherwise 32; 0 is automatic.
        layers: u8,
        /// The least share of the symbol to spend on error correction.
        correction_percent: u8,
        /// The side of a module.
        module: i32,
    },
    /// MaxiCode, which has a fixed physical size.
    MaxiCode {
        /// 2 to 6.
        mode: u8,
        /// Dots an inch, across and down.
        dpi: (u32, u32),
    },
    /// GS1 DataBar in several rows.
    DataBarStacked {
        /// Which of the three.
        kind: Stacked,
        /// The width of a module.
        module: i32,
        /// The width available to [`Stacked::Expanded`].
        max_width: i32,
    },
}

/// A kind of QR Code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QrModel {
    /// The original, versions 1 to 14.
    One,
    /// The usual one, versions 1 to 40.
    Two,
    /// Micro QR, versions M1 to M4.
    Micro,
}

/// A QR error correction level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QrLevel {
    /// Recovers 7%.
    L,
    /// Recovers 15%.
    M,
    /// Recovers 25%.
    Q,
    /// Recovers 30%.
    H,
}

/// How PDF417's error correction level is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pdf417Correction {
    /// This level, 0 to 8.
    Level(u8),
    /// The level that Epson's table gives for this many tenths of the data codewords.
    Ratio(u8),
}

/// A stacked kind of GS1 DataBar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stacked {
    /// Stacked: 13 digits in two low rows.
    Plain,
    /// Stacked Omnidirectional: 13 digits in two tall rows.
    Omni,
    /// Expanded Stacked: GS1 elements, as for [`Linear::DataBarExpanded`](crate::Linear::DataBarExpanded).
    Expanded,
}

/// Encodes `data`. A symbol may come out wider than its `max_width`, when no layout is narrow enough.
pub fn matrix(kind: Matrix, data: &[u8]) -> Result<Symbol, Error> {
    match kind {
        Matrix::Qr { model, level, least_version, module } => qr::encode(data, model, level, least_version, module),
        Matrix::Pdf417 { columns, rows, module, row_height, correction, truncated, max_width, aspect, fills_width } => {
            let shape = pdf417::Shape { columns, rows, module, row_height, truncated, max_width, aspect, fills_width };
            pdf417::encode(data, correction, &shape)
        }
        Matrix::DataMatrix { rows, columns, rectangular, module } => {
            data_matrix::encode(data, rows, columns, rectangular, module)
        }
        Matrix::Aztec { compact, layers, correction_percent, module } => {
            aztec::encode(data, compact, layers, correction_percent, module)
        }
        Matrix::MaxiCode { mode, dpi } => maxicode::encode(data, mode, dpi),
        Matrix::DataBarStacked { kind, module, max_width } => databar::stacked(kind, data, module, max_width),
    }
}
