//! Pictures, read back by the `png` crate's decoder with its checksums on.

use std::io::Cursor;
use std::ops::Range;

use fastrand::Rng;
use png::{BitDepth, ColorType};
use tearoff_raster::{Bitmap, Cut, Dpi, Error, Rect, Sheet, pixmap_png, read_png, tiny_skia};

const DPI: Dpi = Dpi { x: 203, y: 203 };

fn sheet<'a>(dots: &'a Bitmap, paper_width: i32, cuts: &'a [Cut]) -> Sheet<'a> {
    Sheet { dots, rows: 0..dots.height(), dpi: DPI, paper_width, cuts }
}

/// The width and the 8-bit samples of a file.
fn samples(file: &[u8]) -> (usize, Vec<u8>) {
    decoded(file, png::Transformations::EXPAND)
}

fn decoded(file: &[u8], transformations: png::Transformations) -> (usize, Vec<u8>) {
    let mut options = png::DecodeOptions::default();
    options.set_ignore_checksums(false);
    let mut decoder = png::Decoder::new_with_options(Cursor::new(file), options);
    decoder.set_transformations(transformations);
    let mut reader = decoder.read_info().unwrap();
    let mut data = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut data).unwrap().width;
    reader.finish().unwrap();
    (width as usize, data)
}

fn dots_of(file: &[u8]) -> Bitmap {
    decoded(file, png::Transformations::IDENTITY);
    read_png(file).unwrap().dots
}

/// Runs, noise of uneven odds, and copies from near and far.
fn patchwork(rng: &mut Rng, width: i32, height: i32) -> Bitmap {
    let stride = (width as usize).div_ceil(8);
    let mut data = vec![rng.u8(..)];
    while data.len() < stride * height as usize {
        let longest = rng.choice([8, 40, 700]).unwrap();
        let length = rng.usize(1..longest);
        let distance = rng.choice([1, stride, rng.clone().usize(1..70_000)]).unwrap().min(data.len());
        match rng.u8(..6) {
            0 => data.extend((0..length).map(|_| rng.u8(..))),
            1 => data.extend((0..length).map(|_| rng.u32(..).leading_zeros() as u8)),
            _ => {
                for _ in 0..length {
                    data.push(data[data.len() - distance]);
                }
            }
        }
    }
    Bitmap::from_rows(width, height, &data)
}

#[test]
fn dots_and_strips_hold_exactly_their_rows() {
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let width = rng.i32(1..200);
        let height = rng.i32(1..60);
        let dots = patchwork(&mut rng, width, height);
        let top = rng.i32(-3..height);
        let rows = rng.i32(1..70);
        let spare = rng.i32(0..40);
        let sheet = Sheet { rows: top..top + rows, ..sheet(&dots, width + spare, &[]) };
        assert_eq!(dots_of(&sheet.dots_png()), dots.cropped(Rect::new(0, top, width, rows)));
        assert_eq!(dots_of(&sheet.strip_png()), dots.cropped(Rect::new(-(spare / 2), top, width + spare, rows)));
    }
}

#[test]
fn pictures_of_many_bands_and_of_rows_longer_than_the_window_survive() {
    for (width, height) in [(576, 23_000), (300_000, 3)] {
        let dots = patchwork(&mut Rng::with_seed(1), width, height);
        assert!(dots_of(&sheet(&dots, 0, &[]).dots_png()) == dots);
    }
}

#[test]
fn repeated_rows_cost_little() {
    let dots = patchwork(&mut Rng::with_seed(2), 576, 20).scaled(1, 50);
    assert!(sheet(&dots, 0, &[]).dots_png().len() < 20 * 72 + dots.bytes().len() / 60);
}

#[test]
fn files_are_one_bit_grey_and_state_their_resolution() {
    let dpi = Dpi { x: 203, y: 180 };
    let file = Sheet { dpi, ..sheet(&Bitmap::new(8, 1), 10, &[]) }.strip_png();
    let reader = png::Decoder::new(Cursor::new(&file)).read_info().unwrap();
    assert_eq!(reader.output_color_type(), (ColorType::Grayscale, BitDepth::One));
    assert_eq!(reader.info().pixel_dims.map(|density| (density.xppu, density.yppu)), Some((7992, 7087)));
    assert_eq!(read_png(&file).unwrap().dpi, Some(dpi));
}

#[test]
fn no_rows_give_one_blank_row() {
    let ink = Bitmap::from_fn(8, 8, |_, _| true);
    assert_eq!(dots_of(&Sheet { rows: 3..3, ..sheet(&ink, 8, &[]) }.dots_png()), Bitmap::new(8, 1));
    let nothing = Bitmap::default();
    let sheet = Sheet { dpi: Dpi { x: 0, y: 0 }, ..sheet(&nothing, 0, &[Cut { row: 0, partial: true }]) };
    assert_eq!(dots_of(&sheet.strip_png()), Bitmap::new(1, 1));
    assert!(dots_of(&sheet.paper_png(None)).ink_box(Rect::new(0, 0, 999, 999)).is_none());
}

#[test]
fn cuts_are_marked_in_both_margins_only() {
    let blank = Bitmap::new(64, 60);
    for (margin, row) in [2, 5, 32].into_iter().flat_map(|margin| [10, 30, 50].map(|row| (margin, row))) {
        let [full, partial] = [false, true].map(|partial| {
            let cuts = [Cut { row: 52, partial }, Cut { row, partial }, Cut { row: 9, partial }];
            let mut strip = dots_of(&Sheet { rows: 10..50, ..sheet(&blank, 64 + 2 * margin, &cuts) }.strip_png());
            let marked = strip.clone();
            for x in [0, margin + 64] {
                let place = Rect::new(x, row - 10 - 6, margin, 12);
                assert!(!strip.is_blank(place));
                strip.erase(place);
            }
            assert!(strip.is_blank(strip.bounds()));
            marked
        });
        assert_ne!(full, partial);
    }
}

/// The stretches of rows in which a column of the paper picture, counted from its middle, is opaque.
fn paper_in_column(file: &[u8], from_middle: usize) -> Vec<Range<usize>> {
    let (width, data) = samples(file);
    let alpha_index = (width / 2 + from_middle) * 4 + 3;
    let mut stretches: Vec<Range<usize>> = Vec::new();
    for (y, row) in data.chunks(width * 4).enumerate() {
        if row[alpha_index] != 255 {
            continue;
        }
        match stretches.last_mut() {
            Some(last) if last.end == y => last.end += 1,
            _ => stretches.push(y..y + 1),
        }
    }
    stretches
}

#[test]
fn paper_parts_at_full_cuts_and_hangs_together_at_partial_ones() {
    let blank = Bitmap::new(100, 90);
    let cuts = [(0, false), (30, false), (60, true), (90, false)].map(|(row, partial)| Cut { row, partial });
    let file = sheet(&blank, 120, &cuts).paper_png(None);
    assert_eq!(paper_in_column(&file, 59).iter().map(Range::len).collect::<Vec<_>>(), [30, 30, 30]);
    assert_eq!(paper_in_column(&file, 0).len(), 2);
    assert_eq!(paper_in_column(&file, 60), []);

    let torn = sheet(&blank, 120, &[]).paper_png(None);
    assert_ne!(paper_in_column(&torn, 0), paper_in_column(&torn, 7));
}

#[test]
fn paper_shows_every_dot_in_true_proportions() {
    let mut dots = patchwork(&mut Rng::with_seed(3), 61, 40);
    dots.fill(Rect::new(0, 0, 61, 1));
    dots.fill(Rect::new(0, 0, 1, 40));
    let ink = |dpi| {
        let picture = dots_of(&Sheet { dpi, ..sheet(&dots, 80, &[]) }.paper_png(None));
        picture.cropped(picture.ink_box(picture.bounds()).unwrap())
    };
    assert_eq!(ink(DPI), dots);
    let tall = ink(Dpi { x: 160, y: 80 });
    assert_eq!((tall.width(), tall.height()), (61, 80));
}

#[test]
fn a_pixmap_keeps_its_colours() {
    let mut pixmap = tiny_skia::Pixmap::new(3, 2).unwrap();
    pixmap.fill(tiny_skia::Color::from_rgba8(255, 0, 255, 51));
    assert_eq!(samples(&pixmap_png(&pixmap, DPI)), (3, [255, 0, 255, 51].repeat(6)));
}

fn encoded(info: png::Info, write: impl FnOnce(&mut png::Writer<&mut Vec<u8>>)) -> Vec<u8> {
    let mut file = Vec::new();
    write(&mut png::Encoder::with_info(&mut file, info).unwrap().write_header().unwrap());
    file
}

#[test]
fn every_colour_type_is_judged_over_white() {
    let cases: [(_, _, &[u8]); 7] = [
        (ColorType::Grayscale, BitDepth::Two, &[0b0110_0000]),
        (ColorType::Grayscale, BitDepth::Eight, &[127, 128]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[127, 255, 128, 128]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 128, 0, 127]),
        (ColorType::Rgb, BitDepth::Eight, &[255, 0, 255, 0, 255, 0]),
        (ColorType::Rgba, BitDepth::Eight, &[0, 0, 255, 255, 0, 0, 0, 0]),
        (ColorType::Indexed, BitDepth::One, &[0b1000_0000]),
    ];
    for (color_type, bit_depth, data) in cases {
        let mut info = png::Info::with_size(2, 1);
        info.color_type = color_type;
        info.bit_depth = bit_depth;
        if color_type == ColorType::Indexed {
            info.palette = Some(vec![0; 6].into());
            info.trns = Some(vec![0, 255].into());
        }
        let picture = read_png(&encoded(info, |writer| writer.write_image_data(data).unwrap())).unwrap();
        assert_eq!((picture.dots.bytes(), picture.dpi), (&[0x80][..], None), "{color_type:?} {bit_depth:?}");
    }
}

#[test]
fn interlaced_files_are_read() {
    // Three by three grey pixels take passes 1, 4, 5, 6 (two rows) and 7, each row after its filter byte.
    let rows = [0, 0, 0, 255, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255, 255];
    let stored = [&[0x78, 1, 1, 15, 0, !15, !0][..], &rows, &simd_adler32::adler32(&rows).to_be_bytes()].concat();
    let mut info = png::Info::with_size(3, 3);
    info.interlaced = true;
    let file = encoded(info, |writer| writer.write_chunk(png::chunk::IDAT, &stored).unwrap());
    assert_eq!(dots_of(&file).bytes(), [0b1100_0000, 0b1000_0000, 0b0010_0000]);
}

#[test]
fn damaged_and_oversize_files_are_errors() {
    let file = sheet(&patchwork(&mut Rng::with_seed(4), 64, 20), 0, &[]).dots_png();
    for length in 0..file.len() - 32 {
        assert!(matches!(read_png(&file[..length]), Err(Error::Unreadable(_))), "{length} bytes");
    }
    let declaring = |width, height| {
        let write = |writer: &mut png::Writer<&mut Vec<u8>>| writer.write_chunk(png::chunk::IDAT, &[0x78, 1]).unwrap();
        read_png(&encoded(png::Info::with_size(width, height), write))
    };
    assert!(matches!(declaring(100_000, 100_000), Err(Error::TooLarge { .. })));
    assert!(matches!(declaring(2_000_000, 1), Err(Error::TooLarge { .. })));
    assert!(matches!(declaring(640, 2_000_000), Err(Error::Unreadable(_))));
}
