//! MaxiCode: error correction, the places of the codewords, and the hexagons and bullseye.

mod message;

use tearoff_raster::Bitmap;

use self::message::{Carrier, codewords};
use crate::reed_solomon::Field;
use crate::symbol::drawable;
use crate::{Error, Format, Symbol};

const FORMAT: Format = Format::MaxiCode;
static FIELD: Field = Field::new(0x43, 1);
pub(crate) const COLUMNS: i64 = 30;
pub(crate) const ROWS: i64 = 33;

// The nominal sizes, in micrometres.
const INCH: i64 = 25_400;
const PITCH: i64 = 880;
const ROW_PITCH: i64 = 762;
/// From the top of the symbol to the centres of its first row.
const TOP: i64 = 508;
pub(crate) const SIZE: (i64, i64) = (COLUMNS * PITCH, (ROWS - 1) * ROW_PITCH + 2 * TOP);
/// Across the flats of a dark hexagon, which is a little smaller than its place.
const HEXAGON: i64 = 780;
/// The bullseye turns dark and light in turn at these radii.
const RINGS: [i64; 6] = [510, 1180, 1860, 2530, 3200, 3870];

/// The column and row of each bit of the first nine codewords, which are strewn round the bullseye.
#[rustfmt::skip]
const INNER_BITS: [(usize, usize); 54] = [
    (19, 15), (19, 17), (16, 9), (16, 10), (17, 11), (16, 11),
    (13, 22), (12, 22), (13, 23), (12, 23), (17, 21), (16, 22),
    (13, 9), (12, 9), (13, 10), (12, 10), (10, 12), (10, 20),
    (18, 20), (19, 12), (18, 12), (19, 13), (18, 13), (19, 14),
    (15, 23), (14, 23), (19, 18), (19, 19), (18, 19), (19, 20),
    (8, 15), (8, 17), (10, 21), (11, 23), (15, 22), (14, 22),
    (15, 9), (14, 9), (15, 10), (14, 10), (10, 10), (10, 11),
    (21, 17), (19, 9), (18, 9), (19, 10), (19, 11), (18, 11),
    (6, 15), (6, 16), (7, 17), (6, 17), (21, 15), (20, 15),
];
/// The cells, two modules by three, of the other eleven codewords of the primary message.
const INNER_CELLS: [(usize, usize); 11] =
    [(4, 4), (4, 6), (9, 7), (4, 7), (4, 3), (10, 4), (10, 6), (3, 6), (3, 4), (10, 3), (10, 7)];
/// The modules that are always dark: the top right corner, and those that give the orientation.
#[rustfmt::skip]
const ALWAYS_DARK: [(usize, usize); 13] = [
    (28, 0), (29, 0), (10, 9), (11, 9), (11, 10), (7, 15), (8, 16),
    (20, 16), (20, 17), (10, 22), (17, 22), (10, 23), (17, 23),
];

pub(crate) fn encode(data: &[u8], mode: u8, dpi: (u32, u32)) -> Result<Symbol, Error> {
    if data.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    let too_long = || {
        let help = "shorten the data: mode 4 holds the most, 93 capitals or 138 digits";
        Error::too_long(FORMAT, data, &format!("in mode {mode}"), help)
    };
    let (words, data) = match mode {
        2 | 3 => {
            let Carrier { primary, secondary, data } = Carrier::parse(data, mode)?;
            ([primary, codewords(&secondary, 84).ok_or_else(too_long)?].concat(), data)
        }
        4..=6 => {
            let words = codewords(data, if mode == 5 { 77 } else { 93 }).ok_or_else(too_long)?;
            ([vec![mode], words].concat(), data.to_vec())
        }
        _ => return Err(Error::new(FORMAT, format!("has no mode {mode}"), "choose a mode from 2 to 6")),
    };
    let mut modules = [[false; COLUMNS as usize]; ROWS as usize];
    let bits = protected(&words).into_iter().flat_map(|word| (0..6).rev().map(move |bit| word >> bit & 1 == 1));
    for ((x, y), dark) in places().zip(bits).chain(ALWAYS_DARK.map(|place| (place, true))) {
        modules[y][x] = dark;
    }

    let dpi = (i64::from(dpi.0), i64::from(dpi.1));
    let dots = |length: i64, dpi: i64| (length * dpi + INCH / 2) / INCH;
    let (width, height) = (dots(SIZE.0, dpi.0), dots(SIZE.1, dpi.1));
    drawable(FORMAT, width, height)?;
    let middles = |dots: i64, length: i64| (0..dots).map(|dot| (2 * dot + 1) * length / (2 * dots)).collect::<Vec<_>>();
    let (across, down) = (middles(width, SIZE.0), middles(height, SIZE.1));
    let is_ink = |x: i32, y: i32| is_dark(&modules, across[x as usize], down[y as usize]);
    let symbol = Symbol::new(FORMAT, Bitmap::from_fn(width as i32, height as i32, is_ink), 0, data);
    Ok(Symbol { quiet_zone: (dots(PITCH, dpi.0) as i32, dots(ROW_PITCH, dpi.1) as i32), ..symbol })
}

/// All 144 codewords. The first ten have their own check words; the rest are checked as two interleaved halves.
fn protected(words: &[u8]) -> Vec<u8> {
    let (primary, secondary) = words.split_at(10);
    let checker = FIELD.checker((124 - secondary.len()) / 2);
    let [even, odd] = [0, 1].map(|half| checker(&secondary[half..].iter().step_by(2).copied().collect::<Vec<_>>()));
    let checks: Vec<u8> = even.into_iter().zip(odd).flat_map(<[u8; 2]>::from).collect();
    [primary, &FIELD.checker(10)(primary), secondary, &checks].concat()
}

/// The column and row of every bit. After the primary message the cells snake down the symbol, skipping its middle,
/// and the last codewords run down the right edge.
fn places() -> impl Iterator<Item = (usize, usize)> {
    let snake = (0..11).flat_map(|band| (0..14).map(move |at| (if band % 2 == 0 { at } else { 13 - at }, band)));
    let outer = snake.filter(|cell| !matches!(cell, (4..=10, 3..=7) | (3, 4..=6)));
    let cell = |(x, y): (usize, usize)| (0..6).map(move |bit| (2 * x + 1 - bit % 2, 3 * y + bit / 2));
    let edge = (1..ROWS as usize).flat_map(|y| (28..30 - y % 2).rev().map(move |x| (x, y)));
    INNER_BITS.into_iter().chain(INNER_CELLS.into_iter().chain(outer).flat_map(cell)).chain(edge)
}

/// The centre of a module, in micrometres. Odd rows lie half a module to the right.
pub(crate) fn centre(column: i64, row: i64) -> (i64, i64) {
    (column * PITCH + (1 + row % 2) * PITCH / 2, TOP + row * ROW_PITCH)
}

/// Whether the bullseye is dark at a point, if it reaches there.
fn bullseye(x: i64, y: i64) -> Option<bool> {
    let (middle_x, middle_y) = centre(14, 16);
    let squared = (x - middle_x).pow(2) + (y - middle_y).pow(2);
    RINGS.iter().position(|radius| squared < radius * radius).map(|ring| ring % 2 == 1)
}

fn is_dark(modules: &[[bool; COLUMNS as usize]], x: i64, y: i64) -> bool {
    let in_row = |row: i64| {
        let column = (x - row % 2 * PITCH / 2) / PITCH;
        let (middle_x, middle_y) = centre(column, row);
        let (dx, dy) = ((x - middle_x).abs(), (y - middle_y).abs());
        // The slanting sides of a hexagon that stands on a point lie at 30 degrees, and 1.732 is the root of three.
        modules[row as usize][column as usize] && 2 * dx <= HEXAGON && dx + dy * 1732 / 1000 <= HEXAGON
    };
    let above = ((y - TOP) / ROW_PITCH).min(ROWS - 2);
    bullseye(x, y).unwrap_or_else(|| in_row(above) || in_row(above + 1))
}
