//! The Windows bitmap files that `GS D` carries.

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::{Gray8, GrayColor, Rgb888};
use embedded_graphics::prelude::{OriginDimensions, Point};
use tearoff_raster::{Bitmap, dither};
use tinybmp::{Bmp, CompressionMethod};

use super::planes::FULL_DARKNESS;
use crate::Rule;
use crate::journal::{Journal, say};
use crate::limits::cost;

/// The largest graphics that a printer stores.
const MAX_WIDTH: u32 = 8192;
const MAX_HEIGHT: u32 = 2304;

/// Where a file declares its width and the number of colours in its palette, in four bytes each.
const WIDTH_OFFSET: usize = 18;
const COLOURS_OFFSET: usize = 46;
const BYTES_PER_COLOUR: u64 = 4;

/// The brightness of a white pixel.
const WHITE: u16 = 255;

/// A pixel is first decoded, and then made into a dot.
const PIXEL_COST: i64 = 2 * cost::DOT;

/// The file's dots: dithered if it is stored as `tones`, and otherwise black wherever it is darker than mid grey.
pub(super) fn read(file: &[u8], tones: bool, journal: &mut Journal) -> Option<Bitmap> {
    let Some(bmp) = open(file) else {
        journal.warn(
            Rule::BadParameter,
            say!("the data of GS D is no BMP file that a printer reads, so nothing is stored";
                 "send a whole, uncompressed Windows bitmap of at most {MAX_WIDTH} x {MAX_HEIGHT} pixels"),
        );
        return None;
    };
    let width = bmp.size().width as i32;
    let height = bmp.size().height as i32;
    journal.charge(i64::from(width) * i64::from(height) * PIXEL_COST);
    // tinybmp's `pixels` gives a bottom-up file's rows in the wrong places, so each pixel is asked for.
    let dots = Bitmap::from_fn(width, height, |x, y| {
        let darkness = darkness(&bmp, x, y);
        if tones { dither(x, y, darkness) } else { darkness >= FULL_DARKNESS / 2 }
    });
    Some(dots)
}

/// The file, if it is one that a printer reads.
fn open(file: &[u8]) -> Option<Bmp<'_, Rgb888>> {
    // tinybmp multiplies these two numbers before it checks them, which could overflow a 32-bit `usize`.
    let width = header_number(file, WIDTH_OFFSET)?;
    let colours = header_number(file, COLOURS_OFFSET)?;
    if width > MAX_WIDTH || u64::from(colours) * BYTES_PER_COLOUR > file.len() as u64 {
        return None;
    }
    let bmp = Bmp::from_slice(file).ok()?;
    let compression = bmp.as_raw().header().compression_method;
    if matches!(compression, CompressionMethod::Rle4 | CompressionMethod::Rle8) {
        return None;
    }
    let size = bmp.size();
    if !(1..=MAX_WIDTH).contains(&size.width) || !(1..=MAX_HEIGHT).contains(&size.height) {
        return None;
    }
    Some(bmp)
}

fn header_number(file: &[u8], offset: usize) -> Option<u32> {
    let bytes = file.get(offset..)?.first_chunk()?;
    Some(u32::from_le_bytes(*bytes))
}

fn darkness(bmp: &Bmp<Rgb888>, x: i32, y: i32) -> u16 {
    let brightness = match bmp.pixel(Point::new(x, y)) {
        Some(colour) => u16::from(Gray8::from(colour).luma()),
        None => WHITE,
    };
    (WHITE - brightness) * FULL_DARKNESS / WHITE
}
