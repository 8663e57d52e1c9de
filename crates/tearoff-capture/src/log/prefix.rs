//! What the start of a log's line says: the time, and which way the bytes went.

use crate::text::{contains_any, words};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Direction {
    Sent,
    Received,
    /// `>` or `->`
    Right,
    /// `<` or `<-`
    Left,
    Unknown,
}

#[rustfmt::skip]
const SENT_WORDS: &[&str] = &[
    "tx", "txd", "send", "sends", "sent", "sending", "snd", "write", "writes", "wrote", "written", "writing", "out",
    "transmit", "transmitted", "transmitting",
];
#[rustfmt::skip]
const RECEIVED_WORDS: &[&str] = &[
    "rx", "rxd", "recv", "rcv", "rcvd", "receive", "received", "receiving", "read", "reading", "in", "reply", "response",
    "answer", "got",
];

/// The last word that names a direction decides, since the name of the program comes before the message.
pub(super) fn direction(prefix: &str) -> Direction {
    let mut direction = arrow(prefix);
    let mut has_word = false;
    for word in split_names(prefix) {
        let is_in = |list: &[&str]| list.iter().any(|known| word.eq_ignore_ascii_case(known));
        // `in` and `out` are also everyday words, as in "sent in 3 ms".
        let is_everyday = word == "in" || word == "out";
        if is_everyday && (has_word || !contains_any(prefix, &[&format!("{word}:"), &format!("[{word}]")])) {
            continue;
        }
        if is_in(SENT_WORDS) {
            direction = Direction::Sent;
            has_word = true;
        } else if is_in(RECEIVED_WORDS) {
            direction = Direction::Received;
            has_word = true;
        }
    }
    direction
}

/// The words of a text, also those inside names such as `IRP_MJ_WRITE` and `onDataReceived`.
fn split_names(text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    for name in text.split(|character: char| !character.is_ascii_alphabetic()) {
        let mut start = 0;
        for (index, pair) in name.as_bytes().windows(2).enumerate() {
            if pair[0].is_ascii_lowercase() && pair[1].is_ascii_uppercase() {
                parts.push(&name[start..=index]);
                start = index + 1;
            }
        }
        parts.push(&name[start..]);
    }
    parts
}

fn arrow(prefix: &str) -> Direction {
    let mut direction = Direction::Unknown;
    for word in words(prefix) {
        let sign = word.trim_matches(['-', '=', '[', ']', ':']);
        if !sign.is_empty() && sign.chars().all(|character| ">→»".contains(character)) {
            direction = Direction::Right;
        } else if !sign.is_empty() && sign.chars().all(|character| "<←«".contains(character)) {
            direction = Direction::Left;
        }
    }
    direction
}

/// A time of day with seconds, or the seconds since start-up with their fraction.
pub(super) fn has_time(text: &str) -> bool {
    let has_shape = |shape: &[u8]| {
        let fits = |(byte, wanted): (&u8, &u8)| if *wanted == b'0' { byte.is_ascii_digit() } else { byte == wanted };
        text.as_bytes().windows(shape.len()).any(|window| window.iter().zip(shape).all(fits))
    };
    has_shape(b"0:00:00") || has_shape(b"0.000")
}

/// The date may come first.
pub(super) fn opens_with_time(line: &str) -> bool {
    words(line).take(2).any(has_time) && words(line).nth(1).is_some()
}

/// Whether the line is a row under a heading: nothing is before its bytes but an offset or quote marks.
pub(super) fn is_only_an_offset(prefix: &str) -> bool {
    let offset = prefix.trim_matches(|character: char| character.is_whitespace() || "<>|:".contains(character));
    offset.trim_start_matches("0x").trim_end_matches('h').bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// Whether the bytes are a value in a program or in JSON. Such values need not be sent, or not in this order.
pub(super) fn is_code(prefix: &str) -> bool {
    let end = prefix.trim_end();
    let is_assignment = end.ends_with(" =") && !has_time(prefix) && !prefix.contains(':');
    is_assignment || end.ends_with("\":") || end.ends_with(" +")
}

/// The prefix without its times, counts and process numbers.
pub(super) fn without_numbers(prefix: &str) -> String {
    if is_only_an_offset(prefix) {
        return String::new();
    }
    let letters: String = prefix.chars().filter(|character| character.is_alphabetic()).collect();
    letters.replace("bytes", "byte")
}
