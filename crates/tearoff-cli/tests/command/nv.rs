//! NV files: who writes them, and what `tearoff nv` shows.

use crate::Folder;

const STORE_LOGO: &[u8] = b"\x1cq\x01\x01\x00\x01\x00\xff\xff\xff\xff\x00\x00\x00\x00";
const PRINT_LOGO: &[u8] = b"\x1b@\x1cp\x01\x00";

#[test]
fn captures_share_one_memory_in_order_and_it_is_listed_and_exported() {
    let folder = Folder::with(&[("in/1.bin", STORE_LOGO), ("in/2.bin", PRINT_LOGO)]);
    folder.run("render in --style dots --nv shop.nv");
    assert_eq!(folder.dots("in/2.png").row(7)[0], 0xF0);
    assert!(folder.run("nv shop.nv -o logos").text().contains("8 x 8 dots"));
    assert_eq!(folder.dots("logos/image-1.png").bytes(), [0xF0; 8]);
}

#[test]
fn only_render_creates_or_changes_the_file() {
    let folder = Folder::with(&[("store.bin", STORE_LOGO), ("print.bin", PRINT_LOGO)]);
    folder.run("text store.bin --nv shop.nv");
    folder.refuse("nv shop.nv", &["shop.nv", "--nv"]);
    folder.run("render print.bin --nv shop.nv");
    folder.run("dump store.bin --nv shop.nv");
    assert_eq!(folder.run("nv shop.nv").text(), "The memory is empty.\n");
}

#[test]
fn a_file_that_cannot_be_read_is_left_untouched() {
    let folder =
        Folder::with(&[("store.bin", STORE_LOGO), ("newer.nv", b"tearoff NV\r\n\x1a\n\x09\x00"), ("empty.nv", b"")]);
    for (file, cause) in [("newer.nv", "upgrade"), ("empty.nv", "damaged"), ("store.bin", "not a tearoff NV file")] {
        let before = folder.read(file);
        folder.refuse(&format!("render store.bin --nv {file}"), &[file, cause]);
        assert_eq!(folder.read(file), before);
    }
}

#[test]
fn processes_that_share_a_file_lose_none_of_each_others_writes() {
    let folder = Folder::with(&[]);
    std::thread::scope(|scope| {
        for n in 0..8 {
            let folder = &folder;
            let write = [b"\x1cg1\x00", &[n, 0, 0, 0, 1, 0, b'a' + n][..]].concat();
            scope.spawn(move || assert_eq!(folder.pipe("render - --nv shop.nv", &write).status, 0));
        }
    });
    assert!(folder.run("nv shop.nv").text().contains("\"abcdefgh\""));
}
