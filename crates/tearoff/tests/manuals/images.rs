//! Bands, raster images, buffered graphics and the watermark.

use tearoff::Rule::*;
use tearoff_raster::Rect;

use crate::support::*;

const STYLES: &str = "ESC ! 0xB9 ESC G 1 GS B 1 ESC V 1 ESC SP 5";
/// Stores a solid square of 8 dots as NV image 1, and as the downloaded image.
const STORED: &str = "FS q 1 =1 =1 255*8 GS * 1 1 255*8";
const RASTER: &str = "GS v '0' 0 =1 =8 255*8";
const GRAPHICS: &str = "GS ( L [ 48 112 48 1 1 49 =8 =8 255*8 ] GS ( L [ 48 50 ]";

#[test]
fn band_bits_run_down_from_the_high_one() {
    for model in MANUALS {
        on(model, "ESC * 0 =2 0x80 0x01 LF").inks(&[[0, 0, 2, 3], [2, 21, 2, 3]]);
        on(model, "ESC * 1 =2 0x80 0x01 LF").inks(&[[0, 0, 1, 3], [1, 21, 1, 3]]);
        on(model, "ESC * 32 =1 0 0x80 0x01 LF").inks(&[[0, 8, 2, 1], [0, 23, 2, 1]]);
        on(model, &format!("{STYLES} ESC * 33 =1 0 0x80 0x01 LF")).inks(&[[0, 8, 1, 1], [0, 23, 1, 1]]);
        on(model, "ESC { 1 ESC a 2 ESC * 33 =1 0x80 0 0 LF").inks(&[[0, 23, 1, 1]]);
    }
}

#[test]
fn a_bad_band_header_spills() {
    on(POSIFLEX, "ESC * 20 'abc' LF").says("abc").reports(BadParameter);
    on(SNBC, "ESC * 0 0 4 'abc' LF").says("abc").reports(BadParameter);
}

#[test]
fn the_excess_of_a_band_is_dropped() {
    for (model, width) in [(SNBC, 592), (POSIFLEX, 512), (BIXOLON, 512)] {
        on(model, "■ ESC * 1 =700 255*700 ■ LF").inks(&[[0, 0, width, 24], [0, 30, 12, 24]]).says("").reports(Clipped);
    }
}

#[test]
fn posiflex_widens_the_area_for_bit_images() {
    let narrow = |image| format!("{STORED} GS L =10 GS W =4 {image} ESC a 2 {RASTER}");
    on(POSIFLEX, &narrow("ESC * 1 =8 255*8 LF")).inks(&[[10, 0, 8, 24], [10, 30, 4, 8]]);
    on(SNBC, &narrow("ESC * 1 =8 255*8 LF")).inks(&[[10, 0, 4, 24], [10, 30, 4, 8]]);
    for image in ["GS / 0", "FS p 1 0"] {
        on(POSIFLEX, &narrow(image)).inks(&[[10, 0, 8, 8], [10, 8, 4, 8]]);
        on(SNBC, &narrow(image)).inks(&[[10, 0, 4, 16]]).reports(Clipped);
    }
    on(POSIFLEX, "GS L =500 ESC * 1 =30 255*30 LF").inks(&[[482, 0, 30, 24]]);
    on(POSIFLEX, "GS W =0 GS v '0' 0 =1 =1 255 GS v '0' 1 =1 =1 255").inks(&[[0, 0, 1, 1], [0, 1, 2, 1]]);
}

#[test]
fn an_image_at_the_end_of_the_area_is_lost() {
    on(SNBC, &format!("GS W =50 ESC $ =50 {RASTER}")).inks(&[]).fed(8).reports(Clipped);
}

#[test]
fn images_ignore_styles_and_follow_placement() {
    for image in ["GS / 0", "FS p 1 0", RASTER, GRAPHICS] {
        let print = |settings| on(GENERIC, &format!("{STORED} ESC '3' 99 {settings} {image}"));
        print(STYLES).inks(&[[0, 0, 8, 8]]).fed(8);
        print("GS L =11 GS W =101 ESC a 1").inks(&[[57, 0, 8, 8]]);
        print("HT ESC \\ =3").inks(&[[99, 0, 8, 8]]).is_sound();
        on(GENERIC, &format!("{STORED} HT {image} ■ LF")).inks(&[[96, 0, 8, 8], [0, 8, 12, 24]]);
    }
}

#[test]
fn upside_down_mode_turns_only_stored_images() {
    for (image, x) in [("GS / 0", 568), ("FS p 1 0", 568), (RASTER, 0), (GRAPHICS, 0), ("GS Q '0' 0 =8 =1 255*8", 0)] {
        on(GENERIC, &format!("{STORED} ESC {{ 1 {image}")).inks(&[[x, 0, 8, 8]]);
    }
}

#[test]
fn images_need_an_empty_line() {
    for image in ["GS / '0'", "FS p 1 '0'", GRAPHICS] {
        on(BIXOLON, &format!("{STORED} ■ {image} LF")).inks(&[[0, 0, 12, 24]]).reports(MidLineCommand);
    }
    on(BIXOLON, "A GS v '0' '0' 'BC' LF").says("ABC").reports(MidLineCommand);
}

#[test]
fn the_ranges_of_raster_images() {
    on(SNBC, "GS v '0' 0 =129 =1 255*129").inks(&[[0, 0, 592, 1]]);
    for header in ["4", "0 =0", "0 =129", "0 =1 =4096"] {
        on(BIXOLON, &format!("GS v '0' {header} A LF")).says("A").reports(BadParameter);
    }
}

#[test]
fn graphics_wait_for_function_50() {
    let store = "GS ( L [ 48 112 48 2 1 49 =3 =2 255 255 ]";
    on(BIXOLON, store).inks(&[]).reports(UnprintedData);
    on(BIXOLON, &format!("{store} GS ( L [ 48 2 ] GS ( L [ 48 50 ]")).inks(&[[0, 0, 6, 2]]).fed(2);
    on(BIXOLON, &format!("{store} ESC @ GS ( L [ 48 50 ]")).inks(&[]);
    on(BIXOLON, "GS '8' L 11 0 0 0 48 112 48 1 2 49 =8 =1 255 GS ( L [ 48 50 ]").inks(&[[0, 0, 8, 2]]);
}

#[test]
fn a_bad_graphics_block_is_skipped_whole() {
    for block in
        ["48 3 1 49 =8 =1 x", "48 1 1 50 =8 =1 x", "52 1 1 49 =8 =1 x", "48 1 1 49 =8 =2 x", "48 1 2 49 =8 =832 65*832"]
    {
        on(BIXOLON, &format!("GS ( L [ 48 112 {block} ] GS ( L [ 48 50 ] LF")).inks(&[]).reports(BadParameter);
    }
}

/// The black dots in a multi-tone square of 256 dots, in which these planes are solid.
fn ink_of_planes(planes: &[u8]) -> u32 {
    let mut stream = String::new();
    for plane in planes {
        stream += &format!("GS ( L [ 48 112 52 1 1 {plane} =16 =16 255*32 ] ");
    }
    stream += "GS ( L [ 48 50 ]";
    count_ink(&on(T88, &stream).dots())
}

#[test]
fn tones_are_weighted_from_the_first_plane() {
    assert_eq!(ink_of_planes(&[49, 50, 51, 52]), 256);
    assert_eq!(ink_of_planes(&[49]), 256 * 8 / 15);
    assert_eq!(ink_of_planes(&[50]), 256 * 4 / 15);
    assert_eq!(ink_of_planes(&[52]), 256 / 15);
    on(T88, "ESC L GS ( L [ 48 112 52 1 1 49 =8 =8 255*8 ] FF").inks(&[]).reports(WrongMode);
}

#[test]
fn a_bmp_file_runs_up_unless_its_height_is_negative() {
    for (height, row) in [("2 0 0 0", 1), ("254 255 255 255", 0)] {
        let header = format!("'BM' 70 0*7 62 0 0 0 40 0 0 0 8 0 0 0 {height} =1 =1 0*4 8 0*11 2 0*7");
        let file = format!("{header} 0*4 255 255 255 0 0x0F 0*3 0xFF 0*3");
        on(T88, &format!("GS D 48 83 48 'B1' 48 49 {file} GS ( L [ 48 85 'B1' 1 1 ]")).inks(&[[0, row, 4, 1]]);
    }
    on(T88, "GS D 48 67 48 'B1' 48 49 'BM' 30 0 0 0 65*24 LF").inks(&[]).reports(BadParameter);
}

#[test]
fn the_snbc_manuals_watermark() {
    // Doubled, at the left, with 0x40 of every 256 dots, from the first thing printed.
    let dots = on(SNBC, &format!("{STORED} 0x1D 0x7B 0x77 0x02 0x01 0x00 0x22 0x40 0x01 ESC J 10 SP ESC J 32")).dots();
    assert_eq!(count_ink(&dots), 16 * 32 / 4);
    assert!(Rect::new(0, 10, 16, 32).contains(dots.ink_box(dots.bounds()).unwrap()));
}

#[test]
fn the_watermark_is_switched_at_the_start_of_a_line() {
    let print = |rest| on(SNBC, &format!("{STORED} GS {{ w 2 0 2 0x11 255 1 {rest}"));
    print("ESC J 4 GS { w 1 ESC J 10 GS { w 0 ESC J 4 ESC @ LF").inks(&[[584, 0, 8, 4], [584, 14, 8, 4]]);
    print("ESC L ESC W =0 =0 =9 =9 FF").inks(&[]);
    print("SP GS { w 1 LF").reports(MidLineCommand);
    on(SNBC, "GS { w 2 0 0 0x11 32 1 LF").inks(&[]).reports(UndefinedImage);
    on(SNBC, "GS { w 2 0 0 0x71 A LF").says("A").reports(BadParameter);
}

#[test]
fn after_text_a_model_may_print_an_images_m_too() {
    let spilling = T88;
    on(spilling, "A GS / 48 B LF").says("A0B");
    on(spilling, "A GS v '0' 49 'BC' LF").says("A1BC");
    on(GENERIC, "A GS / 48 B LF").says("AB");
}
