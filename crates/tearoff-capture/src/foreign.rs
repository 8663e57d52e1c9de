//! Files and printer languages that are not ESC/POS, told by how they start.

mod text_languages;

use crate::Error;
use crate::ascii::{ESC, FS, GS};

/// How many bytes are looked at.
const GLANCE: usize = 1024;

const SEND: &str = "give the bytes that your program sends to the printer";
const UNPACK: &str = "unpack it and give the capture inside";
const EXTRACT: &str = "in Wireshark choose Follow TCP Stream, show it as Raw and save the side sent to the printer";
const SWITCH: &str = "set the driver or library to ESC/POS and capture the job again";

/// A kind of input that is known by its first bytes.
struct Signature {
    starts: &'static [&'static [u8]],
    what: &'static str,
    advice: &'static str,
}

const fn signature(starts: &'static [&'static [u8]], what: &'static str, advice: &'static str) -> Signature {
    Signature { starts, what, advice }
}

#[rustfmt::skip]
const SIGNATURES: &[Signature] = &[
    signature(&[b"\x89PNG"], "a PNG image", SEND),
    signature(&[b"\xFF\xD8\xFF"], "a JPEG image", SEND),
    signature(&[b"GIF87a", b"GIF89a"], "a GIF image", SEND),
    signature(&[b"%PDF-"], "a PDF document", SEND),
    signature(&[b"{\\rtf1"], "an RTF document", "save it as plain text"),
    signature(&[b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08"], "a ZIP archive (or an XPS or Office document)", UNPACK),
    signature(&[b"7z\xBC\xAF\x27\x1C"], "a 7-Zip archive", UNPACK),
    signature(&[b"Rar!\x1A\x07"], "a RAR archive", UNPACK),
    signature(&[b"\xFD7zXZ\0"], "an xz file", UNPACK),
    signature(&[b"\x28\xB5\x2F\xFD"], "a Zstandard file", UNPACK),
    signature(&[b"BZh91AY&SY"], "a bzip2 file", UNPACK),
    signature(&[b"\xD4\xC3\xB2\xA1", b"\xA1\xB2\xC3\xD4", b"\x4D\x3C\xB2\xA1", b"\xA1\xB2\x3C\x4D"], "a pcap file", EXTRACT),
    signature(&[b"%!PS", b"\x04%!PS", b"%!\n", b"%!\r"], "a PostScript job", SWITCH),
    signature(&[b"\x1B%-12345X", b"@PJL", b"\x1BE\x1B&l", b"\x1BE\x1B*t", b"\x1BE\x1B*r"], "a PCL or PJL job", SWITCH),
];

/// Refuses bytes that are clearly something else.
pub(crate) fn refuse(bytes: &[u8]) -> Result<(), Error> {
    let head = &bytes[..bytes.len().min(GLANCE)];
    // Drivers send NULs first to wake a printer or to end a command left open.
    let padding = head.iter().take_while(|&&byte| byte == 0 || byte.is_ascii_whitespace()).count();
    let start = &head[padding..];

    for Signature { starts, what, advice } in SIGNATURES {
        if starts.iter().any(|known| start.starts_with(known)) {
            return foreign(what, advice);
        }
    }
    if is_pcl(start) {
        return foreign("a PCL job", SWITCH);
    }
    if is_star_raster(start) {
        return foreign("a Star raster job", SWITCH);
    }
    match head {
        [ESC | FS | GS, ..] => Ok(()),
        [b'\n', b'\r', b'\r', b'\n', _, _, _, _, 0x4D, 0x3C, 0x2B, 0x1A, ..] => foreign("a pcapng file", EXTRACT),
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, _, _, 0, 0, ..] => foreign("a BMP image", SEND),
        _ if is_tcp_frame(head) => foreign("a network packet with its headers", EXTRACT),
        _ => match text_languages::identify(start) {
            Some(what) => foreign(what, SWITCH),
            None => Ok(()),
        },
    }
}

fn foreign(what: &'static str, advice: &'static str) -> Result<(), Error> {
    Err(Error::Foreign { what, advice })
}

/// ESC * r A enters raster mode and ESC * r R resets it. In ESC/POS, `r` is no mode of ESC *.
fn is_star_raster(start: &[u8]) -> bool {
    const LONGEST_SET_UP: usize = 48;
    let set_up = &start[..start.len().min(LONGEST_SET_UP)];
    set_up.windows(4).any(|command| matches!(command, [ESC, b'*', b'r', b'A' | b'R']))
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
    const PROTOCOL_AT: usize = 23;
    const TCP: u8 = 6;
    // After Ethernet's two addresses come the type for IPv4, and IPv4's own first byte.
    let is_ipv4 = matches!(head.get(12..15), Some([0x08, 0x00, 0x45]));
    is_ipv4 && head.get(PROTOCOL_AT) == Some(&TCP)
}
