//! A printer that has stopped holds data, and carries on.

use std::io::Write;
use std::time::Duration;

use crate::server::{Server, each};
use crate::{CUT, INIT, OFFLINE, PAPER, STATUS, image, receipt};

const OFFLINE_WITH_OPEN_DRAWER: u8 = 0x1A;

#[test]
fn jobs_sent_while_offline_come_out_whole_and_in_order() {
    let server = Server::start(&["--state", "paper-out"]);
    let jobs = [receipt("A"), b"B\n".to_vec(), b"C\n".to_vec(), receipt("D")];
    for job in &jobs {
        server.send(&[job, STATUS]).expect(&[OFFLINE]);
    }
    server.http("POST /api/jobs", &receipt("E")).json(202);
    assert_eq!(server.get("printer")["held"], 3 * 8 + 2 * 2 + 4 * 3);
    assert!(server.get("jobs")["jobs"][0].is_null());
    server.set("paper-out", false);
    assert_eq!(server.texts(5), ["A", "B", "C", "D", "E"]);
}

#[test]
fn paper_that_runs_out_in_mid_job_leaves_it_in_one_piece() {
    let server = Server::start(&["--state", "paper-out@6", "--idle", "0.05"]);
    let mut client = server.send(&[INIT, b"A\nB\nC\n", CUT, STATUS]);
    client.expect(&[OFFLINE]);
    assert!(server.get("jobs?wait=0.2")["jobs"][0].is_null());
    assert_eq!(server.get("printer")["printed"], "A\nB\n");
    server.set("paper-out", false);
    assert_eq!(server.texts(1), ["A\nB\nC"]);
    assert_eq!(client.finish(), b"", "the request is not answered again");
}

#[test]
fn a_held_request_is_answered_later_to_the_client_that_asked() {
    let server = Server::start(&["--state", "cover-open", "--state", "drawer-open"]);
    let mut paper = server.send(&[PAPER, STATUS]);
    let mut drawer = server.send(&[b"\x1dr\x02", STATUS]);
    paper.expect(&[OFFLINE_WITH_OPEN_DRAWER]);
    paper.stream.shutdown(std::net::Shutdown::Write).unwrap();
    drawer.expect(&[OFFLINE_WITH_OPEN_DRAWER]);
    server.set("cover-open", false);
    assert_eq!(paper.until_closed(), [0]);
    assert_eq!(drawer.finish(), [0]);
}

#[test]
fn a_sender_is_slowed_and_another_is_still_answered() {
    let server = Server::start(&["--state", "paper-out"]);
    let job = [INIT, &image(4000), CUT].concat();
    let mut sender = server.send(&[&job]);
    sender.stream.set_write_timeout(Some(Duration::from_millis(200))).unwrap();
    let mut sent = 1;
    while sender.stream.write_all(&job).is_ok() {
        sent += 1;
        assert!(sent < 400, "the sender was never slowed");
    }
    assert!(server.get("printer")["held"].as_u64().unwrap() < 1_100_000);
    server.send(&[INIT, STATUS]).expect(&[OFFLINE]);
    server.set("paper-out", false);
    assert_eq!(server.bytes(sent), job);
}

#[test]
fn any_client_can_recover_from_a_cutter_error() {
    for (recover, texts) in [(b"\x10\x05\x01", ["A", "B"].as_slice()), (b"\x10\x05\x02", &["B"])] {
        let server = Server::start(&["--state", "cutter-error"]);
        server.send(&[&receipt("A"), STATUS]).expect(&[OFFLINE]);
        server.print(&[recover, &receipt("B")]);
        assert_eq!(server.texts(texts.len()), texts);
    }
}

#[test]
fn a_real_time_pulse_opens_the_drawer_once_and_stays_in_its_job() {
    let server = Server::start(&["--state", "paper-out"]);
    server.send(&[&receipt("A"), b"\x10\x14\x01\x00\x01", STATUS]).expect(&[OFFLINE_WITH_OPEN_DRAWER]);
    server.set("drawer-open", false);
    server.set("paper-out", false);
    assert_eq!(each(&server.job(1)["events"], "kind"), ["cut", "pulse"]);
    assert_eq!(server.get("state")["drawer-open"], false);
}

#[test]
fn a_power_cycle_loses_held_data_settings_and_faults() {
    let server = Server::start(&[]);
    server.print(&[b"\x1ba\x01"]);
    server.set("unrecoverable-error", true);
    server.send(&[&receipt("A"), STATUS]).expect(&[OFFLINE]);
    assert_eq!(server.http("POST /api/power-cycle", b"").json(200)["unrecoverable-error"], false);
    server.print(&[b"B\n"]);
    assert_eq!(server.texts(1), ["B"]);
}

#[test]
fn a_macro_waits_for_feed_or_for_time() {
    let server = Server::start(&[]);
    server.http("POST /api/jobs", b"\x1b@\x1d:M\n\x1d:\x1d^\x02\x00\x01").json(202);
    for _ in 0..2 {
        assert_eq!(server.get("printer")["busy"], true);
        server.set("feed-button", true);
        server.set("feed-button", false);
    }
    assert_eq!(server.texts(1), ["M\nM\nM"]);
    assert_eq!(server.http("POST /api/jobs", b"\x1d^\x02\x01\x00").json(200)["text"], "M\nM\n");
    assert_eq!(server.http("POST /api/jobs", b"\x1d^\xff\xff\x00").json(202)["held"], true);
}
