//! The HTTP API.

use std::io::{BufRead, BufReader};

use serde_json::{Value, json};
use tearoff::Style;

use crate::server::{Server, each, refusal};
use crate::{CUT, INIT, receipt};

#[test]
fn a_post_with_several_cuts_has_one_report_and_several_jobs() {
    let server = Server::start(&[]);
    server.print(&[&receipt("earlier")]);
    let report = server.http("POST /api/jobs", &[receipt("A"), receipt("B")].concat()).json(200);
    assert_eq!(report["id"], 2);
    assert_eq!(report["jobs"], json!([2, 3]));
    assert_eq!(report["text"], "A\nB\n");
    assert_eq!(each(&report["items"], "offset"), [2, 10]);
    assert_eq!(each(&report["items"], "y"), [0, 126]);
}

#[test]
fn a_post_may_be_in_any_capture_form() {
    let server = Server::start(&[]);
    for capture in ["1B 40 41 0A", "[27, 64, 65, 10]", r"b'\x1b@A\n'", r#"ESC "@" "A" LF"#] {
        assert_eq!(server.http("POST /api/jobs", capture.as_bytes()).json(200)["text"], "A\n", "{capture}");
    }
    assert_eq!(server.http("POST /api/jobs?from=bin", b"1B 40\n").json(200)["text"], "1B 40\n");
    assert_eq!(server.http("POST /api/jobs", b"").json(200)["jobs"], json!([]));
    assert!(server.http("POST /api/jobs", b"%PDF-1.7\n").error(400).contains("?from=bin"));
    assert!(server.http("POST /api/jobs?from=morse", b"").error(400).contains("base64"));
}

#[test]
fn a_job_is_given_as_the_library_renders_it() {
    let server = Server::start(&[]);
    server.print(&[&receipt("<b>")]);
    let job = tearoff::render(&receipt("<b>")).unwrap();
    for (query, style) in [("", Style::Strip), ("dots", Style::Dots), ("paper", Style::Paper)] {
        assert!(server.http(&format!("GET /api/jobs/1/png?style={query}"), b"").body == job.png(style), "{query}");
    }
    let text = server.http("GET /api/jobs/1/text", b"");
    assert_eq!(text.body, b"<b>\n");
    assert!(text.head.contains("text/plain"));
    assert!(text.head.contains("nosniff"));
    let commands = server.get("jobs/1/commands");
    assert_eq!(each(&commands["commands"], "notation"), [r#"ESC "@""#, r#""<b>""#, "LF", r#"GS "V" 66 0"#]);
    server.http("GET /api/jobs/1/png?style=oil", b"").error(400);
}

fn unreadable_offsets(report: &Value) -> Vec<u64> {
    let findings = report["diagnostics"].as_array().unwrap();
    let unreadable = findings.iter().filter(|finding| finding["rule"] == "symbol-unreadable");
    unreadable.map(|finding| finding["offset"].as_u64().unwrap()).collect()
}

#[test]
fn a_symbol_that_does_not_scan_is_found() {
    let server = Server::start(&[]);
    let bar_code = b"\x1d$\x80\x00\x1dh\x40\x1dkE\x03ABC";
    let smear = [b"\x1d$\x80\x00\x1b$\x20\x00\x1dB\x01\x1d!\x33  ".as_slice(), b"\x0c"].concat();
    let capture = [&receipt("A"), INIT, b"\x1bL", bar_code, &smear, CUT].concat();
    assert_eq!(unreadable_offsets(&server.http("POST /api/jobs", &capture).json(200)), [8 + 11]);
    assert_eq!(unreadable_offsets(&server.job(2)), [11]);
}

#[test]
fn a_bad_patch_changes_nothing() {
    let server = Server::start(&[]);
    for (body, hint) in [
        (r#"{"cover-open": true, "on-fire": true}"#, "paper-out"),
        (r#"{"cover-open": true, "paper-out": 1}"#, "true or false"),
        ("[]", "send an object"),
    ] {
        assert!(server.http("PATCH /api/state", body.as_bytes()).error(400).contains(hint), "{body}");
    }
    let state = server.get("state");
    assert_eq!(state.as_object().unwrap().values().filter(|on| **on == false).count(), 8);
}

#[test]
fn ids_are_never_used_again() {
    let server = Server::start(&[]);
    server.print(&[&receipt("A")]);
    server.http("DELETE /api/jobs", b"").json(200);
    let waiting = server.open("GET /api/jobs?wait=20", "", b"");
    server.print(&[&receipt("B")]);
    assert_eq!(each(&waiting.response().json(200)["jobs"], "id"), [2]);
    assert!(server.http("GET /api/jobs/1", b"").error(404).contains("forgotten"));
    assert!(server.http("GET /api/jobs/3/text", b"").error(404).contains("does not exist"));
}

#[test]
fn history_keeps_the_newest_jobs_within_its_limit() {
    let server = Server::start(&[]);
    let long = [INIT, b"A\n", &b"\x1bd\xff".repeat(50), CUT].concat();
    for _ in 0..3 {
        server.print(&[&long]);
    }
    assert_eq!(each(&server.get("jobs")["jobs"], "id"), [2, 3], "each takes 26 MiB of the 64");
}

/// Skips to the next event of this name, and gives its data.
pub(crate) fn next_event(events: &mut impl BufRead, name: &str) -> Value {
    let heading = format!("event: {name}");
    let mut lines = events.lines().map(Result::unwrap);
    lines.find(|line| *line == heading).unwrap();
    let data_line = lines.next().unwrap();
    serde_json::from_str(data_line.strip_prefix("data: ").unwrap()).unwrap()
}

#[test]
fn events_tell_of_state_and_jobs() {
    let server = Server::start(&[]);
    server.print(&[&receipt("A")]);
    server.print(&[&receipt("A")]);
    let mut events = BufReader::new(server.open("GET /api/events", "Last-Event-ID: 1\r\n", b"").stream);
    assert_eq!(next_event(&mut events, "state")["cover-open"], false);
    assert_eq!(next_event(&mut events, "job")["id"], 2);
    server.print(&[&receipt("B")]);
    assert_eq!(next_event(&mut events, "job")["title"], "B");
    server.set("cover-open", true);
    assert_eq!(next_event(&mut events, "state")["cover-open"], true);
    assert_eq!(next_event(&mut events, "printer")["busy"], true);
}

#[test]
fn other_pages_are_refused_and_the_viewer_may_load_nothing_from_outside() {
    let server = Server::start(&["--allow-host", "printer"]);
    let status = |headers| server.open("POST /api/jobs", headers, &receipt("A")).response().status;
    assert_eq!(status("Host: other.test\r\n"), 403);
    assert_eq!(status("Origin: http://other.test\r\n"), 403);
    assert_eq!(status("Host: localhost:1\r\n"), 200);
    assert_eq!(status("Host: printer\r\n"), 200);
    assert_eq!(server.texts(2).len(), 2);
    assert!(server.http("GET /", b"").head.contains("default-src 'none'"));
}

#[test]
fn a_port_in_use_is_explained() {
    let server = Server::start(&[]);
    let message = refusal(&["--listen", &server.printer]);
    assert!(message.contains("already in use") && message.contains("--listen 0"), "{message}");
}
