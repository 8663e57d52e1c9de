//! ePOS-Print XML as a file: every command translates it for its own printer.

use super::Folder;

const SALE: &[u8] = "<epos-print>\n<text>Tea&#10;</text>\n<text>茶&#10;</text>\n<cut/>\n</epos-print>".as_bytes();

#[test]
fn each_command_translates_for_its_printer() {
    let folder = Folder::with(&[("sale.xml", SALE)]);
    assert_eq!(folder.run("text sale.xml").text(), "Tea\n茶\n");
    assert!(folder.run("bytes sale.xml -p TM-T88V").stdout.ends_with(b"?\n\x1dVB\0"));
    assert!(folder.run("dump sale.xml -p TM-T88V").text().contains("\"?\""));
    assert!(folder.run("render sale.xml -p TM-T88V").stderr.contains("line 3: <text> has `茶`"));
}

#[test]
fn check_reports_what_one_printer_loses_at_its_line() {
    let folder = Folder::with(&[("sale.xml", SALE)]);
    folder.run("check sale.xml --deny warnings");
    let output = folder.pipe("check sale.xml -p generic-80 -p TM-T88V --deny warnings --format github", b"");
    assert_eq!(output.status, 1);
    assert!(output.text().contains("line=3") && output.text().contains("lost-characters"), "{}", output.text());
}

#[test]
fn a_folders_xml_files_are_taken_only_by_name() {
    let folder = Folder::with(&[("jobs/a.bin", b"\x1b@A\n"), ("jobs/pom.xml", b"<project/>")]);
    assert_eq!(folder.run("text jobs").text(), "A\n");
    folder.refuse("text jobs/pom.xml", &["line 1", "found <project> where <epos-print> should be"]);
}
