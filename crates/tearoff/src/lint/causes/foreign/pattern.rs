//! Small patterns that can be matched against bytes that have only partly arrived.

#[derive(Clone, Copy)]
pub(super) enum Piece {
    Is(&'static [u8]),
    /// The first of these that is there.
    Either(&'static [&'static [u8]]),
    /// One of these bytes.
    OneOf(&'static [u8]),
    AnyByte,
    /// One or more digits, with any spaces before them.
    Number,
    /// All up to the next LF, and that LF.
    RestOfLine,
    /// All up to these bytes and the bytes themselves, within one line.
    Until(&'static [u8]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Match {
    /// It matches this many bytes.
    Length(usize),
    TooEarly,
    No,
}

/// Matches the pieces, one after the other, against the start of the bytes.
pub(super) fn match_all(pieces: &[Piece], bytes: &[u8]) -> Match {
    let mut matched = 0;
    for piece in pieces {
        match piece.match_start(&bytes[matched..]) {
            Match::Length(length) => matched += length,
            other => return other,
        }
    }
    Match::Length(matched)
}

pub(super) fn match_literal(literal: &[u8], bytes: &[u8]) -> Match {
    if bytes.iter().zip(literal).any(|(byte, wanted)| byte != wanted) {
        Match::No
    } else if bytes.len() < literal.len() {
        Match::TooEarly
    } else {
        Match::Length(literal.len())
    }
}

impl Piece {
    fn match_start(self, bytes: &[u8]) -> Match {
        let Some(first) = bytes.first() else { return Match::TooEarly };
        match self {
            Self::Is(literal) => match_literal(literal, bytes),
            Self::Either(literals) => {
                let mut matches = literals.iter().map(|literal| match_literal(literal, bytes));
                matches.find(|found| *found != Match::No).unwrap_or(Match::No)
            }
            Self::OneOf(allowed) if !allowed.contains(first) => Match::No,
            Self::OneOf(_) | Self::AnyByte => Match::Length(1),
            Self::Number => match_number(bytes),
            Self::RestOfLine => match_until(b"\n", bytes),
            Self::Until(literal) => match_until(literal, bytes),
        }
    }
}

fn match_number(bytes: &[u8]) -> Match {
    let spaces = bytes.iter().take_while(|&&byte| byte == b' ').count();
    let digits = bytes[spaces..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    if spaces + digits == bytes.len() {
        Match::TooEarly
    } else if digits == 0 {
        Match::No
    } else {
        Match::Length(spaces + digits)
    }
}

fn match_until(literal: &[u8], bytes: &[u8]) -> Match {
    for (at, &byte) in bytes.iter().enumerate() {
        match match_literal(literal, &bytes[at..]) {
            Match::Length(length) => return Match::Length(at + length),
            Match::TooEarly => return Match::TooEarly,
            Match::No if byte == b'\n' => return Match::No,
            Match::No => {}
        }
    }
    Match::TooEarly
}
