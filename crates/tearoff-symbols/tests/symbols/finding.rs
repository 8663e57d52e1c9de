//! Symbols are found in pictures at any scale and turn, and nothing is found where there is none.

use std::cell::Cell;
use std::panic;

use tearoff_raster::{Bitmap, Rect, dither};
use tearoff_symbols::{
    Bars, Budget, Format, Found, Linear, Matrix, Pdf417Correction, QrLevel, QrModel, Symbol, find, linear, matrix,
};

use crate::THIN;

const URL: &[u8] = b"https://example.com/r/41";
const MARGIN: i32 = 45;
/// How often each symbol is damaged.
const ROUNDS: usize = 15;

fn search(picture: &Bitmap) -> Vec<Found> {
    let mut budget = Budget::of_nanoseconds(4_000_000_000);
    let found = find(picture, &mut budget);
    assert!(!budget.is_spent());
    found
}

fn qr(model: QrModel, data: &[u8]) -> Symbol {
    matrix(Matrix::Qr { model, level: QrLevel::L, least_version: 0, module: 1 }, data).unwrap()
}

fn bars(kind: Linear, data: &[u8]) -> Symbol {
    linear(kind, data, Bars { height: 20, ..THIN }).unwrap()
}

fn pdf417(truncated: bool) -> Symbol {
    let correction = Pdf417Correction::Level(2);
    let kind = Matrix::Pdf417 {
        columns: 3,
        rows: 0,
        module: 1,
        row_height: 3,
        correction,
        truncated,
        max_width: 576,
        fills_width: false,
        aspect: None,
    };
    matrix(kind, URL).unwrap()
}

fn one_of_each() -> Vec<Symbol> {
    vec![
        qr(QrModel::Two, URL),
        qr(QrModel::Two, &URL.repeat(15)),
        qr(QrModel::Micro, b"12345678"),
        matrix(Matrix::DataMatrix { rows: 0, columns: 0, rectangular: false, module: 1 }, URL).unwrap(),
        matrix(Matrix::DataMatrix { rows: 0, columns: 0, rectangular: true, module: 1 }, b"Ticket 41").unwrap(),
        matrix(Matrix::Aztec { compact: true, layers: 0, correction_percent: 23, module: 1 }, URL).unwrap(),
        matrix(Matrix::Aztec { compact: false, layers: 0, correction_percent: 23, module: 1 }, &URL.repeat(5)).unwrap(),
        pdf417(false),
        pdf417(true),
        bars(Linear::Ean13, b"400638133393"),
        bars(Linear::Ean8, b"9638507"),
        bars(Linear::UpcA, b"03600029145"),
        bars(Linear::UpcE, b"425261"),
        bars(Linear::Code39, b"AB-41"),
        bars(Linear::Itf, b"12345678"),
        bars(Linear::Codabar, b"A40156B"),
        bars(Linear::Code93, b"TEA 41"),
        bars(Linear::Code128Auto, b"Order 20260041"),
        bars(Linear::DataBar, b"0001234567890"),
    ]
}

/// The dots in a white margin, with each made `percent` of a dot wide and tall, as a nearest-neighbour resize does.
fn resized(dots: &Bitmap, percent: i32) -> Bitmap {
    let width = dots.width() * percent / 100 + 2 * MARGIN;
    let height = dots.height() * percent / 100 + 2 * MARGIN;
    let source = |at: i32| ((at - MARGIN) * 100 + 50).div_euclid(percent);
    Bitmap::from_fn(width, height, |x, y| dots.get(source(x), source(y)))
}

#[test]
fn each_symbology_is_found_at_any_scale_and_turn() {
    let mut missed = Vec::new();
    for symbol in one_of_each() {
        for (turns, percent) in [(0, 200), (1, 237), (2, 300), (3, 355), (0, 262), (0, 410)] {
            let picture = resized(&symbol.dots, percent).turned(turns);
            let ink = picture.ink_box(picture.bounds()).unwrap();
            let found: Vec<_> =
                search(&picture).into_iter().map(|found| (found.format, found.data, found.area)).collect();
            if found != [(symbol.format, Some(symbol.data.clone()), ink)] {
                missed.push(format!("{:?} at {percent}%, {turns} turns: {found:?}", symbol.format));
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn fine_qr_codes_and_bar_codes_are_read() {
    let symbols = [qr(QrModel::Two, URL), qr(QrModel::Two, &URL.repeat(15)), bars(Linear::Ean13, b"400638133393")];
    let mut missed = Vec::new();
    for symbol in symbols {
        // Bars have no error correction, so they need a third of a dot more.
        let finest = if symbol.format == Format::Qr { 100 } else { 135 };
        for percent in (finest..200).step_by(7) {
            let data: Vec<_> = search(&resized(&symbol.dots, percent)).into_iter().map(|found| found.data).collect();
            if data != [Some(symbol.data.clone())] {
                missed.push(format!("{:?} of {} bytes at {percent}%: {data:?}", symbol.format, symbol.data.len()));
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn modules_may_be_taller_than_wide() {
    let found = search(&qr(QrModel::Two, URL).dots.scaled(2, 3));
    assert_eq!(found[0].data.as_deref(), Some(URL));
    assert_eq!(found[0].area, Rect::new(0, 0, 50, 75));
    assert_eq!(found[0].module, 2.0);
}

#[test]
fn several_symbols_in_one_framed_picture() {
    let mut picture = Bitmap::new(576, 400);
    picture.fill(picture.bounds());
    picture.erase(Rect::new(2, 2, 572, 396));
    let places = [(20, 20), (140, 20), (20, 140), (140, 140)];
    for (number, (x, y)) in places.into_iter().enumerate() {
        picture.blit(&qr(QrModel::Two, format!("code {number}").as_bytes()).dots.scaled(4, 4), x, y);
    }
    picture.blit(&bars(Linear::Ean8, b"9638507").dots.scaled(2, 2), 30, 300);
    picture.blit(&bars(Linear::Code128Auto, b"A41").dots.scaled(4, 2), 230, 300);

    let data: Vec<_> =
        search(&picture).into_iter().map(|found| String::from_utf8(found.data.unwrap()).unwrap()).collect();
    assert_eq!(data, ["code 0", "code 1", "code 2", "code 3", "96385074", "A41"]);
}

#[test]
fn a_ruined_qr_code_is_found_without_data() {
    let mut picture = qr(QrModel::Two, URL).dots;
    picture.erase(Rect::new(9, 9, 16, 16));
    let found = search(&picture.scaled(2, 2));
    assert_eq!(found, [Found { format: Format::Qr, data: None, area: Rect::new(0, 0, 50, 50), module: 2.0 }]);
}

#[test]
fn photos_noise_and_stripes_hold_nothing() {
    let mut rng = fastrand::Rng::with_seed(12);
    let mut pictures = vec![Bitmap::from_fn(384, 300, |x, y| dither(x, y, ((x + y) * 256 / 684) as u16))];
    for scale in 1..=4 {
        pictures.push(Bitmap::from_fn(384 / scale, 300 / scale, |_, _| rng.bool()).scaled(scale, scale));
    }
    for length in 40..240 {
        pictures.push(Bitmap::from_fn(length, 1, |_, _| rng.u8(..) < 128).scaled(2, 16));
    }
    for picture in pictures {
        assert_eq!(search(&picture), []);
    }
}

#[test]
fn a_search_stops_when_its_budget_is_spent() {
    let mut budget = Budget::of_nanoseconds(1000);
    assert_eq!(find(&resized(&qr(QrModel::Two, URL).dots, 300), &mut budget), []);
    assert!(budget.is_spent());
}

/// WebAssembly cannot catch a panic in rxing, so this counts the caught ones too.
#[test]
fn damaged_symbols_cause_no_panic_in_a_decoder() {
    thread_local!(static PANICS: Cell<u32> = const { Cell::new(0) });
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        PANICS.set(PANICS.get() + 1);
        usual_hook(info);
    }));

    let mut rng = fastrand::Rng::with_seed(7);
    for symbol in one_of_each() {
        for _ in 0..ROUNDS {
            let mut dots = symbol.dots.clone();
            let is_bars = symbol.quiet_zone.1 == 0 && symbol.format != Format::Aztec;
            for _ in 0..rng.u8(1..12) {
                let x = rng.i32(0..dots.width());
                let spot = Rect::new(x, rng.i32(0..dots.height()), rng.i32(1..5), rng.i32(1..5));
                dots.invert(if is_bars { Rect::new(x, 0, 1, dots.height()) } else { spot });
            }
            search(&dots.scaled(2, 2));
        }
    }
    // Narrow and wide bars in any order, as many as a Codabar, an ITF or a Code 39 may have.
    for runs in [31, 37, 39, 47].repeat(ROUNDS * 10) {
        let row: Vec<bool> =
            (0..runs).flat_map(|run| vec![run % 2 == 0; if rng.u8(..3) == 0 { 3 } else { 1 }]).collect();
        search(&Bitmap::from_fn(row.len() as i32, 12, |x, _| row[x as usize]));
    }
    assert_eq!(PANICS.get(), 0);
}
