//! One capture under a test's name, as the Python and npm packages run it.

use std::collections::HashSet;
use std::fs::{self, File};
use std::path::Path;

use serde_json::Value;

use crate::{Repo, receipt};

/// Tests a receipt from standard input, and gives the `snapshot` of the JSON report.
#[track_caller]
fn test_named(repo: &Repo, name: &str, lines: &str, options: &[&str]) -> Value {
    let input = File::open(repo.put("input", receipt(lines)).at("input")).unwrap();
    let mut tearoff = repo.tearoff_in("");
    tearoff.args(["test", "-", "--name", name, "--snapshots", "r/snapshots", "--format", "json"]);
    let done = tearoff.args(options).stdin(input).output().unwrap();
    let report: Value = serde_json::from_slice(&done.stdout).expect(name);
    assert_eq!(report["stale"], Value::Array(Vec::new()));
    report["results"][0]["snapshot"].clone()
}

#[test]
fn a_named_capture_is_recorded_and_compared() {
    let repo = Repo::new();
    assert_eq!(test_named(&repo, "test_sale", "Tea", &["--update"])["status"], "written");
    assert!(repo.has("r/snapshots/test_sale.generic-80.png"));
    assert_eq!(test_named(&repo, "test_sale", "Tea", &[])["status"], "same");
    let failure = test_named(&repo, "test_sale", "Gin", &["--update-hint=run pytest again"]);
    let report = failure["report"].as_str().unwrap();
    assert!(report.starts_with("error[snapshot-changed]") && report.contains("+ | Gin"), "{report}");
    assert!(report.contains("--> test_sale, byte 2") && report.contains("right, run pytest again"), "{report}");
    assert!(repo.has("r/snapshots/test_sale.generic-80.diff.png"));
    repo.expect("test - --update", 2, &["--name"]);
    repo.expect("test r --name a", 2, &["one capture"]);
}

#[test]
fn any_name_gets_a_portable_file_of_its_own() {
    let repo = Repo::new();
    let long = "é".repeat(300);
    let longer = format!("{long}x");
    let names = ["sale", "Sale", "a/b", "a b", "a_b", "../up", "aux", "COM1.x", "", "-x", "a\n?*", &long, &longer];
    let mut files = HashSet::new();
    for name in names {
        let snapshot = test_named(&repo, name, "Tea", &["--update"]);
        assert_eq!(snapshot["status"], "written", "{name}");
        let path = Path::new(snapshot["path"].as_str().unwrap());
        assert_eq!(path.parent().unwrap(), Path::new("r/snapshots"));
        files.insert(path.file_name().unwrap().to_str().unwrap().to_lowercase());
    }
    assert_eq!(files.len(), names.len());
    assert!(!files.contains("aux.generic-80.png"));
    // Users commit these names. The digest is the published FNV-1a value of no bytes.
    assert!(files.contains("~cbf29ce484222325.generic-80.png"), "{files:?}");
}

#[test]
fn a_test_of_the_folder_keeps_named_snapshots() {
    let repo = Repo::new();
    test_named(&repo, "sale", "Tea", &["--update"]);
    repo.put("r/a.bin", receipt("Gin")).expect("test r --update", 0, &["1 written\n"]);
    repo.put("r/tearoff.toml", "[[receipt]]\ninput = 'a.bin'").expect_in("r", "test --update", 0, &["1 same\n"]);
    assert_eq!(test_named(&repo, "sale", "Tea", &["--update"])["status"], "same");
    assert!(repo.has("r/snapshots/a.generic-80.png"));
}

#[test]
fn a_failure_with_no_write_leaves_no_file() {
    let repo = Repo::new();
    assert_eq!(test_named(&repo, "sale", "Tea", &["--no-write"])["status"], "missing");
    assert!(!repo.has("r"));
    test_named(&repo, "sale", "Tea", &["--update"]);
    assert_eq!(test_named(&repo, "sale", "Gin", &["--no-write"])["status"], "changed");
    assert_eq!(fs::read_dir(repo.at("r/snapshots")).unwrap().count(), 2);
}
