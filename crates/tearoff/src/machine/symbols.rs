//! Two-dimensional symbols: the commands that set them up, store their data and print them.

use tearoff_escpos::command::{Symbol as Command, SymbolKind};
use tearoff_symbols::{Error, Matrix, Pdf417Correction, QrModel, Symbol};

use super::bar_codes::BarCodes;
use super::clone_symbols::{self, CloneSymbol};
use super::symbol_encoding::{QR_LEVELS, encode_matrix};
use super::symbol_help::how_to_narrow_matrix;
use super::symbol_marks::{SymbolMark, mark_or_warn};
use super::symbol_settings::SymbolSettings;
use super::symbol_size;
use crate::journal::{Journal, say};
use crate::layout::{Anchor, Block, Layout};
use crate::{Profile, Rule};

/// The models of QR code, which the command numbers from 1.
const QR_MODELS: [QrModel; 3] = [QrModel::One, QrModel::Two, QrModel::Micro];

pub(super) struct Symbols {
    settings: SymbolSettings,
    /// `GS Z`: what `ESC Z` prints.
    clone_kind: SymbolKind,
    /// At most one for each kind. On most models the kinds share one storage area, so only one is ever held.
    stored: Vec<StoredData>,
}

struct StoredData {
    kind: SymbolKind,
    data: Vec<u8>,
}

impl Default for Symbols {
    fn default() -> Self {
        Self { settings: SymbolSettings::default(), clone_kind: SymbolKind::Qr, stored: Vec::new() }
    }
}

impl Symbols {
    pub(super) fn initialize(&mut self) {
        *self = Self::default();
    }

    /// The clones' `GS k` symbols take their module size from `bar_codes`.
    pub(super) fn execute(
        &mut self,
        command: Command,
        bar_codes: &BarCodes,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) {
        let settings = &mut self.settings;
        match command {
            Command::SetModule(kind, dots) => settings.set_module(kind, dots),
            Command::SetPdf417Columns(columns) => settings.pdf417.columns = columns,
            Command::SetPdf417Rows(rows) => settings.pdf417.rows = rows,
            Command::SetPdf417RowHeight(modules) => settings.pdf417.row_height = modules,
            Command::SetPdf417Level(level) => settings.pdf417.correction = Pdf417Correction::Level(level),
            Command::SetPdf417Ratio(tenths) => settings.pdf417.correction = Pdf417Correction::Ratio(tenths),
            Command::SetPdf417Truncated(on) => settings.pdf417.truncated = on,
            Command::SetQrModel(number) => settings.qr.model = QR_MODELS[usize::from(number - 1)],
            Command::SetQrLevel(level) => settings.qr.level = QR_LEVELS[usize::from(level)],
            Command::SetMaxiCodeMode(mode) => settings.maxicode_mode = mode,
            Command::SetDataBarWidth(dots) => settings.databar.max_width = Some(dots),
            Command::SetAztecShape { compact, layers } => {
                settings.aztec.compact = compact;
                settings.aztec.layers = layers;
            }
            Command::SetAztecCorrection(percent) => settings.aztec.correction_percent = percent,
            Command::SetDataMatrixShape { rectangular, rows, columns } => {
                settings.data_matrix.rectangular = rectangular;
                settings.data_matrix.rows = rows;
                settings.data_matrix.columns = columns;
            }
            Command::SelectCloneKind(kind) => self.clone_kind = kind,
            Command::Store(kind, data) => self.store(kind, data, profile),
            Command::ReportSize(kind) => {
                let symbol = self.encode_stored(kind, profile, layout, journal).ok();
                let has_data = self.stored_data(kind).is_some();
                symbol_size::report(kind, symbol.as_ref(), has_data, profile, layout, journal);
            }
            Command::Print(SymbolKind::Composite) => warn_composite(journal),

            // The commands below print, and so work only at the start of a line.
            _ if layout.refuses_mid_line(journal, "the symbol is not printed") => {}
            Command::Print(kind) => {
                let encoded = self.encode_stored(kind, profile, layout, journal);
                print(encoded, profile, layout, journal);
            }
            Command::PrintClone { kind, v, r, module, data } => {
                let symbol = CloneSymbol { kind: kind.unwrap_or(self.clone_kind), v, r, module };
                let matrix = symbol.matrix(bar_codes.bar_width(), layout.room());
                let encoded = matrix.and_then(|matrix| encode_matrix(matrix, data, journal));
                print(encoded, profile, layout, journal);
            }
            Command::PrintQrRow { module, codes } => clone_symbols::print_qr_row(module, &codes, layout, journal),
        }
    }

    fn store(&mut self, kind: SymbolKind, data: &[u8], profile: &Profile) {
        if profile.quirks().stores_each_symbol {
            self.stored.retain(|stored| stored.kind != kind);
        } else {
            self.stored.clear();
        }
        self.stored.push(StoredData { kind, data: data.to_vec() });
    }

    fn stored_data(&self, kind: SymbolKind) -> Option<&[u8]> {
        let stored = self.stored.iter().find(|stored| stored.kind == kind)?;
        Some(&stored.data)
    }

    fn encode_stored(
        &self,
        kind: SymbolKind,
        profile: &Profile,
        layout: &Layout,
        journal: &mut Journal,
    ) -> Result<Symbol, Error> {
        let mut data = self.stored_data(kind).ok_or_else(no_data_error)?;
        let settings = &self.settings;
        let matrix = match kind {
            SymbolKind::Qr => settings.qr.matrix(),
            SymbolKind::Pdf417 => settings.pdf417.matrix(layout.room(), profile),
            SymbolKind::MaxiCode => Matrix::MaxiCode { mode: settings.maxicode_mode, dpi: profile.dpi() },
            SymbolKind::DataBar => {
                let first_byte = data.split_off_first().copied();
                settings.databar.matrix(first_byte, layout.room(), profile)
            }
            SymbolKind::Aztec => settings.aztec.matrix(),
            SymbolKind::DataMatrix => settings.data_matrix.matrix(),
            SymbolKind::Composite => {
                warn_composite(journal);
                return Err(no_data_error());
            }
        };
        encode_matrix(matrix, data, journal)
    }
}

fn print(encoded: Result<Symbol, Error>, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
    let indent = 0;
    let Some(SymbolMark { mark, .. }) = mark_or_warn(encoded, indent, how_to_narrow_matrix, layout, journal) else {
        return;
    };
    let height = mark.height();
    let most = symbol_size::greatest_height(profile, layout);
    if height <= most {
        layout.print_block(Block { turnable: true, ..Block::of(mark, Anchor::Hangs) }, journal);
    } else if layout.in_page_mode() {
        journal.warn(
            Rule::SymbolTooWide,
            say!("the symbol is {height} dots tall and the page area has {most}, so it is not printed";
                 "choose a smaller module size, or enlarge the area with ESC W"),
        );
    } else {
        journal.warn(
            Rule::SymbolTooWide,
            say!("the symbol is {height} dots tall and {} prints at most {most}, so it is not printed", profile.name();
                 "make its rows lower, or make it wider so that it needs fewer of them"),
        );
    }
}

fn no_data_error() -> Error {
    Error {
        problem: "no data is stored for it".to_owned(),
        help: "store the data first with function 80 of GS ( k, after any ESC @ or other symbol".to_owned(),
    }
}

fn warn_composite(journal: &mut Journal) {
    journal.warn_not_emulated(|| "GS1 Composite symbols".to_owned());
}
