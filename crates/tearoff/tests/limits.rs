//! Each limit stops what it should, and leaves a printer that can go on.

use tearoff::{Condition, Limit, Limits, Printer, Profile, Rule};

/// A printer whose limits are the default ones with a change.
fn printer(change: impl FnOnce(&mut Limits)) -> Printer {
    let mut limits = Limits::default();
    change(&mut limits);
    Printer::new(Profile::default()).with_limits(limits)
}

/// The bytes pass this limit, and the printer then prints the next receipt.
fn assert_stops(mut printer: Printer, bytes: &[u8], limit: Limit) {
    let error = printer.feed(bytes).unwrap_err();
    assert_eq!(error.limit(), limit);
    assert!(error.to_string().contains("limit"), "{error}");
    printer.set(Condition::PaperOut, false).unwrap();
    while printer.next_job().is_some() {}
    printer.take_job();
    printer.feed(b"\x1b@next\n").unwrap();
    assert_eq!(printer.finish().report().text(), "next\n");
}

#[test]
fn a_metre_of_paper_is_7992_rows() {
    let one_metre = b"\x1bJ\x6f".repeat(72);
    let mut fitting = printer(|limits| limits.paper_metres = 1);
    fitting.feed(&one_metre).unwrap();
    assert_eq!(fitting.finish().report().height(), 7992);

    let one_row_more = [&one_metre[..], b"\x1bJ\x01"].concat();
    assert_stops(printer(|limits| limits.paper_metres = 1), &one_row_more, Limit::Paper);
}

#[test]
fn jobs_that_nobody_collects_count_as_paper() {
    let receipt = b"\x1bJ\xff\x1dVB\x00";
    let receipts = receipt.repeat(100);
    assert_stops(printer(|limits| limits.paper_metres = 1).with_job_per_cut(), &receipts, Limit::Paper);
    let mut collected = printer(|limits| limits.paper_metres = 1).with_job_per_cut();
    for _ in 0..100 {
        collected.feed(receipt).unwrap();
        assert_eq!(collected.next_job().unwrap().report().height(), 255 + 96);
    }
}

#[test]
fn macro_replay_is_bounded() {
    let define_and_run_255_times = b"\x1d:\x1b@\x1d:\x1d^\xff\x00\x00";
    assert_stops(printer(|limits| limits.macro_bytes = 500), define_and_run_255_times, Limit::Macro);
}

#[test]
fn work_that_leaves_no_paper_is_bounded() {
    let mut overprinting = b"\x1bL".to_vec();
    // Stores a QR code of 1000 digits, and prints it 50 times in the same corner of the page.
    overprinting.extend(b"\x1d(k\xeb\x031P0");
    overprinting.extend([b'7'; 1000]);
    overprinting.extend(b"\x1bT\x00\x1d(k\x03\x001Q0".repeat(50));
    assert_stops(printer(|limits| limits.work = 10), &overprinting, Limit::Work);
}

#[test]
fn ordinary_receipts_earn_the_work_that_they_take() {
    let receipt = [b"2 x Flat white                              7.00\n".repeat(20), b"\x1dVB\x00".to_vec()].concat();
    let mut printer = printer(|limits| limits.work = 1);
    printer.feed(&receipt.repeat(20)).unwrap();
    assert_eq!(printer.finish().report().text().lines().count(), 400);
}

#[test]
fn held_data_is_bounded_and_a_declared_length_is_not_held_against_it() {
    let mut offline = printer(|limits| limits.input_bytes = 100);
    offline.set(Condition::PaperOut, true).unwrap();
    assert_stops(offline, &[b'A'; 101], Limit::Input);

    let mut waiting = printer(|limits| limits.input_bytes = 100);
    waiting.feed(b"\x1d8L\xff\xff\xff\xff0p").unwrap();
    assert_eq!(waiting.finish().report().diagnostics()[0].rule(), Rule::TruncatedCommand);
}

#[test]
fn a_flood_of_one_rule_is_counted_and_hides_no_other() {
    let mut printer = printer(|limits| limits.diagnostics = 3);
    let unknown_commands = b"\x1b\x7f".repeat(10);
    let bad_parameter = b"\x1dV\x09";
    printer.feed(&[b"\x1b@A\n", &unknown_commands[..], bad_parameter].concat()).unwrap();
    let report = printer.finish().into_report();
    let rules: Vec<_> = report.diagnostics().iter().map(|found| found.rule()).collect();
    assert_eq!(rules, [Rule::UnknownCommand, Rule::UnknownCommand, Rule::UnknownCommand, Rule::BadParameter]);
    assert_eq!(report.omitted_diagnostics(), 7);
}
