//! Dots on their way to a line, a page or the paper.

use tearoff_raster::Bitmap;

use super::run::Run;
use crate::diagnostic::Span;
use crate::item::{Color, Content};

/// A run of text, an image or a symbol, drawn and upright.
#[derive(Clone, Debug)]
pub(crate) struct Mark {
    pub(super) dots: Bitmap,
    /// The width of its box, which emphasized text inks a little beyond.
    pub(super) width: i32,
    pub(super) span: Span,
    pub(super) color: Color,
    pub(super) content: Content,
}

impl Mark {
    pub(crate) fn new(dots: Bitmap, content: Content, span: Span) -> Self {
        Self { width: dots.width(), dots, span, color: Color::Black, content }
    }

    pub(crate) fn text(run: Run, span: Span) -> Self {
        let dots = run.draw();
        let width = run.width();
        let cells = run.cell_count();
        Self { dots, width, span, color: Color::Black, content: Content::Text { text: run.text, cells } }
    }

    pub(crate) fn width(&self) -> i32 {
        self.width
    }

    pub(crate) fn height(&self) -> i32 {
        self.dots.height()
    }

    pub(super) fn is_text(&self) -> bool {
        matches!(self.content, Content::Text { .. })
    }
}
