//! Finds blank stripes between the bands of one picture.

use std::mem;

use tearoff_raster::{Bitmap, Rect};

use crate::item::Content;
use crate::journal::{Journal, say};
use crate::{Item, Rule};

/// The tallest image that is taken for one band of a picture.
const MAX_BAND_HEIGHT: i32 = 64;

/// The widest gap that is taken for a mistake.
const MAX_GAP: i32 = 64;

/// Xprinter's Windows driver sends `GS v 0` bands of this many rows, each followed by `ESC J` of as many or more.
const DRIVER_BAND_ROWS: i32 = 24;
/// The dots across a 58 mm Xprinter.
const NARROW_XPRINTER: i32 = 384;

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
    driver_step: DriverStep,
}

/// How far the last image and what came after it look like Xprinter's driver.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum DriverStep {
    #[default]
    Unlike,
    /// It is a low `GS v 0` band.
    Band,
    /// It is a full band, and `ESC J` has followed with just its rows.
    BandAndFeed,
}

impl Bands {
    /// Sees each item that is drawn on the paper.
    pub(crate) fn watch(&mut self, item: &Item, placement: Placement, paper: &Bitmap, journal: &mut Journal) {
        if !matches!(item.content, Content::Image) {
            *self = Self::default();
            return;
        }
        let band = item.visible;
        let is_raster = journal.name.syntax.is_some_and(|syntax| syntax.name == "GS v 0");
        let step = if is_raster && band.height <= DRIVER_BAND_ROWS { DriverStep::Band } else { DriverStep::Unlike };
        let is_from_driver = mem::replace(&mut self.driver_step, step) == DriverStep::BandAndFeed && is_raster;
        let Some(above) = self.last.replace(band) else { return };
        if !is_same_picture(above, band) {
            self.reported = false;
            return;
        }
        let gap = band.y - above.bottom();
        let is_mistake = is_likely_mistake(gap, placement) || (is_from_driver && (1..=MAX_GAP).contains(&gap));
        if self.reported || !is_mistake || !ink_crosses(above, band, paper) {
            return;
        }
        self.reported = true;
        if is_from_driver {
            warn_of_driver(gap, item, journal);
            return;
        }
        let help = match placement {
            Placement::InLine => {
                "set the line spacing to 0 with ESC 3 0 (1B 33 00) before the bands, and restore it with ESC 2"
            }
            Placement::OwnLine { .. } => "leave out the LF between the parts: a raster image feeds its own height",
        };
        journal.warn_at(Rule::ImageGap, item.span, say!("{gap} blank rows split the image above this band"; "{help}"));
    }

    /// Sees `ESC J`, with the head at `row`. Gives the rows of a low raster band that has only just been printed.
    pub(crate) fn watch_feed(&mut self, units: i32, row: i32) -> Option<i32> {
        let band = self.last?;
        if self.driver_step != DriverStep::Band || band.bottom() != row {
            return None;
        }
        let is_like_driver = units == DRIVER_BAND_ROWS && band.height == DRIVER_BAND_ROWS;
        self.driver_step = if is_like_driver { DriverStep::BandAndFeed } else { DriverStep::Unlike };
        Some(band.height)
    }
}

fn warn_of_driver(gap: i32, band: &Item, journal: &mut Journal) {
    let profile = if band.whole.width <= NARROW_XPRINTER { "xprinter-xp-58" } else { "xprinter-xp-t80q" };
    journal.warn_at(
        Rule::ImageGap,
        band.span,
        say!("{gap} blank rows split the image above this band: it looks like the output of Xprinter's Windows driver";
             "if it goes to an Xprinter, use -p {profile}, which joins the bands; \
              for this printer, install its own driver, or leave out the ESC J 24 after each band"),
    );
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
