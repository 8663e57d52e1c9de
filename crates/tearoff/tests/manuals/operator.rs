//! The notes of the three manuals on recovery, the FEED button, marked paper, spacing and Shift JIS.

use std::time::Duration;

use tearoff::Condition::*;
use tearoff::Rule::*;

use crate::support::*;

#[test]
fn recovery_keeps_the_page_area() {
    for model in [SNBC, POSIFLEX] {
        let mut printer = printer(model);
        send(&mut printer, "ESC W =100 =0 =200 =60");
        printer.set(CutterError, true).unwrap();
        send(&mut printer, "DLE ENQ 2 ESC L A FF");
        let job = printer.finish();
        assert_eq!(job.report().items()[0].bounds().x, 100, "{model}");
        assert_eq!(fed(&job), 60, "{model}");
    }
}

#[test]
fn the_feed_button_is_dead_during_fs_q() {
    for model in [SNBC, BIXOLON] {
        let mut printer = printer(model);
        send(&mut printer, "FS q 1 =1 =1 255*4");
        printer.set(FeedButton, true).unwrap();
        assert_eq!(send(&mut printer, "255*4 DLE EOT 2"), [0x12], "{model}");
        assert_eq!(fed(&printer.finish()), 0, "{model}");
    }
}

#[test]
fn automatic_status_waits_during_fs_q() {
    let mut bixolon = printer(BIXOLON);
    send(&mut bixolon, "GS a 15 FS q 1 =1 =1 255*4");
    bixolon.advance(Duration::from_secs(3)).unwrap();
    assert!(bixolon.take_replies().is_empty());

    let mut snbc = printer(SNBC);
    send(&mut snbc, "GS a 15 FS q 1 =1 =1 255*4");
    snbc.set(PaperNearEnd, true).unwrap();
    assert!(snbc.take_replies().is_empty());
    assert_eq!(send(&mut snbc, "255*4"), [0x10, 0, 0x03, 0]);
}

#[test]
fn the_feeding_bit_follows_the_paper() {
    on("posiflex-pp6800 feed-button", "DLE EOT 2").replies("0x1A");
    on("posiflex-pp6800 cover-open feed-button", "DLE EOT 2").replies("0x16");

    let mut printer = printer(POSIFLEX).with_real_waits();
    send(&mut printer, "GS : A LF GS : GS ^ 2 0 1");
    printer.set(FeedButton, true).unwrap();
    assert_eq!(send(&mut printer, "DLE EOT 2"), [0x12]);
}

#[test]
fn feeding_to_a_mark_prints_no_page() {
    on(SNBC, "ESC c '0' 0x99 ESC L 'AB' GS FF ESC S E LF").says("E").fed(30).reports(WrongMode);
}

#[test]
fn the_spacing_limit_follows_the_direction() {
    // 255/180 inch is 288 dots across the SNBC's paper, and 255 along it.
    let page = "GS P 90 90 ESC L ESC W =0 =0 =200 =200";
    on(SNBC, &format!("{page} ESC SP 200 ■ FF")).places(&[[0, 0, 12 + 288, 24]]);
    on(SNBC, &format!("{page} ESC T 3 ESC SP 200 ■ FF")).places(&[[451 - 24, 0, 24, 12 + 255]]);
}

#[test]
fn shift_jis_lead_bytes_end_at_ef() {
    on("snbc-btp-2002np multibyte=shift-jis", "FS C 1 0xF1 'A' 0xE0 0x40 LF").says("±A漾");
    on("generic-80 multibyte=shift-jis", "FS C 1 0xFA 0x5C LF").says("纊");
}
