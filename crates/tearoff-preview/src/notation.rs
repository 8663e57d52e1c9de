//! A job's bytes in the text notation, laid out for editing.

use tearoff::Report;
use tearoff_escpos::notation::{HEADER, write_text};

/// A text field becomes too slow with the notation of more bytes than this.
const MAX_BYTES: usize = 512 << 10;

/// Gives each command a line, but keeps an LF on the line before it. The text reads back as exactly these bytes.
pub(crate) fn for_editing(report: &Report, bytes: &[u8]) -> Option<String> {
    if bytes.len() > MAX_BYTES {
        return None;
    }
    let mut text = HEADER.to_owned();
    let mut written = 0;
    for step in report.steps() {
        let span = step.span();
        add_unread(&bytes[written..span.start], &mut text);
        // The header is a comment, so nothing can follow it on its line.
        let joins_line = bytes[span.clone()] == *b"\n" && span.start > 0;
        text.push(if joins_line { ' ' } else { '\n' });
        text += &step.notation(bytes);
        written = span.end;
    }
    add_unread(&bytes[written..], &mut text);
    text.push('\n');
    Some(text)
}

/// Adds bytes that the printer never came to, because it had cleared its buffer or was switched off.
fn add_unread(bytes: &[u8], text: &mut String) {
    if !bytes.is_empty() {
        text.push('\n');
        write_text(bytes, text);
    }
}

#[cfg(test)]
mod tests {
    use tearoff::{Printer, Profile};
    use tearoff_escpos::notation::read;

    use super::*;

    fn notation_of(bytes: &[u8]) -> Option<String> {
        let mut printer = Printer::new(Profile::default()).with_listing();
        printer.feed(bytes).unwrap();
        for_editing(printer.finish().report(), bytes)
    }

    #[test]
    fn a_line_feed_stays_with_its_text() {
        let expected = "# tearoff notation\nLF\nESC \"@\"\n\"Tea\" LF LF\n";
        assert_eq!(notation_of(b"\n\x1b@Tea\n\n").unwrap(), expected);
    }

    #[test]
    fn bytes_that_the_printer_drops_are_kept() {
        let cleared = b"A\x1dv0\x00\x09\x00\x09\x00\x10\x14\x08\x01\x03\x14\x01\x06\x02\x08B\n\x1b";
        assert_eq!(read(&notation_of(cleared).unwrap()).unwrap(), cleared);
    }

    #[test]
    fn a_long_job_has_none() {
        assert_eq!(notation_of(&vec![0; MAX_BYTES + 1]), None);
    }
}
