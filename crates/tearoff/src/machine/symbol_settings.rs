//! The settings that `GS ( k` keeps for each kind of 2D symbol, and the shape that they ask of the encoder.
//!
//! A module size is in dots. A count of 0 rows, columns or layers leaves the choice to the encoder.

use tearoff_escpos::command::SymbolKind;
use tearoff_symbols::{Matrix, Pdf417Correction, QrLevel, QrModel, Stacked};

use crate::Profile;

/// The first byte of a stacked DataBar's data picks its kind. Any other byte picks the expanded kind.
const DATABAR_STACKED: u8 = 72;
const DATABAR_STACKED_OMNIDIRECTIONAL: u8 = 73;

pub(super) struct SymbolSettings {
    pub(super) pdf417: Pdf417,
    pub(super) qr: Qr,
    pub(super) maxicode_mode: u8,
    pub(super) databar: DataBar,
    pub(super) aztec: Aztec,
    pub(super) data_matrix: DataMatrix,
}

pub(super) struct Pdf417 {
    module: u8,
    pub(super) columns: u8,
    pub(super) rows: u8,
    /// In modules.
    pub(super) row_height: u8,
    pub(super) correction: Pdf417Correction,
    pub(super) truncated: bool,
}

pub(super) struct Qr {
    module: u8,
    pub(super) model: QrModel,
    pub(super) level: QrLevel,
}

pub(super) struct DataBar {
    module: u8,
    /// In dots. With 0, only the free room limits the width. `None` is the model's width at power-on.
    pub(super) max_width: Option<u16>,
}

pub(super) struct Aztec {
    module: u8,
    pub(super) compact: bool,
    pub(super) layers: u8,
    pub(super) correction_percent: u8,
}

pub(super) struct DataMatrix {
    module: u8,
    pub(super) rectangular: bool,
    pub(super) rows: u8,
    pub(super) columns: u8,
}

impl Default for SymbolSettings {
    fn default() -> Self {
        Self {
            pdf417: Pdf417 {
                module: 3,
                columns: 0,
                rows: 0,
                row_height: 3,
                correction: Pdf417Correction::Ratio(1),
                truncated: false,
            },
            qr: Qr { module: 3, model: QrModel::Two, level: QrLevel::L },
            maxicode_mode: 2,
            databar: DataBar { module: 2, max_width: None },
            aztec: Aztec { module: 3, compact: false, layers: 0, correction_percent: 23 },
            data_matrix: DataMatrix { module: 3, rectangular: false, rows: 0, columns: 0 },
        }
    }
}

impl SymbolSettings {
    pub(super) fn set_module(&mut self, kind: SymbolKind, dots: u8) {
        match kind {
            SymbolKind::Pdf417 => self.pdf417.module = dots,
            SymbolKind::Qr => self.qr.module = dots,
            SymbolKind::DataBar => self.databar.module = dots,
            SymbolKind::Aztec => self.aztec.module = dots,
            SymbolKind::DataMatrix => self.data_matrix.module = dots,
            // MaxiCode has one size only, and Composite symbols are not drawn.
            SymbolKind::MaxiCode | SymbolKind::Composite => {}
        }
    }
}

impl Pdf417 {
    /// `room` is the free width in dots.
    pub(super) fn matrix(&self, room: i32, profile: &Profile) -> Matrix {
        let module = i32::from(self.module);
        Matrix::Pdf417 {
            columns: self.columns,
            rows: self.rows,
            module,
            row_height: module * i32::from(self.row_height),
            correction: self.correction,
            truncated: self.truncated,
            max_width: room,
            aspect: None,
            fills_width: profile.quirks().pdf417_fills_width,
        }
    }
}

impl Qr {
    pub(super) fn matrix(&self) -> Matrix {
        Matrix::Qr { model: self.model, level: self.level, least_version: 0, module: self.module.into() }
    }
}

impl DataBar {
    /// `first_byte` is that of the stored data, and `room` the free width in dots.
    pub(super) fn matrix(&self, first_byte: Option<u8>, room: i32, profile: &Profile) -> Matrix {
        let kind = match first_byte {
            Some(DATABAR_STACKED) => Stacked::Plain,
            Some(DATABAR_STACKED_OMNIDIRECTIONAL) => Stacked::Omni,
            _ => Stacked::Expanded,
        };
        let limit = self.max_width.unwrap_or(profile.keys().databar_width);
        let max_width = if limit == 0 { room } else { room.min(limit.into()) };
        Matrix::DataBarStacked { kind, module: self.module.into(), max_width }
    }
}

impl Aztec {
    pub(super) fn matrix(&self) -> Matrix {
        let Self { module, compact, layers, correction_percent } = *self;
        Matrix::Aztec { compact, layers, correction_percent, module: module.into() }
    }
}

impl DataMatrix {
    pub(super) fn matrix(&self) -> Matrix {
        let Self { module, rectangular, rows, columns } = *self;
        Matrix::DataMatrix { rows, columns, rectangular, module: module.into() }
    }
}
