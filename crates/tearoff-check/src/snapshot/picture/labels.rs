//! The words in the diff picture, in the printer's own letters: headings, the legend, and what dots cannot show.

use tearoff_raster::{Bitmap, Rect};

use super::canvas::{ADDED_INK, Canvas, INK, MASKED_PAPER, REMOVED_INK, Rgb, UNCHANGED_INK};
use crate::paper::dots_of;
use crate::words::{counted, shortened};

/// The most lines of one list, and the most characters of each.
const MOST_LISTED: usize = 12;
const LONGEST_LISTED: usize = 120;

const SWATCH: i32 = 18;
const GAP: i32 = 8;
const DASH: i32 = 12;
const DASH_HEIGHT: i32 = 3;
const SET_PRINT_WIDTH: &[u8] = b"\x1dW";

const LEGEND: [(Rgb, &str); 4] =
    [(REMOVED_INK, "only in old"), (ADDED_INK, "only in new"), (UNCHANGED_INK, "in both"), (MASKED_PAPER, "ignored")];

/// Lines of text, wrapped at a width in dots, without the blank paper to their right.
pub(super) fn lettering(text: &str, width: i32) -> Bitmap {
    let mut stream = [SET_PRINT_WIDTH, &u16::try_from(width).unwrap_or(u16::MAX).to_le_bytes()].concat();
    for character in text.chars() {
        let is_printable = character == '\n' || (' '..='~').contains(&character);
        stream.push(if is_printable { character as u8 } else { b'?' });
    }
    stream.push(b'\n');
    let Ok(job) = tearoff::render(&stream) else { return Bitmap::default() };
    let dots = dots_of(&job);
    let ink_end = dots.ink_box(dots.bounds()).map_or(0, Rect::right);
    dots.cropped(Rect { width: ink_end, ..dots.bounds() })
}

/// A list of events and red parts. It has no height if there are none.
pub(super) fn list(mark: char, events: &[String], red: &[String], width: i32) -> Bitmap {
    let mut lines: Vec<String> = events.iter().map(|event| format!("{mark} {event}")).collect();
    lines.extend(red.iter().map(|part| format!("{mark} red {part}")));
    if lines.is_empty() {
        return Bitmap::default();
    }
    if lines.len() > MOST_LISTED {
        let more = counted(lines.split_off(MOST_LISTED).len(), "more line");
        lines.push(format!("and {more}"));
    }
    let lines: Vec<String> = lines.iter().map(|line| shortened(line, LONGEST_LISTED)).collect();
    lettering(&lines.join("\n"), width)
}

pub(super) fn draw_legend(canvas: &mut Canvas, mut x: i32, y: i32) {
    let swatch_top = y + 3;
    for (colour, meaning) in LEGEND {
        canvas.fill(Rect::new(x, swatch_top, SWATCH, SWATCH), INK);
        canvas.fill(Rect::new(x + 1, swatch_top + 1, SWATCH - 2, SWATCH - 2), colour);
        let words = lettering(meaning, i32::MAX);
        canvas.draw(&words, x + SWATCH + GAP, y, INK);
        x += SWATCH + words.width() + 5 * GAP;
    }
    draw_dashes(canvas, Rect::new(x, swatch_top + SWATCH / 2, 3 * DASH, 1), INK);
    canvas.draw(&lettering("a cut that differs", i32::MAX), x + 3 * DASH + GAP, y, INK);
}

/// Draws a dashed line along a row.
pub(super) fn draw_dashes(canvas: &mut Canvas, row: Rect, colour: Rgb) {
    for x in (row.x..row.right()).step_by(2 * DASH as usize) {
        canvas.fill(Rect::new(x, row.y - DASH_HEIGHT / 2, DASH.min(row.right() - x), DASH_HEIGHT), colour);
    }
}
