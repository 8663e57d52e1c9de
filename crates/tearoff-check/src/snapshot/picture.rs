//! The diff picture: the old paper, the new, and the changes, side by side with their rows lined up.

mod layout;

use tearoff_raster::tiny_skia::{self, Color, ColorU8, Paint, Pixmap, Transform};
use tearoff_raster::{Bitmap, Dpi, Rect, pixmap_png};

use super::compare::{Comparison, Side};
use crate::paper::dots_of;
use layout::{Row, lay_out};

/// Red, green and blue.
type Rgb = [u8; 3];

const BACKGROUND: Rgb = [0xDD, 0xE1, 0xE6];
const PAPER: Rgb = [0xFF; 3];
const MASKED_PAPER: Rgb = [0xD6, 0xE6, 0xFF];
const REMOVED_PAPER: Rgb = [0xFF, 0xE0, 0xE0];
const ADDED_PAPER: Rgb = [0xD8, 0xF7, 0xDF];
const CHANGED_PAPER: Rgb = [0xFF, 0xF3, 0xC4];
const INK: Rgb = [0x16; 3];
const UNCHANGED_INK: Rgb = [0xB8; 3];
const REMOVED_INK: Rgb = [0xD1, 0x1A, 0x2A];
const ADDED_INK: Rgb = [0x00, 0x7A, 0x33];
const OPAQUE: u8 = 0xFF;

const GUTTER: i32 = 16;
const HEADING_TOP: i32 = 12;
const PAPER_TOP: i32 = 44;
const WIDEST_PANEL: i32 = 2048;

/// A row that no paper has, and which therefore reads as blank.
const OFF_PAPER: i32 = -1;

impl Comparison<'_> {
    /// The diff picture as a PNG file.
    pub fn picture(&self, dpi: Dpi) -> Vec<u8> {
        let rows = lay_out(&self.changes, self.old.dots.height());
        let width = self.new.compared.width().clamp(1, WIDEST_PANEL);
        let old_x = GUTTER;
        let new_x = old_x + width + GUTTER;
        let changes_x = new_x + width + GUTTER;

        let mut canvas = Canvas::new(changes_x + width + GUTTER, PAPER_TOP + rows.len() as i32 + GUTTER);
        canvas.draw_heading("old", old_x);
        canvas.draw_heading("new", new_x);
        canvas.draw_heading("changes", changes_x);
        for (y, row) in (PAPER_TOP..).zip(rows) {
            if let Some(old_row) = row.old {
                let colour = if row.is_changed { REMOVED_PAPER } else { PAPER };
                canvas.draw_paper(&self.old, old_row, Rect::new(old_x, y, width, 1), colour);
            }
            if let Some(new_row) = row.new {
                let colour = if row.is_changed { ADDED_PAPER } else { PAPER };
                canvas.draw_paper(&self.new, new_row, Rect::new(new_x, y, width, 1), colour);
            }
            self.draw_changes(&mut canvas, row, Rect::new(changes_x, y, width, 1));
        }
        pixmap_png(&canvas.pixmap, dpi)
    }

    /// Draws one row of the third panel, where the two papers lie over each other.
    fn draw_changes(&self, canvas: &mut Canvas, row: Row, place: Rect) {
        let paper_colour = match (row.old, row.new) {
            (None, None) => return,
            (None, Some(_)) => ADDED_PAPER,
            (Some(_), None) => REMOVED_PAPER,
            (Some(_), Some(_)) if row.is_changed => CHANGED_PAPER,
            (Some(_), Some(_)) => PAPER,
        };
        canvas.fill(place, paper_colour);
        let old_row = row.old.unwrap_or(OFF_PAPER);
        let new_row = row.new.unwrap_or(OFF_PAPER);
        for x in 0..place.width {
            let differs = row.is_changed && self.old.compared.get(x, old_row) != self.new.compared.get(x, new_row);
            if self.new.dots.get(x, new_row) {
                canvas.set_dot(place.x + x, place.y, if differs { ADDED_INK } else { UNCHANGED_INK });
            } else if differs && self.old.dots.get(x, old_row) {
                canvas.set_dot(place.x + x, place.y, REMOVED_INK);
            }
        }
    }
}

struct Canvas {
    pixmap: Pixmap,
}

impl Canvas {
    fn new(width: i32, height: i32) -> Self {
        let mut pixmap = Pixmap::new(width as u32, height as u32).expect("the size is bounded");
        let [red, green, blue] = BACKGROUND;
        pixmap.fill(Color::from_rgba8(red, green, blue, OPAQUE));
        Self { pixmap }
    }

    fn width(&self) -> i32 {
        self.pixmap.width() as i32
    }

    fn fill(&mut self, area: Rect, [red, green, blue]: Rgb) {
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

    fn set_dot(&mut self, x: i32, y: i32, [red, green, blue]: Rgb) {
        let index = (y * self.width() + x) as usize;
        self.pixmap.pixels_mut()[index] = ColorU8::from_rgba(red, green, blue, OPAQUE).premultiply();
    }

    /// Draws one row of dots.
    fn draw_ink(&mut self, dots: &Bitmap, row: i32, place: Rect) {
        for x in 0..place.width {
            if dots.get(x, row) {
                self.set_dot(place.x + x, place.y, INK);
            }
        }
    }

    /// Draws one row of a paper, with its masks and its dots.
    fn draw_paper(&mut self, side: &Side, row: i32, place: Rect, colour: Rgb) {
        self.fill(place, colour);
        for mask in side.masks {
            let part = mask.area.intersection(Rect::new(0, row, place.width, 1));
            if !part.is_empty() {
                self.fill(Rect { x: place.x + part.x, width: part.width, ..place }, MASKED_PAPER);
            }
        }
        self.draw_ink(side.dots, row, place);
    }

    /// Draws a heading in the printer's own letters.
    fn draw_heading(&mut self, title: &str, x: i32) {
        let Ok(job) = tearoff::render(format!("{title}\n").as_bytes()) else { return };
        let letters = dots_of(&job);
        let width = letters.width().min(self.width() - x);
        for row in 0..letters.height() {
            self.draw_ink(&letters, row, Rect::new(x, HEADING_TOP + row, width, 1));
        }
    }
}
