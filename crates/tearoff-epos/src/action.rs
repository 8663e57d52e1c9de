//! What the elements of a document ask for, before a printer is known.

use tearoff_glyphs::Multibyte;

pub(crate) const DLE: u8 = 0x10;
pub(crate) const ESC: u8 = 0x1B;
pub(crate) const FS: u8 = 0x1C;
pub(crate) const GS: u8 = 0x1D;

/// One element. A page is several steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub(crate) line: usize,
    /// The element as a finding names it, such as `<symbol type="qrcode_micro">`.
    pub(crate) label: String,
    pub(crate) actions: Vec<Action>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    /// Stays in force until it is set again.
    Set(Setting, u8),
    Text(String),
    /// The `lang` of the text that follows.
    Language(Language),
    LineSpacing(u8),
    FeedDots(u8),
    /// A command that prints the line and feeds.
    Feed(Vec<u8>),
    MoveAcross(u16),
    MoveDown(u16),
    /// A rule or an area of a page.
    Measured(Measured),
    /// Prints any text that is waiting, since what follows needs a line of its own.
    StartLine,
    Image(Image),
    BarCode(Vec<u8>),
    Symbol(Symbol),
    Logo(Vec<u8>),
    Cut(Cut),
    Pulse(Vec<u8>),
    /// The first of these commands that the printer has.
    Sound(Vec<Vec<u8>>),
    /// A command that the receipt can do without.
    Optional(Vec<u8>),
    /// The bytes of `<command>`.
    Raw(Vec<u8>),
    /// The direction of writing in a page, in quarter turns.
    Direction(u8),
    BeginPage,
    EndPage,
    BeginRotation,
    EndRotation,
    /// The element is outside the namespace, so the printer passes over it.
    OutsideNamespace,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Setting {
    Font,
    Smooth,
    Width,
    Height,
    Reverse,
    Underline,
    Emphasis,
    /// 0 for no ink, or a colour from 1 to 4.
    Colour,
    Align,
    Rotate,
    InternationalSet,
    HriPosition,
    HriFont,
    BarWidth,
    BarHeight,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Language {
    /// The encoding that is tried first. Single-byte languages have none.
    pub(crate) encoding: Option<Multibyte>,
}

/// A command whose parameters start with distances of two bytes each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Measured {
    pub(crate) opening: Vec<u8>,
    pub(crate) distances: Vec<Distance>,
    pub(crate) closing: Vec<u8>,
}

/// A distance in dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Distance {
    Across(u16),
    Down(u16),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Image {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) colour: u8,
    pub(crate) depth: Depth,
    /// Each row is padded to whole bytes.
    pub(crate) rows: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    /// One bit for each dot, and 1 is black.
    Mono,
    /// Four bits for each dot, and 0 is black.
    Gray,
}

impl Depth {
    pub(crate) fn row_bytes(self, width: usize) -> usize {
        match self {
            Self::Mono => width.div_ceil(8),
            Self::Gray => width.div_ceil(2),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Symbol {
    pub(crate) commands: Vec<Vec<u8>>,
    /// The most dots that it could be high, if it can grow in height alone.
    pub(crate) greatest_height: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) place: CutPlace,
    pub(crate) is_full: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CutPlace {
    AfterFeed,
    Here,
    Reserved,
}

/// A command with a count of two bytes, such as `GS ( k`. A body that is too long gives a count that no printer takes.
pub(crate) fn block(introducer: u8, letter: u8, body: &[u8]) -> Vec<u8> {
    let count = u16::try_from(body.len()).unwrap_or(0);
    [&[introducer, b'(', letter], &count.to_le_bytes()[..], body].concat()
}
