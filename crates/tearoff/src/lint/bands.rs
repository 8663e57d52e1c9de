//! Finds blank stripes between the bands of one picture.

use tearoff_raster::{Bitmap, Rect};

use crate::item::Content;
use crate::journal::{Journal, say};
use crate::{Item, Rule};

/// The tallest image that is taken for one band of a picture.
const MAX_BAND_HEIGHT: i32 = 64;

/// The widest gap that is taken for a mistake.
const MAX_GAP: i32 = 64;

/// How an item came onto the paper.
#[derive(Clone, Copy)]
pub(crate) enum Placement {
    /// Through the line buffer, as an `ESC *` band does.
    InLine,
    /// On a line of its own, as a raster image does. `line_spacing` is the gap that one LF would leave above it.
    OwnLine { line_spacing: i32 },
}

#[derive(Default)]
pub(crate) struct Bands {
    /// The last item, if it was an image.
    last: Option<Rect>,
    /// The picture that it belongs to has been reported.
    reported: bool,
}

impl Bands {
    /// Sees each item that is drawn on the paper.
    pub(crate) fn watch(&mut self, item: &Item, placement: Placement, paper: &Bitmap, journal: &mut Journal) {
        if !matches!(item.content, Content::Image) {
            *self = Self::default();
            return;
        }
        let band = item.visible;
        let Some(above) = self.last.replace(band) else { return };
        if !is_same_picture(above, band) {
            self.reported = false;
            return;
        }
        let gap = band.y - above.bottom();
        if self.reported || !is_likely_mistake(gap, placement) || !ink_crosses(above, band, paper) {
            return;
        }
        self.reported = true;
        let help = match placement {
            Placement::InLine => {
                "set the line spacing to 0 with ESC 3 0 (1B 33 00) before the bands, and restore it with ESC 2"
            }
            Placement::OwnLine { .. } => "leave out the LF between the parts: a raster image feeds its own height",
        };
        journal.warn_at(Rule::ImageGap, item.span, say!("{gap} blank rows split the image above this band"; "{help}"));
    }
}

fn is_same_picture(above: Rect, below: Rect) -> bool {
    above.x == below.x && above.width == below.width && above.height <= MAX_BAND_HEIGHT
}

/// Raster images are taken for bands only if exactly one LF lies between them.
fn is_likely_mistake(gap: i32, placement: Placement) -> bool {
    let is_narrow = (1..=MAX_GAP).contains(&gap);
    match placement {
        Placement::InLine => is_narrow,
        Placement::OwnLine { line_spacing } => is_narrow && gap == line_spacing,
    }
}

/// Whether some column has ink on both sides of the gap.
fn ink_crosses(above: Rect, below: Rect, paper: &Bitmap) -> bool {
    let last_row_above = above.bottom() - 1;
    (below.x..below.right()).any(|x| paper.get(x, last_row_above) && paper.get(x, below.y))
}
