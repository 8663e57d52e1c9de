//! The encodings, line ends and compression around a form.

use super::*;

fn encoded(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let mut files =
        vec![text.into(), marked.clone().into(), marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()];
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        files.extend([utf16(text, order), utf16(&marked, order)]);
    }
    files
}

#[test]
fn every_form_reads_in_every_encoding() {
    let texts = [
        "1B\u{A0}40 # “reset”\n0A\n",
        "00000000: 1b40  .@\n00000002: 0a    .\n",
        "27 64 // reset\n10\n",
        "G0AK\n",
        "“\\x1b@”\n“\\n”\n",
        "# tearoff notation\nESC “@”  # Сброс\nLF\n",
    ];
    for text in texts {
        for (line_end, last) in [("\n", ""), ("\r\n", "\x1A"), ("\r", "")] {
            for file in encoded(&(text.replace('\n', line_end) + last)) {
                assert_eq!(detect(&file).map(|capture| capture.bytes), Ok(b"\x1B@\n".into()), "{file:?}");
            }
        }
    }
}

#[test]
fn plain_text_becomes_utf_8() {
    for text in ["“Café” 4.20\r\n", "АЛЛО МИР\n"] {
        for file in encoded(text) {
            let capture = detect(&file).unwrap();
            assert_eq!((capture.form, capture.bytes), (Form::PlainText, text.into()), "{file:?}");
        }
    }
}

#[test]
fn a_legacy_code_page_passes_unchanged() {
    let capture = detect(b"Caf\x82 \x9C4\n").unwrap();
    assert_eq!((capture.form, capture.bytes), (Form::PlainText, b"Caf\x82 \x9C4\n".into()));
    assert_eq!(detect(b"ESC\xA0\x93@\x94 ' caf\xE9").unwrap().bytes, b"\x1B@");
}

#[test]
fn a_mark_before_binary_is_kept_and_mentioned() {
    let capture = detect("\u{FEFF}\x1B@").unwrap();
    assert_eq!(capture.bytes, b"\xEF\xBB\xBF\x1B@");
    assert_eq!(capture.doubt, Some(Doubt::ByteOrderMark));
}

#[test]
fn gzip_goes_around_or_inside_a_form() {
    let in_hex: String = gzip(b"\x1B@\n").iter().map(|byte| format!("{byte:02x}")).collect();
    let files = [
        (Form::Binary, [gzip(b"\x1B@"), gzip(b"\n")].concat()),
        (Form::Binary, gzip(&gzip(b"\x1B@\n"))),
        (Form::Decimal, gzip(b"27 64 10")),
        (Form::Hex, in_hex.into()),
    ];
    for (form, file) in files {
        let capture = detect(file).unwrap();
        assert_eq!((capture.bytes.as_slice(), capture.form), (&b"\x1B@\n"[..], form));
        assert!(capture.gzipped && capture.doubt.is_none());
    }
}

#[test]
fn broken_wrapping_is_refused() {
    let cut = gzip(b"\x1B@Hello\n")[..14].to_vec();
    refuses(&[(&cut[..], "gzip data is cut short"), (b"\xFF\xFE1\0B", "ends inside a character")]);
    assert_eq!(decode(cut.clone(), &Options { form: Some(Form::Binary), ..DETECT }).unwrap().bytes, cut);
}
