//! What `check` says, in each format.

use std::fs::File;

use serde_json::{Value, json};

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
    repo.put("r/a,1%.escpos", "' A comment\nESC \"@\" \"100%\" LF\n\nGS \"w\" 10\nGS \"k\" 3 \"9638507\" 0\n");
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
    let place = json!({"artifactLocation": {"uri": "a%23%C3%A9.bin"}, "region": {"startLine": 1, "byteOffset": 6, "byteLength": 17}});
    assert_eq!(result["locations"][0]["physicalLocation"], place);
}

#[test]
fn sarif_has_what_github_requires() {
    let repo = with_bad_digit("a.bin", BAD_DIGIT);
    repo.put("tearoff.toml", "[[receipt]]\ninput = 'a.bin'\ncuts = 2").put("below/file", "");
    let sarif = |arguments: &[&str]| -> Value {
        let mut check = repo.tearoff_in("below");
        check.env_remove("GITHUB_WORKSPACE").args(["check", "--format", "sarif"]).args(arguments);
        serde_json::from_slice(&check.stdin(File::open(repo.at("a.bin")).unwrap()).output().unwrap().stdout).unwrap()
    };
    let each = |report: &Value, pointer: &str| -> Vec<Value> {
        let results = report["runs"][0]["results"].as_array().unwrap();
        results.iter().map(|result| result.pointer(pointer).unwrap().clone()).collect()
    };
    let uri = "/locations/0/physicalLocation/artifactLocation/uri";
    assert!(!each(&sarif(&[]), uri)[0].as_str().unwrap().contains(".."));
    assert_eq!(each(&sarif(&["-"]), uri), ["stdin"; 2]);

    repo.put(".git/HEAD", "");
    let report = sarif(&[]);
    assert_eq!(each(&report, uri), ["a.bin"; 3]);
    assert_eq!(each(&report, "/locations/0/physicalLocation/region/startLine"), [1; 3]);
    for rule in report["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap() {
        assert!(rule["help"]["text"].is_string() && rule["fullDescription"]["text"].is_string());
    }
    let fingerprints = each(&report, "/partialFingerprints");
    assert_ne!(fingerprints[0], fingerprints[1]);
    repo.put("a.bin", receipt(&format!("A new line\n{BAD_DIGIT}\n{BAD_DIGIT}")));
    assert_eq!(each(&sarif(&[]), "/partialFingerprints"), fingerprints);
}

#[test]
fn annotations_fit_github_s_limits_and_the_log_has_the_rest() {
    let repo = with_bad_digit("r/b.bin", "Tea");
    repo.put("r/a.bin", receipt(&BAD_DIGIT.repeat(15)));
    let said = repo.expect("check r --format github", 1, &["this log has 6 more findings", "16 errors"]);
    let annotations: Vec<&str> = said.lines().filter(|line| line.starts_with("::error")).collect();
    assert_eq!(annotations.len(), 10);
    assert!(annotations[1].starts_with("::error file=r/b.bin"), "{said}");
    assert_eq!(said.matches("error[bad-check-digit]").count(), 16);

    repo.expect("test r/b.bin --update", 0, &[]);
    repo.put("r/b.bin", receipt(&format!("{}\n", "%".repeat(40)).repeat(50)));
    let said = repo.expect("test r/b.bin --format github", 1, &["\nerror[snapshot-changed]"]);
    let message = said.lines().next().unwrap().splitn(3, "::").last().unwrap();
    assert!((3000..=4096).contains(&message.len()) && message.ends_with("--update"), "{message}");
}

#[test]
fn two_receipts_from_one_file_have_two_names() {
    let repo = with_bad_digit("a.bin", "Tea");
    let table = |name| format!("[[receipt]]\nname = '{name}'\ninput = 'a.bin'\n");
    repo.put("tearoff.toml", table("wide") + &table("narrow"));
    for format in ["human", "github", "junit", "sarif"] {
        repo.expect(&format!("check --format {format}"), 1, &["a.bin (wide)", "a.bin (narrow)"]);
    }
    let result = &repo.json("check --format json", 1)["results"][1];
    assert_eq!(result["input"], "a.bin");
    assert_eq!(result["name"], "narrow");
    repo.expect("test --html page.html --receipt narrow", 1, &[]);
    assert!(repo.text("page.html").contains("a.bin (narrow)"));
}

#[test]
fn a_refusal_is_shown_once() {
    let repo = Repo::new();
    repo.put("a.bin", "%PDF-1.7\n").put("long.bin", "\x1bd\u{7f}".repeat(9));
    for (arguments, words) in [
        ("check a.bin", "cannot be read"),
        ("check a.bin --format github", "cannot be read"),
        ("check long.bin --max-paper 1 -p generic-80,generic-58", "--max-paper"),
    ] {
        let done = repo.tearoff_in("").args(arguments.split(' ')).output().unwrap();
        let said = String::from_utf8([done.stdout, done.stderr].concat()).unwrap();
        assert_eq!(said.matches(words).count(), 1, "{said}");
    }

    let report = File::create(repo.at("report")).unwrap();
    let done = repo.tearoff_in("").args(["check", "a.bin"]).stdout(report).output().unwrap();
    assert!(String::from_utf8_lossy(&done.stderr).contains("PDF") && repo.text("report").contains("PDF"));
}

#[test]
fn recording_a_receipt_with_errors_warns() {
    let repo = with_bad_digit("a.bin", "Tea");
    repo.expect(
        "test a.bin --update",
        0,
        &["warning[snapshot-has-errors]", "[bad-check-digit]", "1 written, 1 warning"],
    );
    repo.expect("test a.bin --update", 0, &["1 same\n"]);
    let report = repo.json("test a.bin --update --snapshots other --format json", 0);
    assert!(report["results"][0]["snapshot"]["warning"].as_str().unwrap().contains("1 error"));
    repo.put("tearoff.toml", "allow = 'bad-check-digit'\n[[receipt]]\nname = 'b'\ninput = 'a.bin'");
    repo.expect("test --update", 0, &["1 written\n"]);
}
