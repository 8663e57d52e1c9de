//! The NV file format: every released version opens whole, and no damage goes unnoticed.

use std::fs;
use std::path::Path;

use tearoff::{NvError, NvMemory, Printer, Profile};

/// Where a file holds the version of its format.
const VERSION_OFFSET: usize = 14;

/// The bytes in a row of the default printer's dots.
const BYTES_PER_ROW: usize = 72;

fn version_1() -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures/formats/nv-1.nv")).unwrap()
}

#[test]
fn version_1_opens_whole() {
    let memory = NvMemory::from_bytes(&version_1()).unwrap();
    let entries: Vec<_> = memory.entries().map(|entry| (entry.kind(), entry.key(), entry.size())).collect();
    let expected = [
        ("image", "1", Some((8, 8))),
        ("image", "2", Some((16, 8))),
        ("graphics", "L1", Some((4, 2))),
        ("user-data", "", None),
        ("record", "R1", None),
        ("setting", "5/5", None),
    ];
    assert_eq!(entries, expected.map(|(kind, key, size)| (kind, key.to_owned(), size)));

    let mut printer = Printer::new(Profile::default()).with_nv(memory);
    // Prints image 1 and the graphics L1.
    printer.feed(b"\x1cp\x01\x00\x1d(L\x06\x000EL1\x01\x01").unwrap();
    // Asks for the user data, the record R1 and setting 5.
    printer.feed(b"\x1cg2\x00\x05\x00\x00\x00\x04\x00\x1d(C\x05\x00\x00\x02\x00R1\x06\x1d(E\x02\x00\x06\x05").unwrap();
    assert_eq!(printer.take_replies(), b"_till\x007p@shop\x007'5\x1f2\x00");
    let first_bytes: Vec<u8> = printer.finish().dots().iter().step_by(BYTES_PER_ROW).copied().collect();
    assert_eq!(first_bytes, [0xFF, 0x81, 0x81, 0x81, 0x81, 0x81, 0x81, 0xFF, 0x90, 0x60]);
}

#[test]
fn what_is_read_is_written_back_unchanged() {
    assert_eq!(NvMemory::from_bytes(&version_1()).unwrap().to_bytes(), version_1());
    assert_eq!(NvMemory::from_bytes(&NvMemory::default().to_bytes()), Ok(NvMemory::default()));
}

#[test]
fn every_truncation_and_every_changed_byte_is_refused() {
    let file = version_1();
    for at in 0..file.len() {
        assert_eq!(NvMemory::from_bytes(&file[..at]), Err(NvError::Damaged), "cut at {at}");
        let mut changed = file.clone();
        changed[at] ^= 0x10;
        assert!(NvMemory::from_bytes(&changed).is_err(), "changed at {at}");
    }
}

#[test]
fn a_newer_file_and_a_foreign_one_are_told_from_a_damaged_one() {
    let mut newer = version_1();
    newer[VERSION_OFFSET] = 2;
    assert_eq!(NvMemory::from_bytes(&newer), Err(NvError::Newer(2)));
    assert_eq!(NvMemory::from_bytes(b"\x1b@a capture, named by mistake\n"), Err(NvError::Foreign));
}
