//! The mix of numeric, alphanumeric, byte and Kanji segments that takes the fewest bits.

use super::mode::{Mode, alphanumeric_value, kanji_starts};
use crate::bits::Bits;

/// Costs are counted in sixths of a bit, which makes them whole numbers in every mode.
const SIXTHS_PER_BIT: usize = 6;
/// The length of a mode indicator, except in Micro QR.
const FULL_MODE_BITS: usize = 4;

/// The size of a segment's header in some version.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Headers {
    pub(super) mode_bits: usize,
    /// By mode; 0 where the version lacks the mode.
    pub(super) count_bits: [usize; 4],
}

impl Headers {
    fn has(&self, mode: Mode) -> bool {
        self.count_bits[mode.index()] > 0
    }

    fn sixths(&self, mode: Mode) -> usize {
        SIXTHS_PER_BIT * (self.mode_bits + self.count_bits[mode.index()])
    }

    fn write(&self, segment: &Segment, bits: &mut Bits) {
        let index = segment.mode.index();
        // Micro QR, whose indicators are shorter, numbers the modes instead of giving each a bit.
        let indicator = if self.mode_bits == FULL_MODE_BITS { 1 << index } else { index as u64 };
        let characters = segment.bytes.len() / segment.mode.bytes_per_character();
        bits.push(indicator, self.mode_bits);
        bits.push(characters as u64, self.count_bits[index]);
    }
}

/// A stretch of the data in one mode.
struct Segment<'a> {
    mode: Mode,
    bytes: &'a [u8],
}

pub(super) struct Segments<'a> {
    pub(super) headers: Headers,
    /// The length of all segments, with their headers.
    pub(super) bits: usize,
    parts: Vec<Segment<'a>>,
}

impl<'a> Segments<'a> {
    /// `None` if a byte needs a mode that the version lacks.
    pub(super) fn shortest(data: &'a [u8], headers: Headers) -> Option<Self> {
        let ways = find_ways(data, headers);
        let bits = cheapest(&ways[data.len()])?.sixths.div_ceil(SIXTHS_PER_BIT);
        // Walk back from the end, one segment at a time.
        let mut parts = Vec::new();
        let mut end = data.len();
        while let Some(way) = cheapest(&ways[end]) {
            parts.push(Segment { mode: way.mode, bytes: &data[way.start..end] });
            end = way.start;
        }
        parts.reverse();
        Some(Self { headers, bits, parts })
    }

    pub(super) fn write(&self, bits: &mut Bits) {
        for segment in &self.parts {
            self.headers.write(segment, bits);
            segment.mode.write_characters(segment.bytes, bits);
        }
    }
}

/// The cheapest way found to reach some byte with a segment of some mode open.
#[derive(Clone, Copy)]
struct Way {
    sixths: usize,
    mode: Mode,
    /// Where the open segment starts.
    start: usize,
}

type WaysByMode = [Option<Way>; 4];

/// The ways to reach each position of `data`, up to its end.
fn find_ways(data: &[u8], headers: Headers) -> Vec<WaysByMode> {
    let kanji = kanji_starts(data).unwrap_or_default();
    let mut ways: Vec<WaysByMode> = vec![[None; 4]; data.len() + 1];
    for (at, &byte) in data.iter().enumerate() {
        // The cost of all the data before this byte, if a segment ends here.
        let closed = match cheapest(&ways[at]) {
            Some(way) => way.sixths.next_multiple_of(SIXTHS_PER_BIT),
            None if at == 0 => 0,
            None => continue,
        };
        for mode in Mode::ALL {
            let holds_character = match mode {
                Mode::Numeric => byte.is_ascii_digit(),
                Mode::Alphanumeric => alphanumeric_value(byte).is_some(),
                Mode::Byte => true,
                Mode::Kanji => kanji.get(at) == Some(&true),
            };
            if !holds_character || !headers.has(mode) {
                continue;
            }
            let opened = Way { sixths: closed + headers.sixths(mode), mode, start: at };
            let mut way = match ways[at][mode.index()] {
                Some(continued) if continued.sixths <= opened.sixths => continued,
                _ => opened,
            };
            way.sixths += mode.sixths_per_character();
            ways[at + mode.bytes_per_character()][mode.index()] = Some(way);
        }
    }
    ways
}

fn cheapest(ways: &WaysByMode) -> Option<&Way> {
    ways.iter().flatten().min_by_key(|way| way.sixths)
}
