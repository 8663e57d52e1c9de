//! Rows of pixels to a PNG file.

mod bands;

use png::{BitDepth, ColorType, Encoder, EncodingError, PixelDimensions, Unit};
use tiny_skia::Pixmap;

use crate::deflate::{Section, zlib_parts};
use crate::{Dpi, METRES_PER_INCH};
pub use bands::compress_rows;

/// The length, name and checksum around the data of a PNG chunk.
const CHUNK_FRAME_BYTES: usize = 12;
/// Room for all the chunks but those of the pixels, with the largest palette.
const OTHER_CHUNKS_BYTES: usize = 2048;

/// How a row's bytes stand for pixels.
#[derive(Clone, Copy)]
pub(crate) enum Pixels<'a> {
    /// Eight to a byte; 0 is black.
    Bilevel,
    /// Each byte picks one of these RGBA colours.
    Palette(&'a [[u8; 4]]),
    /// Four bytes each, not premultiplied.
    Rgba,
}

/// The shape of a picture, at least one pixel each way.
pub(crate) struct Canvas<'a> {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) pixels: Pixels<'a>,
    pub(crate) dpi: Dpi,
}

/// An RGBA PNG file of a drawing.
pub fn pixmap_png(pixmap: &Pixmap, dpi: Dpi) -> Vec<u8> {
    let width = pixmap.width() as usize;
    let height = pixmap.height() as usize;
    let canvas = Canvas { width, height, pixels: Pixels::Rgba, dpi };
    canvas.png(|y, row| {
        let (targets, _) = row.as_chunks_mut();
        for (target, pixel) in targets.iter_mut().zip(&pixmap.pixels()[y * width..]) {
            let colour = pixel.demultiply();
            *target = [colour.red(), colour.green(), colour.blue(), colour.alpha()];
        }
    })
}

impl Canvas<'_> {
    /// The file whose rows `draw(y, row)` paints. It must set every byte, and is called in no fixed order.
    pub(crate) fn png(&self, draw: impl Fn(usize, &mut [u8]) + Sync) -> Vec<u8> {
        let sections = bands::compress(self.row_bytes(), self.height, draw);
        self.file(sections).expect("a picture of one pixel or more can be written to memory")
    }

    fn row_bytes(&self) -> usize {
        match self.pixels {
            Pixels::Bilevel => self.width.div_ceil(8),
            Pixels::Palette(_) => self.width,
            Pixels::Rgba => self.width * 4,
        }
    }

    fn file(&self, sections: Vec<Section>) -> Result<Vec<u8>, EncodingError> {
        let parts = zlib_parts(sections);
        let pixel_chunks_bytes: usize = parts.iter().map(|part| part.len() + CHUNK_FRAME_BYTES).sum();
        let mut file = Vec::with_capacity(pixel_chunks_bytes + OTHER_CHUNKS_BYTES);
        let mut writer = self.encoder(&mut file).write_header()?;
        for part in parts {
            writer.write_chunk(png::chunk::IDAT, &part)?;
        }
        writer.finish()?;
        Ok(file)
    }

    /// An encoder that knows the size, the colours and the resolution.
    fn encoder<'f>(&self, file: &'f mut Vec<u8>) -> Encoder<'static, &'f mut Vec<u8>> {
        let mut encoder = Encoder::new(file, self.width as u32, self.height as u32);
        match self.pixels {
            Pixels::Bilevel => encoder.set_depth(BitDepth::One),
            Pixels::Palette(colours) => {
                let mut palette = Vec::new();
                let mut opacities = Vec::new();
                for &[red, green, blue, alpha] in colours {
                    palette.extend([red, green, blue]);
                    opacities.push(alpha);
                }
                encoder.set_color(ColorType::Indexed);
                encoder.set_palette(palette);
                encoder.set_trns(opacities);
            }
            Pixels::Rgba => encoder.set_color(ColorType::Rgba),
        }
        let density = PixelDimensions { xppu: per_metre(self.dpi.x), yppu: per_metre(self.dpi.y), unit: Unit::Meter };
        encoder.set_pixel_dims(Some(density));
        encoder
    }
}

fn per_metre(per_inch: u32) -> u32 {
    (f64::from(per_inch) / METRES_PER_INCH).round() as u32
}
