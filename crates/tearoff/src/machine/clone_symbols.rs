//! The clones' 2D symbols, whose settings and data come in one command: `ESC Z`, `GS k` and `US Q`.

use tearoff_escpos::command::{PlacedQr, SymbolKind};
use tearoff_symbols::{Error, Matrix, Pdf417Correction, QrLevel, QrModel};

use super::symbol_encoding::{QR_LEVELS, encode_matrix};
use super::symbol_help::how_to_narrow_matrix;
use super::symbol_marks::mark_or_warn;
use crate::journal::Journal;
use crate::layout::{Anchor, Block, Layout};

const MAX_QR_VERSION: u8 = 40;
const MAX_PDF417_COLUMNS: u8 = 30;
const MAX_PDF417_LEVEL: u8 = 8;
/// In modules.
const PDF417_ROW_HEIGHT: i32 = 3;

/// The parameters of `ESC Z` or `GS k`. The manuals call two of them `v` and `r`, whose meaning depends on the kind.
pub(super) struct CloneSymbol {
    pub(super) kind: SymbolKind,
    /// A QR code's version, a Data Matrix's rows or a PDF417's columns.
    pub(super) v: u8,
    /// A Data Matrix's columns, or the level of error correction.
    pub(super) r: u8,
    /// Only `ESC Z` has a module size of its own.
    pub(super) module: Option<u8>,
}

impl CloneSymbol {
    /// `bar_width` is the module size of `GS k`, and `room` the free width in dots.
    pub(super) fn matrix(&self, bar_width: u8, room: i32) -> Result<Matrix, Error> {
        let module = i32::from(self.module.unwrap_or(bar_width));
        match self.kind {
            SymbolKind::Qr => self.qr(module),
            SymbolKind::DataMatrix => Ok(self.data_matrix(module)),
            _ => self.pdf417(module, room),
        }
    }

    fn qr(&self, module: i32) -> Result<Matrix, Error> {
        let version = self.v;
        match self.qr_level() {
            Some(level) if version <= MAX_QR_VERSION => {
                Ok(Matrix::Qr { model: QrModel::Two, level, least_version: version, module })
            }
            _ => Err(self.error("send a version from 0 to 40, and a level: L, M, Q or H for ESC Z, 1 to 4 for GS k")),
        }
    }

    /// The level is a letter or a number. `ESC Z` counts from 0, and `GS k` from 1.
    fn qr_level(&self) -> Option<QrLevel> {
        let is_esc_z = self.module.is_some();
        let first_number = if is_esc_z { 0 } else { 1 };
        match self.r {
            b'L' => Some(QrLevel::L),
            b'M' => Some(QrLevel::M),
            b'Q' => Some(QrLevel::Q),
            b'H' => Some(QrLevel::H),
            number => {
                let index = number.checked_sub(first_number)?;
                QR_LEVELS.get(usize::from(index)).copied()
            }
        }
    }

    fn data_matrix(&self, module: i32) -> Matrix {
        let rows = self.v;
        // With no rows given, the printer chooses the columns too.
        let columns = if rows == 0 { 0 } else { self.r };
        Matrix::DataMatrix { rows, columns, rectangular: columns > rows, module }
    }

    fn pdf417(&self, module: i32, room: i32) -> Result<Matrix, Error> {
        let columns = self.v;
        let level = self.r;
        if columns > MAX_PDF417_COLUMNS || level > MAX_PDF417_LEVEL {
            return Err(self.error("send 0 to 30 columns, and a level from 0 to 8"));
        }
        Ok(Matrix::Pdf417 {
            columns,
            rows: 0,
            module,
            row_height: PDF417_ROW_HEIGHT * module,
            correction: Pdf417Correction::Level(level),
            truncated: false,
            max_width: room,
            aspect: None,
            fills_width: false,
        })
    }

    fn error(&self, help: &str) -> Error {
        Error { problem: format!("its parameters are {} and {}", self.v, self.r), help: help.to_owned() }
    }
}

/// `US Q`. Prints each code from the same row, and ends below the tallest.
pub(super) fn print_qr_row(module: u8, codes: &[PlacedQr], layout: &mut Layout, journal: &mut Journal) {
    let mut blocks = Vec::new();
    for code in codes {
        let level = QR_LEVELS[usize::from(code.level)];
        let matrix = Matrix::Qr { model: QrModel::Two, level, least_version: code.version, module: module.into() };
        let encoded = encode_matrix(matrix, code.data, journal);
        let indent = i32::from(code.x);
        if let Some(symbol) = mark_or_warn(encoded, indent, how_to_narrow_matrix, layout, journal) {
            blocks.push(Block { indent, justified: false, ..Block::of(symbol.mark, Anchor::Hangs) });
        }
    }

    blocks.sort_by_key(|block| block.mark.height());
    let mut last_height = 0;
    for block in blocks {
        layout.back_up(last_height);
        last_height = block.mark.height();
        layout.print_block(block, journal);
    }
}
