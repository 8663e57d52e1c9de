//! One-dimensional bar codes: their settings, and printing them.

mod hri;

use tearoff_escpos::command::{BarCode as Command, BarCodeFault, Fault, Symbology};
use tearoff_glyphs::Face;
use tearoff_symbols::{Bars, Error, Linear, Matrix, Pdf417Correction, Symbol};

use super::symbol_encoding::{bar_code_cost, encode_matrix, linear_encoder, title};
use super::symbol_help::{LEAST_BAR_WIDTH, SentBars, how_to_narrow_matrix};
use super::symbol_marks::{SymbolMark, mark_or_warn};
use crate::diagnostic::Span;
use crate::journal::{Journal, excerpt, say};
use crate::layout::{Anchor, Block, Layout, Pen, Subdots};
use crate::profile::keys::Font;
use crate::{Profile, Rule};

const DEFAULT_HEIGHT: u8 = 162;
/// No longer bar code fits on any paper, so none is drawn to find out.
const LONGEST_DATA: usize = 255;
/// The bytes of `GS k m`.
const HEADER_LENGTH: usize = 3;

/// All sizes are in dots.
pub(super) struct BarCodes {
    /// `GS h`
    height: u8,
    /// `GS ( E` value 105: the quarters of the height that are left out to save paper.
    height_reduction: u8,
    /// `GS w`: the width of a narrow bar.
    bar_width: u8,
    /// `GS x`
    indent: u8,
    hri_above: bool,
    hri_below: bool,
    hri_face: Face,
    pdf417: Pdf417,
    unended: Option<Unended>,
}

/// The last bar code, if it printed before any NUL came.
struct Unended {
    symbology: Symbology,
    span: Span,
}

/// SNBC's PDF417, which `GS k` prints. Its manual gives no defaults.
struct Pdf417 {
    aspect: (u8, u8),
    rows: u8,
    columns: u8,
    module: u8,
    row_height: u8,
    grade: u8,
}

impl BarCodes {
    pub(super) fn new(profile: &Profile, layout: &Layout) -> Self {
        Self {
            height: DEFAULT_HEIGHT,
            height_reduction: 0,
            bar_width: profile.keys().bar_width,
            indent: 0,
            hri_above: false,
            hri_below: false,
            hri_face: layout.first_face(),
            pdf417: Pdf417 { aspect: (1, 2), rows: 0, columns: 0, module: 2, row_height: 6, grade: 2 },
            unended: None,
        }
    }

    pub(super) fn initialize(&mut self, profile: &Profile, layout: &Layout) {
        *self = Self { height_reduction: self.height_reduction, ..Self::new(profile, layout) };
    }

    pub(super) fn set_height_reduction(&mut self, quarters: u8) {
        self.height_reduction = quarters;
    }

    fn printed_height(&self) -> i32 {
        let quarters = 4 - i32::from(self.height_reduction);
        (i32::from(self.height) * quarters / 4).max(1)
    }

    pub(super) fn bar_width(&self) -> u8 {
        self.bar_width
    }

    pub(super) fn execute(&mut self, command: Command, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        match command {
            Command::Print { symbology, data, overlong } => {
                if overlong {
                    warn_overlong(symbology, data.len(), journal.span, journal);
                } else if journal.span.length == HEADER_LENGTH + data.len() {
                    self.unended = Some(Unended { symbology, span: journal.span });
                }
                self.print(symbology, data, profile, layout, journal);
            }
            Command::SetHeight(dots) => self.height = dots,
            Command::SetWidth(dots) => self.bar_width = dots,
            Command::SetOffset(dots) => self.indent = dots,
            Command::SetHriPosition { above, below } => {
                self.hri_above = above;
                self.hri_below = below;
            }
            Command::SetHriFont(number) => match profile.keys().fonts.get(usize::from(number)) {
                Some(Font::Face(face)) => self.hri_face = *face,
                _ => journal.warn_out_of_range(format_args!("font {number}"), || "select font 0 or 1".to_owned()),
            },
            Command::ShapePdf417 { aspect, rows, columns, module, row_height } => {
                self.pdf417 = Pdf417 { aspect, rows, columns, module, row_height, grade: self.pdf417.grade };
            }
            Command::SetPdf417Grade(grade) => self.pdf417.grade = grade,
        }
    }

    /// Sees text. Digits straight after a bar code that printed at its last digit were meant to be part of it.
    pub(super) fn watch_text(&mut self, text: &[u8], journal: &mut Journal) {
        let Some(Unended { symbology, span }) = self.unended.take() else { return };
        if journal.span.offset == span.range().end && text.first().is_some_and(u8::is_ascii_digit) {
            warn_overlong(symbology, span.length - HEADER_LENGTH, span, journal);
        }
    }

    /// A bar code with a byte that its symbology lacks leaves its room blank. On some models, so does any bad data.
    pub(super) fn feed_after_fault(
        &self,
        fault: &Fault,
        profile: &Profile,
        layout: &mut Layout,
        journal: &mut Journal,
    ) {
        let Fault::BadBarCode(_, fault) = fault else { return };
        if matches!(fault, BarCodeFault::Character(_)) || profile.quirks().feeds_rejected_bar_code {
            self.leave_room_blank(layout, journal);
        }
    }

    fn leave_room_blank(&self, layout: &mut Layout, journal: &mut Journal) {
        if !layout.in_page_mode() {
            layout.paper.feed(Subdots::dots(self.printed_height()), journal);
        }
    }

    fn print(&self, symbology: Symbology, data: &[u8], profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        if data.len() > LONGEST_DATA {
            warn_far_too_wide(symbology, data.len(), journal);
            return;
        }
        journal.charge(bar_code_cost(data));
        let indent = i32::from(self.indent);
        let Some(kind) = linear_encoder(symbology) else {
            let encoded = encode_matrix(self.pdf417.matrix(layout.room() - indent), data, journal);
            if let Some(symbol) = mark_or_warn(encoded, indent, how_to_narrow_matrix, layout, journal) {
                layout.print_block(self.block(symbol), journal);
            }
            return;
        };

        let encoded = self.encode(kind, data, profile, journal);
        if encoded.is_err() && profile.quirks().feeds_rejected_bar_code {
            self.leave_room_blank(layout, journal);
        }
        let sent = SentBars {
            kind,
            data,
            plain_code_128: profile.quirks().plain_code_128,
            bar_width: self.bar_width,
            bars_at: &|width| self.bars(width, profile),
        };
        let how_to_narrow = |symbol: &Symbol, room| sent.how_to_narrow(symbol, room);
        let Some(symbol) = mark_or_warn(encoded, indent, how_to_narrow, layout, journal) else { return };

        let pen = Pen::plain(self.hri_face, layout.ascent(self.hri_face));
        let caption = hri::caption(&symbol, symbology, pen, profile);
        let mut block = self.block(symbol);
        if let Some(caption) = caption {
            if self.hri_above {
                block.above = Some(caption.mark(journal.span));
            }
            if self.hri_below {
                block.below = Some(caption.mark(journal.span));
            }
        }
        layout.print_block(block, journal);
    }

    fn block(&self, symbol: SymbolMark) -> Block {
        Block { indent: self.indent.into(), turnable: true, ..Block::of(symbol.mark, Anchor::Stands) }
    }

    /// Encodes the data as this model does, and reports where that makes the symbol hold something else.
    fn encode(&self, kind: Linear, data: &[u8], profile: &Profile, journal: &mut Journal) -> Result<Symbol, Error> {
        let quirks = profile.quirks();
        let bars = self.bars(self.bar_width, profile);
        if quirks.plain_code_128 && kind == Linear::Code128Auto && matches!(data, [b'{', b'A'..=b'C', ..]) {
            warn_of_literal_code_set(data, journal);
        }
        let encoded = tearoff_symbols::linear(kind, data, bars);
        if encoded.is_err()
            && kind == Linear::UpcE
            && quirks.shortens_any_upc_e
            && let Some(digits) = shortened_by_force(data)
        {
            let symbol = tearoff_symbols::linear(kind, &digits, bars)?;
            warn_of_lost_digits(data, &symbol, journal);
            return Ok(Symbol { doubt: None, ..symbol });
        }
        encoded
    }

    /// A profile's list of wide bars starts with the one that goes with the least width.
    fn bars(&self, bar_width: u8, profile: &Profile) -> Bars {
        let wide = profile.keys().wide_bars[usize::from(bar_width - LEAST_BAR_WIDTH)];
        Bars {
            narrow: bar_width.into(),
            wide: wide.into(),
            height: self.printed_height(),
            hri_blanks_functions: !profile.quirks().hri_hides_functions,
            hri_blanks_controls: !profile.quirks().hri_hides_controls,
        }
    }
}

impl Pdf417 {
    fn matrix(&self, max_width: i32) -> Matrix {
        Matrix::Pdf417 {
            columns: self.columns,
            rows: self.rows,
            module: self.module.into(),
            row_height: self.row_height.into(),
            correction: Pdf417Correction::Level(self.grade),
            truncated: false,
            max_width,
            aspect: Some(self.aspect),
            fills_width: false,
        }
    }
}

/// A UPC-A number as UPC-E, without the first four digits of its product number, whether or not they are zeros.
fn shortened_by_force(number: &[u8]) -> Option<Vec<u8>> {
    let is_upc_a = matches!(number.len(), 11 | 12) && number.starts_with(b"0");
    if is_upc_a { Some([&number[..6], &number[10..]].concat()) } else { None }
}

fn warn_of_lost_digits(sent: &[u8], symbol: &Symbol, journal: &mut Journal) {
    journal.warn(
        Rule::SymbolBadData,
        say!("UPC-E cannot shorten {}, which lacks the run of zeros to leave out, so it prints as {}",
             String::from_utf8_lossy(sent), String::from_utf8_lossy(&symbol.data);
             "print this number as UPC-A"),
    );
}

fn warn_of_literal_code_set(data: &[u8], journal: &mut Journal) {
    journal.warn(
        Rule::SymbolBadData,
        say!("this printer chooses Code 128's sets itself, so the bar code holds {}", excerpt(&String::from_utf8_lossy(data));
             "send the bare data, without {{A, {{B or {{C"),
    );
}

fn warn_far_too_wide(symbology: Symbology, length: usize, journal: &mut Journal) {
    journal.warn(
        Rule::SymbolTooWide,
        say!("the {} bar code has {length} characters, which fit on no paper, so it is not printed", title(symbology);
             "shorten its data or put it in a QR code, and check that NUL (00) ends the data where you meant"),
    );
}

fn warn_overlong(symbology: Symbology, length: usize, span: Span, journal: &mut Journal) {
    journal.warn_at(
        Rule::SymbolBadData,
        span,
        say!("the {} bar code ends after {length} characters, and the rest prints as text", title(symbology);
             "send only what the symbology holds and then NUL (00) if m is 0 to 6, or use Code 128"),
    );
}
