//! The commands that nearly every receipt has, and how unlikely it is that other data spells them by chance.

pub(super) const LF: u8 = b'\n';
pub(super) const ESC: u8 = 0x1B;
pub(super) const FS: u8 = 0x1C;
pub(super) const GS: u8 = 0x1D;

/// No pattern below is longer than this.
pub(super) const LONGEST: usize = 7;

/// The bits of `ESC !` and of `GS !` that mean nothing.
const UNUSED_MODE_BITS: u8 = 0x46;
const UNUSED_SIZE_BITS: u8 = 0x88;

/// An everyday command with everyday parameters.
#[derive(Clone, Copy)]
pub(super) struct Everyday {
    /// Its bytes, without any data.
    pub(super) length: usize,
    /// Random bytes spell such a command about once in 2 to this power.
    pub(super) bits: u32,
}

/// The everyday command that the bytes start with, if there is one.
pub(super) fn command_at(bytes: &[u8]) -> Option<Everyday> {
    let found = |length, bits| Some(Everyday { length, bits });
    match *bytes {
        [ESC, b'@', ..] => found(2, 16),
        [ESC, b'2' | b'i' | b'm', ..] => found(2, 14),
        [ESC, b'a' | b'E' | b'G' | b'M' | b'-' | b'{', 0..=2 | b'0'..=b'2', ..] => found(3, 20),
        [ESC, b'!', mode, ..] if mode & UNUSED_MODE_BITS == 0 => found(3, 18),
        [ESC, b'd', 0..=15, ..] => found(3, 20),
        [ESC, b't' | b'R', 0..=53, ..] => found(3, 17),
        [ESC, b'3' | b'J', _, ..] | [GS, b'h', _, ..] => found(3, 14),
        [ESC, b'p', 0 | 1 | b'0' | b'1', ..] => found(3, 22),
        [ESC, b'*', 0 | 1 | 32 | 33, _, 0..=2, ..] => found(5, 28),
        [GS, b'V', 0 | 1 | b'0' | b'1', ..] => found(3, 22),
        [GS, b'V', b'A' | b'B', _, ..] => found(4, 22),
        [GS, b'!', size, ..] if size & UNUSED_SIZE_BITS == 0 => found(3, 18),
        [GS, b'B' | b'H' | b'b' | b'f' | b'w', 0..=6 | b'0'..=b'3', ..] => found(3, 18),
        [GS, b'k', 0..=6 | b'A'..=b'O', ..] => found(3, 19),
        [GS, b'v', b'0', 0..=3 | b'0'..=b'3', _, 0, ..] => found(6, 37),
        [GS, b'(', b'L', 2, 0, b'0', 2 | b'2', ..] => found(7, 55),
        [GS, b'(', b'L', _, _, b'0', b'E' | b'p', ..] => found(7, 39),
        [GS, b'(', b'k', 3 | 4, 0, b'0'..=b'6', b'A'..=b'R', ..] => found(7, 48),
        [GS, b'(', b'k', _, 0..=27, b'0'..=b'6', b'P', ..] => found(7, 40),
        _ => None,
    }
}

pub(super) fn is_printable(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}
