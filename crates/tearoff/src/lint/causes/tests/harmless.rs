//! Jobs that print nothing on purpose, and refused commands that nothing depends on.

use super::{CUT, GENERIC, POSIFLEX, T88, assert_one, assert_quiet, findings, raster_header};
use crate::Rule::{self, BadParameter, MidLineCommand, NothingPrinted, UnknownCommand, UnsupportedCommand};
use crate::{Condition, Printer, Profile};

#[test]
fn a_job_may_have_another_purpose_than_printing() {
    let jobs: [&[u8]; 7] = [
        b"\x1bp\x00\x19\xfa",
        b"\x1bp\x00\x19\xfa\r\n",
        b"\x10\x14\x01\x00\x01",
        b"\x1bB\x02\x02",
        b"\x10\x04\x04",
        b"\x1dr\x01",
        b"\x1cq\x01\x01\x00\x01\x00\xff\x81\x81\x81\x81\x81\x81\xff",
    ];
    for job in jobs {
        assert_quiet(GENERIC, &[job]);
    }
}

#[test]
fn a_printer_without_paper_may_be_asked_for_status() {
    let rules_after = |stream: &[u8]| -> Vec<Rule> {
        let mut printer = Printer::new(Profile::default());
        printer.set(Condition::PaperOut, true).unwrap();
        printer.feed(stream).unwrap();
        printer.finish().report().diagnostics().iter().map(|found| found.rule()).collect()
    };
    assert_eq!(rules_after(b"\x1b@\x1b=\x01\x10\x04\x04"), []);
    assert_eq!(rules_after(b"\x1b@\x10\x04\x04Tea\n"), [Rule::UnprintedData]);
}

#[test]
fn blank_paper_is_reported_with_its_reason() {
    assert_one(GENERIC, &[b"\x1bE\x01"], NothingPrinted, &["no text"]);
    assert_one(GENERIC, &[b"\x1bp\x00\x19\xfa", CUT], NothingPrinted, &["cuts"]);
    assert_one(GENERIC, &[&raster_header(1, 2), b"\0\0", CUT], NothingPrinted, &["all white"]);
    assert_one(GENERIC, &[b"\x10\x04\x01\x1b=\x02Total\n"], NothingPrinted, &["ESC = 1"]);
}

#[test]
fn a_refused_setting_that_nothing_depends_on_is_one_note() {
    let cases: [(&str, &[u8]); 12] = [
        (T88, b"\x1ba\x01Tea\x1ba\x00\n\x1ba\x00Milk\n"),
        (T88, b"\x1ba\x01Tea\x1ba\x00\n\x1ba\x02Milk\x1ba\x00\n"),
        (T88, b"Tea\x1ba\x01\n\x1ba\x01Milk\n"),
        (T88, b"\x1bt\x63SHOP\n\x1bt\x00\x9c5\n"),
        (T88, b"\x1dw\x01Tea\n"),
        (T88, b"\x1dw\x01\x1dw\x02\x1dkD\x079638507"),
        (T88, b"\x1bR\x63Tea\n"),
        (T88, b"Tea\x1b$\xff\x02\nMilk\n"),
        (GENERIC, b"\x1d|\x05Tea\n"),
        (GENERIC, b"\x1b4\x00Tea\n\x1b4\x00Milk\n"),
        (GENERIC, b"\x1bL\x1bLTea\x0c"),
        (POSIFLEX, b"\x1br\x00Tea\n"),
    ];
    for (printer, stream) in cases {
        let rules: Vec<Rule> = findings(printer, &[stream]).iter().map(|found| found.rule()).collect();
        assert_eq!(rules, [Rule::NoEffect], "{}", stream.escape_ascii());
    }
}

#[test]
fn a_refused_setting_that_something_depends_on_is_a_fault() {
    let cases: [(&str, &[u8], Rule); 9] = [
        (T88, b"\x1ba\x01Tea\x1ba\x00\nMilk\n", MidLineCommand),
        (T88, b"Tea\x1ba\x01\n\x1ba\x00Milk\n", MidLineCommand),
        (T88, b"\x1bt\x63SHOP\n\x1dVB\x00\x9c5\n", BadParameter),
        (T88, b"\x1dw\x01\x1dkD\x079638507", BadParameter),
        (T88, b"\x1bR\x63#5\n", BadParameter),
        (GENERIC, b"\x1b4\x01Tea\n", UnknownCommand),
        (GENERIC, b"\x1b40Tea\n", UnknownCommand),
        (POSIFLEX, b"\x1br\x01Tea\n", UnsupportedCommand),
        (POSIFLEX, b"\x1br0Tea\n", UnsupportedCommand),
    ];
    for (printer, stream, rule) in cases {
        assert_one(printer, &[stream], rule, &[]);
    }
}
