//! Planes of dots, and the commands that print them.

use super::{Justification, Key, Scale, Store};

/// How an image's bytes map to dots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Row after row, the high bit leftmost.
    Rows,
    /// Row after row, the low bit leftmost.
    RowsLowBitFirst,
    /// Column after column, the high bit on top.
    Columns,
}

/// One plane of dots, still in the stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plane<'a> {
    pub width: i32,
    pub height: i32,
    pub order: Order,
    pub data: &'a [u8],
}

/// What a plane of `GS ( L` graphics stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// One of the printer's colours.
    Colour,
    /// One bit of a 16-level tone: 8, 4, 2 or 1.
    Tone(u8),
}

/// Printing images, and keeping them for a later command to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Image<'a> {
    /// `ESC *`
    Band(Plane<'a>, Scale),
    /// `GS v 0`, `GS Q 0` and the `DC2` rasters.
    Raster(Plane<'a>, Scale),
    /// `GS ( L` functions 112 and 113.
    Buffer(Ink, Plane<'a>, Scale),
    /// `GS ( L` function 112 with a plane whose data is one zlib stream.
    BufferZlib(Ink, Plane<'a>, Scale),
    /// `GS ( L` function 50.
    PrintBuffered,
    /// `GS *`
    Download(Plane<'a>),
    /// `GS /`
    PrintDownloaded(Scale),
    /// `FS p`
    PrintNv(u8, Scale),
    /// `GS ( L` functions 69 and 85.
    PrintKeyed(Store, Key, Scale),
    /// `GS { w 0` and `1`.
    EnableWatermark(bool),
    /// `GS { w 2`
    SetWatermark(Watermark),
}

/// How an NV image prints as a watermark. `darkness` of every 256 of its dots print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Watermark {
    pub from_first_print: bool,
    pub justification: Justification,
    pub scale: Scale,
    pub darkness: u8,
    pub image: u8,
}
