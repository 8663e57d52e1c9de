//! The diff picture: the old paper, the new, and the changes, side by side with their rows lined up.

mod canvas;
mod labels;
mod layout;

use tearoff_raster::{Dpi, Rect};

use super::compare::{Comparison, Cut, Side};
use canvas::{
    ADDED_INK, ADDED_PAPER, CHANGED_PAPER, Canvas, INK, MASKED_PAPER, PAPER, REMOVED_INK, REMOVED_PAPER, Rgb,
    UNCHANGED_INK,
};
use labels::{draw_dashes, draw_legend, lettering, list};
use layout::{Row, lay_out};

/// The most changed cuts that are marked on each paper.
const MOST_CUTS: usize = 100;

const GUTTER: i32 = 16;
const LEGEND_TOP: i32 = 12;
const HEADING_TOP: i32 = 52;
const PAPER_TOP: i32 = 84;
const WIDEST_PANEL: i32 = 2048;

/// A row that no paper has, and which therefore reads as blank.
const OFF_PAPER: i32 = -1;

impl Comparison<'_> {
    /// The diff picture as a PNG file. The events and colours that differ are listed below the two papers.
    pub fn picture(&self, dpi: Dpi) -> Vec<u8> {
        let rows = lay_out(&self.changes, self.old.dots.height());
        let width = self.new.compared.width().clamp(1, WIDEST_PANEL);
        let old = Rect::new(GUTTER, PAPER_TOP, width, rows.len() as i32);
        let new = old.translated(width + GUTTER, 0);
        let changes = new.translated(width + GUTTER, 0);

        let events = &self.records.events;
        let removed = list('-', &events.removed, &self.records.red.removed, width);
        let added = list('+', &events.added, &self.records.red.added, width);
        let list_top = old.bottom() + GUTTER;
        let mut canvas = Canvas::new(changes.right() + GUTTER, list_top + removed.height().max(added.height()));
        draw_legend(&mut canvas, GUTTER, LEGEND_TOP);
        for (title, panel) in [("old", old), ("new", new), ("changes", changes)] {
            canvas.draw(&lettering(title, width), panel.x, HEADING_TOP, INK);
        }
        for (y, &row) in (PAPER_TOP..).zip(&rows) {
            let line_of = |panel: Rect| Rect { y, height: 1, ..panel };
            if let Some(old_row) = row.old {
                let colour = if row.is_changed { REMOVED_PAPER } else { PAPER };
                draw_paper(&mut canvas, &self.old, old_row, line_of(old), colour);
            }
            if let Some(new_row) = row.new {
                let colour = if row.is_changed { ADDED_PAPER } else { PAPER };
                draw_paper(&mut canvas, &self.new, new_row, line_of(new), colour);
            }
            self.draw_changes(&mut canvas, row, line_of(changes));
        }

        let old_rows: Vec<Option<i32>> = rows.iter().map(|row| row.old).collect();
        let new_rows: Vec<Option<i32>> = rows.iter().map(|row| row.new).collect();
        draw_cuts(&mut canvas, &cut_rows(&events.removed, &self.old), &old_rows, [old, changes], REMOVED_INK);
        draw_cuts(&mut canvas, &cut_rows(&events.added, &self.new), &new_rows, [new, changes], ADDED_INK);
        canvas.draw(&removed, old.x, list_top, REMOVED_INK);
        canvas.draw(&added, new.x, list_top, ADDED_INK);
        canvas.png(dpi)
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

/// Draws one row of a paper, with its masks and its dots.
fn draw_paper(canvas: &mut Canvas, side: &Side, row: i32, place: Rect, colour: Rgb) {
    canvas.fill(place, colour);
    for mask in side.masks.iter() {
        let part = mask.area.intersection(Rect::new(0, row, place.width, 1));
        if !part.is_empty() {
            canvas.fill(Rect { x: place.x + part.x, width: part.width, ..place }, MASKED_PAPER);
        }
    }
    canvas.draw_row(&side.dots, row, place, INK);
}

/// The rows of a side's paper at which the cuts among some events fall.
fn cut_rows(events: &[String], side: &Side) -> Vec<i32> {
    events.iter().filter_map(|event| Cut::parse(event)).take(MOST_CUTS).map(|cut| side.moves.moved(cut.row)).collect()
}

/// Marks the rows of some cuts. `shown` is the row of their paper that each row of the panels shows.
fn draw_cuts(canvas: &mut Canvas, cuts: &[i32], shown: &[Option<i32>], panels: [Rect; 2], colour: Rgb) {
    for &cut in cuts {
        let last_above = shown.iter().rposition(|row| row.is_some_and(|row| row < cut));
        let y = PAPER_TOP + last_above.map_or(0, |index| index as i32 + 1);
        for panel in panels {
            draw_dashes(canvas, Rect { y, height: 1, ..panel }, colour);
        }
    }
}
