//! Prints each `fixtures/<area>/<behaviour>.escpos` and compares its dots with the picture under `snapshots/`.
//! `fixtures/README.md` says how to add one.

use std::collections::BTreeSet;
use std::fs;
use std::panic::catch_unwind;
use std::path::{Path, PathBuf};

use insta::internals::SnapshotContents;
use insta::{Comparator, Snapshot};
use tearoff::{ItemKind, Job, Printer, Profile, Severity, Style};
use tearoff_escpos::notation;
use tearoff_raster::{Bitmap, Rect, read_png};
use tearoff_symbols::{Format, ScanResult};

/// Holds samples of stored formats, which are no receipts.
const FORMATS: &str = "formats";

/// Two PNG files match if their dots and resolution do, however they were compressed.
#[derive(Clone)]
struct SameDots;

impl Comparator for SameDots {
    fn matches(&self, reference: &Snapshot, test: &Snapshot) -> bool {
        let picture = |snapshot: &Snapshot| match snapshot.contents() {
            SnapshotContents::Binary(Some(png)) => read_png(png).ok(),
            _ => None,
        };
        let golden = picture(reference);
        golden.is_some() && golden == picture(test)
    }

    fn dyn_clone(&self) -> Box<dyn Comparator> {
        Box::new(self.clone())
    }
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)
}

/// What a fixture and its snapshot have in common: `<area>/<name>`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Case {
    area: String,
    name: String,
}

/// The names of what a folder holds. There are none if the path is not a folder.
fn file_names(folder: &Path) -> Vec<String> {
    let Ok(entries) = fs::read_dir(folder) else { return Vec::new() };
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

/// The case of each file with this ending, in the areas of a top folder.
fn cases(top: &str, ending: &str) -> BTreeSet<Case> {
    let mut cases = BTreeSet::new();
    for area in file_names(&folder(top)) {
        if area == FORMATS {
            continue;
        }
        for file in file_names(&folder(top).join(&area)) {
            if let Some(name) = file.strip_suffix(ending) {
                cases.insert(Case { area: area.clone(), name: name.to_owned() });
            }
        }
    }
    cases
}

/// The values of the comment lines that read `# key: value`.
fn headers<'a>(fixture: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    let start = format!("# {key}: ");
    fixture.lines().filter_map(move |line| line.strip_prefix(&start))
}

fn print(fixture: &str) -> Job {
    let model = headers(fixture, "printer").next().unwrap_or("generic-80");
    let mut profile = Profile::named(model).unwrap();
    for setting in headers(fixture, "set") {
        let (key, value) = setting.split_once('=').expect("a setting reads `# set: key=value`");
        profile = profile.with(key, value).unwrap();
    }
    let mut printer = Printer::new(profile);
    printer.feed(&notation::read(fixture).unwrap()).unwrap();
    printer.finish()
}

fn check_diagnostics(fixture: &str, job: &Job) {
    let expected: Vec<_> = headers(fixture, "reports").collect();
    let diagnostics = job.report().diagnostics();
    for rule in &expected {
        assert!(diagnostics.iter().any(|it| it.rule().name() == *rule), "{rule} is not reported");
    }
    for error in diagnostics.iter().filter(|it| it.severity() == Severity::Error) {
        assert!(expected.contains(&error.rule().name()), "{error}");
    }
}

fn read_symbols_back(job: &Job) {
    let report = job.report();
    let paper = Bitmap::from_rows(report.width() as i32, report.height() as i32, job.dots());
    for item in report.items() {
        let ItemKind::Symbol { format, data, .. } = item.kind() else { continue };
        let at = item.bounds();
        let symbol = paper.cropped(Rect::new(at.x, at.y, at.width, at.height));
        let turns_back = (4 - item.quarter_turns()) % 4;
        let upright = symbol.turned(turns_back);
        match tearoff_symbols::read(&upright, Format::named(format).unwrap()) {
            ScanResult::Unsupported => {}
            reading => assert_eq!(reading, ScanResult::Data(data.to_vec()), "the {format} at {at:?}"),
        }
    }
}

fn check(area: &str, name: &str) {
    let fixture = fs::read_to_string(folder("fixtures").join(area).join(format!("{name}.escpos"))).unwrap();
    assert!(fixture.starts_with("# "), "a fixture opens with a comment on what it shows");
    let job = print(&fixture);
    check_diagnostics(&fixture, &job);
    read_symbols_back(&job);

    let style = if headers(&fixture, "style").eq(["strip"]) { Style::Strip } else { Style::Dots };
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(folder("snapshots").join(area));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.set_comparator(Box::new(SameDots));
    settings.bind(|| insta::assert_binary_snapshot!(&format!("{name}.png"), job.png(style)));
}

#[test]
fn each_fixture_prints_its_golden_picture() {
    let fixtures = cases("fixtures", ".escpos");
    assert!(!fixtures.is_empty(), "there are no fixtures in {}", folder("fixtures").display());
    let mut failed = Vec::new();
    for case in fixtures {
        if catch_unwind(|| check(&case.area, &case.name)).is_err() {
            eprintln!("in fixtures/{}/{}.escpos\n", case.area, case.name);
            failed.push(case);
        }
    }
    assert!(failed.is_empty(), "these fixtures fail: {failed:?}");
}

#[test]
fn each_snapshot_has_a_fixture() {
    let fixtures = cases("fixtures", ".escpos");
    let mut snapshots = cases("snapshots", ".snap");
    snapshots.extend(cases("snapshots", ".snap.png"));
    let orphans: Vec<&Case> = snapshots.difference(&fixtures).collect();
    assert!(orphans.is_empty(), "delete these snapshots, which have no fixture: {orphans:?}");
}
