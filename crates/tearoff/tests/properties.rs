//! Seeded properties of every stream: no panic, the same result in any chunks, and a listing that loses no byte.

use std::fs;
use std::path::Path;

use fastrand::Rng;
use tearoff::{Condition, Job, LimitError, Limits, Printer, Profile, Report, Style};
use tearoff_escpos::{Syntax, notation};

const PRINTERS: [&str; 6] = ["generic-80", "generic-58", "BTP-2002NP", "PP6800", "SRP-330", "TM-T88V"];
const SEEDS: u64 = 400;

fn fixtures() -> Vec<Vec<u8>> {
    let areas = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures")).unwrap();
    let files = areas.flat_map(|area| fs::read_dir(area.unwrap().path()).into_iter().flatten());
    let mut paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "escpos"));
    paths.sort();
    paths.iter().map(|path| notation::read(&fs::read_to_string(path).unwrap()).unwrap()).collect()
}

/// Mostly the values that commands accept.
fn parameter(rng: &mut Rng) -> u8 {
    match rng.u8(..8) {
        0..=3 => rng.u8(..4),
        4 => rng.u8(48..53),
        5 => rng.u8(64..84),
        _ => rng.u8(..),
    }
}

/// Text, commands with likely parameters, and stretches of the fixtures with a byte changed.
fn stream(rng: &mut Rng, fixtures: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for _ in 0..rng.usize(1..40) {
        match rng.u8(..10) {
            0 => bytes.extend((0..rng.usize(..60)).map(|_| rng.u8(0x20..0x7F))),
            1 => bytes.extend((0..rng.usize(..8)).map(|_| rng.u8(0x80..))),
            2 => bytes.push(b'\n'),
            3 => {
                let mut fixture = rng.choice(fixtures).unwrap().clone();
                fixture.truncate(rng.usize(1..1500));
                let at = rng.usize(..fixture.len());
                fixture[at] = parameter(rng);
                bytes.extend(fixture);
            }
            _ => {
                let syntax = rng.choice(Syntax::all()).unwrap();
                let count = rng.u8(..8);
                bytes.extend(syntax.prefix());
                if !syntax.functions.is_empty() {
                    bytes.extend([count, 0]);
                }
                bytes.extend((0..count).map(|_| parameter(rng)));
            }
        }
    }
    bytes
}

/// Calls `check` with each seed's stream and a maker of fresh printers.
///
/// A stream that passes a limit shows nothing about the property, so nine seeds in ten must stay within the limits.
fn for_each_stream(check: impl Fn(&[u8], &dyn Fn() -> Printer, &mut Rng) -> Result<(), LimitError>) {
    let fixtures = fixtures();
    let profiles = PRINTERS.map(|name| Profile::named(name).unwrap());
    let mut limits = Limits::default();
    limits.paper_metres = 10;
    let mut completed = 0;
    for seed in 0..SEEDS {
        let mut rng = Rng::with_seed(seed);
        let profile = &profiles[seed as usize % PRINTERS.len()];
        let bytes = stream(&mut rng, &fixtures);
        let fresh_printer = || Printer::new(profile.clone()).with_limits(limits).with_listing();
        println!("seed {seed}");
        if check(&bytes, &fresh_printer, &mut rng).is_ok() {
            completed += 1;
        }
    }
    assert!(completed >= SEEDS * 9 / 10, "only {completed} of {SEEDS} seeds stayed within the limits");
}

fn print<'a>(mut printer: Printer, chunks: impl IntoIterator<Item = &'a [u8]>) -> Result<Job, LimitError> {
    for chunk in chunks {
        printer.feed(chunk)?;
    }
    Ok(printer.finish())
}

fn listing(report: &Report, stream: &[u8]) -> Vec<String> {
    report.steps().iter().map(|step| step.notation(stream)).collect()
}

/// All that a job shows of itself.
#[derive(PartialEq)]
struct Outcome {
    report: String,
    listing: Vec<String>,
    dots: Vec<u8>,
}

fn assert_same_in_chunks(bytes: &[u8], printer: &dyn Fn() -> Printer, size: usize) -> Result<(), LimitError> {
    let outcome = |job: Job| Outcome {
        report: job.report().to_json(),
        listing: listing(job.report(), bytes),
        dots: job.dots().to_vec(),
    };
    let whole = print(printer(), [bytes]).map(outcome);
    let chunked = print(printer(), bytes.chunks(size)).map(outcome);
    assert!(whole.as_ref().ok() == chunked.as_ref().ok(), "{} in chunks of {size}", bytes.escape_ascii());
    whole.map(drop)
}

#[test]
fn any_chunking_gives_the_same_result() {
    for_each_stream(|bytes, printer, rng| {
        assert_same_in_chunks(bytes, printer, 1)?;
        assert_same_in_chunks(bytes, printer, rng.usize(2..20))
    });
}

#[test]
fn what_text_sets_off_is_reported_at_the_same_byte_in_any_chunks() {
    // The fixtures have the automatic logo. This is a booked cut that a wrapping line brings to the blade.
    let booked_cut = [&b"\x1b@A\n\x1dVa\x00"[..], &[b'x'; 300], b"\n"].concat();
    for bytes in fixtures().into_iter().chain([booked_cut]) {
        assert_same_in_chunks(&bytes, &|| Printer::new(Profile::default()).with_listing(), 1).unwrap();
    }
}

#[test]
fn jobs_ended_at_cuts_add_up_to_the_whole() {
    for_each_stream(|bytes, printer, _| {
        let whole = print(printer(), [bytes])?;
        let mut printer = printer().with_job_per_cut();
        printer.feed(bytes).unwrap();
        let mut jobs: Vec<_> = std::iter::from_fn(|| printer.next_job()).collect();
        jobs.push(printer.finish());
        let pieces =
            |jobs: &[Job]| jobs.iter().flat_map(Job::pieces).map(|piece| piece.png(Style::Dots)).collect::<Vec<_>>();
        assert!(pieces(&jobs) == pieces(std::slice::from_ref(&whole)));
        let mut joined = jobs.remove(0).into_report();
        for job in jobs {
            joined.append(job.into_report());
        }
        assert_eq!(joined.text(), whole.report().text());
        assert_eq!(joined.items(), whole.report().items());
        assert_eq!(joined.events(), whole.report().events());
        Ok(())
    });
}

#[test]
fn each_step_of_the_listing_reads_back_as_its_bytes() {
    for_each_stream(|bytes, printer, _| {
        let job = print(printer(), [bytes])?;
        assert!(job.report().steps().is_sorted_by(|a, b| a.span().end <= b.span().start));
        for step in job.report().steps() {
            assert_eq!(notation::read(&step.notation(bytes)).unwrap(), bytes[step.span()]);
        }
        Ok(())
    });
}

#[test]
fn whatever_the_operator_does_every_item_lies_on_the_paper_and_in_the_stream() {
    for_each_stream(|bytes, printer, rng| {
        let mut printer = printer().with_real_waits();
        for chunk in bytes.chunks(rng.usize(1..200)) {
            let condition = *rng.choice(Condition::ALL).unwrap();
            printer.set(condition, true)?;
            printer.feed(chunk)?;
            printer.set(condition, false)?;
            printer.advance(std::time::Duration::from_secs(2))?;
        }
        let report = printer.finish().into_report();
        for item in report.items() {
            let bounds = item.bounds();
            assert!(bounds.x >= 0 && bounds.x + bounds.width <= report.width() as i32, "{item:?}");
            assert!(bounds.y >= 0 && bounds.y + bounds.height <= report.height() as i32, "{item:?}");
            assert!(item.span().end <= bytes.len(), "{item:?}");
        }
        assert!(report.diagnostics().iter().all(|found| found.span().end <= bytes.len() && !found.help().is_empty()));
        Ok(())
    });
}
