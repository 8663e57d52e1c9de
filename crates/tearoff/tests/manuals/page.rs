//! Page mode.

use tearoff::Rule::*;

use crate::support::*;

/// Prints a page whose area is 200 by 100 units.
fn page(model: &str, content: &str) -> Printed {
    on(model, &format!("ESC L ESC W =0 =0 =200 =100 {content} FF"))
}

#[test]
fn the_default_area_and_the_largest() {
    for (model, width, longest) in
        [(GENERIC, 576, 2400), (SNBC, 592, 1662), (POSIFLEX, 512, 1662), (BIXOLON, 512, 1662)]
    {
        on(model, "ESC L ESC T 2 ■ FF").inks(&[[width - 12, 807, 12, 24]]).fed(831);
        let trimmed = on(model, "ESC L ESC W =100 =100 =9000 =9000 ESC T 2 ■ FF");
        trimmed.inks(&[[width - 12, longest - 24, 12, 24]]).is_sound();
    }
}

#[test]
fn an_empty_area_or_one_off_the_page_is_ignored() {
    for area in ["=0 =0 =0 =65", "=0 =0 =65 =0", "=592 =0 =65 =65", "=0 =1662 =65 =65"] {
        page(SNBC, &format!("■ ESC W {area} ■")).inks(&[[0, 0, 24, 24]]).fed(100).reports(BadParameter);
    }
}

#[test]
fn area_and_direction_may_be_set_beforehand() {
    for model in [SNBC, POSIFLEX] {
        on(model, "ESC W =10 =0 =90 =50 ESC T 3 ■ LF ESC L ■ FF").inks(&[[0, 0, 12, 24], [76, 30, 24, 12]]).fed(80);
    }
}

#[test]
fn area_and_direction_return_to_the_corner() {
    page(SNBC, "LF HT ESC T 0 ■").inks(&[[0, 0, 12, 24]]);
    page(SNBC, "LF HT ESC W =5 =6 =50 =50 ■").inks(&[[5, 6, 12, 24]]).fed(56);
    page(SNBC, "LF ESC L ■").inks(&[[0, 30, 12, 24]]).reports(NoEffect);
}

#[test]
fn what_outlasts_a_page() {
    let twice = |model, ending| on(model, &format!("ESC L ESC W =0 =0 =200 =100 ESC T 2 {ending} ESC L ■ FF"));
    twice(SNBC, "FF").inks(&[[580, 907, 12, 24]]);
    twice(POSIFLEX, "FF").inks(&[[188, 176, 12, 24]]);
    twice(SNBC, "■ ESC S").inks(&[[580, 807, 12, 24]]);
    twice(POSIFLEX, "■ ESC @").inks(&[[0, 0, 12, 24]]).fed(831);
    on(POSIFLEX, "ESC L ESC W =0 =0 =200 =40 GS ! 0x10 HT FF ■ LF").inks(&[[0, 40, 24, 24]]).does(&[]);
}

#[test]
fn line_settings_wait_for_standard_mode() {
    for (command, cell) in [
        ("ESC V 1", [0, 100, 24, 12]),
        ("ESC a 2", [580, 100, 12, 24]),
        ("ESC { 1", [580, 100, 12, 24]),
        ("GS L =70", [70, 100, 12, 24]),
        ("GS W =50 ESC a 2", [38, 100, 12, 24]),
    ] {
        on(SNBC, &format!("ESC L ESC W =0 =0 =200 =100 {command} ■ FF ■ LF")).inks(&[[0, 0, 12, 24], cell]);
        on(SNBC, &format!("{command} ESC L ■ FF")).inks(&[[0, 0, 12, 24]]);
    }
}

#[test]
fn each_mode_keeps_its_spacing() {
    let stream = "ESC SP 1 ESC '3' 40 ESC L ESC W =0 =0 =200 =100 ESC SP 2 ESC '3' 50 FF ■ LF ESC L LF ■ FF";
    on(SNBC, stream).inks(&[[0, 100, 13, 24], [0, 190, 14, 24]]);
    let tabs = "ESC SP 8 ESC D 5 0 HT ■ LF ESC L HT ■ FF";
    on(SNBC, tabs).inks(&[[100, 0, 20, 24], [60, 30, 12, 24]]);
}

#[test]
fn a_quarter_turn_swaps_the_motion_units() {
    // Across the paper a unit is a dot, and along it half a dot.
    let content = "ESC SP 4 ESC $ =20 ESC \\ =20 GS $ =40 ■ ESC '3' 30 LF ESC J 10 GS \\ =10 ■";
    let print = |direction| on(BIXOLON, &format!("ESC L ESC W =0 =0 =200 =400 ESC T {direction} {content} FF"));
    print(0).inks(&[[40, 0, 16, 24], [0, 34, 16, 24]]);
    print(3).inks(&[[156, 20, 24, 14], [106, 0, 24, 14]]);
    print(1).inks(&[[20, 166, 24, 14], [70, 186, 24, 14]]);
}

#[test]
fn vertical_moves_keep_the_column_and_stay_in_the_area() {
    page(SNBC, "■ GS $ =60 ■ GS \\ =-10 ■").inks(&[[0, 0, 12, 24], [12, 37, 12, 24], [24, 27, 12, 24]]);
    page(POSIFLEX, "GS $ =60 ■").inks(&[[0, 40, 12, 24]]);
    page(SNBC, "GS $ =101 GS \\ =-30 GS \\ =90 ■").inks(&[[0, 0, 12, 24]]).reports(BadParameter);
    on(SNBC, "GS $ =60 GS \\ =60 ESC FF ■ CAN LF").inks(&[[0, 0, 12, 24]]).fed(30).reports(WrongMode);
}

#[test]
fn feeds_only_move_the_position() {
    page(SNBC, "■ ESC J 25 ■ ESC d 2 ■")
        .inks(&[[0, 0, 12, 24], [0, 25, 12, 24], [0, 85, 12, 15]])
        .fed(100)
        .reports(Clipped);
    page(SNBC, "■ ESC J 5 ■").inks(&[[0, 0, 12, 48]]);
}

#[test]
fn tall_text_grows_upward_and_may_overlap() {
    page(SNBC, "GS ! 1 ■").inks(&[[0, 0, 12, 24]]).reports(Clipped);
    page(SNBC, "■ LF GS ! 0x11 ■ LF GS ! 0 ■").inks(&[[0, 0, 12, 24], [0, 6, 24, 48], [0, 60, 12, 24]]);
}

#[test]
fn a_character_wraps_with_its_spacing() {
    page(SNBC, "ESC SP 60 ■■■").inks(&[[0, 0, 144, 24], [0, 30, 72, 24]]).reports(LineWrap);
}

#[test]
fn a_band_wraps_only_from_a_full_line() {
    page(GENERIC, "ESC * 1 =210 255*210 ESC * 1 =5 255*5").inks(&[[0, 0, 200, 24], [0, 30, 5, 24]]);
    on(T88, "GS W =200 ESC * 1 =200 255*200 ESC * 1 =5 255*5 LF").inks(&[[0, 0, 200, 24]]);
}

#[test]
fn the_snbc_manuals_downloaded_image() {
    page(SNBC, "GS * 1 6 255*48 ESC T 0 ESC '3' 24 LF GS / 1 ESC '2'").inks(&[[0, 0, 16, 48]]);
    page(SNBC, "GS * 1 6 255*48 GS / 1").inks(&[[0, 0, 16, 24]]).reports(Clipped);
}

#[test]
fn a_bar_code_stands_on_the_baseline_and_moves_the_position() {
    let printed = page(SNBC, "GS $ =59 A GS h 40 GS H 2 GS k 68 7 '2012345' B");
    printed.places(&[[0, 36, 12, 24], [12, 20, 134, 40], [31, 60, 96, 24], [146, 36, 12, 24]]);
    page(SNBC, "GS w 3 GS k 68 7 '2012345' ■").inks(&[[0, 0, 12, 24]]).reports(SymbolTooWide);
}

#[test]
fn a_raster_image_leaves_the_position() {
    page(GENERIC, "GS $ =50 GS v '0' 0 =1 =8 255*8 GS \\ =30 ■").inks(&[[0, 43, 8, 8], [0, 60, 12, 24]]);
}

#[test]
fn cancel_erases_the_area_or_the_whole_page() {
    let content = "■■■■ ESC W =24 =0 =100 =100 ■ CAN ■";
    page(SNBC, content).inks(&[[0, 0, 24, 24], [36, 0, 12, 24]]);
    page(POSIFLEX, content).inks(&[[36, 0, 12, 24]]);
    page(BIXOLON, content).inks(&[[36, 0, 12, 24]]);
    page(POSIFLEX, "■ ESC FF CAN ■").inks(&[[0, 0, 12, 24], [12, 100, 12, 24]]);
}

#[test]
fn a_page_reaches_the_lowest_area_that_holds_data() {
    page(SNBC, "ESC W =0 =0 =50 =40 ■").fed(40);
    page(SNBC, "■ ESC W =0 =0 =50 =40").fed(100);
    page(SNBC, "■ ESC W =0 =150 =50 =40").fed(190);
}

#[test]
fn some_commands_need_standard_mode() {
    let image = "FS q 1 =1 =1 255*8";
    on(BIXOLON, &format!("{image} ESC L FS p 1 0 FF")).inks(&[[0, 13, 8, 8]]);
    on(POSIFLEX, &format!("{image} ESC L FS p 1 0 FF")).inks(&[]).reports(WrongMode);
    on(BIXOLON, &format!("ESC L {image} FF FS p 1 0")).inks(&[]).reports(WrongMode).reports(UndefinedImage);
    page(POSIFLEX, "FS q 1 =1 =1 'abcdefgh'").says("abcdefgh");
    page(POSIFLEX, "ESC E 1 ESC G 1 H").looks_like(&page(POSIFLEX, "H"));
    page(SNBC, "GS ( A [ 0 2 ] FS g '1' 0 0*4 [ 'x' ] FS g '2' 0 0*4 =1")
        .inks(&[])
        .replies("_ SP NUL")
        .reports(WrongMode);
    let graphics = "GS ( L [ 48 67 48 'AA' 1 =8 =1 49 255 ] GS ( L [ 48 69 'AA' 1 1 ]";
    page(BIXOLON, graphics).inks(&[]).reports(WrongMode);
    page(T88, graphics).inks(&[[0, 20, 8, 1]]);
    page(BIXOLON, "GS ( L [ 48 50 ]").reports(WrongMode);
}

#[test]
fn lines_and_boxes_take_their_ends_as_dots() {
    page(GENERIC, "GS ( Q [ 48 =10 =20 =59 =20 1 2 48 ]").inks(&[[10, 20, 50, 2]]);
    let sides = [[10, 20, 50, 1], [10, 49, 50, 1], [10, 20, 1, 30], [59, 20, 1, 30]];
    page(GENERIC, "GS ( Q [ 49 =10 =20 =59 =49 1 1 48 48 1 ]").inks(&sides);
    page(GENERIC, "GS ( Q [ 48 =0 =0 =9 =9 1 1 48 ]").inks(&[]).reports(BadParameter);
    on(GENERIC, "GS ( Q [ 48 =0 =0 =9 =0 1 1 48 ] LF").inks(&[]).reports(WrongMode);
    on(GENERIC, "GS ( P [ 48 =0 =50 =0 1 ] ESC L FF").fed(831).reports(BadParameter);
}
