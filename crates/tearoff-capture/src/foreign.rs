//! Files and printer languages that are not ESC/POS, told by how they start.

use crate::Error;
use crate::evidence::{ESC, FS, GS};

/// How many bytes are looked at.
const GLANCE: usize = 1024;

const SEND: &str = "give the bytes that your program sends to the printer";
const UNPACK: &str = "unpack it and give the capture inside";
const EXTRACT: &str = "in Wireshark choose Follow TCP Stream, show it as Raw and save the side sent to the printer";
const SWITCH: &str = "set the driver or library to ESC/POS and capture the job again";

const SIGNATURES: &[(&[&[u8]], &str, &str)] = &[
    (&[b"\x89PNG"], "a PNG image", SEND),
    (&[b"\xFF\xD8\xFF"], "a JPEG image", SEND),
    (&[b"GIF87a", b"GIF89a"], "a GIF image", SEND),
    (&[b"%PDF-"], "a PDF document", SEND),
    (&[b"{\\rtf1"], "an RTF document", "save it as plain text"),
    (&[b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08"], "a ZIP archive (or an XPS or Office document)", UNPACK),
    (&[b"7z\xBC\xAF\x27\x1C"], "a 7-Zip archive", UNPACK),
    (&[b"Rar!\x1A\x07"], "a RAR archive", UNPACK),
    (&[b"\xFD7zXZ\0"], "an xz file", UNPACK),
    (&[b"\x28\xB5\x2F\xFD"], "a Zstandard file", UNPACK),
    (&[b"BZh91AY&SY"], "a bzip2 file", UNPACK),
    (&[b"\xD4\xC3\xB2\xA1", b"\xA1\xB2\xC3\xD4", b"\x4D\x3C\xB2\xA1", b"\xA1\xB2\x3C\x4D"], "a pcap file", EXTRACT),
    (&[b"%!PS", b"\x04%!PS", b"%!\n", b"%!\r"], "a PostScript job", SWITCH),
    (&[b"\x1B%-12345X", b"@PJL", b"\x1BE\x1B&l", b"\x1BE\x1B*t", b"\x1BE\x1B*r"], "a PCL or PJL job", SWITCH),
];

/// Refuses bytes that are clearly something else.
pub(crate) fn screen(bytes: &[u8]) -> Result<(), Error> {
    identify(bytes).map_or(Ok(()), |(what, advice)| Err(Error::Foreign { what, advice }))
}

fn identify(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let head = &bytes[..bytes.len().min(GLANCE)];
    // Drivers send NULs first to wake a printer or to end a command left open.
    let start = &head[head.iter().take_while(|&&byte| byte == 0 || byte.is_ascii_whitespace()).count()..];
    let signed = SIGNATURES.iter().find(|(signatures, ..)| signatures.iter().any(|known| start.starts_with(known)));
    if let Some(&(_, what, advice)) = signed {
        return Some((what, advice));
    }
    if is_star_raster(start) {
        return Some(("a Star raster job", SWITCH));
    }
    if is_pcl(start) {
        return Some(("a PCL job", SWITCH));
    }
    if matches!(head, [ESC | FS | GS, ..]) {
        return None;
    }
    match head {
        [b'\n', b'\r', b'\r', b'\n', _, _, _, _, 0x4D, 0x3C, 0x2B, 0x1A, ..] => Some(("a pcapng file", EXTRACT)),
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, _, _, 0, 0, ..] => Some(("a BMP image", SEND)),
        _ if is_tcp_frame(head) => Some(("a network packet with its headers", EXTRACT)),
        _ => text_language(start).map(|what| (what, SWITCH)),
    }
}

/// ESC * r A enters raster mode and ESC * r R resets it. In ESC/POS, `r` is no mode of ESC *.
fn is_star_raster(start: &[u8]) -> bool {
    const SET_UP: usize = 48;
    !is_pcl(start) && start[..start.len().min(SET_UP)].windows(4).any(|it| matches!(it, b"\x1B*rA" | b"\x1B*rR"))
}

/// A PCL sequence is ESC, a symbol, a small letter and a number. A reset, ESC E, may come first.
fn is_pcl(start: &[u8]) -> bool {
    match start {
        [ESC, b'E', ESC, b'&' | b'*' | b'(' | b'%', ..] => true,
        [ESC, b'&', b'l' | b'k' | b'u', digit, ..] | [ESC, b'*', b't' | b'p', digit, ..] => digit.is_ascii_digit(),
        _ => false,
    }
}

/// Ethernet, IPv4 and TCP.
fn is_tcp_frame(head: &[u8]) -> bool {
    matches!(head.get(12..24), Some([0x08, 0x00, 0x45, .., 6]))
}

fn text_language(start: &[u8]) -> Option<&'static str> {
    let holds = |word: &[u8]| memchr::memmem::find(start, word).is_some();
    let lines = || start.split(|byte| matches!(byte, b'\n' | b'\r')).map(<[u8]>::trim_ascii);
    let has_line = |prefix: &[u8]| lines().any(|line| line.starts_with(prefix));
    match start {
        [b'^' | b'~', ..] | [b'$', b'{', ..] | [0x10, b'C', b'T', b'~', ..] | [b'C', b'T', b'~', ..]
            if holds(b"^XA") || holds(b"^xa") || start.starts_with(b"~DG") =>
        {
            Some("a ZPL label")
        }
        [b'<', ..] if holds(b"epos-print") => Some("an ePOS-Print XML document"),
        [b'<', ..] if holds(b"StarWebPrint") => Some("a Star webPRNT document"),
        _ if lines().next().is_some_and(is_cpcl_header) => Some("a CPCL label"),
        _ if holds(&[ESC, b'@']) => None,
        _ if has_line(b"SIZE ") && lines().any(|line| line == b"CLS") => Some("a TSPL label"),
        _ if lines().any(|line| line == b"N") && lines().any(is_epl_field) => Some("an EPL label"),
        _ => None,
    }
}

/// `! 0 200 200 210 1`, or `! U1` before a utility command.
fn is_cpcl_header(line: &[u8]) -> bool {
    let Some(fields) = line.strip_prefix(b"! ") else { return false };
    fields.starts_with(b"U1 ") || leading_numbers(fields, b' ') == 5
}

/// `A50,0,0,1,1,1,N,"text"` and the like.
fn is_epl_field(line: &[u8]) -> bool {
    let commands: [&[u8]; 5] = [b"A", b"B", b"GW", b"LO", b"X"];
    commands.iter().filter_map(|command| line.strip_prefix(*command)).any(|fields| leading_numbers(fields, b',') >= 3)
}

fn leading_numbers(fields: &[u8], separator: u8) -> usize {
    let is_number = |field: &&[u8]| !field.is_empty() && field.iter().all(u8::is_ascii_digit);
    fields.split(|&byte| byte == separator).take_while(is_number).count()
}
