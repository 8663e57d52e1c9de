//! The commands for each element, on a printer that has them all.

use tearoff_epos::Purpose;
use tearoff_escpos::notation;

use super::*;

#[track_caller]
fn translates(cases: &[(&str, &str)]) {
    for (body, commands) in cases {
        let expected = notation::read(&format!("ESC \"@\" ESC \"R\" 0 {commands}")).unwrap();
        let translation = translate(body, GENERIC);
        assert_eq!(translation.bytes.escape_ascii().to_string(), expected.escape_ascii().to_string(), "{body}");
        assert_eq!(translation.losses, [], "{body}");
    }
}

#[test]
fn text_and_feeds() {
    translates(&[
        ("<text> a&#9;b&#13;&#10;</text>", r#"" a" HT "b" LF"#),
        ("<text>a<!-- b --><![CDATA[<c>]]></text>", r#""a<c>""#),
        (
            r#"<text font="font_b" smooth="1" reverse="true" ul="true" em="0"/>"#,
            r#"ESC "M" 1 GS "b" 1 GS "B" 1 ESC "-" 1 ESC "E" 0"#,
        ),
        (
            r#"<text dw="true"/><text dh="true" height="3"/><text dw="false"/>"#,
            r#"GS "!" 0x10 GS "!" 0x12 GS "!" 0x02"#,
        ),
        (
            r#"<text align="center" rotate="true" linespc="40" x="300" y="9"/>"#,
            r#"ESC "a" 1 ESC "{" 1 ESC "3" 40 ESC "$" 44 1"#,
        ),
        (r#"<text color="color_2"/><text color="color_3"/>"#, r#"ESC "r" 1 GS "(N" 2 0 48 51"#),
        (
            r#"<text lang="ja">円</text><text lang="de">ß</text>"#,
            r#"ESC "R" 8 FS "C" 1 0x89 0x7E ESC "R" 0 FS "C" 0 ESC "t" 0 0xE1"#,
        ),
        (r#"<text lang="mul">é</text>"#, r#"ESC "R" 0 FS "(C" 2 0 48 2 "é""#),
        (r#"<feed/><feed unit="12"/><feed line="3" linespc="24"/>"#, r#"LF ESC "J" 12 ESC "3" 24 ESC "d" 3"#),
        (r#"<feed pos="peeling"/><feed pos="next_tof"/>"#, r#"FS "(L" 2 0 65 49 FS "(L" 2 0 67 49"#),
    ]);
}

#[test]
fn bar_codes_and_symbols() {
    translates(&[
        (
            r#"<barcode type="code128" hri="both" font="font_b" width="2" height="40">{BA\x42\\</barcode><barcode type="itf">12</barcode>"#,
            r#"GS "H" 3 GS "f" 1 GS "w" 2 GS "h" 40 GS "k" 73 5 "{BAB\" GS "k" 70 2 "12""#,
        ),
        (
            r#"<text>A</text><barcode type="jan8">1234567</barcode>"#,
            r#""A" LF GS "w" 3 GS "h" 162 GS "k" 68 7 "1234567""#,
        ),
        (
            r#"<symbol type="qrcode_model_2" level="level_q" width="4" height="0" size="0">茶</symbol>"#,
            r#"GS "(k" 4 0 "1A2" 0 GS "(k" 3 0 "1C" 4 GS "(k" 3 0 "1E2" GS "(k" 5 0 "1P0" 0x92 0x83 GS "(k" 3 0 "1Q0""#,
        ),
        (
            r#"<symbol type="datamatrix_rectangle_12">é</symbol>"#,
            r#"GS "(k" 5 0 "6B" 1 12 0 GS "(k" 3 0 "6C" 3 GS "(k" 5 0 "6P0é" GS "(k" 3 0 "6Q0""#,
        ),
        (r#"<logo key1="32" key2="48" align="right"/>"#, r#"ESC "a" 2 GS "(L" 6 0 48 69 32 48 1 1"#),
    ]);
}

#[test]
fn rules_and_pages() {
    translates(&[
        (r#"<hline x1="1" x2="300" style="thick"/>"#, r#"GS "(Q" 9 0 50 1 0 44 1 0 1 3 48"#),
        (r#"<vline-begin x="5"/><vline-end x="5"/>"#, r#"GS "(Q" 7 0 51 5 0 1 1 1 48 GS "(Q" 7 0 51 5 0 0 1 1 48"#),
        (
            r#"<page><area x="1" y="2" width="3" height="4"/><direction dir="top_to_bottom"/><position x="5" y="6"/>
               <text align="right" y="7">A</text><line x1="1" y1="2" x2="3" y2="2" style="thin_double"/></page>"#,
            r#"ESC "L" ESC "T" 0 ESC "W" 1 0 2 0 3 0 4 0 ESC "T" 3 ESC "$" 5 0 GS "$" 6 0 GS "$" 7 0 "A"
               GS "(Q" 12 0 48 1 0 2 0 3 0 2 0 1 4 48 FF"#,
        ),
    ]);
}

#[test]
fn the_mechanism() {
    translates(&[
        (r#"<cut/><cut type="no_feed"/><cut type="reserve"/>"#, r#"GS "V" 66 0 GS "V" 1 GS "V" 104 0"#),
        (
            r#"<cut type="feed_fullcut"/><cut type="no_feed_fullcut"/><cut type="reserve_fullcut"/>"#,
            r#"GS "V" 65 0 GS "V" 0 GS "V" 103 0"#,
        ),
        (r#"<pulse/><pulse drawer="drawer_2" time="pulse_500"/>"#, r#"ESC "p" 0 50 50 ESC "p" 1 250 250"#),
        (
            r#"<sound/><sound pattern="pattern_3" repeat="2" cycle="1500"/>"#,
            r#"ESC "(A" 3 0 97 1 1 ESC "(A" 4 0 48 51 2 15"#,
        ),
        ("<batch-begin/><command>1b45 01</command><batch-end/><recovery/>", r#"ESC "E" 1 DLE ENQ 2"#),
        (
            r#"<layout type="label" width="580" margin-top="15" margin-bottom="-15"/>"#,
            r#"FS "(L" 16 0 "!1;15;;;-15;580;""#,
        ),
    ]);
}

#[test]
fn a_document_may_ask_for_something_other_than_printing() {
    let forced =
        Document::parse(r#"<epos-print force="true"><pulse time="pulse_200"/><recovery/></epos-print>"#).unwrap();
    assert_eq!(forced.purpose, Purpose::Force);
    assert_eq!(forced.translate(&Profile::default()).bytes, b"\x10\x14\x01\x00\x02\x10\x05\x02");
    assert_eq!(translate("", GENERIC).bytes, b"");
    assert_eq!(translate("<text>A</text><reset/>", GENERIC).bytes, b"\x1B@");
}

#[test]
fn a_byte_leads_back_to_its_line() {
    let translation = translate("\n<text>A</text>\r\n\n<feed/>", GENERIC);
    assert_eq!(translation.lines.line_of(5), Some(2));
    assert_eq!(translation.lines.line_of(6), Some(4));

    let lossy = translate("\n<barcode type='ean8'>1</barcode>\n<feed/>", GENERIC);
    assert_eq!(lossy.lines.line_of(lossy.losses[0].span().start), Some(2));
}
