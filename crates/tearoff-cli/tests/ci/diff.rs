//! Captures and pictures against each other.

use tearoff_raster::read_png;

use crate::{Repo, receipt};

/// A capture with both its pictures.
fn render(repo: &Repo, name: &str, bytes: &str, printer: &str) -> [String; 3] {
    repo.put(&format!("{name}.bin"), bytes);
    for style in ["strip", "dots"] {
        repo.expect(&format!("render {name}.bin -p {printer} --style {style} -o {name}-{style}.png"), 0, &[]);
    }
    [".bin", "-strip.png", "-dots.png"].map(|ending| format!("{name}{ending}"))
}

#[test]
fn every_mix_of_forms_is_compared() {
    for (printer, end) in [("generic-80", "\x1dVB\0"), ("TM-T88V", "")] {
        let repo = Repo::new();
        let old = render(&repo, "a", &format!("\x1b@Tea 2.50\n{end}"), printer);
        let new = render(&repo, "b", &format!("\x1b@Tea 2.60\n{end}"), printer);
        for a in &old {
            for b in &old {
                repo.expect(&format!("diff {a} {b} -p {printer}"), 0, &[]);
            }
            for b in &new {
                repo.expect(&format!("diff {a} {b} -p {printer}"), 1, &["rows of dots changed"]);
            }
        }
        repo.expect("diff a-strip.png a-dots.png", 0, &[]);
        repo.expect(&format!(r"diff a-strip.png b.bin -p {printer} --ignore \d+"), 0, &[]);
        repo.expect("diff a-dots.png b-dots.png --ignore x", 2, &["give a capture"]);
        repo.expect("diff a-strip.png a.bin -p generic-58", 1, &["--printer"]);
    }
}

#[test]
fn a_strip_shows_another_cut() {
    let repo = Repo::new();
    render(&repo, "a", &receipt("Tea"), "generic-80");
    repo.put("b.bin", "\x1b@Tea\n\x1dVA\0").expect("diff a-strip.png b.bin", 1, &["the cuts differ"]);
    repo.expect("diff a.bin b.bin", 1, &["+ event full cut at row 30"]);
}

#[test]
fn the_picture_lines_up_three_panels() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea\nTotal")).put("b.bin", receipt("Tea\nGin\nTotal"));
    repo.expect("diff a.bin b.bin -o d.png", 1, &[]);
    let picture = read_png(&std::fs::read(repo.at("d.png")).unwrap()).unwrap().dots;
    let last_line = |panel: i32| picture.cropped(tearoff_raster::Rect::new(16 + panel * 592, 84 + 60, 576, 30));
    assert_eq!((picture.width(), picture.height()), (3 * 576 + 4 * 16, 84 + 90 + 96 + 16));
    assert!(last_line(0) == last_line(1) && !last_line(0).is_blank(last_line(0).bounds()));
    repo.expect("diff a.bin b.bin -o a.bin", 2, &["is an input"]);
}

#[test]
fn the_picture_has_a_legend_and_marks_a_changed_cut_and_pulse() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea")).put("b.bin", "\x1b@Tea\n\x1dVA\0\x1bp\0\x19\x19");
    repo.expect("diff a.bin b.bin -o d.png", 1, &["the events differ (cut, pulse)"]);
    let picture = read_png(&std::fs::read(repo.at("d.png")).unwrap()).unwrap().dots;
    let has_ink =
        |panel: i32, y, height| !picture.is_blank(tearoff_raster::Rect::new(16 + panel * 592, y, 576, height));
    assert!(has_ink(0, 12, 24), "the legend");
    assert!((0..3).all(|panel| has_ink(panel, 84 + 30, 1) && !has_ink(panel, 84 + 34, 90)), "the cut at row 30");
    // Below the papers, the old side lists its cut. The new side lists its cut and its pulse.
    let list = 84 + 126 + 16;
    assert!(has_ink(0, list, 30) && !has_ink(0, list + 30, 30) && has_ink(1, list + 30, 30));
}

#[test]
fn a_note_names_its_file_once() {
    let repo = Repo::new();
    repo.put("a.bin", "\x1b@Tea\n").put("b.txt", "1B 40 54 65 61 0A");
    repo.expect("diff a.bin b.txt", 0, &["note: b.txt: read as hex"]);
}
