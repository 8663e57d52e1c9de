//! Status requests in pictures, data that nobody hears, and notes that a cause makes needless.

use super::{CUT, GENERIC, assert_one, assert_quiet, findings, raster_header};
use crate::Rule::{self, MidLineCommand, NoCodePage, NoEffect, RealtimeInData, UnprintedData};

const STATUS: &[u8] = b"\x10\x04\x01";

fn rules(parts: &[&[u8]]) -> Vec<Rule> {
    findings(GENERIC, parts).iter().map(|found| found.rule()).collect()
}

fn photo() -> Vec<u8> {
    [&raster_header(3, 2), STATUS, STATUS].concat()
}

#[test]
fn status_requests_in_a_picture_are_one_note() {
    assert_eq!(rules(&[&photo(), CUT]), [NoEffect]);
}

#[test]
fn they_are_one_warning_if_the_host_reads_replies() {
    for request in [STATUS, b"\x1dr\x01", b"\x1da\xff"] {
        assert_eq!(rules(&[request, &photo(), CUT]), [RealtimeInData]);
        assert_eq!(rules(&[&photo(), request, CUT]), [RealtimeInData]);
    }
}

#[test]
fn data_for_a_deselected_printer_is_lost_even_if_the_rest_prints() {
    assert_one(GENERIC, &[b"Shop\n\x1b=\x00\nTotal\n\x1b@Thanks\n"], UnprintedData, &["ESC = 1"]);
    assert_one(GENERIC, &[b"\x1b=\x00Shop\n\x1b=\x01Total\n"], UnprintedData, &["deselected"]);
    assert_quiet(GENERIC, &[b"Shop\n\x1b=\x00\x1b@", STATUS, b"\x1b=\x01Total\n"]);
}

#[test]
fn a_customer_display_may_get_text_but_no_cut() {
    assert_eq!(rules(&[b"\x1b=\x02Total\x1b=\x01Total\n", CUT, b"\x1b=\x02Thank you"]), []);
    assert_one(GENERIC, &[b"Shop\n\x1b=\x02Welcome\x1b@Total\n", CUT, b"\x1b=\x01"], UnprintedData, &["ESC = 1"]);
}

#[test]
fn text_in_a_wrong_table_gets_no_note_about_the_page() {
    assert_eq!(rules(&["Café crème\n".as_bytes(), CUT]), [Rule::WrongEncoding]);
    assert_eq!(rules(&[b"Caf\xe9 cr\xe8me\n"]), [Rule::WrongCodePage]);
    assert_eq!(rules(&[b"Caf\x82 cr\x8ame\n"]), [NoCodePage]);
}

#[test]
fn a_margin_in_mid_line_is_told_how_to_make_columns() {
    assert_one(GENERIC, &[b"Dish\x1dL\x00\x01Price\n"], MidLineCommand, &["ESC $"]);
    assert_quiet(GENERIC, &[b"Dish\x1b$\x00\x01Price\n"]);
}
