//! What `check` says, in each format.

use serde_json::json;

use crate::{Repo, receipt};

const BAD_DIGIT: &str = "\x1dkC\x0d4006381333930";

fn with_bad_digit(name: &str, text: &str) -> Repo {
    let repo = Repo::new();
    repo.put(name, receipt(&format!("{text}\n{BAD_DIGIT}")));
    repo
}

#[test]
fn a_shared_finding_is_shown_once_and_a_bad_digit_is_blamed_once() {
    let repo = with_bad_digit("a.bin", "Tea");
    repo.expect(
        "check a.bin -p generic-80,TM-T88V",
        1,
        &["byte 6, on generic-80, epson-tm-t88v", "2 printers: 1 error\n"],
    );
    let report = repo.json("check a.bin -p generic-80,TM-T88V --format json", 1);
    for result in [0, 1].map(|index| &report["results"][index]["diagnostics"]) {
        assert_eq!(
            (&result[0]["rule"], &result[0]["offset"], result.get(1)),
            (&json!("bad-check-digit"), &json!(6), None)
        );
    }
}

#[test]
fn an_unreadable_input_does_not_stop_the_others() {
    let report = with_bad_digit("b.bin", "Tea").json("check a.bin b.bin --format json", 2);
    assert!(report["results"][0]["error"].as_str().unwrap().contains("cannot read a.bin"));
    assert_eq!(report["results"][1]["diagnostics"][0]["rule"], "bad-check-digit");
}

#[test]
fn a_file_of_receipts_may_be_longer_than_the_paper_limit() {
    let repo = Repo::new();
    repo.put("day.bin", receipt(&"Sourdough loaf              4.20\n".repeat(10)).repeat(100) + BAD_DIGIT);
    repo.expect("check day.bin --max-paper 2", 1, &["byte 33700,", "paper, row 42600"]);
}

#[test]
fn annotations_point_at_the_line_from_the_root_of_the_checkout() {
    let repo = Repo::new();
    repo.put("r/a,1%.escpos", "' A comment\nESC \"@\" \"100%\" LF\n\nGS \"w\" 10\n\"Tea\" LF\n");
    let said = repo.expect_in("r", "check . --format github", 1, &["100%25"]);
    assert!(said.starts_with("::error file=r/a%2C1%25.escpos,line=4,title=bad-parameter::"), "{said}");
    assert_eq!(said.lines().count(), 2);
}

#[test]
fn a_receipt_s_text_is_never_a_workflow_command() {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea")).expect("test a.bin --update", 0, &[]);
    repo.put("a.bin", receipt("::error::x\n##[error]x\n\x1d(k\x0d\x001P0\x1b[2J\n::x::\x1d(k\x03\x001Q0"));
    for format in ["human", "github"] {
        let said = repo.expect(&format!("test a.bin --format {format}"), 1, &["::error::x"]);
        let commands = said.lines().filter(|line| line.trim_start().starts_with("::")).count();
        assert!(
            commands == usize::from(format == "github") && !said.contains("##[") && !said.contains('\x1b'),
            "{said}"
        );
    }
}

#[test]
fn markup_keeps_text_as_text() {
    let repo = with_bad_digit("a&b.bin", "<b>]]>");
    let says = [
        r#"tests="1" failures="1" errors="0""#,
        r#"name="a&amp;b.bin""#,
        r#"type="bad-check-digit""#,
        "&lt;b&gt;]]&gt;",
    ];
    repo.expect("check a&b.bin --format junit", 1, &says);
    repo.expect("test a&b.bin --update", 0, &[]);
    repo.put("a&b.bin", receipt("<script>")).expect("test a&b.bin --html page.html", 1, &[]);
    let page = repo.text("page.html");
    assert!(
        page.contains("+ | &lt;script&gt;")
            && page.contains("data:image/png;base64,iVBOR")
            && !page.contains("<script")
    );
}

#[test]
fn sarif_locates_the_bytes() {
    let report = with_bad_digit("a#é.bin", "Tea").json("check a#é.bin --format sarif", 1);
    let run = &report["runs"][0];
    let result = &report["runs"][0]["results"][0];
    assert_eq!((&run["tool"]["driver"]["rules"][0]["id"], &result["level"]), (&result["ruleId"], &json!("error")));
    let place = json!({"artifactLocation": {"uri": "a%23%C3%A9.bin"}, "region": {"byteOffset": 6, "byteLength": 17}});
    assert_eq!(result["locations"][0]["physicalLocation"], place);
}
