//! Any NV file, given a right checksum: no panic when it is read, listed, written again or printed from.
#![no_main]

use tearoff::{NvMemory, Printer, Profile};

/// Prints and reads back something of each kind, and adds a record.
const USES: &[&[u8]] = &[
    b"A\n",
    b"\x1cp\x01\x03",                      // FS p: print NV bit image 1.
    b"\x1d(L\x06\x000EL1\x02\x02",         // GS ( L 69: print the NV graphic L1.
    b"\x1d(L\x04\x000@KC\x06",             // GS ( L 64: list the keys, and send ACK.
    b"\x1d(L\x02\x0003",                   // GS ( L 51: ask for the free space.
    b"\x1dVB\x00",                         // GS V: cut, which prints the automatic logos.
    b"\x1cg2\x00\x05\x00\x00\x00\x04\x00", // FS g 2: read user memory.
    b"\x1d(C\x05\x00\x00\x02\x00R1\x06",   // GS ( C 2: read the record R1, and send ACK.
    b"\x1d(C\x06\x00\x00\x01\x00R1x",      // GS ( C 1: store the record R1.
    b"\x1d(C\x03\x00\x00\x04\x00",         // GS ( C 4: ask for the free space.
    b"\x1d(E\x03\x00\x01IN",               // GS ( E 1: enter the user setting mode.
    b"\x1d(E\x0a\x00\x03\x0101201201",     // GS ( E 3: change memory switch 1.
    b"\x1d(E\x02\x00\x04\x01",             // GS ( E 4: read that switch.
    b"\x1d(E\x02\x00\x06\x05",             // GS ( E 6: read a customised value.
];

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let mut file = body.to_vec();
    file.extend(crc32fast::hash(body).to_le_bytes());
    let Ok(memory) = NvMemory::from_bytes(&file) else { return };
    assert_reads_back(&memory);
    for entry in memory.entries() {
        let _ = entry.key();
        let _ = entry.png();
    }

    let mut printer = Printer::new(Profile::default()).with_nv(memory);
    printer.feed(&USES.concat()).unwrap();
    assert_reads_back(printer.nv());
});

fn assert_reads_back(memory: &NvMemory) {
    let read_again = NvMemory::from_bytes(&memory.to_bytes());
    assert_eq!(read_again.as_ref(), Ok(memory));
}
