//! Graphics, which are buffered or kept under a key.

use nom::Parser;
use nom::bytes::streaming::take;
use nom::multi::count;
use nom::number::streaming::le_u32;

use crate::command::{Image, Ink, Memory, Order, Plane, Store};
use crate::fields::{Field, Fields, Parsed, block_without_effect, done, plane, read};
use crate::syntax::{Function, function};

/// The value that says that graphics have tones. 48 says that they have colours.
const TONES: u8 = 52;
/// The same two, for rows that come as one zlib stream. Epson's Windows driver sends them so.
const ZLIB_COLOURS: u8 = 49;
const ZLIB_TONES: u8 = 53;

/// The `c` that opens a plane. The planes of a tone go from its highest bit to its lowest.
fn ink<'a>(fields: Fields, tones: bool) -> impl Field<'a, Ink> {
    const TONE_BITS: [u8; 4] = [8, 4, 2, 1];
    fields.digit("c", "49-52").map(move |c| if tones { Ink::Tone(TONE_BITS[usize::from(c - 1)]) } else { Ink::Colour })
}

/// The widest ranges of a function that buffers graphics.
struct Buffering {
    order: Order,
    kinds: &'static str,
    widths: &'static str,
    heights: &'static str,
}

const BY_ROWS: Buffering = Buffering { order: Order::Rows, kinds: "48-49, 52-53", widths: "1-2400", heights: "1-2400" };
const BY_COLUMNS: Buffering = Buffering { order: Order::Columns, kinds: "48, 52", widths: "1-2048", heights: "1-128" };

fn buffer<'a>(input: &'a [u8], fields: Fields, buffering: &Buffering) -> Parsed<'a> {
    let Buffering { order, kinds, widths, heights } = *buffering;
    let (rest, a) = fields.byte("a", kinds).parse(input)?;
    let has_tones = matches!(a, TONES | ZLIB_TONES);
    let (rest, scale) = fields.factors().parse(rest)?;
    let (rest, ink) = ink(fields, has_tones).parse(rest)?;
    let (rest, width) = fields.word("x", widths).parse(rest)?;
    let (rest, height) = fields.word("y", heights).parse(rest)?;
    let rows = u32::from(height) * scale.y as u32;
    fields.check(rest, "rows", "1-4800", rows)?;
    if has_tones {
        fields.check(rest, "tone-rows", "1-4800", rows)?;
    }
    if matches!(a, ZLIB_COLOURS | ZLIB_TONES) {
        let packed = Plane { width: width.into(), height: height.into(), order, data: rest };
        return done(&[], Image::BufferZlib(ink, packed, scale));
    }
    let (rest, dots) = plane(width.into(), height.into(), order).parse(rest)?;
    done(rest, Image::Buffer(ink, dots, scale))
}

fn define<'a>(input: &'a [u8], fields: Fields, store: Store, order: Order) -> Parsed<'a> {
    let (rest, a) = fields.byte("a", "48, 52").parse(input)?;
    let (rest, key) = fields.key().parse(rest)?;
    let (rest, plane_count) = fields.byte("b", "1-4").parse(rest)?;
    let (rest, width) = fields.word("x", "1-8192").parse(rest)?;
    let (rest, height) = fields.word("y", "1-2304").parse(rest)?;
    let inked_plane = (ink(fields, a == TONES), plane(width.into(), height.into(), order));
    let (rest, planes) = count(inked_plane, plane_count.into()).parse(rest)?;
    done(rest, Memory::DefineGraphics(store, key, planes))
}

/// `GS D`
pub(crate) fn define_from_bmp<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, ()) = fields.fixed(b"0").parse(input)?;
    let (rest, function) = fields.byte("fn", "67, 83").parse(rest)?;
    let (rest, ()) = fields.fixed(b"0").parse(rest)?;
    let (rest, key) = fields.key().parse(rest)?;
    let (rest, b) = fields.byte("b", "48, 52").parse(rest)?;
    let (rest, ()) = fields.fixed(b"1").parse(rest)?;
    let (rest, file) = bmp_file(rest, fields)?;
    let store = if function == 67 { Store::Nv } else { Store::Download };
    done(rest, Memory::DefineBmp { store, key, tones: b == TONES, file })
}

/// A whole BMP file. Only its own header says how long it is.
fn bmp_file<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, &'a [u8]> {
    let (rest, ()) = fields.fixed(b"BM").parse(input)?;
    let (rest, size) = le_u32(rest)?;
    fields.check(rest, "size", "26-67108864", size)?;
    take(size)(input)
}

fn print_keyed<'a>(input: &'a [u8], fields: Fields, store: Store) -> Parsed<'a> {
    let (rest, key) = fields.key().parse(input)?;
    let (rest, scale) = fields.factors().parse(rest)?;
    done(rest, Image::PrintKeyed(store, key, scale))
}

/// The parameters that several functions share.
const DEFINITION: &str = "a key b x y c";
const BUFFERING: &str = "a scale c x y rows tone-rows";

/// `GS ( L` and `GS 8 L`
#[rustfmt::skip]
pub(crate) const FUNCTIONS: &[Function] = &[
    function(48, &[b"00", b"0\0"], "", "report the NV graphics capacity", |i, _| done(i, Memory::ReportCapacity)),
    function(49, &[b"01", b"0\x01"], "", "set the graphics density", block_without_effect),
    function(50, &[b"02", b"0\x02"], "", "print the buffered graphics", |i, _| done(i, Image::PrintBuffered)),
    function(51, &[b"03", b"0\x03"], "", "report the free NV graphics memory", |i, _| done(i, Memory::ReportFree(Store::Nv))),
    function(52, &[b"04", b"0\x04"], "", "report the free download memory", |i, _| done(i, Memory::ReportFree(Store::Download))),
    function(64, &[b"0@"], "", "list the NV graphics", |i, f| read(i, f.fixed(b"KC"), |()| Memory::ListGraphics(Store::Nv))),
    function(65, &[b"0A"], "", "delete all NV graphics", |i, f| read(i, f.fixed(b"CLR"), |()| Memory::DeleteGraphics(Store::Nv, None))),
    function(66, &[b"0B"], "key", "delete NV graphics", |i, f| read(i, f.key(), |key| Memory::DeleteGraphics(Store::Nv, Some(key)))),
    function(67, &[b"0C"], DEFINITION, "define NV graphics by rows", |i, f| define(i, f, Store::Nv, Order::Rows)),
    function(68, &[b"0D"], DEFINITION, "define NV graphics by columns", |i, f| define(i, f, Store::Nv, Order::Columns)),
    function(69, &[b"0E"], "key scale", "print NV graphics", |i, f| print_keyed(i, f, Store::Nv)),
    function(80, &[b"0P"], "", "list the download graphics", |i, f| read(i, f.fixed(b"KC"), |()| Memory::ListGraphics(Store::Download))),
    function(81, &[b"0Q"], "", "delete all download graphics", |i, f| read(i, f.fixed(b"CLR"), |()| Memory::DeleteGraphics(Store::Download, None))),
    function(82, &[b"0R"], "key", "delete download graphics", |i, f| read(i, f.key(), |key| Memory::DeleteGraphics(Store::Download, Some(key)))),
    function(83, &[b"0S"], DEFINITION, "define download graphics by rows", |i, f| define(i, f, Store::Download, Order::Rows)),
    function(84, &[b"0T"], DEFINITION, "define download graphics by columns", |i, f| define(i, f, Store::Download, Order::Columns)),
    function(85, &[b"0U"], "key scale", "print download graphics", |i, f| print_keyed(i, f, Store::Download)),
    function(112, &[b"0p"], BUFFERING, "buffer graphics by rows", |i, f| buffer(i, f, &BY_ROWS)),
    function(113, &[b"0q"], BUFFERING, "buffer graphics by columns", |i, f| buffer(i, f, &BY_COLUMNS)),
];
