//! Damage, and input that makes no sense.

use tearoff_raster::Bitmap;
use tearoff_symbols::Linear::*;
use tearoff_symbols::Stacked;

use super::*;

const LINEAR: [Linear; 15] = [
    UpcA,
    UpcE,
    Ean13,
    Ean8,
    Code39,
    Itf,
    Codabar,
    Code93,
    Code128,
    Code128Auto,
    Gs1_128,
    DataBar,
    DataBarTruncated,
    DataBarLimited,
    DataBarExpanded,
];

/// Every 2D and stacked kind, with `number` for each setting that may be 0.
fn matrices(module: i32, mut number: impl FnMut() -> u8) -> Vec<Matrix> {
    let qr = |model| Matrix::Qr { model, level: QrLevel::M, least_version: number(), module };
    let mut kinds = [QrModel::One, QrModel::Two, QrModel::Micro].map(qr).to_vec();
    let stacked = |kind| Matrix::DataBarStacked { kind, module, max_width: i32::from(number()) * 20 };
    kinds.extend([Stacked::Plain, Stacked::Omni, Stacked::Expanded].map(stacked));
    kinds.extend([
        pdf417(number(), number(), Pdf417Correction::Level(number()), false),
        Matrix::DataMatrix { rows: number(), columns: number(), rectangular: false, module },
        Matrix::Aztec { compact: false, layers: number(), correction_percent: number(), module },
        maxicode(4 - number() % 5),
    ]);
    kinds
}

/// A symbol of every kind.
fn samples() -> Vec<Symbol> {
    // Each bar code takes the first of these that it can hold.
    let candidates = ["03600029145", "425261", "9638507", "400638133393", "0950110153000", "A40156B", "{BAb12"];
    let bars = Bars { narrow: 2, wide: 5, height: 9, ..THIN };
    let mut symbols = Vec::new();
    for kind in LINEAR {
        let symbol = candidates.iter().find_map(|data| linear(kind, data.as_bytes(), bars).ok());
        symbols.push(symbol.unwrap());
    }
    for kind in matrices(2, || 0) {
        symbols.push(matrix(kind, b"0950110153000").unwrap());
    }
    symbols
}

fn erased(dots: &Bitmap, gone: impl Fn(i32, i32) -> bool) -> Bitmap {
    Bitmap::from_fn(dots.width(), dots.height(), |x, y| dots.get(x, y) && !gone(x, y))
}

#[test]
fn a_correct_symbol_is_never_called_unreadable() {
    let mut symbols = samples();
    // rxing cannot read these.
    symbols.extend([
        thin(Codabar, b"AB"),
        thin(Codabar, b"A1B"),
        thin(Code128, b"{A"),
        thin(Code128, b"{B{3{1"),
        matrix(qr(QrModel::One, QrLevel::H, 0), &[0; 129]).unwrap(),
        matrix(maxicode(6), b"A").unwrap(),
    ]);
    for symbol in symbols {
        for dots in [symbol.dots.clone(), symbol.dots.scaled(2, 3)] {
            let result = read(&dots, symbol.format);
            let allowed = [ScanResult::Data(symbol.data.clone()), ScanResult::Unsupported];
            assert!(allowed.contains(&result), "{:?} gave {result:?}", symbol.format);
        }
    }
}

#[test]
fn a_symbol_with_a_third_erased_is_unreadable() {
    for Symbol { dots, format, .. } in samples() {
        for third in 0..3 {
            let damaged = erased(&dots, |x, _| x * 3 / dots.width() == third);
            assert_eq!(read(&damaged, format), ScanResult::Unreadable, "{format:?}");
        }
        for blank in [Bitmap::default(), Bitmap::new(dots.width(), dots.height())] {
            assert_eq!(read(&blank, format), ScanResult::Unreadable, "{format:?}");
        }
    }
}

#[test]
fn small_damage_is_survived() {
    let bars = linear(Ean8, b"9638507", Bars { height: 9, ..THIN }).unwrap();
    assert_scans(&Symbol { dots: erased(&bars.dots, |x, y| y < 4 || y > 5 && x > 30), ..bars }, b"96385074");
    for kind in [qr(QrModel::Two, QrLevel::M, 0), pdf417(2, 0, Pdf417Correction::Level(3), false)] {
        let symbol = matrix(kind, CAPITALS).unwrap();
        let left = symbol.dots.width() / 2 - 3;
        let dots = erased(&symbol.dots, |x, y| (left..left + 4).contains(&x) && (10..13).contains(&y));
        assert_ne!(dots, symbol.dots);
        assert_scans(&Symbol { dots, ..symbol }, CAPITALS);
    }
}

#[test]
fn a_qr_code_needs_its_finders_and_enough_of_its_data() {
    let Symbol { dots, format, .. } = matrix(qr(QrModel::Two, QrLevel::L, 0), CAPITALS).unwrap();
    assert_eq!(read(&erased(&dots, |x, y| x < 5 && y < 5), format), ScanResult::Unreadable);
    assert_eq!(read(&erased(&dots, |x, y| x > 10 && y > 10), format), ScanResult::Unreadable);
}

#[test]
fn noise_is_not_read_as_the_symbol() {
    let rng = &mut Rng::with_seed(7);
    for Symbol { dots, format, data, .. } in samples() {
        let noise = Bitmap::from_fn(dots.width(), dots.height(), |_, _| rng.bool());
        assert_ne!(read(&noise, format), ScanResult::Data(data));
    }
}

#[test]
fn any_input_gives_a_symbol_or_an_explanation() {
    let rng = &mut Rng::with_seed(8);
    let alphabets: [&[u8]; 4] = [DIGITS, b"{{{ABCS1234()* a\x1D", b"01\x1D", b"\0\xFF\x93\x5FA*"];
    for round in 0..400 {
        let length = rng.usize(..16);
        let data = pick(rng, alphabets[round % 4], length);
        let mut size = || one_of(rng, &[1, 1, 1, 2, 0, -1, i32::MAX, i32::MIN]);
        let bars = Bars { narrow: size(), wide: size(), height: size(), ..THIN };
        let kinds = matrices(bars.narrow, || one_of(rng, &[0, 0, 1, 3, 5, 90, 255]));
        assert_drawn_or_explained(matrix(one_of(rng, &kinds), &data));
        for kind in LINEAR {
            assert_drawn_or_explained(linear(kind, &data, bars));
        }
    }
    for kind in matrices(1, || 0) {
        assert!(matrix(kind, &[b'7'; 65_535]).is_err(), "{kind:?}");
        assert!(matrix(kind, b"").is_err(), "{kind:?}");
    }
}

#[track_caller]
fn assert_drawn_or_explained(result: Result<Symbol, Error>) {
    match result {
        Ok(symbol) => assert!(!symbol.dots.is_blank(symbol.dots.bounds())),
        Err(error) => assert!(!error.problem.is_empty() && !error.help.is_empty()),
    }
}
