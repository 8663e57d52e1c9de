//! ePOS-Print XML as a capture. Its own crate tests the translation.

use tearoff::Profile;

use super::*;

const XML: &str = "<epos-print><text>Café&#10;</text></epos-print>";
const BYTES: &[u8] = b"\x1B@\x1BR\0Caf\x1Bt\0\x82\n";

#[test]
fn a_document_is_recognised_however_it_is_saved_or_passed_on() {
    let enveloped = format!("<?xml version=\"1.0\"?><s:Envelope xmlns:s=\"s\"><s:Body>{XML}</s:Body></s:Envelope>");
    let fenced = format!("It fails:\n```xml\n{enveloped}\n```\nWhy?");
    let quoted = format!("You wrote:\n> {XML}\n");
    let json = r#""<epos-print><text>Caf&#233;\n</text></epos-print>""#;
    reads_as(Form::Epos, BYTES, &[XML, &format!("\u{FEFF}{XML}\r\n"), &enveloped, &fenced, &quoted, json]);

    let latin_1 = b"<?xml version='1.0' encoding='ISO-8859-1'?><epos-print><text>Caf\xE9\n</text></epos-print>";
    let marked = format!("\u{FEFF}{enveloped}");
    for file in [utf16(XML, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), gzip(XML.as_bytes()), latin_1.to_vec()]
    {
        assert_eq!(detect(file).unwrap().bytes, BYTES);
    }
}

#[test]
fn a_bad_document_gives_its_line_and_the_cause() {
    refuses::<&[u8]>(&[
        (b"<epos-print>\n<txet/></epos-print>", "line 2, column 1: <txet> is no element"),
        (b"<epos-print>\n<text>Caf\xE9</text></epos-print>", "line 2, column 10: this byte is not UTF-8"),
        (b"Look:\n\n<epos-print>\n<cut type='half'/></epos-print>", "line 4"),
        (b"<!DOCTYPE a><epos-print/>", "DOCTYPE"),
    ]);
    reads_as(Form::PlainText, b"We use <epos-print> now\n", &["We use <epos-print> now\n"]);
}

#[test]
fn each_printer_gets_its_own_translation() {
    let capture = detect("<epos-print><text>茶\n</text></epos-print>").unwrap();
    assert!(capture.bytes.ends_with(b"\x1C&\xB2\xE8\n") && capture.losses.is_empty());
    let western = capture.for_printer(&Profile::named("TM-T88V").unwrap(), 100).unwrap();
    assert!(western.bytes.ends_with(b"?\n"));
    assert_eq!(western.losses.len(), 1);
}
