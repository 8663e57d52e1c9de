//! Cuts, pulses, beeps, marked paper and test prints.

use std::time::Duration;

use tearoff::Condition::FeedButton;
use tearoff::Rule::*;

use crate::support::*;

#[test]
fn each_model_has_its_cutter_gap() {
    for (model, gap) in [(GENERIC, 96), (SNBC, 85), (POSIFLEX, 96), (BIXOLON, 85), (T88, 106), (T20, 84)] {
        on(model, "ESC d 5 GS V 1").does(&[&format!("partial cut at row {}", 150 - gap)]);
        on(model, "LF GS V 66 0").does(&["partial cut at row 30"]).fed(30 + gap);
    }
    on(BIXOLON, "GS V 66 20").does(&["partial cut at row 10"]);
    on(SNBC, "GS P 0 90 GS V 66 20").does(&["partial cut at row 40"]);
}

#[test]
fn which_cuts_are_full() {
    for (model, cut, kind) in [
        (SNBC, "GS V 48", "full"),
        (SNBC, "GS V 49", "partial"),
        (POSIFLEX, "GS V 0", "partial"),
        (BIXOLON, "GS V 48", "partial"),
        (BIXOLON, "ESC m", "partial"),
        (BIXOLON, "BS V 0", "partial"),
        (BIXOLON, "BS V 49", "full"),
        (GENERIC, "GS ( V [ 48 0 ]", "full"),
    ] {
        on(&format!("{model} cutter-gap=0"), &format!("LF {cut}")).does(&[&format!("{kind} cut at row 30")]);
    }
    on(BIXOLON, "BS V 65 0").does(&["partial cut at row 0"]);
    for model in [SNBC, POSIFLEX] {
        on(model, "GS V 65 A LF").does(&[]).says("A").reports(BadParameter);
    }
}

#[test]
fn a_cut_needs_the_start_of_a_line_and_a_cutter() {
    on(SNBC, "HT GS V 66 9").does(&[]).fed(0).reports(MidLineCommand);
    on("bixolon-srp-330 cutter=false", "GS V 0 GS V 66 20 GS I 2").does(&[]).fed(10).replies("0");
}

#[test]
fn a_booked_cut_waits_for_the_paper() {
    on("TM-T20IV", "LF GS V 98 20 ESC d 3").does(&[]);
    on("TM-T20IV", "LF GS V 98 20 ESC d 4").does(&["partial cut at row 40"]).fed(160);
    on("TM-T20IV", "LF GS V 97 20 ESC @ ESC d 9").does(&[]);
    on("TM-T20IV", "LF GS V 103 20 ■ LF").does(&["full cut at row 40"]).inks(&[[0, 40, 12, 24]]);
}

#[test]
fn a_pulse_rests_at_least_as_long_as_it_lasts() {
    let pulses = ["pulse on pin 2, 20 ms on and 510 ms off", "pulse on pin 5, 60 ms on and 60 ms off"];
    for model in MANUALS {
        on(model, "ESC p 48 10 255 ESC p 1 30 5").does(&pulses);
        on(model, "ESC p 2 'AB' LF").does(&[]).says("AB").reports(BadParameter);
    }
}

#[test]
fn the_real_time_pulse_has_each_models_range() {
    on(BIXOLON, "DLE DC4 1 1 8").does(&["pulse on pin 5, 800 ms on and 800 ms off"]);
    on(SNBC, "DLE DC4 1 1 7").does(&[]).reports(BadParameter);
    on(POSIFLEX, "DLE DC4 1 0 1").does(&[]).reports(UnsupportedCommand);
    on("snbc-btp-2002np cover-open", "DLE DC4 1 0 6").does(&["pulse on pin 2, 600 ms on and 600 ms off"]);
    on(T88, "GS ( D [ 20 1 0 ] DLE DC4 1 0 1").does(&[]);
}

#[test]
fn snbc_ignores_a_real_time_pulse_while_its_pin_is_busy() {
    for (model, obeyed) in [(SNBC, 2), (BIXOLON, 3)] {
        let mut printer = printer(model).with_real_waits();
        send(&mut printer, "ESC p 0 50 50 DLE DC4 1 0 1 DLE DC4 1 1 1");
        assert_eq!(printer.take_job().report().events().len(), obeyed);
        printer.advance(Duration::from_millis(200)).unwrap();
        send(&mut printer, "DLE DC4 1 0 1");
        assert_eq!(printer.take_job().report().events().len(), 1);
    }
    assert_eq!(on(SNBC, "DLE DC4 1 0 1 DLE DC4 1 0 1").job.report().events().len(), 2);
}

#[test]
fn beeps_are_events() {
    on(GENERIC, "ESC B 3 4 ESC ( A [ 48 49 2 5 ]").does(&["beep 3 x 200 ms", "beep 2 x 500 ms"]);
}

#[test]
fn only_marked_paper_feeds_to_a_mark() {
    on(SNBC, "LF GS FF").fed(30).reports(WrongMode);
    on(SNBC, "ESC c '0' 0x99 LF GS FF GS FF ESC c '0' 0 GS FF").fed(2 * 720);
    on(SNBC, "ESC c '0' 1").reports(BadParameter);
}

#[test]
fn the_maintenance_counters_count_lines_and_cuts() {
    let ask = "GS g '2' 0 =20 GS g '2' 0 =148 GS g '2' 0 =50 GS g '2' 0 =178";
    let stream = format!("ESC d 7 GS V 1 GS V 1 GS g '0' 0 =20 GS g '0' 0 =50 ESC d 2 GS V 1 {ask}");
    on(T88, &stream).replies("'_2' NUL '_9' NUL '_1' NUL '_3' NUL");
}

#[test]
fn a_test_print_cuts_and_resets_the_printer() {
    let before = "GS * 1 1 255*8 ESC & 3 A A 1 0*3 GS ! 0x11 GS : 'macro' LF GS :";
    let printed = on(SNBC, &format!("{before} GS ( A [ 48 50 ] GS ^ 1 0 0 GS / 0 ESC % 1 A LF"));
    printed.reports(UndefinedImage);
    let report = printed.job.report();
    assert_eq!(report.events().len(), 1);
    assert_eq!(report.text().matches("macro").count(), 1);
    let dots = printed.dots();
    let last_line = dots.rows(dots.height() - 30..dots.height());
    assert_eq!(last_line, on(SNBC, "A LF").job.dots());
    on(SNBC, "A GS ( A [ 0 2 ] LF").says("A").reports(MidLineCommand);
    on(BIXOLON, "GS ( A [ 0 3 ] A LF").says("A").does(&[]);
}

#[test]
fn three_presses_end_the_hexadecimal_dump() {
    let mut printer = printer(SNBC);
    assert_eq!(send(&mut printer, "GS ( A [ 0 1 ] GS r 1 DLE EOT 1"), [0x12]);
    for _ in 0..3 {
        printer.set(FeedButton, true).unwrap();
        printer.set(FeedButton, false).unwrap();
    }
    assert!(printer.take_job().report().text().contains("1D 72 01 10 04 01"));
    assert_eq!(send(&mut printer, "GS r 1"), [0]);
}
