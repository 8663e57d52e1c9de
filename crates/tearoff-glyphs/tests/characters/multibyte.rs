//! Multibyte codes are framed as a printer frames them, and every character they give can be drawn.

use tearoff_glyphs::Decoded::{Character, Incomplete, Invalid, Single, Unassigned};
use tearoff_glyphs::Multibyte::{Big5, EucKr, Gb18030, Jis, ShiftJis, Utf8};
use tearoff_glyphs::{Decoded, Face, Multibyte, is_wide};

const CODES: &[(Multibyte, &[u8], Decoded)] = &[
    (Gb18030, b"A", Single),
    (Gb18030, b"\x80", Single),
    (Gb18030, b"\xff", Single),
    (Gb18030, b"\xba\xcf", Character('合', 2)),
    (Gb18030, b"\x81\x40", Character('丂', 2)),
    (Gb18030, b"\x81\x39\xee\x39", Character('㐀', 4)),
    (Gb18030, b"\x95\x32\x82\x36", Character('\u{20000}', 4)),
    (Gb18030, b"\x81\x30\x81\x30", Unassigned(4)),
    (Gb18030, b"\xfe\x39\xfe\x39", Unassigned(4)),
    (Gb18030, b"\xfe\xa1", Unassigned(2)),
    (Gb18030, b"\xba\n", Invalid),
    (Gb18030, b"\x9c10", Invalid),
    (Gb18030, b"\x81\x30\x81A", Invalid),
    (Big5, b"\xc1\xc2", Character('謝', 2)),
    (Big5, b"\xa4\x40", Character('一', 2)),
    (Big5, b"\xfe\xa1", Unassigned(2)),
    (Big5, b"\xa4\x80", Invalid),
    (ShiftJis, b"\\", Single),
    (ShiftJis, b"\xb1", Character('ｱ', 1)),
    (ShiftJis, b"\x97\xcc", Character('領', 2)),
    (ShiftJis, b"\x87\x8a", Character('㈱', 2)),
    (ShiftJis, b"\xec\x40", Unassigned(2)),
    (ShiftJis, b"\xf0\x40", Unassigned(2)),
    (ShiftJis, b"\x97\x7f", Invalid),
    (Jis, b" ", Single),
    (Jis, b"\xb1", Single),
    (Jis, b"NN", Character('領', 2)),
    (Jis, b"\x77\x21", Unassigned(2)),
    (Jis, b"N\n", Invalid),
    (EucKr, b"\x9c", Single),
    (EucKr, b"\xbf\xb5", Character('영', 2)),
    (EucKr, b"\xfe\xa1", Unassigned(2)),
    (EucKr, b"\xbfA", Invalid),
    (Utf8, b"A", Single),
    (Utf8, "é".as_bytes(), Character('é', 2)),
    (Utf8, "€".as_bytes(), Character('€', 3)),
    (Utf8, "🧾".as_bytes(), Character('🧾', 4)),
    (Utf8, b"\xc2\x85", Unassigned(2)),
    (Utf8, b"\x80", Invalid),
    (Utf8, b"\xc0", Invalid),
    (Utf8, b"\xe2A", Invalid),
    (Utf8, b"\xed\xa0", Invalid),
];

#[test]
fn a_code_is_incomplete_until_its_last_byte_and_ignores_what_follows() {
    for (encoding, code, expected) in CODES {
        for length in 0..code.len() {
            assert_eq!(encoding.decode(&code[..length]), Incomplete, "{} {code:x?}", encoding.name());
        }
        for following in [&b""[..], b"1A\x1b", b"\xa1\xa1\xa1"] {
            assert_eq!(&encoding.decode(&[code, following].concat()), expected, "{} {code:x?}", encoding.name());
        }
    }
}

#[test]
fn every_two_byte_character_has_a_glyph() {
    // The sizes of GBK, Big5, JIS X 0208 and KS X 1001.
    for (encoding, at_least) in [(Gb18030, 21_886), (Big5, 13_461), (ShiftJis, 6_879), (Jis, 6_879), (EucKr, 8_224)] {
        let mut count = 0;
        for code in 0..=u16::MAX {
            if let Character(c @ ..='\u{ffff}', 2) = encoding.decode(&code.to_be_bytes()) {
                let glyph = encoding.glyph(c).unwrap_or_else(|| panic!("{} lacks {c:?}", encoding.name()));
                let is_space = matches!(c, '\u{3000}' | '\u{3164}');
                assert_eq!(glyph.iter().all(|&byte| byte == 0), is_space, "{c:?}");
                count += 1;
            }
        }
        assert!(count >= at_least, "{} has {count} characters", encoding.name());
    }
}

#[test]
fn the_scripts_of_four_byte_codes_have_glyphs() {
    let extension_a = '\u{3400}'..='\u{4dbf}';
    let hangul = '가'..='힣';
    let yi = 'ꀀ'..='ꒌ';
    let mongolian = 'ᠠ'..='ᡸ';
    let tibetan = 'ཀ'..='ཇ';
    for c in extension_a.chain(hangul).chain(yi).chain(mongolian).chain(tibetan) {
        assert!(Gb18030.glyph(c).is_some_and(|glyph| glyph.iter().any(|&byte| byte != 0)), "{c:?}");
    }
}

#[test]
fn regions_have_their_own_letter_forms() {
    assert_ne!(ShiftJis.glyph('直'), Gb18030.glyph('直'));
    assert_eq!(ShiftJis.glyph('直'), Jis.glyph('直'));
    assert_ne!(Big5.glyph('。'), Gb18030.glyph('。'));
    assert_ne!(EucKr.glyph('海'), Gb18030.glyph('海'));
    for encoding in [Gb18030, Big5, ShiftJis, Jis, EucKr, Utf8] {
        assert_eq!(encoding.glyph('┼'), Face::F24x24.glyph('┼'));
    }
}

#[test]
fn only_east_asian_characters_are_wide() {
    assert!("合영あＡ￥\u{3000}".chars().all(is_wide));
    assert!(!"AéЖｱ─■€ก\u{17a4}\u{17d8}".chars().any(is_wide));
}
