//! Finds a command whose bytes above 127 were re-encoded, as when a stream is kept in a UTF-8 string.

use crate::diagnostic::Span;

/// The first bytes of a command are parameters, and not data.
const HEADER_LENGTH: usize = 10;

/// U+FFFD, which stands for a byte that was lost.
const REPLACEMENT: &[u8] = b"\xEF\xBF\xBD";

/// The low bits of a UTF-8 continuation byte, which hold its part of the character.
const CONTINUATION_BITS: u8 = 6;
const CONTINUATION_MASK: u8 = (1 << CONTINUATION_BITS) - 1;

/// A UTF-8 sequence that starts in a command.
pub(super) struct Reencoded {
    pub(super) command: Span,
    bytes: Vec<u8>,
}

impl Reencoded {
    pub(super) fn hex(&self) -> String {
        let pairs: Vec<String> = self.bytes.iter().map(|byte| format!("{byte:02X}")).collect();
        pairs.join(" ")
    }

    /// The byte that the sequence was made from, in words.
    pub(super) fn meant(&self) -> String {
        match self.bytes[..] {
            [lead, last] => format!("byte {:02X}", (lead << CONTINUATION_BITS) | (last & CONTINUATION_MASK)),
            _ => "a byte above 7F".to_owned(),
        }
    }
}

/// What UTF-8 makes of a byte above 127: C2 or C3 and one more byte, or the replacement character.
enum Sequence {
    Whole {
        length: usize,
    },
    /// The bytes end partway through one.
    Begun,
    /// The first byte has not been re-encoded.
    Raw,
}

impl Sequence {
    fn at_start_of(bytes: &[u8]) -> Self {
        match bytes {
            [0xC2 | 0xC3, 0x80..=0xBF, ..] => Self::Whole { length: 2 },
            [0xC2 | 0xC3] => Self::Begun,
            _ if bytes.starts_with(REPLACEMENT) => Self::Whole { length: REPLACEMENT.len() },
            _ if REPLACEMENT.starts_with(bytes) => Self::Begun,
            _ => Self::Raw,
        }
    }
}

#[derive(Default)]
pub(super) struct Reencoding {
    /// The sequence so far, if a command ended partway through one.
    begun: Option<Reencoded>,
    /// A byte has been seen that re-encoding would not have left.
    has_raw_high_byte: bool,
}

impl Reencoding {
    /// Sees the bytes of each frame. Gives a sequence that an earlier command began, if they complete it.
    pub(super) fn continue_sequence(&mut self, bytes: &[u8]) -> Option<Reencoded> {
        let mut sequence = self.begun.take()?;
        let most_missing = REPLACEMENT.len() - 1;
        sequence.bytes.extend(bytes.iter().take(most_missing));
        match Sequence::at_start_of(&sequence.bytes) {
            Sequence::Whole { length } => {
                sequence.bytes.truncate(length);
                return Some(sequence);
            }
            Sequence::Begun => self.begun = Some(sequence),
            Sequence::Raw => self.has_raw_high_byte = true,
        }
        None
    }

    /// Looks through bytes of a command that are not text. Gives their first sequence if they were re-encoded.
    pub(super) fn inspect(&mut self, bytes: &[u8], command: Span) -> Option<Reencoded> {
        if self.has_raw_high_byte {
            return None;
        }
        let mut first = None;
        let mut count = 0;
        let mut at = 0;
        while let Some(ascii_length) = bytes[at..].iter().position(|byte| !byte.is_ascii()) {
            at += ascii_length;
            match Sequence::at_start_of(&bytes[at..]) {
                Sequence::Whole { length } => {
                    first.get_or_insert(at..at + length);
                    count += 1;
                    at += length;
                }
                Sequence::Begun => {
                    self.begun = Some(Reencoded { command, bytes: bytes[at..].to_vec() });
                    break;
                }
                Sequence::Raw => {
                    self.has_raw_high_byte = true;
                    return None;
                }
            }
        }
        let first = first?;
        // One pair among an image's dots can be chance.
        if count == 1 && first.start >= HEADER_LENGTH {
            return None;
        }
        Some(Reencoded { command, bytes: bytes[first].to_vec() })
    }
}
