//! Other printer languages, and files.

use super::{CUT, GENERIC, assert_one, assert_quiet, faults, random_bytes};
use crate::Rule::{ForeignData, UnprintedData};

/// It is named once, both at the start and in the middle of a receipt.
#[track_caller]
fn assert_named(name: &str, data: &[u8]) {
    assert_one(GENERIC, &[data], ForeignData, &[name]);
    assert_one(GENERIC, &[b"\x1d!\x00Shop\n", data, b"\n\x1ba\x00Thanks\n", CUT], ForeignData, &[name]);
}

#[test]
fn languages_of_commands_are_named_once() {
    assert_named("Star", b"\x18\x1b\x1dt\x01\x1b\x1da\x01\x1bi\x01\x01SHOP\n\x1bETotal 4.20\x1bF\n\x1bd\x03");
    assert_named("Star", b"\x1bETotal\x1bF\n\x1b\x1eF\x01\x1b\x1dyS0\x02\x1b\x1dyP\x1b@\x1b\x1da\x00\x1bd2");
    assert_named("Star", b"\x1bb622P12345\x1e\x1bd\x02");
    assert_named("Star's raster", &[b"\x1b*rR\x1b*rAb\x30\x00", &random_bytes(1, 48)[..], b"\x1b*rB"].concat());
    assert_named("PCL", b"\x1bE\x1b&l0O\x1b(8U\x1b(s0p12hTotal\r\n\x0c\x1bE");
    assert_named("PJL", b"\x1b%-12345X@PJL ENTER LANGUAGE=PCL\r\n\x1bE\x1b*p300XTotal\x0c");
    assert_named("OPOS", b"\x1b|cA\x1b|bCShop\n\x1b|NTotal\n\x1b|90fP");
}

#[test]
fn languages_of_text_are_named_once() {
    assert_named("ZPL", b"^XA^FO50,50^ADN,36,20^FDA line that is too long for the paper^FS^XZ");
    assert_named("ZPL", b"^XA\n^FO50,50^FDOne^FS\n^XZ\n^XA\n^FO50,50^FDTwo^FS\n^XZ");
    assert_named("TSPL", b"SIZE 60 mm,40 mm\r\nGAP 2 mm,0\r\nCLS\r\nTEXT 10,10,\"3\",0,1,1,\"Tea\"\r\nPRINT 1");
    assert_named("EPL", b"N\nA50,0,0,1,1,1,N,\"Tea\"\nP1");
    assert_named("CPCL", b"! 0 200 200 210 1\r\nTEXT 4 0 30 40 Tea\r\nFORM\r\nPRINT");
    assert_named("PostScript", b"%!PS-Adobe-3.0\n/Courier findfont 12 scalefont setfont 9 9 moveto (Tea) show\n%%EOF");
    assert_named("HTTP", b"POST /print HTTP/1.1\r\nUser-Agent: Mozilla/5.0 (X11; Linux x86_64) Gecko Firefox\r\n\r\n");
    assert_named("HTML", b"<html><body>Total</body></html>");
    assert_named("base64", b"data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42");
    assert_named("spelled out", b"Our \\x1b\\x45\\x01Shop\n");
    assert_named("spelled out", b"27,112,0,25,250");
    assert_named("line end", b"Tea 4.20\\nMilk 1.00\n");
    assert_named("UTF-16", b"\xff\xfeT\0e\0a\0\n\0");
    assert_named("object", b"TeaSystem.Byte[]4.20\n");
}

#[test]
fn files_are_named_once() {
    let starts: [(&str, &[u8]); 7] = [
        ("PNG", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"),
        ("PNG", b"\xc2\x89PNG\r\n\x1a\n\0\0\0\rIHDR"),
        ("JPEG", b"\xff\xd8\xff\xe0\0\x10JFIF\0"),
        ("GIF", b"GIF89a"),
        ("BMP", b"BM\x3e\x1b\0\0\0\0\0\0\x3e\0\0\0"),
        ("PDF", b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"),
        ("binary data", b"\x01\x02\x03\x05\x06\x07"),
    ];
    for (seed, (name, start)) in (0..).zip(starts) {
        assert_named(name, &[start, &random_bytes(seed, 600)].concat());
    }
}

#[test]
fn what_follows_foreign_data_is_still_checked() {
    let rules: Vec<_> =
        faults(GENERIC, &[b"POST / HTTP/1.1\r\nHost: till\r\n\r\nThanks"]).iter().map(|found| found.rule()).collect();
    assert_eq!(rules, [ForeignData, UnprintedData]);
}

#[test]
fn receipts_may_use_the_same_words() {
    let lines = [
        "SIZE 10, 12\nGAP jeans",
        "GET 2 FOR 1",
        "POST /box 12",
        "BMW wash",
        "GIFT CARD",
        "! 20 off !",
        "^^^^",
        "A1,2,3",
        "N\nq",
        "TEXT 5,50",
        "<tea>",
        "%!",
        "C:\\new\\x1",
        "27 112",
    ];
    for line in lines {
        assert_quiet(GENERIC, &[line.as_bytes(), b"\n"]);
    }
    assert_quiet(GENERIC, &[b"A\n\x1bd\x05\x1bi\0\0\0"]);
}
