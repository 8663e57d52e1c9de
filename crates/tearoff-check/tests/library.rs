//! The crate as a Rust project's tests use it.

use std::fs;
use std::path::Path;

use tearoff::{Job, Rule, Style};
use tearoff_check::internal::{Caller, prepare};
use tearoff_check::{assert_receipt_snapshot, lint};

const QR: &[u8] = b"\x1d(k\x04\x001P0A\x1d(k\x03\x001Q0";

fn print(parts: &[&[u8]]) -> Job {
    tearoff::render(&[b"\x1b@", &parts.concat()[..]].concat()).unwrap()
}

fn rules(job: &Job) -> Vec<Rule> {
    lint(job).iter().map(|found| found.rule()).collect()
}

#[test]
fn symbols_are_read_back_in_every_direction() {
    for direction in 0..4 {
        let page = [b"\x1bL\x1bW\0\0\0\0\x00\x02\x00\x02\x1bT", &[direction][..], b"\x1d$\xc8\0"].concat();
        for symbol in [QR, b"\x1dkD\x079638507", b"\x1d(k\x06\x000P0ABC\x1d(k\x03\x000Q0"] {
            let job = print(&[&page, symbol, b"\x0c"]);
            assert_eq!(job.report().items().len(), 1, "direction {direction}");
            assert_eq!(rules(&job), [], "direction {direction}");
        }
    }
}

#[test]
fn a_symbol_that_is_printed_over_does_not_scan() {
    let job = print(&[b"\x1bL", QR, b"\x1b$\0\0\x1d$\x40\0\x1d!\x11\x1dB\x01  \x0c"]);
    assert!(rules(&job).contains(&Rule::SymbolUnreadable), "{:?}", lint(&job));
}

#[test]
fn a_clipped_symbol_that_does_not_scan_is_one_error_with_the_remedy_for_clipping() {
    let job = print(&[b"\x1bL\x1bW\0\0\0\0\xc8\0\x78\0\x1d$\x5a\0", QR, b"\x0c"]);
    assert_eq!(rules(&job), [Rule::SymbolUnreadable]);
    let finding = &lint(&job)[0];
    assert!(finding.message().contains("loses 33 dots") && finding.help().contains("ESC W"), "{finding:?}");
}

fn sale(order: u32, total: &str, end: &[u8]) -> Job {
    print(&[format!("\x1ba\x01Order {order}\nTOTAL {total}\n\x1dVB\0").as_bytes(), end])
}

/// The assertion's verdict on a job. The comparator is asked directly, since a failed assertion would write files.
fn passes_as_sale(job: &Job) -> bool {
    passes(job, "tests/snapshots/library__sale.snap".as_ref())
}

fn passes(job: &Job, stored: &Path) -> bool {
    let caller = Caller {
        workspace_root: None,
        manifest_folder: env!("CARGO_MANIFEST_DIR"),
        file: file!(),
        module: module_path!(),
    };
    let prepared = prepare(job, &[r"Order \d+".to_owned()], &[], "sale", &caller);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new.snap");
    store(&path, prepared.settings.description().unwrap(), "png", &prepared.png);

    let stored = insta::Snapshot::from_file(stored).unwrap();
    let new = insta::Snapshot::from_file(&path).unwrap();
    prepared.settings.comparator().matches(&stored, &new)
}

/// Writes a binary snapshot as insta does.
fn store(path: &Path, description: &str, ending: &str, png: &[u8]) {
    let description = serde_json::json!(description);
    let header = format!("---\ndescription: {description}\nextension: {ending}\nsnapshot_kind: binary\n---\n");
    fs::write(path, header).unwrap();
    fs::write(path.with_extension(format!("snap.{ending}")), png).unwrap();
}

#[test]
fn the_assertion_compares_dots_and_events() {
    // The snapshot was made with order 99.
    assert_receipt_snapshot!("sale", sale(1004, "4.20", b""), ignore = [r"Order \d+"]);

    assert!(passes_as_sale(&sale(7, "4.20", b"")));
    assert!(!passes_as_sale(&sale(7, "4.30", b"")));
    assert!(!passes_as_sale(&sale(7, "4.20", b"\x1bp\0\x19\xfa")));
}

#[test]
fn a_snapshot_is_named_after_its_test() {
    assert_receipt_snapshot!(print(&[b"Tea\n"]));
}

/// Stores the snapshot of a receipt with one line of text, and gives that receipt.
fn stored_line(folder: &Path, file_name: &str, ending: &str, line: &str) -> Job {
    let job = print(&[line.as_bytes(), b"\n"]);
    store(&folder.join(file_name), &format!("tearoff snapshot 1\n| {line}"), ending, &job.png(Style::Dots));
    job
}

#[test]
fn names_that_differ_after_a_dot_have_their_own_snapshots() {
    let folder = tempfile::tempdir().unwrap();
    let plain = stored_line(folder.path(), "library__sale.snap", "png", "Plain");
    let narrow = stored_line(folder.path(), "library__sale@58.snap", "png", "Narrow");
    let wide = stored_line(folder.path(), "library__sale@80.snap", "png", "Wide");
    insta::with_settings!({snapshot_path => folder.path()}, {
        assert_receipt_snapshot!("sale", plain);
        assert_receipt_snapshot!("sale.58", narrow);
        assert_receipt_snapshot!("sale.80", wide);
    });
}

#[test]
fn a_dotted_name_from_the_first_release_keeps_its_files() {
    let folder = tempfile::tempdir().unwrap();
    let narrow = stored_line(folder.path(), "library__sale.snap", "58.png", "Narrow");
    let wide = stored_line(folder.path(), "library__sale@80.snap", "png", "Wide");
    insta::with_settings!({snapshot_path => folder.path()}, {
        assert_receipt_snapshot!("sale.58", narrow);
        assert_receipt_snapshot!("sale.80", wide);
    });
}

#[test]
fn masks_work_under_instas_settings() {
    let folder = tempfile::tempdir().unwrap();
    stored_line(folder.path(), "till@one.snap", "58.png", "Order 1");
    insta::with_settings!({snapshot_path => folder.path(), snapshot_suffix => "one", prepend_module_to_snapshot => false}, {
        // The PNG files differ, so this passes only if the stored one is found and read.
        assert_receipt_snapshot!("till.58", print(&[b"Order 2\n"]), ignore = [r"\d"]);
    });
}

#[test]
fn version_2_notices_a_change_of_colour_and_version_1_does_not() {
    let black = print(&[b"Soup\n"]);
    let red = print(&[b"\x1br\x01Soup\n"]);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("library__soup.snap");
    store(&path, "tearoff snapshot 1\n| Soup", "png", &black.png(Style::Dots));
    assert!(passes(&black, &path) && passes(&red, &path));
    store(&path, "tearoff snapshot 2\nignore /Order \\d+/\n| Soup\nred text {Soup}", "png", &black.png(Style::Dots));
    assert!(!passes(&black, &path) && passes(&red, &path));
}

#[test]
fn the_assertion_masks_symbols() {
    let folder = tempfile::tempdir().unwrap();
    let record = "tearoff snapshot 2\nignore-symbol /A/\nsymbol qr [ignored]\nmask 0 0 63 63 symbol";
    store(&folder.path().join("library__link.snap"), record, "png", &print(&[QR]).png(Style::Dots));
    insta::with_settings!({snapshot_path => folder.path()}, {
        assert_receipt_snapshot!("link", print(&[b"\x1d(k\x03\x001C\x06", QR]), ignore_symbols = ["A"]);
    });
}
