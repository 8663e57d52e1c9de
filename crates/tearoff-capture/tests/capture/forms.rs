//! The ways that people write bytes down, and text that only looks like them.

use super::*;

const JOB: &[u8] = b"\x1B@\xFA\n";

#[test]
fn hex() {
    let texts = [
        "1B 40 FA 0A",
        "1b40fa0a",
        "1b40\nfa0a\n",
        "1B-40-FA-0A",
        "1b:40:fa:0a",
        "1B;40;FA;0A",
        "1Bh 40h 0FAh 0Ah",
        "0x1b40fa0a",
        "0x1b0x400xfa0x0a",
        "1b 40 ffffffFA 0a",
        "[1b, 40, fa, a]",
        "# job: 12 34\n1B 40 ; 2 bytes\nFA // one\n/* feed */ 0A",
        "[0x1b, 0x40, 0xfa, 0xa]",
        "['0x1b', '0x40', '0xfa', '0xa']",
        "{0x1B, '@', 250, 10}",
        "{&H1B, &H40, &HFA, &HA}",
        "new byte[]{0x1B, 0x40, (byte) 0xFA, 0x0A}",
        "byte[] b = new byte[4] { (byte)0x1B, (byte)0x40, (byte)0xFA, (byte)0x0A };",
        "byteArrayOf(0x1B, 0x40, 0xFA.toByte(), 0x0A)",
        "[]byte{0x1b, 0x40, 0xfa, 0xa}",
        "let a: [u8; 4] = [0x1Bu8, 0x40, 0xFA, 0x0A];",
        "static const uint8_t job[4] =\n{\n  0x1b, 0x40,\n  0xfa, 0x0a,\n};\n",
        "unsigned char a_bin[] = {\n  0x1b, 0x40, 0xfa, 0x0a\n};\nunsigned int a_bin_len = 4;\n",
        "<Buffer 1b 40 fa 0a>",
        "Buffer.from('1b40fa0a', 'hex')",
        "bytes.fromhex(\"1b 40 fa 0a\")",
        "\"1b40fa0a\"",
        "sent: 1B 40 FA 0A",
        "`1B 40 FA 0A`",
        "It prints nothing:\n\n```text\n$ xxd -p a.bin\n1b40fa0a\n```\nWhy?",
    ];
    reads_as(Form::Hex, JOB, &texts);
    reads_as(Form::Hex, b"Hi\n", &["48 69 0A", "[0x48, 0x69, 0x0A]"]);
    reads_as(Form::Hex, b"\x10\x04\x01", &["10 04 01"]);
}

#[test]
fn decimal() {
    let texts = [
        "27 64 250 10",
        "27 64 -6 10",
        "27;64;250;10",
        "027\n064\n250\n010\n",
        "[27, 64, -6, 10]",
        "[27 64 250 10]",
        "[[27], [64, 250], [10]]",
        "[27, 64]\n[250, 10]",
        "bytes([27, 64, 250, 10])",
        "vec![27u8, 64, 250, 10]",
        "[4]uint8{27, 64, 250, 10}",
        "$job = array(27, 64, 250, 10);",
        "[byte[]]$job = 27,64,250,10",
        "Uint8Array(4) [ 27, 64, 250, 10 ]",
        "(4) [27, 64, 250, 10]",
        "[ \x1B[33m27\x1B[39m, 64, 250, 10 ]",
        r#"{"data": [27, 64, 250, 10], "type": "Buffer"}"#,
        "Array\n(\n    [0] => 27\n    [1] => 64\n    [2] => 250\n    [3] => 10\n)",
        r#"{"type":"Buffer","data":[27,64,250,10]}"#,
        "{\n  \"type\": \"Buffer\",\n  \"data\": [\n    27,\n    64,\n    250,\n    10\n  ]\n}",
        r#"{"0":27,"1":64,"2":250,"3":10}"#,
    ];
    reads_as(Form::Decimal, JOB, &texts);
    reads_as(Form::Decimal, b"\x1B@\n", &["27 64 10"]);
}

#[test]
fn base64() {
    let texts = [
        "G0D/+wo=",
        "G0D/+wo",
        "G0D_-wo",
        "G0D/\r\n+wo=\r\n",
        "G0A=\n//sK",
        r#""G0D\/+wo=""#,
        "b'G0D/+wo=\\n'",
        "data:application/octet-stream;base64,G0D/+wo=",
        "rawbt:base64,G0D%2F%2Bwo%3D",
        "intent:base64,G0D/+wo=#Intent;scheme=rawbt;end;",
    ];
    reads_as(Form::Base64, b"\x1B@\xFF\xFB\n", &texts);
    reads_as(Form::Base64, b"Hello\n", &["SGVsbG8K"]);
    reads_as(Form::Base64, b"Hi\n\x1DV\0", &["SGkKHVYA"]);
}

#[test]
fn escaped() {
    let texts = [
        r#""\x1B\x40\xFA\n""#,
        r"b'\x1b@\xfa\n'",
        r"bytearray(b'\x1b@' b'\xfa\n')",
        "job = (b'\\x1b@'  # reset\n       b\"\\xfa\\n\")\n",
        "p.write(b'\\x1b@')\np.write(b'\\xfa\\n')\n",
        r#""\u001b@\u00fa\n""#,
        r#""\u001b@ú\n""#,
        r#"{"printer": "bar", "data": "\u001b@\u00fa\n"}"#,
        r#""\u{1b}@\u{fa}\u{a}""#,
        "\\033@\\372\\012\n",
        "\n\\x1b@\\xfa\\n  \n \n",
        "\\e@\\xfa\n\\n",
        r"\\x1b@\\xfa\\n",
        r#""\\\\x1b@\\\\xfa\\\\n""#,
        r#"$job = chr(27) . "@" . "\xfa\n";"#,
        r#"Chr$(27) & "@" & Chr$(250) & Chr$(10)"#,
        r#"Buffer.from('\x1b@\xfa\n', 'binary')"#,
        r#"[]byte("\x1b@\xfa\xa")"#,
        r#"echo -ne "\0033@\xfa\n" > /dev/usb/lp0"#,
        "“\\x1b@\\xfa\\n”",
        "%1B%40%FA%0A",
        r#""b'\\x1b@\\xfa\\n'""#,
        r#""\"\\u001b@\\u00fa\\n\"""#,
    ];
    reads_as(Form::Escaped, JOB, &texts);
    reads_as(Form::Escaped, b"\x1B@Joe's \"A\"\\x\n", &[r#"b'\x1b@Joe\'s "A"\\x\n'"#, r#"\x1b@Joe's "A"\\x\n"#]);
    reads_as(Form::Escaped, b"Joe's\n\x1DV\0", &["Joe's\r\n\\x1dV\\0\r\n"]);
}

#[test]
fn characters_beyond_one_byte_are_utf_8_with_a_warning() {
    let capture = detect(r#""\u001b@\u20ac\ud83d\ude00""#).unwrap();
    assert_eq!(capture.bytes, "\x1B@€😀".as_bytes());
    assert_eq!(capture.doubt, Some(Doubt::GuessedEncoding(GuessedEncoding::Utf8)));
}

#[test]
fn notation() {
    let texts = ["ESC \"@\" 0xFA LF", "' note: 1B 40\nESC 64 250 LF", "27 \"@\" 250 10", "ESC “@” 0xFA LF"];
    reads_as(Form::Notation, JOB, &texts);
    reads_as(Form::Notation, b"12\n", &["\"12\" LF"]);
    reads_as(Form::Notation, b"Hi", &["# tearoff notation\n\"Hi\"  # \x1B ```"]);
    reads_as(Form::Notation, b"", &["# tearoff notation\n"]);
}

#[test]
fn plain_text_stays_as_it_is() {
    let texts = [
        "CAFE 42\nBEEF 20\n",
        "10 20 30\n",
        "10",
        "12 10 2024",
        "10:04:01",
        "2024-10-27",
        "0000 1234 5678",
        "Seats: 29 33 12",
        "Total (27 50)",
        "27 50 EUR",
        "1B 12 Main Street, Springfield",
        "Gyration",
        "Gyros\nPita\n",
        "HURRY UP",
        "Thank you for shopping\n",
        "100 CR",
        "ESC to cancel",
        "Press [ESC] to exit",
        "GS1 128",
        "\"Best in town\"\n",
        "\"Best in town\" 10 times over\n",
        "C:\\new\\table\\example",
        "Saved in \"C:\\new\\docs\"",
        "@alice thanks!",
        "@tom\nV for you",
        "Caf\u{FFFD}s cr\u{FFFD}me ← here",
        "$ 4.20\n# 12\n",
        "N\nA1,B2\n",
        "SIZE 42\n",
        "100% cotton",
        "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
        "123e4567-e89b-12d3-a456-426614174000",
        "   \n",
    ];
    for text in texts {
        reads_as(Form::PlainText, text.as_bytes(), &[text]);
    }
}

#[test]
fn a_named_form_needs_no_command() {
    let read = |form, text: &str| decode(text.into(), &Options { form: Some(form), ..DETECT }).map(|it| it.bytes);
    assert_eq!(read(Form::Hex, "27 64"), Ok(vec![0x27, 0x64]));
    assert_eq!(read(Form::Decimal, "10"), Ok(vec![10]));
    assert_eq!(read(Form::Base64, "SGk="), Ok(b"Hi".into()));
    assert_eq!(read(Form::Escaped, "Hi\\t"), Ok(b"Hi\t".into()));
    assert_eq!(read(Form::Notation, "\"\\x1b@\""), Ok(b"\\x1b@".into()));
    assert_eq!(read(Form::Binary, "%PDF-1.7"), Ok(b"%PDF-1.7".into()));
    assert!(read(Form::Hex, "1B 40\n41 0G 0A").unwrap_err().to_string().contains("line 2, column 4: `0G`"));
}

#[test]
fn an_extension_decides_what_the_content_leaves_open() {
    let read = |form, text: &str| decode(text.into(), &Options { likely: Some(form), ..DETECT }).map(|it| it.bytes);
    assert_eq!(read(Form::Hex, "CAFE 42"), Ok(vec![0xCA, 0xFE, 0x42]));
    assert_eq!(read(Form::Hex, "27 64 10"), Ok(b"\x1B@\n".into()));
    assert_eq!(read(Form::Notation, "\"Hi\""), Ok(b"Hi".into()));
    assert_eq!(read(Form::Notation, "\x1B@"), Ok(b"\x1B@".into()));
    assert_eq!(read(Form::Notation, "1B 40"), Ok(b"\x1B@".into()));
    for form in [Form::Hex, Form::Notation] {
        assert_eq!(read(form, "Hello 42"), Ok(b"Hello 42".into()));
        assert!(matches!(read(form, "41 oops"), Err(Error::Damaged { form: named, .. }) if named == form));
    }
}

#[test]
fn anything_after_a_reset_is_binary() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..3000 {
        let mut file = b"\x1B@".to_vec();
        file.extend((0..random.usize(..80)).map(|at| if round % 2 == 0 && at % 2 == 1 { 0 } else { random.u8(..) }));
        let capture = detect(&file).unwrap();
        assert_eq!((capture.form, capture.bytes), (Form::Binary, file));
    }
}

#[test]
fn binary_is_not_copied() {
    let file = b"Hello\n\x1DV\0".to_vec();
    let address = file.as_ptr();
    assert_eq!(decode(file, &DETECT).unwrap().bytes.as_ptr(), address);
}

#[test]
fn a_command_with_small_16_bit_parameters_is_not_taken_for_utf_16() {
    for name in [&b"\x1Cg1"[..], b"\x1Cq\x01", b"\x1BW", b"\x1D(Q"] {
        let file = [name, b"\0\x03\0\x01\0\x20\0\x01\0d"].concat();
        assert_eq!(detect(&file).unwrap().form, Form::Binary, "{name:?}");
    }
}
