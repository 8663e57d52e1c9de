//! PNG files to dots.

use std::io::Cursor;

use png::{BitDepth, ColorType, Decoder, DecodingError, Info, Reader, Transformations, Unit};

use crate::bitmap::bytes_for;
use crate::{Bitmap, Dpi, METRES_PER_INCH};

/// The widest picture, which bounds the decoder's row buffers.
const MAX_WIDTH: u32 = 1 << 20;
/// The most bytes of packed dots that [`read_png`] gives.
const DEFAULT_MAX_BYTES: u64 = 512 << 20;
/// The most bytes that a `Vec` can hold. It is 2 GiB on a 32-bit machine.
const ADDRESSABLE_BYTES: u64 = isize::MAX as u64;

/// What a PNG file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// One dot for each pixel.
    pub dots: Bitmap,
    /// The resolution, if the file states one.
    pub dpi: Option<Dpi>,
}

/// Why a PNG file could not be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes are not a whole PNG file.
    #[error("not a readable PNG file ({0}); save or render the picture again")]
    Unreadable(String),
    /// The file declares a size beyond the limit.
    #[error("the picture is {width} by {height} pixels, past the limit")]
    TooLarge {
        /// The declared width.
        width: u32,
        /// The declared height.
        height: u32,
    },
}

fn unreadable(cause: DecodingError) -> Error {
    Error::Unreadable(cause.to_string().trim_end_matches('.').to_owned())
}

type Png<'a> = Reader<Cursor<&'a [u8]>>;

/// Reads a PNG file of any colour type and depth. A pixel is ink if, laid over white, its luminance is below 128.
pub fn read_png(bytes: &[u8]) -> Result<Picture, Error> {
    read_png_within(bytes, DEFAULT_MAX_BYTES)
}

/// As [`read_png`], for at most this many bytes of packed dots. Memory grows with the rows that the file really holds.
pub fn read_png_within(bytes: &[u8], max_bytes: u64) -> Result<Picture, Error> {
    let mut png = open(bytes, Transformations::IDENTITY, max_bytes)?;
    let dpi = stated_dpi(png.info());
    let dots = if is_packed_like_a_bitmap(png.info()) {
        read_packed(&mut png)
    } else {
        let mut png = open(bytes, Transformations::normalize_to_color8(), max_bytes)?;
        read_pixels(&mut png)
    };
    Ok(Picture { dots: dots.map_err(unreadable)?, dpi })
}

fn open(bytes: &[u8], transformations: Transformations, max_bytes: u64) -> Result<Png<'_>, Error> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(transformations);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let (width, height) = decoder.read_header_info().map_err(unreadable)?.size();
    let packed_bytes = u64::from(width.div_ceil(8)) * u64::from(height);
    if width > MAX_WIDTH || packed_bytes > max_bytes.min(ADDRESSABLE_BYTES) {
        return Err(Error::TooLarge { width, height });
    }
    decoder.read_info().map_err(unreadable)
}

fn stated_dpi(info: &Info) -> Option<Dpi> {
    let density = info.pixel_dims?;
    if density.unit != Unit::Meter {
        return None;
    }
    let dpi = Dpi { x: per_inch(density.xppu), y: per_inch(density.yppu) };
    if dpi.x > 0 && dpi.y > 0 { Some(dpi) } else { None }
}

fn per_inch(per_metre: u32) -> u32 {
    (f64::from(per_metre) * METRES_PER_INCH).round() as u32
}

/// Whether the file's rows are those of a [`Bitmap`], but with 0 for ink.
fn is_packed_like_a_bitmap(info: &Info) -> bool {
    let is_one_bit_grey = info.color_type == ColorType::Grayscale && info.bit_depth == BitDepth::One;
    is_one_bit_grey && info.trns.is_none() && !info.interlaced
}

fn read_packed(png: &mut Png) -> Result<Bitmap, DecodingError> {
    let mut data = Vec::new();
    while let Some(row) = png.next_row()? {
        data.extend(row.data().iter().map(|byte| !byte));
    }
    Ok(Bitmap::from_vec(png.info().width as i32, png.info().height as i32, data))
}

/// The pixels that one pass over a picture holds: a grid with this first column and row, and these steps.
struct Pass {
    left: usize,
    top: usize,
    x_step: usize,
    y_step: usize,
}

const SINGLE_PASS: &[Pass] = &[Pass { left: 0, top: 0, x_step: 1, y_step: 1 }];

/// The passes of an interlaced file, which the PNG standard calls Adam7.
const INTERLACED_PASSES: &[Pass] = &[
    Pass { left: 0, top: 0, x_step: 8, y_step: 8 },
    Pass { left: 4, top: 0, x_step: 8, y_step: 8 },
    Pass { left: 0, top: 4, x_step: 4, y_step: 8 },
    Pass { left: 2, top: 0, x_step: 4, y_step: 4 },
    Pass { left: 0, top: 2, x_step: 2, y_step: 4 },
    Pass { left: 1, top: 0, x_step: 2, y_step: 2 },
    Pass { left: 0, top: 1, x_step: 1, y_step: 2 },
];

/// Reads a file whose decoder gives one byte for each sample.
fn read_pixels(png: &mut Png) -> Result<Bitmap, DecodingError> {
    let passes = if png.info().interlaced { INTERLACED_PASSES } else { SINGLE_PASS };
    let width = png.info().width as i32;
    let height = png.info().height as i32;
    let (color_type, _) = png.output_color_type();
    let stride = bytes_for(width);

    let mut data = Vec::new();
    for pass in passes {
        // A pass that misses a narrow picture has no rows in the file.
        if pass.left >= width as usize {
            continue;
        }
        for y in (pass.top..height as usize).step_by(pass.y_step) {
            let Some(row) = png.next_row()? else { break };
            let row_end = (y + 1) * stride;
            if data.len() < row_end {
                data.resize(row_end, 0);
            }
            let columns = (pass.left..).step_by(pass.x_step);
            for (x, pixel) in columns.zip(row.data().chunks_exact(color_type.samples())) {
                data[y * stride + x / 8] |= u8::from(is_ink(pixel)) << (7 - x % 8);
            }
        }
    }
    Ok(Bitmap::from_vec(width, height, data))
}

/// Luminance is counted in thousandths of a step, so that it needs no fractions.
const WHITE: u32 = 255_000;
const INK_THRESHOLD: u32 = 128_000;
const OPAQUE: u32 = 255;

/// Whether a pixel of 8-bit grey or colour, with or without alpha, is dark when it is laid over white.
fn is_ink(pixel: &[u8]) -> bool {
    let luminance = match *pixel {
        [red, green, blue, ..] => luminance(red, green, blue),
        _ => luminance(pixel[0], pixel[0], pixel[0]),
    };
    let opacity = match *pixel {
        [_, alpha] | [_, _, _, alpha] => u32::from(alpha),
        _ => OPAQUE,
    };
    let over_white = luminance * opacity + WHITE * (OPAQUE - opacity);
    over_white < INK_THRESHOLD * OPAQUE
}

/// The weights are those of ITU-R BT.601.
fn luminance(red: u8, green: u8, blue: u8) -> u32 {
    299 * u32::from(red) + 587 * u32::from(green) + 114 * u32::from(blue)
}
