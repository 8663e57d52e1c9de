//! NV images, graphics, user memory, records, settings and the downloaded image.

use tearoff::Rule::*;
use tearoff_raster::{Bitmap, Rect};

use crate::support::*;

/// Makes NV image 1 a solid square of 8 dots.
const SQUARE: &str = "FS q 1 =1 =1 255*8";

/// The functions of `GS ( L` that define graphics.
const DEFINE_NV: u8 = 67;
const DEFINE_DOWNLOADED: u8 = 83;

/// Defines graphics of one row of 8 dots.
fn graphics(function: u8, key: &str) -> String {
    format!("GS ( L [ 48 {function} 48 '{key}' 1 =8 =1 49 255 ] ")
}

#[test]
fn the_posiflex_manuals_images() {
    let half = "0x04 0x7E 0x40 0x08 0x81 0x20 0x10 0x81 0x10 0x08 0x81 0x08 0x04 0x7E 0x04 0 0 0x04 \
                0x04 0x7E 0x04 0x08 0x81 0x08 0x10 0x81 0x10 0x08 0x81 0x20 0x04 0x7E 0x40 0 0 0";
    let small = "0x0F 0xF0 0x10 0x04 0x08 0x02 0x02 0x01 0x08 0x02 0x10 0x04 0x0F 0xF0 0 0";
    let images = format!("FS q 2 =3 =3 {half} {half} =1 =2 {small}");
    let first = on(POSIFLEX, &format!("{images} FS p 1 0")).fed(24).dots();
    assert_eq!(first.cropped(Rect::new(12, 0, 12, 24)), Bitmap::from_columns(12, 24, &bytes(half)));
    let second = [[0, 4, 1, 8], [1, 3, 1, 1], [1, 13, 1, 1], [2, 4, 1, 1], [2, 14, 1, 1], [3, 6, 1, 1], [3, 15, 1, 1]];
    let mirrored = second.map(|[x, y, width, height]| [6 - x, y, width, height]);
    on(POSIFLEX, &format!("{images} FS p 2 0")).inks(&[second, mirrored].concat()).fed(16);
    on(POSIFLEX, &format!("GS * 1 2 {small} GS / 0")).inks(&[second, mirrored].concat());
}

#[test]
fn a_bad_first_image_leaves_the_old_ones() {
    for model in MANUALS {
        for header in ["0", "1 =0", "1 =1024", "1 =1 =289"] {
            on(model, &format!("{SQUARE} FS q {header} FS p 1 0")).inks(&[[0, 0, 8, 8]]).reports(BadParameter);
        }
        on(model, &format!("{SQUARE} FS q 1 =1023 =288 FS p 1 0")).inks(&[[0, 0, 8, 8]]).reports(MemoryFull);
    }
}

#[test]
fn a_bad_later_image_keeps_those_before_it() {
    let stream = "FS q 2 =1 =1 0*8 =1 =1 0*8 FS q 3 =1 =1 255*8 =0 FS p 1 0 FS p 2 0";
    on(SNBC, stream).inks(&[[0, 0, 8, 8]]).fed(8).reports(BadParameter);
}

#[test]
fn each_image_takes_four_bytes_more() {
    // 127 x 129 x 8 + 4 is four bytes short of 128 KiB, and 128 x 128 x 8 + 4 is four over.
    on(SNBC, "FS q 1 =127 =129 0*131064").is_sound();
    on(SNBC, "FS q 1 =128 =128").reports(MemoryFull);
    on(SNBC, "FS q 2 =127 =129 0*131064 =1 =1 FS p 1 0").fed(129 * 8).reports(MemoryFull);
    on(POSIFLEX, "FS q 1 =128 =128 0*131072").is_sound();
}

#[test]
fn nv_writes_need_the_start_of_a_line() {
    on(SNBC, "A FS q 1 =1 =1 'abcdefgh' LF FS p 1 0").says("A").fed(30).reports(MidLineCommand);
    on(SNBC, "A FS g '1' 0 0*4 [ x ] LF FS g '2' 0 0*4 =1").says("A").replies("_ SP NUL").reports(MidLineCommand);
}

#[test]
fn what_defining_nv_images_resets() {
    let print = |model| on(model, &format!("ESC R 2 ESC t 17 GS ! 0x10 {SQUARE} @ 0x80 LF"));
    print(SNBC).says("§А").places(&[[0, 0, 48, 24]]);
    print(POSIFLEX).says("@Ç").places(&[[0, 0, 48, 24]]);
    print(BIXOLON).says("@Ç").places(&[[0, 0, 24, 24]]);
}

#[test]
fn only_nv_memory_outlasts_a_power_cycle() {
    let mut printer = printer(GENERIC);
    let ram = format!("GS * 1 1 255*8 {} GS : A LF GS :", graphics(DEFINE_DOWNLOADED, "DD"));
    send(&mut printer, &format!("{SQUARE} {} FS g '1' 0 0*4 [ x ] {ram}", graphics(DEFINE_NV, "NN")));
    printer.finish();
    printer.power_cycle();
    let prints = "FS p 1 0 GS ( L [ 48 69 'NN' 1 1 ] GS / 0 GS ( L [ 48 85 'DD' 1 1 ] GS ^ 1 0 0";
    assert_eq!(send(&mut printer, &format!("{prints} FS g '2' 0 0*4 =1")), b"_x\0");
    assert_eq!(printer.finish().report().height(), 8 + 1);
}

#[test]
fn what_clears_the_downloaded_image() {
    for clearing in ["ESC @", "ESC & 3 A A 1 0*3", SQUARE] {
        let print = |model| on(model, &format!("GS * 1 1 255*8 {clearing} GS / 0"));
        print(SNBC).inks(&[[0, 0, 8, 8]]);
        print(POSIFLEX).inks(&[]).reports(UndefinedImage);
        print(BIXOLON).inks(&[]).reports(UndefinedImage);
    }
}

#[test]
fn the_size_of_the_downloaded_image() {
    on(SNBC, "GS * 1 200 0*1600 GS / 0").fed(1600);
    on(POSIFLEX, "GS * 32 48 0*12288 GS / 2").fed(768);
    for (model, size) in [(SNBC, "33 32"), (POSIFLEX, "33 48"), (BIXOLON, "1 49")] {
        on(model, &format!("GS * 1 1 0*8 GS * {size} A LF GS / 0")).says("A").fed(38).reports(BadParameter);
    }
}

#[test]
fn user_memory_is_overwritten_and_read_back() {
    let stream =
        format!("FS g '1' 0 =1020 =0 [ 'abcd' ] FS g '1' 0 =1021 =0 [ X ] ESC @ {SQUARE} FS g '2' 0 =1019 =0 =5");
    on(SNBC, &stream).replies("'_ aXcd' NUL").is_sound();
}

#[test]
fn a_bad_write_to_user_memory_spills_and_changes_nothing() {
    for write in ["1", "0 =1024 =0 =1", "0 =1 =0 =1024", "0 =0 =0 =0", "0 =0 =0 =4 x 31"] {
        let stream = format!("FS g '1' 0 0*4 [ 'ab' ] FS g '1' {write} 'yz' LF FS g '2' 0 0*4 =2");
        on(SNBC, &stream).says("yz").replies("'_ab' NUL").reports(BadParameter);
    }
    on(SNBC, "FS g '2' 0 0*4 =81 FS g '2' 0 =1023 =0 =2").replies("").reports(BadParameter);
}

#[test]
fn graphics_are_deleted_by_key_or_all_at_once() {
    /// The numbers of the functions for one kind of memory, and the letter that marks its list of keys.
    struct Functions {
        define: u8,
        list: u8,
        delete_all: u8,
        delete_one: u8,
        tag: char,
    }
    let nv = Functions { define: DEFINE_NV, list: 64, delete_all: 65, delete_one: 66, tag: 'r' };
    let downloaded = Functions { define: DEFINE_DOWNLOADED, list: 80, delete_all: 81, delete_one: 82, tag: 's' };
    for Functions { define, list, delete_all, delete_one, tag } in [nv, downloaded] {
        let define_both = graphics(define, "AA") + &graphics(define, "BB");
        let list = format!("GS ( L [ 48 {list} 'KC' ] ACK");
        let delete_one = format!("GS ( L [ 48 {delete_one} 'AA' ]");
        let delete_all = format!("GS ( L [ 48 {delete_all} 'CLR' ]");
        let stream = format!("{define_both} ESC @ {delete_one} {list} {delete_all} {list}");
        on(T88, &stream).replies(&format!("'7{tag}@BB' NUL '7{tag}@' NUL")).is_sound();
    }
    on(T88, &format!("{} GS ( L [ 48 65 'CLX' ] GS ( L [ 48 69 'AA' 2 2 ]", graphics(DEFINE_NV, "AA")))
        .inks(&[[0, 0, 16, 2]]);
    on(T88, &format!("{} {SQUARE} GS ( L [ 48 69 'AA' 1 1 ]", graphics(DEFINE_NV, "AA"))).reports(UndefinedImage);
}

#[test]
fn bixolon_flushes_its_graphics_and_numbers_them() {
    let stream =
        format!("{SQUARE} {} {} GS ( L [ 48 64 'KC' ] FS p 1 0", graphics(DEFINE_NV, "AA"), graphics(DEFINE_NV, "BB"));
    on(BIXOLON, &stream).replies("'7r@BB' NUL").inks(&[[0, 0, 8, 1]]);
}

#[test]
fn a_long_key_list_waits_for_the_host() {
    let keys: Vec<_> = (10..51).map(|number| number.to_string()).collect();
    let mut printer = printer(T88);
    let definitions: String = keys.iter().map(|key| graphics(DEFINE_NV, key)).collect();
    send(&mut printer, &definitions);
    let first = bytes(&format!("'7rA{}' NUL", keys[..40].concat()));
    assert_eq!(send(&mut printer, "GS ( L [ 48 64 'KC' ]"), first);
    assert_eq!(send(&mut printer, "NAK"), first);
    assert_eq!(send(&mut printer, "ACK NAK ACK NAK"), b"7r@50\x007r@50\0");
    assert_eq!(send(&mut printer, "GS ( L [ 48 64 'KC' ] CAN ACK"), first);
}

#[test]
fn graphics_that_do_not_fit_leave_the_old_ones() {
    let small = "epson-tm-t88v nv-capacity=100";
    let stream =
        format!("{} GS ( L [ 48 67 48 'AA' 1 =8 =93 49 0*93 ] GS ( L [ 48 69 'AA' 1 1 ]", graphics(DEFINE_NV, "AA"));
    let asked = format!("{stream} GS ( L [ 48 0 ] GS ( L [ 48 3 ] GS ( L [ 48 52 ]");
    on(small, &asked).inks(&[[0, 0, 8, 1]]).replies("'70100' NUL '7191' NUL '72100' NUL").reports(MemoryFull);
}

#[test]
fn records_are_stored_listed_and_deleted() {
    let stored = "GS ( C [ 0 1 0 'AA' 'one' ] GS ( C [ 0 49 0 'BB' 'two' ] GS ( C [ 0 0 0 'AA' ]";
    let print = |rest| on("TM-L90", &format!("{stored} {rest}"));
    print("GS ( C [ 0 2 0 'BB' ] ACK GS ( C [ 0 5 0 ] ACK").replies("'7p@two' NUL '7q@BB' NUL");
    print("GS ( C [ 0 3 0 ] GS ( C [ 0 6 0 'CLR' ] GS ( C [ 0 4 0 ]").replies("'7(6' NUL '7)1024' NUL");
    print("GS ( C [ 0 1 0 'BB' 120*1022 ] GS ( C [ 0 2 0 'BB' ]").replies("'7p@two' NUL").reports(MemoryFull);
}

#[test]
fn settings_change_only_in_user_setup_mode() {
    let set = "GS ( E [ 3 1 '12222221' ] GS ( E [ 5 6 =9 ]";
    let read = "GS ( E [ 4 1 ] GS ( E [ 6 6 ]";
    on(T88, &format!("{set} {read}")).replies("'7!00000000' NUL '7' 0x27 '6' US '13' NUL").reports(WrongMode);
    let printed = on(T88, &format!("GS ! 1 GS ( E [ 1 'IN' ] {set} GS ( E [ 2 'OUT' ] {read} ■ LF"));
    printed.replies("'7 ' NUL '7!10000001' NUL '7' 0x27 '6' US '9' NUL").inks(&[[0, 0, 12, 24]]);
    on(T88, "GS ( E [ 1 'IN' ] GS ( E [ 5 6 9 ]").reports(BadParameter);
    on(T88, "GS ( E [ 12 1 ]").replies("'731' US '38400' NUL");
}

#[test]
fn the_top_logo_replaces_lines_until_it_is_cancelled() {
    let logo = format!("{} FS ( E [ 62 2 'LG' 50 1 ]", graphics(DEFINE_NV, "LG"));
    on(T88, &format!("{logo} A LF ■ LF")).inks(&[[504, 0, 8, 1], [0, 1, 12, 24]]);
    for off in ["FS ( E [ 60 2 48 'CLR' ]", "FS ( E [ 65 2 48 49 ]"] {
        on(T88, &format!("{logo} {off} ■ LF")).inks(&[[0, 0, 12, 24]]);
    }
}
