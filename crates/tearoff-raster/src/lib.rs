//! Packed 1-bit bitmaps and their pictures.
//!
//! A [`Bitmap`] holds dots. A [`Sheet`] is a stretch of one, with its cuts, and gives PNG files in three styles;
//! [`read_png`] turns a PNG file back into dots.
//!
//! This crate is internal to tearoff: its API may change in any release.

mod bitmap;
mod deflate;
mod dither;
mod read;
mod rect;
mod sheet;
mod write;

pub use bitmap::Bitmap;
pub use dither::dither;
pub use read::{Error, Picture, read_png, read_png_within};
pub use rect::Rect;
pub use sheet::{Cut, Sheet};
pub use tiny_skia;
pub use write::{compress_rows, pixmap_png};

/// Dots per inch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dpi {
    /// Across the paper.
    pub x: u32,
    /// Along the paper.
    pub y: u32,
}

/// PNG counts dots per metre.
const METRES_PER_INCH: f64 = 0.0254;
