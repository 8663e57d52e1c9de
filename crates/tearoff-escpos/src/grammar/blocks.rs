//! The functions of the smaller counted blocks.

use nom::Parser;
use nom::combinator::success;
use nom::number::streaming::u8 as any;

use super::tenths_to_ms;
use crate::ascii::DC4;
use crate::command::{
    Characters, Command, CutPlace, Mechanism, MotionUnits, OfflineResponse, Page, Rule, Status, StyleChange, TestPrint,
};
use crate::fields::{
    Field, Fields, Parsed, block_not_emulated, block_without_effect, distance, done, read, short_distance,
};
use crate::syntax::{Function, function, otherwise};

pub(crate) const NO_EFFECT: &[Function] = &[otherwise("", "", block_without_effect)];
pub(crate) const NOT_EMULATED: &[Function] = &[otherwise("", "", block_not_emulated)];

/// `n` picks the paper, of which a receipt printer has only one.
fn test_print<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, _) = fields.byte("n", "0-2, 48-50").parse(input)?;
    let (rest, m) = fields.digit("m", "1-3, 49-51").parse(rest)?;
    let test = match m {
        1 => TestPrint::HexDump,
        2 => TestPrint::Status,
        _ => TestPrint::RollingPattern,
    };
    done(rest, Command::TestPrint(test))
}

/// `GS ( A`
pub(crate) const TEST_PRINT: &[Function] = &[otherwise("n m", "", test_print)];

/// The patterns differ by model, so only the count and the length of a beep are read.
fn buzz<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, _pattern) = any(input)?;
    let (rest, times) = any(rest)?;
    let length = rest.first().copied().unwrap_or(0);
    done(&[], Mechanism::Beep { times, on_ms: tenths_to_ms(length) })
}

/// `ESC ( A`
pub(crate) const BUZZER: &[Function] = &[
    function(48, &[b"0"], "", "beep", buzz),
    function(97, &[b"a"], "", "sound the buzzer", buzz),
    function(98, &[b"b"], "", "set the offline beep", block_without_effect),
    function(99, &[b"c"], "", "set the near-end beep", block_without_effect),
];

/// `FS ( A`
pub(crate) const KANJI_FONT: &[Function] = &[function(48, &[b"0"], "m", "select the Kanji font", |i, f| {
    read(i, f.digit("m", "0-2, 48-50"), Characters::SelectKanjiFont)
})];

/// `FS ( C`
pub(crate) const ENCODING: &[Function] = &[
    function(48, &[b"0"], "m", "select code pages or UTF-8", |i, f| {
        read(i, f.digit("m", "1-2, 49-50"), |m| Characters::SetUtf8(m == 2))
    }),
    function(60, &[b"<"], "", "set the font priority", block_without_effect),
];

/// `FS ( L`
pub(crate) const LABELS: &[Function] = &[
    function(33, &[b"!"], "", "set the label layout", block_without_effect),
    function(34, &[b"\""], "", "report the label layout", block_not_emulated),
    function(48, &[b"0"], "", "report the label position", block_not_emulated),
    function(65, &[b"A"], "", "feed to the peeling position", |i, _| read(i, any, |_| Mechanism::FeedToMark)),
    function(66, &[b"B"], "", "feed to the cutting position", |i, _| read(i, any, |_| Mechanism::FeedToMark)),
    function(67, &[b"C"], "", "feed to the print start position", |i, _| read(i, any, |_| Mechanism::FeedToMark)),
    function(80, &[b"P"], "", "set the label margin", block_without_effect),
];

/// As many whole groups as the block holds. Anything left over makes its length wrong.
pub(super) fn groups<const N: usize>(input: &[u8]) -> Parsed<'_, &[[u8; N]]> {
    let (groups, rest) = input.as_chunks();
    Ok((rest, groups))
}

fn enable_real_time<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, ()) = fields.fixed(&[DC4]).parse(input)?;
    let (rest, pairs) = groups::<2>(rest)?;
    done(rest, Status::EnableRealTime(pairs))
}

/// `GS ( D`
pub(crate) const REAL_TIME: &[Function] = &[otherwise("", "", enable_real_time)];

/// The ID is four printable bytes, which is the same as two keys.
fn process_id<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (rest, _) = fields.key().parse(input)?;
    let (rest, _) = fields.key().parse(rest)?;
    done(rest, Status::ReportProcessId(&input[..4]))
}

fn offline_response<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let kinds = [OfflineResponse::Off, OfflineResponse::Bare, OfflineResponse::WithCause];
    read(input, fields.digit("d", "0-2, 48-50"), |d| Status::SetOfflineResponse(kinds[usize::from(d)]))
}

/// `GS ( H`
pub(crate) const RESPONSE: &[Function] = &[
    function(48, &[b"00"], "key", "report when earlier data is done", process_id),
    function(49, &[b"10"], "d", "set the offline response", offline_response),
    function(64, &[b"@"], "", "greet the printer, as Epson's SDK does", block_without_effect),
];

/// `FS ( e`
pub(crate) const EXTENDED_STATUS: &[Function] =
    &[otherwise("", "", |i, f| read(i, (f.fixed(b"3"), any), |((), n)| Status::SetExtendedStatus(n)))];

/// 48 is no ink, 49 black, 50 red, and 51 both inks, which looks black.
fn text_colour<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (_, m) = fields.byte("m", "48-51").parse(input)?;
    if m == b'0' { done(&[], Command::NotEmulated) } else { done(&[], StyleChange::SetRed(m == b'2')) }
}

/// Text with no background and no shadow is what is printed anyway.
fn effect(input: &[u8], is_plain: fn(u8) -> bool) -> Parsed<'_> {
    let (_, m) = any(input)?;
    let command = if is_plain(m) { Command::NoEffect } else { Command::NotEmulated };
    done(&[], command)
}

/// `GS ( N`
pub(crate) const EFFECTS: &[Function] = &[
    function(48, &[b"0"], "m", "select the text colour", text_colour),
    function(49, &[b"1"], "", "select the background colour", |i, _| effect(i, |m| m == b'0')),
    function(50, &[b"2"], "", "set the shadow", |i, _| effect(i, |m| m % b'0' == 0)),
];

fn printable_area<'a>(input: &'a [u8], _: Fields) -> Parsed<'a> {
    let (rest, width) = distance(input)?;
    let (rest, height) = distance(rest)?;
    let (rest, offset) = distance(rest)?;
    let (rest, _) = any(rest)?;
    done(rest, Page::SetPrintable { width, height, offset })
}

/// `GS ( P`
pub(crate) const PRINTABLE_AREA: &[Function] =
    &[function(48, &[b"0"], "", "set the page's printable area", printable_area)];

fn point(input: &[u8]) -> Parsed<'_, [MotionUnits; 2]> {
    (distance, distance).map(Into::into).parse(input)
}

/// `c m1 m2`, of which only the style `m1` matters in one colour.
fn pen<'a>(fields: Fields) -> impl Field<'a, u8> {
    (any, fields.byte("m1", "1-6"), any).map(|(_, pen, _)| pen)
}

/// `GS ( Q`
#[rustfmt::skip]
pub(crate) const RULES: &[Function] = &[
    function(48, &[b"0"], "m1", "draw a line on the page", |i, f| read(i, (point, point, pen(f)), |(from, to, pen)| Rule::Line { from, to, pen })),
    function(49, &[b"1"], "m1", "draw a rectangle on the page", |i, f| read(i, (point, point, pen(f), any, any), |(from, to, pen, _, _)| Rule::Rectangle { from, to, pen })),
    function(50, &[b"2"], "m1", "draw a horizontal rule", |i, f| read(i, (distance, distance, short_distance, pen(f)), |(from, to, feed, pen)| Rule::Horizontal { from, to, feed, pen })),
    function(51, &[b"3"], "a m1", "start or stop a vertical rule", |i, f| read(i, (distance, f.digit("a", "0-1, 48-49"), pen(f)), |(x, a, pen)| Rule::Vertical { x, start: a == 1, pen })),
];

fn cut<'a>(input: &'a [u8], fields: Fields, place: impl Field<'a, CutPlace>) -> Parsed<'a> {
    let (rest, m) = fields.digit("m", "0-1, 48-49").parse(input)?;
    read(rest, place, |place| Mechanism::Cut { full: m == 0, place, exact: false })
}

/// `GS ( V`
pub(crate) const CUTS: &[Function] = &[
    function(48, &[b"0"], "m", "cut", |i, f| cut(i, f, success(CutPlace::Here))),
    function(49, &[b"1"], "m", "feed and cut", |i, f| cut(i, f, short_distance.map(CutPlace::AfterFeed))),
    function(51, &[b"3"], "m", "book a cut", |i, f| cut(i, f, short_distance.map(CutPlace::Booked))),
];
