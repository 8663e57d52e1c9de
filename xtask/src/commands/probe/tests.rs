//! Every command in the table has its parameters decoded in listings.

use std::collections::BTreeSet;

use tearoff::{Printer, Profile};
use tearoff_escpos::{Function, Syntax};

use super::Probe;

/// What a listing says about each sample of a command, and how many samples there are.
fn descriptions(probe: &Probe, function: Option<&Function>) -> (BTreeSet<String>, usize) {
    let samples = probe.samples(function).unwrap();
    let mut descriptions = BTreeSet::new();
    for sample in &samples {
        let mut printer = Printer::new(probe.profile.clone()).with_listing();
        // Some commands end only when the next byte comes.
        let stream = [&sample.bytes[..], b"\0"].concat();
        printer.feed(&stream).unwrap();
        let job = printer.finish();
        let Some(step) = job.report().steps().first() else { continue };
        let description = job.report().describe(step, &stream);
        if description != step.meaning() {
            descriptions.insert(description);
        }
    }
    (descriptions, samples.len())
}

#[test]
fn every_command_with_parameters_has_them_decoded() {
    let generic = Profile::default();
    let mut undecoded = Vec::new();
    let mut decoded = 0;
    // `GS 8 L` has the functions of `GS ( L`, and differs only in the size of its count.
    for syntax in Syntax::all().iter().filter(|syntax| syntax.name != "GS 8 L") {
        let probe = Probe::new(&generic, syntax).unwrap();
        let mut functions: Vec<Option<&Function>> = syntax.functions.iter().map(Some).collect();
        if functions.is_empty() {
            functions.push(None);
        }
        for function in functions {
            let (descriptions, samples) = descriptions(&probe, function);
            let name = syntax.full_name(function);
            if !descriptions.is_empty() {
                decoded += 1;
            } else if samples > 1 {
                // A command with only one sample has no parameter that can vary.
                undecoded.push(name);
            }
        }
    }
    assert_eq!(undecoded, [""; 0]);
    assert!(decoded > Syntax::all().len() / 2, "only {decoded} commands were tried");
}
