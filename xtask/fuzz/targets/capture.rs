//! Any file in any capture form: no panic, no more bytes than the limit, and the notation reads back what it writes.
#![no_main]

use tearoff_capture::{Form, Options, decode};
use tearoff_escpos::notation;

const FORMS: [Form; 7] =
    [Form::Binary, Form::Hex, Form::Decimal, Form::Base64, Form::Escaped, Form::Notation, Form::Epos];
const MAX_BYTES: usize = 1 << 16;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, file @ ..] = input else { return };
    check_decoding(*choice, file);
    check_notation(file);
});

/// The low half of `choice` picks the form that is demanded, and the high half the form that is likely.
fn check_decoding(choice: u8, file: &[u8]) {
    let options = Options { form: form(choice % 16), likely: form(choice / 16), max_bytes: MAX_BYTES };
    match decode(file.to_vec(), &options) {
        Ok(capture) => assert!(capture.bytes.len() <= MAX_BYTES),
        Err(error) => assert!(!error.to_string().contains('\x1b')),
    }
}

/// A number past the end of the list picks no form.
fn form(number: u8) -> Option<Form> {
    FORMS.get(usize::from(number)).copied()
}

/// Writes the first half of `bytes` as a command and the second half as text, and reads both back.
fn check_notation(bytes: &[u8]) {
    let middle = bytes.len() / 2;
    let command = &bytes[..middle];
    let name_length = command.len().min(2);
    let mut written = String::new();
    notation::write_command(command, name_length, &mut written);
    notation::write_text(&bytes[middle..], &mut written);
    assert_eq!(notation::read(&written).unwrap(), bytes);
}
