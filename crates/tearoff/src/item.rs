//! The things on the paper, each with its box and its bytes.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use tearoff_glyphs::is_stacking_mark;
use tearoff_raster::Rect;
use tearoff_symbols::Format;

use crate::diagnostic::Span;

/// A box in the `dots` picture, whose row 0 is where the head was at the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The leftmost column.
    pub x: i32,
    /// The top row.
    pub y: i32,
    /// The number of columns of dots.
    pub width: i32,
    /// The number of rows of dots.
    pub height: i32,
}

impl Bounds {
    fn of(Rect { x, y, width, height }: Rect) -> Self {
        Self { x, y, width, height }
    }
}

/// The colour of an [`Item`]. Pictures of one bit a dot show every colour as black.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Color {
    /// The usual ink.
    #[default]
    Black,
    /// The second colour of a ribbon, or of two-colour paper.
    Red,
}

/// A run of text in one style, an image or a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub(crate) span: Span,
    /// The whole box, of which `visible` reached the paper.
    pub(crate) whole: Rect,
    pub(crate) visible: Rect,
    /// Quarter turns counterclockwise.
    pub(crate) turns: u8,
    pub(crate) color: Color,
    pub(crate) content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    /// `cells` is the number of character cells, which stacked marks do not add to.
    Text {
        text: String,
        cells: i32,
    },
    Image,
    Symbol {
        format: Format,
        data: Arc<[u8]>,
        quiet_zone: (i32, i32),
    },
}

/// What an [`Item`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemKind<'a> {
    /// Characters, in reading order.
    Text(&'a str),
    /// An image, a band of one, or a drawn line.
    Image,
    /// A bar code or 2D symbol.
    #[non_exhaustive]
    Symbol {
        /// Its symbology, such as `ean-13` or `qr`.
        format: &'static str,
        /// What a scanner should read.
        data: &'a [u8],
    },
}

impl Item {
    /// Whether it is text, an image or a symbol, with the text or the data that it holds.
    pub fn kind(&self) -> ItemKind<'_> {
        match &self.content {
            Content::Text { text, .. } => ItemKind::Text(text),
            Content::Image => ItemKind::Image,
            Content::Symbol { format, data, .. } => ItemKind::Symbol { format: format.name(), data },
        }
    }

    /// Where it is on the paper. A part that was clipped off is not included.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.visible)
    }

    /// The colour that it is printed in.
    pub fn color(&self) -> Color {
        self.color
    }

    /// The bytes that printed it. For a macro's output, that is the command that ran the macro.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// How far it is turned counterclockwise, by upside-down printing or a page's direction: 0 to 3.
    pub fn quarter_turns(&self) -> u8 {
        self.turns
    }

    /// Each character of a text with its cell. A Thai mark shares the cell of its consonant.
    pub fn characters(&self) -> impl Iterator<Item = (char, Bounds)> {
        self.cells().map(|(character, cell)| (character, Bounds::of(cell)))
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = (char, Rect)> {
        let mut text = "";
        let mut count = 1;
        if let Content::Text { text: characters, cells } = &self.content {
            text = characters;
            count = *cells;
        }
        cell_numbers(text, count).map(move |(character, number)| (character, self.cell(number, count)))
    }

    /// The box of one of its `count` cells, numbered in reading order.
    fn cell(&self, number: i32, count: i32) -> Rect {
        let Rect { x, y, width, height } = self.whole;
        // After one quarter turn the text runs up the paper, and after two it runs to the left.
        let runs_backwards = matches!(self.turns, 1 | 2);
        let place = if runs_backwards { count - 1 - number } else { number };
        let is_level = self.turns.is_multiple_of(2);
        if is_level {
            let advance = width / count;
            Rect::new(x + place * advance, y, advance, height)
        } else {
            let advance = height / count;
            Rect::new(x, y + place * advance, width, advance)
        }
    }

    /// Turns into spaces the characters whose cells are `gone`, and says whether any ink is left.
    pub(crate) fn blank_out(&mut self, gone: impl Fn(Rect) -> bool) -> bool {
        let mut kept = String::new();
        for (character, cell) in self.cells() {
            if !gone(cell) {
                kept.push(character);
            } else if !is_stacking_mark(character) {
                kept.push(' ');
            }
        }
        if let Content::Text { text, .. } = &mut self.content {
            *text = kept;
        }
        !gone(self.visible)
    }

    pub(crate) fn move_down(&mut self, rows: i32) {
        self.whole.y += rows;
        self.visible.y += rows;
    }
}

/// Each character of a run with the number of its cell.
pub(crate) fn cell_numbers(text: &str, cells: i32) -> impl Iterator<Item = (char, i32)> {
    let mut cells_begun = 0;
    text.chars().map(move |character| {
        if cells_begun == 0 || !is_stacking_mark(character) {
            cells_begun += 1;
        }
        (character, cells_begun.min(cells) - 1)
    })
}

/// A symbol's data as text. Data that is not UTF-8 is given as Latin-1, which loses no byte.
fn data_as_text(data: &[u8]) -> Cow<'_, str> {
    match str::from_utf8(data) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => data.iter().map(|&byte| char::from(byte)).collect(),
    }
}

impl Serialize for Item {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        let kind = match self.content {
            Content::Text { .. } => "text",
            Content::Image => "image",
            Content::Symbol { .. } => "symbol",
        };
        map.serialize_entry("kind", kind)?;
        map.serialize_entry("x", &self.visible.x)?;
        map.serialize_entry("y", &self.visible.y)?;
        map.serialize_entry("width", &self.visible.width)?;
        map.serialize_entry("height", &self.visible.height)?;
        map.serialize_entry("offset", &self.span.offset)?;
        map.serialize_entry("length", &self.span.length)?;
        match &self.content {
            Content::Text { text, .. } => map.serialize_entry("text", text)?,
            Content::Image => {}
            Content::Symbol { format, data, .. } => {
                map.serialize_entry("format", format.name())?;
                map.serialize_entry("data", &data_as_text(data))?;
            }
        }
        if self.color == Color::Red {
            map.serialize_entry("color", "red")?;
        }
        map.end()
    }
}
