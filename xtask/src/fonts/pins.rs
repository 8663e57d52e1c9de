//! Compiles the faces of impact printers, which strike each letter with nine pins.
//!
//! A pin's dot is two columns wide and two rows tall. The head can strike at any column, but one pin cannot strike at
//! two columns side by side.

use std::ops::RangeInclusive;

use anyhow::Result;
use tearoff_glyphs::Face;

use super::glyph::Glyph;
use super::lines::{Line, fit_margin, fit_top_margin};
use super::{Font, graphics, repertoire, source};

/// Its letters are five dots wide, and its baseline is above row 8.
const SOURCE: &str = "bitmap/6x10.pcf.gz";
const SOURCE_COLUMNS: usize = 5;
const SOURCE_BASELINE: usize = 8;

const BOXES_AND_BLOCKS: RangeInclusive<char> = '─'..='▟';

const PINS_ABOVE_BASELINE: usize = 7;
const PINS_BELOW_BASELINE: usize = 2;

/// The width and the height of a pin's dot.
const DOT: usize = 2;

/// Where the head strikes for each column of the source, in Font A's nine positions and in Font B's seven.
type Positions = [usize; SOURCE_COLUMNS];
const NINE_POSITIONS: Positions = [0, 2, 4, 6, 8];
const SEVEN_POSITIONS: Positions = [0, 1, 3, 5, 6];

/// The face has the characters of the code pages. Those that the source lacks come from `fallback`, the 8x16 face.
pub(super) fn compile(face: Face, fallback: &Font) -> Result<Font> {
    let positions = if face == Face::F12x18 { NINE_POSITIONS } else { SEVEN_POSITIONS };
    let source = source::load(SOURCE)?;
    let drawn = source::load("drawn/pins.txt")?;
    let mut font = Font::new();
    for c in repertoire::single_byte().into_iter().chain(BOXES_AND_BLOCKS).chain(['□']) {
        let glyph = if let Some(graphic) = graphics::draw(c, face) {
            graphic
        } else if let Some(matrix) = drawn.get(&c) {
            strike(&matrix.rows, positions, face)
        } else if let Some(letter) = source.get(&c) {
            strike(&on_nine_pins(letter), positions, face)
        } else {
            borrow(c, &fallback[&c], face)
        };
        font.insert(c, glyph);
    }
    let underscore = &font[&'_'];
    let width = face.width() as usize;
    font.insert('_', underscore.with_columns(underscore.ink_columns(), 0..width, width));
    Ok(font)
}

/// One row for each pin. A capital with an accent is squeezed into the height of one without.
fn on_nine_pins(letter: &Glyph) -> Vec<Line> {
    let ink = letter.ink_columns();
    let span = ink.len().min(SOURCE_COLUMNS);
    let left = ink.start.min(SOURCE_COLUMNS - span);
    let narrow = letter.with_columns(ink, left..left + span, SOURCE_COLUMNS);
    let (above, below) = narrow.rows.split_at(SOURCE_BASELINE);
    let mut rows = fit_top_margin(above, PINS_ABOVE_BASELINE);
    rows.extend(fit_margin(below, PINS_BELOW_BASELINE));
    rows
}

fn strike(pins: &[Line], positions: Positions, face: Face) -> Glyph {
    let mut rows = Vec::new();
    for &pin in pins {
        rows.extend([strike_row(pin, positions); DOT]);
    }
    Glyph { width: face.width() as usize, rows }
}

/// The ink that one pin leaves. Dots that touch in the source make an unbroken stroke.
fn strike_row(pin: Line, positions: Positions) -> Line {
    let mut ink = 0;
    for (column, position) in positions.into_iter().enumerate() {
        if pin & (1 << column) != 0 {
            ink |= ((1 << DOT) - 1) << position;
        }
    }
    ink
}

/// A glyph of the 8x16 face, which has the same baseline, in this face's cell.
fn borrow(c: char, glyph: &Glyph, face: Face) -> Glyph {
    let width = face.width() as usize;
    let mut borrowed = if repertoire::joins_across(c) {
        glyph.with_columns(0..glyph.width, 0..width, width)
    } else {
        Glyph { width, ..glyph.emboldened() }
    };
    borrowed.rows.resize(face.height() as usize, 0);
    borrowed
}
