//! Bar codes and symbols as photos of real printouts show them. Each behaviour is turned on by its profile key.

use tearoff::Rule::*;
use tearoff_raster::Rect;

use crate::support::*;

const SPREAD: &str = "generic-80 quirks.spreads-hri=true";
const HALVES: &str = "generic-80 quirks.spreads-hri=true quirks.splits-hri=true";

#[test]
fn spread_text_has_a_pitch_of_the_bars_over_one_more_than_its_characters() {
    // Code 93 of 13 characters in lower case: 262 modules of 2 dots, and 15 characters with its two squares.
    let code_93 = on(SPREAD, "GS h 100 GS w 2 GS H 1 GS k 72 13 'hello barcode'");
    code_93.places(&[[22, 0, 15 * 32, 24], [0, 24, 524, 100]]).says("□hello barcode□");
    on(SPREAD, "GS H 2 GS k 2 '1234567890265' NUL").places(&[[0, 0, 285, 162], [12, 162, 13 * 20, 24]]);
    on(SPREAD, "GS H 2 GS k 73 9 '{A4589696'").places(&[[0, 0, 336, 162], [21, 162, 7 * 42, 24]]).says("4589696");
}

#[test]
fn spread_text_is_never_closer_than_its_cells() {
    let dense = "GS w 2 GS H 2 GS k 73 22 '{C' 12*20";
    on(SPREAD, dense).looks_like(&on(GENERIC, dense));
}

#[test]
fn two_halves_still_read_as_one_word() {
    let printed = on(HALVES, "GS H 2 GS k 68 7 '8796896'");
    printed.says("87968965").places(&[[0, 0, 201, 162], [16, 162, 168, 24]]);
    // Nine cells of 18 dots, of which only the fifth is blank.
    for cell in 0..9 {
        assert_eq!(printed.dots().is_blank(Rect::new(16 + 18 * cell, 162, 18, 24)), cell == 4);
    }
    on(HALVES, "GS H 2 GS k 65 11 '69587896352'").places(&[[0, 0, 285, 162], [16, 162, 252, 24]]);
    let ean_13 = "GS H 2 GS k 67 12 '459697986969'";
    on(HALVES, ean_13).looks_like(&on(SPREAD, ean_13));
}

#[test]
fn models_word_the_text_of_upc_differently() {
    let upc_a = "GS H 2 GS k 0 '12345678904' NUL";
    on("generic-80 quirks.upc-a-hri-adds-zero=true", upc_a).says("0123456789043").holds(&["123456789043"]);
    let upc_e = "GS H 2 GS k 1 '425261' NUL";
    on("generic-80 quirks.upc-e-hri-is-short=true", upc_e).says("425261").holds(&["04252614"]);
}

#[test]
fn a_upc_e_that_does_not_shorten_may_print_all_the_same() {
    let stream = "GS H 2 GS k 66 12 '012345678901'";
    let printed = on("generic-80 quirks.shortens-any-upc-e=true quirks.upc-e-hri-is-short=true", stream);
    printed.says("123450").holds(&["01234501"]).reports(SymbolBadData);
    assert_eq!(printed.job.report().diagnostics().len(), 1);
    on(GENERIC, stream).holds(&[]).reports(SymbolBadData);
}

#[test]
fn a_rejected_bar_code_may_feed_its_height() {
    let feeding = "generic-80 quirks.feeds-rejected-bar-code=true";
    for rejected in ["GS k 0 '123456' NUL", "GS k 2 '123456' NUL", "GS k 3 '123456' NUL", "GS k 71 3 '123'"] {
        on(feeding, &format!("{rejected} x LF")).fed(162 + 30).says("x").reports(SymbolBadData);
        on(GENERIC, &format!("{rejected} x LF")).fed(30);
    }
    on(feeding, "GS k 73 '6123456123456' LF").fed(162 + 30).says("23456123456");
}

#[test]
fn automatic_pdf417_may_take_every_column_that_fits() {
    let filling = "generic-80 quirks.pdf417-fills-width=true";
    let symbol = "GS ( k [ '0P0' 'Tea' ] GS ( k [ '0Q0' ]";
    // Seven columns and the frame are 188 modules of 3 dots, in the three rows that every symbol has.
    on(filling, symbol).places(&[[0, 0, 564, 27]]);
    on(filling, &format!("GS W =512 {symbol}")).places(&[[0, 0, 462, 27]]);
    let three_columns = format!("GS ( k [ '0A' 3 ] {symbol}");
    on(filling, &three_columns).looks_like(&on(GENERIC, &three_columns));
}

#[test]
fn a_qr_model_that_the_printer_lacks_scans_the_same() {
    let symbol = "GS ( k [ '1P0' 'Tea' ] GS ( k [ '1Q0' ]";
    for (model, number) in [(BIXOLON, 51), (T88, 48), ("xprinter-xp-n160ii", 49)] {
        let printed = on(model, &format!("GS ( k [ '1A' {number} 0 ] {symbol}"));
        printed.looks_like(&on(model, symbol)).reports(NoEffect).is_sound();
    }
}

#[test]
fn the_models_in_the_photos_have_their_keys() {
    on(T20, "GS H 2 GS k 68 7 '8796896'").looks_like(&on(HALVES, "GS H 2 GS k 68 7 '8796896'"));
    on(T20, "GS H 2 GS k 66 12 '012345678901'").says("123450");
    on(T20, "GS ( k [ '0P0' 'Tea' ] GS ( k [ '0Q0' ]").places(&[[0, 0, 564, 27]]);
    on(T88, "GS k 0 '123456' NUL x LF").fed(162 + 30);
    on("aures-odp-333", "GS H 2 GS k 2 '1234567890265' NUL").places(&[[0, 0, 285, 162], [12, 162, 260, 24]]);
    on("xprinter-xp-n160ii", "GS H 2 GS k 0 '12345678904' NUL").says("0123456789043");
    let both = "GS k 2 '400638133393' NUL LF GS ( k [ '1P0' 'Tea' ] GS ( k [ '1Q0' ]";
    for model in ["netum-nt-5890k", "zjiang-pos-5890"] {
        on(model, both).holds(&["4006381333931", "Tea"]);
    }
}
