//! Any stream on any built-in printer: no panic, and the same result in chunks. The first two bytes choose the
//! printer, its regional version and the chunk size.
#![no_main]

mod limits;

use std::sync::LazyLock;

use tearoff::{Job, Printer, Profile, Style};

/// The high half of the second byte picks a picture to draw. Most values draw none, since drawing is slow.
const DRAW_PAPER: u8 = 0;
const DRAW_PIECES: u8 = 1;

static PROFILES: LazyLock<Vec<Profile>> = LazyLock::new(profiles);

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [printer_choice, run_choice, stream @ ..] = input else { return };
    let profile = &PROFILES[usize::from(*printer_choice) % PROFILES.len()];
    let chunk_size = usize::from(run_choice % 16) + 1;

    let whole = print(profile, stream, usize::MAX);
    let chunked = print(profile, stream, chunk_size);
    if let Some(whole) = whole
        && let Some(chunked) = chunked
    {
        assert_eq!(whole.report().to_json(), chunked.report().to_json());
        assert!(whole.dots() == chunked.dots());
        list_characters(&whole);
        draw(&whole, run_choice / 16);
    }
});

/// Every built-in printer, and two of them in each regional version.
fn profiles() -> Vec<Profile> {
    let mut profiles: Vec<Profile> = Profile::all().collect();
    for encoding in ["gb18030", "big5", "shift-jis", "euc-kr"] {
        for name in ["generic-80", "BTP-2002NP"] {
            let regional = Profile::named(name).unwrap().with("multibyte", encoding).unwrap();
            profiles.push(regional.with("multibyte-at-start", "true").unwrap());
        }
    }
    profiles
}

/// `None` if the stream reaches a limit.
fn print(profile: &Profile, stream: &[u8], chunk_size: usize) -> Option<Job> {
    let mut printer = Printer::new(profile.clone()).with_limits(limits::tight());
    for chunk in stream.chunks(chunk_size) {
        printer.feed(chunk).ok()?;
    }
    printer.flush().ok()?;
    Some(printer.finish())
}

/// Characters are worked out only when they are asked for, so this too must not panic.
fn list_characters(job: &Job) {
    for item in job.report().items() {
        for _character in item.characters() {}
    }
}

fn draw(job: &Job, choice: u8) {
    if choice == DRAW_PAPER {
        job.png(Style::Paper);
    } else if choice == DRAW_PIECES {
        for piece in job.pieces() {
            piece.png(Style::Strip);
        }
    }
}
