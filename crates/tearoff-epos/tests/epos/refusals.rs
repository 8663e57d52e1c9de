//! Bad documents, and the limits.

use super::*;

#[track_caller]
fn refuses(text: &str, words: &str) {
    let message = Document::parse(text).unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_fault_is_named_with_its_place() {
    let cases = [
        ("\n <txet/>", "line 2, column 2: <txet> is no element"),
        ("<text width='9'/>", "width=\"9\", which must be a whole number from 1 to 8"),
        ("<text bold='true'/>", "no attribute `bold`"),
        ("<text em='yes'/>", "one of true, false, 1, 0"),
        ("<text>A<feed/></text>", "<feed> is not allowed inside <text>"),
        ("Hello", "bare text"),
        ("<cut>now</cut>", "takes no text"),
        ("<page><cut/></page>", "not allowed inside <page>"),
        ("<position x='1' y='1'/>", "must be inside <page>"),
        ("<barcode>1</barcode>", "needs the attribute `type`"),
        ("<symbol type='qrcode_micro' level='level_h'>1</symbol>", "level=\"level_h\""),
        ("<image width='9' height='2'>AAAA</image>", "holds 3 bytes, but 9 by 2 dots need 4"),
        ("<image width='8' height='1'>*</image>", "base64"),
        ("<command>1b4</command>", "two hex digits"),
        ("\n<text>Fish & chips</text>", "line 2, column 12: the XML is not well formed"),
        ("<text>A", "not well formed"),
    ];
    for (body, words) in cases {
        refuses(&document(body), words);
    }
    refuses("<epos-print force='1'><text/></epos-print>", "not allowed with force");
    refuses("<epos-print xmlns='other'/>", "another namespace");
    refuses("<Envelope><Body/></Envelope>", "no <epos-print>");
    refuses("<epos-print>\n<text>A</text>\n", "line 2, column 15: the document ends");
}

#[test]
fn the_limits_hold() {
    refuses("<!DOCTYPE a [<!ENTITY a 'a'>]><epos-print/>", "DOCTYPE");
    refuses(&"<a b='/>'>".repeat(50_000), "16 levels");
    refuses(&format!("<a {}/>", "b='' ".repeat(33)), "32 attributes");
    refuses(&document(&"<feed/>".repeat(100_000)), "100000 elements");
    refuses(&document(&"<rotate-begin/><rotate-end/>".repeat(17)), "16 rotated spans");
    refuses(&" ".repeat(tearoff_epos::MAX_BYTES + 1), "4 MiB");
}
