//! QR Code in Models 1 and 2, and Micro QR.

use tearoff_symbols::QrLevel::*;
use tearoff_symbols::QrModel::*;

use super::*;

#[test]
fn capacities_are_the_standards() {
    assert_capacities(qr(Two, L, 0), b'a', Capacities { digits: 7089, capitals: 4296, bytes: 2953 });
    assert_capacities(qr(Two, H, 0), b'a', Capacities { digits: 3057, capitals: 1852, bytes: 1273 });
    assert_capacities(qr(One, L, 0), b'a', Capacities { digits: 1167, capitals: 707, bytes: 486 });
    assert_capacities(qr(Micro, L, 0), b'a', Capacities { digits: 35, capitals: 21, bytes: 15 });
    assert_capacities(qr(Micro, Q, 0), b'a', Capacities { digits: 21, capitals: 13, bytes: 9 });
}

#[test]
fn the_smallest_version_is_used() {
    let side = |model, level, least, data: &[u8]| width_of(qr(model, level, least), data);
    assert_eq!([41, 42].map(|digits| side(Two, L, 0, &vec![b'7'; digits])), [21, 25]);
    assert_eq!([L, M, Q, H].map(|level| side(Two, level, 0, &[b'a'; 29])), [25, 29, 29, 33]);
    assert_eq!([5, 6].map(|digits| side(Micro, L, 0, &vec![b'7'; digits])), [11, 13]);
    assert_eq!([side(Micro, L, 0, b"A"), side(Micro, L, 0, b"a"), side(Micro, Q, 0, b"7")], [13, 15, 17]);
    assert_eq!(side(Two, L, 7, b"A"), 45);
}

#[test]
fn modes_are_mixed() {
    // 12 + 8 bits for the byte, 13 + 44 for the capitals and 14 + 60 for the digits: 151 of version 1's 152.
    let data = b"aABCDEFGH123456789012345678";
    assert_eq!(size_of(qr(Two, L, 0), data), (21, 21));
    assert_eq!(size_of(qr(Two, L, 0), &[data, &b"9"[..]].concat()), (25, 25));
}

#[test]
fn kanji_mode_is_only_for_shift_jis() {
    let shift_jis = b"\x93\x5F\xE4\xAA".repeat(5);
    let symbol = matrix(qr(Two, L, 0), &shift_jis).unwrap();
    assert_eq!(size(&symbol), (21, 21));
    assert_scans(&symbol, &shift_jis);
    // These 18 bytes of UTF-8 are also nine characters of Shift JIS, which version 1 would hold.
    assert_eq!(size_of(qr(Two, L, 0), "あ".repeat(6).as_bytes()), (25, 25));
}

#[test]
fn impossible_settings_are_explained() {
    assert_eq!(problem(matrix(qr(Micro, H, 0), b"1")), "Micro QR Code has no error correction level H");
    assert_eq!(problem(matrix(qr(One, L, 15), b"1")), "QR Code Model 1 has no version 15");
    assert_eq!(problem(matrix(qr(Two, L, 0), b"")), "QR Code has no data");
}

#[test]
fn every_version_scans() {
    let rng = &mut Rng::with_seed(2);
    for version in 1..=40 {
        let data = payload(rng, 7 * usize::from(version));
        let symbol = matrix(qr(Two, [L, M, Q, H][usize::from(version) % 4], version), &data).unwrap();
        assert_eq!(symbol.dots.width(), 17 + 4 * i32::from(version));
        assert_scans(&symbol, &data);
    }
}

#[test]
fn random_payloads_scan() {
    let rng = &mut Rng::with_seed(3);
    for round in 0..120 {
        for model in [Two, One, Micro] {
            let levels: &[QrLevel] = if model == Micro { &[L, M, Q] } else { &[L, M, Q, H] };
            let most_bytes = match model {
                Two => 120,
                One => 30,
                Micro => 9,
            };
            let data = payload(rng, most_bytes);
            let kind =
                Matrix::Qr { model, level: levels[round % levels.len()], least_version: 0, module: rng.i32(1..4) };
            assert_scans(&matrix(kind, &data).unwrap(), &data);
        }
    }
}
