//! The commands that make receipts. Where it can, a test uses tearoff itself as the template, since every system has it.

use crate::{Repo, receipt};

/// A project with a capture `a.bin`, whose one receipt has these words for a command, and some more keys.
fn with_command(words: &[&str], keys: &str) -> Repo {
    let repo = Repo::new();
    repo.put("a.bin", receipt("Tea"));
    set_command(&repo, words, keys);
    repo
}

fn set_command(repo: &Repo, words: &[&str], keys: &str) {
    repo.put("tearoff.toml", format!("[[receipt]]\nname = 'a'\ncommand = {}\n{keys}", serde_json::json!(words)));
}

/// The path of the program. A build on Linux for Windows gives one without a drive, so that is added.
fn tearoff() -> String {
    std::path::absolute(env!("CARGO_BIN_EXE_tearoff")).unwrap().display().to_string()
}

#[test]
fn a_template_that_misbehaves_is_an_error_and_keeps_its_snapshot() {
    let repo = with_command(&[&tearoff(), "bytes", "a.bin"], "");
    repo.expect("test --update", 0, &["1 written"]);
    let record = repo.put("large.escpos", "0*2000000").text("snapshots/a.generic-80.txt");
    let program = tearoff();
    for (words, says) in [
        (&[program.as_str(), "bytes", "absent.bin"][..], "| error: cannot read absent.bin"),
        (&[program.as_str(), "bytes", "a.bin", "-o", "out"], "wrote nothing"),
        (&[program.as_str(), "bytes", "large.escpos"], "more than the limit of 1 MiB"),
    ] {
        set_command(&repo, words, "");
        repo.expect("test --update --max-input 1", 2, &[says]);
        assert_eq!(repo.text("snapshots/a.generic-80.txt"), record);
    }
}

#[test]
fn a_template_may_write_a_file_but_an_old_file_does_not_count() {
    let keys = "output = 'made/a.out'\ncontains = 'Tea'";
    let repo = with_command(&[&tearoff(), "bytes", "a.bin", "-o", "made/a.out"], keys);
    repo.expect("check", 0, &["nothing found"]);
    repo.expect("check", 0, &["nothing found"]);
    set_command(&repo, &[&tearoff(), "text", "a.bin"], keys);
    repo.expect("check", 2, &["wrote nothing to made/a.out", "| Tea"]);
    assert_eq!(repo.text("made/a.out"), receipt("Tea"));

    let config = repo.text("tearoff.toml");
    repo.put("tearoff.toml", format!("{config}\n{}", config.replace("'a'", "'b'")));
    repo.expect("check", 2, &["two receipts have the `output` made/a.out"]);
}

#[test]
fn messages_in_a_template_s_capture_are_pointed_out() {
    let repo = with_command(&[&tearoff(), "bytes", "a.bin"], "");
    let tea = receipt("Tea");
    repo.put("a.bin", format!("{tea}Using hardware barcode renderer\n"));
    repo.expect("check", 1, &["error[foreign-data]: a message that python-escpos wrote", "`output`"]);
    repo.put("a.bin", format!("Connecting\n{tea}")).expect("check", 0, &["\"Connecting\" comes before", "`output`"]);
    repo.put("a.bin", format!("{tea}Print done\n")).expect("check", 0, &["\"Print done\" comes after"]);
    for sound in [tea.clone(), format!("{tea}\n\n"), format!("{tea}Copy\n\x1bE\x01Tea\n"), "Only text\n".to_owned()] {
        let done = repo.put("a.bin", &sound).tearoff_in("").arg("check").output().unwrap();
        assert!(!String::from_utf8_lossy(&done.stderr).contains("message"), "{sound:?}");
    }
}

#[test]
#[cfg(unix)]
fn output_that_comes_after_the_template_has_ended_is_not_lost() {
    let repo = with_command(&["sh", "-c", "printf 'Early\\n'; (sleep 1.5; cat a.bin) &"], "contains = 'Tea'");
    repo.expect("test --update", 0, &["1 written"]);
    set_command(&repo, &["sh", "-c", "printf 'Early\\n'; (sleep 3; cat a.bin) &"], "timeout = 1");
    repo.expect("test --update", 2, &["could still add to the capture"]);
    assert!(repo.text("snapshots/a.generic-80.txt").contains("| Tea"));
}

#[test]
#[cfg(unix)]
fn a_template_that_times_out_is_stopped_with_its_children() {
    use std::io::Read;
    use std::process::Stdio;

    let repo = with_command(&["sh", "-c", "sh -c 'sleep 20; echo survived' > pipe; true"], "timeout = 1");
    assert!(std::process::Command::new("mkfifo").arg(repo.at("pipe")).status().unwrap().success());
    let mut check = repo.tearoff_in("").arg("check").stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    // The pipe ends when the last process that holds it does.
    let mut said = String::new();
    std::fs::File::open(repo.at("pipe")).unwrap().read_to_string(&mut said).unwrap();
    assert_eq!(said, "");
    assert_eq!(check.wait().unwrap().code(), Some(2));

    set_command(&repo, &["sh", "-c", "yes >&2"], "timeout = 0.1");
    repo.expect("check", 2, &["was stopped after 0.1 s"]);
}

#[test]
#[cfg(windows)]
fn a_cmd_file_is_found_without_its_ending_and_can_time_out() {
    let repo = with_command(&["./make"], "contains = 'Tea'");
    repo.put("make", "#!/bin/sh\n").put("make.cmd", format!("@\"{}\" bytes a.bin\r\n", tearoff()));
    repo.expect("check", 0, &["nothing found"]);
    set_command(&repo, &["make"], "contains = 'Tea'");
    assert!(repo.tearoff_in("").arg("check").env("PATH", repo.at("")).status().unwrap().success());

    set_command(&repo, &["./make"], "timeout = 0.5");
    repo.put("make.cmd", "@echo off\r\n:again\r\ngoto again\r\n").expect("check", 2, &["was stopped after 0.5 s"]);
}
