//! tearoff.toml.

use crate::{Repo, receipt};

fn with_config(config: &str) -> Repo {
    let repo = Repo::new();
    repo.put("c/a.bin", receipt("TOTAL      4.20"))
        .put("c/bar/a.bin", receipt(&"=".repeat(40)))
        .put("tearoff.toml", config);
    repo
}

#[test]
fn mistakes_are_named() {
    let table = "[[receipt]]\ninput = 'c/a.bin'\n";
    for (config, says) in [
        (format!("printer = 'x'\n{table}"), "line 1: there is no key `printer` (did you mean `printers`?)"),
        (
            format!("{table}max_length_mm = 3"),
            "line 3: there is no key `max_length_mm` (did you mean `max-length-mm`?)",
        ),
        (format!("{table}snapshots = 'x'"), "`snapshots` belongs above the first [[receipt]]"),
        (format!("{table}allow = ['line-warp']"), "(did you mean `line-wrap`?)"),
        (format!("printers = ['generic-85']\n{table}"), "`generic-58` for 58 mm paper"),
        (format!("printers = []\n{table}"), "`printers` is empty"),
        (format!("version = 2\nfuture = 1\n{table}"), "reads version 1, not 2"),
        (format!("{table}cuts = 'one'"), "line 3"),
        (format!("{table}ignore = [\"\\d\"]"), "'single quotes'"),
        (format!("{table}name = '../x'"), "cannot name a file inside"),
        (format!("{table}name = '/x'"), "cannot name a file inside"),
        (format!("{table}{table}name = 'A'"), "are both named `A`"),
        (format!("{table}command = ['x']"), "either an `input` or a `command`"),
        ("[[receipt]]\ninput = 'c/*.hex'".into(), "`c/*.hex` matches no file"),
        ("[[receipt]]\ncommand = ['x']".into(), "needs a `name`"),
        ("[[receipt]]\nname = 'x'\ncommand = 'node a.js'".into(), "list its words"),
        ("[[receipt]]\nname = 'x'\ncommand = ['no-such-template']".into(), "cannot run `no-such-template`"),
        ("[receipt]\ninput = 'c'".into(), "double brackets"),
        (format!("```toml\n{table}"), "the line is: ```toml"),
        (String::new(), "names no receipt"),
    ] {
        with_config(&config).expect("check", 2, &[says]);
    }
}

#[test]
fn a_receipt_s_keys_come_on_top_of_the_file_s_and_the_command_line_on_top_of_both() {
    let config = "printers = ['generic-58']\ndeny = ['warnings']\n[[receipt]]\ninput = 'c/bar/a.bin'\n";
    with_config(config).expect("check", 1, &["error[line-wrap]"]);
    with_config(config).expect("check -p generic-80", 0, &[]);
    for key in ["printers = 'generic-80'", "allow = 'line-wrap'", "set = { width = 480 }", "set = ['width=480']"] {
        with_config(&format!("{config}{key}")).expect("check", 0, &["nothing found"]);
    }
    with_config(&format!("{config}allow = 'line-wrap'")).expect("check --deny line-wrap", 1, &[]);
    with_config(&format!("{config}state = ['paper-out']")).expect("check", 1, &["unprinted-data"]);
}

#[test]
fn expectations_hold_in_check_and_in_test() {
    let table = "[[receipt]]\ninput = 'c/a.bin'\n";
    with_config(&format!("{table}contains = ['TOTAL 4.20']\nlacks = ['NaN']\ncuts = 1\nmax-length-mm = 16")).expect(
        "check",
        0,
        &[],
    );
    for (key, says) in [
        ("contains = ['TOTAL 4.30']", "the closest line is \"TOTAL 4.20\""),
        ("lacks = ['4.20']", "the paper says \"4.20\""),
        ("symbols = ['42']", "no symbol on the paper scans as \"42\""),
        ("cuts = 2", "has 1 cut, and should have 2"),
        ("max-length-mm = 15.5", "15.8 mm long"),
    ] {
        let repo = with_config(&format!("{table}{key}"));
        for command in ["check", "test --update"] {
            repo.expect(command, 1, &[says]);
        }
    }
}

#[test]
fn only_a_whole_run_finds_a_dropped_printer_stale() {
    let tables = "[[receipt]]\ninput = '**/*'";
    let repo = with_config(&format!("printers = ['generic-80', 'generic-58']\n{tables}"));
    repo.expect_in("c/bar", "test --update", 0, &["4 written"]);
    assert!(repo.has("snapshots/c/a.generic-58.png") && repo.has("snapshots/c/bar/a.generic-80.txt"));
    repo.expect("test -p generic-58 --update", 0, &["2 same\n"]);
    repo.expect("test --receipt c/bar --update", 0, &["1 receipt on 2 printers: 2 same\n"]);
    repo.expect("test --receipt c/baz", 2, &["did you mean"]);
    repo.put("tearoff.toml", tables).expect("test", 0, &["2 same, 2 stale"]);
}

#[test]
fn characters_that_only_look_right_and_a_wrong_version_are_named_in_both_kinds_of_file() {
    for (text, says) in [
        ("\nversion\u{A0}= 1", "line 2: column 8 has a no-break space (U+00A0)"),
        ("version =\u{A0}1", "line 1: column 10 has a no-break space"),
        ("version = 1\u{202F}", "column 12 has a no-break space (U+202F)"),
        ("\u{3000}version = 1\n\u{3000}x = 1", "line 1: column 1 has a special space"),
        ("x = 'a\u{A0}b'\u{200B}", "column 10 has an invisible character"),
        ("x = “a”", "column 5 has a curly quote"),
        ("version = \"1\"", "without quotes, not \"1\"; write version = 1"),
        ("version = 1.0", "cannot be 1.0; write version = 1"),
        ("version = 0", "cannot be 0; write version = 1"),
        ("version = 2", "upgrade tearoff"),
    ] {
        let repo = with_config(text);
        repo.expect("check", 2, &["tearoff.toml, line", says]);
        repo.put("till.toml", text).expect("check c -p till.toml", 2, &["till.toml, line", says]);
    }
    let harmless = with_config("x = 'a\u{A0}b' y").tearoff_in("").arg("check").output().unwrap();
    assert!(!String::from_utf8_lossy(&harmless.stderr).contains("no-break"));
}

#[test]
fn all_stands_for_every_built_in_model() {
    let repo = with_config("printers = 'all'\n[[receipt]]\ninput = 'c/a.bin'");
    let report = repo.tearoff_in("").args(["check", "--format", "json"]).output().unwrap();
    let report: serde_json::Value = serde_json::from_slice(&report.stdout).unwrap();
    assert_eq!(report["results"].as_array().unwrap().len(), tearoff::Profile::all().count());
    repo.expect("diff c/a.bin c/a.bin -p all", 2, &["one printer"]);
}
