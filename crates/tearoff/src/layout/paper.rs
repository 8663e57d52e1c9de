//! The paper: the dots printed so far, the head's place on it, and the cutter above the head.

use std::mem;

use tearoff_raster::{Bitmap, Cut, Rect};

use super::imprint::{Imprint, Surface};
use super::imprints::Imprints;
use super::overlay::Overlay;
use super::passes::Passes;
use super::units::Subdots;
use crate::job::Strip;
use crate::journal::Journal;
use crate::limits::cost;
use crate::{EventKind, Item, Limit, Profile, lint};

/// The rows of a long receipt.
const LONG_RECEIPT: i32 = 3000;

/// An inch and a metre in tenths of a millimetre.
const INCH: i64 = 254;
const METRE: i64 = 10_000;

/// The dots across 80 mm paper. Wider paper gets fewer rows, so that the limit on paper also bounds memory.
const USUAL_WIDTH: i64 = 576;

/// No limit allows more rows than this, which keeps sums of rows far from overflow.
const MAX_ROWS: i64 = 1 << 29;

pub(crate) struct Paper {
    profile: Profile,
    strip: Strip,
    /// From the top of the strip.
    head: Subdots,
    /// The row below the lowest item.
    printed_to: i32,
    /// A cut that waits for its row to reach the blade.
    booked: Option<Cut>,
    pub(crate) overlay: Overlay,
    pub(super) passes: Passes,
    /// The line spacing of standard mode in dots, by which help counts lines.
    pub(super) line_spacing: i32,
}

/// The blank paper between the blade and the head.
fn fresh_strip(profile: &Profile) -> Strip {
    let leader = profile.keys().cutter_gap;
    let dots = Bitmap::new(profile.keys().width, leader);
    let imprints = Imprints::default();
    Strip { dots, imprints, leader, unknown: leader, follows_cut: false, continues: false, cuts: Vec::new() }
}

impl Paper {
    pub(super) fn new(profile: &Profile) -> Self {
        let strip = fresh_strip(profile);
        Self {
            profile: profile.clone(),
            head: Subdots::dots(strip.leader),
            strip,
            printed_to: 0,
            booked: None,
            overlay: Overlay::default(),
            passes: Passes::default(),
            line_spacing: profile.keys().line_spacing,
        }
    }

    /// Takes the memory for a long receipt, which is then not copied as it grows.
    pub(super) fn reserve_long_receipt(&mut self) {
        self.strip.dots.reserve(LONG_RECEIPT);
    }

    pub(super) fn dots(&self) -> &Bitmap {
        &self.strip.dots
    }

    /// Notes an imprint of a page. Its dots follow with the whole page, in [`add_noted`](Self::add_noted).
    pub(super) fn note(&mut self, imprint: Imprint, journal: &mut Journal) {
        self.strip.imprints.note(imprint, &self.strip.dots, journal);
    }

    /// Fills these rows from a page, all of whose parts have been added or noted.
    pub(super) fn add_noted(&mut self, page: &Bitmap, rows: Rect) {
        self.strip.dots.blit_clipped(page, 0, rows.y, rows);
    }

    /// The strip's row under the head.
    pub(crate) fn row(&self) -> i32 {
        self.head.whole()
    }

    /// The strip's row just below the blade.
    pub(crate) fn blade(&self) -> i32 {
        self.row() - self.profile.keys().cutter_gap
    }

    /// The strip's row at the last cut, or its top if it has not been cut.
    fn last_cut_row(&self) -> i32 {
        self.strip.cuts.last().map_or(0, |cut| cut.row)
    }

    /// Rows fed in this job.
    pub(crate) fn fed(&self) -> i32 {
        self.strip.dots.height() - self.strip.leader
    }

    pub(crate) fn has_been_cut(&self) -> bool {
        !self.strip.cuts.is_empty()
    }

    pub(crate) fn has_ink(&self) -> bool {
        !self.strip.dots.is_blank(self.strip.dots.bounds())
    }

    /// The limit on paper, in rows.
    pub(crate) fn max_rows(&self, journal: &Journal) -> i32 {
        let keys = self.profile.keys();
        let length = i64::from(journal.limits.paper_metres) * METRE;
        let rows = length * i64::from(keys.dpi.y) / INCH;
        let width = i64::from(keys.width).max(USUAL_WIDTH);
        (rows * USUAL_WIDTH / width).min(MAX_ROWS) as i32
    }

    /// Makes the strip at least `height` rows long, and says whether the limit allowed it.
    fn grow_to(&mut self, height: i32, journal: &mut Journal) -> bool {
        if height <= self.strip.dots.height() {
            return true;
        }
        if height - self.strip.leader > self.max_rows(journal) {
            journal.exceed(Limit::Paper);
            return false;
        }
        let dots = &mut self.strip.dots;
        let new_bytes = i64::from(height - dots.height()) * dots.stride() as i64;
        journal.charge(new_bytes * cost::PAPER_BYTE);
        dots.set_height(height);
        true
    }

    /// Makes room for this many rows under the head, and gives their box.
    pub(super) fn make_room(&mut self, height: i32, journal: &mut Journal) -> Rect {
        let rows = Rect::new(0, self.row(), self.strip.dots.width(), height);
        self.grow_to(rows.bottom(), journal);
        rows
    }

    /// Adds to the report an item whose box is in the strip's rows.
    pub(super) fn record(&mut self, mut item: Item, journal: &mut Journal) {
        self.printed_to = self.printed_to.max(item.visible.bottom());
        self.overlay.note_printing();
        item.move_down(-self.strip.leader);
        journal.report.items.push(item);
    }

    /// Feeds forward, printing the watermark and rules on what passes the head.
    pub(crate) fn feed(&mut self, distance: Subdots, journal: &mut Journal) {
        let top = self.row();
        self.feed_blank(distance, journal);
        let passed = Rect::new(0, top, self.strip.dots.width(), self.row() - top);
        if self.overlay.is_idle() {
            return;
        }
        let mut dots = Bitmap::new(passed.width, passed.height);
        self.overlay.print(&mut dots, Rect { y: 0, ..passed }, journal);
        self.add_plain(&dots, passed, journal);
    }

    /// Feeds forward with no watermark or rules. A booked cut is made if its row reaches the blade.
    pub(crate) fn feed_blank(&mut self, distance: Subdots, journal: &mut Journal) {
        self.passes = Passes::default();
        let head = self.head + distance;
        if self.grow_to(head.whole(), journal) {
            self.head = head;
        }
        if let Some(cut) = self.booked
            && cut.row <= self.blade()
        {
            self.booked = None;
            self.cut(cut, journal);
        }
    }

    /// Paper cannot be pulled back past where the job began, or past a cut.
    pub(super) fn feed_back(&mut self, distance: Subdots) {
        self.passes = Passes::default();
        let top = Subdots::dots(self.last_cut_row().max(self.strip.leader));
        let furthest = top.min(self.head);
        self.head = (self.head - distance).max(furthest);
    }

    /// Takes back the feeds since the last item, except for `rows_kept`. A receipt with no item stays as it is.
    pub(crate) fn trim_blank_end(&mut self, rows_kept: i32) {
        let receipt_top = self.last_cut_row().max(self.strip.leader);
        let end = self.printed_to + rows_kept;
        if self.printed_to <= receipt_top || end >= self.row() {
            return;
        }
        // A watermark or a rule prints on blank lines too.
        let trimmed = Rect::new(0, end, self.strip.dots.width(), self.strip.dots.height() - end);
        if self.strip.dots.is_blank(trimmed) {
            self.head = Subdots::dots(end);
            self.strip.dots.set_height(end);
        }
    }

    /// Sets or cancels the cut that waits for its row to reach the blade.
    pub(crate) fn book(&mut self, cut: Option<Cut>) {
        self.booked = cut;
    }

    pub(crate) fn cut(&mut self, cut: Cut, journal: &mut Journal) {
        let row = cut.row.max(self.last_cut_row());
        self.warn_of_ink_below(row, journal);
        journal.charge(cost::CUT);
        journal.event(EventKind::Cut { partial: cut.partial, y: row - self.strip.leader });
        self.strip.cuts.push(Cut { row, ..cut });
        self.overlay.note_cut();
    }

    fn warn_of_ink_below(&self, cut_row: i32, journal: &mut Journal) {
        let below = Rect::new(0, cut_row, self.strip.dots.width(), self.printed_to - cut_row);
        let Some(ink) = self.strip.dots.ink_box(below) else { return };
        lint::cut_through_content(ink.bottom() - cut_row, self.line_spacing, &self.profile, journal);
    }

    /// Hands over the strip and starts on fresh paper, as when someone tears it off.
    pub(crate) fn tear_off(&mut self) -> Strip {
        self.swap_strip(fresh_strip(&self.profile), self.blade())
    }

    /// Hands over the strip. What lies below its last cut is still in the printer, and leads the next one.
    pub(crate) fn take_cut_pieces(&mut self) -> Strip {
        let row = self.last_cut_row();
        let dots = &self.strip.dots;
        let below_cut = Rect::new(0, row, dots.width(), dots.height() - row);
        let next = Strip {
            dots: dots.cropped(below_cut),
            imprints: self.strip.imprints.below(row),
            leader: self.row() - row,
            unknown: (self.strip.unknown - row).max(0),
            follows_cut: true,
            continues: false,
            cuts: Vec::new(),
        };
        let mut finished = self.swap_strip(next, row);
        finished.continues = true;
        finished
    }

    /// Swaps in a strip that begins at a row of the present one, and gives the present one.
    fn swap_strip(&mut self, next: Strip, row: i32) -> Strip {
        self.passes = Passes::default();
        self.head = self.head - Subdots::dots(row);
        self.printed_to = (self.printed_to - row).min(next.dots.height());
        if let Some(cut) = &mut self.booked {
            cut.row -= row;
        }
        mem::replace(&mut self.strip, next)
    }
}

impl Surface for Paper {
    fn add_plain(&mut self, dots: &Bitmap, target: Rect, journal: &mut Journal) {
        self.strip.imprints.note_plain(dots, target, &self.strip.dots, journal);
        self.strip.dots.blit(dots, target.x, target.y);
    }

    fn add_imprint(&mut self, dots: &Bitmap, imprint: Imprint, journal: &mut Journal) {
        let target = imprint.target;
        self.note(imprint, journal);
        self.strip.dots.blit(dots, target.x, target.y);
    }
}
