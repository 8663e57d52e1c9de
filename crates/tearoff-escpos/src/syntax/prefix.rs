//! The bytes that a command's name stands for, worked out at compile time.

use crate::ascii::{BS, CAN, DC2, DC4, DLE, ENQ, EOT, ESC, FS, GS, RS, US};

/// The one to three bytes that open a command.
#[derive(Debug)]
pub(crate) struct Prefix {
    bytes: [u8; Self::LONGEST],
    length: usize,
}

impl Prefix {
    pub(crate) const LONGEST: usize = 3;

    /// Turns a name such as `GS v 0` into its bytes. A last word in brackets stands for no byte.
    pub(super) const fn of(name: &str) -> Self {
        let mut prefix = Self { bytes: [0; Self::LONGEST], length: 0 };
        let mut rest = name.as_bytes();
        while !matches!(rest, [] | [b'[', _, ..]) {
            let (word, after) = rest.split_at(word_length(rest));
            prefix.bytes[prefix.length] = byte_for(word);
            prefix.length += 1;
            rest = after.trim_ascii_start();
        }
        prefix
    }

    pub(super) const fn as_bytes(&self) -> &[u8] {
        self.bytes.split_at(self.length).0
    }
}

const fn word_length(name: &[u8]) -> usize {
    let mut length = 0;
    while length < name.len() && name[length] != b' ' {
        length += 1;
    }
    length
}

const fn byte_for(word: &[u8]) -> u8 {
    match word {
        [character] => *character,
        b"EOT" => EOT,
        b"ENQ" => ENQ,
        b"BS" => BS,
        b"HT" => b'\t',
        b"LF" => b'\n',
        b"FF" => 0x0C,
        b"CR" => b'\r',
        b"SO" => 0x0E,
        b"DLE" => DLE,
        b"DC2" => DC2,
        b"DC4" => DC4,
        b"CAN" => CAN,
        b"ESC" => ESC,
        b"FS" => FS,
        b"GS" => GS,
        b"RS" => RS,
        b"US" => US,
        b"SP" => b' ',
        b"F8" => 0xF8,
        b"F9" => 0xF9,
        _ => panic!("a command's name holds an unknown word"),
    }
}
