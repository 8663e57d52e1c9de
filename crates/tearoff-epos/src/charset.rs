//! Documents in a legacy encoding that their XML declaration names.

use encoding_rs::{DecoderResult, Encoding};

/// The text of a document that starts like `<?xml version="1.0" encoding="Shift_JIS"?>`, if its bytes fit that.
pub fn decode_as_declared(bytes: &[u8]) -> Option<String> {
    let declaration_end = bytes.iter().position(|&byte| byte == b'>')?;
    let declaration = str::from_utf8(&bytes[..declaration_end]).ok()?.strip_prefix("<?xml")?;
    let (_, after_name) = declaration.split_once("encoding")?;
    let label = after_name.split(['"', '\'']).nth(1)?;
    let encoding = Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())?;

    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut utf8 = vec![0; decoder.max_utf8_buffer_length_without_replacement(bytes.len())?];
    let (result, _, length) = decoder.decode_to_utf8_without_replacement(bytes, &mut utf8, true);
    utf8.truncate(length);
    if result == DecoderResult::InputEmpty { String::from_utf8(utf8).ok() } else { None }
}
