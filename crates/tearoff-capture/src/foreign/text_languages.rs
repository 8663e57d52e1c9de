//! The printer languages that are written as text: labels and XML.

use crate::ascii::ESC;

/// What the job is, with its article. `start` is its first bytes, without blanks before them.
pub(super) fn identify(start: &[u8]) -> Option<&'static str> {
    if is_zpl(start) {
        Some("a ZPL label")
    } else if is_xml_with(start, b"StarWebPrint") {
        Some("a Star webPRNT document")
    } else if lines(start).next().is_some_and(is_cpcl_header) {
        Some("a CPCL label")
    } else if holds(start, &[ESC, b'@']) {
        // The last two are told by lines that a receipt could have too.
        None
    } else if is_tspl(start) {
        Some("a TSPL label")
    } else if is_epl(start) {
        Some("an EPL label")
    } else {
        None
    }
}

fn holds(bytes: &[u8], piece: &[u8]) -> bool {
    memchr::memmem::find(bytes, piece).is_some()
}

fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split(|byte| matches!(byte, b'\n' | b'\r')).map(<[u8]>::trim_ascii)
}

/// `^XA` starts a label, and `~DG` downloads a graphic.
fn is_zpl(start: &[u8]) -> bool {
    const OPENINGS: [&[u8]; 5] = [b"^", b"~", b"${", b"\x10CT~", b"CT~"];
    let opens_as_zpl = OPENINGS.iter().any(|opening| start.starts_with(opening));
    opens_as_zpl && (holds(start, b"^XA") || holds(start, b"^xa") || start.starts_with(b"~DG"))
}

fn is_xml_with(start: &[u8], name: &[u8]) -> bool {
    start.starts_with(b"<") && holds(start, name)
}

/// `! 0 200 200 210 1`, or `! U1` before a utility command.
fn is_cpcl_header(line: &[u8]) -> bool {
    let Some(fields) = line.strip_prefix(b"! ") else { return false };
    fields.starts_with(b"U1 ") || leading_numbers(fields, b' ') == 5
}

fn is_tspl(start: &[u8]) -> bool {
    lines(start).any(|line| line.starts_with(b"SIZE ")) && lines(start).any(|line| line == b"CLS")
}

fn is_epl(start: &[u8]) -> bool {
    lines(start).any(|line| line == b"N") && lines(start).any(is_epl_field)
}

/// `A50,0,0,1,1,1,N,"text"` and the like.
fn is_epl_field(line: &[u8]) -> bool {
    const COMMANDS: [&[u8]; 5] = [b"A", b"B", b"GW", b"LO", b"X"];
    for command in COMMANDS {
        if let Some(fields) = line.strip_prefix(command) {
            return leading_numbers(fields, b',') >= 3;
        }
    }
    false
}

/// How many fields are numbers, up to the first that is not.
fn leading_numbers(fields: &[u8], separator: u8) -> usize {
    fields.split(|&byte| byte == separator).take_while(|field| is_number(field)).count()
}

fn is_number(field: &[u8]) -> bool {
    !field.is_empty() && field.iter().all(u8::is_ascii_digit)
}
