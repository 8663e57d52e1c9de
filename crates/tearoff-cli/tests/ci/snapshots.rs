//! The life of snapshot files.

use std::fs;

use crate::{CUT, Repo, receipt};

const RECORD: &str = "r/snapshots/a.generic-80.txt";
const PICTURE: &str = "r/snapshots/a.generic-80.png";

fn recorded(lines: &str) -> Repo {
    let repo = Repo::new();
    repo.put("r/a.bin", receipt(lines)).expect("test r --update", 0, &["1 written"]);
    repo
}

#[test]
fn only_update_writes_a_snapshot() {
    let repo = Repo::new();
    repo.put("r/a.bin", receipt("Tea")).expect("test r", 1, &["there is no snapshot r/snapshots/a.generic-80.png"]);
    let leftovers = || ["new", "diff"].map(|kind| repo.has(&format!("r/snapshots/a.generic-80.{kind}.png")));
    assert_eq!((leftovers(), repo.has(PICTURE), repo.has(RECORD)), ([true; 2], false, false));
    repo.expect("test r --update", 0, &[]);
    assert_eq!(leftovers(), [false; 2]);
    assert_eq!(repo.text(RECORD), "tearoff snapshot 2\nfrom ../a.bin\n| Tea\nevent partial cut at row 30\n");
}

#[test]
fn one_inserted_line_is_one_change() {
    let repo = recorded("Tea\nTeacake\nTotal");
    repo.put("r/a.bin", receipt("Tea\nToast\nTeacake\nTotal"));
    let said =
        repo.expect("test r", 1, &["1 line of text added (30 rows of dots added at row", "+ | Toast", "byte 6,"]);
    assert!(!said.contains("further down") && !said.contains("- "), "{said}");
    repo.put("r/a.bin", receipt("Tea\nTotal")).expect(
        "test r",
        1,
        &["1 line of text removed (30 rows of dots removed", "- | Teacake"],
    );
}

#[test]
fn a_moved_cut_fails_although_the_dots_are_the_same() {
    let repo = Repo::new();
    repo.put("r/a.bin", format!("\x1b@A\n{CUT}\n")).expect("test r --update", 0, &[]);
    repo.put("r/a.bin", format!("\x1b@A\n\n{CUT}"));
    repo.expect(
        "test r",
        1,
        &["dots are the same", "- event partial cut at row 30", "+ event partial cut at row 60", "byte 5,"],
    );
}

#[test]
fn a_windows_checkout_passes_and_is_left_alone() {
    let repo = recorded("Tea\n\nTotal");
    let converted = format!("\u{FEFF}{}", repo.text(RECORD).replace('\n', "\r\n"));
    repo.put(RECORD, &converted).expect("test r --update", 0, &["1 same"]);
    assert_eq!(repo.text(RECORD), converted);
}

#[test]
fn damaged_files_fail_and_later_versions_are_kept() {
    let repo = recorded("Tea");
    let record = repo.text(RECORD);
    repo.put(RECORD, record.replace("Tea", "Gin")).expect("test r", 0, &["warning[snapshot-stale]"]);
    repo.put(RECORD, format!("{record}<<<<<<< HEAD\n")).expect("test r", 1, &["line 5 starts a merge conflict"]);
    repo.put(RECORD, &record).put(PICTURE, "version 1").expect("test r", 1, &["not a readable PNG"]);
    repo.expect("test r --update", 0, &["1 written"]);
    repo.put(RECORD, "tearoff snapshot 3\n").expect("test r --update", 2, &["upgrade tearoff"]);
    assert_eq!(repo.text(RECORD), "tearoff snapshot 3\n");
}

#[test]
fn captures_of_one_stem_have_snapshots_of_their_own() {
    let repo = recorded("Tea");
    repo.put("r/bar/a.bin", receipt("Gin")).put("r/bar/a.prn", receipt("Rum")).expect(
        "test r --update",
        0,
        &["2 written"],
    );
    assert!(repo.has("r/snapshots/bar/a.bin.generic-80.png") && repo.has("r/snapshots/bar/a.prn.generic-80.png"));
    repo.expect("test r/bar/a.prn", 0, &["1 same\n"]);
    repo.expect("test ./r/bar ./r --update", 0, &["3 same\n"]);
    repo.expect_in("r/bar", "test .", 0, &["2 same\n"]);
    repo.put("s/a.bin", receipt("Ale")).expect(
        "test r s --snapshots all",
        2,
        &["r/a.bin and s/a.bin are both named `a`"],
    );
}

#[test]
fn stale_snapshots_are_reported_and_removed_only_by_update() {
    let repo = recorded("Tea");
    repo.put("r/b.bin", receipt("Gin")).put("r/snapshots/notes.txt", "ours").put("r/snapshots/logo.v2.png", "ours");
    repo.expect("test r --update -p generic-80,generic-58", 0, &["3 written"]);
    repo.expect("test r --update", 0, &["2 same\n"]);
    fs::remove_file(repo.at("r/a.bin")).unwrap();
    repo.expect("test r/b.bin --update", 0, &["1 same\n"]);
    repo.expect("test r", 0, &["warning[snapshot-stale]", PICTURE, "2 stale"]);
    assert!(repo.has(PICTURE));
    repo.expect("test r --update", 0, &["2 removed"]);
    assert_eq!(fs::read_dir(repo.at("r/snapshots")).unwrap().count(), 6);
}

#[test]
fn another_run_s_snapshots_in_the_same_folder_are_not_stale() {
    let repo = Repo::new();
    repo.put("r/a.bin", receipt("Tea")).expect("test r --snapshots all --update", 0, &[]);
    repo.put("s/b.bin", receipt("Gin")).expect("test s --snapshots all --update", 0, &["1 written\n"]);
    repo.expect("test r --snapshots all", 0, &["1 same\n"]);
}

const RED: &str = "\x1br\x01";
const BLACK: &str = "\x1br\x00";

#[test]
fn a_change_of_colour_fails() {
    let repo = recorded(&format!("Soup\n{RED}No onion\n{BLACK}No onion"));
    assert!(repo.text(RECORD).contains("\nred text {No onion}\n"));
    repo.put("r/a.bin", receipt(&format!("Soup\n{RED}No \x1bE\0onion\n{BLACK}No onion"))).expect("test r", 0, &[]);
    let says = ["the dots are the same, but the colours differ", "- red text {No onion}", "byte 7,"];
    repo.put("r/a.bin", receipt("Soup\nNo onion\nNo onion")).expect("test r", 1, &says);
    repo.put("r/a.bin", receipt(&format!("Soup\nNo onion\n{RED}No onion")));
    repo.expect("test r", 1, &["+ red text {No onion} (2)"]);

    let image = "\x1b*\0\x02\0AB";
    recorded(image).put("r/a.bin", receipt(&format!("{RED}{image}"))).expect("test r", 1, &["+ red picture 1"]);
}

#[test]
fn masked_text_may_change_but_not_its_colour() {
    let repo = Repo::new();
    let test = r"test a.bin --ignore \d+";
    repo.put("a.bin", receipt(&format!("{RED}Table 9   hot"))).expect(&format!("{test} --update"), 0, &[]);
    repo.put("a.bin", receipt(&format!("{RED}Table 100 hot"))).expect(test, 0, &["1 same\n"]);
    repo.put("a.bin", receipt("Table 100 hot")).expect(test, 1, &["- red text {Table [ignored] hot}"]);
}

#[test]
fn version_1_knows_no_colour_and_is_rewritten_only_when_it_fails() {
    let repo = recorded("Soup");
    let version_1 = repo.text(RECORD).replace("snapshot 2", "snapshot 1");
    repo.put(RECORD, &version_1).put("r/a.bin", receipt(&format!("{RED}Soup")));
    repo.expect("test r --update", 0, &["1 same\n"]);
    assert_eq!(repo.text(RECORD), version_1);
    repo.put("r/a.bin", receipt("Stew")).expect("test r --update", 0, &["1 written\n"]);
    assert!(repo.text(RECORD).starts_with("tearoff snapshot 2\n"));
}

#[test]
fn a_failure_points_to_the_corrections_only_where_they_may_be_its_cause() {
    let points_there = |printer: &str, version: &str, lines: &str| {
        let repo = Repo::new();
        let test = format!("test a.bin -p {printer}");
        repo.put("a.bin", receipt("Tea")).expect(&format!("{test} --update"), 0, &[]);
        let record = format!("snapshots/a.{printer}.txt");
        repo.put(&record, repo.text(&record).replace("snapshot 2", version));
        repo.put("a.bin", receipt(lines)).expect(&test, 1, &[]).contains("docs/upgrading.md")
    };
    assert!(points_there("epson-tm-t88v", "snapshot 1", "Gin"));
    assert!(!points_there("epson-tm-t88v", "snapshot 2", "Gin"));
    assert!(!points_there("generic-80", "snapshot 1", "Gin"));
    assert!(points_there("generic-80", "snapshot 1", "\x1b\x0eTea"));
    assert!(points_there("generic-80", "snapshot 1", "Tea\x10\x04\x01"));
}
