//! A job comes out in one piece, with its own settings, bytes and offsets.

use std::time::{Duration, Instant};

use crate::server::{Server, each};
use crate::till::on_each_wire;
use crate::{CUT, INIT, LONG_IDLE, OFFLINE, ONLINE, PAPER, PULSE, STATUS, receipt};

const DOUBLE_SIZE: &[u8] = b"\x1d!\x11";
const POLL: &[u8] = b"\x1b@\x1b=\x01\x10\x04\x01";
/// Long enough that a busy machine does not pass it between two steps of a test.
const IDLE: Duration = Duration::from_secs(4);
const IDLE_OPTION: &[&str] = &["--idle", "4"];

/// Gives a job the time to end that it must not use.
#[track_caller]
fn assert_no_job_for(seconds: f64, server: &Server) {
    assert!(server.get(&format!("jobs?wait={seconds}"))["jobs"][0].is_null());
}

#[track_caller]
fn assert_bytes_print_the_texts(server: &Server, texts: &[&str]) {
    assert_eq!(server.texts(texts.len()), texts);
    for (index, text) in texts.iter().enumerate() {
        let job = tearoff::render(&server.bytes(index + 1)).unwrap();
        assert_eq!(job.report().text().trim_end(), *text);
    }
}

#[test]
fn another_connection_s_poll_resets_no_setting() {
    on_each_wire(LONG_IDLE, |till| {
        let mut port = till.open(&[INIT, DOUBLE_SIZE]);
        port.wait_for_printer();
        assert_eq!(till.server.send(&[POLL]).finish(), [ONLINE]);
        assert_eq!(till.server.send(&[INIT, PAPER]).finish(), [0]);
        let mut monitor = till.server.send(&[INIT]);
        assert_no_job_for(0.4, &till.server);
        monitor.send(&[&POLL[INIT.len()..]]);
        monitor.expect(&[ONLINE]);
        assert_eq!(monitor.finish(), b"");
        port.send(&[b"BIG\n", CUT]);
        assert_eq!(till.server.job(1)["items"][0]["height"], 48);
    });
}

#[test]
fn another_connection_s_poll_splits_no_job() {
    on_each_wire(&["--idle", "0.1"], |till| {
        let mut port = till.open(&[INIT, b"Tea "]);
        port.wait_for_printer();
        assert_eq!(till.server.send(&[POLL]).finish(), [ONLINE]);
        assert_no_job_for(0.3, &till.server);
        port.send(&[b"2.00\n", CUT]);
        assert_eq!(till.server.bytes(1), [INIT, b"Tea ", PAPER, b"2.00\n", CUT].concat());
    });
}

#[test]
fn a_poll_between_two_connections_of_a_line_loses_nothing() {
    on_each_wire(LONG_IDLE, |till| {
        till.open(&[INIT, b"Tea "]).wait_for_printer();
        assert_eq!(till.server.send(&[POLL]).finish(), [ONLINE]);
        assert_eq!(till.server.send(&[PAPER]).finish(), [0]);
        till.open(&[b"2.00\n", CUT]);
        assert_eq!(till.server.texts(1), ["Tea 2.00"]);
    });
}

#[test]
fn a_job_that_follows_a_poll_still_begins_with_its_reset() {
    let server = Server::start(LONG_IDLE);
    let mut first = server.send(&[INIT, DOUBLE_SIZE, PAPER]);
    first.expect(&[0]);
    let mut second = server.send(&[POLL]);
    second.expect(&[ONLINE]);
    second.send(&[b"small\n", CUT]);
    assert_eq!(server.job(1)["items"][0]["height"], 24);
}

#[test]
fn time_offline_does_not_count_against_a_waiting_client() {
    on_each_wire(&[IDLE_OPTION, &["--state", "paper-out"]].concat(), |till| {
        let mut port = till.open(&[INIT, STATUS, b"A\nB\nC\nD\nE\nF\nG\n"]);
        port.expect(OFFLINE);
        assert_no_job_for(IDLE.as_secs_f64(), &till.server);
        till.server.set("paper-out", false);
        assert_no_job_for(0.1, &till.server);
        port.send(&[b"H\n", CUT]);
        assert_eq!(till.server.texts(1), ["A\nB\nC\nD\nE\nF\nG\nH"]);
    });
}

#[test]
fn a_pulse_belongs_to_the_cut_across_resets_and_line_ends() {
    let real_time_pulse = b"\x10\x14\x01\x00\x01";
    on_each_wire(LONG_IDLE, |till| {
        let jobs = [
            [&receipt("A"), INIT, PULSE].concat(),
            [&receipt("B"), b"\r\n\n".as_slice(), INIT, real_time_pulse].concat(),
            receipt("C"),
            [b"\n", INIT, STATUS, b"D\n", CUT].concat(),
        ];
        let _port = till.open(&[&jobs.concat(), INIT]);
        for (index, job) in jobs.iter().enumerate() {
            assert_eq!(till.server.bytes(index + 1), *job);
        }
        let kinds = [["cut", "pulse"].as_slice(), &["cut", "pulse"], &["cut"], &["reply", "cut"]];
        for (index, kinds) in kinds.into_iter().enumerate() {
            assert_eq!(each(&till.server.job(index + 1)["events"], "kind"), kinds);
        }
    });
}

#[test]
fn a_byte_left_over_from_a_pulse_makes_no_job_of_its_own() {
    let server = Server::start(&[]);
    // This is how node-thermal-printer opens the drawer.
    let job = [&receipt("A"), INIT, b"\x1bp\x00\x1bp\x01"].concat();
    server.print(&[&job]);
    assert_eq!(server.texts(1), ["A"]);
    assert_eq!(server.bytes(1), job);
}

#[test]
fn keep_alives_do_not_hold_a_job_open() {
    on_each_wire(&["--idle", "0.5"], |till| {
        let mut port = till.open(&[INIT, b"A\n"]);
        let mut count = 0;
        while till.server.get("jobs?wait=0.02")["jobs"][0].is_null() {
            port.send(&[b"\0"]);
            count += 1;
            assert!(count < 1000, "the job never ended");
        }
        assert_eq!(till.server.texts(1), ["A"]);
    });
}

#[test]
fn status_calls_in_a_receipt_do_not_end_it() {
    on_each_wire(IDLE_OPTION, |till| {
        let mut port = till.open(&[INIT, b"A\n"]);
        port.wait_for_printer();
        let start = Instant::now();
        while start.elapsed() < IDLE.mul_f32(1.1) {
            port.poll();
            assert_no_job_for(0.1, &till.server);
        }
        port.send(&[b"B\n", CUT]);
        assert_eq!(till.server.texts(1), ["A\nB"]);
    });
}

#[test]
fn many_status_calls_in_a_first_line_do_not_split_it() {
    on_each_wire(LONG_IDLE, |till| {
        let mut port = till.open(&[INIT, b"Tea "]);
        for _ in 0..300 {
            port.poll();
        }
        port.send(&[b"2.00\n", CUT]);
        assert_bytes_print_the_texts(&till.server, &["Tea 2.00"]);
    });
}

#[test]
fn a_pause_in_a_line_leaves_its_bytes_to_the_job_that_prints_it() {
    on_each_wire(&["--idle", "0.1"], |till| {
        let mut port = till.open(&[INIT, b"Head\nTea "]);
        assert_eq!(till.server.bytes(1), [INIT, b"Head\n"].concat());
        port.send(&[b"2.00\n", CUT]);
        assert_bytes_print_the_texts(&till.server, &["Head", "Tea 2.00"]);
        assert_eq!(each(&till.server.get("jobs/2/commands")["commands"], "offset"), [0, 8, 9]);
    });
}

#[test]
fn a_pause_in_a_line_that_has_wrapped_does_not_end_the_job() {
    let server = Server::start(&["--idle", "0.05"]);
    let full_line = "A".repeat(48);
    let mut client = server.send(&[INIT, full_line.as_bytes(), b"B"]);
    assert_no_job_for(0.3, &server);
    client.send(&[b"C\n", CUT]);
    assert_bytes_print_the_texts(&server, &[&format!("{full_line}\nBC")]);
}

#[test]
fn a_client_that_gives_way_in_a_line_keeps_that_line_whole() {
    on_each_wire(&["--idle", "0.1"], |till| {
        let mut port = till.open(&[INIT, b"Head\nTea "]);
        till.server.job(1);
        till.server.print(&[&receipt("Other")]);
        port.send(&[b"2.00\n", CUT]);
        assert_bytes_print_the_texts(&till.server, &["Head", "Other", "Tea 2.00"]);
    });
}

#[test]
fn a_line_that_must_be_printed_early_has_a_line_end_in_its_bytes() {
    on_each_wire(&["--idle", "0.1"], |till| {
        // Feeding this line again later would answer its request a second time.
        let mut port = till.open(&[INIT, b"Tea "]);
        port.wait_for_printer();
        till.server.print(&[&receipt("Other")]);
        port.send(&[b"2.00\n", CUT]);
        assert_bytes_print_the_texts(&till.server, &["Tea", "Other", "2.00"]);
    });
}

#[test]
fn messages_count_from_the_job_s_own_first_byte() {
    let server = Server::start(&["--max-paper", "1"]);
    server.print(&[&receipt("Earlier")]);
    // A bar code with bad data on blank paper, and a command that lacks its parameter.
    for (index, fault) in [b"\x1dkC\x01\x01".as_slice(), b"\x1ba\x1bE\x01A\n"].into_iter().enumerate() {
        let faulty = [INIT, fault, CUT].concat();
        let alone = serde_json::json!(tearoff::render(&faulty).unwrap().report().diagnostics());
        assert!(each(&alone, "severity").contains(&&"error".into()), "{alone}");
        server.print(&[&faulty]);
        assert_eq!(server.job(2 * index + 2)["diagnostics"], alone);
        assert_eq!(server.http("POST /api/jobs", &faulty).json(200)["diagnostics"], alone);
    }

    let endless = [INIT, &b"\x1bd\xff".repeat(3)].concat();
    assert!(server.http("POST /api/jobs", &endless).error(422).contains("at byte 5,"));
    server.send(&[&endless]).until_closed();
    assert_eq!(server.stop().stderr.matches("at byte 5,").count(), 2);
}
