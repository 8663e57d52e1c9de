//! `GS :` and `GS ^`.

use std::time::Duration;

use tearoff::Condition::FeedButton;
use tearoff::Rule::*;

use crate::support::*;

const RUN: &str = "GS ^ 1 0 0";

#[test]
fn a_macro_holds_commands_and_outlasts_initializing() {
    for model in MANUALS {
        let printed = on(model, "GS : ESC @ GS ! 0x10 ■ LF GS : ■ LF ESC @ GS ^ 2 0 0");
        printed.inks(&[0, 30, 60, 90].map(|y| [0, y, 24, 24]));
    }
}

#[test]
fn nothing_runs_without_a_macro_or_a_count() {
    on(SNBC, &format!("{RUN} GS : A LF GS : GS ^ 0 9 0")).says("A").does(&[]);
    on(SNBC, "GS : A LF GS : GS ^ 1 0 2").says("A").reports(BadParameter);
    on(SNBC, &format!("GS : A LF GS : GS : B LF GS : {RUN}")).says("A/B/B");
}

#[test]
fn what_cuts_a_definition_short() {
    let images = "FS q 1 =1 =1 0*8";
    let raster = "GS v '0' 0 =1 =1 0";
    for (model, command, text) in [
        (SNBC, images, "A/B/A"),
        (SNBC, "FS g '1' 0 0*4 [ x ]", "A/B/A"),
        (SNBC, raster, "A/B"),
        (POSIFLEX, RUN, "A/B"),
        (BIXOLON, images, "A/B"),
        (T88, raster, "A/B"),
    ] {
        on(model, &format!("GS : A LF {command} B LF {RUN}")).says(text);
    }
    on(POSIFLEX, &format!("GS : {raster} B LF GS : {RUN}")).says("B/B").fed(62);
}

#[test]
fn posiflex_defines_no_macro_in_page_mode() {
    on(POSIFLEX, &format!("ESC L GS : A GS : FF {RUN} LF")).says("A").reports(WrongMode);
    on(SNBC, &format!("ESC L GS : A GS : FF {RUN} LF")).says("A/A");
}

#[test]
fn only_2048_bytes_are_kept() {
    on(SNBC, &format!("GS : CR*2046 A LF GS : {RUN}")).says("A/A").is_sound();
    on(SNBC, &format!("GS : CR*2047 'AB' LF GS : {RUN} LF")).says("AB/A").reports(MemoryFull);
}

#[test]
fn waits_are_recorded() {
    on(SNBC, "GS : A LF GS : GS ^ 2 3 0 GS ^ 1 0 1").says("A/A/A/A").does(&[
        "wait 300 ms",
        "wait 300 ms",
        "wait 0 ms and for FEED",
    ]);
}

#[test]
fn a_real_wait_needs_time_and_then_the_button() {
    let mut printer = printer(SNBC).with_real_waits();
    send(&mut printer, "ESC c '5' 1 GS : A LF GS : GS ^ 1 5 1 B LF");
    printer.advance(Duration::from_millis(500)).unwrap();
    assert_eq!(printer.take_job().report().text(), "A\n");
    // The button runs the macro even when it is disabled, and feeds nothing.
    printer.set(FeedButton, true).unwrap();
    let job = printer.finish();
    assert_eq!(job.report().text(), "A\nB\n");
    assert_eq!(job.report().height(), 60);
}

#[test]
fn a_real_time_command_is_not_replayed() {
    on(SNBC, &format!("GS : DLE EOT 1 GS r 1 GS : {RUN}")).replies("0x12 0 0");
}
