//! Data that holds the commands or the text that were meant to come after it.
//!
//! Dots can spell anything, so the evidence is counted in bits: chance gives n bits once in 2 to the power of n.

use tearoff_escpos::command::{Fault, Memory};
use tearoff_escpos::{Command, Frame};

use super::Verdict;
use crate::lint::causes::everyday::{self, ESC, GS, LF, is_printable};
use crate::lint::causes::spill::parse_as_meant;

/// The evidence that is enough anywhere in a large image.
const BITS_ANYWHERE: u32 = 44;
/// The evidence that is enough where the data ends, since there are few places to try.
const BITS_AT_END: u32 = 18;

const LINE_FEED_BITS: u32 = 6;
const CHARACTER_BITS: u32 = 1;
/// The bands of one image start with the same bytes.
const SAME_HEADER_BITS: u32 = 16;
const SAME_HEADER_LENGTH: usize = 5;
/// Text has no control bytes in it.
const AFTER_TEXT_BITS: u32 = 30;

/// The name and the count of a command lie within this many bytes.
const NAME_LENGTH: usize = 3;
const TEXT_HEADER_LENGTH: usize = 8;
const BAR_CODE_HEADER_LENGTH: usize = 4;

/// Dots are no words if they are fewer than this, or repeat a pattern of few letters.
const LEAST_WORDS_LENGTH: usize = 14;
const LEAST_DIFFERENT_LETTERS: u32 = 7;
/// Words are followed back only so far, since an even grey is made of letters too.
const MOST_WORDS_LENGTH: usize = 256;
/// The start of one word is enough if the text after the data goes on with it.
const LEAST_LETTERS_OF_WORD: u32 = 4;

/// What a command's data is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    Dots,
    /// The text of a symbol, or the parameters of a counted block.
    Text,
    /// The characters of a bar code that the printer has refused.
    RefusedBarCode,
}

impl Content {
    /// It is `None` for data that may hold any bytes, and for a bar code that ends at a NUL.
    pub(super) fn of(frame: &Frame) -> Option<Self> {
        match (&frame.command, frame.bytes) {
            (Command::Memory(Memory::WriteUser { .. } | Memory::StoreRecord(..)), _) => None,
            (_, [GS, b'k', ..=64, ..]) => None,
            // In code set C, each byte is a number from 0 to 99.
            (_, [GS, b'k', data @ ..]) if memchr::memmem::find(data, b"{C").is_some() => None,
            (Command::Fault(Fault::BadBarCode(..)), _) => Some(Self::RefusedBarCode),
            _ => Some(Self::of_unfinished(frame.bytes)),
        }
    }

    pub(super) fn of_unfinished(bytes: &[u8]) -> Self {
        match bytes {
            [GS, b'k', ..] | [GS, b'(', b'k', ..] | [ESC, b'Z', ..] => Self::Text,
            _ => Self::Dots,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Clue {
    /// The data itself is proof.
    Proved,
    /// The data ends in the first letters of a word, which may go on after it.
    CutWord,
    /// The last bytes of the data may start a command that goes on after it.
    CutCommand {
        /// Where that command starts, counted from the first suspect byte.
        at: usize,
        /// The evidence before it.
        bits: u32,
    },
}

/// A stretch of everyday commands and text.
struct Stretch {
    length: usize,
    bits: u32,
}

/// The place where the data seems to have run out, and why.
pub(super) fn clue(command: &[u8], content: Content) -> Option<(usize, Clue)> {
    if content == Content::RefusedBarCode
        && let Some(at) = early_line_end(command)
    {
        return Some((at, Clue::Proved));
    }
    let text_end = if content == Content::Dots { None } else { end_of_text(command) };
    for found in memchr::memchr2_iter(ESC, GS, command.get(NAME_LENGTH..)?) {
        let at = NAME_LENGTH + found;
        if content != Content::Dots && is_field_separator(&command[at..]) {
            continue;
        }
        let follows_text = text_end == Some(at);
        if let Some(clue) = clue_at(command, at, follows_text) {
            let start = if content == Content::Dots { start_of_words(command, at) } else { None };
            let start = start.unwrap_or(if command[at - 1] == LF { at - 1 } else { at });
            return Some((start, clue.moved_by(at - start)));
        }
    }
    if content != Content::Dots {
        return None;
    }
    if let Some(start) = start_of_words(command, command.len()) {
        return Some((start, Clue::Proved));
    }
    Some((start_of_cut_word(command)?, Clue::CutWord))
}

fn clue_at(command: &[u8], at: usize, follows_text: bool) -> Option<Clue> {
    let rest = &command[at..];
    let Stretch { length, mut bits } = stretch(rest);
    if command[at - 1] == LF {
        bits += LINE_FEED_BITS;
    }
    if follows_text {
        bits += AFTER_TEXT_BITS;
    }
    if command.get(..SAME_HEADER_LENGTH).is_some_and(|header| rest.starts_with(header)) {
        bits += SAME_HEADER_BITS;
    }

    let left = &rest[length..];
    let needed = if left.is_empty() { BITS_AT_END } else { BITS_ANYWHERE };
    if length > 0 && bits >= needed {
        return Some(Clue::Proved);
    }
    let may_be_cut = left.len() < everyday::LONGEST && matches!(left, [ESC | GS, ..]);
    if may_be_cut { Some(Clue::CutCommand { at: length, bits }) } else { None }
}

/// In the data of a symbol, GS parts the fields, and RS or EOT may end them.
fn is_field_separator(bytes: &[u8]) -> bool {
    let [GS, letter, value, rest @ ..] = bytes else { return false };
    letter.is_ascii_alphanumeric() && is_printable(*value) && rest.first().is_none_or(|&next| next >= GS)
}

/// The everyday commands and the text at the start of the bytes. It ends as soon as there is enough evidence.
fn stretch(bytes: &[u8]) -> Stretch {
    let mut found = Stretch { length: 0, bits: 0 };
    while found.bits < BITS_ANYWHERE
        && let Some(next) = next_piece(&bytes[found.length..])
    {
        found.length += next.length;
        found.bits += next.bits;
    }
    found
}

fn next_piece(bytes: &[u8]) -> Option<Stretch> {
    match *bytes.first()? {
        LF | b'\r' => Some(Stretch { length: 1, bits: LINE_FEED_BITS }),
        byte if is_printable(byte) => Some(Stretch { length: 1, bits: CHARACTER_BITS }),
        _ => everyday::command_at(bytes).map(|command| Stretch { length: command.length, bits: command.bits }),
    }
}

/// The start of the piece that the end of the eaten bytes falls in, or of the first bytes that are no everyday piece.
pub(super) fn start_of_last_command(bytes: &[u8], eaten: usize) -> usize {
    let mut at = 0;
    while at < eaten
        && let Some(piece) = next_piece(&bytes[at..])
    {
        let has_more = matches!(bytes[at..], [ESC, b'*' | b'p', ..] | [GS, b'v' | b'k' | b'(', ..]);
        let length = if has_more { whole_length(&bytes[at..]) } else { piece.length };
        if at.saturating_add(length) > eaten {
            break;
        }
        at += length;
    }
    at
}

fn whole_length(bytes: &[u8]) -> usize {
    parse_as_meant(bytes).map_or(usize::MAX, |frame| frame.bytes.len())
}

/// The first control byte after the header, other than a line end or a tab.
fn end_of_text(command: &[u8]) -> Option<usize> {
    let header = if command[1] == b'k' { BAR_CODE_HEADER_LENGTH } else { TEXT_HEADER_LENGTH };
    let text = command.get(header..)?;
    let length = text.iter().position(|&byte| byte < b' ' && !byte.is_ascii_whitespace())?;
    Some(header + length)
}

/// The LF that ends a bar code's characters, if its count goes on past that.
fn early_line_end(command: &[u8]) -> Option<usize> {
    let [_, _, _, count, data @ ..] = command else { return None };
    let length = data.iter().position(|&byte| !is_printable(byte))?;
    let is_early = length > 0 && data[length] == LF && length + 1 < usize::from(*count);
    if is_early { Some(BAR_CODE_HEADER_LENGTH + length) } else { None }
}

/// The start of the words that end at `end`, if there are enough of them to be no dots.
fn start_of_words(command: &[u8], end: usize) -> Option<usize> {
    let before = &command[end.saturating_sub(MOST_WORDS_LENGTH)..end];
    let length = before.iter().rev().take_while(|&&byte| is_printable(byte) || byte == LF || byte == b'\r').count();
    let words = &command[end - length..end];
    let are_words = length >= LEAST_WORDS_LENGTH && different_letters(words) >= LEAST_DIFFERENT_LETTERS;
    if are_words && words.contains(&b' ') { Some(end - length) } else { None }
}

/// The start of the capital and the small letters that the data ends in, if there are enough different ones.
fn start_of_cut_word(command: &[u8]) -> Option<usize> {
    let small_letters = command
        .iter()
        .rev()
        .take(MOST_WORDS_LENGTH)
        .take_while(|byte| byte.is_ascii_lowercase() || **byte == b' ')
        .count();
    let start = command.len().checked_sub(small_letters + 1)?;
    let word = &command[start..];
    let is_word = word[0].is_ascii_uppercase() && different_letters(word) >= LEAST_LETTERS_OF_WORD;
    if is_word { Some(start) } else { None }
}

fn different_letters(text: &[u8]) -> u32 {
    let mut letters = 0_u32;
    for byte in text.iter().filter(|byte| byte.is_ascii_alphabetic()) {
        letters |= 1 << (byte.to_ascii_lowercase() - b'a');
    }
    letters.count_ones()
}

impl Clue {
    /// The same clue, counted from `distance` bytes earlier.
    fn moved_by(self, distance: usize) -> Self {
        match self {
            Self::Proved | Self::CutWord => self,
            Self::CutCommand { at, bits } => Self::CutCommand { at: at + distance, bits },
        }
    }

    /// `bytes` start at the first suspect byte, and the first `eaten` of them were taken as data.
    pub(super) fn judge(self, bytes: &[u8], eaten: usize) -> Verdict {
        match self {
            Self::Proved => Verdict::Swallowed,
            Self::CutWord => match bytes.get(eaten) {
                Some(&next) => Verdict::of(next.is_ascii_lowercase() || next == b' '),
                None => Verdict::UNPROVED,
            },
            Self::CutCommand { at, bits } => Self::judge_command(bytes, eaten, at, bits),
        }
    }

    fn judge_command(bytes: &[u8], eaten: usize, at: usize, bits: u32) -> Verdict {
        match everyday::command_at(&bytes[at..]) {
            Some(command) => Verdict::of(bits + command.bits >= BITS_AT_END && !is_next_command(bytes, eaten)),
            None if bytes.len() >= at + everyday::LONGEST => Verdict::Meant,
            None => Verdict::UNPROVED,
        }
    }
}

/// Whether a command or a line end follows the data directly, as it does when the data is complete.
fn is_next_command(bytes: &[u8], eaten: usize) -> bool {
    matches!(bytes.get(eaten), Some(&(ESC | GS | LF)))
}
