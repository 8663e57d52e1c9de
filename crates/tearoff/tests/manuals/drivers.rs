//! What the Windows drivers of Epson and Xprinter send.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use tearoff::Rule::*;
use tearoff::{Limit, Printer, Profile};

use crate::support::*;

const EPSON_OPENING: &str = "ESC = 1 GS ( J [ 1 0 ] GS ( J [ 2 0 ] GS ( J [ 3 0 ] ESC c '0' 2 ESC c '1' 2 ESC c '3' 0";
const PRINT: &str = "GS ( L [ 48 50 ]";
const XPRINTER: &str = "generic-80 quirks.feed-counts-band=true";
const BAND: &str = "GS v '0' 0 =1 =24 255*24";

fn zlib(rows: &[u8]) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(rows).unwrap();
    encoder.finish().unwrap().iter().map(|byte| format!("{byte} ")).collect()
}

#[test]
fn epsons_driver_packs_its_bands() {
    let band = format!("GS ( L [ 48 112 49 1 1 49 =12 =3 {} ] {PRINT}", zlib(&[0xFF, 0xF0].repeat(3)));
    on(GENERIC, &format!("{EPSON_OPENING} {band} {band}")).inks(&[[0, 0, 12, 6]]).says("").is_sound();
}

#[test]
fn packed_tones_print_like_plain_ones() {
    let mut packed = String::new();
    let mut plain = String::new();
    for (plane, byte) in [(49, 0x0F), (50, 0x33), (51, 0x55), (52, 0xFF)] {
        packed += &format!("GS ( L [ 48 112 53 1 1 {plane} =8 =16 {} ] ", zlib(&[byte; 16]));
        plain += &format!("GS ( L [ 48 112 52 1 1 {plane} =8 =16 {byte}*16 ] ");
    }
    on(GENERIC, &(packed + PRINT)).looks_like(&on(GENERIC, &(plain + PRINT))).is_sound();
}

#[test]
fn packed_data_must_unpack_to_the_declared_size() {
    let cases = [
        (zlib(&[255; 100_000]), "unpacks to more"),
        (zlib(&[255; 17]), "unpacks to more"),
        (zlib(&[255; 15]), "unpacks to 15"),
        ("0x78 0x9C".to_owned(), "is cut short"),
        ("255*16".to_owned(), "is not a valid zlib stream"),
    ];
    for (data, problem) in cases {
        let printed = on(GENERIC, &format!("GS ( L [ 48 112 49 1 1 49 =8 =16 {data} ] {PRINT} ■ LF"));
        printed.inks(&[[0, 0, 12, 24]]).reports(BadParameter);
        let message = printed.job.report().diagnostics()[0].message();
        assert!(message.ends_with(problem), "{message}");
    }
}

#[test]
fn unpacking_counts_as_work() {
    let command = bytes("GS ( L [ 48 112 49 1 1 49 =2400 =2400 0 ]");
    let error = Printer::new(Profile::named(GENERIC).unwrap()).feed(&command.repeat(2000)).unwrap_err();
    assert_eq!(error.limit(), Limit::Work);
}

#[test]
fn xprinters_feed_counts_the_rows_of_the_band() {
    let job = format!("GS U B 2 24 {BAND} ESC J 24 {BAND} ESC J 48 {BAND} ESC J 24 ESC J 10 GS S ESC r GS T");
    let printed = on(XPRINTER, &job);
    printed.inks(&[[0, 0, 8, 48], [0, 72, 8, 24]]).fed(106);
    assert_eq!(printed.job.report().diagnostics(), []);
    // A taller image is no band of the driver.
    on(XPRINTER, "GS v '0' 0 =1 =100 255*100 ESC J 30").fed(130);
}

#[test]
fn other_models_name_xprinters_driver_once() {
    for model in [GENERIC, T88] {
        let printed = on(model, &format!("{BAND} ESC J 24 ").repeat(4));
        let [found] = printed.job.report().diagnostics() else { panic!("{:?}", printed.job.report().diagnostics()) };
        assert_eq!(found.rule(), ImageGap);
        assert!(found.message().contains("Xprinter") && found.help().contains("-p xprinter-xp-58"));
    }
    // Lines of text that are sent as pictures have blank edges.
    let lines = on(GENERIC, &"GS v '0' 0 =1 =24 0 255*22 0 ESC J 24 ".repeat(4));
    assert_eq!(lines.job.report().diagnostics(), []);
}

#[test]
fn only_the_drivers_own_bytes_are_taken_after_gs_s_and_gs_u() {
    on(GENERIC, "GS S A GS U C GS S ESC E 1 D LF").says("ACD").reports(UnknownCommand);
}

#[test]
fn the_profile_that_the_help_names_joins_the_bands() {
    for (bytes_across, model) in [(48, "xprinter-xp-58"), (72, "xprinter-xp-t80q")] {
        let job = format!("GS v '0' 0 ={bytes_across} =24 255*{} ESC J 24 ", bytes_across * 24).repeat(2);
        assert!(on(GENERIC, &job).job.report().diagnostics()[0].help().contains(model));
        on(model, &job).inks(&[[0, 0, bytes_across * 8, 48]]).is_sound();
    }
}

#[test]
fn epsons_models_take_what_their_driver_sends() {
    for model in [T88, T20, "epson-tm-m30ii"] {
        let band = format!("GS ( L [ 48 112 49 1 1 49 =8 =2 {} ] {PRINT}", zlib(&[255; 2]));
        on(model, &format!("{EPSON_OPENING} {band}")).inks(&[[0, 0, 8, 2]]).says("").is_sound();
    }
}
