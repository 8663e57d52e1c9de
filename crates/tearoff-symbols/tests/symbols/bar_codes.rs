//! Bar codes of one row, except DataBar.

use tearoff_symbols::Linear::*;
use tearoff_symbols::{Doubt, Format};

use super::*;

#[test]
fn widths_data_and_hri() {
    let bars = Bars { narrow: 3, wide: 8, height: 40, ..THIN };
    struct Case {
        kind: Linear,
        data: &'static [u8],
        width: i32,
        scanned: &'static str,
        hri: &'static str,
    }
    let case = |kind, data, width, scanned, hri| Case { kind, data, width, scanned, hri };
    let cases = [
        case(UpcA, b"03600029145", 3 * 95, "036000291452", "036000291452"),
        case(UpcE, b"04210000526", 3 * 51, "04252614", "04252614"),
        case(Ean13, b"400638133393", 3 * 95, "4006381333931", "4006381333931"),
        case(Ean8, b"96385074", 3 * 67, "96385074", "96385074"),
        case(Code39, b"R-7", 5 * (3 * 8 + 6 * 3) + 4 * 3, "R-7", "*R-7*"),
        case(Code39, b"*R-7*", 5 * (3 * 8 + 6 * 3) + 4 * 3, "R-7", "*R-7*"),
        case(Itf, b"42", 4 * 3 + (4 * 8 + 6 * 3) + (8 + 2 * 3), "42", "42"),
        case(Codabar, b"a12d", 2 * (3 * 8 + 4 * 3) + 2 * (2 * 8 + 5 * 3) + 3 * 3, "A12D", "a12d"),
        case(Code93, b"a\0$\x7F", 3 * (9 * 11 + 1), "a\0$\x7F", "□a■U$■T□"),
        case(Code128, b"{BNo.{C\x0C\x22\x38", 3 * (11 * 9 + 13), "No.123456", "No.123456"),
        case(Code128, b"{AA{Sb{B{B{{", 3 * (11 * 7 + 13), "Ab{", "Ab{"),
        case(Gs1_128, b"(01)0950110153000*", 3 * (11 * 11 + 13), "(01)09501101530003", "(01)09501101530003"),
    ];
    for Case { kind, data, width, scanned, hri } in cases {
        let symbol = linear(kind, data, bars).unwrap();
        assert_eq!(size(&symbol), (width, 40), "{kind:?}");
        assert_eq!(symbol.hri, hri, "{kind:?}");
        assert_eq!(symbol.doubt, None, "{kind:?}");
        assert_scans(&symbol, scanned.as_bytes());
    }
}

#[test]
fn quiet_zones_are_in_dots() {
    let zone = |kind, data| linear(kind, data, Bars { narrow: 2, ..THIN }).unwrap().quiet_zone;
    assert_eq!([zone(Ean8, b"9638507"), zone(Code93, b"9638507")], [(14, 0), (20, 0)]);
    let kind = Matrix::Qr { model: QrModel::Two, level: QrLevel::L, least_version: 0, module: 3 };
    assert_eq!(matrix(kind, b"A").unwrap().quiet_zone, (12, 12));
}

#[test]
fn upc_e_takes_every_form_of_a_number() {
    for data in ["425261", "0425261", "04252614", "04210000526", "042100005264"] {
        assert_scans(&thin(UpcE, data.as_bytes()), b"04252614");
    }
    for (number, six) in [("01230000045", "123453"), ("01234000005", "123454"), ("01234500007", "123457")] {
        assert_eq!(thin(UpcE, number.as_bytes()).dots, thin(UpcE, six.as_bytes()).dots);
    }
}

#[test]
fn a_wrong_check_digit_prints_as_sent_and_does_not_scan() {
    let cases =
        [(UpcA, "036000291450", '2'), (UpcE, "04252610", '4'), (Ean13, "4006381333930", '1'), (Ean8, "96385070", '4')];
    for (kind, data, right) in cases {
        let symbol = thin(kind, data.as_bytes());
        assert_eq!(symbol.hri, data);
        assert_eq!(symbol.doubt, Some(Doubt::CheckDigit { sent: '0', right }));
        assert_eq!(read(&symbol.dots, symbol.format), ScanResult::Unreadable);
    }
}

#[test]
fn likely_mistakes_are_doubted() {
    let odd = thin(Itf, b"12345");
    assert_eq!(odd.hri, "1234");
    assert_eq!(odd.doubt, Some(Doubt::OddDigitDropped));
    let ascii = thin(Code128, b"{BNo{C1234");
    assert_eq!(ascii.hri, "No49505152");
    assert_eq!(ascii.doubt, Some(Doubt::AsciiInSetC { meant: "1234".into() }));
    assert_eq!(thin(Code128, b"{C12\x03").doubt, None);
}

#[test]
fn code_128_functions_and_controls() {
    let data = b"{AAB{1C\r{2{3{4D";
    assert_scans(&thin(Code128, data), b"AB\x1DC\r\xC4");
    let hri = |bars| linear(Code128, data, bars).unwrap().hri;
    assert_eq!(hri(THIN), "AB C    D");
    assert_eq!(hri(Bars { hri_blanks_controls: false, ..THIN }), "AB C   D");
    assert_eq!(hri(Bars { hri_blanks_functions: false, hri_blanks_controls: false, ..THIN }), "ABCD");
    assert_scans(&thin(Code128, b"{B{4{4AB{4C{4{4D"), b"\xC1\xC2CD");
    assert_scans(&thin(Code128, b"{C{1\x0A\x2A"), b"(10)42");
}

#[test]
fn automatic_code_128_is_shortest() {
    for (data, characters) in [("12", 1), ("12345", 4), ("A1234", 4), ("a\rb", 4), ("a\r\r\r", 5), ("A123456B", 7)] {
        assert_eq!(thin(Code128Auto, data.as_bytes()).dots.width(), 11 * (characters + 2) + 13, "{data:?}");
    }
}

#[test]
fn gs1_128_keeps_its_punctuation_for_the_hri() {
    let symbol = thin(Gs1_128, b"01 0950 1101 5300 0*(10)A{(1{){*{1(21)7");
    assert_eq!(symbol.format, Format::Gs1_128);
    assert_eq!(symbol.hri, "01 0950 1101 5300 03(10)A(1)* (21)7");
    assert_scans(&symbol, b"(01)09501101530003(10)A(1)*(21)7");
    assert_scans(&thin(Gs1_128, b"010950110153000*"), b"(01)09501101530003");
    // Without FNC1 a field of variable length swallows the next.
    assert_scans(&thin(Gs1_128, b"(10)A(21)7"), b"(10)A217");
}

#[test]
fn bad_data_is_explained() {
    let cases: [(Linear, &[u8], &str); 22] = [
        (Ean13, b"123456789", "EAN-13 takes 12 or 13 digits, not 9"),
        (Ean8, b"123456\n", "EAN-8 cannot hold byte 0x0A"),
        (UpcE, b"1425261", "UPC-E starts with 0, not 1"),
        (UpcE, b"01234567890", "UPC-E cannot shorten 01234567890, which lacks the run of zeros to leave out"),
        (Code39, b"abc", "Code 39 cannot hold 'a'"),
        (Code39, b"A*B", "Code 39 cannot hold '*'"),
        (Code39, b"**", "Code 39 has no data"),
        (Code39, &[b'A'; 256], "Code 39 cannot hold these 256 bytes in one row"),
        (Itf, b"7", "ITF takes pairs of digits, not one digit"),
        (Codabar, b"40156", "Codabar lacks its start or stop character"),
        (Codabar, b"A4C6B", "Codabar cannot hold 'C'"),
        (Code93, b"\xE9", "Code 93 cannot hold byte 0xE9"),
        (Code128, b"AB12", "Code 128 data does not start with a code set"),
        (Code128, b"{Aa", "Code 128 set A cannot hold 'a'"),
        (Code128, b"{Cd", "Code 128 set C cannot hold 'd'"),
        (Code128, b"{C{2", "Code 128 set C has no SHIFT, FNC2, FNC3 or FNC4"),
        (Code128, b"{B{S{1", "Code 128 has a SHIFT with no character after it"),
        (Code128, b"{BA{", "Code 128 data ends in a lone '{'"),
        (Gs1_128, b"{A0101", "GS1-128 has no escape of '{' and 'A'"),
        (Gs1_128, b"(10)A*", "GS1-128 has a '*' with no number to make a check digit of"),
        (DataBar, b"09501101530003", "GS1 DataBar takes 13 digits, not 14"),
        (DataBarLimited, b"2950110153000", "GS1 DataBar Limited starts with 0 or 1, not 2"),
    ];
    for (kind, data, expected) in cases {
        assert_eq!(problem(linear(kind, data, THIN)), expected);
    }
}

#[test]
fn random_bar_codes_scan() {
    let rng = &mut Rng::with_seed(1);
    let ascii: Vec<u8> = (0..0x80).collect();
    for round in 0..120 {
        let narrow = [1, 1, 2, 3, 4, 5, 6, 6][round % 8];
        let wide = [2, 3, 5, 8, 10, 13, 15, 16][round % 8];
        let bars = Bars { narrow, wide, height: rng.i32(1..4), ..THIN };
        for (kind, digits) in [(UpcA, 11), (UpcE, 6), (Ean13, 12), (Ean8, 7)] {
            let symbol = linear(kind, &pick(rng, DIGITS, digits), bars).unwrap();
            assert_scans(&symbol, symbol.hri.as_bytes());
        }
        let length = rng.usize(1..16);
        let codabar = [pick(rng, b"ABCD", 1), pick(rng, b"0123456789$+-./:", length + 1), pick(rng, b"ABCD", 1)];
        for (kind, data) in [
            (Code39, pick(rng, &[DIGITS, CAPITALS, b" $%+-./"].concat(), length)),
            (Itf, pick(rng, DIGITS, 2 * length)),
            (Codabar, codabar.concat()),
            (Code93, pick(rng, &ascii, length)),
            (Code128Auto, payload(rng, 40)),
        ] {
            assert_scans(&linear(kind, &data, bars).unwrap(), &data);
        }
    }
}

#[test]
fn formats_go_by_stable_names() {
    for (format, name) in [(Format::UpcA, "upc-a"), (Format::Code128, "code-128"), (Format::Qr, "qr")] {
        assert_eq!(format.name(), name);
        assert_eq!(Format::named(name), Some(format));
    }
    assert_eq!(Format::named("QR"), None);
}
