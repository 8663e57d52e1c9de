//! The exact pictures, with one pixel for each dot.

use super::{Cut, RED_INK, Sheet};
use crate::write::{Canvas, Pixels};
use crate::{Bitmap, Rect};

/// The rows that a cut's mark reaches above and below the blade.
const MARK_REACH: i32 = 6;
/// The length of the mark's arrowhead. Each row away from the blade is `SLOPE` dots shorter.
const ARROWHEAD_LENGTH: i32 = SLOPE * MARK_REACH;
const SLOPE: i32 = 2;
/// The length of a dash, and of the space after it.
const DASH: i32 = 3;
/// Eight white pixels.
const WHITE: u8 = 0xFF;

pub(super) fn dots_png(sheet: &Sheet) -> Vec<u8> {
    canvas(sheet, sheet.dots.width().max(1)).png(|y, row| draw_dots(row, sheet.row(y), 0))
}

pub(super) fn two_color_dots_png(sheet: &Sheet, red: &Bitmap) -> Vec<u8> {
    const PALETTE: [[u8; 4]; 3] = [[255, 255, 255, 255], [0, 0, 0, 255], RED_INK];
    const BLANK_INDEX: u8 = 0;
    const BLACK_INDEX: u8 = 1;
    const RED_INDEX: u8 = 2;

    let canvas = Canvas { pixels: Pixels::Palette(&PALETTE), ..canvas(sheet, sheet.dots.width().max(1)) };
    canvas.png(|row_number, row| {
        let y = sheet.rows.start + row_number as i32;
        for (x, pixel) in (0..).zip(row) {
            *pixel = if sheet.dots.get(x, y) {
                BLACK_INDEX
            } else if red.get(x, y) {
                RED_INDEX
            } else {
                BLANK_INDEX
            };
        }
    })
}

pub(super) fn strip_png(sheet: &Sheet) -> Vec<u8> {
    let margin = sheet.margin();
    let marks = CutMarks::new(sheet);
    canvas(sheet, sheet.width()).png(|y, row| {
        draw_dots(row, sheet.row(y), margin);
        marks.draw(y as i32, row);
    })
}

fn canvas(sheet: &Sheet, width: i32) -> Canvas<'static> {
    Canvas { width: width as usize, height: sheet.height() as usize, pixels: Pixels::Bilevel, dpi: sheet.dpi }
}

/// Makes a PNG row, where 1 is white, that is blank but for `dots` at column `x`.
fn draw_dots(row: &mut [u8], dots: &[u8], x: usize) {
    row.fill(WHITE);
    let row = &mut row[x / 8..];
    let shift = x % 8;
    for (byte, ink) in row.iter_mut().zip(dots) {
        *byte = !(ink >> shift);
    }
    if shift > 0 {
        // The dots that were shifted out of each byte belong to the next.
        for (byte, ink) in row[1..].iter_mut().zip(dots) {
            *byte &= !(ink << (8 - shift));
        }
    }
}

/// The cuts of a sheet, and the picture of each kind.
struct CutMarks {
    cuts: Vec<Cut>,
    full: Bitmap,
    partial: Bitmap,
}

impl CutMarks {
    fn new(sheet: &Sheet) -> Self {
        Self {
            cuts: sheet.visible_cuts(),
            full: mark_in_both_margins(sheet, full_mark_has_ink),
            partial: mark_in_both_margins(sheet, partial_mark_has_ink),
        }
    }

    /// Adds the marks that reach row `y` to that PNG row.
    #[inline]
    fn draw(&self, y: i32, row: &mut [u8]) {
        let marks_above = self.cuts.partition_point(|cut| cut.row + MARK_REACH <= y);
        for cut in &self.cuts[marks_above..] {
            let top = cut.row - MARK_REACH;
            if top > y {
                break;
            }
            let mark = if cut.partial { &self.partial } else { &self.full };
            for (byte, ink) in row.iter_mut().zip(mark.row(y - top)) {
                *byte &= !ink;
            }
        }
    }
}

/// A dot of the left mark, which is a line and then an arrowhead that points at the print.
struct MarkDot {
    x: i32,
    /// The column where the line ends and the arrowhead starts.
    line_length: i32,
    /// The rows between this dot and the blade.
    from_blade: i32,
}

impl MarkDot {
    /// The dots from here to the arrowhead's slope. It is 0 or less outside the arrowhead.
    fn depth_in_arrowhead(&self) -> i32 {
        SLOPE * (MARK_REACH - self.from_blade) - (self.x - self.line_length)
    }
}

/// A solid line and a solid arrowhead.
fn full_mark_has_ink(dot: MarkDot) -> bool {
    if dot.x < dot.line_length { dot.from_blade == 0 } else { dot.depth_in_arrowhead() > 0 }
}

/// A dashed line and a hollow arrowhead.
fn partial_mark_has_ink(dot: MarkDot) -> bool {
    if dot.x < dot.line_length {
        let is_dash = dot.x % (2 * DASH) < DASH;
        return dot.from_blade == 0 && is_dash;
    }
    let depth = dot.depth_in_arrowhead();
    let is_on_slope = depth <= SLOPE;
    let is_on_base = dot.x == dot.line_length && dot.line_length > 0;
    depth > 0 && (is_on_slope || is_on_base)
}

/// A cut's mark across the whole sheet, with the blade between the two middle rows.
fn mark_in_both_margins(sheet: &Sheet, has_ink: impl Fn(MarkDot) -> bool) -> Bitmap {
    let margin = sheet.margin() as i32;
    // A wide margin keeps the mark clear of the print; a narrow one crops the line, and then the arrowhead.
    let length = margin - margin / 8;
    let line_length = (length - ARROWHEAD_LENGTH).max(0);
    let left = Bitmap::from_fn(length, 2 * MARK_REACH, |x, y| {
        let from_blade = if y < MARK_REACH { MARK_REACH - 1 - y } else { y - MARK_REACH };
        has_ink(MarkDot { x, line_length, from_blade })
    });
    let mut mark = left.cropped(Rect::new(0, 0, sheet.width(), left.height()));
    let right = left.turned(2);
    mark.blit(&right, sheet.width() - length, 0);
    mark
}
