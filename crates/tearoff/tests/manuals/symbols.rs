//! `GS ( k`.

use tearoff::Rule::*;

use crate::support::*;

const STORE_QR: &str = "GS ( k [ 49 80 48 'qr' ]";
const PRINT_QR: &str = "GS ( k [ 49 81 48 ]";
const STORE_PDF: &str = "GS ( k [ 48 80 48 'seats' ]";
const PRINT_PDF: &str = "GS ( k [ 48 81 48 ]";

#[test]
fn stored_data_prints_again_with_new_settings() {
    let stream = format!("{STORE_QR} {PRINT_QR} GS ( k [ 49 67 8 ] GS ( k [ 49 67 9 ] ESC a 2 {PRINT_QR}");
    on(BIXOLON, &stream).places(&[[0, 0, 63, 63], [344, 63, 168, 168]]).fed(231).reports(BadParameter);
}

#[test]
fn initializing_clears_the_data_and_the_settings() {
    on(BIXOLON, &format!("{STORE_QR} ESC @ {PRINT_QR}")).fed(0).reports(SymbolBadData);
    on(BIXOLON, &format!("GS ( k [ 49 67 8 ] ESC @ {STORE_QR} {PRINT_QR}")).fed(63);
}

#[test]
fn only_bixolon_stores_two_symbols_at_once() {
    let stream = format!("{STORE_PDF} {STORE_QR} {PRINT_PDF} {PRINT_QR}");
    on(BIXOLON, &stream).holds(&["seats", "qr"]);
    on(T88, &stream).holds(&["qr"]).reports(SymbolBadData);
}

#[test]
fn a_symbol_needs_an_empty_line_and_room() {
    on(BIXOLON, &format!("A {STORE_QR} {PRINT_QR} LF")).says("A").holds(&[]).reports(MidLineCommand);
    on(BIXOLON, &format!("{STORE_QR} GS W =62 {PRINT_QR}")).fed(0).reports(SymbolTooWide);
    on(T88, &format!("{STORE_QR} ESC L ESC W =0 =0 =99 =62 {PRINT_QR} FF")).inks(&[]).reports(SymbolTooWide);
}

#[test]
fn only_upside_down_mode_affects_a_symbol() {
    let print = |modes| on(BIXOLON, &format!("{modes} {STORE_QR} {PRINT_QR}"));
    print("ESC ! 0xB9 GS B 1 ESC V 1 ESC '3' 255").looks_like(&print(""));
    assert_eq!(print("ESC { 1").dots(), print("").dots().turned(2));
}

#[test]
fn pdf417_takes_its_shape_from_the_settings() {
    let print = |settings| on(BIXOLON, &format!("GS ( k [ 48 65 2 ] {settings} {STORE_PDF} {PRINT_PDF}"));
    print("GS ( k [ 48 66 9 ]").places(&[[0, 0, 3 * 103, 81]]);
    print("GS ( k [ 48 66 9 ] GS ( k [ 48 67 1 ] GS ( k [ 48 68 8 ] GS ( k [ 48 70 1 ]").places(&[[0, 0, 69, 72]]);
    // The length, three codewords of data and the 32 of level 4 need 18 rows of two.
    print("GS ( k [ 48 69 48 52 ]").fed(18 * 9);
    print("GS ( k [ 48 69 48 52 ] GS ( k [ 48 66 17 ]").fed(0).reports(SymbolBadData);
}

#[test]
fn bixolons_ranges_are_narrower() {
    for setting in ["48 67 5", "48 69 49 4"] {
        on(T88, &format!("GS ( k [ {setting} ]")).is_sound();
        on(BIXOLON, &format!("GS ( k [ {setting} ] LF")).says("").reports(NoEffect);
        on(BIXOLON, &format!("GS ( k [ {setting} ] GS ( k [ 48 80 48 A ] GS ( k [ 48 81 48 ]")).reports(BadParameter);
    }
    on(BIXOLON, "GS ( k [ 49 65 51 0 ] LF").says("").reports(NoEffect);
    on(BIXOLON, "GS ( k [ 49 82 48 ] LF").says("").replies("").reports(UnsupportedCommand);
}

#[test]
fn too_much_data_prints_nothing() {
    on(T88, &format!("GS ( k [ 49 80 48 120*2954 ] {PRINT_QR}")).fed(0).reports(SymbolBadData);
    on(T88, "GS ( k [ 49 80 48 49*7090 ] LF").says("").reports(BadParameter);
    on(T88, &format!("GS ( k [ 48 80 48 200*1200 ] {PRINT_PDF}")).fed(0).reports(SymbolBadData);
}

#[test]
fn the_size_reply_says_whether_it_would_print() {
    let ask = |before: &str| on(GENERIC, &format!("{before} GS ( k [ 49 82 48 ] LF"));
    ask(STORE_QR).replies("'7663' US '63' US '1' US '0' NUL");
    ask(&format!("{STORE_QR} A")).replies("'7663' US '63' US '1' US '1' NUL");
    ask(&format!("{STORE_QR} GS W =62")).replies("'7663' US '63' US '1' US '1' NUL");
    ask("").replies("'760' US '0' US '1' US '1' NUL");
    on(GENERIC, &format!("GS ( k [ 48 65 2 ] GS ( k [ 48 66 9 ] {STORE_PDF} GS ( k [ 48 82 48 ]"))
        .replies("'7/309' US '81' US '1' US '0' NUL");
    on(GENERIC, "GS ( k [ 54 80 48 '12' ] GS ( k [ 54 82 48 ]").replies("'7Y30' US '30' US '1' US '00000' NUL");
    on(GENERIC, "GS ( k [ 54 82 48 ]").replies("'7Y0' US '0' US '1' US '11006' NUL");
    on(GENERIC, "GS ( k [ 54 80 48 '12' ] A GS ( k [ 54 82 48 ]").replies("'7Y30' US '30' US '1' US '12001' NUL");
    on(GENERIC, "GS ( k [ 54 80 48 '12' ] GS W =29 GS ( k [ 54 82 48 ]")
        .replies("'7Y30' US '30' US '1' US '12002' NUL");
}

#[test]
fn composite_symbols_are_not_emulated() {
    on(GENERIC, "GS ( k [ 52 80 48 48 65 '2012345' ] GS ( k [ 52 81 48 ] LF").inks(&[]).reports(NotEmulated);
}

#[test]
fn the_clones_qr_commands_take_a_version_and_a_level() {
    on(GENERIC, "ESC Z 3 L 2 [ 'qr' ]").holds(&["qr"]).places(&[[0, 0, 58, 58]]);
    on(GENERIC, "ESC Z 0 3 2 [ 'eight by' ]").looks_like(&on(GENERIC, "GS w 2 GS k 32 0 4 'eight by' NUL")).fed(50);
    on(GENERIC, "GS k 97 41 1 [ 'qr' ] LF").inks(&[]).reports(SymbolBadData);
}

#[test]
fn a_model_may_limit_the_height_of_a_symbol_in_standard_mode() {
    let limited = T20;
    // One column is 86 modules of 2 dots, and each row is 8 modules tall.
    let stored = |rows| {
        format!("GS ( k [ '0A' 1 ] GS ( k [ '0B' {rows} ] GS ( k [ '0C' 2 ] GS ( k [ '0D' 8 ] GS ( k [ '0P0Tea' ]")
    };
    let ask_and_print = "GS ( k [ '0R0' ] GS ( k [ '0Q0' ]";
    let fits = on(limited, &format!("{} {ask_and_print}", stored(51)));
    fits.places(&[[0, 0, 172, 816]]).replies("'7/172' US '816' US '1' US '0' NUL");
    let too_tall = format!("{} {ask_and_print}", stored(52));
    let refused = on(limited, &too_tall);
    refused.places(&[]).replies("'7/172' US '832' US '1' US '1' NUL").reports(SymbolTooWide);
    on(GENERIC, &too_tall).holds(&["Tea"]);
    on(limited, &format!("ESC L ESC W =0 =0 =576 =2000 {too_tall} FF")).holds(&["Tea"]);
}

#[test]
fn expanded_stacked_starts_with_the_models_width() {
    let symbol = "GS ( k [ '3P0L(01)90012345678908(3103)012233' ] GS ( k [ '3Q0' ]";
    let narrow = T88;
    let unlimited = format!("{T88} databar-width=0");
    on(narrow, symbol).looks_like(&on(&unlimited, &format!("GS ( k [ '3G' =141 ] {symbol}")));
    on(narrow, &format!("GS ( k [ '3G' =0 ] {symbol}")).looks_like(&on(&unlimited, symbol));
    // One pair of characters in a row is 53 modules of 2 dots.
    assert_eq!(on(narrow, symbol).job.report().items()[0].bounds().width, 106);
}

#[test]
fn the_help_for_a_wide_symbol_names_the_module_size_that_fits() {
    let printed =
        on("generic-58", "A LF GS ( k [ '1C' 16 ] GS ( k [ '1P0' 'https://example.com/r/41' ] GS ( k [ '1Q0' ]");
    // 25 modules in 384 dots.
    assert!(printed.job.report().diagnostics()[0].help().contains("module size of 15"));
}
