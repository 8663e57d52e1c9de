//! The replies that hosts wait for from Epson's models, by Epson's programming guide and by recorded traffic.

use tearoff::Condition::{self, *};
use tearoff::Printer;
use tearoff::Rule::*;

use crate::support::*;

/// What the printer sends by itself when a condition changes.
fn after(printer: &mut Printer, condition: Condition, on: bool) -> Vec<u8> {
    printer.set(condition, on).unwrap();
    printer.take_replies()
}

#[test]
fn the_buzzer_says_when_it_has_ended() {
    for model in [T88, T20, "TM-T20"] {
        on(model, "DLE DC4 3 0 0 0 1 0").replies("0x37 0x54 0");
    }
    for model in ["TM-T88IV", "TM-T70"] {
        on(model, "DLE DC4 3 0 0 0 1 0").replies("").reports(BadParameter);
    }
}

#[test]
fn switching_off_must_be_enabled_first() {
    let enable = "GS ( D [ 20 2 1 ]";
    on(T88, "DLE DC4 2 1 8 A LF").replies("").says("A");
    on(T88, &format!("{enable} DLE DC4 2 1 8 A LF")).replies("0x3B 0x30 0").says("");
    on(T88, &format!("{enable} ESC @ DLE DC4 2 1 8 A LF")).replies("").says("A");
}

#[test]
fn a_disabled_real_time_command_in_data_is_only_data() {
    let pulse_in_image = "GS v '0' 0 =5 =1 DLE DC4 1 0 1";
    on(T88, pulse_in_image).reports(RealtimeInData);
    for stream in [format!("GS ( D [ 20 1 0 ] {pulse_in_image}"), "GS v '0' 0 =5 =1 DLE DC4 2 1 8".to_owned()] {
        let printed = on(T88, &stream);
        printed.does(&[]).replies("");
        assert!(printed.job.report().diagnostics().iter().all(|found| found.rule() != RealtimeInData), "{stream}");
    }
}

#[test]
fn the_t88v_takes_only_its_own_real_time_numbers() {
    for request in ["DLE DC4 7 1", "DLE EOT 7 1", "DLE DC4 6 4 0 1 3 20 1 6 2 8"] {
        on(T88, request).replies("").reports(BadParameter);
    }
    on(GENERIC, "DLE DC4 7 5").replies("0x37 0x45 0x30 0x30 0");
}

#[test]
fn extended_status_comes_at_once_and_on_change() {
    let mut printer = printer("TM-m30II");
    assert_eq!(send(&mut printer, "FS ( e [ 51 8 ]"), [0x39, 0x41, 0x40, 0]);
    assert_eq!(after(&mut printer, PaperOut, true), [0x39, 0x55, 0x40, 0]);
    assert_eq!(send(&mut printer, "DLE DC4 7 2"), [0x39, 0x55, 0x40, 0]);
    assert_eq!(after(&mut printer, PaperOut, false), [0x39, 0x41, 0x40, 0]);
    assert!(send(&mut printer, "ESC @ FS ( e [ 51 0 ]").is_empty());
    assert!(after(&mut printer, PaperOut, true).is_empty());
    on(T20, "FS ( e [ 51 8 ]").replies("");
}

#[test]
fn the_offline_response_outlasts_initializing() {
    for (d, response) in [(0, ""), (1, "0x37 0x23 0"), (50, "0x37 0x23 0x40 0")] {
        let mut printer = printer("TM-L90");
        send(&mut printer, &format!("GS ( H [ 49 48 {d} ] ESC @"));
        assert_eq!(after(&mut printer, CoverOpen, true), bytes(response));
        assert!(after(&mut printer, CoverOpen, false).is_empty());
        assert_eq!(after(&mut printer, PaperOut, true), bytes(response));
    }
}

#[test]
fn each_model_answers_its_own_ids() {
    for (model, number, reply) in [
        (T20, 35, "0x3D 0x23 '0' 0"),
        ("TM-T20II-42col", 35, "0x3D 0x23 '1' 0"),
        (T88, 111, "0x5F 0x40 0x44 0x40 0x40 0"),
        ("TM-L90", 112, "0x5F 0x40 0x40 0"),
        ("TM-m30II", 110, "0x3D 0x6E 0"),
        ("TM-T70", 1, "0x68"),
        ("TM-L90", 1, "0x40"),
        (T88, 69, "0x5F 0"),
        ("TM-T88IV-SA", 69, "'_THAI 1 PASS' 0"),
        ("generic-80 ids.33={type}", 33, "0x3D 0x21 0x43 0"),
    ] {
        on(model, &format!("GS I {number}")).replies(reply);
    }
    for model in [T88, T20, "TM-T20", "TM-T88IV", "TM-T70"] {
        on(model, "GS I 3").replies("").reports(BadParameter);
    }
}

#[test]
fn the_m30ii_answers_epsons_sdk() {
    on("TM-m30II", "GS ( H [ 64 1 ] DLE DC4 6 4 0 1 3 20 1 6 2 8 A LF")
        .replies("0x37 0x5C 0x30 0")
        .says("A")
        .is_sound();
    on(T88, "ESC ( s [ 'abcd' ] A LF").says("A").reports(NotEmulated);
}

#[test]
fn the_t88v_is_offline_while_feed_is_held() {
    let mut printer = printer("TM-T88V feed-button");
    assert_eq!(send(&mut printer, "A LF DLE EOT 1 DLE EOT 2"), [0x1E, 0x1A]);
    assert!(printer.is_busy());
    printer.set(FeedButton, false).unwrap();
    assert_eq!(send(&mut printer, "DLE EOT 1"), [0x16]);
    assert_eq!(fed(&printer.finish()), 30 + 30);
    on("TM-T20III feed-button", "DLE EOT 1").replies("0x16");
}

#[test]
fn opening_the_t88vs_cover_while_it_prints_is_a_passing_error() {
    for (before, status) in [("A LF", [0x56, 0x52]), ("A LF GS V 66 0", [0x16, 0x12]), ("", [0x16, 0x12])] {
        let mut printer = printer(T88);
        send(&mut printer, before);
        printer.set(CoverOpen, true).unwrap();
        assert_eq!(send(&mut printer, "DLE EOT 2 DLE EOT 3"), status, "{before}");
        printer.set(CoverOpen, false).unwrap();
        assert_eq!(send(&mut printer, "DLE EOT 2 DLE EOT 3"), [0x12, 0x12], "{before}");
    }
}
