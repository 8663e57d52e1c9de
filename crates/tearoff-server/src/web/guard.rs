//! Keeping other web pages out: those that post across sites, and those whose name has been rebound to this machine.

mod cors;

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::header::ORIGIN;
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::ApiError;
use crate::{Address, AllowedOrigin};

/// The names and values of the headers that every response has.
const SECURITY_HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; \
         base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    // Ids start again with each server.
    ("cache-control", "no-store"),
];

/// Decides which requests are served.
pub(crate) struct Guard {
    /// What the server may be called, besides the names of loopback.
    allowed_names: Vec<String>,
    /// The server listens beyond loopback, so it may be called by any IP address. Only names can be rebound.
    is_exposed: bool,
    allowed_origins: Vec<AllowedOrigin>,
}

/// Who has sent a request that is served.
#[derive(Debug)]
enum Caller {
    /// A program, or the viewer.
    Own,
    /// A page that `--allow-origin` lets in, with its `Origin` header.
    AllowedPage(HeaderValue),
}

impl Guard {
    /// `chosen` is the address as `--web` gave it, and `bound` is the one that the server listens on.
    pub(crate) fn new(
        chosen: &Address,
        bound: SocketAddr,
        allowed_hosts: Vec<String>,
        allowed_origins: Vec<AllowedOrigin>,
    ) -> Self {
        let mut allowed_names = vec![chosen.host.clone()];
        for host in allowed_hosts {
            if let Ok(authority) = host.parse() {
                allowed_names.push(host_name(&authority));
            }
        }
        Self { allowed_names, is_exposed: !bound.ip().is_loopback(), allowed_origins }
    }

    /// Fails with the reason if a request must be refused.
    fn check(&self, headers: &HeaderMap) -> Result<Caller, String> {
        let Some(host) = header(headers, "host").and_then(|host| host.parse::<Authority>().ok()) else {
            return Err("the Host header is missing".to_owned());
        };
        let name = host_name(&host);
        if !self.is_own_name(&name) {
            return Err(format!("this server is not called {name}; use its address, or add --allow-host {name}"));
        }
        if !has_foreign_origin(headers, &host) && !is_loaded_by_other_page(headers) {
            return Ok(Caller::Own);
        }
        let Some(origin) = headers.get(ORIGIN) else {
            let hint = "a page that --allow-origin names can use fetch(), or the crossorigin attribute";
            return Err(format!("other web pages may not load this; {hint}"));
        };
        let page = origin.to_str().unwrap_or_default();
        if self.allowed_origins.iter().any(|allowed| allowed.covers(page)) {
            return Ok(Caller::AllowedPage(origin.clone()));
        }
        Err(format!("other web pages may not use this API; to let this one in, add --allow-origin {page}"))
    }

    fn is_own_name(&self, name: &str) -> bool {
        if is_loopback(name) || self.allowed_names.iter().any(|allowed| allowed == name) {
            return true;
        }
        self.is_exposed && name.parse::<IpAddr>().is_ok()
    }
}

/// The middleware that refuses what the guard refuses, and adds the security headers to every response.
pub(super) async fn protect(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let caller = guard.check(request.headers());
    let mut response = match &caller {
        Ok(Caller::AllowedPage(_)) if cors::is_preflight(request.method(), request.headers()) => {
            cors::answer_preflight(request.headers())
        }
        Ok(_) => next.run(request).await,
        Err(reason) => ApiError::new(StatusCode::FORBIDDEN, reason).into_response(),
    };
    for (name, value) in SECURITY_HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    if let Ok(Caller::AllowedPage(origin)) = caller {
        cors::share(response.headers_mut(), origin);
    }
    response
}

/// A header's value. One that is not text counts as empty.
fn header<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    let value = headers.get(name)?;
    Some(value.to_str().unwrap_or_default())
}

/// The host in lower case, with no port, no brackets and no final dot.
fn host_name(authority: &Authority) -> String {
    authority.host().trim_matches(['[', ']']).trim_end_matches('.').to_ascii_lowercase()
}

fn is_loopback(name: &str) -> bool {
    name == "localhost" || name.ends_with(".localhost") || name.parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback())
}

/// Whether a request comes from a page that this server has not served. Programs send no origin.
fn has_foreign_origin(headers: &HeaderMap, host: &Authority) -> bool {
    let Some(origin) = header(headers, "origin") else { return false };
    let Some((_scheme, authority)) = origin.split_once("://") else { return true };
    match authority.parse::<Authority>() {
        Ok(authority) => authority != *host,
        Err(_) => true,
    }
}

/// A link from another page may be followed, but no other page may load or embed anything.
fn is_loaded_by_other_page(headers: &HeaderMap) -> bool {
    let is_from_other_page = matches!(header(headers, "sec-fetch-site"), Some("cross-site" | "same-site"));
    let is_followed_link = header(headers, "sec-fetch-dest") == Some("document");
    is_from_other_page && !is_followed_link
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admits(bound: &str, headers: &[(&'static str, &'static str)]) -> bool {
        let chosen = "till.test:80".parse().unwrap();
        let guard = Guard::new(&chosen, bound.parse().unwrap(), vec!["Printer:80".into()], Vec::new());
        let mut header_map = HeaderMap::new();
        for (name, value) in headers {
            header_map.append(*name, HeaderValue::from_static(value));
        }
        guard.check(&header_map).is_ok()
    }

    #[test]
    fn only_the_server_s_own_names_are_taken() {
        for host in ["localhost:1", "LOCALHOST.", "a.localhost", "127.0.0.1:1", "[::1]:1", "till.test:1", "printer:1"] {
            assert!(admits("127.0.0.1:1", &[("host", host)]), "{host}");
        }
        for host in ["other.test", "localhost.other.test", "127.0.0.1.other.test", "192.0.2.1", ""] {
            assert!(!admits("127.0.0.1:1", &[("host", host)]), "{host}");
        }
        assert!(admits("0.0.0.0:1", &[("host", "192.0.2.1:1")]));
        assert!(!admits("0.0.0.0:1", &[("host", "other.test:1")]));
    }

    #[test]
    fn only_the_server_s_own_page_is_served() {
        let with = |name, value| admits("127.0.0.1:1", &[("host", "localhost:1"), (name, value)]);
        assert!(with("origin", "http://localhost:1"));
        assert!(with("sec-fetch-site", "same-origin"));
        assert!(!with("origin", "http://localhost:2"));
        assert!(!with("origin", "null"));
        assert!(!with("sec-fetch-site", "cross-site"));
    }
}
