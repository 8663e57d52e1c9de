//! The figures, ranges and commands of particular Epsons and clones, by their makers' documents.

use tearoff::Rule::*;

use crate::support::*;

/// Whether the model refuses some of a stream.
fn refuses(model: &str, stream: &str) -> bool {
    let printed = on(model, stream);
    let found = printed.job.report().diagnostics();
    found.iter().any(|it| matches!(it.rule(), UnsupportedCommand | BadParameter | NoEffect | SymbolBadData))
}

#[test]
fn the_cutter_gap_and_the_kind_of_cut() {
    for (model, gap, cut) in [
        (T88, 106, "partial"),
        ("TM-T88IV", 106, "partial"),
        (T20, 84, "partial"),
        ("TM-T20II", 84, "partial"),
        ("TM-T20", 120, "partial"),
        ("TM-T70", 92, "full"),
        ("TM-L90", 112, "full"),
    ] {
        on(model, "LF GS V 65 0").fed(30 + gap).does(&[&format!("{cut} cut at row 30")]);
    }
}

#[test]
fn units_pages_and_memory() {
    on("TM-T70", "ESC J 100").fed(100);
    on("TM-L90", "ESC L FF").fed(738);
    on("TM-L90", "ESC L ESC W =0 =0 =100 =4000 FF").fed(1476);
    on(T20, "GS ( L [ 48 52 ] GS ( L [ 48 51 ]").replies("'72212992' 0 '71262144' 0");
}

#[test]
fn each_range_ends_where_the_guide_says() {
    for (model, last, beyond) in [
        (T88, "ESC t 21 0xA1", "ESC t 22 0xA1"),
        (T20, "ESC t 53 0xA1", "ESC t 66 0xA1"),
        ("TM-T70", "ESC t 255 0xA1", "ESC t 20 0xA1"),
        ("TM-L90", "ESC t 19 0xA1", "ESC t 45 0xA1"),
        (T88, "ESC R 17", "ESC R 66"),
        ("TM-T88IV", "ESC R 15", "ESC R 16"),
        ("TM-L90", "ESC R 13", "ESC R 14"),
        (T88, "GS v '0' 0 =1 =2303 0*2303", "GS v '0' 0 =1 =2304"),
        ("TM-L90", "GS v '0' 0 =1 =4095 0*4095", "GS v '0' 0 =129"),
        (T88, "GS ( L [ 48 112 48 1 1 49 =2047 =1 0*256 ]", "GS ( L [ 48 112 48 1 1 49 =2048 =1 0*256 ]"),
        (T88, "GS ( L [ 48 112 48 1 2 49 =8 =831 0*831 ]", "GS ( L [ 48 112 48 1 2 49 =8 =832 0*832 ]"),
        (T88, "GS ( L [ 48 112 52 1 1 49 =8 =415 0*415 ]", "GS ( L [ 48 112 52 1 1 49 =8 =416 0*416 ]"),
        ("TM-T20", "GS ( L [ 48 112 48 1 1 49 =8 =1 0 ]", "GS ( L [ 48 112 52 1 1 49 =8 =1 0 ]"),
        (T88, "GS ( k [ 49 65 50 0 ]", "GS ( k [ 49 65 51 0 ]"),
        (T88, "GS ( k [ 48 67 2 ]", "GS ( k [ 48 67 1 ]"),
        (T88, "GS V 66 0", "GS V 97 0"),
        (T88, "GS k 5 '12345' 0", "GS k 70 5 '12345'"),
        ("TM-L90", "GS k 73 3 '{B1'", "GS k 74 4 '(10)'"),
    ] {
        // Dropping the last digit of an ITF is reported too, but it is no bad parameter.
        let found = on(model, last).job.into_report();
        assert!(found.diagnostics().iter().all(|it| it.rule() != BadParameter), "{model}: {last}");
        assert!(refuses(model, beyond), "{model}: {beyond}");
    }
}

#[test]
fn a_model_lacks_what_its_guide_does_not_list() {
    for (command, has, lacks) in [
        ("ESC U 1", "TM-L90", T88),
        ("GS T 1", T20, T88),
        ("GS Q '0' 0 =1 =1 255", "TM-m30II", T88),
        ("GS C '2' =5", "TM-L90", T20),
        ("GS ( C [ 0 3 0 ]", "TM-L90", T88),
        ("GS ( V [ 48 1 ]", "TM-T88VI", T88),
        ("GS ( L [ 48 113 48 1 1 49 =1 =8 255 ]", "TM-T88VI", T88),
        ("GS ( N [ 48 49 ]", "TM-T88IV", T88),
        ("FS ( A [ 48 0 ]", T88, T20),
        ("ESC ( A [ 48 49 1 1 ]", T88, T20),
        ("ESC ( A [ 97 1 1 ]", T20, "TM-T88IV"),
        ("FS ( E [ 61 2 48 ]", T88, "TM-T70"),
        ("GS ( L [ 48 52 ]", T88, "TM-T88IV"),
        ("GS ( k [ 50 65 52 ]", T88, "TM-T88IV"),
        ("GS ( k [ 53 67 3 ]", T20, "TM-T20"),
        ("GS ( k [ 54 67 3 ]", T20, T88),
        ("ESC i", T88, "TM-L90"),
        ("ESC v", T88, "TM-L90"),
        ("GS ( k [ 51 67 2 ]", T88, "TM-L90"),
        ("GS ( k [ 52 67 2 ]", T88, "TM-L90"),
        ("GS ( N [ 49 48 ]", GENERIC, "TM-L90"),
        ("DLE DC4 3 1 1 1 1 1", T88, "TM-L90"),
    ] {
        assert!(!refuses(has, command), "{has}: {command}");
        assert!(refuses(lacks, command), "{lacks}: {command}");
    }
}

#[test]
fn regional_versions_start_in_their_own_way() {
    on("TM-T88V multibyte=gb18030", "0xD6 0xD0 '$' LF").says("中¥");
    on("TM-T20III multibyte=gb18030", "0xD6 0xD0 '$' LF").says("中$");
    on("TM-T88V multibyte=big5", "0xA4 0xA4 LF").says("中");
    on("TM-T88V multibyte=shift-jis", "'AB' LF").says("AB");
    on("TM-T88V multibyte=gb18030 multibyte-at-start=false", "0x82 LF").says("é");
}

#[test]
fn south_asian_versions_have_two_special_fonts() {
    on("TM-T88IV-SA", "ESC M 98 ■ LF ESC M 97 ■ LF").inks(&[[0, 0, 9, 24], [0, 30, 12, 24]]);
    on("TM-T88IV-SA", "GS f 98").is_sound();
    assert!(refuses("TM-T88IV-SA", "ESC M 2 A LF"));
    assert!(refuses("TM-T88IV", "ESC M 98 A LF"));
}

#[test]
fn esc_so_widens_one_line_and_keeps_the_first_letter() {
    for model in ["POS-5890", "generic-58"] {
        on(model, "ESC SO 'TOTAL' LF ESC DC4 'next' LF").says("TOTAL/next");
        on(model, "ESC SO ■ LF ■ LF").inks(&[[0, 0, 24, 24], [0, 30, 12, 24]]);
        on(model, "ESC SO ■ ESC DC4 ■ LF").inks(&[[0, 0, 36, 24]]);
    }
    // A panel printer's form has a parameter, and lasts.
    on("generic-58", "ESC SO 2 ■ LF ■ LF").inks(&[[0, 0, 24, 24], [0, 30, 24, 24]]).is_sound();
}

#[test]
fn the_pos_58_starts_in_chinese_mode() {
    for model in ["POS-58", "POS-5890"] {
        on(model, "0xD6 0xD0 LF FS . 0x82 LF").says("中/é").fed(60);
    }
}

#[test]
fn sunmi_selects_encodings_and_feeds_labels() {
    for (number, text) in [(0, "0xD6 0xD0"), (1, "0xA4 0xA4"), (2, "0xF1 0xE9"), (255, "0xE4 0xB8 0xAD")] {
        on("sunmi-v2", &format!("FS & FS C {number} {text} LF FS . 0x82 LF")).says("中/é");
    }
    on("sunmi-v2", "FS ( L [ 67 49 ] A LF FS ( L [ 66 49 ]").says("A").is_sound();
}

#[test]
fn elgins_settings_leave_no_text() {
    let settings = "GS 0xF9 0x35 1 GS 0xF9 0x20 0x31 GS 0xF9 0x1F 0x31 GS 0xF9 0x2B 'x' GS 0xF9 0x44 'xx'";
    for model in [GENERIC, "Elgin-i9"] {
        on(model, &format!("{settings} A LF")).says("A").is_sound();
        on(model, "GS 0xF9 0x43 0 GS 0xF8 0x31 A LF").says("A").reports(NotEmulated);
        on(model, "GS 0xF9 0x35 0 A LF").reports(NotEmulated);
    }
    on(T88, "GS 0xF9 0x35 1 A LF").says("5A").reports(UnsupportedCommand);
}

#[test]
fn cashino_has_its_own_forms() {
    on("KP-803", "US A 0 US ESC US 0x80 4 5 6 0x66 ESC u A LF").says("A").replies("1").fed(33).is_sound();
    on(GENERIC, "US A 1 US ESC US 0x80 4 5 6 0x44 B LF").says("B").is_sound();
}

#[test]
fn wide_cells_give_the_listed_columns() {
    for (model, columns) in [("TM-T20II-42col", 42), ("TM-P80-42col", 42), ("TH230", 44)] {
        on(model, &format!("120*{columns} Y LF")).says(&format!("{}/Y", "x".repeat(columns)));
    }
}

#[test]
fn the_korean_version_enlarges_korean_text_with_esc_exclamation_mark() {
    let stream = "FS & ESC ! 0x30 0xB0 0xA1 LF";
    on("TM-T88V multibyte=euc-kr", stream).places(&[[0, 0, 48, 48]]);
    on("generic-80 multibyte=euc-kr", stream).places(&[[0, 0, 24, 24]]);
}

#[test]
fn the_tm_u220_rests_after_a_pulse() {
    on("TM-U220", "ESC p 0 10 10").does(&["pulse on pin 2, 20 ms on and 100 ms off"]);
}
