//! Sizes and patterns worked out from the standards, and seeded payloads read back by rxing.

mod bar_codes;
mod databar;
mod finding;
mod grids;
mod qr;
mod reading;
mod vectors;

use fastrand::Rng;
use tearoff_symbols::{
    Bars, Error, Linear, Matrix, Pdf417Correction, QrLevel, QrModel, ScanResult, Symbol, linear, matrix, read,
};

const DIGITS: &[u8] = b"0123456789";
const CAPITALS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// One dot to a module, so that sizes are in modules.
const THIN: Bars = Bars { narrow: 1, wide: 3, height: 1, hri_blanks_functions: true, hri_blanks_controls: true };

fn thin(kind: Linear, data: &[u8]) -> Symbol {
    linear(kind, data, THIN).unwrap()
}

fn qr(model: QrModel, level: QrLevel, least_version: u8) -> Matrix {
    Matrix::Qr { model, level, least_version, module: 1 }
}

fn pdf417(columns: u8, rows: u8, correction: Pdf417Correction, truncated: bool) -> Matrix {
    Matrix::Pdf417 {
        columns,
        rows,
        module: 1,
        row_height: 1,
        correction,
        truncated,
        max_width: 192,
        fills_width: false,
        aspect: None,
    }
}

fn maxicode(mode: u8) -> Matrix {
    Matrix::MaxiCode { mode, dpi: (203, 203) }
}

fn size(symbol: &Symbol) -> (i32, i32) {
    (symbol.dots.width(), symbol.dots.height())
}

fn size_of(kind: Matrix, data: &[u8]) -> (i32, i32) {
    size(&matrix(kind, data).unwrap())
}

fn width_of(kind: Matrix, data: &[u8]) -> i32 {
    matrix(kind, data).unwrap().dots.width()
}

fn row(symbol: &Symbol, y: i32) -> String {
    (0..symbol.dots.width()).map(|x| if symbol.dots.get(x, y) { '#' } else { '.' }).collect()
}

fn problem(result: Result<Symbol, Error>) -> String {
    let error = result.unwrap_err();
    assert!(!error.help.is_empty(), "{error} has no help");
    error.problem
}

#[track_caller]
fn assert_scans(symbol: &Symbol, data: &[u8]) {
    assert_eq!(symbol.data, data);
    assert_eq!(read(&symbol.dots, symbol.format), ScanResult::Data(data.to_vec()), "{:?}", symbol.format);
}

/// Checks that `kind` holds `most` of `byte` and no more.
#[track_caller]
fn assert_capacity(kind: Matrix, byte: u8, most: usize) {
    assert!(matrix(kind, &vec![byte; most]).is_ok(), "{kind:?} should hold {most}");
    assert!(problem(matrix(kind, &vec![byte; most + 1])).contains("cannot hold"));
}

fn one_of<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

/// Checks the most digits, capitals and other bytes that `kind` holds. `other` is the byte to try for the last.
#[track_caller]
fn assert_capacities(kind: Matrix, other: u8, most: Capacities) {
    assert_capacity(kind, b'7', most.digits);
    assert_capacity(kind, b'A', most.capitals);
    assert_capacity(kind, other, most.bytes);
}

struct Capacities {
    digits: usize,
    capitals: usize,
    bytes: usize,
}

fn pick(rng: &mut Rng, alphabet: &[u8], length: usize) -> Vec<u8> {
    (0..length).map(|_| one_of(rng, alphabet)).collect()
}

/// Up to `most` bytes in stretches of different kinds, which make an encoder change modes.
fn payload(rng: &mut Rng, most: usize) -> Vec<u8> {
    let kinds = [b'0'..=b'9', b'A'..=b'Z', b'a'..=b'z', b' '..=b'/', 0..=0x7F, 0x80..=0xFF, 0..=0xFF];
    let length = rng.usize(1..=most);
    let mut data = Vec::new();
    while data.len() < length {
        let kind = &kinds[rng.usize(..kinds.len())];
        for _ in 0..rng.usize(1..20) {
            data.push(rng.u8(kind.clone()));
        }
    }
    data.truncate(length);
    data
}
