//! ePOS-Print XML on the web port.

use crate::server::{Server, each};

const SALE: &str = "<text>Café €3.20&#10;</text><cut/>";

fn envelope(header: &str, root: &str) -> String {
    format!(
        "<s:Envelope xmlns:s='s'><s:Header><parameter>{header}</parameter></s:Header><s:Body>{root}</s:Body></s:Envelope>"
    )
}

fn document(body: &str) -> String {
    envelope("", &format!("<epos-print>{body}</epos-print>"))
}

#[track_caller]
fn expect(server: &Server, request: &str, words: &str) {
    let response = server.http("POST /cgi-bin/epos/service.cgi?devid=local_printer&timeout=10000", request.as_bytes());
    let body = String::from_utf8(response.body).unwrap();
    assert!(body.contains(words), "{body}");
}

#[test]
fn a_document_prints_and_an_empty_one_only_asks_for_the_status() {
    let server = Server::start(&["-p", "TM-T88V"]);
    // 0x0F000016, which is what clients see from a healthy Epson printer.
    let success = r#"success="true" code="" status="251658262" battery="0""#;
    expect(&server, &document(""), success);
    expect(&server, &document(SALE), success);
    expect(&server, "printdata=%3Cepos-print%3E%3Ctext%3EA+B%0A%3C/text%3E%3C/epos-print%3E", success);
    assert_eq!(server.texts(2), ["Café €3.20", "A B"]);
}

#[test]
fn a_fault_has_its_code_and_the_job_never_prints_later() {
    let server = Server::start(&[]);
    let faults = [
        ("cover-open", r#"code="EPTR_COVER_OPEN" status="60""#),
        ("paper-out", r#"code="EPTR_REC_EMPTY" status="983068""#),
        ("cutter-error", r#"code="EPTR_CUTTER" status="2076""#),
        ("head-hot", r#"code="EPTR_AUTOMATICAL" status="16412""#),
        ("unrecoverable-error", r#"code="EPTR_UNRECOVERABLE" status="8220""#),
    ];
    for (condition, words) in faults {
        server.set(condition, true);
        expect(&server, &document(SALE), words);
        server.set(condition, false);
    }
    expect(&server, &document("<text>Last&#10;</text>"), r#"success="true""#);
    assert_eq!(server.texts(1), ["Last"]);
}

#[test]
fn the_rest_of_a_job_is_dropped_when_the_paper_runs_out_in_it() {
    // The translation opens with five bytes of settings.
    let server = Server::start(&["--state", "paper-out@9"]);
    expect(&server, &document("<text>One&#10;Two&#10;</text><cut/>"), "EPTR_REC_EMPTY");
    server.set("paper-out", false);
    expect(&server, &document("<text>Next&#10;</text>"), r#"success="true""#);
    assert_eq!(server.texts(2), ["One", "Next"]);
}

#[test]
fn a_bad_request_prints_nothing() {
    let server = Server::start(&[]);
    expect(&server, &document("<text>A&#10;</text><txet/>"), r#"success="false" code="SchemaError""#);
    expect(&server, "", "SchemaError");
    expect(&server, &envelope("<devid>kitchen</devid>", "<epos-print><feed/></epos-print>"), "DeviceNotFound");
    assert_eq!(server.get("jobs")["jobs"], serde_json::json!([]));
    assert!(server.stop().stderr.contains("<txet> is no element"));
}

#[test]
fn a_forced_document_works_only_offline() {
    let server = Server::start(&[]);
    let forced = |body| envelope("", &format!("<epos-print force='true'>{body}</epos-print>"));
    expect(&server, &forced("<pulse/>"), "PrintSystemError");
    server.set("cutter-error", true);
    expect(&server, &forced("<pulse/>"), r#"success="true""#);
    assert_eq!(server.get("state")["drawer-open"], true);
    expect(&server, &forced("<recovery/>"), r#"success="true""#);
    assert_eq!(server.get("state")["cutter-error"], false);
    expect(&server, &document("<reset/>"), r#"success="true""#);
}

#[test]
fn a_job_can_be_asked_about_by_its_id() {
    let server = Server::start(&[]);
    let id = "<printjobid>a&amp;1</printjobid>";
    expect(&server, &envelope(id, "<epos-print/>"), "JobNotFound");
    expect(&server, &envelope(id, "<epos-print><feed/></epos-print>"), id);
    server.set("cover-open", true);
    expect(&server, &envelope(id, "<epos-print/>"), r#"success="true""#);
}

#[test]
fn the_api_translates_a_post_for_its_own_printer() {
    let server = Server::start(&["-p", "TM-T88V"]);
    let report = server.http("POST /api/jobs", document("<text>Tea 茶&#10;</text>").as_bytes()).json(200);
    assert_eq!(report["text"], "Tea ?\n");
    assert_eq!(each(&report["diagnostics"], "rule"), ["lost-characters"]);
}
