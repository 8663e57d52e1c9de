//! The pages that the printer prints by itself. No manual shows them, so their wording is tearoff's.

use std::ops::RangeInclusive;

use tearoff_escpos::command::TestPrint;

use crate::Profile;
use crate::diagnostic::Span;
use crate::journal::Journal;
use crate::layout::{Glyph, Layout, Pen};
use crate::profile::keys::Number;

pub(super) const PRINTABLE_ASCII: RangeInclusive<char> = ' '..='~';

const ROLLING_PATTERN_LINES: usize = 40;
/// The most characters in one line of the self-test's character table.
const TABLE_COLUMNS: usize = 32;

pub(super) fn print(test: TestPrint, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
    let columns = columns(profile, layout);
    let lines = match test {
        TestPrint::HexDump => hex_dump_heading(),
        TestPrint::RollingPattern => rolling_pattern(columns),
        TestPrint::Status => self_test(profile, columns),
    };
    for line in lines {
        print_line(&line, journal.span, profile, layout, journal);
    }
}

fn hex_dump_heading() -> Vec<String> {
    vec!["Hexadecimal Dump".to_owned(), "To end, press FEED three times".to_owned(), String::new()]
}

/// Lines of ASCII, each of which starts one character later than the line above.
fn rolling_pattern(columns: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for shift in 0..ROLLING_PATTERN_LINES {
        let characters = PRINTABLE_ASCII.cycle().skip(shift);
        lines.push(characters.take(columns).collect());
    }
    lines
}

/// Facts about the model, and then the characters of its default code page.
fn self_test(profile: &Profile, columns: usize) -> Vec<String> {
    let keys = profile.keys();
    let page = keys.code_pages[&Number(keys.code_page)].0;
    let mut lines = vec![
        "Self-test".to_owned(),
        format!("Model: {}", keys.name),
        format!("Width: {} dots", keys.width),
        format!("Resolution: {} x {} dpi", keys.dpi.x, keys.dpi.y),
        format!("NV memory: {} bytes", keys.nv_capacity),
        format!("Code page: {}", page.name()),
        String::new(),
    ];

    let mut table: Vec<char> = PRINTABLE_ASCII.collect();
    for byte in 0x80..=0xFF {
        if let Some(character) = page.character(byte) {
            table.push(character);
        }
    }
    for row in table.chunks(columns.min(TABLE_COLUMNS)) {
        lines.push(String::from_iter(row));
    }
    lines
}

/// How many characters of the first font fit across the paper.
pub(super) fn columns(profile: &Profile, layout: &Layout) -> usize {
    (profile.keys().width / layout.first_face().width()) as usize
}

/// Prints as much of `text` as fits in one line, in the first font and with no styles.
pub(super) fn print_line(text: &str, span: Span, profile: &Profile, layout: &mut Layout, journal: &mut Journal) {
    let face = layout.first_face();
    let mut characters = Vec::new();
    for character in text.chars().take(columns(profile, layout)) {
        let rows = face.glyph(character).unwrap_or(face.missing());
        characters.push((character, Glyph::Resident(rows)));
    }
    let pen = Pen::plain(face, layout.ascent(face));
    layout.write(pen, characters.into_iter(), span, 0, journal);
    layout.line_feed(journal);
}
