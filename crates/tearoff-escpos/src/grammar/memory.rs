//! NV images, user NV memory and NV records.

use nom::Parser;
use nom::number::streaming::le_u32;

use super::until_fault;
use crate::command::{Fault, IMAGE_HEADER, Memory, Order, Plane, USER_BYTES};
use crate::fields::{Fields, Parsed, done, plane, read, stop, wait_for_more};
use crate::syntax::{Function, function};

/// `FS q`
pub(crate) fn nv_images<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let habits = fields.context.dialect.habits;
    if fields.context.page_mode && habits.spills_nv_images_in_page {
        return stop(input, Fault::InPageMode);
    }
    let (rest, count) = fields.byte("n", "1-255").parse(input)?;
    let mut free = habits.nv_capacity;
    let (rest, images) = until_fault(rest, count.into(), |input| nv_image(input, fields, &mut free))?;
    done(rest, Memory::DefineNvImages { images: images.items, fault: images.fault })
}

/// One image of `FS q`, which takes its share of the `free` bytes. Its width and height count in eights of dots.
fn nv_image<'a>(input: &'a [u8], fields: Fields, free: &mut usize) -> Parsed<'a, Plane<'a>> {
    let (rest, x) = fields.word("x", "1-1023").parse(input)?;
    let (rest, y) = fields.word("y", "1-288").parse(rest)?;
    let needed = usize::from(x) * usize::from(y) * 8 + IMAGE_HEADER;
    if needed > *free {
        return stop(rest, Fault::MemoryFull { needed, free: *free });
    }
    *free -= needed;
    plane(i32::from(x) * 8, i32::from(y) * 8, Order::Columns).parse(rest)
}

/// Some bytes that lie wholly inside user NV memory.
struct UserArea {
    address: usize,
    length: usize,
}

fn user_area<'a>(input: &'a [u8], fields: Fields, lengths: &'static str) -> Parsed<'a, UserArea> {
    let (rest, ()) = fields.fixed(&[0]).parse(input)?;
    let (rest, address) = le_u32(rest)?;
    let (rest, length) = fields.word("length", lengths).parse(rest)?;
    fields.check(rest, "address", "0-1023", address)?;
    let area = UserArea { address: address as usize, length: length.into() };
    let room = USER_BYTES - area.address;
    if area.length > room {
        let allowed = format!("1-{room}").into();
        return stop(rest, Fault::BadParameter { name: "length", value: length.into(), allowed });
    }
    Ok((rest, area))
}

/// `FS g 1`
pub(crate) fn write_user<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (input, area) = user_area(input, fields, "1-1024")?;
    for (at, &byte) in input.iter().take(area.length).enumerate() {
        fields.check(&input[at + 1..], "d", "32-255", byte.into())?;
    }
    // Asking for one byte at a time lets a bad one end the command as soon as it arrives.
    let Some((data, rest)) = input.split_at_checked(area.length) else { return wait_for_more() };
    done(rest, Memory::WriteUser { address: area.address, data })
}

/// `FS g 2`
pub(crate) fn read_user<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, area) = user_area(input, fields, "1-80")?;
    done(rest, Memory::ReadUser { address: area.address, length: area.length })
}

/// A key, and then data up to the end of the block.
fn store_record<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (data, key) = fields.key().parse(input)?;
    for &byte in data {
        fields.check(&[], "d", "32-254", byte.into())?;
    }
    done(&[], Memory::StoreRecord(key, data))
}

/// `GS ( C`
#[rustfmt::skip]
pub(crate) const RECORDS: &[Function] = &[
    function(0, &[b"\0\0\0", b"\x000\0"], "key", "delete an NV record", |i, f| read(i, f.key(), |key| Memory::DeleteRecords(Some(key)))),
    function(1, &[b"\0\x01\0", b"\x001\0"], "key d", "store an NV record", store_record),
    function(2, &[b"\0\x02\0", b"\x002\0"], "key", "read an NV record", |i, f| read(i, f.key(), Memory::ReadRecord)),
    function(3, &[b"\0\x03\0", b"\x003\0"], "", "report the memory that records use", |i, _| done(i, Memory::ReportRecordsUsed)),
    function(4, &[b"\0\x04\0", b"\x004\0"], "", "report the memory left for records", |i, _| done(i, Memory::ReportRecordsFree)),
    function(5, &[b"\0\x05\0", b"\x005\0"], "", "list the NV records", |i, _| done(i, Memory::ListRecords)),
    function(6, &[b"\0\x06\0", b"\x006\0"], "", "delete all NV records", |i, f| read(i, f.fixed(b"CLR"), |()| Memory::DeleteRecords(None))),
];
