//! Bar codes and 2D symbols.

/// The one-dimensional symbologies of `GS k`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbology {
    UpcA,
    UpcE,
    Ean13,
    Ean8,
    Code39,
    Itf,
    Codabar,
    Code93,
    Code128,
    Gs1_128,
    DataBar,
    DataBarTruncated,
    DataBarLimited,
    DataBarExpanded,
    Code128Auto,
    /// SNBC's PDF417, shaped by `GS p` and `GS q`.
    Pdf417,
}

/// `GS k` and its settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BarCode<'a> {
    /// `GS k`. `overlong` says that more digits follow than the symbology holds.
    Print { symbology: Symbology, data: &'a [u8], overlong: bool },
    /// `GS h`
    SetHeight(u8),
    /// `GS w`, in dots.
    SetWidth(u8),
    /// `GS x`
    SetOffset(u8),
    /// `GS H`
    SetHriPosition { above: bool, below: bool },
    /// `GS f`
    SetHriFont(u8),
    /// `GS p`
    ShapePdf417 { aspect: (u8, u8), rows: u8, columns: u8, module: u8, row_height: u8 },
    /// `GS q`
    SetPdf417Grade(u8),
}

/// The `cn` of `GS ( k`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Pdf417,
    Qr,
    MaxiCode,
    DataBar,
    Composite,
    Aztec,
    DataMatrix,
}

/// Setting up, storing and printing 2D symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Symbol<'a> {
    /// `GS ( k` function 67.
    SetModule(SymbolKind, u8),
    SetPdf417Columns(u8),
    SetPdf417Rows(u8),
    SetPdf417RowHeight(u8),
    SetPdf417Level(u8),
    SetPdf417Ratio(u8),
    SetPdf417Truncated(bool),
    /// 1, 2, or 3 for Micro QR.
    SetQrModel(u8),
    /// 0 to 3 for L to H.
    SetQrLevel(u8),
    SetMaxiCodeMode(u8),
    SetDataBarWidth(u16),
    SetAztecShape {
        compact: bool,
        layers: u8,
    },
    SetAztecCorrection(u8),
    SetDataMatrixShape {
        rectangular: bool,
        rows: u8,
        columns: u8,
    },
    /// `GS ( k` function 80. DataBar's data opens with the byte that picks its kind.
    Store(SymbolKind, &'a [u8]),
    /// `GS ( k` function 81.
    Print(SymbolKind),
    /// `GS ( k` function 82.
    ReportSize(SymbolKind),
    /// `GS Z`
    SelectCloneKind(SymbolKind),
    /// `ESC Z`, which has no `kind` of its own, and `GS k` 32-34 and 97-99, which have no `module`.
    PrintClone {
        kind: Option<SymbolKind>,
        v: u8,
        r: u8,
        module: Option<u8>,
        data: &'a [u8],
    },
    /// `US Q`
    PrintQrRow {
        module: u8,
        codes: Vec<PlacedQr<'a>>,
    },
}

/// One of the QR codes that `US Q` prints side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlacedQr<'a> {
    pub x: u16,
    pub level: u8,
    pub version: u8,
    pub data: &'a [u8],
}
