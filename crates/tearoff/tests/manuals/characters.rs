//! Code pages, international sets, user-defined characters and Kanji.

use tearoff::Rule::*;
use tearoff_raster::{Bitmap, Rect};

use crate::support::*;

/// Makes `A` a solid bar two dots wide.
const BAR: &str = "ESC & 3 A A 2 255*6";

#[test]
fn each_maker_numbers_its_code_pages() {
    on(SNBC, "ESC t 16 0x80 ESC t 17 0x80 ESC t 18 0x85 ESC t 19 0xD5 ESC t 255 0x80 A LF").says("€Аů€ A");
    on(POSIFLEX, "ESC t 1 0xB1 ESC t 3 0x84 ESC t 4 0x84 ESC t 5 0x9B LF").says("ｱãÂø");
    on(BIXOLON, "ESC t 21 0x80 ESC t 24 0xE1 ESC t 25 0xF0 ESC t 26 0xE0 ESC t 28 0xC0 ESC t 29 0x80 LF")
        .says("אαğąАΑ");
    on(BIXOLON, "ESC t 30 0x80 ESC t 33 0xE0 ESC t 36 0x80 ESC t 37 0xD5 ESC t 38 0xE1 ESC t 41 0xF0 LF")
        .says("Ćאђ€αđ");
    on("posiflex-pp6800 code-pages.255=cp869", "ESC t 255 0xD6 LF").says("α");
    on("generic-80 code-page=17", "ESC t 0 ESC @ 0x80 LF").says("А");
}

#[test]
fn a_code_page_that_the_model_lacks_is_ignored() {
    for (model, page) in [(SNBC, 6), (POSIFLEX, 16), (POSIFLEX, 18), (BIXOLON, 20), (BIXOLON, 32)] {
        on(model, &format!("ESC t 17 ESC t {page} 0x80 LF")).says("А").reports(BadParameter);
    }
}

#[test]
fn international_sets() {
    let sets = [
        "#$@[\\]^`{|}~",
        "#$à°ç§^`éùè¨",
        "#$§ÄÖÜ^`äöüß",
        "£$@[\\]^`{|}~",
        "#$@ÆØÅ^`æøå~",
        "#¤ÉÄÖÅÜéäöåü",
        "#$@°\\é^ùàòèì",
        "₧$@¡Ñ¿^`¨ñ}~",
        "#$@[¥]^`{|}~",
        "#¤ÉÆØÅÜéæøåü",
        "#$ÉÆØÅÜéæøåü",
        "#$á¡Ñ¿é`íñóú",
        "#$á¡Ñ¿éüíñóú",
        "#$@[₩]^`{|}~",
    ];
    let print = |model, number| on(model, &format!("ESC R {number} '{}' LF", sets[0]));
    for (number, set) in sets.iter().enumerate() {
        for model in MANUALS {
            print(model, number).says(set).is_sound();
        }
    }
    print(POSIFLEX, 15).says("#$ŽŠĐĆČžšđćč");
    print(T88, 15).says("#¥@[\\]^`{|}~");
    for model in MANUALS {
        print(model, 14).says(sets[0]).reports(BadParameter);
    }
}

#[test]
fn the_posiflex_manuals_font_a_character() {
    let columns = "0x04 0x7E 0x40 0x08 0x81 0x20 0x10 0x81 0x10 0x08 0x81 0x08 0x04 0x7E 0x04 0 0 0x04 \
                   0x04 0x7E 0x04 0x08 0x81 0x08 0x10 0x81 0x10 0x08 0x81 0x20 0x04 0x7E 0x40 0 0 0";
    let dots = on(POSIFLEX, &format!("ESC & 3 A A 12 {columns} ESC % 1 A LF")).dots();
    let data = bytes(columns);
    // A column is three bytes, and the high bit of each is its top dot.
    let is_inked = |x: i32, y: i32| {
        let byte = data[(x * 3 + y / 8) as usize];
        byte & (0x80 >> (y % 8)) != 0
    };
    let expected = Bitmap::from_fn(12, 24, is_inked);
    assert_eq!(dots.cropped(Rect::new(0, 0, 12, 24)), expected);
}

#[test]
fn user_characters_keep_their_cell_and_take_styles() {
    on(POSIFLEX, &format!("{BAR} ESC % 1 A A LF")).inks(&[[0, 0, 2, 24], [12, 0, 2, 24]]).says("AA");
    on(POSIFLEX, &format!("{BAR} ESC % 1 GS ! 0x11 ESC - 1 A LF")).inks(&[[0, 0, 4, 48], [0, 47, 24, 1]]);
    on(POSIFLEX, &format!("{BAR} ESC % 1 GS B 1 A LF")).inks(&[[2, 0, 10, 24]]);
    on(POSIFLEX, &format!("{BAR} ESC & 3 A B 1 255*3 0 ESC % 1 B A LF")).inks(&[[12, 0, 1, 24]]);
    on(POSIFLEX, &format!("{BAR} ESC % 1 ESC % 2 A LF")).looks_like(&on(POSIFLEX, "A LF"));
}

#[test]
fn each_font_has_its_own_user_characters() {
    on(SNBC, &format!("ESC M 1 {BAR} ESC % 1 A LF")).inks(&[[0, 0, 2, 17]]);
    on(POSIFLEX, &format!("ESC M 1 {BAR} ESC % 1 A LF")).inks(&[[0, 0, 2, 16]]);
    on(BIXOLON, &format!("{BAR} ESC % 1 ESC M 1 A LF")).looks_like(&on(BIXOLON, "ESC M 1 A LF"));
    on(BIXOLON, &format!("{BAR} ESC % 1 ESC M 1 ESC ? A ESC M 0 A LF")).inks(&[[0, 0, 2, 24]]);
}

#[test]
fn the_ranges_of_user_characters() {
    on(SNBC, "ESC & 3 DEL DEL 24 255*72 ESC M 2 DEL LF").inks(&[[0, 0, 24, 24]]);
    on(SNBC, "ESC & 3 A A 0 B LF").says("B").reports(BadParameter);
    for definition in ["2", "3 DEL", "3 B A", "3 A A 13"] {
        on(BIXOLON, &format!("ESC & {definition} 'xy' LF")).says("xy").reports(BadParameter);
    }
    on(BIXOLON, "ESC M 1 ESC & 3 A A 10 'xy' LF").says("xy").reports(BadParameter);
    on(BIXOLON, "ESC & 3 A B 1 255*3 13 ESC % 1 A LF").inks(&[[0, 0, 1, 24]]).reports(BadParameter);
}

#[test]
fn what_clears_user_characters() {
    let print = |model, clearing| on(model, &format!("{BAR} {clearing} ESC % 1 A LF"));
    for clearing in ["ESC @", "GS * 1 1 0*8", "FS q 1 =1 =1 0*8"] {
        print(SNBC, clearing).inks(&[[0, 0, 2, 24]]);
        for model in [POSIFLEX, BIXOLON] {
            print(model, clearing).looks_like(&on(model, "A LF"));
        }
    }
    for model in MANUALS {
        print(model, "ESC ? A").looks_like(&on(model, "A LF"));
    }
    on(SNBC, &format!("{BAR} ESC % 1 ESC @ A LF")).looks_like(&on(SNBC, "A LF"));
}

/// Turns Kanji mode on, and makes FE A1 a solid cell.
const KANJI: &str = "FS & FS '2' 0xFE 0xA1 255*72";

fn kanji(modes: &str) -> Printed {
    on(SNBC, &format!("{KANJI} {modes} 0xFE 0xA1 LF"))
}

#[test]
fn kanji_have_their_own_size() {
    for (modes, width, height) in [
        ("FS ! 4", 48, 24),
        ("FS ! 8", 24, 48),
        ("FS W 1", 48, 48),
        ("FS ! 12 FS W 2", 24, 24),
        ("FS W 1 GS ! 0x20", 72, 24),
        ("GS ! 0x22 FS ! 4", 48, 24),
        ("ESC ! 0x31", 24, 24),
        ("GS ! 0x11 ESC ! 0", 48, 48),
    ] {
        kanji(modes).inks(&[[0, 0, width, height]]);
    }
    on(SNBC, "FS ! 0x8C FS S 9 9 ■ LF").inks(&[[0, 0, 12, 24]]);
}

#[test]
fn kanji_have_their_own_spacing_and_underline() {
    kanji("ESC SP 9 FS S 3 5 FS ! 4 0xFE 0xA1").inks(&[[6, 0, 48, 24], [70, 0, 48, 24]]);
    kanji("GS P 29 0 FS S 2 0 GS P 0 0").inks(&[[14, 0, 24, 24]]);
    on(SNBC, "FS & FS S 3 5 FS - 2 FS - 0 FS ! 0x80 0xFE 0xA2 SP LF").inks(&[[0, 22, 32, 2]]);
    on(SNBC, "FS & ESC - 1 0xFE 0xA2 FS - 1 ESC V 1 0xFE 0xA2 LF").inks(&[]).is_sound();
    on(SNBC, &format!("{KANJI} FS S 7 0 ESC L 0xFE 0xA1 FF")).inks(&[[0, 0, 24, 24]]);
}

#[test]
fn user_kanji_have_their_own_codes() {
    on(SNBC, "FS '2' 0xFD A LF").says("A").reports(BadParameter);
    on(SNBC, "FS '2' 0xFE 0xA0 A LF").says("A").reports(BadParameter);
    on(GENERIC, &format!("{KANJI} FS ? 0xFE 0xA1 0xFE 0xA1 LF")).inks(&[]);
    on(GENERIC, "FS C 1 FS '2' 0xEC 0x40 255*72 0xEC 0x40 LF").inks(&[[0, 0, 24, 24]]);
    for region in ["big5", "euc-kr"] {
        on(&format!("{SNBC} multibyte={region}"), &format!("{KANJI} 0xFE 0xA1 0xFE 0xA2 LF")).inks(&[[0, 0, 24, 24]]);
    }
}

#[test]
fn kanji_mode_is_off_until_asked_for() {
    on(SNBC, "0xB2 0xE8 FS & 0xB2 0xE8 FS . 0xB2 0xE8 LF FS & ESC @ 0xB2 0xE8 LF").says("▓Φ茶▓Φ/▓Φ");
    on(SNBC, "ESC M 51 0xB2 0xE8 LF").says("茶");
    on("snbc-btp-2002np multibyte-at-start=true", "FS . ESC @ 0xB2 0xE8 LF").says("茶");
    on("snbc-btp-2002np multibyte=none", "FS & 0xB2 0xE8 LF").says("▓Φ");
}

#[test]
fn only_a_japanese_model_has_code_systems() {
    on(SNBC, "FS C 1 FS & 0xB2 0xE8 LF").says("茶");
    on("snbc-btp-2002np multibyte=shift-jis", "FS & 'Cc' FS . 'Cc' FS C 49 0x92 0x83 LF").says("茶Cc茶");
    on("generic-80 multibyte=shift-jis multibyte-at-start=true", "FS . 0x92 0x83 LF").says("茶");
}

#[test]
fn bixolon_does_not_reverse_kanji() {
    let korean = "bixolon-srp-330 multibyte=euc-kr multibyte-at-start=true";
    on(korean, "GS B 1 0xC2 0xF7 LF").says("차").looks_like(&on(korean, "0xC2 0xF7 LF"));
    on(SNBC, "FS & GS B 1 0xFE 0xA2 LF").inks(&[[0, 0, 24, 24]]);
}

#[test]
fn utf_8_overrides_the_code_page_until_initialized() {
    on(GENERIC, "FS ( C [ 48 50 ] ESC t 17 'é' LF ESC @ 0x82 LF").says("é/é");
    on(GENERIC, "ESC '9' 1 'é' ESC '9' 3 FS & 0xAF 0xF9 LF").says("é茶");
}

#[test]
fn the_counter_counts_and_pads() {
    on(GENERIC, "GS C '0' 3 1 GS C '1' =9 =4 3 2 GS c SP GS c SP GS c SP GS c SP GS c LF").says("009 009 006 006 009");
    on(GENERIC, "GS C '0' 2 0 GS C '2' =1234 GS c GS c LF").says("3435");
    on(GENERIC, "GS C '0' 3 2 GS C ; ';;0;;7;' GS c GS c LF").says("7 7");
}
