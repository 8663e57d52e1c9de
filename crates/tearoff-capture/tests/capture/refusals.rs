//! A misread is worse than a refusal.

use super::*;

#[test]
fn damaged_text_is_refused_with_the_place() {
    refuses(&[
        ("1B 40 4", "line 1, column 7: `4` has an odd number"),
        ("1B 4 0A 41 42", "column 4: `4` has an odd number"),
        ("1b40410", "odd number"),
        ("1b610148G90a", "column 9: `G` is not a hex digit"),
        ("1b61014869...", "cut short"),
        (r#"{"type":"Buffer","data":[null,64]}"#, "`null` is not a number"),
        ("27 64 Main", " (FILE AS IT IS)"),
        (&format!("72 105 10 27 51 0 {}300", "255 ".repeat(40)), "`300` is more than 255"),
        ("1B 40\r\n41 0G 0A", "line 2, column 4: `0G`"),
        ("1G 40 1B 61 01 41 0A", "column 1: `1G`"),
        ("<Buffer 1b 40 41 0a ... 52 more bytes>", "column 21: `... 52 more bytes`"),
        ("Uint8Array(120) [ 27, 64, ... 118 more items ]", "`... 118 more items"),
        ("[27, 64, …]", "cut short"),
        ("[27, 64, 10, 2", "column 1: this is never closed"),
        ("[27, 64, 256]", "column 10: `256` is more than 255"),
        ("27 64 -200 10", "less than -128"),
        ("{0x1B, 0x40, 0x100}", "more than 255"),
        ("{0x1B, 0x40, 012}", "octal"),
        ("0x1B 40 0A", "hex"),
        ("a = [27, 64]; b = [29, 86, 0];", "line 1"),
        ("[27, 64] + \"Hi\"", "line 1"),
        ("G0BIZWxsbyB3b3JsZAodV", "characters are missing"),
        ("G0BIZWxs...", "cut short"),
        ("G0BIZW sbyB3", "column 7: a space"),
        ("data:;base64,SGk*", "column 17: `*`"),
        (r"b'\x1b@Hel", "column 2: this string is never closed"),
        (r"b'\x1b@\x4'", "column 8: `\\x4`"),
        (r"\x1b@\x4", "column 6"),
        (r"b'\x1b@'...", "cut short"),
        (r#""\x1b@\q""#, "`\\q` is not an escape"),
        (r#""\x1b@" + name + "\n""#, "`name` is code"),
        (r#"INIT + "\x1ba\x01""#, "variable"),
        (r#""\u001b@\ud83d""#, "half a character"),
        ("ESC \"@\"\n\"Hello LF", "line 2, column 1"),
        ("ESC @\nESC a 1", "write \"@\""),
        ("# tearoff notation\nHello", "line 2, column 1"),
        ("Look:\n```\n1B 40\n41 4\n```", "line 4, column 4"),
        (r#"{"id": 7, "job": "G0BIaQo=", "copies": 2}"#, "keep only its bytes, or TEXT AS IT IS"),
        ("10 04 01 27 64 10", "as decimal; RADIX"),
    ]);
    refuses(&[(b"ESC \"@\" \"Caf\xE9\"", "column 9: this text is not ASCII")]);
}

#[test]
fn other_files_and_languages_are_named() {
    refuses::<&[u8]>(&[
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\x1B", "PNG"),
        (b"%PDF-1.7\n%\xE2\xE3\x1B\n", "PDF"),
        (b"PK\x03\x04\x1D", "ZIP"),
        (b"\xFF\xD8\xFF\xE0\0\x10JFIF", "JPEG"),
        (b"\xD4\xC3\xB2\xA1\x02\0", "pcap"),
        (b"\n\r\r\n\x1C\0\0\0\x4D\x3C\x2B\x1A", "pcapng"),
        (b"data:image/png;base64,iVBORw0KGgo=", "PNG"),
        (b"JVBERi0xLjcK", "PDF"),
        (b"\n^XA^FO50,50^FDHi^FS^XZ", "ZPL"),
        (b"\x10CT~~CD,~CC^~CT~\n^XA", "ZPL"),
        (b"5E 58 41 5E 58 5A", "ZPL"),
        (b"\r\nN\r\nq609\r\nA50,0,0,1,1,1,N,\"Hi\"\r\nP1\r\n", "EPL"),
        (b"SIZE 58 mm,40 mm\r\nGAP 2 mm,0\r\nCLS\r\nPRINT 1\r\n", "TSPL"),
        (b"! 0 200 200 210 1\r\nTEXT 4 0 30 40 Hi\r\nPRINT\r\n", "CPCL"),
        (b"\x1B%-12345X@PJL\r\n", "PJL"),
        (b"\x1BE\x1B&l0OHi", "PCL"),
        (b"%!PS-Adobe-3.0\n", "PostScript"),
        (b"\0\0\x1B@\x1B*rR\x1B*rA\x1B*rP0\0", "Star raster"),
        (b"<?xml version=\"1.0\"?>\n<StarWebPrint><text>Hi</text></StarWebPrint>", "webPRNT"),
    ]);
    refuses(&[(utf16("\u{FEFF}^XA^XZ", u16::to_le_bytes), "ZPL"), (gzip(b"%PDF-1.4"), " (FILE AS IT IS)")]);
}

#[test]
fn odd_escpos_is_not_taken_for_them() {
    let files: [&[u8]; 5] = [
        b"\x1B[1mHi\x1B[0m\n",
        b"\x1BE\x01\x1B&\x03AA\0",
        b"\x1B@^XA^XZ",
        b"\x1B@\nN\nA1,2,3,4\n",
        b"\x1B$ \0\x1B$ \0",
    ];
    for file in files {
        assert_eq!(detect(file).map(|capture| capture.form), Ok(Form::Binary), "{file:?}");
    }
}

#[test]
fn lost_control_bytes_are_named() {
    let pastes = [
        "@a!0Hello",
        "@tHello",
        "@Hello\n\n\nVA",
        "␛@Hello",
        "←@Hello",
        "^[@Hello",
        "\u{FFFD}@Hello",
        "\u{FFFD}a1Hello\n\u{FFFD}E1Total",
        "<ESC>@Hello",
        "Hi\n[ESC] a 1",
    ];
    refuses(&pastes.map(|paste| (paste, "lost its control bytes")));
}

#[test]
fn a_capture_saved_as_utf_16_is_named() {
    let orders = [u16::to_le_bytes, u16::to_be_bytes];
    for text in ["\u{FEFF}\x1B@Hello\r\n\x1DV\0\r\n", "\x1B@Hello\r\n"] {
        refuses(&orders.map(|order| (utf16(text, order), "re-encoded as UTF-16")));
    }
}

#[test]
fn a_message_names_no_flag_and_leaves_the_hint_to_the_caller() {
    let cases = [
        ("%PDF-1.7", Some(Remedy::PrintFileAsItIs)),
        ("27 64 Main", Some(Remedy::PrintFileAsItIs)),
        (r#"{"id": 7, "job": "G0BIaQo=", "copies": 2}"#, Some(Remedy::PrintTextAsItIs)),
        ("10 04 01 27 64 10", Some(Remedy::NameTheRadix)),
        ("[27, 64, 256]", None),
    ];
    for (text, remedy) in cases {
        let error = detect(text).unwrap_err();
        assert_eq!(error.remedy(), remedy, "{text}");
        assert!(!error.to_string().contains("--"), "{error}");
    }
    assert_eq!(
        Doubt::AlsoReadsAs(Form::Hex).with_hint(hint),
        "the text also reads as hex, but not as a print job; if it is one, FORM"
    );
}
