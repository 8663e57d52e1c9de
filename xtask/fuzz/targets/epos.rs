//! Any text as ePOS-Print XML: no panic, safe messages, and a translation that every printer can frame.
#![no_main]

use std::sync::LazyLock;

use tearoff::{Printer, Profile, Rule};
use tearoff_epos::Document;

static PROFILES: LazyLock<Vec<Profile>> = LazyLock::new(|| Profile::all().collect());

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choice, text @ ..] = input else { return };
    let Ok(text) = str::from_utf8(text) else { return };
    let profile = &PROFILES[usize::from(*choice) % PROFILES.len()];
    check(text, profile);
    // Few random texts have a root element, so each is also tried as the content of one.
    check(&format!("<epos-print>{text}</epos-print>"), profile);
});

fn check(text: &str, profile: &Profile) {
    let document = match Document::parse(text) {
        Ok(document) => document,
        Err(error) => return assert!(!error.to_string().contains(char::is_control)),
    };
    let translation = document.translate(profile);
    let mut printer = Printer::new(profile.clone());
    // The bytes of <command> are passed on unchecked, and a document may feed more paper than the limit.
    if printer.feed(&translation.bytes).is_err() || text.contains("command") {
        return;
    }
    for finding in printer.finish().report().diagnostics() {
        assert!(!matches!(finding.rule(), Rule::TruncatedCommand | Rule::UnknownCommand), "{finding:?}");
    }
}
