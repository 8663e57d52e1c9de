//! Any profile that loads can be written, read again and printed with. A NUL separates it from the stream.
#![no_main]

mod limits;

use tearoff::{Printer, Profile, Style};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text_end = input.iter().position(|&byte| byte == 0).unwrap_or(input.len());
    let Ok(text) = str::from_utf8(&input[..text_end]) else { return };
    let Some(profile) = load(text) else { return };

    let read_again = Profile::from_toml(&profile.to_toml()).unwrap();
    assert_eq!(read_again.width(), profile.width());

    let mut printer = Printer::new(profile).with_limits(limits::tight());
    // A stream that reaches a limit still has a picture.
    let _ = printer.feed(&input[text_end..]);
    printer.finish().png(Style::Strip);
});

/// Reads `text` as a profile file, or else as one `key=value` setting.
fn load(text: &str) -> Option<Profile> {
    if let Ok(profile) = Profile::from_toml(text) {
        return Some(profile);
    }
    let (key, value) = text.split_once('=')?;
    Profile::default().with(key, value).ok()
}
