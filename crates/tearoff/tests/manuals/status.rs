//! Status replies, going offline, and deselecting the printer.

use std::time::Duration;

use tearoff::Condition::*;
use tearoff::Rule::*;

use crate::support::*;

#[test]
fn real_time_status_follows_each_manuals_table() {
    for (model, replies) in [
        ("snbc-btp-2002np feed-button", "0x12 0x1A 0x12 0x12"),
        ("snbc-btp-2002np unrecoverable-error", "0x1A 0x52 0x32 0x12"),
        ("snbc-btp-2002np cover-open drawer-open", "0x1E 0x16 0x12 0x12"),
        ("posiflex-pp6800 paper-out", "0x1A 0x12 0x12 0x7E"),
        ("posiflex-pp6800 head-hot", "0x1A 0x52 0x52 0x12"),
        ("bixolon-srp-330 paper-out", "0x1A 0x32 0x12 0x7E"),
        ("bixolon-srp-330 cutter-error head-hot unrecoverable-error", "0x1A 0x52 0x1A 0x12"),
    ] {
        on(model, "DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4").replies(replies);
    }
    on(POSIFLEX, "DLE EOT 5 DLE EOT 0").replies("").reports(BadParameter);
    on(GENERIC, "DLE EOT 7 1 DLE EOT 18 2 LF").replies("0x12 0x12").says("");
}

#[test]
fn the_manuals_real_time_examples() {
    on(SNBC, "ESC * 33 =1 DLE EOT 1 LF").replies("0x12").inks(&[[0, 3, 1, 1], [0, 13, 1, 1], [0, 23, 1, 1]]);
    on(SNBC, "ESC '3' DLE EOT 3 LF").replies("0x12").fed(16);
}

#[test]
fn bixolon_is_deaf_while_it_takes_graphics() {
    for stream in ["GS ( L [ 48 112 48 1 1 49 =8 =3 DLE EOT 1 ]", "FS q 1 =1 =1 DLE EOT 1 0*5"] {
        on(BIXOLON, stream).replies("");
        on(T88, stream).replies("0x16");
    }
}

#[test]
fn status_in_turn_waits_while_offline() {
    on("posiflex-pp6800 paper-near-end drawer-open", "GS r 1 GS r 50 GS r 3").replies("3 1").reports(BadParameter);
    on("bixolon-srp-330 paper-out", "GS r 1 ESC v GS I 1").replies("").reports(UnprintedData);
    on(T88, "ESC u 0 ESC p 0 1 1 ESC u 48").replies("1 0");
}

#[test]
fn the_drawer_pin_is_high_while_it_is_shut() {
    let stream = "DLE EOT 1 GS r 2 ESC p 0 25 25 DLE EOT 1 GS r 2";
    for model in [GENERIC, T88, "RP326", "posiflex-pp6800 quirks.open-drawer-reads-high=false"] {
        on(model, stream).replies("0x16 1 0x12 0");
    }
    for model in [SNBC, POSIFLEX, BIXOLON, "generic-80 quirks.open-drawer-reads-high=true"] {
        on(model, stream).replies("0x12 0 0x16 1");
    }
    on(T88, "GS a 1 ESC p 0 25 25").replies("0x14 0 0 0x0F 0x10 0 0 0x0F");
}

#[test]
fn printers_identify_themselves() {
    on(SNBC, "GS I 49 GS I 50 GS I 69").replies("0x20 3 '_CHINA GB2312' NUL");
    on("snbc-btp-2002np multibyte=big5", "GS I 69").replies("'_TAIWAN BIG-5' NUL");
    on("snbc-btp-2002np multibyte=shift-jis", "GS I 69").replies("'_KANJI JAPANESE' NUL");
    on(BIXOLON, "GS I 2 GS I 51 ESC t 17 GS I 69 GS I 68").replies("2 0x63 '_17' NUL").reports(BadParameter);
    on(T20, "GS I 1 GS I 66 GS I 67").replies("0x63 '_EPSON' NUL '_TM-T20III' NUL");
}

/// What a deselected printer sends by itself when a condition comes on, after `GS a` has asked for these items.
fn automatic_status(items: u8, condition: tearoff::Condition) -> Vec<u8> {
    let mut printer = printer(SNBC);
    assert_eq!(send(&mut printer, &format!("GS a {items} ESC = 0")), [0x10, 0, 0, 0]);
    printer.set(condition, true).unwrap();
    printer.take_replies()
}

#[test]
fn automatic_status_reports_the_items_asked_for() {
    for (item, condition, status) in [
        (1, DrawerOpen, [0x14, 0, 0, 0]),
        (2, CoverOpen, [0x38, 0, 0, 0]),
        (2, FeedButton, [0x50, 0, 0, 0]),
        (4, CutterError, [0x18, 0x08, 0, 0]),
        (4, UnrecoverableError, [0x18, 0x20, 0, 0]),
        (4, HeadHot, [0x18, 0x40, 0, 0]),
        (8, PaperOut, [0x18, 0, 0x0F, 0]),
    ] {
        assert_eq!(automatic_status(item, condition), status, "{condition} with item {item}");
        let other_items = if item == 1 { 2 + 4 + 8 } else { 1 };
        assert!(automatic_status(other_items, condition).is_empty(), "{condition} with items {other_items}");
    }
}

#[test]
fn automatic_status_is_turned_off() {
    for off in ["GS a 0", "GS a 0xF0", "ESC @"] {
        on(POSIFLEX, &format!("GS a 1 {off} ESC p 0 1 1")).replies("0x10 0 0 0");
    }
}

#[test]
fn bixolon_reports_every_second_and_not_on_change() {
    let mut printer = printer(BIXOLON);
    assert_eq!(send(&mut printer, "GS a 0x80 ESC p 0 1 1 ESC = 2"), [0x10, 0, 0, 0x0F]);
    printer.advance(Duration::from_millis(2999)).unwrap();
    assert_eq!(printer.take_replies(), [0x14, 0, 0, 0x0F].repeat(2));
    send(&mut printer, "ESC @");
    assert_eq!(printer.deadline(), None);
}

#[test]
fn recovery_clears_only_a_cutter_error_and_keeps_the_settings() {
    on(SNBC, "A DLE ENQ 2 LF").says("A");
    on("snbc-btp-2002np head-hot", "DLE ENQ 1 DLE EOT 3").replies("0x52");
    for (request, text) in [(1, "ABC\n"), (2, "C\n")] {
        let mut printer = printer(POSIFLEX);
        send(&mut printer, "ESC '3' 50 A");
        printer.set(CutterError, true).unwrap();
        send(&mut printer, &format!("B DLE ENQ {request} C LF"));
        let job = printer.finish();
        assert_eq!(job.report().text(), text);
        assert_eq!(job.report().height(), 50);
    }
}

#[test]
fn either_low_bit_lets_the_near_end_sensor_stop_printing() {
    for (sensors, text) in [("'4' 2", ""), ("'4' 0xFC", "A"), ("'3' 15", "A")] {
        on("posiflex-pp6800 paper-near-end", &format!("ESC c {sensors} A LF")).says(text);
    }
}

#[test]
fn the_feed_button_can_be_disabled() {
    for (switch, rows, status) in [(0xFE, 30, 0x1A), (1, 0, 0x12)] {
        let mut printer = printer(SNBC);
        send(&mut printer, &format!("ESC c '5' {switch}"));
        printer.set(FeedButton, true).unwrap();
        assert_eq!(send(&mut printer, "DLE EOT 2"), [status]);
        assert_eq!(fed(&printer.finish()), rows);
    }
}

#[test]
fn each_model_is_deselected_in_its_own_way() {
    on(SNBC, "ESC = 0 A ESC @ B LF ESC = 1 C LF").says("C");
    on(SNBC, "ESC = 2 A LF").says("A").reports(BadParameter);
    on(BIXOLON, "ESC = 2 A ESC = 3 B LF ESC = 2 C ESC @ D LF").says("B/D");
    on(BIXOLON, "ESC = 0 A LF").says("A").reports(BadParameter);
    on(POSIFLEX, "ESC = 0 A LF").says("A").reports(UnsupportedCommand);
}

#[test]
fn a_short_power_saving_time_means_the_default() {
    on(BIXOLON, "BS ^ P 0 1 5 BS ^ P 1 BS ^ P 48 0 4 BS ^ P 49").replies("_ 1 5 NUL _ 0 20 NUL");
}

#[test]
fn epsons_other_real_time_commands() {
    on(GENERIC, "A LF DLE DC4 2 1 8 B LF DLE EOT 1").says("A").replies("0x3B 0x30 0").reports(UnprintedData);
    on(GENERIC, "DLE DC4 7 1").replies("0x14 0 0 0");
    let clear = "DLE DC4 8 1 3 20 1 6 2 8";
    let stream = format!("GS ! 0x10 ESC L ESC W =50 =0 =99 =99 A GS v '0' 0 =9 =9 {clear} ■ LF ESC L FF");
    on(T88, &stream).replies("0x37 0x25 0").inks(&[[0, 0, 24, 24]]).fed(30 + 831);
}
