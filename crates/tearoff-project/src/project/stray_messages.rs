//! Finds messages that a program wrote to standard output together with its capture, and that would be printed.

use memchr::memmem;
use tearoff::{Diagnostic, Rule};
use tearoff_check::internal::shortened;

const REMEDY: &str = "send messages to standard error, or write the capture to a file and name it with `output` in \
                      tearoff.toml";
const QUOTED_CHARACTERS: usize = 60;
const INITIALIZE: &[u8] = b"\x1b@";
const CUT: &[u8] = b"\x1dV";

/// Words that a library writes to standard output, and that no receipt says.
struct Known {
    words: &'static str,
    writer: &'static str,
}

const KNOWN: [Known; 5] = [
    Known { words: "The media.width.pixel field of the printer profile", writer: "python-escpos" },
    Known { words: "No printer's DPI info was found", writer: "python-escpos" },
    Known { words: "Using hardware barcode renderer", writer: "python-escpos" },
    Known { words: " software barcode renderer", writer: "python-escpos" },
    Known { words: ".php on line ", writer: "PHP" },
];

/// A diagnostic for a message that is known for sure.
pub(super) fn known_message(stream: &[u8]) -> Option<Diagnostic> {
    for Known { words, writer } in KNOWN {
        let Some(found) = memmem::find(stream, words.as_bytes()) else { continue };
        let before = stream[..found].iter().rev().take_while(|&&byte| is_on_line(byte)).count();
        let after = stream[found..].iter().take_while(|&&byte| is_on_line(byte)).count();
        let span = found - before..found + after;
        let quoted = quote(&stream[span.clone()]);
        let message = format!("a message that {writer} wrote to standard output is in the capture: \"{quoted}\"");
        return Some(Diagnostic::new(Rule::ForeignData, span, message, REMEDY));
    }
    None
}

/// A remark on plain lines before the receipt starts or after it ends. They are probably messages, but may be meant.
pub(super) fn suspicion(stream: &[u8]) -> Option<String> {
    if known_message(stream).is_some() {
        return None;
    }
    let remark = |lines: &[u8], place: &str| {
        format!("\"{}\" comes {place}, and is printed too; if it is a message, {REMEDY}", quote(lines))
    };
    if let Some(start) = memmem::find(stream, INITIALIZE)
        && are_plain_lines(&stream[..start])
    {
        return Some(remark(&stream[..start], "before the receipt's first command"));
    }
    let last_cut = memmem::rfind(stream, CUT)?;
    let plain_bytes = stream.iter().rev().take_while(|&&byte| is_plain(byte)).count();
    let (commands, end) = stream.split_at(stream.len() - plain_bytes);
    // The cut's own parameters, or a drawer pulse, may come between the cut and the lines. Another line may not.
    let follows_cut = commands.get(last_cut..).is_some_and(|between| !between.contains(&b'\n'));
    if follows_cut && are_plain_lines(end) { Some(remark(end, "after the receipt's last cut")) } else { None }
}

/// Whether bytes are whole lines of text, with some letters in them.
fn are_plain_lines(bytes: &[u8]) -> bool {
    let has_word = bytes.windows(3).any(|part| part.iter().all(u8::is_ascii_alphabetic));
    bytes.ends_with(b"\n") && bytes.iter().all(|&byte| is_plain(byte)) && has_word
}

fn is_plain(byte: u8) -> bool {
    is_on_line(byte) || byte == b'\r' || byte == b'\n'
}

fn is_on_line(byte: u8) -> bool {
    !byte.is_ascii_control() || byte == b'\t'
}

/// The start of the first line that says something.
fn quote(lines: &[u8]) -> String {
    let text = String::from_utf8_lossy(lines);
    shortened(text.trim().lines().next().unwrap_or_default(), QUOTED_CHARACTERS)
}
