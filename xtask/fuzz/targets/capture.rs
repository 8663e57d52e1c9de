//! Any file in any capture form: no panic, no more bytes than the limit, and the notation reads back what it writes.
#![no_main]

use tearoff_capture::{Form, Options, decode};
use tearoff_escpos::notation;

const FORMS: [Form; 6] = [Form::Binary, Form::Hex, Form::Decimal, Form::Base64, Form::Escaped, Form::Notation];
const MAX_BYTES: usize = 1 << 16;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, file @ ..] = input else { return };
    let pick = |number: u8| FORMS.get(usize::from(number)).copied();
    match decode(file.to_vec(), &Options { form: pick(choice % 16), likely: pick(choice / 16), max_bytes: MAX_BYTES }) {
        Ok(capture) => assert!(capture.bytes.len() <= MAX_BYTES),
        Err(error) => assert!(!error.to_string().contains('\x1b')),
    }
    let (mut text, (command, data)) = (String::new(), file.split_at(file.len() / 2));
    notation::write_command(command, command.len().min(2), &mut text);
    notation::write_text(data, &mut text);
    assert_eq!(notation::read(&text).unwrap(), file);
});
