//! Where things land: the line buffer, the page, and the paper under the head.

mod block;
mod line;
mod mark;
mod overlay;
mod page;
mod paper;
mod rules;
mod run;
mod settings;
mod transcript;
mod units;

use tearoff_escpos::command::Justification;
use tearoff_glyphs::Face;
use tearoff_raster::{Bitmap, Rect};

pub(crate) use block::{Anchor, Block};
pub(crate) use mark::Mark;
pub(crate) use run::{Glyph, Pen, Run};
pub(crate) use units::Subdots;

use crate::diagnostic::Span;
use crate::journal::{Journal, excerpt, say};
use crate::limits::cost;
use crate::profile::keys::Font;
use crate::{Profile, Rule, lint};
use line::LineBuffer;
use mark::Frame;
use overlay::Overlay;
use page::Page;
use paper::Paper;
use settings::Settings;
use transcript::{Fragment, write_line};

/// No one command feeds more than 1016 mm.
const MAX_FEED_INCHES: i32 = 40;

pub(crate) struct Layout {
    profile: Profile,
    settings: Settings,
    line: LineBuffer,
    /// Present in page mode.
    page: Option<Box<Page>>,
    pub(crate) paper: Paper,
    /// Lines that an automatic top logo replaces.
    lines_to_drop: u8,
    bands: lint::Bands,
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
        Self {
            profile: profile.clone(),
            settings: Settings::new(profile.keys()),
            line: LineBuffer::default(),
            page: None,
            paper: Paper::new(profile).roomy(),
            lines_to_drop: 0,
            bands: lint::Bands::default(),
        }
    }

    /// Empties the line and the page, and returns to standard mode.
    pub(crate) fn discard(&mut self) {
        self.end_page();
        self.settings.area = None;
    }

    pub(crate) fn initialize(&mut self) {
        self.discard();
        self.settings = Settings::new(self.profile.keys());
        self.paper.overlay = Overlay::default();
        self.paper.book(None);
    }

    pub(crate) fn in_page_mode(&self) -> bool {
        self.page.is_some()
    }

    pub(crate) fn has_text_pending(&self) -> bool {
        self.page.is_none() && !self.line.is_empty()
    }

    /// In standard mode, nothing is buffered and no tab or position has been given. In page mode, always.
    pub(crate) fn is_at_line_start(&self) -> bool {
        self.page.is_some() || self.line.is_at_start()
    }

    pub(crate) fn first_face(&self) -> Face {
        match self.profile.keys().fonts[0] {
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

    /// The left edge and width of the print area, stretched if need be to `least` dots: rightward, and then leftward.
    fn print_area(&self, least: i32) -> (i32, i32) {
        if self.page.is_some() {
            return (0, self.frame().inside().width);
        }
        let (Settings { left_margin, print_width, .. }, printable) = (&self.settings, self.profile.keys().width);
        let width = (*print_width).min(printable - left_margin).max(least.max(self.line.needs)).min(printable);
        ((*left_margin).min(printable - width), width)
    }

    /// Adds characters of one pen and `bytes_each` bytes apiece, wrapping as the line fills.
    /// With no `bytes_each`, each of them is blamed on the whole of `span`.
    pub(crate) fn write(
        &mut self,
        pen: Pen,
        mut characters: impl ExactSizeIterator<Item = (char, Glyph)>,
        mut span: Span,
        bytes_each: usize,
        journal: &mut Journal,
    ) {
        let advance = pen.advance();
        let reach = if self.profile.quirks().spacing_overhangs { pen.reach() } else { advance };
        while characters.len() > 0 && !journal.is_halted() {
            let part = |count: usize| if bytes_each == 0 { span } else { Span { length: count * bytes_each, ..span } };
            if self.line.x > 0 && self.line.x + reach > self.print_area(0).1 {
                self.wrap(part(1), journal);
            }
            self.line.needs = self.line.needs.max(reach);
            let fitting = ((self.print_area(0).1 - self.line.x - reach) / advance).max(0) as usize + 1;
            let count = fitting.min(characters.len());
            self.line.push(pen, part(count), characters.by_ref().take(count), journal);
            span.offset += count * bytes_each;
        }
    }

    /// Puts a mark over the last character, if there is one.
    pub(crate) fn stack(&mut self, mark: char, span: Span, journal: &mut Journal) -> bool {
        journal.charge(cost::COMMAND * 2);
        self.line.stack(mark, span)
    }

    /// Adds an `ESC *` band. What does not fit on the line is dropped.
    pub(crate) fn write_band(&mut self, dots: Bitmap, journal: &mut Journal) {
        journal.charge(cost::RECORD + dots.bytes().len() as i64 * cost::DRAWN_BYTE * 4);
        // Epson's page-mode samples stack bands with no LF between them, by filling each line exactly.
        if self.page.is_some() && self.room() <= 0 {
            self.line_feed(journal);
        }
        if self.profile.quirks().images_widen_area {
            self.line.needs = self.line.needs.max(self.line.x + dots.width());
        }
        let right = (self.line.x + dots.width()).min(self.print_area(0).1.max(self.line.x));
        self.line.push_band(dots, self.first_ascent(), journal.span);
        self.line.x = right;
    }

    /// Prints a line that is full. `span` is what did not fit.
    fn wrap(&mut self, span: Span, journal: &mut Journal) {
        if !self.line.wrapped {
            let width = self.print_area(0).1;
            let (columns, line) = (width / self.first_face().width(), &self.line);
            journal.warn_at(
                Rule::LineWrap,
                span,
                say!("the line wraps after {}", excerpt(&line.pending().unwrap_or_default().1);
                     "the print area is {width} dots wide, or {columns} columns of Font A: shorten the line, \
                      or break it with LF (0A)"),
            );
        }
        journal.span = span;
        self.line_feed(journal);
        self.line.wrapped = true;
    }

    pub(crate) fn line_feed(&mut self, journal: &mut Journal) {
        self.feed_lines(1, journal);
    }

    fn feed_lines(&mut self, lines: u8, journal: &mut Journal) {
        let spacing = self.line_spacing();
        self.print_line(spacing * lines.min(1), spacing * lines.saturating_sub(1), lines, journal);
    }

    /// Prints the line, which takes `first` or its own height, and then feeds `more`. `lines` is for the transcript.
    fn print_line(&mut self, first: Subdots, more: Subdots, lines: u8, journal: &mut Journal) {
        let most = self.most_feed(first + more, journal);
        let feed = |height| (first.max(Subdots::dots(height)) + more).min(most);
        if self.page.is_some() {
            self.feed_page(feed, journal);
        } else if self.lines_to_drop > 0 && lines > 0 {
            self.lines_to_drop -= 1;
        } else {
            let height = self.draw_line(journal);
            let blank_lines = usize::from(lines.saturating_sub(u8::from(height > 0)));
            journal.charge(blank_lines as i64 * cost::KEPT_BYTE);
            journal.report.text.extend(std::iter::repeat_n('\n', blank_lines));
            self.paper.feed(feed(height), journal);
        }
        self.line.clear();
    }

    /// The most that one command feeds. Asking for more is reported.
    pub(crate) fn most_feed(&self, asked: Subdots, journal: &mut Journal) -> Subdots {
        let most = MAX_FEED_INCHES * self.profile.keys().dpi.y;
        journal.at_most("the feed", asked.whole(), most);
        Subdots::dots(most)
    }

    fn feed_back(&mut self, mut distance: Subdots, in_range: bool, journal: &mut Journal) {
        if !in_range {
            journal.warn(
                Rule::BadParameter,
                say!("the paper cannot go back so far, and stays where it is"; "feed back at most 48 units or 2 lines"),
            );
            distance = Subdots::default();
        }
        if self.page.is_some() {
            self.feed_page(|_| -distance, journal);
        } else {
            self.draw_line(journal);
            self.paper.feed_back(distance);
        }
        self.line.clear();
    }

    /// Draws the line under the head, and gives its height.
    fn draw_line(&mut self, journal: &mut Journal) -> i32 {
        let ((baseline, height), (left, width)) = (self.line.baseline_and_height(), self.print_area(0));
        let start = left + justify(self.settings.justification, width - self.line.extent());
        let (paper, area) = self.paper.window(height, journal);
        let frame = Frame { area, turns: if self.settings.upside_down { 2 } else { 0 } };
        let (mut items, mut places, mut right) = (Vec::new(), Vec::new(), 0);
        for placed in self.line.drain() {
            let (x, ends) = (start + placed.x, placed.x + placed.mark.width());
            let clip = Rect::new(left, 0, width, height);
            if let Some(item) = frame.draw(paper, placed.mark, (x, baseline - placed.rise), clip, journal) {
                if placed.x < right {
                    lint::overprint(&item, &items, journal);
                }
                items.push(item);
                places.push((x, placed.column));
            }
            right = right.max(ends);
            if journal.is_halted() {
                break;
            }
        }
        let fragments = items.iter().zip(places).filter_map(|(item, (x, column))| Fragment::of(item, x, column));
        let mut fragments: Vec<_> = fragments.collect();
        if !fragments.is_empty() {
            write_line(&mut journal.report.text, &mut fragments);
        }
        items.into_iter().for_each(|item| self.record(item, None, journal));
        height
    }

    /// Prints what still waits in the line buffer or the page.
    pub(crate) fn flush(&mut self, journal: &mut Journal) {
        if self.has_unprinted_page() {
            self.page(tearoff_escpos::command::Page::PrintAndEnd, journal);
        } else if self.has_text_pending() {
            self.line_feed(journal);
        }
    }
}
