//! Where things land: the line buffer, the page, and the paper under the head.
//!
//! Text and bands wait in the line buffer (`writing`) until a feed draws them on the paper (`feeding`). Images and
//! symbols skip the buffer (`printing_blocks`). In page mode, all of them go into a page first (`page_mode`).

// The parts that a `Layout` is made of. None of them knows `Layout`.
mod block;
mod canvas;
mod caption;
mod frame;
mod imprint;
mod imprints;
mod line;
mod mark;
mod overlay;
mod page;
mod paper;
mod passes;
mod pen;
mod run;
mod settings;
mod strokes;
mod transcript;
mod units;

// What a `Layout` does, with one subject in each file.
mod color;
mod commands;
mod customizing;
mod distances;
mod feeding;
mod page_mode;
mod printing_blocks;
mod rules;
mod tabs;
mod unprinted;
mod writing;

use tearoff_escpos::command::Justification;
use tearoff_glyphs::Face;

pub(crate) use block::{Anchor, Block};
pub(crate) use caption::Caption;
pub(crate) use customizing::Reductions;
pub(crate) use imprints::Imprints;
pub(crate) use mark::Mark;
pub(crate) use pen::Pen;
pub(crate) use run::Glyph;
pub(crate) use units::Subdots;

use crate::journal::Journal;
use crate::profile::keys::Font;
use crate::{Item, Profile, lint};
use line::LineBuffer;
use overlay::Overlay;
use page::Page;
use paper::Paper;
use settings::{Mode, Settings};

pub(crate) struct Layout {
    profile: Profile,
    settings: Settings,
    line: LineBuffer,
    /// Present in page mode.
    page: Option<Box<Page>>,
    pub(crate) paper: Paper,
    /// Lines that an automatic top logo replaces.
    lines_to_drop: u8,
    reductions: Reductions,
    bands: lint::Bands,
}

/// The part of a line that may be printed on, in dots.
#[derive(Clone, Copy)]
struct PrintArea {
    left: i32,
    width: i32,
}

/// The blank that goes before something with this much room to spare.
pub(crate) fn justify(justification: Justification, spare: i32) -> i32 {
    match justification {
        Justification::Left => 0,
        Justification::Centre => spare.max(0) / 2,
        Justification::Right => spare.max(0),
    }
}

impl Layout {
    pub(crate) fn new(profile: &Profile) -> Self {
        let mut paper = Paper::new(profile);
        paper.reserve_long_receipt();
        Self {
            profile: profile.clone(),
            settings: Settings::new(profile.keys()),
            line: LineBuffer::default(),
            page: None,
            paper,
            lines_to_drop: 0,
            reductions: Reductions::default(),
            bands: lint::Bands::default(),
        }
    }

    /// Empties the line and the page, and returns to standard mode.
    pub(crate) fn discard(&mut self) {
        self.end_page();
        self.settings.area = None;
    }

    /// As `discard`, but the page area stays.
    pub(crate) fn discard_data(&mut self) {
        let area = self.settings.area;
        self.end_page();
        self.settings.area = area;
    }

    /// Does the layout's part of `ESC @`.
    pub(crate) fn initialize(&mut self) {
        self.discard();
        self.settings = Settings::new(self.profile.keys());
        self.paper.overlay = Overlay::default();
        self.paper.book(None);
        self.paper.line_spacing = self.profile.keys().line_spacing;
    }

    pub(crate) fn in_page_mode(&self) -> bool {
        self.page.is_some()
    }

    fn mode(&self) -> Mode {
        if self.in_page_mode() { Mode::Page } else { Mode::Standard }
    }

    pub(crate) fn has_text_pending(&self) -> bool {
        !self.in_page_mode() && !self.line.is_empty()
    }

    /// In standard mode, nothing is buffered and no tab or position has been given. In page mode, always.
    pub(crate) fn is_at_line_start(&self) -> bool {
        self.in_page_mode() || self.line.is_at_start()
    }

    /// Reports the current command if text is pending, which makes the printer ignore it.
    pub(crate) fn refuses_mid_line(&self, journal: &mut Journal, loss: &str) -> bool {
        let refuses = self.has_text_pending();
        if refuses {
            journal.warn_mid_line(loss);
        }
        refuses
    }

    /// Reports the current command unless the printer is at the start of a line in standard mode.
    pub(crate) fn is_at_rest(&self, journal: &mut Journal, loss: &str) -> bool {
        if self.in_page_mode() {
            self.warn_wrong_mode(journal);
            return false;
        }
        if !self.line.is_at_start() {
            journal.warn_mid_line(loss);
            return false;
        }
        true
    }

    fn warn_wrong_mode(&self, journal: &mut Journal) {
        journal.warn_wrong_mode(self.in_page_mode());
    }

    pub(crate) fn has_impact_head(&self) -> bool {
        self.profile.quirks().impact_head
    }

    /// The face of Font A.
    pub(crate) fn first_face(&self) -> Face {
        self.face_of_font(0)
    }

    /// The face that the printer starts with.
    pub(crate) fn default_face(&self) -> Face {
        self.face_of_font(self.profile.keys().default_font)
    }

    fn face_of_font(&self, number: u8) -> Face {
        match self.profile.keys().fonts[usize::from(number)] {
            Font::Face(face) => face,
            _ => Face::F12x24,
        }
    }

    /// The rows of a face's cell that lie above this model's baseline.
    pub(crate) fn ascent(&self, face: Face) -> i32 {
        if self.profile.quirks().baseline_at_bottom { face.height() } else { face.ascent() }
    }

    fn first_ascent(&self) -> i32 {
        self.ascent(self.first_face())
    }

    fn print_area(&self) -> PrintArea {
        self.print_area_holding(0)
    }

    /// The print area, made at least `least_width` dots wide. It stretches to the right first, and then to the left.
    fn print_area_holding(&self, least_width: i32) -> PrintArea {
        if self.in_page_mode() {
            return PrintArea { left: 0, width: self.frame().inside().width };
        }
        let paper_width = self.profile.keys().width;
        let margin = self.settings.left_margin;
        let set_width = self.settings.print_width.min(paper_width - margin);
        let needed_width = least_width.max(self.line.needed_width);
        let width = set_width.max(needed_width).min(paper_width);
        PrintArea { left: margin.min(paper_width - width), width }
    }

    /// The dots between the print position and the end of the area.
    pub(crate) fn room(&self) -> i32 {
        self.print_area().width - self.line.x
    }

    /// The most rows that a symbol may have.
    pub(crate) fn headroom(&self) -> i32 {
        if self.in_page_mode() { self.frame().inside().height } else { i32::MAX }
    }

    /// Adds to the report an item that was drawn on the paper in standard mode.
    fn record(&mut self, item: Item, placement: lint::Placement, journal: &mut Journal) {
        self.bands.watch(&item, placement, self.paper.dots(), journal);
        self.paper.record(item, journal);
    }
}
