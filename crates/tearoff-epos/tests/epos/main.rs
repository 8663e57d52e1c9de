//! ePOS-Print XML: the commands for each element, the paper that they give, and what is refused.

mod elements;
mod paper;
mod refusals;

use base64::Engine;
use tearoff::{Job, Printer, Profile, Rule, Severity};
use tearoff_epos::{Document, NAMESPACE, Translation};

const GENERIC: &str = "generic-80";

fn document(body: &str) -> String {
    format!("<epos-print xmlns=\"{NAMESPACE}\">{body}</epos-print>")
}

fn translate(body: &str, printer: &str) -> Translation {
    Document::parse(&document(body)).unwrap().translate(&Profile::named(printer).unwrap())
}

fn print_bytes(bytes: &[u8], printer: &str) -> Job {
    let mut printer = Printer::new(Profile::named(printer).unwrap());
    printer.feed(bytes).unwrap();
    printer.finish()
}

/// Prints a document that must give no error and no warning.
#[track_caller]
fn print_sound(body: &str, printer: &str) -> Job {
    let translation = translate(body, printer);
    let job = print_bytes(&translation.bytes, printer);
    let findings = translation.losses.iter().chain(job.report().diagnostics());
    let faults: Vec<_> = findings.filter(|finding| finding.severity() != Severity::Note).collect();
    assert!(faults.is_empty(), "{printer}: {faults:#?}");
    job
}

fn lost_rules(translation: &Translation) -> Vec<Rule> {
    translation.losses.iter().map(|loss| loss.rule()).collect()
}

fn image(attributes: &str, rows: &[u8]) -> String {
    format!("<image {attributes}>{}</image>", base64::engine::general_purpose::STANDARD.encode(rows))
}

fn is_ink(job: &Job, x: usize, y: usize) -> bool {
    job.dots()[y * job.stride() + x / 8] & (0x80 >> (x % 8)) != 0
}
