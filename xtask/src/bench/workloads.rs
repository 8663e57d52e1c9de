//! The streams that are timed, made from seeds so that every run prints the same.

use fastrand::Rng;

const INIT: &[u8] = b"\x1b@";
const ALIGN_LEFT: &[u8] = b"\x1ba\x00";
const ALIGN_CENTRE: &[u8] = b"\x1ba\x01";
const NORMAL_SIZE: &[u8] = b"\x1d!\x00";
const DOUBLE_SIZE: &[u8] = b"\x1d!\x11";
const FEED_AND_CUT: &[u8] = b"\x1dVA\x03";

/// Every picture is 576 dots wide.
const BYTES_PER_ROW: usize = 72;
const LOGO_ROWS: usize = 236;
/// The height of each picture in a long raster.
const BAND_ROWS: usize = 200;

const GOODS: [&str; 12] =
    ["Espresso", "Oat", "Loaf", "Pears", "Lentils", "Smoked", "Yoghurt", "Basil", "Jam", "Noodles", "Fresh", "Mild"];
const WORDS_PER_ITEM: usize = 4;

/// A stream that gives one picture.
pub(super) struct Job {
    pub name: &'static str,
    pub bytes: Vec<u8>,
    /// How many runs give a steady median.
    pub runs: usize,
}

pub(super) fn single_jobs() -> Vec<Job> {
    vec![
        Job { name: "40-line receipt", bytes: receipt(0), runs: 101 },
        Job { name: "Receipt with a logo", bytes: receipt_with_logo(), runs: 101 },
        Job { name: "10,000 lines", bytes: lines(10_000), runs: 5 },
        Job { name: "20,000-row raster", bytes: raster_rows(20_000), runs: 11 },
    ]
}

/// A heading, 39 items, a QR code, an EAN-13 and a cut.
pub(super) fn receipt(number: usize) -> Vec<u8> {
    let mut bytes = [INIT, ALIGN_CENTRE, DOUBLE_SIZE, b"FARM SHOP\n", NORMAL_SIZE, ALIGN_LEFT].concat();
    bytes.extend(item_lines(39, number as u64));
    bytes.push(b'\n');
    bytes.extend(ALIGN_CENTRE);
    bytes.extend(qr_code(&format!("https://example.com/r/{number:010}")));
    bytes.push(b'\n');
    bytes.extend(ean_13());
    bytes.extend(FEED_AND_CUT);
    bytes
}

pub(super) fn receipts(count: usize) -> Vec<u8> {
    (0..count).flat_map(receipt).collect()
}

/// A logo of three rings, 15 items and a cut.
fn receipt_with_logo() -> Vec<u8> {
    [INIT, &raster(LOGO_ROWS, logo_byte), &item_lines(15, 0), FEED_AND_CUT].concat()
}

pub(super) fn lines(count: usize) -> Vec<u8> {
    [INIT, &item_lines(count, 0)].concat()
}

/// Pictures of 8x8 blocks and of noise, in turn.
pub(super) fn raster_rows(count: usize) -> Vec<u8> {
    let mut bytes = INIT.to_vec();
    for band in 0..count / BAND_ROWS {
        let seed = band as u64;
        if band.is_multiple_of(2) {
            bytes.extend(blocks(seed));
        } else {
            bytes.extend(noise(seed));
        }
    }
    bytes
}

fn item_lines(count: usize, seed: u64) -> Vec<u8> {
    let mut rng = Rng::with_seed(seed);
    let mut text = String::new();
    for line in 0..count {
        let mut words = Vec::new();
        for _ in 0..WORDS_PER_ITEM {
            words.push(GOODS[rng.usize(..GOODS.len())]);
        }
        let name = words.join(" ");
        let number = line % 100_000;
        let euros = rng.u32(1..1000);
        let cents = rng.u32(..100);
        text += &format!("{number:05} {name:34.33}{euros:5}.{cents:02}\n");
    }
    text.into_bytes()
}

fn qr_code(link: &str) -> Vec<u8> {
    let module_of_6_dots = qr_function("C\x06");
    let correction_level_m = qr_function("E1");
    let store = qr_function(&format!("P0{link}"));
    let print = qr_function("Q0");
    [module_of_6_dots, correction_level_m, store, print].concat()
}

/// `GS ( k` for QR codes. `body` is the function's letter and its parameters.
fn qr_function(body: &str) -> Vec<u8> {
    let payload = format!("1{body}");
    let mut bytes = b"\x1d(k".to_vec();
    bytes.extend((payload.len() as u16).to_le_bytes());
    bytes.extend(payload.as_bytes());
    bytes
}

fn ean_13() -> Vec<u8> {
    const HEIGHT_OF_80_DOTS: &[u8] = b"\x1dh\x50";
    const DIGITS_BELOW: &[u8] = b"\x1dH\x02";
    const PRINT: &[u8] = b"\x1dkC\x0c400638133393";
    [HEIGHT_OF_80_DOTS, DIGITS_BELOW, PRINT].concat()
}

/// A `GS v 0` picture. `byte_at(column, y)` gives each byte, where `column` counts bytes.
fn raster(rows: usize, mut byte_at: impl FnMut(usize, usize) -> u8) -> Vec<u8> {
    let mut bytes = b"\x1dv0\x00".to_vec();
    bytes.extend((BYTES_PER_ROW as u16).to_le_bytes());
    bytes.extend((rows as u16).to_le_bytes());
    for y in 0..rows {
        for column in 0..BYTES_PER_ROW {
            bytes.push(byte_at(column, y));
        }
    }
    bytes
}

fn logo_byte(column: usize, y: usize) -> u8 {
    let mut byte = 0;
    for bit in 0..8 {
        if is_on_ring(column * 8 + bit, y) {
            byte |= 0x80 >> bit;
        }
    }
    byte
}

fn is_on_ring(x: usize, y: usize) -> bool {
    let x_from_centre = x.abs_diff(BYTES_PER_ROW * 8 / 2);
    let y_from_centre = y.abs_diff(LOGO_ROWS / 2);
    let radius = (x_from_centre.pow(2) + y_from_centre.pow(2)).isqrt();
    matches!(radius, 20..40 | 60..80 | 100..118)
}

/// The high bit of each byte is set, so that none is DLE.
fn noise(seed: u64) -> Vec<u8> {
    let mut rng = Rng::with_seed(seed);
    raster(BAND_ROWS, |_, _| rng.u8(..) | 0x80)
}

fn blocks(seed: u64) -> Vec<u8> {
    raster(BAND_ROWS, |column, y| {
        // The eight rows of a block share one seed, and so one colour.
        let block_row = y as u64 / 8;
        let block_seed = (seed << 32) | (block_row << 8) | column as u64;
        let is_black = Rng::with_seed(block_seed).bool();
        if is_black { 0xFF } else { 0 }
    })
}
