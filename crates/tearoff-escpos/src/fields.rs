//! The nom parsers that commands are made of: numbers with ranges, and planes of dots.
//!
//! Every parser takes the input, and returns what is left of it beside the value that it read. In
//! `let (rest, n) = fields.byte("n", "1-8").parse(input)?`, the `?` leaves in two cases: the input has ended too soon,
//! or the value is out of range and the printer gives up on the command.

use std::borrow::Cow;

use nom::bytes::streaming::take;
use nom::combinator::rest;
use nom::error::{ErrorKind, ParseError};
use nom::number::streaming::{le_i16, le_u16, u8 as any};
use nom::{IResult, Parser};

use crate::command::{Command, Fault, Justification, Key, MotionUnits, Order, Plane, Scale};
use crate::context::Context;
use crate::dialect::within;
use crate::syntax::{Function, Syntax};

/// The printer gave up on a command. `rest` is what it goes on to read as ordinary data.
#[derive(Debug)]
pub(crate) struct Stop<'a> {
    pub(crate) rest: &'a [u8],
    pub(crate) fault: Fault,
}

impl<'a> ParseError<&'a [u8]> for Stop<'a> {
    fn from_error_kind(rest: &'a [u8], _: ErrorKind) -> Self {
        Self { rest, fault: Fault::Unknown }
    }

    fn append(_: &'a [u8], _: ErrorKind, other: Self) -> Self {
        other
    }
}

/// The rest of the input and a value, or the reason why there is none.
pub(crate) type Parsed<'a, T = Command<'a>> = IResult<&'a [u8], T, Stop<'a>>;

/// A parser of one part of a command.
pub(crate) trait Field<'a, T>: Parser<&'a [u8], Output = T, Error = Stop<'a>> {}

impl<'a, T, P: Parser<&'a [u8], Output = T, Error = Stop<'a>>> Field<'a, T> for P {}

/// Gives up on the command. The printer reads `rest` as ordinary data.
pub(crate) fn stop<T>(rest: &[u8], fault: Fault) -> Parsed<'_, T> {
    Err(nom::Err::Failure(Stop { rest, fault }))
}

/// Waits for the next byte of a command whose end depends on its data.
pub(crate) fn wait_for_more<'a, T>() -> Parsed<'a, T> {
    Err(nom::Err::Incomplete(nom::Needed::Unknown))
}

/// The command being read, which decides whose ranges apply.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'c> {
    pub(crate) context: &'c Context<'c>,
    pub(crate) syntax: &'static Syntax,
    pub(crate) function: Option<&'static Function>,
}

impl Fields<'_> {
    /// The ranges that a value falls outside: the widest that any printer takes, or this model's own.
    pub(crate) fn refusal(self, name: &str, widest: &'static str, value: u32) -> Option<Cow<'static, str>> {
        let mut listed = self.syntax.parameters_of(self.function).split(' ');
        debug_assert!(listed.any(|parameter| parameter == name), "{} does not list {name}", self.syntax.name);
        if let Some(own) = self.context.dialect.ranges(self.syntax.name, self.function, name)
            && !within(own, value)
        {
            return Some(Cow::Owned(own.to_owned()));
        }
        if !within(widest, value) {
            return Some(Cow::Borrowed(widest));
        }
        None
    }

    /// Stops just after a value that is out of range.
    pub(crate) fn check<'a>(
        self,
        rest: &'a [u8],
        name: &'static str,
        widest: &'static str,
        value: u32,
    ) -> Parsed<'a, ()> {
        match self.refusal(name, widest, value) {
            Some(allowed) => stop(rest, Fault::BadParameter { name, value, allowed }),
            None => Ok((rest, ())),
        }
    }

    fn ranged<'a, T: Copy + Into<u32>>(
        self,
        mut number: impl Field<'a, T>,
        name: &'static str,
        widest: &'static str,
    ) -> impl Field<'a, T> {
        move |input| {
            let (rest, value) = number.parse(input)?;
            self.check(rest, name, widest, value.into())?;
            Ok((rest, value))
        }
    }

    /// One byte in a range.
    pub(crate) fn byte<'a>(self, name: &'static str, widest: &'static str) -> impl Field<'a, u8> {
        self.ranged(any, name, widest)
    }

    /// Two bytes in a range, with the low byte first.
    pub(crate) fn word<'a>(self, name: &'static str, widest: &'static str) -> impl Field<'a, u16> {
        self.ranged(le_u16, name, widest)
    }

    /// A small number that may also be sent as its ASCII digit.
    pub(crate) fn digit<'a>(self, name: &'static str, widest: &'static str) -> impl Field<'a, u8> {
        self.byte(name, widest).map(|value| value % b'0')
    }

    /// Exactly these bytes, which guard commands against being sent by accident.
    pub(crate) fn fixed<'a>(self, expected: &'static [u8]) -> impl Field<'a, ()> {
        move |mut input| {
            for &wanted in expected {
                let (rest, value) = any(input)?;
                if value != wanted {
                    let allowed = wanted.to_string().into();
                    return stop(rest, Fault::BadParameter { name: "a fixed byte", value: value.into(), allowed });
                }
                input = rest;
            }
            Ok((input, ()))
        }
    }

    pub(crate) fn justification<'a>(self, name: &'static str) -> impl Field<'a, Justification> {
        let all = [Justification::Left, Justification::Centre, Justification::Right];
        self.digit(name, "0-2, 48-50").map(move |n| all[usize::from(n)])
    }

    /// The `m` of the image commands: normal, double width, double height or both.
    pub(crate) fn image_mode<'a>(self) -> impl Field<'a, Scale> {
        self.digit("m", "0-3, 48-51").map(|m| doubled(bit(m, 0), bit(m, 1)))
    }

    /// Two factors of 1 or 2.
    pub(crate) fn factors<'a>(self) -> impl Field<'a, Scale> {
        (self.byte("scale", "1-2"), self.byte("scale", "1-2")).map(|(x, y)| Scale { x: x.into(), y: y.into() })
    }

    /// The two printable bytes that name graphics or a record.
    pub(crate) fn key<'a>(self) -> impl Field<'a, Key> {
        (self.byte("key", "32-126"), self.byte("key", "32-126")).map(Key::from)
    }
}

/// Whether a bit is set. As in the manuals, bit 0 is the lowest.
pub(crate) fn bit(byte: u8, number: u8) -> bool {
    byte & (1 << number) != 0
}

/// A byte that holds a number for the width in its high four bits, and one for the height in its low four.
pub(crate) fn halves(byte: u8) -> Scale {
    Scale { x: i32::from(byte >> 4), y: i32::from(byte & 0x0F) }
}

pub(crate) fn doubled(wide: bool, tall: bool) -> Scale {
    Scale { x: 1 + i32::from(wide), y: 1 + i32::from(tall) }
}

/// A switch of which only the lowest bit counts.
pub(crate) fn switch(input: &[u8]) -> Parsed<'_, bool> {
    any.map(|n| bit(n, 0)).parse(input)
}

pub(crate) fn short_distance(input: &[u8]) -> Parsed<'_, MotionUnits> {
    any.map(|n| MotionUnits(n.into())).parse(input)
}

pub(crate) fn distance(input: &[u8]) -> Parsed<'_, MotionUnits> {
    le_u16.map(|n| MotionUnits(n.into())).parse(input)
}

pub(crate) fn signed_distance(input: &[u8]) -> Parsed<'_, MotionUnits> {
    le_i16.map(|n| MotionUnits(n.into())).parse(input)
}

/// The dots of an image of this size.
pub(crate) fn plane<'a>(width: i32, height: i32, order: Order) -> impl Field<'a, Plane<'a>> {
    let length = match order {
        Order::Rows | Order::RowsLowBitFirst => packed_length(width, height),
        Order::Columns => packed_length(height, width),
    };
    take(length).map(move |data| Plane { width, height, order, data })
}

/// The bytes in some rows or columns, each padded to whole bytes.
///
/// The largest image, of `GS v 0`, has 65535 rows of 65535 bytes. That only just fits in 32 bits.
fn packed_length(dots_per_line: i32, lines: i32) -> usize {
    let bytes_per_line = (dots_per_line as usize).div_ceil(8);
    bytes_per_line.saturating_mul(lines as usize)
}

/// A command of `N` parameter bytes that changes nothing on paper.
pub(crate) fn no_effect<'a, const N: usize>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    take(N).map(|_| Command::NoEffect).parse(input)
}

/// A block function that changes nothing on paper, whatever it holds.
pub(crate) fn block_without_effect<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    rest.map(|_| Command::NoEffect).parse(input)
}

/// A block function that a real printer obeys and tearoff does not.
pub(crate) fn block_not_emulated<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    rest.map(|_| Command::NotEmulated).parse(input)
}

/// Reads a field and makes a command of it.
pub(crate) fn read<'a, T, C: Into<Command<'a>>>(
    input: &'a [u8],
    field: impl Field<'a, T>,
    mut make: impl FnMut(T) -> C,
) -> Parsed<'a> {
    field.map(|value| make(value).into()).parse(input)
}

/// A command that is complete as it is.
pub(crate) fn done<'a>(rest: &'a [u8], command: impl Into<Command<'a>>) -> Parsed<'a> {
    Ok((rest, command.into()))
}
