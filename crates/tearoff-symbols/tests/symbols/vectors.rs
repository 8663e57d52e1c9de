//! What rxing cannot vouch for. zxing-cpp 3.1 read each of these symbols as its data, and the hashes pin their dots.

use tearoff_symbols::QrLevel::*;
use tearoff_symbols::Stacked::*;

use super::*;

/// FNV-1a over the dots in reading order, one a step.
fn hash(symbol: &Symbol) -> u32 {
    const OFFSET_BASIS: u32 = 0x811C_9DC5;
    const PRIME: u32 = 0x0100_0193;
    let mut hash = OFFSET_BASIS;
    for y in 0..symbol.dots.height() {
        for x in 0..symbol.dots.width() {
            hash ^= u32::from(symbol.dots.get(x, y));
            hash = hash.wrapping_mul(PRIME);
        }
    }
    hash
}

fn hash_of(kind: Matrix, data: &str) -> u32 {
    hash(&matrix(kind, data.as_bytes()).unwrap())
}

/// Any mask scans. These are the ones that Zint's scoring picks too.
#[test]
fn qr_masks() {
    let hashes = [1, 20, 200].map(|times| hash_of(qr(QrModel::Two, M, 0), &"receipt/".repeat(times)));
    assert_eq!(hashes, [0xD9C7_88E3, 0xBD40_2072, 0x5EAF_C266]);
}

#[test]
fn qr_model_1_up_to_version_12() {
    let text = "Model 1, 0123456789. ".repeat(10);
    let hashes = [
        0xC466_0DAE,
        0x0CD6_BB0C,
        0x2219_DF56,
        0xD940_00EC,
        0xBA4E_F33E,
        0x940C_03B8,
        0xA742_70BE,
        0x5577_12D5,
        0x4C6E_8308,
        0x1519_342A,
        0x5F05_5554,
        0x9C5D_8A0C,
    ];
    for (version, expected) in (1..).zip(hashes) {
        let kind = qr(QrModel::One, [Q, H, L, M][version % 4], version as u8);
        assert_eq!(hash_of(kind, &text[..version * version + 5]), expected, "version {version}");
    }
}

#[test]
fn qr_model_1_has_extension_patterns() {
    let symbol = matrix(qr(QrModel::One, M, 0), b"QR Code Model 1 ").unwrap();
    assert_eq!([23, 24].map(|y| row(&symbol, y)[13..17].to_owned()), ["....", "####"]);
    assert_eq!([13, 16, 23, 24].map(|y| row(&symbol, y)[23..].to_owned()), [".#", ".#", "..", ".#"]);
    assert_eq!(hash(&symbol), 0xDDC7_5480);
}

#[test]
fn databar_limited() {
    for (data, expected) in [
        ("0000000000000", 0x9909_E603),
        ("0368613181607", 0x309D_EFC7),
        ("1651258089320", 0x531A_E8FF),
        ("1999477494021", 0xDEB4_8FDF),
        ("0000012047700", 0xD792_A83B),
        ("1006787496939", 0xB25E_96BB),
        ("0000157058537", 0x4065_A4E7),
    ] {
        assert_eq!(hash(&thin(Linear::DataBarLimited, data.as_bytes())), expected, "{data}");
    }
}

#[test]
fn databar_expanded_by_every_method() {
    for (data, expected) in [
        ("(01)09501101530003", 0x4A8B_981D),
        ("(01)09501101530004", 0x4EF1_4D65),
        ("(01)90012345678908(3103)001750", 0xA1E1_8B8D),
        ("(01)90012345678908(3202)000156", 0xE70B_F755),
        ("(01)90012345678908(3203)022767", 0x7DED_B16D),
        ("(01)98898765432106(3202)012345(15)991231", 0xF7D8_6459),
        ("(01)90012345678908(3922)795", 0x5C97_7ECD),
        ("(01)90012345678908(3932)0401234", 0x0201_AB4D),
        ("(10)12A{1(21)abc_DEFGH-123456", 0x968D_F50D),
        ("(01)09501101530003(10)ABCDEFG1234567{1(21)1234567890123456789", 0x9D11_27B3),
    ] {
        assert_eq!(hash(&thin(Linear::DataBarExpanded, data.as_bytes())), expected, "{data}");
    }
}

#[test]
fn databar_stacked() {
    let stacked = |kind, max_width| Matrix::DataBarStacked { kind, module: 1, max_width };
    let weighed = "(01)98898765432106(3202)012345(15)991231";
    let long = "(01)09501101530003(10)ABCDEFG1234567{1(21)1234567890123456789";
    assert_eq!(hash_of(stacked(Plain, 0), "0950110153000"), 0x2CD5_197E);
    assert_eq!(hash_of(stacked(Omni, 0), "0950110153000"), 0xA907_2D67);
    assert_eq!(hash_of(stacked(Omni, 0), "0000000000000"), 0xA635_B5DA);
    assert_eq!(hash_of(stacked(Expanded, 53), weighed), 0x23DC_6ACD);
    assert_eq!(hash_of(stacked(Expanded, 102), weighed), 0x39EB_4383);
    assert_eq!(hash_of(stacked(Expanded, 151), weighed), 0xAF38_BBEC);
    assert_eq!(hash_of(stacked(Expanded, 102), "(01)09501101530003"), 0xBDDE_B94D);
    assert_eq!(hash_of(stacked(Expanded, 200), long), 0x2B6D_0814);
    assert_eq!(hash_of(stacked(Expanded, 298), long), 0x0C0D_1A65);
}

#[test]
fn maxicode_mode_6() {
    assert_eq!(hash_of(maxicode(6), "Ticket 2041"), 0x1B14_8879);
}
