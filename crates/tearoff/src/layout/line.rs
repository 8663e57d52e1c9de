//! The line buffer: what waits for the next line feed.

use tearoff_glyphs::Face;
use tearoff_raster::Bitmap;

use super::mark::Mark;
use super::pen::Pen;
use super::run::{Glyph, Run};
use super::transcript::USUAL_COLUMN_WIDTH;
use crate::diagnostic::Span;
use crate::item::Content;
use crate::journal::Journal;
use crate::limits::cost;

#[derive(Debug, Default)]
pub(super) struct LineBuffer {
    entries: Vec<Entry>,
    /// The print position, from the start of the print area.
    pub(super) x: i32,
    /// A tab or position has been given, so this is no longer the start of a line.
    moved: bool,
    /// The line carries on from one that was full.
    pub(super) wrapped: bool,
    /// The least width that the print area must stretch to for this line.
    pub(super) needed_width: i32,
}

#[derive(Debug)]
struct Entry {
    x: i32,
    span: Span,
    body: Body,
}

#[derive(Debug)]
enum Body {
    Text(Run),
    Band { dots: Bitmap, ascent: i32 },
}

/// Rows above and below the baseline.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub(super) rise: i32,
    pub(super) fall: i32,
}

impl Size {
    pub(super) fn height(self) -> i32 {
        self.rise + self.fall
    }
}

/// A mark of a finished line, placed from the line's start and its baseline.
pub(super) struct Placed {
    pub(super) mark: Mark,
    pub(super) x: i32,
    pub(super) rise: i32,
    /// The width of a column of its font, for the transcript.
    pub(super) column_width: i32,
}

impl Entry {
    fn right(&self) -> i32 {
        match &self.body {
            Body::Text(run) => self.x + run.width(),
            Body::Band { dots, .. } => self.x + dots.width(),
        }
    }

    fn size(&self) -> Size {
        match &self.body {
            Body::Text(run) => Size { rise: run.pen.rise(), fall: run.pen.height() - run.pen.rise() },
            Body::Band { dots, ascent } => Size { rise: *ascent, fall: dots.height() - ascent },
        }
    }

    /// How it is shown in a message.
    fn text(&self) -> &str {
        match &self.body {
            Body::Text(run) => &run.text,
            Body::Band { .. } => "[image]",
        }
    }

    fn draw(self) -> Placed {
        let x = self.x;
        let rise = self.size().rise;
        match self.body {
            Body::Text(run) => {
                // A Kanji takes two columns.
                let face = run.pen.face;
                let column_width = if face == Face::F24x24 { USUAL_COLUMN_WIDTH } else { face.width() };
                Placed { mark: Mark::text(run, self.span), x, rise, column_width }
            }
            Body::Band { dots, .. } => {
                let mark = Mark::new(dots, Content::Image, self.span);
                Placed { mark, x, rise, column_width: USUAL_COLUMN_WIDTH }
            }
        }
    }
}

impl LineBuffer {
    pub(super) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn is_at_start(&self) -> bool {
        self.is_empty() && !self.moved
    }

    /// Whether it holds more than spaces.
    pub(super) fn has_content(&self) -> bool {
        self.entries.iter().any(|entry| !entry.text().trim().is_empty())
    }

    /// What it holds, for a message.
    pub(super) fn text(&self) -> String {
        self.entries.iter().map(Entry::text).collect()
    }

    /// The bytes of what it holds.
    pub(super) fn span(&self) -> Span {
        let Some(first) = self.entries.first() else { return Span::default() };
        let last = self.entries.last().unwrap_or(first);
        first.span.through(last.span)
    }

    /// How far the line reaches, skipped space included.
    pub(super) fn extent(&self) -> i32 {
        let mut extent = self.x;
        for entry in &self.entries {
            extent = extent.max(entry.right());
        }
        extent
    }

    pub(super) fn size(&self) -> Size {
        let mut line = Size::default();
        for entry in &self.entries {
            let size = entry.size();
            line.rise = line.rise.max(size.rise);
            line.fall = line.fall.max(size.fall);
        }
        line
    }

    /// Moves the print position, as a tab or a position command does.
    pub(super) fn move_to(&mut self, x: i32) {
        self.x = x;
        self.moved = true;
    }

    /// Makes the print area at least this wide, until the line ends.
    pub(super) fn need_width(&mut self, width: i32) {
        self.needed_width = self.needed_width.max(width);
    }

    /// Adds characters that share a pen and come from the bytes of `span`.
    pub(super) fn push_text(
        &mut self,
        pen: Pen,
        span: Span,
        characters: impl ExactSizeIterator<Item = (char, Glyph)>,
        journal: &mut Journal,
    ) {
        let count = characters.len();
        journal.charge(count as i64 * cost::KEPT_BYTE);
        if let Some(last) = self.entry_before_position()
            && let Body::Text(run) = &mut last.body
            && run.pen == pen
            && is_continued_by(last.span, span)
        {
            run.extend(characters);
            last.span = last.span.through(span);
        } else {
            journal.charge(cost::RECORD);
            let mut run = Run::new(pen);
            run.extend(characters);
            self.entries.push(Entry { x: self.x, span, body: Body::Text(run) });
        }
        self.x += count as i32 * pen.advance();
    }

    /// Puts a mark over the character just before the print position, and says whether there was one.
    pub(super) fn stack(&mut self, mark: char, span: Span) -> bool {
        let Some(last) = self.entry_before_position() else { return false };
        let Body::Text(run) = &mut last.body else { return false };
        run.stack(mark);
        last.span = last.span.through(span);
        true
    }

    /// Adds a band at the print position, which stays.
    pub(super) fn push_band(&mut self, dots: Bitmap, ascent: i32, span: Span) {
        self.entries.push(Entry { x: self.x, span, body: Body::Band { dots, ascent } });
    }

    /// The last entry, if it ends at the print position.
    fn entry_before_position(&mut self) -> Option<&mut Entry> {
        let last = self.entries.last_mut()?;
        if last.right() == self.x { Some(last) } else { None }
    }

    /// Draws and takes what it holds. The print position stays.
    pub(super) fn drain(&mut self) -> impl Iterator<Item = Placed> {
        self.entries.drain(..).map(Entry::draw)
    }

    pub(super) fn clear(&mut self) {
        self.entries.clear();
        self.x = 0;
        self.moved = false;
        self.wrapped = false;
        self.needed_width = 0;
    }
}

/// Whether text from the `next` bytes belongs to the same run. A macro's characters all share one span.
fn is_continued_by(run: Span, next: Span) -> bool {
    run.end() == next.offset || run == next
}
