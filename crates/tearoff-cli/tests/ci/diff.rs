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
                repo.expect(&format!("diff {a} {b} -p {printer}"), 1, &["rows changed"]);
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
    let last_line = |panel: i32| picture.cropped(tearoff_raster::Rect::new(16 + panel * 592, 44 + 60, 576, 30));
    assert_eq!((picture.width(), picture.height()), (3 * 576 + 4 * 16, 44 + 90 + 96 + 16));
    assert!(last_line(0) == last_line(1) && !last_line(0).is_blank(last_line(0).bounds()));
    repo.expect("diff a.bin b.bin -o a.bin", 2, &["is an input"]);
}
