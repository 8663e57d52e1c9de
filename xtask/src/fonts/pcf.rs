//! Reads gzipped X11 bitmap fonts, in the layout that Debian builds them in.
//!
//! A file is a list of tables. One gives each character's glyph number, and two more give each glyph's size and dots.

use std::io::Read;

use anyhow::{Context, Result, bail, ensure};
use flate2::read::GzDecoder;

use super::Font;
use super::glyph::Glyph;

const MAGIC: &[u8] = b"\x01fcp";

// The kinds of table.
const ACCELERATORS: u32 = 2;
const METRICS: u32 = 4;
const BITMAPS: u32 = 8;
const ENCODINGS: u32 = 32;

/// The bits of a table's format that tell how its numbers and rows are stored.
const LAYOUT_BITS: u32 = 0xff;
/// Big-endian bytes and bits, with rows padded to 32 bits.
const LAYOUT: u32 = 0x0e;
const COMPRESSED_METRICS: u32 = 0x100;

/// The glyph number of a character that the font lacks.
const NO_GLYPH: u16 = 0xffff;

/// Gives each glyph a cell as wide as its advance and as high as the font.
pub(super) fn parse(gzipped: &[u8]) -> Result<Font> {
    let mut file = Vec::new();
    GzDecoder::new(gzipped).read_to_end(&mut file)?;
    ensure!(file.starts_with(MAGIC), "it is no PCF font");
    let glyphs = Glyphs::new(&file)?;

    let mut encodings = table(&file, ENCODINGS, LAYOUT)?;
    let first_low_byte = encodings.u16()?;
    let last_low_byte = encodings.u16()?;
    let first_high_byte = encodings.u16()?;
    let last_high_byte = encodings.u16()?;
    let _default_character = encodings.u16()?;

    let mut font = Font::new();
    for high_byte in first_high_byte..=last_high_byte {
        for low_byte in first_low_byte..=last_low_byte {
            let number = encodings.u16()?;
            let code = (high_byte << 8) | low_byte;
            if number != NO_GLYPH
                && let Some(c) = char::from_u32(code.into())
            {
                font.insert(c, glyphs.get(number.into())?);
            }
        }
    }
    Ok(font)
}

/// Finds a table, and gives a reader that is just after the table's format.
fn table(file: &[u8], wanted_kind: u32, required_format: u32) -> Result<Reader<'_>> {
    let file = Reader { rest: file };
    let mut contents = file.after(MAGIC.len())?;
    let table_count = contents.little_endian_u32()?;
    for _ in 0..table_count {
        let kind = contents.little_endian_u32()?;
        let format = contents.little_endian_u32()?;
        let _size = contents.little_endian_u32()?;
        let offset = contents.little_endian_u32()?;
        if kind == wanted_kind {
            let bits_that_matter = required_format | LAYOUT_BITS;
            ensure!(format & bits_that_matter == required_format, "table {kind} has the layout {format:#x}");
            return file.after(offset as usize + size_of_val(&format));
        }
    }
    bail!("it has no table {wanted_kind}")
}

/// The tables that describe glyphs by their numbers.
struct Glyphs<'a> {
    font_ascent: i32,
    font_descent: i32,
    /// A record for each glyph.
    metrics: Reader<'a>,
    /// For each glyph, where it starts in `dots`.
    offsets: Reader<'a>,
    dots: Reader<'a>,
}

impl<'a> Glyphs<'a> {
    fn new(file: &'a [u8]) -> Result<Self> {
        const FLAG_BYTES: usize = 8;
        const TOTAL_SIZES: usize = 4;

        let mut accelerators = table(file, ACCELERATORS, LAYOUT)?.after(FLAG_BYTES)?;
        let font_ascent = accelerators.i32()?;
        let font_descent = accelerators.i32()?;

        let mut metrics = table(file, METRICS, LAYOUT | COMPRESSED_METRICS)?;
        let _record_count = metrics.u16()?;

        // This table holds a count, the offsets, a total size for each way to pad rows, and then the dots.
        let mut offsets = table(file, BITMAPS, LAYOUT)?;
        let glyph_count = offsets.u32()? as usize;
        let dots = offsets.after((glyph_count + TOTAL_SIZES) * size_of::<u32>())?;
        Ok(Self { font_ascent, font_descent, metrics, offsets, dots })
    }

    fn get(&self, number: usize) -> Result<Glyph> {
        const METRICS_BYTES: usize = 5;

        let mut metrics = self.metrics.after(number * METRICS_BYTES)?;
        let left = metrics.compressed_metric()?;
        let right = metrics.compressed_metric()?;
        let advance = metrics.compressed_metric()?;
        let ascent = metrics.compressed_metric()?;
        let descent = metrics.compressed_metric()?;

        // A mark with no advance hangs to the left of its origin.
        let width = if advance > 0 { advance } else { right - left };
        let height = self.font_ascent + self.font_descent;
        let mut glyph = Glyph::blank(width as usize, height as usize);

        let offset = self.offsets.after(number * size_of::<u32>())?.u32()?;
        let mut dots = self.dots.after(offset as usize)?;
        for y in self.font_ascent - ascent..self.font_ascent + descent {
            let row = glyph.rows.get_mut(y as usize).context("a glyph leaves its cell")?;
            let leftmost_in_lowest_bit = dots.u32()?.reverse_bits();
            *row = u64::from(leftmost_in_lowest_bit) << left.max(0);
        }
        Ok(glyph)
    }
}

/// Reads numbers one after another. They are big-endian unless the method says otherwise.
#[derive(Clone, Copy)]
struct Reader<'a> {
    rest: &'a [u8],
}

impl Reader<'_> {
    /// A reader that is `count` bytes further on.
    fn after(self, count: usize) -> Result<Self> {
        let rest = self.rest.get(count..).context("it is cut short")?;
        Ok(Self { rest })
    }

    fn take<const N: usize>(&mut self) -> Result<[u8; N]> {
        let bytes = *self.rest.first_chunk().context("it is cut short")?;
        self.rest = &self.rest[N..];
        Ok(bytes)
    }

    fn u16(&mut self) -> Result<u16> {
        Ok(u16::from_be_bytes(self.take()?))
    }

    fn u32(&mut self) -> Result<u32> {
        Ok(u32::from_be_bytes(self.take()?))
    }

    fn i32(&mut self) -> Result<i32> {
        Ok(i32::from_be_bytes(self.take()?))
    }

    fn little_endian_u32(&mut self) -> Result<u32> {
        Ok(u32::from_le_bytes(self.take()?))
    }

    fn compressed_metric(&mut self) -> Result<i32> {
        const ZERO: i32 = 0x80;
        let [byte] = self.take()?;
        Ok(i32::from(byte) - ZERO)
    }
}
