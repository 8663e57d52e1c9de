//! A mask forgives its own text, and nothing else.

use crate::{Repo, receipt};

const CENTRE: &str = "\x1ba\x01";

/// Records `old`, and tests `new` with numbers masked.
#[track_caller]
fn compare(old: &str, new: &str, status: i32) {
    let repo = Repo::new();
    let test = r"test a.bin --ignore \d+";
    repo.put("a.bin", receipt(old)).expect(&format!("{test} --update"), 0, &[]);
    repo.put("a.bin", receipt(new)).expect(test, status, &[]);
}

#[test]
fn masked_text_may_change_its_width() {
    for style in
        ["", CENTRE, "\x1ba\x02", "\x1bM\x01\x1ba\x01\x1bE\x01", "\x1b{\x01", "\x1b-\x01", "\x1dB\x01", "\x1d!\x11"]
    {
        compare(&format!("{style}Order 99 of 7 today"), &format!("{style}Order 1004 of 12 today"), 0);
    }
    compare("No 9\tpaid", "No 100\tpaid", 0);
    compare("Till 9 left     right", "Till 100 left   right", 0);
    compare("\x1dB\x01 No 9       ", "\x1dB\x01 No 100     ", 0);
    compare("No \x1bE\x019\x1bE\x009 paid", "No \x1bE\x011\x1bE\x0000 paid", 0);
}

#[test]
fn masked_text_may_be_in_any_font_and_weight() {
    for style in ["\x1bE\x01", "\x1bM\x01\x1bE\x01", "\x1bM\x02\x1bE\x01", "\x1b!\x39"] {
        compare(&format!("{style}At 11 or 1"), &format!("{style}At 48 or 0"), 0);
    }
}

#[test]
fn the_rest_of_a_masked_line_is_still_compared() {
    compare("Order 99 paid", "Order 100 laid", 1);
    compare("Order 99 paid", "Order 100 \x1bE\x01paid", 1);
    compare("Order 99 paid", "Order 99  paid", 1);
    compare("Order 99", &format!("{CENTRE}Order 99"), 1);
    compare("Order 99", &format!("{CENTRE}Order 100"), 1);
    compare("Order 99", "Order", 1);
    compare("Order 99", "Order \x1d!\x0199", 1);
    compare("Order 99", "Order XX", 1);
    compare("A\n99\n\nB", "A\n\n100\nB", 1);
}

#[test]
fn a_symbol_is_masked_only_on_request() {
    let repo = Repo::new();
    let code = |digits| receipt(&format!("\x1dH\x02\x1dkI\x06{{B{digits}"));
    repo.put("a.bin", code("1234")).put("b.bin", code("5678"));
    repo.expect(r"diff a.bin b.bin --ignore \d+", 1, &["- symbol code-128 1234", "+ symbol code-128 5678"]);
    repo.expect(r"diff a.bin b.bin --ignore \d+ --ignore-symbols ^\d+$", 0, &[]);
}

#[test]
fn masked_text_stays_out_of_the_text_file_and_causes_no_update() {
    let repo = Repo::new();
    let update = r"test a.bin --update --ignore No.(?<mask>\d+)";
    repo.put("a.bin", receipt("No 9 x 2")).expect(update, 0, &["1 written"]);
    assert!(repo.text("snapshots/a.generic-80.txt").contains("\n| No [ignored] x 2\n"));
    repo.put("a.bin", receipt("No 100 x 2")).expect(update, 0, &["1 same"]);
}

#[test]
fn only_the_patterns_of_this_run_mask() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("At 10")).expect("test a.bin --update", 0, &[]);
    repo.put("a.bin", receipt("At 22")).expect(r"test a.bin --ignore \d+", 0, &[]);
    repo.expect(r"test a.bin --ignore \d+ --update", 0, &["1 written"]);
    repo.expect("test a.bin", 0, &[]);
    repo.put("a.bin", receipt("At 33")).expect("test a.bin", 1, &[]);
    repo.expect("test a.bin --ignore (", 2, &["`(` is no regular expression: unclosed group"]);
}
