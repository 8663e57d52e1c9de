//! Commands and replies are put in words, with the values that the manuals give to their bytes.

use crate::{Condition, EventKind, Printer, Profile};

fn described(model: &str, stream: &[u8]) -> String {
    let mut printer = Printer::new(Profile::named(model).unwrap()).with_listing();
    printer.feed(stream).unwrap();
    let job = printer.finish();
    job.report().describe(job.report().steps().last().unwrap(), stream)
}

#[test]
fn parameters_are_decoded() {
    let commands: [(&[u8], &str); 17] = [
        (b"\x1b{\x00", "upside down off"),
        (b"\x1b{\x01", "upside down on"),
        (b"\x1bt\x10", "code page 16: cp1252"),
        (b"\x1bt\x63", "code page 99, which this model lacks"),
        (b"\x1ba2", "justify right"),
        (b"\x1b!\xb9", "print mode: font B, emphasis, double width and height, underline"),
        (b"\x1d!\x21", "character size: width x3, height x2"),
        (b"\x1b\\\xf6\xff", "move 10 units left"),
        (b"\x1bD\x08\x10\x00", "tab stops at columns 8, 16"),
        (b"\x1bp\x01\x19\xfa", "pulse drawer pin 5, 50 ms on and 500 ms off"),
        (b"\x1dV\x01", "partial cut, with no feed"),
        (b"\x1dv0\x00\x01\x00\x02\x00\xff\xff", "raster image, 8 by 2 dots"),
        (b"\x1dkD\x079638507", "EAN-8 bar code, \"9638507\""),
        (b"\x1d(k\x03\x001E2", "QR error correction Q"),
        (b"\x1d(K\x02\x001\xfe", "print density -2 from the standard"),
        (b"\x10\x04\x02", "report the offline cause (real-time)"),
        (b"\x1dw\x0a", "set the bar width, but n = 10 is out of range"),
    ];
    for (stream, description) in commands {
        assert_eq!(described("generic-80", stream), description);
    }
}

#[test]
fn a_description_is_short_and_safe_whatever_the_data() {
    let hostile = [b"\x1d(k\xeb\x031P0\x1b[2J".as_slice(), &[b'A'; 996]].concat();
    assert_eq!(described("generic-80", &hostile), "store QR data, 1000 bytes");
    let long = [b"\x1d(k\xeb\x031P0".as_slice(), &[b'A'; 1000]].concat();
    assert_eq!(described("generic-80", &long), format!("store QR data, \"{}...\"", "A".repeat(40)));
}

#[test]
fn a_command_that_the_state_cut_short_keeps_its_plain_meaning() {
    let mut printer = Printer::new(Profile::default()).with_listing();
    let stream = b"A\x1dv0\x00\x01\x00";
    printer.feed(stream).unwrap();
    let job = printer.finish();
    for step in job.report().steps() {
        assert_eq!(job.report().describe(step, stream), step.meaning());
        assert_eq!(job.report().describe(step, b""), step.meaning());
    }
}

fn last_reply(conditions: &[Condition], request: &[u8]) -> EventKind {
    let mut printer = Printer::new(Profile::named("TM-T88V").unwrap());
    for &condition in conditions {
        printer.set(condition, true).unwrap();
    }
    printer.feed(request).unwrap();
    printer.finish().report().events().last().unwrap().kind().clone()
}

#[test]
fn replies_are_decoded() {
    let replies: [(&[Condition], &[u8], &str); 8] = [
        (&[], b"\x10\x04\x02", "offline cause: none"),
        (&[Condition::CoverOpen], b"\x10\x04\x02", "offline cause: cover open"),
        (&[Condition::CutterError], b"\x10\x04\x03", "error cause: cutter error"),
        (&[Condition::PaperOut], b"\x10\x04\x04", "paper status: paper near its end, paper out"),
        (&[], b"\x1dr\x01", "paper status: paper present"),
        (&[], b"\x1da\xff", "automatic status: online, drawer shut (pin 3 high), paper present"),
        (&[], b"\x1dIB", "maker: \"EPSON\""),
        (&[], b"\x1d(k\x04\x001P0A\x1d(k\x03\x001R0", "the symbol is 63 by 63 dots, and can be printed"),
    ];
    for (conditions, request, expected) in replies {
        let EventKind::Reply { meaning, .. } = last_reply(conditions, request) else {
            panic!("no reply to {request:02X?}")
        };
        assert_eq!(meaning, expected);
    }
}

#[test]
fn the_text_of_a_reply_in_snapshots_has_no_meaning() {
    assert_eq!(last_reply(&[], b"\x10\x04\x02").to_string(), "reply 12");
}
