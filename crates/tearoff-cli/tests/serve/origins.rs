//! `--allow-origin`.

use crate::receipt;
use crate::server::{Server, refusal};

const SHOP: &str = "https://shop.example";
const FROM_SHOP: &str = "Origin: https://shop.example\r\nSec-Fetch-Site: cross-site\r\n";
const FROM_OTHER: &str = "Origin: https://other.example\r\nSec-Fetch-Site: cross-site\r\n";
const PREFLIGHT: &str = "Access-Control-Request-Method: PATCH\r\n\
                         Access-Control-Request-Headers: content-type,soapaction\r\n\
                         Access-Control-Request-Private-Network: true\r\n";

#[test]
fn only_an_allowed_page_prints_and_reads_the_answer() {
    let server = Server::start(&["--allow-origin", "http://localhost:8069", "--allow-origin", SHOP]);
    let refused = server.open("POST /api/jobs", FROM_OTHER, &receipt("A")).response();
    assert!(refused.error(403).contains("--allow-origin https://other.example"));
    assert_eq!(refused.header("access-control-allow-origin"), None);

    let printed = server.open("POST /api/jobs", FROM_SHOP, &receipt("B")).response();
    assert_eq!(printed.header("access-control-allow-origin"), Some(SHOP));
    assert_eq!(server.texts(1), ["B"]);

    let missing = server.open("GET /api/jobs/9", FROM_SHOP, b"").response();
    assert_eq!(missing.header("access-control-allow-origin"), Some(SHOP), "the page can read errors too");
    let wrong_host = server.open("GET /api/jobs", &format!("{FROM_SHOP}Host: other.test\r\n"), b"").response();
    assert!(wrong_host.error(403).contains("--allow-host"));
    assert_eq!(server.stop().stderr, "");
}

#[test]
fn only_an_allowed_page_s_preflight_is_answered() {
    let server = Server::start(&["--allow-origin", SHOP]);
    let answer = server.open("OPTIONS /api/state", &format!("{FROM_SHOP}{PREFLIGHT}"), b"").response();
    assert_eq!(answer.status, 204);
    assert_eq!(answer.header("access-control-allow-origin"), Some(SHOP));
    assert_eq!(answer.header("access-control-allow-headers"), Some("content-type,soapaction"));
    assert_eq!(answer.header("access-control-allow-private-network"), Some("true"));
    assert!(answer.header("access-control-allow-methods").unwrap().contains("PATCH"));
    server.open("OPTIONS /api/state", &format!("{FROM_OTHER}{PREFLIGHT}"), b"").response().error(403);
}

#[test]
fn a_star_lets_every_page_in_with_a_warning() {
    let server = Server::start(&["--allow-origin", "*"]);
    server.open("POST /api/jobs", FROM_OTHER, &receipt("A")).response().json(200);
    assert!(server.stop().stderr.contains("any web page"));
}

#[test]
fn an_origin_without_its_scheme_is_explained() {
    assert!(refusal(&["--allow-origin", "shop.example"]).contains("https://shop.example"));
}
