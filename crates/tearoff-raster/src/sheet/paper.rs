//! The picture for people.
//!
//! It is a stack of bands: stretches of print, and edges between them that hide no dot. Any row can be drawn alone,
//! so memory does not grow with the length of the paper. A pixel is as wide as a dot, and square.

mod edge;
mod heat;
mod palette;

use super::{Cut, Sheet};
use crate::Dpi;
use crate::write::{Canvas, Pixels};
use edge::Edge;
use heat::Print;
use palette::{Palette, smoothstep};

/// The transparent ground on each side of the paper, in pixels.
const BORDER: usize = 24;
/// The space between pieces at a full cut.
const GAP: usize = 20;
/// How far the shadow spreads from an edge.
const BLUR: usize = 16;
/// How far down the shadow falls.
const DROP: usize = 4;

/// `red` is the same stretch of paper with only its red dots.
pub(super) fn png(sheet: &Sheet, red: Option<&Sheet>) -> Vec<u8> {
    let width = sheet.width() as usize;
    let cuts = sheet.visible_cuts();
    let top = end_of_paper(&cuts, 0, width);
    let bottom = end_of_paper(&cuts, sheet.height(), width).map(Edge::turned);
    let border = Edge::gap(width, BORDER);
    let gap = Edge::gap(width, GAP);
    let slit = Edge::slit(width);

    let mut paper = Paper::new(sheet, red);
    paper.add_edge(&border);
    if let Some(top) = &top {
        paper.add_edge(top);
    }
    let mut piece_start = 0;
    for cut in &cuts {
        let is_between_pieces = 0 < cut.row && cut.row < sheet.height();
        if is_between_pieces {
            paper.add_print(piece_start, cut.row);
            paper.add_edge(if cut.partial { &slit } else { &gap });
            piece_start = cut.row;
        }
    }
    paper.add_print(piece_start, sheet.height());
    if let Some(bottom) = &bottom {
        paper.add_edge(bottom);
    }
    paper.add_edge(&border);

    let colours = paper.palette.colours();
    let canvas = Canvas {
        width: width + 2 * BORDER,
        height: paper.height(),
        pixels: Pixels::Palette(&colours),
        dpi: Dpi { x: sheet.dpi.x, y: sheet.dpi.x },
    };
    canvas.png(|y, row| paper.draw(y, row))
}

/// The edge where the paper starts or ends at `row`. A full cut is straight, and needs none.
fn end_of_paper(cuts: &[Cut], row: i32, width: usize) -> Option<Edge> {
    match cuts.iter().find(|cut| cut.row == row) {
        None => Some(Edge::torn(width)),
        Some(cut) if cut.partial => Some(Edge::stub(width)),
        Some(_) => None,
    }
}

/// The pixel rows `top..bottom` of the picture.
struct Band<'a> {
    top: usize,
    bottom: usize,
    content: Content<'a>,
}

enum Content<'a> {
    /// The print, from this pixel row of it on.
    Print {
        first_row: usize,
    },
    Edge(&'a Edge),
}

impl Band<'_> {
    /// How much shadow the band casts, from 0 to 1.
    fn solidity(&self) -> f32 {
        match self.content {
            Content::Print { .. } => 1.0,
            Content::Edge(edge) => edge.solidity(),
        }
    }
}

struct Paper<'a> {
    print: Print<'a>,
    red_print: Option<Print<'a>>,
    palette: Palette,
    bands: Vec<Band<'a>>,
    /// The depth of the shadow in each column, beside a long piece.
    column_shadows: Vec<f32>,
}

impl<'a> Paper<'a> {
    fn new(sheet: &'a Sheet, red: Option<&'a Sheet>) -> Self {
        let width = sheet.width() as usize;
        let columns = 0..width + 2 * BORDER;
        let column_shadows = columns.map(|x| shadow_depth(BORDER, BORDER + width, x)).collect();
        let palette = if red.is_some() { Palette::BlackAndRed } else { Palette::Black };
        Self { print: Print::new(sheet), red_print: red.map(Print::new), palette, bands: Vec::new(), column_shadows }
    }

    fn height(&self) -> usize {
        self.bands.last().map_or(0, |band| band.bottom)
    }

    fn add(&mut self, height: usize, content: Content<'a>) {
        let top = self.height();
        self.bands.push(Band { top, bottom: top + height, content });
    }

    fn add_edge(&mut self, edge: &'a Edge) {
        self.add(edge.height(), Content::Edge(edge));
    }

    /// Adds the rows of dots `start..end`.
    fn add_print(&mut self, start: i32, end: i32) {
        let first_row = self.print.pixel_row(start);
        let end_row = self.print.pixel_row(end);
        self.add(end_row - first_row, Content::Print { first_row });
    }

    /// The bands from the one that holds pixel row `y` on.
    fn bands_from(&self, y: usize) -> &[Band<'a>] {
        let bands_above = self.bands.partition_point(|band| band.bottom <= y);
        &self.bands[bands_above..]
    }

    /// Sets each pixel of row `y` to its index in the palette.
    fn draw(&self, y: usize, row: &mut [u8]) {
        // The blur of a rectangle is the product of its blurs across and along.
        let row_shadow = self.row_shadow(y);
        let ground = |x: usize, cover: u8| self.palette.ground_index(cover, row_shadow * self.column_shadows[x]);

        let paper_end = row.len() - BORDER;
        for x in 0..BORDER {
            row[x] = ground(x, 0);
            row[paper_end + x] = ground(paper_end + x, 0);
        }
        let band = &self.bands_from(y)[0];
        let y_in_band = y - band.top;
        match band.content {
            Content::Print { first_row } => self.draw_print(first_row + y_in_band, &mut row[BORDER..paper_end]),
            Content::Edge(edge) => {
                for (x, &cover) in (BORDER..).zip(edge.row(y_in_band)) {
                    row[x] = ground(x, cover);
                }
            }
        }
    }

    /// Draws pixel row `y` of the print. Each pixel shows the ink that it has more of.
    fn draw_print(&self, y: usize, row: &mut [u8]) {
        self.print.draw(y, row);
        let Some(red_print) = &self.red_print else { return };
        let mut red_row = vec![0; row.len()];
        red_print.draw(y, &mut red_row);
        for (pixel, red_shade) in row.iter_mut().zip(red_row) {
            if red_shade > *pixel {
                *pixel = palette::red_index(red_shade);
            }
        }
    }

    /// The depth of the shadow that the nearby bands cast on row `y`.
    fn row_shadow(&self, y: usize) -> f32 {
        let mut depth = 0.0;
        for band in self.bands_from(y.saturating_sub(BLUR + DROP)) {
            if band.top >= y + BLUR {
                break;
            }
            depth += band.solidity() * shadow_depth(band.top + DROP, band.bottom + DROP, y);
        }
        depth
    }
}

/// The depth, from 0 to 1, at pixel `at` of the shadow of the pixels `start..end`.
fn shadow_depth(start: usize, end: usize, at: usize) -> f32 {
    blurred_step(start, at) - blurred_step(end, at)
}

/// A value that rises from 0 to 1 as `at` goes from [`BLUR`] pixels before `edge` to as many after it.
fn blurred_step(edge: usize, at: usize) -> f32 {
    let centre_past_edge = (at as i64 - edge as i64) as f32 + 0.5;
    let ramp = centre_past_edge / (2 * BLUR) as f32 + 0.5;
    smoothstep(smoothstep(ramp))
}
