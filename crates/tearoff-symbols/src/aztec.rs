//! Aztec Code, which rxing encodes. Its kind and its share of error correction are put in rxing's terms here.

use rxing::aztec::encoder::aztec_encoder::encode_bytes;
use rxing::aztec::encoder::{AztecCode, HighLevelEncoder};
use tearoff_raster::Bitmap;

use crate::{Error, Format, Symbol};

const FORMAT: Format = Format::Aztec;
/// All digits, in 32 layers.
const MOST_BYTES: usize = 3832;
/// In 32 layers, data and check words together.
const MOST_BITS: usize = 19_968;
/// As a number of layers, asks for the smallest symbol that holds the data.
const AUTOMATIC: u8 = 0;
const MOST_COMPACT_LAYERS: u8 = 4;
const MOST_FULL_RANGE_LAYERS: u8 = 32;
/// Modules from one line of the reference grid to the next.
const GRID_PITCH: i32 = 16;

pub(crate) fn encode(data: &[u8], compact: bool, layers: u8, percent: u8, module: i32) -> Result<Symbol, Error> {
    let kind = if compact { "compact" } else { "full-range" };
    let most_layers = if compact { MOST_COMPACT_LAYERS } else { MOST_FULL_RANGE_LAYERS };
    if data.is_empty() {
        return Err(Error::empty(FORMAT));
    }
    if layers > most_layers {
        let help = format!("choose up to {most_layers} layers, or 0 for automatic");
        return Err(Error::new(FORMAT, format!("has no {kind} size of {layers} layers"), help));
    }
    let percent = percent.clamp(5, 95);
    let Some(code) = fitting_code(data, compact, layers, percent) else {
        let most = if layers == AUTOMATIC { most_layers } else { layers };
        let limit = format!("in {most} {kind} layers with {percent}% error correction");
        let help = "shorten the data, lower the error correction, or use the full-range kind with automatic layers";
        return Err(Error::too_long(FORMAT, data, &limit, help));
    };
    Symbol::of_modules(FORMAT, draw(&code, compact), module, data.to_vec())
}

/// A symbol of the kind and layers asked for, if it holds the data.
fn fitting_code(data: &[u8], compact: bool, layers: u8, percent: u8) -> Option<AztecCode> {
    let room = MOST_BITS * usize::from(100 - percent) / 100;
    if is_surely_too_long(data, room) {
        return None;
    }
    if layers != AUTOMATIC {
        return encode_with_rxing(data, compact, layers, percent);
    }
    // rxing's own choice is the smallest of either kind, and is full-range only from four layers on.
    let smallest = encode_with_rxing(data, compact, AUTOMATIC, percent)?;
    if smallest.isCompact() == compact {
        return Some(smallest);
    }
    if compact {
        return None;
    }
    (1..=MOST_COMPACT_LAYERS + 1).find_map(|layers| encode_with_rxing(data, compact, layers, percent))
}

fn encode_with_rxing(data: &[u8], compact: bool, layers: u8, percent: u8) -> Option<AztecCode> {
    // The printer's percentage is of the whole symbol, and rxing's is of the data.
    let percent = u32::from(percent);
    let percent_of_data = (100 * percent).div_ceil(100 - percent);
    // rxing takes a negative number of layers to mean compact.
    let layers = if compact { -i32::from(layers) } else { i32::from(layers) };
    encode_bytes(data, percent_of_data, layers).ok()
}

/// Whether `data` surely needs more than `room` bits. rxing compacts in quadratic time, so long data is first measured
/// in pieces.
fn is_surely_too_long(data: &[u8], room: usize) -> bool {
    /// rxing is quick enough for data up to this length.
    const SHORT: usize = 1800;
    const PIECE: usize = 256;
    /// The bits of the latches and shifts that each cut may add.
    const ALLOWANCE: usize = 48;

    if data.len() <= SHORT {
        return false;
    }
    if data.len() > MOST_BYTES {
        return true;
    }
    let mut least_bits = 0;
    for piece in data.chunks(PIECE) {
        if let Ok(bits) = HighLevelEncoder::new(piece.to_vec()).encode() {
            least_bits += bits.get_size().saturating_sub(ALLOWANCE);
        }
    }
    least_bits > room
}

fn draw(code: &AztecCode, compact: bool) -> Bitmap {
    let side = code.getSize() as i32;
    let middle = side / 2;
    let matrix = code.getMatrix();
    Bitmap::from_fn(side, side, |x, y| {
        // rxing leaves the outermost lines out of the reference grid of 12 and 27 layers.
        matrix.get(x as u32, y as u32) || (!compact && is_dark_in_reference_grid(x - middle, y - middle))
    })
}

/// The reference grid is made of dotted lines. `x` and `y` count from the middle of the symbol.
fn is_dark_in_reference_grid(x: i32, y: i32) -> bool {
    let in_upright_line = x % GRID_PITCH == 0 && y % 2 == 0;
    let in_level_line = y % GRID_PITCH == 0 && x % 2 == 0;
    in_upright_line || in_level_line
}
