//! Where jobs end, and how clients take turns.

use std::thread;
use std::time::Duration;

use crate::server::{Server, each};
use crate::{CUT, INIT, OFFLINE, ONLINE, PAPER, PULSE, STATUS, image, receipt};

#[test]
fn each_cut_ends_a_job_with_the_pulse_that_follows_it() {
    let server = Server::start(&[]);
    let first = [&receipt("A"), PULSE].concat();
    let second = receipt("B");
    let _open = server.send(&[&first, &second, INIT]);
    assert_eq!(server.texts(2), ["A", "B"]);
    assert_eq!(server.bytes(1), first);
    assert_eq!(server.bytes(2), second);
    assert_eq!(each(&server.job(1)["events"], "kind"), ["cut", "pulse"]);
    assert_eq!(server.job(2)["items"][0]["offset"], 2);
    assert_eq!(server.get("state")["drawer-open"], true);
}

#[test]
fn a_pulse_alone_and_a_fault_are_jobs_but_settings_and_polls_are_not() {
    let server = Server::start(&["--idle", "0.1"]);
    server.print(&[INIT, b"\x1ba\x02\n", STATUS, PAPER]);
    server.print(&[PULSE]);
    server.print(&[b"no line end"]);
    server.job(2);
    server.print(&[b"A\n"]);
    let texts = server.texts(3);
    let trimmed: Vec<_> = texts.iter().map(|text| text.trim()).collect();
    assert_eq!(trimmed, ["", "", "A"]);
    assert_eq!(each(&server.job(1)["events"], "kind"), ["pulse"]);
    assert!(each(&server.job(2)["diagnostics"], "rule").contains(&&"unprinted-data".into()));
    assert_eq!(server.job(3)["items"][0]["x"], 576 - 12, "the first connection's alignment still holds");
}

#[test]
fn silence_ends_a_job_without_a_cut_although_its_client_keeps_polling() {
    let server = Server::start(&["--idle", "0.1"]);
    let mut client = server.send(&[INIT, b"A\n"]);
    for (request, reply) in [(STATUS, ONLINE), (PAPER, 0)].into_iter().cycle().take(1000) {
        client.send(&[request]);
        client.expect(&[reply]);
        let has_ended = !server.get("jobs?wait=0.02")["jobs"][0].is_null();
        if has_ended {
            assert_eq!(server.texts(1), ["A"]);
            return;
        }
    }
    panic!("the job never ended");
}

#[test]
fn a_client_keeps_the_printer_until_its_cut() {
    let server = Server::start(&["--idle", "60"]);
    let mut first = server.send(&[INIT, b"A\n", PAPER]);
    first.expect(&[0]);
    server.send(&[&receipt("B"), STATUS]).expect(&[ONLINE]);
    first.send(&[b"A\n", CUT]);
    assert_eq!(server.texts(2), ["A\nA", "B"]);
}

#[test]
fn a_stalled_command_swallows_nothing_and_is_printed_when_its_rest_comes() {
    let server = Server::start(&["--idle", "0.1"]);
    let picture = image(8);
    let mut stalled = server.send(&[INIT, PAPER, &picture[..100]]);
    stalled.expect(&[0]);
    server.send(&[STATUS]).expect(&[ONLINE]);
    server.print(&[&receipt("B")]);
    stalled.send(&[&picture[100..], CUT]);
    assert_eq!(server.texts(2), ["B", ""]);
    assert_eq!(server.bytes(2), [&picture, CUT].concat());
}

#[test]
fn a_command_cut_short_by_a_close_is_reported_and_dropped() {
    let server = Server::start(&[]);
    server.print(&[INIT, &image(8)[..100]]);
    server.print(&[&receipt("B")]);
    assert!(each(&server.job(1)["diagnostics"], "rule").contains(&&"truncated-command".into()));
    assert_eq!(server.bytes(2), receipt("B"));
    assert!(each(&server.job(2)["diagnostics"], "rule").is_empty());
}

#[test]
fn a_client_that_polls_for_ever_starves_nobody() {
    let server = Server::start(&["--idle", "60"]);
    let mut poller = server.send(&[INIT, PAPER]);
    poller.expect(&[0]);
    thread::scope(|scope| {
        let other = scope.spawn(|| server.print(&[&receipt("B")]));
        while !other.is_finished() {
            poller.send(&[PAPER]);
            poller.expect(&[0]);
            thread::sleep(Duration::from_millis(5));
        }
    });
    assert_eq!(server.texts(1), ["B"]);
}

#[test]
fn a_client_that_never_reads_holds_up_nothing() {
    let server = Server::start(&[]);
    let _deaf = server.send(&[&b"\x1dIC".repeat(20_000), &receipt("A")]);
    assert_eq!(server.texts(1), ["A"]);
}

#[test]
fn an_image_may_be_larger_than_the_hold_buffer() {
    let server = Server::start(&[]);
    server.print(&[INIT, &image(20_000), CUT]);
    assert_eq!(each(&server.job(1)["items"], "height"), [20_000]);
}

#[test]
fn a_limit_closes_the_connection_and_the_printer_goes_on() {
    let server = Server::start(&["--max-paper", "1"]);
    let endless = [INIT, b"A\n", &b"\x1bd\xff".repeat(3), b"B\n"].concat();
    server.send(&[&endless]).until_closed();
    assert!(server.http("POST /api/jobs", &endless).error(422).contains("--max-paper"));
    server.print(&[&receipt("C")]);
    assert_eq!(server.texts(3), ["A", "A", "C"]);
}

#[test]
fn one_client_s_work_is_not_charged_to_the_next() {
    let server = Server::start(&["--max-work", "1", "--state", "paper-out"]);
    for _ in 0..20 {
        server.send(&[&receipt("A"), STATUS]).expect(&[OFFLINE]);
    }
    server.set("paper-out", false);
    assert_eq!(server.texts(20), ["A"; 20]);
}

#[test]
fn a_browser_s_request_is_not_printed() {
    let server = Server::start(&[]);
    assert_eq!(server.send(&[b"POST / HTTP/1.1\r\nHost: localhost\r\n\r\n", &receipt("A")]).response().status, 400);
    server.print(&[&receipt("B")]);
    assert_eq!(server.texts(1), ["B"]);
}
