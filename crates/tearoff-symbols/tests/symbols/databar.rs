//! GS1 DataBar, in one row and stacked.

use rxing::DecodeHints;
use rxing::common::BitArray;
use rxing::oned::OneDReader;
use rxing::oned::rss::expanded::RSSExpandedReader;
use tearoff_symbols::Linear::*;
use tearoff_symbols::Stacked;

use super::*;

const ITEM: &[u8] = b"0950110153000";

fn stacked(kind: Stacked, max_width: i32) -> Matrix {
    Matrix::DataBarStacked { kind, module: 1, max_width }
}

#[test]
fn sizes_and_least_heights() {
    for (kind, expected) in [(DataBar, (96, 33)), (DataBarTruncated, (96, 13)), (DataBarLimited, (79, 10))] {
        let symbol = thin(kind, ITEM);
        assert_eq!(size(&symbol), expected);
        assert_eq!(symbol.hri, "(01)09501101530003");
    }
    assert_eq!(size(&linear(DataBar, ITEM, Bars { narrow: 2, height: 80, ..THIN }).unwrap()), (192, 80));
    assert_eq!(size_of(stacked(Stacked::Plain, 0), ITEM), (50, 13));
    assert_eq!(size_of(stacked(Stacked::Omni, 0), ITEM), (50, 69));
}

#[test]
fn expanded_stacks_to_the_width() {
    let data = b"(01)98898765432106(3202)012345(15)991231";
    assert_eq!(size(&thin(DataBarExpanded, data)), (200, 34));
    let sizes = [200, 199, 102, 0].map(|width| size_of(stacked(Stacked::Expanded, width), data));
    assert_eq!(sizes, [(200, 34), (151, 71), (102, 71), (53, 145)]);
}

#[test]
fn expanded_data() {
    let symbol = thin(DataBarExpanded, b"{1(10)a{(1{){1{1(21)7{1");
    assert_eq!(symbol.hri, "(10)a(1)(21)7");
    assert_eq!(symbol.data, b"(10)a(1)(21)7");
    let digits = |count: usize| {
        let mut data = b"0109501101530003".to_vec();
        data.resize(count, b'9');
        linear(DataBarExpanded, &data, THIN)
    };
    assert_eq!(digits(74).unwrap().dots.width(), 543);
    assert_eq!(problem(digits(75)), "GS1 DataBar Expanded cannot hold these 75 bytes at any size");
    assert_eq!(problem(linear(DataBarExpanded, b"(10)#", THIN)), "GS1 DataBar Expanded cannot hold '#'");
}

#[test]
fn random_item_numbers_scan_unless_rxing_misses_them() {
    let rng = &mut Rng::with_seed(5);
    let mut missed = 0;
    for _ in 0..100 {
        let item = pick(rng, DIGITS, 13);
        let plain = matrix(stacked(Stacked::Plain, 0), &item).unwrap();
        let omni = matrix(stacked(Stacked::Omni, 0), &item).unwrap();
        for symbol in [thin(DataBar, &item), plain, omni] {
            assert_eq!(symbol.data[4..17], item);
            match read(&symbol.dots, symbol.format) {
                ScanResult::Unsupported => missed += 1,
                result => assert_eq!(result, ScanResult::Data(symbol.data)),
            }
        }
    }
    assert!(missed < 60, "rxing missed {missed} of 300");
}

/// Perhaps an item number, then a weight, a price or a batch.
fn random_elements(rng: &mut Rng) -> String {
    let opening = one_of(rng, &["", "(01)09501101530003", "(01)98898765432106"]);
    let weight = rng.u32(..40_000);
    let length = rng.usize(1..12);
    let element = match rng.u8(..6) {
        0 => format!("(3103){weight:06}"),
        1 => format!("(320{}){weight:06}", rng.u8(..6)),
        2 => format!("(3102){weight:06}(17)26{:02}{:02}", rng.u8(1..=12), rng.u8(..=31)),
        3 => format!("(3922){weight}"),
        _ => format!("(10){}", String::from_utf8(pick(rng, b"0123456789ABCZ*-/az_%", length)).unwrap()),
    };
    format!("{opening}{element}")
}

#[test]
fn random_expanded_elements_scan_unless_rxing_misses_them() {
    let rng = &mut Rng::with_seed(6);
    let mut missed = 0;
    for _ in 0..200 {
        let data = random_elements(rng);
        let symbol = thin(DataBarExpanded, data.as_bytes());
        let with_margins = format!("....{}....", row(&symbol, 0));
        let mut bits = BitArray::new();
        for dot in with_margins.chars() {
            bits.appendBit(dot == '#');
        }
        match RSSExpandedReader::new().decode_row(0, &bits, &DecodeHints::default()) {
            Ok(found) => assert_eq!(found.getText(), data),
            Err(_) => missed += 1,
        }
    }
    assert!(missed < 40, "rxing missed {missed} of 200");
}
