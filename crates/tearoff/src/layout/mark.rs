//! Dots on their way to a line, a page or the paper.

use tearoff_raster::Bitmap;

use super::run::{Lettering, Run};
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
    /// Present for text that looks different in another typeface.
    pub(super) lettering: Option<Lettering>,
}

impl Mark {
    pub(crate) fn new(dots: Bitmap, content: Content, span: Span) -> Self {
        Self { width: dots.width(), dots, span, color: Color::Black, content, lettering: None }
    }

    pub(crate) fn text(mut run: Run, span: Span) -> Self {
        let dots = run.draw();
        let width = run.width();
        let cells = run.cell_count();
        let lettering = run.take_lettering();
        Self { dots, width, span, color: run.pen.color, content: Content::Text { text: run.text, cells }, lettering }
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
