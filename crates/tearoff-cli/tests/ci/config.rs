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
#[cfg_attr(not(unix), ignore = "the templates are shell commands")]
fn a_template_that_misbehaves_is_an_error_and_keeps_its_snapshot() {
    let config = |script: &str| format!("[[receipt]]\nname = 'a'\ncommand = ['sh', '-c', '{script}']\n");
    // A process that the template leaves behind holds the pipe open.
    let repo = with_config(&config("cat c/a.bin; sleep 5 &"));
    repo.expect("test --update", 0, &["1 written"]);
    for (script, keys, says) in [
        ("cat c/a.bin; echo no such order >&2; exit 3", "", "| no such order"),
        ("true", "", "wrote nothing"),
        ("sleep 60; true", "timeout = 0.1", "was stopped after 0.1 s"),
        ("yes", "", "more than the limit of 1 MiB"),
        ("yes >&2", "timeout = 0.1", "was stopped"),
    ] {
        repo.put("tearoff.toml", config(script) + keys).expect("test --update --max-input 1", 2, &[says]);
        assert!(repo.has("snapshots/a.generic-80.png"));
    }
}
