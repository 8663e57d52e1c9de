//! The habits of real programs lose no data, and what is lost all the same is named.

use serde_json::Value;

use crate::server::{Server, each};
use crate::till::on_each_wire;
use crate::{CUT, INIT, LONG_IDLE, ONLINE, PULSE, STATUS, image, receipt};

const BOLD: &[u8] = b"\x1bE\x01";
const DESELECT: &[u8] = b"\x1b=\x00";
const SELECT: &[u8] = b"\x1b=\x01";

#[track_caller]
fn only_finding(report: &Value) -> &Value {
    let findings = report["diagnostics"].as_array().unwrap();
    assert_eq!(findings.len(), 1, "{findings:?}");
    &findings[0]
}

#[test]
fn a_large_job_that_is_written_and_closed_loses_nothing_to_a_reply() {
    let plain = image(5000);
    let mut dithered = plain.clone();
    dithered[1000..1003].copy_from_slice(STATUS);
    let asked = [INIT, STATUS, &plain, b"Total\n", CUT].concat();
    let by_chance = [INIT, &dithered, b"Total\n", CUT].concat();
    on_each_wire(LONG_IDLE, |till| {
        for (index, job) in [&asked, &by_chance].into_iter().enumerate() {
            drop(till.open(&[job]));
            assert!(till.server.bytes(index + 1) == *job, "job {index} is not whole");
        }
    });
}

#[test]
fn a_request_inside_a_large_job_is_answered_when_the_job_has_arrived() {
    on_each_wire(LONG_IDLE, |till| till.open(&[INIT, STATUS, &image(1000), CUT]).expect(ONLINE));
}

/// Wine 8 shows no reset when a client closes with a reply unread. The server only reads the end of the data.
#[test]
fn a_reset_in_a_job_is_named_and_one_after_its_cut_is_not_skip_under_wine() {
    let server = Server::start(LONG_IDLE);
    let cut_short = [INIT, b"B\n", &image(8)[..100]].concat();
    for (index, job) in [receipt("A"), cut_short].iter().enumerate() {
        let client = server.send(&[job, STATUS]);
        // Closing with a reply unread resets the connection.
        client.stream.peek(&mut [0]).unwrap();
        drop(client);
        server.job(index + 1);
    }
    let report = server.job(2);
    let truncated = &report["diagnostics"][0];
    assert_eq!(truncated["rule"], "truncated-command");
    assert!(truncated["message"].as_str().unwrap().contains("the connection was reset"), "{truncated}");
    assert_eq!(server.stop().stderr.matches("was reset").count(), 1);
}

#[test]
fn an_unfinished_line_waits_for_the_next_connection() {
    on_each_wire(LONG_IDLE, |till| {
        let parts = [INIT, b"\t", b"Tea ", BOLD, b"2.00", &[b"\n", CUT].concat()];
        till.send_apart(&parts);
        assert_eq!(till.server.texts(1), ["        Tea 2.00"]);
        assert_eq!(till.server.bytes(1), parts.concat());
        assert_eq!(till.server.job(1)["diagnostics"], serde_json::json!([]));
    });
}

#[test]
fn an_unfinished_page_or_graphic_waits_for_the_next_connection() {
    let store_graphic = b"\x1d(L\x0b\x000p0\x01\x011\x08\x00\x01\x00\xff";
    let print_graphic = b"\x1d(L\x02\x0002";
    on_each_wire(LONG_IDLE, |till| {
        till.send_apart(&[INIT, b"\x1bL", b"Page\n", &[b"\x0c", CUT].concat()]);
        till.send_apart(&[INIT, store_graphic, &[print_graphic, CUT].concat()]);
        assert_eq!(till.server.texts(2), ["Page", ""]);
        assert_eq!(each(&till.server.job(2)["items"], "width"), [8]);
    });
}

#[test]
fn a_line_that_never_ends_is_reported_after_the_idle_time() {
    on_each_wire(&["--idle", "0.1"], |till| {
        till.open(&[INIT, b"Tea"]);
        assert!(each(&till.server.job(1)["diagnostics"], "rule").contains(&&"unprinted-data".into()));
    });
}

#[test]
fn a_line_that_never_ends_does_not_spoil_a_job_that_starts_afresh() {
    let server = Server::start(LONG_IDLE);
    server.print(&[INIT, b"Tea"]);
    server.print(&[&receipt("B")]);
    assert_eq!(server.texts(2), ["", "B"]);
    assert_eq!(server.bytes(2), receipt("B"));
}

#[test]
fn a_finished_job_ends_with_its_connection() {
    on_each_wire(LONG_IDLE, |till| {
        till.open(&[INIT, b"A\n"]);
        assert_eq!(till.server.texts(1), ["A"]);
    });
}

#[test]
fn joined_connections_make_one_job_up_to_the_cut() {
    on_each_wire(&["--join-connections", "--idle", "60"], |till| {
        // The cut's last byte comes by itself, and looks like a keep-alive.
        let parts = [INIT, b"Head\n", INIT, b"Foot\n", &CUT[..3], &CUT[3..]];
        till.send_apart(&parts);
        till.open(&[&receipt("B")]);
        assert_eq!(till.server.texts(2), ["Head\nFoot", "B"]);
        assert_eq!(till.server.bytes(1), parts.concat());
    });
}

#[test]
fn a_reset_keeps_its_place_although_its_connection_closes_late() {
    let server = Server::start(&["--join-connections", "--idle", "60"]);
    server.print(&[INIT, b"\x1d!\x11Big\n"]);
    let mut reset = server.send(&[INIT]);
    server.get("jobs?wait=0.1");
    let _next = server.send(&[b"Small\n", CUT]);
    server.get("jobs?wait=0.1");
    reset.finish();
    assert_eq!(each(&server.job(1)["items"], "height"), [48, 24]);
}

#[test]
fn a_joined_job_without_a_cut_ends_after_the_idle_time() {
    on_each_wire(&["--join-connections", "--idle", "0.1"], |till| {
        till.open(&[INIT, b"A\n"]);
        assert_eq!(till.server.texts(1), ["A"]);
    });
}

#[test]
fn joined_connections_that_have_waited_may_split_a_command() {
    let server = Server::start(&["--join-connections", "--idle", "60", "--state", "paper-out"]);
    let job = receipt("A");
    for (count, byte) in (1..).zip(&job) {
        drop(server.send(&[&[*byte]]));
        server.wait_until("printer", |printer| printer["held"] == count);
    }
    server.set("paper-out", false);
    assert_eq!(server.bytes(1), job);
}

#[test]
fn a_pulse_on_the_next_joined_connection_belongs_to_the_cut() {
    let server = Server::start(&["--join-connections", "--state", "paper-out"]);
    for part in [&receipt("A"), PULSE] {
        let client = server.send(&[part]);
        client.stream.shutdown(std::net::Shutdown::Write).unwrap();
    }
    server.wait_until("printer", |printer| printer["held"] == receipt("A").len() + PULSE.len());
    server.set("paper-out", false);
    assert_eq!(each(&server.job(1)["events"], "kind"), ["cut", "pulse"]);
}

#[test]
fn data_for_a_deselected_printer_leaves_a_finding() {
    on_each_wire(LONG_IDLE, |till| {
        till.send_apart(&[&[&receipt("A"), DESELECT].concat(), &receipt("Lost")]);
        let report = till.server.job(2);
        let finding = report["diagnostics"].as_array().unwrap().iter().find(|found| found["rule"] == "unprinted-data");
        assert!(finding.unwrap()["message"].as_str().unwrap().contains("deselected"));
    });
}

#[test]
fn text_for_a_customer_display_and_a_poll_of_a_deselected_printer_are_no_errors() {
    let server = Server::start(&[]);
    server.print(&[DESELECT]);
    server.print(&[INIT, SELECT, STATUS]);
    server.print(&[INIT, b"\x1b=\x02Total 2.00", SELECT, b"A\n", CUT]);
    assert_eq!(server.texts(1), ["A"]);
    assert_eq!(only_finding(&server.job(1))["severity"], "note");
}

#[test]
fn lpd_is_refused_with_a_message() {
    let server = Server::start(&[]);
    let answer = server.send(&[b"\x02lp\n"]).until_closed();
    assert_ne!(answer[0], 0);
    assert!(String::from_utf8_lossy(&answer).contains("LPD"));
    assert!(server.get("jobs")["jobs"][0].is_null());
    assert!(server.stop().stderr.contains("socket://"));
}
