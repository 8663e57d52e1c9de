//! What is printed on paper merely because it passes the head: the watermark and vertical rules.

use tearoff_raster::{Bitmap, Rect, dither};

use super::strokes::strokes;
use crate::journal::Journal;
use crate::limits::cost;

const MAX_RULES: usize = 32;

/// The work for one row of a vertical rule, which has up to two strokes.
const RULE_ROW_COST: i64 = cost::DOT * 2;

#[derive(Default)]
pub(crate) struct Overlay {
    watermark: Option<Watermark>,
    rules: Vec<VerticalRule>,
}

struct VerticalRule {
    x: i32,
    pen: u8,
}

struct Watermark {
    /// Repeated down the paper.
    tile: Bitmap,
    x: i32,
    enabled: bool,
    /// On each receipt, it starts with the first thing that is printed.
    from_first_print: bool,
    /// The tile's row under the head, or `None` while it waits for printing to start.
    tile_row: Option<i32>,
}

impl Overlay {
    /// `darkness` of every 256 dots of the picture print.
    pub(crate) fn set_watermark(&mut self, picture: &Bitmap, x: i32, darkness: u8, from_first_print: bool) {
        let is_inked = |x, y| picture.get(x, y) && dither(x, y, darkness.into());
        let tile = Bitmap::from_fn(picture.width(), picture.height(), is_inked);
        let tile_row = if from_first_print { None } else { Some(0) };
        self.watermark = Some(Watermark { tile, x, enabled: true, from_first_print, tile_row });
    }

    /// Whether the watermark is on, if one is set.
    pub(crate) fn watermark_switch(&mut self) -> Option<&mut bool> {
        let watermark = self.watermark.as_mut()?;
        Some(&mut watermark.enabled)
    }

    /// Starts a vertical rule, in the place of any that runs there.
    pub(super) fn start_rule(&mut self, x: i32, pen: u8, journal: &mut Journal) {
        self.stop_rule(x);
        if self.rules.len() < MAX_RULES {
            self.rules.push(VerticalRule { x, pen });
        } else {
            journal.warn_out_of_range("one more vertical rule", || format!("keep at most {MAX_RULES} running"));
        }
    }

    pub(super) fn stop_rule(&mut self, x: i32) {
        self.rules.retain(|rule| rule.x != x);
    }

    pub(super) fn note_printing(&mut self) {
        if let Some(watermark) = &mut self.watermark
            && watermark.tile_row.is_none()
        {
            watermark.tile_row = Some(0);
        }
    }

    pub(super) fn note_cut(&mut self) {
        if let Some(watermark) = &mut self.watermark
            && watermark.from_first_print
        {
            watermark.tile_row = None;
        }
    }

    /// Whether it has nothing to print.
    pub(super) fn is_idle(&self) -> bool {
        let has_watermark = self.watermark.as_ref().is_some_and(|watermark| watermark.enabled);
        self.rules.is_empty() && !has_watermark
    }

    /// Prints on the rows that have just passed the head.
    pub(super) fn print(&mut self, paper: &mut Bitmap, passed: Rect, journal: &mut Journal) {
        for rule in &self.rules {
            rule.print(paper, passed, journal);
        }
        if let Some(watermark) = &mut self.watermark
            && watermark.enabled
        {
            watermark.print(paper, passed, journal);
        }
    }
}

impl VerticalRule {
    fn print(&self, paper: &mut Bitmap, passed: Rect, journal: &mut Journal) {
        journal.charge(i64::from(passed.height) * RULE_ROW_COST);
        for stroke in strokes(self.pen) {
            paper.fill(Rect::new(self.x + stroke.inset, passed.y, stroke.thickness, passed.height));
        }
    }
}

impl Watermark {
    fn print(&mut self, paper: &mut Bitmap, passed: Rect, journal: &mut Journal) {
        let Some(tile_row) = self.tile_row else { return };
        journal.charge(i64::from(passed.height) * self.tile.stride() as i64 * cost::DRAWN_BYTE);
        let first_top = passed.y - tile_row;
        for top in (first_top..passed.bottom()).step_by(self.tile.height() as usize) {
            paper.blit_clipped(&self.tile, self.x, top, passed);
        }
        self.tile_row = Some((tile_row + passed.height) % self.tile.height());
    }
}
