//! Which commands each model has, and what becomes of the others.

use tearoff::Rule::*;

use crate::support::*;

/// A valid use of each command that all three manuals describe, in an order in which none prints text.
const COMMON: &str = "FS q 1 =1 =1 0*8 FS p 1 '0' HT LF CR DLE EOT 1 DLE ENQ 1 ESC SP '0' ESC ! '0' ESC $ =48 ESC \\ =48 LF \
    ESC % '0' ESC & 3 A A 1 'abc' ESC ? A ESC * 0 =1 x ESC - '1' ESC '2' ESC '3' '0' ESC D '0' NUL ESC E '0' ESC G '0' \
    ESC J '0' ESC M '0' ESC R 1 ESC V '0' ESC a '0' ESC c '3' '0' ESC c '4' '0' ESC c '5' '0' ESC d '0' ESC p '000' \
    ESC t 1 ESC { '0' GS ! '0' GS * 1 1 'abcdefgh' GS / '0' GS : GS B '0' GS : GS ^ 1 '0' 0 GS H '0' GS I '1' \
    GS L =48 GS W =400 GS V '1' GS V 66 '0' GS a '0' GS f '0' GS h '0' GS w 2 GS k 4 A NUL GS k 69 1 A GS r '1' \
    GS v '0' '0' =1 =1 x ESC L ESC T '0' ESC W =48 =48 =99 =99 GS $ =48 GS \\ =1 CAN ESC FF FF ESC L ESC S ESC @";

#[test]
fn every_command_of_each_manual_is_obeyed() {
    let snbc = "DLE DC4 1 0 1 ESC = 1 ESC c '0' 0x99 GS FF FS g '1' 0 0*4 [ x ] FS g '2' 0 0*4 =48 GS P '00' \
        GS p 1 2 0 0 2 6 GS q 1 GS k 10 A NUL GS k 75 1 A GS { w 2 0 0 0x11 '0' 1 GS { w 1 FS ! '0' FS & FS - '0' FS . \
        FS '2' 0xFE 0xA1 65*72 FS C '0' FS S '00' FS W '0'";
    let bixolon = "DLE DC4 1 0 1 ESC = 1 ESC i ESC m ESC v BS M 0 A BS V '0' BS ^ P '0' 1 '0' BS ^ P '1' \
        GS ( L [ '00' ] GS ( L [ '03' ] GS ( L [ '0C0AA' 1 =8 =1 '1x' ] GS ( L [ '0EAA' 1 1 ] GS ( L [ '0@KC' ] ACK \
        GS ( L [ '0BAA' ] GS ( L [ '0ACLR' ] GS '8' L 11 0 0 0 '0p0' 1 1 '1' =8 =1 x GS ( L [ '02' ] \
        GS ( k [ '0A' 0 ] GS ( k [ '0B' 0 ] GS ( k [ '0C' 2 ] GS ( k [ '0D' 2 ] GS ( k [ '0E01' ] GS ( k [ '0F' 1 ] \
        GS ( k [ '0P0x' ] GS ( k [ '0Q0' ] GS ( k [ '1A1' 0 ] GS ( k [ '1C' 2 ] GS ( k [ '1E1' ] GS ( k [ '1P0x' ] \
        GS ( k [ '1Q0' ]";
    for (model, own) in [(SNBC, snbc), (POSIFLEX, "GS P '00' GS b '1'"), (BIXOLON, bixolon)] {
        on(model, &format!("{COMMON} {own} LF")).is_sound().says("");
    }
    for (model, test) in [(SNBC, 1), (SNBC, 2), (SNBC, 3), (BIXOLON, 1), (BIXOLON, 2)] {
        on(model, &format!("GS ( A [ 0 {test} ]")).is_sound();
    }
}

#[test]
fn every_code_page_of_each_manual_is_drawn() {
    let mut bixolon_pages = vec![47, 255];
    for range in [0..=5, 16..=19, 21..=31, 33..=42] {
        bixolon_pages.extend(range);
    }
    let high_bytes: String = (128..=255).map(|byte| format!("{byte} LF ")).collect();
    for (model, pages) in
        [(POSIFLEX, vec![0, 1, 2, 3, 4, 5, 17, 19, 255]), (SNBC, vec![16, 18]), (BIXOLON, bixolon_pages)]
    {
        for page in pages {
            on(model, &format!("ESC t {page} {high_bytes}")).is_sound();
        }
    }
}

#[test]
fn a_command_that_the_model_lacks_loses_two_bytes() {
    for (model, command, text) in [
        (SNBC, "GS b A", "A"),
        (SNBC, "ESC i", ""),
        (SNBC, "GS ( L [ '02' ]", "L02"),
        (POSIFLEX, "FS & FS S 'AB'", "AB"),
        (POSIFLEX, "ESC c '0' A", "0A"),
        (BIXOLON, "GS P 'AB'", "AB"),
        (BIXOLON, "FS g '2' A", "2A"),
        (T88, "ESC B 'AB'", "AB"),
    ] {
        on(model, &format!("{command} LF")).says(text).reports(UnsupportedCommand);
    }
}

#[test]
fn only_generic_and_epson_printers_skip_an_unknown_block() {
    for (model, text) in [(GENERIC, ""), (T20, ""), (BIXOLON, "Xab")] {
        for prefix in ["ESC", "FS", "GS"] {
            on(model, &format!("{prefix} ( X [ 'ab' ] LF")).says(text).reports(UnknownCommand);
        }
    }
}

#[test]
fn an_undefined_control_byte_is_dropped_alone() {
    on(SNBC, "A SOH B BS C DLE D 0x1F E LF").says("ABCDE");
}
