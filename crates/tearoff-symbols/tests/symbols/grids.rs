//! PDF417, Data Matrix, Aztec and MaxiCode.

use tearoff_symbols::Pdf417Correction::*;

use super::*;

fn data_matrix(rows: u8, columns: u8, rectangular: bool) -> Matrix {
    Matrix::DataMatrix { rows, columns, rectangular, module: 1 }
}

fn aztec(compact: bool, layers: u8, correction_percent: u8) -> Matrix {
    Matrix::Aztec { compact, layers, correction_percent, module: 1 }
}

#[test]
fn pdf417_fills_the_grid_it_is_given() {
    // 20 capitals are 10 codewords; with the length and 8 check words they are 19.
    let size = |columns, rows, truncated| size_of(pdf417(columns, rows, Level(2), truncated), &CAPITALS[..20]);
    assert_eq!(size(3, 10, false), (17 * 7 + 1, 10));
    assert_eq!(size(3, 10, true), (17 * 5 + 1, 10));
    assert_eq!(size(2, 0, false), (17 * 6 + 1, 10));
    assert_eq!(size(0, 5, false), (17 * 8 + 1, 5));
    assert_eq!(size(0, 0, false), (17 * 11 + 1, 3));
    assert_eq!(size(30, 0, false), (17 * 34 + 1, 3));
    let refused = |columns, rows| problem(matrix(pdf417(columns, rows, Level(2), false), &CAPITALS[..20]));
    assert_eq!(refused(3, 6), "PDF417 cannot hold these 20 bytes at level 2 in 3 columns and 6 rows");
    assert_eq!(refused(30, 90), "PDF417 cannot be laid out in 30 columns and 90 rows");
}

#[test]
fn pdf417_automatic_columns_heed_the_width_and_the_aspect() {
    let size = |max_width, aspect| {
        let correction = Level(2);
        let kind = Matrix::Pdf417 {
            columns: 0,
            rows: 0,
            module: 2,
            row_height: 6,
            correction,
            truncated: false,
            max_width,
            fills_width: false,
            aspect,
        };
        size_of(kind, &[b'A'; 142])
    };
    assert_eq!(size(410, None), (2 * (17 * 12 + 1), 6 * 10));
    assert_eq!(size(576, Some((1, 2))), (2 * (17 * 8 + 1), 6 * 20));
    assert_eq!(size(50, None), (2 * (17 * 5 + 1), 6 * 80));
}

#[test]
fn pdf417_ratio_picks_a_level() {
    // In one column the rows count the codewords: the length, 10 of data, and the check words.
    let check_words = |tenths| matrix(pdf417(1, 0, Ratio(tenths), false), &CAPITALS[..20]).unwrap().dots.height() - 11;
    assert_eq!([1, 3, 4, 10, 11, 20, 21].map(check_words), [4, 4, 8, 8, 16, 16, 32]);
}

#[test]
fn capacities_are_the_standards() {
    assert_capacities(pdf417(0, 0, Level(0), false), 0xEE, Capacities { digits: 2710, capitals: 1850, bytes: 1108 });
    assert_capacities(data_matrix(0, 0, false), 0xEE, Capacities { digits: 3116, capitals: 2335, bytes: 1556 });
    assert_capacity(maxicode(4), b'7', 138);
    assert_capacity(maxicode(4), b'A', 93);
    assert_capacity(maxicode(5), b'A', 77);
    assert!(problem(matrix(aztec(false, 0, 23), &[0xEE; 3000])).contains("in 32 full-range layers"));
}

#[test]
fn data_matrix_sizes() {
    assert_eq!(size_of(data_matrix(0, 0, false), b"123456"), (10, 10));
    assert_eq!(size_of(data_matrix(0, 0, false), b"1234567"), (12, 12));
    assert_eq!(size_of(data_matrix(0, 0, true), b"123456"), (18, 8));
    assert_eq!(size_of(data_matrix(12, 0, true), b"123456"), (26, 12));
    assert_eq!(size_of(data_matrix(12, 36, true), b"123456"), (36, 12));
    assert_eq!(problem(matrix(data_matrix(11, 11, false), b"1")), "Data Matrix has no size of 11 by 11 modules");
    for side in [32, 52, 64, 120, 144] {
        let data = vec![0xEE; usize::from(side).pow(2) / 20];
        assert_scans(&matrix(data_matrix(side, side, false), &data).unwrap(), &data);
    }
}

#[test]
fn aztec_keeps_to_its_kind_and_layers() {
    let side = |compact, layers| width_of(aztec(compact, layers, 23), b"A");
    assert_eq!([side(true, 0), side(true, 4), side(false, 0), side(false, 5)], [15, 27, 19, 37]);
    assert!(width_of(aztec(false, 0, 80), CAPITALS) > width_of(aztec(false, 0, 23), CAPITALS));
    assert_eq!(problem(matrix(aztec(true, 5, 23), b"A")), "Aztec Code has no compact size of 5 layers");
    assert!(problem(matrix(aztec(true, 0, 23), &[b'A'; 100])).contains("in 4 compact layers"));
}

#[test]
fn aztec_has_its_whole_reference_grid() {
    let symbol = matrix(aztec(false, 12, 23), CAPITALS).unwrap();
    let dotted = ".#".repeat(33) + ".";
    for y in [1, 17, 33, 49, 65] {
        assert_eq!(row(&symbol, y), dotted, "row {y}");
    }
    assert_scans(&symbol, CAPITALS);
}

#[test]
fn maxicode_is_an_inch_tall_round_a_bullseye() {
    assert_eq!(size_of(Matrix::MaxiCode { mode: 4, dpi: (203, 180) }, b"A"), (211, 180));
    let symbol = matrix(maxicode(4), b"A").unwrap();
    assert_eq!(&row(&symbol, 101)[102..135], "....#####......#####......#####..");
}

#[test]
fn maxicode_postal_fields() {
    let encode = |mode, data: &str| matrix(maxicode(mode), data.replace('|', "\x1D").as_bytes());
    for (mode, data, scanned) in [
        (2, "152382802|840|001|Box 7", "152382802|840|001|Box 7"),
        (2, "[)>\x1E01|9601234|36|1|1Z", "[)>\x1E01|9601234|036|001|1Z"),
        (3, "B1050|056|999", "B1050 |056|999|"),
    ] {
        assert_scans(&encode(mode, data).unwrap(), scanned.replace('|', "\x1D").as_bytes());
    }
    assert_eq!(problem(encode(2, "Ticket")), "MaxiCode mode 2 needs a postcode of 1 to 9 digits");
    assert_eq!(problem(encode(3, "B1050|BE|1")), "MaxiCode mode 3 needs a country code of 1 to 3 digits");
}

#[test]
fn maxicode_holds_every_byte() {
    let bytes: Vec<u8> = (0..=0xFF).collect();
    for data in bytes.chunks(32) {
        assert_scans(&matrix(maxicode(4), data).unwrap(), data);
    }
}

#[test]
fn random_payloads_scan() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..50 {
        for (kind, most) in [
            (pdf417(rng.u8(4..=20), 0, Level(rng.u8(..6)), rng.bool()), 150),
            (pdf417(0, rng.u8(10..=90), Ratio(rng.u8(1..=10)), rng.bool()), 100),
            (data_matrix(0, 0, false), 300),
            (data_matrix(0, 0, true), 40),
            (aztec(false, 0, rng.u8(5..=50)), 150),
            (aztec(true, 0, 23), 40),
            (maxicode(rng.u8(4..=5)), 38),
        ] {
            let data = payload(rng, most);
            assert_scans(&matrix(kind, &data).unwrap(), &data);
        }
    }
}
