//! User setup mode, its customized values, and the settings of the automatic logos.

use tearoff::Condition::*;
use tearoff::Rule::*;
use tearoff::{Printer, Profile};

use crate::support::*;

const ENTER: &str = "GS ( E [ 1 'IN' ]";
const LEAVE: &str = "GS ( E [ 2 'OUT' ]";
const ENTERED: &str = "0x37 0x20 0";

/// Sets customized values, given as numbers and values of two bytes, and restarts.
fn customize(values: &str) -> String {
    format!("{ENTER} GS ( E [ 5 {values} ] {LEAVE}")
}

#[test]
fn setup_mode_hears_only_its_own_commands() {
    let stream = format!("{ENTER} 'lost' LF ESC @ DLE EOT 1 GS r 1 GS I 1 {LEAVE} 'kept' LF");
    on(T88, &stream).says("kept").replies(&format!("{ENTERED} 0x20")).reports(UnprintedData);
    on(GENERIC, &stream).says("lost/kept");

    let mut printer = printer(T88);
    send(&mut printer, &format!("GS a 15 {ENTER}"));
    printer.set(PaperNearEnd, true).unwrap();
    assert!(printer.take_replies().is_empty());
}

#[test]
fn setup_mode_needs_the_start_of_a_line_in_standard_mode() {
    on(T88, &format!("A {ENTER} B LF")).says("AB").replies("").reports(MidLineCommand);
    on(T88, &format!("ESC L {ENTER} B FF")).says("B").replies("").reports(WrongMode);
}

#[test]
fn values_start_at_each_models_defaults() {
    for (model, number, value) in [
        (T88, 3, 6),
        (T88, 5, 100),
        (T88, 6, 13),
        (T88, 98, 2),
        (T88, 100, 0),
        (T88, 120, 65535),
        (T88, 125, 2),
        ("TM-T20", 5, 0),
        ("TM-T20", 100, 1),
        ("TM-T20II-42col", 11, 1),
        ("TM-T88V code-page=16", 8, 16),
    ] {
        on(model, &format!("GS ( E [ 6 {number} ]")).replies(&format!("0x37 0x27 '{number}' 0x1F '{value}' 0"));
    }
    on(T88, "GS ( E [ 6 11 ]").replies("").reports(BadParameter);
}

#[test]
fn interfaces_report_each_models_defaults() {
    for (model, speed) in [(T88, 38400), (T20, 38400), ("TM-L90", 19200), ("TM-T70", 115_200)] {
        on(model, "GS ( E [ 12 1 ]").replies(&format!("0x37 0x33 '1' 0x1F '{speed}' 0"));
    }
    on(T88, "GS ( E [ 12 2 ]").replies("").reports(BadParameter);
    on(T20, &format!("{ENTER} GS ( E [ 15 1 49 ] {LEAVE} GS ( E [ 16 1 ]"))
        .replies(&format!("{ENTERED} 0x37 0x52 0x31 0x1F 49 0"));
}

#[test]
fn the_code_page_and_the_international_set_outlast_initializing() {
    on(T88, &format!("{} ESC @ 0x80 '#' LF", customize("8 =16 9 =3"))).says("€£");
    on(T88, &format!("{} 0x80 LF", customize("8 =66"))).says("Ç").reports(BadParameter);
    on("generic-80 international-set=15", "'$' ESC R 0 '$' LF ESC @ '$' LF").says("¥$/¥");
}

#[test]
fn narrow_paper_and_42_columns_change_the_width() {
    for (model, values, width, cell) in [
        (T88, "3 =2", 360, [12, 24]),
        (T20, "3 =2", 420, [12, 24]),
        (T20, "11 =1", 546, [13, 24]),
        (T20, "3 =2 11 =1", 378, [9, 17]),
        ("TM-T20II-42col", "11 =0", 576, [12, 24]),
    ] {
        let printed = on(model, &format!("{} ESC a 2 ■ LF", customize(values)));
        printed.inks(&[[width - cell[0], 0, cell[0], cell[1]]]);
        assert_eq!(printed.job.report().width(), width as u32);
    }
    on(T20, &format!("{} GS I 35", customize("11 =1"))).replies(&format!("{ENTERED} '=#1' 0"));
    on(T88, &format!("{} ESC a 2 ■ LF", customize("3 =4"))).inks(&[[500, 0, 12, 24]]).reports(BadParameter);
}

#[test]
fn used_paper_keeps_its_width_until_the_next_job() {
    let mut printer = printer(T88);
    send(&mut printer, &format!("A LF {} ESC a 2 B LF", customize("3 =2")));
    let job = printer.finish();
    assert_eq!(job.report().width(), 512);
    assert_eq!(job.report().items()[1].bounds().x, 348);

    send(&mut printer, &format!("A LF {} ESC a 2 B LF ESC L ESC $ =490 C FF", customize("3 =6")));
    assert_eq!(printer.finish().report().width(), 360);
    assert_eq!(printer.finish().report().width(), 512);
}

#[test]
fn values_come_back_from_nv_memory() {
    let mut first = printer(T88);
    send(&mut first, &customize("3 =2 8 =16"));
    let mut second = Printer::new(Profile::named(T88).unwrap()).with_nv(first.nv().clone());
    send(&mut second, "0x80 LF");
    let job = second.finish();
    assert_eq!(job.report().text(), "€\n");
    assert_eq!(job.report().width(), 360);
}

#[test]
fn fonts_can_stand_for_each_other() {
    on(T88, &format!("{} ■ LF ESC M 1 ■ LF", customize("111 =1 112 =0"))).inks(&[[0, 0, 9, 17], [0, 30, 12, 24]]);
}

#[test]
fn paper_can_be_saved() {
    on(T88, &format!("{} ESC '3' 160 A LF LF", customize("103 =2"))).fed(40 + 80);
    on(T88, &format!("{} A LF LF ESC d 2", customize("104 =2"))).fed(30 + 3 * 15);
    on(T88, &format!("{} GS h 100 GS k 68 7 '9638507'", customize("105 =1"))).fed(75);
    on(T88, &format!("{} LF ESC d 3 ■ LF LF", customize("101 =1"))).inks(&[[0, 0, 12, 24]]).fed(60);
}

#[test]
fn the_bottom_margin_can_be_trimmed() {
    let print = |rest| on(T88, &format!("{} {rest}", customize("102 =1")));
    print("■ ESC d 9 GS V 66 0").fed(24 + 106).inks(&[[0, 0, 12, 24]]).is_sound();
    print("■ ESC d 9 GS V 1").fed(24 + 106).is_sound();
    print("■ ESC d 9 GS V 66 0 ■ LF").inks(&[[0, 0, 12, 24], [0, 24 + 106, 12, 24]]);
    print("■ ESC d 2 GS V 1").fed(60).reports(CutThroughContent);
    print("■ ESC d 9").fed(270);
    print("ESC d 9 GS V 66 0").fed(270 + 106);
    print("■ LF GS V 66 0 ESC d 9 GS V 66 0").fed(24 + 106 + 270 + 106);
}

#[test]
fn a_t20_cuts_when_its_cover_shuts() {
    for (model, rows) in [(T20, 30 + 84), (T88, 30)] {
        let mut printer = printer(model);
        send(&mut printer, "A LF");
        printer.set(CoverOpen, true).unwrap();
        printer.set(CoverOpen, false).unwrap();
        assert_eq!(fed(&printer.finish()), rows, "{model}");
    }
}

#[test]
fn the_external_buzzer_sounds_with_cuts_and_pulses() {
    let count_beeps = |values: &str| {
        let printed = on(T88, &format!("{} GS V 66 0 ESC p 0 1 1 ESC p 1 1 1", customize(values)));
        let mut counts = Vec::new();
        for event in printed.job.report().events() {
            if let tearoff::EventKind::Beep { times, .. } = event.kind() {
                counts.push(*times);
            }
        }
        counts
    };
    assert_eq!(count_beeps("119 =1 122 =3 123 =0"), [3, 1]);
    assert!(count_beeps("122 =3").is_empty());
}

/// Stores a solid logo of 8 by 40 dots.
const LOGO: &str = "GS ( L [ 48 67 48 'AB' 1 =8 =40 49 255*40 ]";

#[test]
fn the_logos_report_their_settings() {
    let reports = "FS ( E [ 61 2 48 ] FS ( E [ 61 2 49 ]";
    on(T88, reports).replies("'7H20' 0 '7H21' 0");
    on(T88, &format!("FS ( E [ 62 2 'AB' 49 12 ] FS ( E [ 63 2 'CD' 50 ] {reports}"))
        .replies("'7H202AB112' 0 '7H212CD2' 0");
    on(T88, "FS ( E [ 61 2 50 ]").replies("'7H22210110' 0");
    on(T20, "FS ( E [ 61 2 50 ]").replies("'7H22200110' 0");
    on(T88, "FS ( E [ 64 2 48 48 67 49 ] ESC @ FS ( E [ 61 2 50 ]").replies("'7H22200111' 0");
    on("TM-T20", "FS ( E [ 64 2 48 49 ] FS ( E [ 61 2 50 ]").replies("'7H22200110' 0").reports(BadParameter);
}

#[test]
fn the_top_logo_can_use_the_feed_to_the_cut() {
    let two_receipts = format!("{LOGO} FS ( E [ 62 2 'AB' 48 0 ] ■ LF GS V 66 0 ■ LF");
    on(T88, &two_receipts).inks(&[[0, 0, 8, 40], [0, 40, 12, 24], [0, 70, 8, 40], [0, 70 + 106, 12, 24]]);
    on(T20, &two_receipts).inks(&[[0, 0, 8, 40], [0, 40, 12, 24], [0, 70 + 84, 8, 40], [0, 70 + 84 + 40, 12, 24]]);
}

#[test]
fn the_top_logo_prints_on_the_occasions_that_are_switched_on() {
    for (switches, condition, rows) in
        [("64 48", CoverOpen, 40), ("65 48", CoverOpen, 0), ("64 48", FeedButton, 30), ("67 49", FeedButton, 30 + 40)]
    {
        let mut printer = printer(T88);
        send(&mut printer, &format!("{LOGO} FS ( E [ 62 2 'AB' 48 0 ] FS ( E [ 64 2 {switches} ]"));
        printer.set(condition, true).unwrap();
        printer.set(condition, false).unwrap();
        assert_eq!(fed(&printer.finish()), rows, "{switches}, {condition}");
    }

    let mut printer = printer(T88);
    send(&mut printer, &format!("{LOGO} FS ( E [ 62 2 'AB' 48 0 ] FS ( E [ 64 2 64 49 ]"));
    printer.power_cycle();
    assert_eq!(fed(&printer.take_job()), 40);
    printer.set(CutterError, true).unwrap();
    send(&mut printer, "DLE ENQ 2");
    assert_eq!(fed(&printer.finish()), 40);
}

#[test]
fn the_user_code_page_is_drawn_stored_and_printed() {
    let by_columns = "GS ( E [ 8 3 128 128 2 255*6 ]";
    let by_rows = "GS ( E [ 9 2 129 130 3 255*6 1 255 255 ]";
    let define = format!("{ENTER} {by_columns} {by_rows} GS ( E [ 7 12 48 49 ] {LEAVE}");
    let print = "ESC @ ESC t 255 128 129 130 LF";
    on("TM-L90", &format!("{define} {print}")).inks(&[[0, 0, 2, 24], [12, 0, 12, 3], [24, 0, 12, 1]]);

    let blank = format!("{ENTER} GS ( E [ 7 12 49 48 ] GS ( E [ 10 129 130 ] GS ( E [ 7 12 48 49 ] {LEAVE}");
    on("TM-L90", &format!("{define} {blank} {print}")).inks(&[[0, 0, 2, 24]]);
    on("TM-L90", &format!("{define} ESC M 1 ESC t 255 128 LF")).inks(&[]);
    on(T88, &format!("{define} {print}")).inks(&[]);
}
