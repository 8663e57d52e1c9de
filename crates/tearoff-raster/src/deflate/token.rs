//! Literals and copies, in one form that is counted and written without asking which it is.

use super::bits::Word;

pub(super) const LONGEST_COPY: usize = 258;
const SHORTEST_COPY: usize = 3;

/// The size of deflate's main alphabet: the 256 literal bytes, the end of the block, and the lengths of copies.
pub(super) const SYMBOLS: usize = 286;
pub(super) const END_OF_BLOCK: usize = 256;
const FIRST_LENGTH_SYMBOL: usize = 257;
const LONGEST_COPY_SYMBOL: usize = 285;
/// The size of deflate's alphabet of distances.
pub(super) const DISTANCE_SYMBOLS: usize = 30;

/// The `precision` of [`range_symbol`] for lengths and for distances.
const LENGTH_PRECISION: u32 = 2;
const DISTANCE_PRECISION: u32 = 1;

const HEAD_BITS: u32 = 9;
const DISTANCE_SYMBOL_BITS: u32 = 5;
const EXTRA_SHIFT: u32 = HEAD_BITS + DISTANCE_SYMBOL_BITS;
/// The number of values that fit a token's head, and its distance symbol.
pub(super) const HEADS: usize = 1 << HEAD_BITS;
pub(super) const DISTANCE_SLOTS: usize = 1 << DISTANCE_SYMBOL_BITS;

const SHORTEST_COPY_HEAD: usize = 256;
const LONGEST_COPY_HEAD: usize = SHORTEST_COPY_HEAD + LONGEST_COPY - SHORTEST_COPY;
/// The distance symbol of a literal, which writes no bits.
const NO_DISTANCE: usize = DISTANCE_SLOTS - 1;

/// A literal byte or a copy of earlier bytes.
///
/// From the lowest bit it holds a head, a distance symbol, and the distance's extra bits. The head is the byte of a
/// literal, or the length of a copy counted from [`SHORTEST_COPY_HEAD`].
#[derive(Clone, Copy)]
pub(super) struct Token(u32);

impl Token {
    #[inline]
    pub(super) fn literal(byte: u8) -> Self {
        Self::pack(usize::from(byte), NO_DISTANCE, 0)
    }

    #[inline]
    pub(super) fn copy(length: usize, distance: usize) -> Self {
        let head = SHORTEST_COPY_HEAD + length - SHORTEST_COPY;
        let symbol = range_symbol(distance as u32 - 1, DISTANCE_PRECISION);
        Self::pack(head, symbol.number, symbol.extra.bits)
    }

    #[inline]
    fn pack(head: usize, distance_symbol: usize, distance_extra: u64) -> Self {
        Self(head as u32 | ((distance_symbol as u32) << HEAD_BITS) | ((distance_extra as u32) << EXTRA_SHIFT))
    }

    #[inline]
    pub(super) fn head(self) -> usize {
        self.0 as usize % HEADS
    }

    #[inline]
    pub(super) fn distance_symbol(self) -> usize {
        (self.0 >> HEAD_BITS) as usize % DISTANCE_SLOTS
    }

    #[inline]
    pub(super) fn distance_extra(self) -> u64 {
        u64::from(self.0 >> EXTRA_SHIFT)
    }
}

/// How often each head and each distance symbol occurs.
pub(super) struct Tally {
    pub(super) heads: [u32; HEADS],
    pub(super) distances: [u32; DISTANCE_SLOTS],
}

impl Tally {
    pub(super) fn new() -> Self {
        Self { heads: [0; HEADS], distances: [0; DISTANCE_SLOTS] }
    }

    #[inline]
    pub(super) fn count(&mut self, token: Token) {
        self.heads[token.head()] += 1;
        self.distances[token.distance_symbol()] += 1;
    }
}

/// A symbol of one of deflate's alphabets, and the plain bits that follow its word.
pub(super) struct Symbol {
    pub(super) number: usize,
    pub(super) extra: Word,
}

/// A head's symbol in the main alphabet.
pub(super) fn head_symbol(head: usize) -> Symbol {
    match head {
        ..SHORTEST_COPY_HEAD => Symbol { number: head, extra: Word::default() },
        LONGEST_COPY_HEAD => Symbol { number: LONGEST_COPY_SYMBOL, extra: Word::default() },
        _ => {
            let range = range_symbol((head - SHORTEST_COPY_HEAD) as u32, LENGTH_PRECISION);
            Symbol { number: FIRST_LENGTH_SYMBOL + range.number, extra: range.extra }
        }
    }
}

/// The number of extra bits after a distance symbol.
pub(super) fn extra_bits_of_distance(symbol: usize) -> u32 {
    (symbol as u32 >> DISTANCE_PRECISION).saturating_sub(1)
}

/// A number as deflate writes it: a symbol for its range, then plain bits for its place in the range.
///
/// Ranges double in size after every `1 << precision` symbols.
#[inline]
fn range_symbol(value: u32, precision: u32) -> Symbol {
    let extra_count = (value | (1 << precision)).ilog2() - precision;
    let number = (extra_count << precision) + (value >> extra_count);
    let place = value & ((1 << extra_count) - 1);
    Symbol { number: number as usize, extra: Word { bits: u64::from(place), count: extra_count } }
}
