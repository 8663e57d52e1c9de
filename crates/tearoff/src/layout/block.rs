//! An image or a symbol with its captions, which takes a line of its own in standard mode.

use super::mark::Mark;

/// How a block meets the print position in page mode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Anchor {
    /// Its bottom row is the position's, and the position moves to its right.
    Stands,
    /// As `Stands`, but the position stays.
    StandsStill,
    /// Its top row is the position's, and the position moves to its right.
    Hangs,
}

/// A mark, with any text that goes above and below it.
pub(crate) struct Block {
    pub(crate) mark: Mark,
    pub(crate) above: Option<Mark>,
    pub(crate) below: Option<Mark>,
    pub(crate) anchor: Anchor,
    /// Dots left blank before it.
    pub(crate) indent: i32,
    /// `ESC {` turns it.
    pub(crate) turnable: bool,
    /// `ESC a` moves it.
    pub(crate) justified: bool,
    /// The print area stretches to hold all of it.
    pub(crate) widens_area: bool,
    /// The width of one of its bits, which any print area stretches to hold.
    pub(crate) bit_width: i32,
}

impl Block {
    pub(crate) fn of(mark: Mark, anchor: Anchor) -> Self {
        Self {
            mark,
            above: None,
            below: None,
            anchor,
            indent: 0,
            turnable: false,
            justified: true,
            widens_area: false,
            bit_width: 1,
        }
    }

    pub(super) fn height_above(&self) -> i32 {
        self.above.as_ref().map_or(0, Mark::height)
    }

    /// The height of the mark and its captions together.
    pub(super) fn height(&self) -> i32 {
        let height_below = self.below.as_ref().map_or(0, Mark::height);
        self.height_above() + self.mark.height() + height_below
    }

    /// The mark and its captions, from the top down.
    pub(super) fn into_parts(self) -> impl Iterator<Item = Mark> {
        [self.above, Some(self.mark), self.below].into_iter().flatten()
    }
}
