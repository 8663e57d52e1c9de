//! `--watch`.

use std::fs;
use std::io::BufReader;

use serde_json::{Value, json};
use tempfile::{TempDir, tempdir};

use crate::api::next_event;
use crate::server::{Server, command, each};
use crate::{CUT, INIT, receipt};

const TWO_FILES: &str = "[[receipt]]\ninput = 'sale.bin'\n[[receipt]]\ninput = 'refund.bin'\n";

struct Project(TempDir);

impl Project {
    fn new(config: &str) -> Self {
        let project = Self(tempdir().unwrap());
        project.save("tearoff.toml", config.as_bytes());
        project.save("sale.bin", &receipt("Sale"));
        project.save("refund.bin", &receipt("Refund"));
        project
    }

    /// With one receipt, whose template is `tearoff bytes`.
    fn with_template() -> Self {
        // A build on Linux for Windows gives a path without a drive.
        let program = json!(std::path::absolute(env!("CARGO_BIN_EXE_tearoff")).unwrap());
        Self::new(&format!("[[receipt]]\nname = 'sale'\ncommand = [{program}, 'bytes', 'sale.bin']\n"))
    }

    /// Replaces a file, as most editors do.
    fn save(&self, name: &str, contents: &[u8]) {
        let draft = self.0.path().join("draft~");
        fs::write(&draft, contents).unwrap();
        fs::rename(draft, self.0.path().join(name)).unwrap();
    }

    fn watch(&self, options: &[&str]) -> Server {
        let mut command = command(&[&["--watch"], options].concat());
        command.current_dir(self.0.path());
        Server::run(command)
    }
}

fn wait_for_errors(server: &Server, count: usize) -> Value {
    server.wait_until("watch", |watch| watch["errors"].as_array().unwrap().len() == count)["errors"].clone()
}

#[test]
fn only_the_receipt_that_has_changed_is_printed_again() {
    let project = Project::new(TWO_FILES);
    let server = project.watch(&["--state", "paper-out"]);
    assert_eq!(server.texts(2), ["Sale", "Refund"]);
    project.save("sale.bin", &receipt("Sale"));
    project.save("refund.bin", &receipt("Second"));
    server.job(3);
    project.save("sale.bin", &receipt("Paid"));
    assert_eq!(server.texts(4), ["Sale", "Refund", "Second", "Paid"]);
    let jobs = server.get("jobs");
    assert_eq!(each(&jobs["jobs"], "receipt"), ["sale", "refund", "refund", "sale"]);
    assert_eq!(jobs["jobs"][0]["source"], "watch");
}

#[test]
fn a_receipt_has_the_printers_and_the_findings_of_check() {
    let config = "printers = ['generic-80', 'generic-58']\nallow = ['no-code-page']\ndeny = ['line-wrap']\n\
                  [[receipt]]\ninput = 'sale.bin'\ncontains = ['Total']\n";
    let project = Project::new(config);
    project.save("sale.bin", &[INIT, &[b'A'; 40], b"\x82\n", CUT].concat());
    let server = project.watch(&[]);
    assert_eq!(each(&server.job(1)["diagnostics"], "rule"), ["expectation"]);
    let narrow = server.job(2);
    assert_eq!(narrow["printer"], "generic-58");
    let wrap = narrow["diagnostics"].as_array().unwrap().iter().find(|found| found["rule"] == "line-wrap");
    assert_eq!(wrap.unwrap()["severity"], "error");

    project.save("tearoff.toml", b"[[receipt]]\ninput = 'sale.bin'\nallow = ['no-code-page']\n");
    assert_eq!(server.job(3)["diagnostics"], json!([]), "the same bytes are printed again with new settings");
}

#[test]
fn the_printer_on_the_command_line_wins() {
    let project = Project::new("printers = ['generic-58']\n[[receipt]]\ninput = 'sale.bin'\n");
    assert_eq!(project.watch(&["-p", "generic-80"]).job(1)["printer"], "generic-80");
}

#[test]
fn a_template_that_fails_is_shown_until_it_is_fixed() {
    let project = Project::with_template();
    let server = project.watch(&[]);
    server.job(1);
    let mut events = BufReader::new(server.open("GET /api/events", "", b"").stream);
    assert_eq!(next_event(&mut events, "watch")["errors"], json!([]));

    fs::remove_file(project.0.path().join("sale.bin")).unwrap();
    let errors = wait_for_errors(&server, 1);
    assert_eq!(errors[0]["receipt"], "sale");
    assert!(errors[0]["error"].as_str().unwrap().contains("\nerror: "), "it quotes the template: {errors}");
    while next_event(&mut events, "watch")["errors"] != errors {}

    project.save("sale.bin", &receipt("Fixed"));
    wait_for_errors(&server, 0);
    assert_eq!(server.texts(2), ["Sale", "Fixed"]);
    assert!(server.stop().stderr.contains("sale.bin"));
}

#[test]
fn a_broken_tearoff_toml_is_shown_until_it_is_fixed() {
    let project = Project::new("[[receipt]\n");
    let server = project.watch(&[]);
    let errors = wait_for_errors(&server, 1);
    assert!(errors[0]["receipt"].is_null());
    assert!(errors[0]["error"].as_str().unwrap().contains("tearoff.toml"), "{errors}");
    project.save("tearoff.toml", TWO_FILES.as_bytes());
    wait_for_errors(&server, 0);
    assert_eq!(server.texts(2), ["Sale", "Refund"]);
    assert_eq!(server.get("watch")["receipts"], json!(["sale", "refund"]));
}

#[test]
fn an_input_in_a_folder_that_is_left_out_is_still_watched() {
    let project = Project::new("[[receipt]]\ninput = 'node_modules/sale.bin'\n");
    fs::create_dir(project.0.path().join("node_modules")).unwrap();
    project.save("node_modules/sale.bin", &receipt("A"));
    let server = project.watch(&[]);
    server.job(1);
    project.save("node_modules/sale.bin", &receipt("Second"));
    assert_eq!(server.texts(2), ["A", "Second"]);
}

#[cfg(unix)]
#[test]
fn files_that_a_template_or_the_server_writes_cause_no_loop() {
    let script = "echo >> runs; touch cache-$$; cat sale.bin; wc -l < runs";
    let project = Project::new(&format!("[[receipt]]\nname = 'sale'\ncommand = ['sh', '-c', '{script}']\n"));
    let server = project.watch(&["--out", "saved"]);
    server.job(1);
    project.save("sale.bin", &receipt("Second"));
    assert!(server.texts(2)[1].starts_with("Second"));
    assert_eq!(server.get("jobs?after=2&wait=1")["jobs"], json!([]));
}

#[cfg(unix)]
#[test]
fn an_edit_while_the_template_runs_is_not_missed() {
    let script = "cat sale.bin; touch has-read; until test -e go; do sleep 0.05; done";
    let project = Project::new(&format!("[[receipt]]\nname = 'sale'\ncommand = ['sh', '-c', '{script}']\n"));
    let server = project.watch(&[]);
    server.wait_until("watch", |_| project.0.path().join("has-read").exists());
    project.save("sale.bin", &receipt("Second"));
    project.save("go", b"");
    assert_eq!(server.texts(2), ["Sale", "Second"]);
}

#[test]
fn watching_needs_a_project() {
    let folder = tempdir().unwrap();
    let mut command = command(&["--watch"]);
    let output = command.current_dir(folder.path()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("tearoff.toml"));
    assert_eq!(Server::start(&[]).get("watch")["watching"], false);
}
