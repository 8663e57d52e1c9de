//! What only Windows does: drives, long forms of paths, names in either case, devices, and trees of processes.

use std::fs;

use crate::{Repo, project_file, receipt};

#[test]
fn pictures_whose_names_differ_only_in_case_do_not_replace_each_other() {
    let repo = Repo::new();
    repo.put("r/sale.bin", receipt("Tea")).put("r/SALE.prn", receipt("Gin")).put("s/Sale.bin", receipt("Rum"));
    repo.expect("render r", 0, &[]);
    assert!(repo.has("r/sale.bin.png") && repo.has("r/SALE.prn.png"));
    repo.expect("render r/sale.bin s/Sale.bin -o out/", 2, &["would both become"]);
}

#[test]
fn an_input_is_not_overwritten_under_its_name_in_another_case() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea")).expect("render a.bin -o A.BIN", 2, &["is an input"]);
    assert_eq!(repo.text("a.bin"), receipt("Tea"));
}

#[test]
fn a_result_can_be_thrown_away() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea"));
    for device in ["NUL", "nul:", r"\\.\nul"] {
        repo.expect(&format!("render a.bin -o {device}"), 0, &[]);
    }
    assert_eq!(fs::read_dir(repo.at("")).unwrap().count(), 1);
}

#[test]
fn a_snapshot_names_its_capture_as_on_other_systems() {
    let repo = Repo::new();
    repo.put("r/bar/a.bin", receipt("Tea")).expect("test r --update", 0, &["1 written"]);
    let record = repo.text("r/snapshots/bar/a.generic-80.txt");
    assert!(record.contains(" ../../bar/a.bin\n"), "{record}");
}

/// Under Wine and on GitHub's machines, this project and the temporary folder are on different drives.
#[test]
fn a_snapshot_leads_to_a_capture_on_another_drive() {
    let repo = Repo::new();
    let capture = std::path::absolute(project_file("docs/sample.escpos")).unwrap();
    let mut test = repo.tearoff_in("");
    test.args(["test", "--update", "--snapshots", "snapshots"]).arg(capture);
    assert!(test.output().unwrap().status.success());
    let record = repo.text("snapshots/sample.generic-80.txt");
    let origin = record.lines().find(|line| line.ends_with("/docs/sample.escpos")).unwrap();
    assert!(!origin.contains(['?', '\\']), "{origin}");
}

/// The `taskkill` of Wine 8 does not have `/T`, so it cannot stop a tree of processes.
#[test]
fn a_template_that_times_out_is_stopped_with_its_children_skip_under_wine() {
    let repo = Repo::new();
    repo.put("tearoff.toml", "[[receipt]]\nname = 'a'\ncommand = ['./make']\ntimeout = 3");
    repo.put("make.cmd", "@cmd /c .\\child.cmd\r\n");
    // The child runs for as long as the file `go` is there.
    repo.put(
        "child.cmd",
        "@echo off\r\necho started> started\r\n:again\r\nif exist go goto again\r\necho survived> survived\r\n",
    );
    repo.put("go", "");
    let mut check = repo.tearoff_in("");
    let status = check.arg("check").status().unwrap();
    fs::remove_file(repo.at("go")).unwrap();
    std::thread::sleep(std::time::Duration::from_secs(1));
    assert_eq!(status.code(), Some(2));
    assert!(repo.has("started"));
    assert!(!repo.has("survived"));
}
