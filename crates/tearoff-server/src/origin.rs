//! The web pages that `--allow-origin` lets in.

use std::fmt;
use std::str::FromStr;

use axum::http::Uri;

const HOW_TO_WRITE: &str =
    "write the start of the page's address with no path, as in https://shop.example or http://localhost:8069";

/// A value of `--allow-origin`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AllowedOrigin {
    /// `*`
    Any,
    /// `null`, which a browser sends for a page that was opened from a file, and for any sandboxed frame.
    Null,
    /// A scheme, a host and a port, as a browser writes them in the `Origin` header.
    Site(String),
}

impl AllowedOrigin {
    /// Whether it covers a request with this `Origin` header.
    pub(crate) fn covers(&self, origin: &str) -> bool {
        *self == Self::Any || origin.parse().as_ref() == Ok(self)
    }

    /// Whether any page on the web can pass as it.
    pub fn lets_anyone_in(&self) -> bool {
        matches!(self, Self::Any | Self::Null)
    }
}

impl FromStr for AllowedOrigin {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.trim().to_ascii_lowercase().as_str() {
            "*" => Ok(Self::Any),
            "null" => Ok(Self::Null),
            address if address.starts_with("file:") => Err("a page that is opened from a file has the origin null"),
            address if address.contains('*') => Err("* must be the whole value; give the option once for each site"),
            address => site_of(address).map(Self::Site).ok_or(HOW_TO_WRITE),
        }
    }
}

impl fmt::Display for AllowedOrigin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Any => "*",
            Self::Null => "null",
            Self::Site(site) => site,
        })
    }
}

/// Leaves out a final slash and the scheme's usual port, as browsers do.
fn site_of(address: &str) -> Option<String> {
    let uri: Uri = address.parse().ok()?;
    let scheme = uri.scheme_str()?;
    let authority = uri.authority()?.as_str();
    if uri.path() != "/" || uri.query().is_some() || authority.contains('@') {
        return None;
    }
    let usual_port = match scheme {
        "http" => ":80",
        "https" => ":443",
        _ => "",
    };
    Some(format!("{scheme}://{}", authority.strip_suffix(usual_port).unwrap_or(authority)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn covers(allowed: &str, origin: &str) -> bool {
        allowed.parse::<AllowedOrigin>().unwrap().covers(origin)
    }

    #[test]
    fn an_origin_is_compared_as_a_browser_writes_it() {
        assert!(covers("HTTPS://Shop.example:443/", "https://shop.example"));
        assert!(covers("capacitor://localhost", "capacitor://localhost"));
        assert!(covers("null", "null"));
        assert!(covers("*", "null"));
        for other in ["http://shop.example", "https://shop.example:8443", "https://shop.example.test", "null", "*"] {
            assert!(!covers("https://shop.example", other), "{other}");
        }
    }

    #[test]
    fn what_no_browser_would_send_is_refused() {
        for text in ["shop.example", "localhost:8069", "http://shop.example/pos", "https://*.example", "file://", ""] {
            assert!(text.parse::<AllowedOrigin>().is_err(), "{text}");
        }
    }
}
