//! Hostile input.

use super::*;

#[test]
fn the_limit_counts_decoded_bytes() {
    let files =
        [b"\x1B@Hi".to_vec(), b"1B 40 48 69".into(), b"G0BIaQ==".into(), b"ESC \"@\" 0*2".into(), gzip(b"\x1B@Hi")];
    for file in files {
        let read = |max_bytes| decode(file.clone(), &Options { max_bytes, ..DETECT }).map(|it| it.bytes.len());
        assert_eq!(read(4), Ok(4), "{file:?}");
        assert_eq!(read(3), Err(Error::TooLarge { limit: 3 }), "{file:?}");
    }
}

#[test]
fn bombs_stop_at_the_limit() {
    let bombs = [
        gzip(&[0; 1 << 16]).repeat(1000),
        b"00000000  1b 40  |.@|\n*\nffffffffffffff00\n".into(),
        b"ESC \"@\" \"AB\"*99999999999999999999".into(),
    ];
    for bomb in bombs {
        assert_eq!(detect(bomb), Err(Error::TooLarge { limit: DETECT.max_bytes }));
    }
}

#[test]
fn numbers_beyond_32_bits_do_not_wrap_around() {
    let too_large = Err(Error::TooLarge { limit: DETECT.max_bytes });
    assert_eq!(detect("00000000  1b 40  |.@|\n*\n100000004\n"), too_large);
    assert_eq!(detect("ESC \"@\" 0*4294967298"), too_large);
    refuses(&[("[27, 64, 4294967306]", "more than 255"), ("00000000: 1b40\n100000002: 0a", "00002 should follow")]);
    reads_as(Form::Hex, b"\x1B@\n", &["0000000100000000: 1b40\n0000000100000002: 0a"]);
}

#[test]
fn any_text_gives_bytes_or_a_clean_message() {
    let pieces: Vec<&str> =
        "1B~40~27~0x~00000000~0000000~0000020~:~ ~  ~\n~\r~*~\"~'~“~’~é~…~\\~\\\\~\\x1b~\\u~ud83d~{~}~[~]~(~)~<Buffer~\
        ESC~LF~#~;~//~/*~-~=~G0A~base64,~%1B~chr(~b'~```~$ a~|~.~,~\u{A0}~\x07~401b~033~&H~@~␛~\
        TX: ~10:00:01 ~> ~< ~write(3, \"~1B 40 41 ~  .@~`~<epos-print>~</epos-print>"
            .split('~')
            .collect();
    let forms = [None, None, Some(Form::Hex), Some(Form::Decimal), Some(Form::Base64), Some(Form::Escaped)];
    let mut random = fastrand::Rng::with_seed(3);
    for round in 0..20_000 {
        let text: String = (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let options = Options { form: forms[round % forms.len()], max_bytes: 4096, ..DETECT };
        match decode(text.clone().into(), &options) {
            Ok(capture) => assert!(capture.form != Form::PlainText || capture.bytes == text.as_bytes(), "{text:?}"),
            Err(error) => assert!(!error.to_string().contains(char::is_control), "{text:?}"),
        }
    }
}
