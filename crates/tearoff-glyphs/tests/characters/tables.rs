//! Code pages and international sets give the characters that their standards and clients expect.

use tearoff_glyphs::{CodePage, InternationalSet};

use crate::digest;

/// The digest of the bytes 0x80 to 0xFF as Python 3.11 decodes them, in UTF-8, with U+FFFD for holes and controls.
/// cp857 has the euro added.
#[rustfmt::skip]
const PYTHON_CODECS: &[(&str, u32)] = &[
    ("cp437", 0xad3e_65fb), ("cp720", 0xa638_5fc6), ("cp737", 0xd7ce_a395), ("cp775", 0x5a56_3c8a),
    ("cp850", 0x3083_c703), ("cp852", 0xa53f_84d4), ("cp855", 0x9872_78a1), ("cp856", 0x059d_1233),
    ("cp857", 0xf44a_b794), ("cp858", 0x9402_2f22), ("cp860", 0x15dc_fec5), ("cp861", 0x04f0_fd08),
    ("cp862", 0xa7e0_c00d), ("cp863", 0x0190_3c25), ("cp864", 0xd473_55a3), ("cp865", 0xf3c7_e47b),
    ("cp866", 0xbea6_de2a), ("cp869", 0x7407_715f), ("cp874", 0xf560_e46b), ("cp1125", 0x0d4d_3102),
    ("cp1250", 0xde5b_fd56), ("cp1251", 0xfbd4_9e62), ("cp1252", 0x03d6_9727), ("cp1253", 0x0f26_64f3),
    ("cp1254", 0xea62_cb49), ("cp1255", 0x523a_c8e5), ("cp1256", 0xa142_428b), ("cp1257", 0x8866_c845),
    ("cp1258", 0xdb39_e530), ("iso-8859-1", 0x7ebf_3525), ("iso-8859-2", 0xac0d_12d6), ("iso-8859-3", 0x5c04_b1b7),
    ("iso-8859-4", 0x3fa5_4b8f), ("iso-8859-5", 0x3482_390f), ("iso-8859-6", 0xa1b1_8f62), ("iso-8859-7", 0xf6ce_0a69),
    ("iso-8859-8", 0x8504_9a7d), ("iso-8859-9", 0x4556_9b76), ("iso-8859-15", 0x60ff_b7a0), ("kz-1048", 0xb3ca_982c),
];

fn page(name: &str) -> CodePage {
    CodePage::named(name).unwrap_or_else(|| panic!("no page is named {name}"))
}

fn decode(name: &str, bytes: impl IntoIterator<Item = u8>) -> String {
    let character = |byte: u8| if byte.is_ascii() { Some(char::from(byte)) } else { page(name).character(byte) };
    bytes.into_iter().map(|byte| character(byte).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

#[test]
fn pages_agree_with_python() {
    for &(name, expected) in PYTHON_CODECS {
        let table = decode(name, 0x80..=0xff);
        assert_eq!(digest(table.bytes()), expected, "{name} is {table}");
    }
}

#[test]
fn pages_that_python_lacks_spell_their_languages() {
    let samples: [(&str, &[u8], &str); 14] = [
        ("katakana", b"\xb1\xd8\xb6\xde\xc4\xb3\x95\xf1\x87", "ｱﾘｶﾞﾄｳ─円█"),
        ("thai-11", b"\xa2\xcd\xba\xa4\xd8\xb3\xa4\xc3\xd1\xba", "ขอบคุณครับ"),
        ("thai-18", b"\xa2\xcd\xba\xa4\xd8\xb3\x80\xdf", "ขอบคุณ┌฿"),
        ("thai-42", b"\xa3\xc1\xdd\xb8\x91", "ครับ๑"),
        ("tcvn-3-1", b"C\xb6m \xacn qu\xfd kh\xb8ch", "Cảm ơn quý khách"),
        ("tcvn-3-2", b"\xa7\xe5NG", "ĐỒNG"),
        ("farsi", b"\xf4\xf2\xa8\x81", "مﻻﺳ۱"),
        ("cp1098", b"\x94\xf8", "ﭖ۴"),
        ("khmer", b"\xa2\x9a\x82\xbb\x8e\xe2", "អរគុណ២"),
        ("mik", b"\x81\xab\xa0\xa3\xae\xa4\xa0\xb0\xbf", "Благодаря"),
        ("cp1118", b"A\xd1i\xd7", "Ačiū"),
        ("cp851", b"\xa4\xd6\xfa", "Ααω"),
        ("cp853", b"\x86\xa7\xe8", "ĉğħ"),
        ("cp928", b"\xc1\xe1\xf9", "Ααω"),
    ];
    for (name, bytes, text) in samples {
        assert_eq!(decode(name, bytes.iter().copied()), text, "{name}");
    }
}

#[test]
fn a_page_is_found_by_its_own_name_and_by_a_client_s() {
    for page in CodePage::all() {
        assert_eq!(CodePage::named(page.name()), Some(page));
    }
    let aliases = [
        ("CP437", "cp437"),
        ("ISO_8859-15", "iso-8859-15"),
        ("windows1252", "cp1252"),
        ("RK1048", "kz-1048"),
        ("CP932", "katakana"),
        ("epson/iso8859-2", "epson-iso-8859-2"),
        ("tcvn3capitals", "tcvn-3-2"),
        ("CP772", "cp1119"),
    ];
    for (alias, name) in aliases {
        assert_eq!(page(alias).name(), name);
    }
    assert_eq!(["", "cp", "cp43", "cp4377"].map(CodePage::named), [None; 4]);
}

#[test]
fn only_known_pages_have_characters_and_each_leads_back_to_a_byte() {
    for page in CodePage::all() {
        let characters: Vec<char> = (0..=0xff).filter_map(|byte| page.character(byte)).collect();
        assert_eq!(page.is_known(), !characters.is_empty(), "{page:?}");
        for c in characters {
            assert!(!c.is_control() && !('\u{e000}'..='\u{f8ff}').contains(&c), "{page:?} has {c:?}");
            assert_eq!(page.byte(c).and_then(|byte| page.character(byte)), Some(c), "{page:?}");
        }
    }
    assert!(!page("devanagari").is_known());
    assert_eq!(decode("space", 0x80..=0xff), " ".repeat(128));
    assert_eq!(page("cp437").byte('€'), None);
    assert_eq!(page("thai-14").byte('ร'), Some(0xc3));
}

#[test]
fn international_sets_replace_only_their_own_positions() {
    let print = |number, ascii: &str| -> String {
        let set = InternationalSet::numbered(number).expect("a set");
        ascii.bytes().map(|byte| set.character(byte)).collect()
    };
    assert_eq!(print(2, "Gr|~e @1 [\\]{}"), "Größe §1 ÄÖÜäü");
    assert_eq!(print(3, "#1 $1"), "£1 $1");
    assert_eq!(print(8, "\\100"), "¥100");
    assert_eq!(print(14, "@[\\]^`{|}~"), "ŽŠĐĆČžšđćč");
    assert_eq!(print(17, "5%"), "5٪");
    assert_eq!(print(66, "/09:"), "/०९:");
    assert_eq!(InternationalSet::numbered(0), Some(InternationalSet::default()));

    let numbers: Vec<u8> = (0..=0xff).filter(|&number| InternationalSet::numbered(number).is_some()).collect();
    assert_eq!(numbers, (0..=17).chain(66..=75).chain([82]).collect::<Vec<u8>>());
    for number in numbers {
        assert_eq!(print(number, "AZaz .,"), "AZaz .,");
    }
}

#[test]
fn thai_pages_have_every_letter_and_mark_where_tis_620_does() {
    let letters = || (0xa1..=0xda).chain(0xdf..=0xed).chain(0xf0..=0xf9);
    for name in ["thai-11", "thai-13", "thai-14", "thai-16", "thai-18"] {
        assert_eq!(decode(name, letters()), decode("cp874", letters()), "{name}");
    }
}
