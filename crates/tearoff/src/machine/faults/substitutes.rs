//! What to send in place of a command that a printer lacks. Only commands that this printer has are advised.

use tearoff_escpos::Name;

use crate::Profile;

const ESC: u8 = 0x1B;
const FS: u8 = 0x1C;
const GS: u8 = 0x1D;
const DLE: u8 = 0x10;
const DC2: u8 = 0x12;
const BS: u8 = 0x08;
const US: u8 = 0x1F;

/// A whole command, to ask whether a model has it, and the words that advise it.
type Choice = (&'static [u8], &'static str);

const BAR_CODE: &[u8] = b"\x1dk\x04A\0";

const IMAGES: &[Choice] = &[
    (b"\x1dv0\0\x01\0\x01\0\0", "GS v 0 (1D 76 30)"),
    (b"\x1b*\x21\x01\0\0\0\0", "ESC * 33 (1B 2A 21)"),
    (b"\x1b*\0\x01\0\0", "ESC * 0 (1B 2A 00)"),
];
const CUTS: &[Choice] = &[
    (b"\x1dVB\0", "cut with GS V 66 0 (1D 56 42 00)"),
    (b"\x1dV\x01", "feed past the blade and cut with GS V 1 (1D 56 01)"),
];
const QR_CODES: &[Choice] = &[(b"\x1d(k\x03\x001Q0", "send a QR code with GS ( k (1D 28 6B)")];
const PULSES: &[Choice] = &[(b"\x1bp\0\x19\xfa", "open the drawer with ESC p (1B 70 00 19 FA)")];
const BEEPS: &[Choice] = &[
    (b"\x1b(A\x04\x000\x31\x01\x01", "beep with ESC ( A (1B 28 41 04 00 30 31 01 01)"),
    (b"\x1bB\x01\x02", "beep with ESC B (1B 42 01 02)"),
];
const SIZES: &[Choice] = &[(b"\x1b!\x30", "double the size with ESC ! 48 (1B 21 30)")];
const HIGHLIGHTS: &[Choice] = &[(b"\x1bE\x01", "use bold, with ESC E 1 (1B 45 01)")];
const STATUS: &[Choice] = &[(b"\x10\x04\x01", "ask for status with DLE EOT n (10 04 n)")];
const FEEDS: &[Choice] = &[(b"\x1bd\x01", "feed whole lines with ESC d n (1B 64 n) or LF (0A)")];

pub(super) fn help(name: Name, profile: &Profile) -> String {
    let prefix = name.syntax.map(|syntax| syntax.prefix()).unwrap_or_default();
    let first_of = |choices| first_obeyed(choices, profile).map(str::to_owned);
    let as_image = |what: &str| Some(format!("{what} with {}", first_obeyed(IMAGES, profile)?));
    let symbol_as_image = || as_image("draw the symbol yourself and send it as an image");
    let substitute = match prefix {
        [ESC, b'Z'] | [GS, b'Z'] | [US, b'Q'] => first_of(QR_CODES).or_else(symbol_as_image),
        [GS, b'(', b'k'] | [GS, b'k'] => symbol_as_image(),
        [GS, b'h' | b'w' | b'H' | b'f'] if !profile.obeys(BAR_CODE) => {
            as_image("it prints no bar codes: send an image")
        }
        [GS, b'(' | b'8', b'L'] | [GS, b'v' | b'Q', b'0'] | [GS, b'*' | b'/' | b'D'] => as_image("send the image"),
        [FS, b'p' | b'q'] | [DC2, b'*' | b'V' | b'v'] | [ESC, b'*'] => as_image("send the image"),
        [ESC, b'L' | b'V' | b'{'] | [GS, b'(', b'Q'] => as_image("draw this part yourself and send it as an image"),
        [FS, b'&' | b'C'] | [FS, b'(', b'C'] | [ESC, b'9'] => {
            as_image("use a code page (ESC t), or draw the text yourself and send it as an image")
        }
        [ESC, b'i' | b'm'] | [GS | BS, b'V'] | [GS, b'(', b'V'] => Some(cut_help(profile)),
        [DLE, ..] if prefix != [DLE, 0x04] => first_of(PULSES),
        [ESC, b'B' | b'C'] | [ESC, b'(', b'A'] => first_of(BEEPS),
        [GS, b'!'] => first_of(SIZES),
        [ESC, b'r'] | [GS, b'(', b'N'] => first_of(HIGHLIGHTS).map(|bold| format!("it prints in one colour: {bold}")),
        [GS, b'B'] | [ESC, b'G'] => first_of(HIGHLIGHTS),
        [ESC, b'u' | b'v'] | [GS, b'r' | b'a'] => first_of(STATUS),
        [ESC, b'J'] => first_of(FEEDS),
        _ => None,
    };
    substitute.unwrap_or_else(|| {
        format!("leave it out for this printer; `tearoff printers {}` lists the commands that it has", profile.name())
    })
}

fn cut_help(profile: &Profile) -> String {
    let cut = match first_obeyed(CUTS, profile) {
        _ if !profile.keys().cutter => None,
        Some(_) if profile.quirks().ignores_feeding_cut => first_obeyed(&CUTS[1..], profile),
        cut => cut,
    };
    cut.unwrap_or("it has no cutter: feed the receipt past the tear bar with ESC d 4 (1B 64 04)").to_owned()
}

fn first_obeyed(choices: &[Choice], profile: &Profile) -> Option<&'static str> {
    let (_, words) = choices.iter().find(|(command, _)| profile.obeys(command))?;
    Some(words)
}
