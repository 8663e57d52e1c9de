//! Replies and Automatic Status Back go to the clients that asked.

use crate::server::Server;
use crate::{INIT, ONLINE, PAPER, PULSE, STATUS, receipt};

#[test]
fn replies_keep_their_order_and_outlast_a_half_close() {
    let server = Server::start(&[]);
    assert_eq!(server.send(&[STATUS, &receipt("A"), PAPER, STATUS, PAPER]).finish(), [ONLINE, 0, ONLINE, 0]);
}

#[test]
fn a_reply_after_the_cut_means_that_the_job_is_listed() {
    let server = Server::start(&[]);
    let mut client = server.send(&[&receipt("A"), STATUS]);
    client.expect(&[ONLINE]);
    assert_eq!(server.get("jobs")["jobs"][0]["title"], "A");
}

#[test]
fn a_request_sent_byte_by_byte_is_answered_once_while_another_client_prints() {
    let server = Server::start(&["--idle", "60"]);
    let mut printing = server.send(&[INIT, b"A\n", PAPER]);
    printing.expect(&[0]);
    let mut poller = server.send(&[]);
    for byte in STATUS {
        poller.send(&[&[*byte]]);
        server.get("state");
    }
    poller.expect(&[ONLINE]);
    assert_eq!(printing.finish(), b"");
    assert_eq!(poller.finish(), b"");
}

#[test]
fn each_client_gets_the_automatic_status_that_it_asked_for() {
    let server = Server::start(&[]);
    let mut all = server.send(&[b"\x1da\x0f"]);
    let mut drawer = server.send(&[b"\x1da\x01"]);
    all.expect(&[0x14, 0, 0, 0]);
    drawer.expect(&[0x14, 0, 0, 0]);
    assert_eq!(server.send(&[&receipt("A"), PULSE]).finish(), b"");
    server.set("paper-near-end", true);
    all.expect(&[0x10, 0, 0, 0, 0x10, 0, 3, 0]);
    all.send(&[INIT, PAPER]);
    all.expect(&[3]);
    server.set("drawer-open", false);
    assert_eq!(all.finish(), b"");
    assert_eq!(drawer.finish(), [0x10, 0, 0, 0, 0x14, 0, 3, 0]);
}

#[test]
fn a_model_that_reports_by_the_clock_does_so_and_makes_no_job() {
    let server = Server::start(&["-p", "bixolon-srp-330", "--set", "quirks.asb-interval-ms=20"]);
    server.send(&[b"\x1da\x01"]).expect(&[0x10, 0, 0, 0x0F].repeat(4));
    assert!(server.get("jobs")["jobs"][0].is_null());
}
