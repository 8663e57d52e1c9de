//! Capture forms: what is read, what stays as it is, and what is refused.

mod dumps;
mod encodings;
mod epos;
mod forms;
mod limits;
mod logs;
mod messages;
mod refusals;

use tearoff_capture::{Capture, Doubt, Error, Form, GuessedEncoding, Options, Remedy, decode};

const DETECT: Options = Options { form: None, likely: None, max_bytes: 1 << 20 };

fn detect(file: impl AsRef<[u8]>) -> Result<Capture, Error> {
    decode(file.as_ref().to_vec(), &DETECT)
}

/// A test's version of the words that a caller has for each remedy.
fn hint(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::PrintFileAsItIs => "FILE AS IT IS",
        Remedy::PrintTextAsItIs => "TEXT AS IT IS",
        Remedy::NameTheRadix => "RADIX",
        Remedy::NameTheForm => "FORM",
    }
}

/// Asserts that each text reads as `form` and gives `bytes`.
#[track_caller]
fn reads_as(form: Form, bytes: &[u8], texts: &[&str]) {
    let mut wrong = Vec::new();
    for text in texts {
        match detect(text) {
            Ok(capture) if capture.form == form && capture.bytes == bytes => {}
            other => wrong.push((text, other)),
        }
    }
    assert!(wrong.is_empty(), "{wrong:?}");
}

/// Asserts that each file is refused with a message that holds the words.
#[track_caller]
fn refuses<File: AsRef<[u8]>>(cases: &[(File, &str)]) {
    let mut wrong = Vec::new();
    for (file, words) in cases {
        match detect(file).map_err(|error| error.with_hint(hint)) {
            Err(message) if message.contains(words) && !message.contains(char::is_control) => {}
            other => wrong.push((file.as_ref().escape_ascii().to_string(), other.map(|capture| capture.form))),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}
