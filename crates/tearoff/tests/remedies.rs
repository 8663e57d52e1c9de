//! On every model and in several states, doing exactly what a finding's help says gives a clean check.
//!
//! The numbers and the bytes are read out of the help. The examples in docs/rules.md cover each rule once more.

use tearoff::{Diagnostic, Printer, Profile, Rule, Severity};

const GS: u8 = 0x1D;

fn faults(profile: &Profile, parts: &[&[u8]]) -> Vec<Diagnostic> {
    let mut printer = Printer::new(profile.clone());
    printer.feed(&[b"\x1b@", &parts.concat()[..]].concat()).unwrap();
    let report = printer.finish().into_report();
    report.diagnostics().iter().filter(|found| found.severity() > Severity::Note).cloned().collect()
}

/// The help of the stream's only fault, if that is of this rule. A model that lacks a command has other faults.
fn help(profile: &Profile, rule: Rule, parts: &[&[u8]]) -> Option<String> {
    let [fault] = &faults(profile, parts)[..] else { return None };
    if fault.rule() == rule { Some(fault.help().to_owned()) } else { None }
}

#[track_caller]
fn assert_clean(profile: &Profile, help: &str, parts: &[&[u8]]) {
    assert_eq!(faults(profile, parts), [], "{} advises: {help}", profile.name());
}

fn number_before(words: &str, help: &str) -> usize {
    let (before, _) = help.split_once(words).unwrap_or_else(|| panic!("{words:?} is not in {help:?}"));
    before.rsplit(' ').next().unwrap().parse().unwrap()
}

/// The first bytes that the help gives in brackets, as in "ESC J 12 (1B 4A 0C)".
fn bytes_in(help: &str) -> Option<Vec<u8>> {
    let bracketed = help.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
    bracketed.filter_map(|hex| hex.split(' ').map(|byte| u8::from_str_radix(byte, 16).ok()).collect()).next()
}

/// Runs a case on every model. It says whether it applied there, which it must on at least `least` of them.
#[track_caller]
fn on_models(least: usize, case: impl Fn(&Profile) -> Option<()>) {
    let applied = Profile::all().filter(|profile| case(profile).is_some()).count();
    assert!(applied >= least, "the case applied on only {applied} models");
}

fn raster(width_bytes: usize) -> Vec<u8> {
    [&[GS, b'v', b'0', 0, width_bytes as u8, 0, 1, 0][..], &vec![0x81; width_bytes]].concat()
}

#[test]
fn a_line_of_the_advised_columns_fits_and_a_longer_one_does_not() {
    let states: [&[u8]; 5] = [b"", b"\x1b!\x20", b"\x1bM\x01", b"\x1b \x05", b"\x1dL\x40\x00\x1d!\x20"];
    for state in states {
        on_models(40, |profile| {
            let help = help(profile, Rule::LineWrap, &[state, &[b'x'; 150], b"\n"])?;
            let line = vec![b'x'; number_before(" columns", &help)];
            assert_clean(profile, &help, &[state, &line, b"\n"]);
            assert_eq!(faults(profile, &[state, &line, b"x\n"]).len(), 1, "{}: {help}", profile.name());
            Some(())
        });
    }
}

#[test]
fn the_advised_lines_or_cut_save_the_last_row() {
    for spacing in [&b""[..], b"\x1b3\x10", b"\x1b3\x50"] {
        on_models(30, |profile| {
            let help = help(profile, Rule::CutThroughContent, &[spacing, b"Thanks\n\x1dV\x01"])?;
            let lines = vec![b'\n'; number_before(" more line", &help)];
            assert_clean(profile, &help, &[spacing, b"Thanks\n", &lines, b"\x1dV\x01"]);
            if let Some(cut) = bytes_in(&help) {
                assert_clean(profile, &help, &[spacing, b"Thanks\n", &cut]);
            }
            Some(())
        });
    }
}

#[test]
fn the_advised_feed_clears_a_quiet_zone() {
    let qr = b"\x1d(k\x03\x001C\x06\x1d(k\x04\x001P0A\x1d(k\x03\x001Q0";
    on_models(20, |profile| {
        let help = help(profile, Rule::QuietZone, &[b"Scan\n", qr])?;
        assert_clean(profile, &help, &[b"Scan\n", &bytes_in(&help).unwrap(), qr]);
        Some(())
    });
}

#[test]
fn an_image_of_the_advised_width_is_whole() {
    let margin = b"\x1dL\x40\x00";
    on_models(30, |profile| {
        let help = help(profile, Rule::Clipped, &[margin, &raster(profile.width() as usize / 8)])?;
        assert_clean(profile, &help, &[margin, &raster(number_before(" dots wide", &help) / 8)]);
        Some(())
    });
}

#[test]
fn the_advised_position_is_within_the_area() {
    for units in [&b""[..], b"\x1dP\x5a\x00"] {
        on_models(40, |profile| {
            let help = help(profile, Rule::BadParameter, &[units, b"\x1b$\xff\x07A\n"])?;
            let position = number_before(", with the low", &help) as u16;
            assert_clean(profile, &help, &[units, b"A\n\x1b$", &(position / 2).to_le_bytes(), b"A\n"]);
            assert_clean(profile, &help, &[units, b"A\n\x1b$", &position.to_le_bytes(), b"\n"]);
            Some(())
        });
    }
}

#[test]
fn a_model_has_the_command_that_is_advised_for_one_that_it_lacks() {
    let lacking: [&[u8]; 4] = [b"\x1bi", b"\x1bB\x01\x02", b"\x10\x14\x01\x00\x01", b"\x1br\x01"];
    for command in lacking {
        on_models(1, |profile| {
            let help = help(profile, Rule::UnsupportedCommand, &[b"A\n\x1bd\x08", command, b"B\n"])?;
            assert_clean(profile, &help, &[b"A\n\x1bd\x08", &bytes_in(&help).unwrap_or_default(), b"B\n"]);
            Some(())
        });
    }
}
