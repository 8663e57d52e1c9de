//! One-dimensional bar codes, and the text that goes with them, which the manuals call HRI.

use tearoff_escpos::command::{BarCode as Command, BarCodeFault, Fault, Symbology};
use tearoff_glyphs::Face;
use tearoff_symbols::{Bars, Matrix, Pdf417Correction};

use super::symbol_encoding::{bar_code_cost, encode_matrix, linear_encoder, title};
use super::symbol_marks::{SymbolMark, mark_or_warn};
use crate::journal::{Journal, say};
use crate::layout::{Anchor, Block, Layout, Mark, Pen, Run, Subdots};
use crate::profile::keys::Font;
use crate::{Profile, Rule};

const DEFAULT_HEIGHT: u8 = 162;
/// The least width that `GS w` sets. A profile's list of wide bars starts with the one that goes with it.
const LEAST_BAR_WIDTH: u8 = 2;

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
                    warn_overlong(symbology, data.len(), journal);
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

    /// A bar code with a byte that its symbology lacks leaves its room blank. Other faults feed nothing.
    pub(super) fn feed_after_fault(&self, fault: &Fault, layout: &mut Layout, journal: &mut Journal) {
        let has_bad_byte = matches!(fault, Fault::BadBarCode(_, BarCodeFault::Character(_)));
        if has_bad_byte && !layout.in_page_mode() {
            layout.paper.feed(Subdots::dots(self.printed_height()), journal);
        }
    }

    fn print(&self, symbology: Symbology, data: &[u8], profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
        let indent = i32::from(self.indent);
        let encoded = match linear_encoder(symbology) {
            Some(linear) => tearoff_symbols::linear(linear, data, self.bars(profile)),
            None => encode_matrix(self.pdf417.matrix(layout.room() - indent), data, journal),
        };
        journal.charge(bar_code_cost(data));
        let Some(SymbolMark { mark, hri }) = mark_or_warn(encoded, indent, layout, journal) else { return };

        let mut block = Block { indent, turnable: true, ..Block::of(mark, Anchor::Stands) };
        if !hri.is_empty() {
            let pen = Pen::plain(self.hri_face, layout.ascent(self.hri_face));
            if self.hri_above {
                block.above = Some(Mark::text(Run::of(&hri, pen), journal.span));
            }
            if self.hri_below {
                block.below = Some(Mark::text(Run::of(&hri, pen), journal.span));
            }
        }
        layout.print_block(block, journal);
    }

    fn bars(&self, profile: &Profile) -> Bars {
        let wide = profile.keys().wide_bars[usize::from(self.bar_width - LEAST_BAR_WIDTH)];
        Bars {
            narrow: self.bar_width.into(),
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
        }
    }
}

fn warn_overlong(symbology: Symbology, length: usize, journal: &mut Journal) {
    journal.warn(
        Rule::SymbolBadData,
        say!("the {} bar code ends after {length} characters, and the rest prints as text", title(symbology);
             "send only what the symbology holds, or use Code 128"),
    );
}
