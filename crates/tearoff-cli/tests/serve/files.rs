//! `--out`, `--nv`, standard output, and stopping.

use std::fs;
use std::path::Path;

use tempfile::tempdir;

use crate::server::{Exit, Server, refusal};
use crate::{INIT, PAPER, receipt};

fn file_names(folder: &Path) -> Vec<String> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        names.push(entry.unwrap().file_name().into_string().unwrap());
    }
    names.sort();
    names
}

#[track_caller]
fn assert_saves_next_job_as(server: &mut Server, text: &str, path: &Path) {
    server.print(&[&receipt(text)]);
    assert_eq!(Path::new(server.line()["file"].as_str().unwrap()), path);
    assert_eq!(fs::read(path).unwrap(), receipt(text));
}

#[test]
fn two_servers_on_one_folder_overwrite_nothing() {
    let folder = tempdir().unwrap();
    let out = folder.path().to_str().unwrap();
    let mut first = Server::start(&["--out", out]);
    let mut second = Server::start(&["--out", out]);
    fs::write(folder.path().join("job-000002.png"), "mine").unwrap();
    assert_saves_next_job_as(&mut first, "A", &folder.path().join("job-000001.bin"));
    assert_saves_next_job_as(&mut second, "B", &folder.path().join("job-000003.bin"));
    assert_saves_next_job_as(&mut first, "C", &folder.path().join("job-000004.bin"));
    assert_eq!(fs::read(folder.path().join("job-000002.png")).unwrap(), b"mine");
    assert_eq!(file_names(folder.path()).len(), 7);
    let test = std::process::Command::new(env!("CARGO_BIN_EXE_tearoff")).args(["test", "--update", out]).output();
    assert!(test.unwrap().status.success());
    assert!(folder.path().join("snapshots/job-000003.generic-80.png").exists());
}

#[track_caller]
fn assert_finishes_the_job_in_hand(stop: impl FnOnce(Server) -> Exit) {
    let folder = tempdir().unwrap();
    let server = Server::start(&["--idle", "60", "--out", folder.path().to_str().unwrap()]);
    let mut client = server.send(&[INIT, b"A\n", PAPER]);
    client.expect(&[0]);
    let exit = stop(server);
    assert_eq!(exit.code, Some(0));
    assert_eq!(exit.stderr, "");
    assert_eq!(file_names(folder.path()), ["job-000001.bin", "job-000001.png"]);
}

#[test]
fn the_end_of_standard_input_finishes_the_job_in_hand() {
    assert_finishes_the_job_in_hand(Server::stop);
}

#[cfg(unix)]
#[test]
fn a_signal_finishes_the_job_in_hand() {
    let mut signals = vec!["INT", "TERM"];
    // If these tests run under nohup, so does the server.
    let hang_up = std::process::Command::new("sh").args(["-c", "kill -HUP $$"]).status().unwrap();
    if !hang_up.success() {
        signals.push("HUP");
    }
    for signal in signals {
        assert_finishes_the_job_in_hand(|server| {
            server.signal(signal);
            server.wait()
        });
    }
}

#[cfg(unix)]
#[test]
fn a_server_started_with_nohup_outlives_its_terminal() {
    let serve = crate::server::command(&[]);
    let mut nohup = std::process::Command::new("nohup");
    nohup.arg(serve.get_program()).args(serve.get_args());
    let server = Server::run(nohup);
    server.signal("HUP");
    assert!(server.get("jobs?wait=0.5")["jobs"][0].is_null());
    server.print(&[&receipt("A")]);
    assert_eq!(server.texts(1), ["A"]);
}

#[cfg(not(target_os = "linux"))]
#[test]
fn a_serial_port_is_refused_with_another_way() {
    assert!(refusal(&["--pty", "printer"]).contains("bridge"));
}

#[test]
fn a_job_that_cannot_be_saved_is_reported_and_kept() {
    let folder = tempdir().unwrap();
    let out = folder.path().join("out");
    let server = Server::start(&["--out", out.to_str().unwrap()]);
    fs::remove_dir(&out).unwrap();
    fs::write(&out, "").unwrap();
    server.print(&[&receipt("A")]);
    assert_eq!(server.texts(1), ["A"]);
    let exit = server.stop();
    assert_eq!(exit.code, Some(2), "{}", exit.stderr);
    assert!(exit.stderr.contains("cannot save job 1"), "{}", exit.stderr);
    assert!(refusal(&["--out", out.to_str().unwrap()]).contains("give --out a folder"));
}

#[test]
fn a_write_to_nv_memory_is_acknowledged_only_once_it_is_saved() {
    let folder = tempdir().unwrap();
    let nv = folder.path().join("shop/printer.nv");
    let logo = [b"\x1cq\x01\x01\x00\x01\x00".as_slice(), &[0xFF; 8]].concat();
    Server::start(&["--nv", nv.to_str().unwrap()]).send(&[&logo, PAPER]).expect(&[0]);

    let server = Server::start(&["--nv", nv.to_str().unwrap()]);
    assert_eq!(server.http("POST /api/jobs", b"\x1b@\x1cp\x01\x00").json(200)["items"][0]["width"], 8);
    fs::remove_file(&nv).unwrap();
    fs::create_dir(&nv).unwrap();
    assert_eq!(server.send(&[&logo[..14], &[0], PAPER]).until_closed(), b"");
}

#[test]
fn a_closed_standard_output_stops_nothing() {
    let mut server = Server::start(&[]);
    server.print(&[&receipt(&"A".repeat(49))]);
    assert_eq!(server.line()["rules"], serde_json::json!(["line-wrap"]));
    server.output = None;
    server.print(&[&receipt("B")]);
    server.print(&[&receipt("B")]);
    assert_eq!(server.texts(3)[1..], ["B", "B"]);
}
