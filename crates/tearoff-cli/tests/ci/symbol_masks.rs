//! A masked symbol may change its size, and all that is around it is still compared.

use tearoff_raster::{Bitmap, Rect};

use crate::{CUT, Repo};

const SHORT: &str = "https://example.com/9";
const LONG: &str = "https://example.com/10?signature=0123456789abcdefghijklmnopqrstuvwxyz";

/// A way to print a symbol that holds some data.
type Print = fn(&str) -> Vec<u8>;

fn native(data: &str) -> Vec<u8> {
    [b"\x1d(k", &[data.len() as u8 + 3, 0][..], b"1P0", data.as_bytes(), b"\x1d(k\x03\x001Q0"].concat()
}

/// A Code 128 of the data's last eighth, with its text above and below.
fn captioned(data: &str) -> Vec<u8> {
    let data = format!("{{Bexample{}", &data[data.len() - data.len() / 8..]);
    [b"\x1dH\x03\x1dw\x02\x1dkI", &[data.len() as u8][..], data.as_bytes()].concat()
}

/// A QR code with a quiet zone.
fn picture(data: &str) -> Bitmap {
    let job = tearoff::render(&native(data)).unwrap();
    let paper = Bitmap::from_rows(576, job.report().height() as i32, job.dots());
    let side = job.report().items()[0].bounds().width;
    let mut picture = Bitmap::new(side + 24, side + 24);
    picture.blit(&paper.cropped(Rect::new(0, 0, side, side)), 12, 12);
    picture
}

fn raster_of(picture: &Bitmap) -> Vec<u8> {
    [b"\x1dv0\0", &[picture.stride() as u8, 0, picture.height() as u8, 0][..], picture.bytes()].concat()
}

fn raster(data: &str) -> Vec<u8> {
    raster_of(&picture(data))
}

/// In bands of 24 rows, so that the blank rows below the symbol change with its size.
fn banded(data: &str) -> Vec<u8> {
    let picture = picture(data);
    let mut stream = b"\x1b3\x18".to_vec();
    for top in (0..picture.height()).step_by(24) {
        stream.extend([0x1B, b'*', 33, picture.width() as u8, 0]);
        stream.extend(Bitmap::from_fn(24, picture.width(), |y, x| picture.get(x, top + y)).bytes());
        stream.push(b'\n');
    }
    [&stream[..], b"\x1b2"].concat()
}

/// In the middle of an image of fixed size, between two rules.
fn framed(data: &str) -> Vec<u8> {
    let picture = picture(data);
    let mut frame = Bitmap::new(200, 200);
    frame.blit(&picture, 100 - picture.width() / 2, 100 - picture.height() / 2);
    frame.fill(Rect::new(0, 0, 200, 2));
    frame.fill(Rect::new(0, 198, 200, 2));
    raster_of(&frame)
}

/// In a page of fixed size, with text beside it, in some direction.
fn in_page(direction: u8, data: &str) -> Vec<u8> {
    let start = [b"\x1bL\x1bW\0\0\0\0\x80\x01\x80\x01\x1bT", &[direction][..], b"\x1d$\xc8\0"].concat();
    [&start[..], &native(data), b"\x1b$\xc8\0\x1d$\x80\0Scan me\x0c"].concat()
}

const WAYS: [Print; 8] = [
    native,
    captioned,
    raster,
    banded,
    framed,
    |data| in_page(0, data),
    |data| in_page(1, data),
    |data| [native(data), b"Or\n".to_vec(), raster(data)].concat(),
];

fn sale(before: &str, symbol: &[u8], after: &str) -> Vec<u8> {
    [b"\x1b@", before.as_bytes(), symbol, after.as_bytes(), CUT.as_bytes()].concat()
}

#[track_caller]
fn compare(old: &[u8], new: &[u8], status: i32) -> String {
    let repo = Repo::new();
    repo.put("a.bin", old).put("b.bin", new);
    repo.expect(r"diff a.bin b.bin --ignore-symbols example --ignore #\d+", status, &[])
}

#[test]
fn it_may_grow_and_shrink() {
    for (number, print) in WAYS.into_iter().enumerate() {
        let start = format!("\x1ba{}Total 4.20\n", number % 3);
        let short = sale(&start, &print(SHORT), "Order #9\n");
        let long = sale(&start, &print(LONG), "Order #100\n");
        println!("way {number}");
        compare(&short, &long, 0);
        compare(&long, &short, 0);
    }
    // Without a feed, the cut falls above the end of the symbol.
    let ending_with = |data| [b"\x1b@", &native(data)[..], b"\x1dV\x01"].concat();
    compare(&ending_with(SHORT), &ending_with(LONG), 0);
}

#[test]
fn what_is_around_it_is_still_compared() {
    for print in WAYS {
        let old = sale("Total 4.20\n", &print(SHORT), "Thank you\n");
        let said = compare(&old, &sale("Total 4.20\n", &print(LONG), "Thank YOU\n"), 1);
        assert!(said.contains("1 line of text changed") && !said.contains("further down"), "{said}");
        compare(&old, &sale("Total 4.30\n", &print(LONG), "Thank you\n"), 1);
        compare(&old, &sale("Total 4.20\n", &print(LONG), "\nThank you\n"), 1);
    }
    for print in [native, raster] {
        let old = sale("A\n", &print(SHORT), "B\n");
        compare(&old, &sale("A\n\x1ba1", &print(LONG), "\x1ba0B\n"), 1);
        compare(&old, &sale("A\n\n", &print(LONG), "B\n"), 1);
        compare(&old, &sale("A\n", b"", "B\n"), 1);
        compare(&old, &sale("A\n", &print("https://elsewhere.test/9"), "B\n"), 1);
    }
    compare(&sale("", &native(SHORT), ""), &sale("", &captioned(SHORT), ""), 1);

    let with_mark = |data, height| {
        let picture = picture(data);
        let mut wider = picture.cropped(Rect { width: 240, ..picture.bounds() });
        wider.fill(Rect::new(220, 20, 10, height));
        sale("", &raster_of(&wider), "")
    };
    compare(&with_mark(SHORT, 10), &with_mark(LONG, 10), 0);
    compare(&with_mark(SHORT, 10), &with_mark(LONG, 11), 1);
    compare(&with_mark(LONG, 90), &with_mark(SHORT, 90), 1);
}

#[test]
fn its_snapshot_stays_as_it_is() {
    for print in [captioned, raster] {
        let repo = Repo::new();
        let update = "test a.bin --update --ignore-symbols example";
        repo.put("a.bin", sale("", &print(SHORT), "")).expect(update, 0, &["1 written"]);
        repo.put("a.bin", sale("", &print(LONG), "")).expect(update, 0, &["1 same\n"]);
    }
}

#[test]
fn version_1_masks_neither_captions_nor_images_and_still_passes() {
    let repo = Repo::new();
    let test = r"test a.bin --ignore-symbols example --ignore #\d+ --update";
    let symbols = |data| [native(data), b"\x1dh\x28".to_vec(), captioned(SHORT), raster(SHORT)].concat();
    repo.put("a.bin", sale("#1\n", &symbols(SHORT), "")).expect(test, 0, &[]);
    // As the first release wrote it.
    repo.put("snapshots/a.generic-80.txt", include_str!("../../../../fixtures/formats/symbols-1.txt"));
    repo.put("a.bin", sale("#22\n", &symbols(LONG), "")).expect(test, 0, &["1 same\n"]);
}
