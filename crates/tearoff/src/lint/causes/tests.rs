//! Each cause gives one finding, in any chunks, and streams that only look like one give none.

use crate::{Diagnostic, Printer, Profile, Rule, Severity};

const GENERIC: &str = "generic-80";
const T88: &str = "TM-T88V";
const POSIFLEX: &str = "PP6800";

const QR: &[u8] = b"\x1d(k\x04\x001A2\x00\x1d(k\x03\x001C\x04\x1d(k\x03\x001E1\x1d(k\x06\x001P0TEA\x1d(k\x03\x001Q0";
const CUT: &[u8] = b"\x1dVB\x00";

/// The findings as `check` collects them, with a job for each cut.
fn findings_in_chunks(printer: &str, stream: &[u8], chunk_size: usize) -> Vec<Diagnostic> {
    let mut printer = Printer::new(Profile::named(printer).unwrap()).with_job_per_cut();
    let mut findings = Vec::new();
    for chunk in stream.chunks(chunk_size) {
        printer.feed(chunk).unwrap();
        while let Some(job) = printer.next_job() {
            findings.extend_from_slice(job.report().diagnostics());
        }
    }
    findings.extend_from_slice(printer.finish().report().diagnostics());
    findings
}

fn findings(printer: &str, parts: &[&[u8]]) -> Vec<Diagnostic> {
    let stream = [b"\x1b@", &parts.concat()[..]].concat();
    let whole = findings_in_chunks(printer, &stream, stream.len());
    for chunk_size in [1, 3, 7] {
        assert_eq!(whole, findings_in_chunks(printer, &stream, chunk_size), "{}", stream.escape_ascii());
    }
    whole
}

fn faults(printer: &str, parts: &[&[u8]]) -> Vec<Diagnostic> {
    findings(printer, parts).into_iter().filter(|found| found.severity() > Severity::Note).collect()
}

/// The stream has one error or warning. It is of this rule, and its message or help holds each of the words.
#[track_caller]
fn assert_one(printer: &str, parts: &[&[u8]], rule: Rule, words: &[&str]) {
    let faults = faults(printer, parts);
    let stream = parts.concat();
    let [fault] = &faults[..] else { panic!("{} gives {faults:#?}", stream.escape_ascii()) };
    assert_eq!(fault.rule(), rule, "{}: {fault:?}", stream.escape_ascii());
    for word in words {
        assert!(fault.message().contains(word) || fault.help().contains(word), "{word:?} is not in {fault:?}");
    }
}

#[track_caller]
fn assert_quiet(printer: &str, parts: &[&[u8]]) {
    assert_eq!(faults(printer, parts), [], "{}", parts.concat().escape_ascii());
}

fn random_bytes(seed: u64, count: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    // DLE is left out, since a real-time command in an image is a fault of its own.
    (0..count).map(|_| random.u8(..)).map(|byte| if byte == 0x10 { 0 } else { byte }).collect()
}

fn raster_header(width_bytes: u8, rows: u8) -> [u8; 8] {
    [0x1D, b'v', b'0', 0, width_bytes, 0, rows, 0]
}

mod foreign;
mod harmless;
mod side_effects;
mod swallowed;
mod symptoms;
