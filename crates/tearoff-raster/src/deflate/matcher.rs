//! Finding the bytes that repeat earlier ones.
//!
//! In printed text, literals and short copies alternate at random. A branch between them would be mispredicted at
//! every other step, so the common path computes both and selects one.

use std::hint::select_unpredictable;

use super::token::{LONGEST_COPY, Tally, Token};

/// The farthest that deflate can copy from.
const WINDOW: usize = 32768;
const HASH_BITS: u32 = 13;
/// 2^32 divided by the golden ratio, which spreads similar keys widely.
const HASH_FACTOR: u32 = 0x9E37_79B1;
/// The bytes that are hashed, and so the shortest copy worth making.
const KEY_BYTES: usize = 4;
/// The bytes that are compared in one step.
const CHUNK_BYTES: usize = 16;

/// After this many literals in a row the data is taken for noise, and is only sampled until a copy turns up.
const MAX_MISSES: usize = 32;
/// In noise, this many bytes are searched, and then this many are skipped.
const SAMPLE_BYTES: usize = 4;
const SKIPPED_BYTES: usize = 60;

/// For each hash, the low bits of the last position that had it. A stale entry only gives a candidate that fails.
type LastPositions = [u16; 1 << HASH_BITS];

/// Earlier bytes that equal those at the current position.
struct Repeat {
    length: usize,
    distance: usize,
}

/// Turns `data`, which has rows of `stride` bytes, into `tokens`.
pub(super) fn tokenize(data: &[u8], stride: usize, tokens: &mut Vec<Token>) -> Tally {
    let mut tally = Tally::new();
    let mut emit = |token| {
        tally.count(token);
        tokens.push(token);
    };
    let mut last_positions: LastPositions = [0; _];
    let stride = stride.min(WINDOW);
    let mut at = 0;
    let mut misses = 0;
    // The first byte has nothing to copy.
    let mut to_skip = 1;
    loop {
        let end = data.len().min(at + to_skip);
        for &byte in &data[at..end] {
            emit(Token::literal(byte));
        }
        at = end;

        while misses < MAX_MISSES && at + CHUNK_BYTES <= data.len() {
            let here = chunk_at(data, at);
            let repeat = best_repeat(data, at, here, stride, &mut last_positions);
            let is_copy = repeat.length >= KEY_BYTES;
            let copy = Token::copy(repeat.length, repeat.distance);
            let literal = Token::literal(here as u8);
            emit(select_unpredictable(is_copy, copy, literal));
            at += select_unpredictable(is_copy, repeat.length, 1);
            misses = select_unpredictable(is_copy, 0, misses + 1);
        }
        if at == data.len() {
            return tally;
        }

        // This is noise, or the last few bytes.
        to_skip = SKIPPED_BYTES;
        misses = MAX_MISSES - SAMPLE_BYTES;
    }
}

/// The better of two sources for the chunk `here`: the row above, and the last place that started with the same key.
///
/// It also records this position and the one before in `last_positions`.
#[inline(always)]
fn best_repeat(data: &[u8], at: usize, here: u128, stride: usize, last_positions: &mut LastPositions) -> Repeat {
    let slot = hash_of_key(here);
    let hashed_distance = distance_back_to(last_positions[slot], at);
    last_positions[hash_of_key(chunk_at(data, at - 1))] = (at - 1) as u16;
    last_positions[slot] = at as u16;
    let above_distance = stride.min(at);

    let hashed_length = equal_bytes(here, chunk_at(data, at - hashed_distance));
    let above_length = equal_bytes(here, chunk_at(data, at - above_distance));
    let distance = select_unpredictable(above_length >= hashed_length, above_distance, hashed_distance);
    let mut length = hashed_length.max(above_length);
    if length == CHUNK_BYTES {
        length = full_length(data, at, distance);
    }
    Repeat { length, distance }
}

/// The distance from `at` back to a position of which only the low bits are known. It is from 1 to [`WINDOW`].
#[inline]
fn distance_back_to(position: u16, at: usize) -> usize {
    let bytes_between = (at as u16).wrapping_sub(position).wrapping_sub(1);
    usize::from(bytes_between) % WINDOW + 1
}

/// The bytes from `at` on as one number, the first lowest.
#[inline]
fn chunk_at(data: &[u8], at: usize) -> u128 {
    u128::from_le_bytes(data[at..at + CHUNK_BYTES].try_into().expect("the slice has the array's length"))
}

/// The hash of a chunk's first [`KEY_BYTES`].
#[inline]
fn hash_of_key(chunk: u128) -> usize {
    let key = chunk as u32;
    (key.wrapping_mul(HASH_FACTOR) >> (u32::BITS - HASH_BITS)) as usize
}

/// How many bytes at the start of two chunks are equal.
#[inline]
fn equal_bytes(one: u128, other: u128) -> usize {
    (one ^ other).trailing_zeros() as usize / 8
}

/// The length of a repeat whose first chunk is equal, up to the longest copy and short of the last few bytes.
#[inline]
fn full_length(data: &[u8], at: usize, distance: usize) -> usize {
    let mut length = CHUNK_BYTES;
    while length < LONGEST_COPY && at + length + CHUNK_BYTES <= data.len() {
        let here = chunk_at(data, at + length);
        let earlier = chunk_at(data, at + length - distance);
        if here != earlier {
            length += equal_bytes(here, earlier);
            break;
        }
        length += CHUNK_BYTES;
    }
    length.min(LONGEST_COPY)
}
