//! From the planes of dots in a command to one bitmap.

use flate2::{Decompress, FlushDecompress, Status};
use tearoff_escpos::command::{Ink, Order, Plane};
use tearoff_raster::{Bitmap, Rect, dither};

use crate::Rule;
use crate::journal::{Journal, say};
use crate::limits::cost;

/// The darkness at which [`dither`] prints every dot.
pub(super) const FULL_DARKNESS: u16 = 256;

/// A tone has four bits.
const TONE_PLANES: usize = 4;
const DARKEST_TONE: u16 = 15;

/// The work of setting up zlib, in nanoseconds.
const ZLIB_COST: i64 = 20_000;

pub(super) fn unpack(plane: Plane) -> Bitmap {
    let Plane { width, height, order, data } = plane;
    match order {
        Order::Rows => Bitmap::from_rows(width, height, data),
        Order::Columns => Bitmap::from_columns(width, height, data),
        Order::RowsLowBitFirst => {
            let high_bit_first: Vec<u8> = data.iter().map(|byte| byte.reverse_bits()).collect();
            Bitmap::from_rows(width, height, &high_bit_first)
        }
    }
}

/// The rows of a plane whose data is a zlib stream. It is unpacked no further than the size that the command declares.
pub(super) fn inflate_or_warn(plane: Plane, journal: &mut Journal) -> Option<Vec<u8>> {
    let Plane { width, height, data, .. } = plane;
    let size = (width as usize).div_ceil(8) * height as usize;
    journal.charge(ZLIB_COST + size as i64 * cost::DRAWN_BYTE);

    // One spare byte shows whether there is more.
    let mut rows = vec![0; size + 1];
    let mut zlib = Decompress::new(true);
    let status = zlib.decompress(data, &mut rows, FlushDecompress::Finish);
    let length = zlib.total_out() as usize;
    let problem = match status {
        Ok(Status::StreamEnd) if length == size => {
            rows.truncate(size);
            return Some(rows);
        }
        _ if length > size => "unpacks to more".to_owned(),
        Ok(Status::StreamEnd) => format!("unpacks to {length}"),
        Ok(_) => "is cut short".to_owned(),
        Err(_) => "is not a valid zlib stream".to_owned(),
    };
    journal.warn(
        Rule::BadParameter,
        say!("graphics of {width} by {height} dots are skipped: they need {size} bytes, and their packed data {problem}";
             "with a = 49 or 53, send exactly those rows as one zlib stream; send plain rows with a = 48 or 52"),
    );
    None
}

/// Planes of graphics, gathered until they print as one. Every colour prints black, and tones are dithered.
#[derive(Default)]
pub(super) struct Layers {
    /// All the colours, drawn over each other.
    colour: Bitmap,
    /// The planes of weight 1, 2, 4 and 8.
    tones: [Bitmap; TONE_PLANES],
}

impl Layers {
    pub(super) fn add(&mut self, ink: Ink, dots: Bitmap, journal: &mut Journal) {
        let plane = match ink {
            Ink::Colour => &mut self.colour,
            Ink::Tone(weight) => &mut self.tones[weight.ilog2() as usize],
        };
        if plane.bounds().is_empty() {
            *plane = dots;
            return;
        }
        let room_for_both = plane.bounds().union(dots.bounds());
        *plane = plane.cropped(room_for_both);
        plane.blit(&dots, 0, 0);
        journal.charge_drawing(plane);
    }

    pub(super) fn flatten(self, journal: &mut Journal) -> Bitmap {
        let mut toned_area = Rect::default();
        for plane in &self.tones {
            toned_area = toned_area.union(plane.bounds());
        }
        if toned_area.is_empty() {
            return self.colour;
        }
        let Rect { width, height, .. } = toned_area.union(self.colour.bounds());
        journal.charge(i64::from(width) * i64::from(height) * cost::DOT);
        Bitmap::from_fn(width, height, |x, y| self.colour.get(x, y) || dither(x, y, self.darkness(x, y)))
    }

    fn darkness(&self, x: i32, y: i32) -> u16 {
        let mut tone = 0;
        for (bit, plane) in self.tones.iter().enumerate() {
            tone |= u16::from(plane.get(x, y)) << bit;
        }
        tone * FULL_DARKNESS / DARKEST_TONE
    }
}
