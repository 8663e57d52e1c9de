//! What a text as a whole says about how its escapes are meant.

use crate::text::{contains_any, is_quote};

const LINE_FEED_ESCAPES: [&str; 8] = ["\\n", "\\x0a", "\\x0A", "\\012", "\\u000a", "\\u000A", "%0A", "%0a"];
const URL_INTRODUCERS: [&str; 4] = ["%1B", "%1b", "%1D", "%1d"];

pub(super) struct Conventions {
    /// What starts an escape: one backslash or several.
    pub(super) backslash: String,
    /// `%1B` is an escape.
    pub(super) is_url: bool,
    /// `echo` writes ESC as `\0033`.
    pub(super) is_echo: bool,
    /// Python has no `\x` with one digit.
    pub(super) is_python: bool,
    /// Line feeds are written as escapes, so the text's own line ends only wrap it.
    pub(super) escapes_line_feeds: bool,
    pub(super) non_ascii: NonAscii,
}

/// What a character outside ASCII stands for.
#[derive(Clone, Copy)]
pub(super) enum NonAscii {
    /// Nobody knows, since the text came in an unknown code page.
    Unknown,
    /// One byte, where it can be. In JSON, `é` and `\u00e9` are the same character, and so the same byte.
    Latin1,
    Utf8,
}

impl Conventions {
    pub(super) fn of(text: &str, backslashes: usize, ascii_only: bool) -> Self {
        let non_ascii = if ascii_only {
            NonAscii::Unknown
        } else if is_json_of_bytes(text) {
            NonAscii::Latin1
        } else {
            NonAscii::Utf8
        };
        Self {
            backslash: "\\".repeat(backslashes),
            is_url: !text.contains('\\') && contains_any(text, &URL_INTRODUCERS),
            is_echo: false,
            is_python: text.contains("b'"),
            escapes_line_feeds: contains_any(text, &LINE_FEED_ESCAPES),
            non_ascii,
        }
    }
}

fn is_json_of_bytes(text: &str) -> bool {
    let is_json = text.matches("\\u00").count() > text.matches("\\x").count();
    is_json && text.chars().all(|character| u8::try_from(character).is_ok() || is_quote(character))
}

/// 1, 2, 4 or 8, since each trip through a logger or JSON doubles every backslash.
///
/// After n trips, every run of backslashes before an escape's `x`, `u` or `0` can be halved n times.
pub(super) fn backslashes_per_escape(text: &str) -> usize {
    const MOST_TRIPS: u32 = 3;
    let mut trips = None;
    for (at, _) in text.match_indices(['x', 'u', '0']) {
        let run = at - text[..at].trim_end_matches('\\').len();
        if run > 0 {
            let halvings = run.trailing_zeros();
            trips = Some(trips.unwrap_or(MOST_TRIPS).min(halvings));
        }
    }
    1 << trips.unwrap_or(0)
}
