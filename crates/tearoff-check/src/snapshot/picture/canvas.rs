//! The pixels of the diff picture, and its colours.

use tearoff_raster::tiny_skia::{self, Color, ColorU8, Paint, Pixmap, Transform};
use tearoff_raster::{Bitmap, Dpi, Rect, pixmap_png};

/// Red, green and blue.
pub(super) type Rgb = [u8; 3];

const BACKGROUND: Rgb = [0xDD, 0xE1, 0xE6];
pub(super) const PAPER: Rgb = [0xFF; 3];
pub(super) const MASKED_PAPER: Rgb = [0xD6, 0xE6, 0xFF];
pub(super) const REMOVED_PAPER: Rgb = [0xFF, 0xE0, 0xE0];
pub(super) const ADDED_PAPER: Rgb = [0xD8, 0xF7, 0xDF];
pub(super) const CHANGED_PAPER: Rgb = [0xFF, 0xF3, 0xC4];
pub(super) const INK: Rgb = [0x16; 3];
pub(super) const UNCHANGED_INK: Rgb = [0xB8; 3];
pub(super) const REMOVED_INK: Rgb = [0xD1, 0x1A, 0x2A];
pub(super) const ADDED_INK: Rgb = [0x00, 0x7A, 0x33];
const OPAQUE: u8 = 0xFF;

pub(super) struct Canvas {
    pixmap: Pixmap,
}

impl Canvas {
    pub(super) fn new(width: i32, height: i32) -> Self {
        let mut pixmap = Pixmap::new(width as u32, height as u32).expect("the size is bounded");
        let [red, green, blue] = BACKGROUND;
        pixmap.fill(Color::from_rgba8(red, green, blue, OPAQUE));
        Self { pixmap }
    }

    pub(super) fn fill(&mut self, area: Rect, [red, green, blue]: Rgb) {
        if area.width <= 0 {
            return;
        }
        let mut paint = Paint { anti_alias: false, ..Paint::default() };
        paint.set_color_rgba8(red, green, blue, OPAQUE);
        let area = tiny_skia::Rect::from_xywh(area.x as f32, area.y as f32, area.width as f32, area.height as f32);
        if let Some(area) = area {
            self.pixmap.fill_rect(area, &paint, Transform::identity(), None);
        }
    }

    /// A dot outside the picture is left out.
    pub(super) fn set_dot(&mut self, x: i32, y: i32, [red, green, blue]: Rgb) {
        let width = self.pixmap.width() as i32;
        if (0..width).contains(&x)
            && let Some(pixel) = self.pixmap.pixels_mut().get_mut((y * width + x) as usize)
        {
            *pixel = ColorU8::from_rgba(red, green, blue, OPAQUE).premultiply();
        }
    }

    /// Draws one row of dots.
    pub(super) fn draw_row(&mut self, dots: &Bitmap, row: i32, place: Rect, colour: Rgb) {
        for x in 0..place.width {
            if dots.get(x, row) {
                self.set_dot(place.x + x, place.y, colour);
            }
        }
    }

    /// Draws dots with their top left corner at a place.
    pub(super) fn draw(&mut self, dots: &Bitmap, x: i32, y: i32, colour: Rgb) {
        for row in 0..dots.height() {
            self.draw_row(dots, row, Rect::new(x, y + row, dots.width(), 1), colour);
        }
    }

    pub(super) fn png(&self, dpi: Dpi) -> Vec<u8> {
        pixmap_png(&self.pixmap, dpi)
    }
}
